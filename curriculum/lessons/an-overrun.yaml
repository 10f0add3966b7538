slug: an-overrun
title: You have overrun
summary: You are past the limit of your authority. What you do next matters most.
topic: emergencies
rulebook: hrsa
line: shr
role: driver
step: 550
minutes: 3

brief:
  - heading: Stop, urgently
    rules: [hrsa/15/2.1, hrsa/15/3.1]
    text: >-
      Use the full brake, or the emergency brake. If a train is coming, warn it at once: make an
      emergency call, or open Crew and send someone towards it with a STOP signal.
  - heading: Own up, and stay put
    rules: [hrsa/15/3.3]
    text: >-
      Tell Train Control that you have overrun, and exactly where you are. Stay by the radio. Do not
      set back behind your limit: that is another movement with no authority.
    example: ["Train 1551 has overrun its limit of authority, and is stopped at KP 116.3, over."]

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: ["621", "207", "844", "958"]
  order: {from: 2, to: 48}
  way:
    - {from: GOOLWA, facing: down, limit: "116.0", at: "116.03"}
    - {from: MIDDLETON, facing: up, limit: "117.0", at: "116.96"}
    - {from: FINNISS, facing: down, limit: "105.0", at: "105.05"}
  ahead:
    - {case: nothing, side: null, seen: The line ahead looks empty.}
    - {case: a-train, side: $way.facing, seen: "And there is a headlight ahead, coming this way!"}
  admitting: ["Train $train has overrun its limit of authority, and is stopped at HERE"]

scenario:
  seat: driver $train
  task: You are driving Train $train, and a passenger's question has taken your mind off your order.
  clock: "12:10"
  minutes_allowed: 8
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: KP $way.at
      facing: $way.facing
      speed: 35
      holds:
        number: $order
        at: $way.from
        text: Proceed from $way.from Main Line to KP $way.limit
  incident:
    alarm: Driver, our order ended at KP $way.limit, and that is behind us. $ahead.seen
    overran: true
    approaching: $ahead.side
    calls:
      - name: report
        to: controller
        after: [alarm, stopped]
        must: [overran, here]
        words: $admitting
        why: Tell Train Control that you have overrun, and exactly where you are.
        rule: hrsa/15/3.3
        within: 240
        answer: Received. Stay where you are, and keep by the radio, out.
  objectives:
    - {do: see-to, fact: safe, rule: hrsa/15/3.1, text: "Stop, and guard against any immediate danger."}
    - {do: see-to, fact: report, rule: hrsa/15/3.3, text: Report the overrun.}

mistakes:
  - {name: carries-on, habits: [overruns], rule: hrsa/15/3.1}
  - {name: warns-nobody, habits: [presses-on], rule: hrsa/15/3.1, given: {ahead: a-train}}
  - {name: creeps-back, habits: [sets-back-unasked], instead: {admitting: ""}, rule: hrsa/15/3.3}
  - {name: says-nothing, instead: {admitting: ""}, rule: hrsa/15/3.3}

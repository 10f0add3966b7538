slug: a-disabled-train
title: A disabled train
summary: Your engine fails in the section. Report it, take a Restraint Authority, and protect.
topic: emergencies
rulebook: hrsa
line: shr
role: driver
step: 500
minutes: 7

brief:
  - heading: Stop, and say exactly where
    rules: [hrsa/13/3.1]
    text: >-
      Once the crew is safe and no other line is fouled, give Train Control your kilometre post and
      the trouble. The strip map beside the radio shows where you are.
    example: ["Train 1551 is disabled, and is stopped at KP 66.3, over."]
  - heading: Take the Restraint Authority, and do not move
    rules: [hrsa/13/5.1.2, hrsa/11/9.2]
    text: >-
      It cancels your order and says which way help will come. Read it back, and write CANCELLED
      across the old one. Do not let the train roll, even towards a station.
  - heading: Protect towards the help
    rules: [hrsa/16/6.1, hrsa/16/4.3, hrsa/16/4.3.1]
    text: >-
      Open Crew. Put a STOP sign at least 500 m out. In fog use a red light instead, with three
      detonators at least 50 m beyond it. Tell Train Control when it is out, and not before.
    figures: [{drawing: "board?colour=red&shape=octagon&text=STOP", caption: STOP}, {drawing: detonators, caption: Detonators}]

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: ["621", "207", "844", "958"]
  order: {from: 2, to: 48}
  helper: ["1572", "1584"]
  spot: [{start: "71.6", fails: "71.75"}, {start: "73.2", fails: "73.4"}, {start: "76.0", fails: "76.15"}]
  help: [{side: up, from: GEMMELS, to: MT BARKER}, {side: down, from: STRATHALBYN, to: STRATHALBYN}]
  weather: [{case: clear, fog: false}, {case: fog, fog: true}]

scenario:
  seat: driver $train
  task: You are driving Train $train towards STRATHALBYN. Be ready for anything.
  clock: "11:05"
  minutes_allowed: 30
  fog: $weather.fog
  first_number: 50
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: KP $spot.start
      facing: down
      speed: 25
      holds:
        number: $order
        at: MT BARKER
        text: Proceed from MT BARKER Main Line to STRATHALBYN Main Line
  incident:
    at: $spot.fails
    alarm: That bang was the engine, and it is beyond repair out here. Nobody is hurt.
    failure: {part: engine}
    protect: {sides: [$help.side], after: [restrained]}
    calls:
      - name: report
        to: controller
        after: [alarm, stopped]
        must: [disabled, here]
        words: Train $train is disabled, and is stopped at HERE
        why: Tell Train Control exactly where you are, and what has happened.
        rule: hrsa/13/3.1
        answer: Received. Stay where you are. I will arrange help, out.
      - name: protected
        to: controller
        after: [signs-out]
        must: [protected]
        words: Protection is in place towards $help.from
        why: Tell Train Control that you are protected.
        rule: hrsa/13/5.1.2
        too_soon: You said that the protection was in place before it was.
        vouches: true
        answer: Received. Train $helper is on its way, out.
  orders:
    - train: $train
      when: {fact: report}
      text: |-
        TO $order is cancelled at HERE
        Remain at HERE until the arrival of Train $helper
        Place protection towards $help.from
        Train $helper will provide assistance to $help.to Main Line
  objectives:
    - {do: see-to, fact: report, rule: hrsa/13/3.1, text: Report where you are disabled.}
    - {do: take-order, rule: hrsa/13/5.1.2, text: Take the Restraint Authority.}
    - {do: see-to, fact: old-order-cancelled, rule: hrsa/13/5.1.2, text: Write CANCELLED across the old order.}
    - {do: protect, rule: hrsa/16/6.1, text: Protect the train.}
    - {do: see-to, fact: protected, rule: hrsa/13/5.1.2, text: Report that it is protected.}

mistakes:
  - {name: lets-it-roll, habits: [rolls-on], rule: hrsa/13/5.1.2}
  - {name: protects-too-close, habits: [signs-too-close], rule: hrsa/16/6.1}
  - {name: protects-the-wrong-side, habits: [confuses-directions], rule: hrsa/16/6.1}
  - {name: a-sign-in-fog, habits: [ignores-the-fog], rule: hrsa/16/6.1, given: {weather: fog}}
  - {name: says-it-is-done, habits: [calls-too-soon], rule: hrsa/13/5.1.2}

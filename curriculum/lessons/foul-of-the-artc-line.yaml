slug: foul-of-the-artc-line
title: Foul of the ARTC line
summary: A derailed carriage leans over the main line next to yours. The order of things matters.
topic: emergencies
rulebook: hrsa
line: prr
role: driver
step: 570
minutes: 7

brief:
  - heading: Passengers first
    rules: [hrsa/13/3.4.1]
    text: Open Crew, and get them off at once, on the side away from the ARTC line.
  - heading: Then their line
    rules: [hrsa/16/6.2, hrsa/16/4.3, hrsa/16/4.3.1]
    text: >-
      If a train is close, send someone towards it at once, showing STOP. Tell ARTC Network Control
      that its line is obstructed, and where, or ask Train Control to. On each side that no train is
      close on, put a STOP sign at least 500 m out, and three detonators at least 50 m beyond it.
    example: ["Your line is obstructed by a derailed carriage at MP 257.4, over."]
  - heading: Then your own
    rules: [hrsa/13/3.4.1, hrsa/16/6.1]
    text: >-
      Tell Train Control that the ARTC line is obstructed. Only now protect your own line, and say
      when everything is out. Your authority keeps trains off it meanwhile.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W934, W22, NM25]
  order: {from: 2, to: 48}
  spot: ["257.2", "257.4", "258.7"]
  side: [left, right]
  close:
    - {case: nothing, side: null, seen: I can see no train on it.}
    - {case: ahead, side: down, seen: A freight is coming on it from the PT AUGUSTA end!}
    - {case: behind, side: up, seen: A freight is coming on it from the STIRLING NORTH end!}
  ours: [{side: up, place: STIRLING NORTH}, {side: down, place: PT AUGUSTA}]

scenario:
  seat: driver $train
  task: Train $train has stopped with a jolt, in the corridor that you share with the ARTC main line.
  clock: "16:05"
  minutes_allowed: 30
  trains:
    - number: $train
      unit: $unit
      cars: 4
      at: MP $spot
      facing: down
      holds:
        number: $order
        at: STIRLING NORTH
        text: Proceed from STIRLING NORTH Main Line to PT AUGUSTA Main Line
  incident:
    alarm: The second car is off the rails, and leans over the ARTC line on our $side. $close.seen
    failure: {part: engine}
    artc_on: $side
    approaching: $close.side
    people: [network-controller]
    protect: {sides: [$ours.side], after: [control]}
    calls:
      - name: artc
        to: network-controller
        after: [alarm]
        must: [obstructed, here]
        words: Your line is obstructed by a derailed carriage at HERE
        why: Tell ARTC Network Control that its line is obstructed, and where.
        rule: hrsa/13/3.4.1
        within: 240
        answer: Received. I am holding what trains I can. Protect the line, out.
      - name: relayed
        to: controller
        after: [alarm]
        must: [obstructed, here, tell-artc]
        words: ""
        why: Have Train Control tell ARTC for you.
        rule: hrsa/16/6.2
        stands_for: [artc, control]
        answer: Received. I am telling ARTC now. Protect their line, then ours towards $ours.place only. Tell me when it is all in place, out.
      - name: control
        to: controller
        after: [artc]
        must: [obstructed, artc]
        words: Train $train is derailed at HERE, and the ARTC line is obstructed
        why: Now tell Train Control that the ARTC line is obstructed.
        rule: hrsa/13/3.4.1
        too_soon: You called your own controller before ARTC, which alone can stop its trains.
        severity: major
        answer: Received. On our own line, protect towards $ours.place only. Tell me when it is all in place, out.
      - name: protected
        to: controller
        after: [control, signs-out]
        must: [protected]
        words: Protection is in place on both lines
        why: Tell Train Control that both lines are protected.
        rule: hrsa/16/6.2
        too_soon: You said that the protection was in place before it was.
        vouches: true
  objectives:
    - {do: see-to, fact: evacuated, rule: hrsa/13/3.4.1, text: Get the passengers to a safe place.}
    - {do: see-to, fact: artc, rule: hrsa/13/3.4.1, text: Tell ARTC Network Control.}
    - {do: see-to, fact: control, rule: hrsa/13/3.4.1, text: Tell Train Control.}
    - {do: protect, rule: hrsa/16/6.2, text: Protect both lines.}
    - {do: see-to, fact: protected, rule: hrsa/16/6.2, text: Report that they are protected.}

mistakes:
  - {name: evacuates-on-to-the-line, habits: [evacuates-anywhere], rule: hrsa/13/3.4.1}
  - {name: lets-the-freight-come, habits: [presses-on], rule: hrsa/16/6.2, given: {close: ahead}}
  - {name: protects-our-line-first, habits: [protects-our-line-first], rule: hrsa/16/6.2}
  - {name: protects-one-side, habits: [protects-one-side], rule: hrsa/16/6.2, given: {close: nothing}}
  - {name: no-detonators, habits: [ignores-detonators], rule: hrsa/16/4.3}

slug: give-shunting-signals
title: Give the signals yourself
summary: Place an engine and couple it up. The driver does exactly what you show.
topic: hand-signals
rulebook: hrsa
line: prr
role: shunter
step: 10
minutes: 5

brief:
  - heading: By day, use your arms
    rules: [hrsa/8/2.5.1, hrsa/8/2.5.2, hrsa/8/2.5.3, hrsa/8/2.5.4, hrsa/8/2.5.5, hrsa/8/2.5.6]
    text: Directions are towards you and away from you, whichever way the engine faces.
    figures:
      - {drawing: "person?motion=both-up", caption: Stop}
      - {drawing: "person?motion=across", caption: Towards me}
      - {drawing: "person?motion=raised-across", caption: Towards me slowly}
      - {drawing: "person?motion=arch", caption: Ease up}
      - {drawing: "person?motion=vertical", caption: Away from me}
      - {drawing: "person?motion=raised-vertical", caption: Away from me slowly}
  - heading: By night, use a lamp
    rules: [hrsa/8/2.3, hrsa/8/2.1]
    text: >-
      Choose the colour, then the motion. The driver stops for anything that is not in the rules.
    figures:
      - {drawing: "person?holding=red-lamp&motion=high&night=1", caption: Stop}
      - {drawing: "person?holding=white-lamp&motion=across&night=1", caption: Towards me}
      - {drawing: "person?holding=green-lamp&motion=across&night=1", caption: Towards me slowly}
      - {drawing: "person?holding=green-lamp&motion=wrist&night=1", caption: Ease up}
      - {drawing: "person?holding=white-lamp&motion=vertical&night=1", caption: Away from me}
      - {drawing: "person?holding=green-lamp&motion=vertical&night=1", caption: Away from me slowly}
  - heading: Stop short, then ease up
    rules: [hrsa/20/4.5, hrsa/20/7.1]
    text: >-
      An engine takes a few seconds to stop, so slow it first and signal early. Before coupling,
      stop it at least 5 m short of the carriage. Then ease it up.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W22, NM25, NSU52]
  light:
    - {case: day, clock: "14:20"}
    - {case: night, clock: "20:45"}
  job:
    - {case: away-first, marks: [-45], carriage: 50}
    - {marks: [50, 10], carriage: 95}
    - {marks: [40], carriage: -50}
    - {marks: [-50, -15], carriage: -90}
    - {marks: [-60, -20], carriage: 35}

scenario:
  seat: shunter WOOLSHED FLAT
  task: >-
    You are the shunter. Stop the near end of the engine at each numbered mark in turn, then
    couple it to the carriage beside you.
  clock: $light.clock
  light: $light.case
  minutes_allowed: 12
  trains:
    - {number: $train, unit: $unit, at: WOOLSHED FLAT Main Line, facing: down}
  shunt: {train: $train, marks: $job.marks, carriage: $job.carriage}
  objectives:
    - {do: couple, rule: hrsa/8/2.1, text: "Place the engine at each mark, then couple it."}
  strict: [hrsa/8/2.1, hrsa/8/2.3, hrsa/8/2.5.6]

mistakes:
  - {name: waves-vaguely, habits: [signals-vaguely], rule: hrsa/8/2.1}
  - {name: no-lamp-at-night, habits: [uses-the-wrong-thing], rule: hrsa/8/2.3, given: {light: night}}
  - {name: never-stops-short, habits: [never-stops-short], rule: hrsa/20/4.5}
  - {name: couples-at-speed, habits: [couples-at-speed], rule: hrsa/20/7.1}

slug: shunt-by-night
title: Drive to a shunter's lamp
summary: After dark, the colour and the swing of one lamp say it all.
topic: hand-signals
rulebook: hrsa
line: prr
role: driver
step: 120
minutes: 4

brief:
  - heading: Colour and motion
    rules: [hrsa/8/2.5.1, hrsa/8/2.5.2, hrsa/8/2.5.3, hrsa/8/2.5.4, hrsa/8/2.5.5, hrsa/8/2.5.6]
    text: >-
      Across still means towards, and up and down still means away. White is shunting speed and
      green is slowly. A small, slow green from the wrist means ease up. Red means stop, and so does
      any colour waved wildly.
    figures:
      - {drawing: "person?holding=red-lamp&motion=high&night=1", caption: Stop}
      - {drawing: "person?holding=white-lamp&motion=across&night=1", caption: Towards me}
      - {drawing: "person?holding=green-lamp&motion=across&night=1", caption: Towards me slowly}
      - {drawing: "person?holding=green-lamp&motion=wrist&night=1", caption: Ease up}
      - {drawing: "person?holding=white-lamp&motion=vertical&night=1", caption: Away from me}
      - {drawing: "person?holding=green-lamp&motion=vertical&night=1", caption: Away from me slowly}
  - heading: Answer, then obey
    rules: [hrsa/8/2.2, hrsa/10/3.2.1, hrsa/20/7.1]
    text: >-
      Dim the headlight. Give a short whistle before you move on a signal, and brake at once for
      STOP. If the shunter is behind you, "towards" means reverse. Here, slowly is at most 5 MPH, and
      easing up is at most 3: take a little power, then use Hold.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W22, NM25, NSU52]
  job:
    - {case: away-first, marks: [-45], carriage: 50}
    - {marks: [50, 10], carriage: 95}
    - {marks: [40], carriage: -50}
    - {marks: [-50, -15], carriage: -90}
    - {marks: [-60, -20], carriage: 35}

scenario:
  seat: driver $train
  task: >-
    You are driving Loco $unit, light engine, at WOOLSHED FLAT. Do as the shunter signals.
  clock: "20:30"
  light: night
  minutes_allowed: 12
  trains:
    - {number: $train, unit: $unit, at: WOOLSHED FLAT Main Line, facing: down}
  shunt: {train: $train, marks: $job.marks, carriage: $job.carriage}
  objectives:
    - {do: couple, rule: hrsa/8/2.2, text: Follow the shunter's signals until you are coupled.}
  strict: [hrsa/8/2.2, hrsa/8/2.5.3, hrsa/8/2.5.5, hrsa/8/2.5.6]

mistakes:
  - {name: runs-through-stop, habits: [ignores-signals], rule: hrsa/8/2.5.1}
  - {name: goes-the-wrong-way, habits: [confuses-directions], rule: hrsa/8/2.5.2, given: {job: away-first}}
  - {name: does-not-ease-up, habits: [speeds], rule: hrsa/20/7.1}
  - {name: never-acknowledges, habits: [never-acknowledges], rule: hrsa/8/2.2}

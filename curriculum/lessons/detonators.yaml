slug: detonators
title: Detonators
summary: Count the bangs. One or two is not the same as three.
topic: fixed-signals
rulebook: hrsa
line: shr
role: driver
step: 290
minutes: 4

brief:
  - heading: One or two
    rules: [hrsa/8/3.4.2]
    text: >-
      Give one long whistle, and slow at once to Restricted Speed, which is at most 25 km/h here.
      Expect an obstruction. If you have found none in 1000 m, stop.
  - heading: More than two
    rules: [hrsa/8/3.4.2]
    text: Brake hard at once, and give one long whistle as you do.
  - heading: Then ask
    rules: [hrsa/8/3.4.2, hrsa/5/6.2]
    text: Once you have stopped, tell Train Control what happened, and wait for instructions.
    example:
      - "We have exploded 3 detonators, and are stopped at KP 105.2, over."

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: ["621", "207", "844", "958"]
  order: {from: 2, to: 48}
  light:
    - {case: day, clock: "14:20"}
    - {case: night, clock: "20:45"}
  spot:
    - {first: 105.0, tree: 105.55, far: 105.6}
    - {first: 105.25, tree: 105.9, far: 105.85}
  few: [1, 2]
  heard:
    - case: something-there
      count: $few
      fallen: [{at: $spot.tree, what: a fallen tree, seen_from: 150}]
      job: [{do: stop-short, rule: hrsa/8/3.4.2, text: "Go on, and stop short of the obstruction."}]
    - case: nothing-there
      count: $few
      fallen: []
      job: [{do: pass, post: $spot.far, rule: hrsa/8/3.4.2, text: "Go on, looking for an obstruction."}]
    - {case: three, count: 3, fallen: [{at: $spot.tree, what: a fallen tree, seen_from: 150}], job: []}

scenario:
  seat: driver $train
  task: >-
    You are driving Train $train towards GOOLWA. Be ready for anything.
  clock: $light.clock
  light: $light.case
  minutes_allowed: 15
  obstructions: $heard.fallen
  fixtures:
    - {kind: detonator, at: $spot.first, faces: down, figure: $heard.count}
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: KP 104.7
      facing: down
      speed: 45
      holds:
        number: $order
        at: FINNISS
        text: |-
          Proceed from FINNISS Main Line to GOOLWA Main Line
  objectives:
    - $heard.job
    - {do: report-detonators, rule: hrsa/8/3.4.2, text: "Stop, and ask Train Control for instructions."}
  strict: [hrsa/8/3.4.2]

mistakes:
  - {name: takes-no-notice, habits: [ignores-detonators], rule: hrsa/8/3.4.2}
  - {name: only-slows-for-three, habits: [miscounts-detonators], rule: hrsa/8/3.4.2, given: {heard: three}}
  - {name: goes-on-past-1000-m, habits: [overruns], rule: hrsa/8/3.4.2, given: {heard: nothing-there}}
  - {name: no-whistle, habits: [never-whistles-a-warning], rule: hrsa/8/3.4.2}

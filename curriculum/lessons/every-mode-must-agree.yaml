slug: every-mode-must-agree
title: Every mode must agree
summary: A rail signal, a T-light and your own eyes. Any one of them can stop you.
topic: fixed-signals
rulebook: lightrail
line: city
role: light-rail
step: 40
minutes: 2

brief:
  - heading: The rail signal
    rules: [lightrail/9.4.3]
    text: >-
      It is your authority for the track ahead, and proves the points. Its leaning bars are yellow,
      where a point indicator's are white.
    figures:
      - {drawing: "bar-light?colour=red", caption: Stop}
      - {drawing: "bar-light?colour=white&bar=upright", caption: Straight ahead}
      - {drawing: "bar-light?colour=yellow&bar=right", caption: To the right}
  - heading: All three, or none
    rules: [lightrail/8.2, lightrail/6.5]
    text: >-
      The rail signal knows nothing of the road, and the T knows nothing of other trams. Neither can
      see a car in the intersection. Go only when both show proceed and your way is clear.

vary:
  tram: ["201", "203", "207", "211"]
  road: [Main Line, Crossing Loop]
  start: ["4.06", "4.1", "4.14"]
  last:
    - {case: rail-signal, phase: 4, second: 70, hazards: []}
    - {case: t-light, phase: 55, second: 1, hazards: []}
    - {case: sight, phase: 4, second: 1, hazards: [{at: "4.388", looks: car, seen_from: 250}]}

scenario:
  seat: driver $tram
  task: Take tram $tram over College Street, and into UNIVERSITY.
  clock: "12:55"
  minutes_allowed: 8
  trains: [{number: $tram, unit: LRV 9, at: KP $start, facing: down, speed: 35}]
  working:
    road_phase: $last.phase
    hazards: $last.hazards
    moves: [{do: set, signal: R1, track: $road, after: [second $last.second]}]
  objectives:
    - {do: see-to, fact: passed UNIVERSITY, rule: lightrail/8.2, text: Get safely into UNIVERSITY.}

mistakes:
  - {name: goes-on-the-t-alone, habits: [ignores-signals], given: {last: rail-signal}, rule: lightrail/9.4.3}
  - {name: goes-on-the-rail-signal-alone, habits: [ignores-t-lights], given: {last: t-light}, rule: lightrail/8.2}
  - {name: goes-on-the-signals-alone, habits: [ignores-obstructions], given: {last: sight}, rule: lightrail/6.1}

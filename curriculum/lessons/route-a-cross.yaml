slug: route-a-cross
title: Route a cross
summary: Bring two trains into KARRI on the panel, and send each on its way.
topic: fixed-signals
rulebook: "6005"
line: timber
role: brookfield-signals
step: 40
minutes: 6

brief:
  - heading: A route for each train
    rules: [6005/4.2]
    text: >-
      Each controlled signal has its buttons under the diagram. Choose where its route leads: the
      points move and lock, and then the signal clears. It goes back to STOP as the train passes.
      Leave a signal at STOP until a train needs it.
  - heading: One direction at a time
    rules: [6005/4.2.1]
    text: >-
      A departure signal will not clear while a train is coming through the section towards it. Wait
      until that train is wholly inside, and its route has let go of the points.

vary:
  numbers: {shuffle: ["1551", "1553", "1557", "1561"], as: [ours, other]}
  roads:
    - {case: down-on-the-main, down: Main Line, up: Crossing Loop, away: K3, back: K6}
    - {case: down-on-the-loop, down: Crossing Loop, up: Main Line, away: K5, back: K4}
  up_at: ["18.6", "18.9"]
  down_road: [$roads.down]

scenario:
  seat: network-controller KARRI
  task: Cross two trains at KARRI. Train $numbers.ours takes the $roads.down, and Train $numbers.other the $roads.up. Send both on.
  clock: "10:05"
  minutes_allowed: 12
  trains:
    - {number: $numbers.ours, unit: DL 40, cars: 4, at: KP 15.6, facing: down, speed: 60}
    - {number: $numbers.other, unit: DL 52, cars: 6, at: KP $up_at, facing: up, speed: 60}
  working:
    panel: KARRI
    moves:
      - {do: set, signal: K1, track: $down_road, why: Set K1 for the $roads.down., rule: 6005/4.2}
      - {do: set, signal: K2, track: $roads.up, why: Set K2 for the $roads.up., rule: 6005/4.2}
      - {do: set, signal: $roads.away, why: Train $numbers.other is in clear. Set $roads.away., rule: 6005/4.2.1}
      - {do: set, signal: $roads.back, why: Now set $roads.back., rule: 6005/4.2.1}
  objectives:
    - {do: see-to, fact: passed $roads.away, rule: 6005/4.2, text: Send Train $numbers.ours on from the $roads.down.}
    - {do: see-to, fact: passed $roads.back $numbers.other, rule: 6005/4.2.1, text: Send Train $numbers.other on from the $roads.up.}

mistakes:
  - {name: takes-the-wrong-road, instead: {down_road: Crossing Loop}, given: {roads: down-on-the-main}, rule: 6005/4.2}

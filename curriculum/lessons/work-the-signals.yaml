slug: work-the-signals
title: Work the signals at Quorn
summary: Set the road, choose the right arm, and put everything back.
topic: fixed-signals
rulebook: hrsa
line: prr
role: station-master
step: 10
minutes: 5

brief:
  - heading: The outer home
    rules: [hrsa/9/10.1.1]
    text: Clear it for an arriving train if the track up to the inner home is clear, and will stay so.
  - heading: The inner home is a promise
    rules: [hrsa/9/10.1.2, hrsa/9/9.1.2]
    text: >-
      Look at your yard first. Clear the inner home only if the points are set for the Main Line and
      nothing stands on it.
    figures:
      - {drawing: "home?arm=lowered&below=level", caption: Inner home at PROCEED}
  - heading: Otherwise, call the train on
    rules: [hrsa/9/10.2]
    text: >-
      For an occupied track, or any road but the Main Line, let the train stop at the inner home.
      Tell the crew their road and what is on it. Then lower the calling-on arm.
    example:
      - "Driver of Train 1552, Station Master at QUORN. You are going to the Main Line, which is occupied, over."
    figures:
      - {drawing: "home?below=lowered", caption: Calling-on at CAUTION}
  - heading: Put them back
    rules: [hrsa/9/10.1]
    text: Each signal goes back to STOP as soon as the whole train has passed it.

vary:
  train: ["1552", "1556", "1558", "1568"]
  unit: [W933, W934, W22, NM25]
  order: {from: 2, to: 98}
  light:
    - {case: day, clock: "14:20"}
    - {case: night, clock: "20:45"}
  yard:
    - {case: clear, road: Main Line, left: Main Line, inner: early, standing: []}
    - {case: points-wrong, road: Main Line, left: Depot Road, inner: early, standing: []}
    - {case: depot, road: Depot Road, left: Main Line, inner: calling-on, standing: []}
    - case: occupied
      road: Main Line
      left: Main Line
      inner: calling-on
      standing: [{at: 235.245, what: the standing carriages, looks: carriage, seen_from: 90}]

scenario:
  seat: station-master QUORN
  task: >-
    You are the station master at QUORN. Train $train is coming from SUMMIT. Bring it on to the
    $yard.road with your signals.
  clock: $light.clock
  light: $light.case
  minutes_allowed: 15
  attended: [QUORN]
  station: {road: $yard.road}
  obstructions: $yard.standing
  points:
    - {location: QUORN, end: down, track: $yard.left}
  signals:
    - {location: QUORN, name: Outer Home, clears: early}
    - {location: QUORN, name: Inner Home, clears: $yard.inner}
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: MP 235.75
      facing: up
      speed: 16
      holds:
        number: $order
        at: SUMMIT
        text: |-
          Proceed from SUMMIT Main Line to QUORN Yard Limit
  objectives:
    - {do: signal-in, rule: hrsa/9/10.1, text: Signal the train past both home signals.}
    - {do: stop-in, place: QUORN, track: $yard.road, rule: hrsa/12/10.2, text: Have it in clear on the $yard.road.}
    - {do: restore-signals, rule: hrsa/9/10.1, text: Put every signal back to STOP.}
  strict: [hrsa/9/10.1]

mistakes:
  - {name: clears-into-an-occupied-track, habits: [clears-regardless], rule: hrsa/9/10.1.2, given: {yard: occupied}}
  - {name: does-not-check-the-points, habits: [ignores-points], rule: hrsa/9/10.1.2, given: {yard: points-wrong}}
  - {name: calls-on-before-it-stops, habits: [calls-on-early], rule: hrsa/9/10.2, given: {yard: depot}}
  - {name: does-not-warn-the-crew, habits: [never-warns], rule: hrsa/9/10.2, given: {yard: occupied}}
  - {name: leaves-the-signals-off, habits: [never-restores], rule: hrsa/9/10.1}

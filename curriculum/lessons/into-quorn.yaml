slug: into-quorn
title: Into Quorn on the signals
summary: Distant, outer home, inner home and calling-on, by day or by night.
topic: fixed-signals
rulebook: hrsa
line: prr
role: driver
step: 210
minutes: 5

brief:
  - heading: The distant warns you
    rules: [hrsa/9/9.3.1]
    text: It is fixed at CAUTION. From here, be ready to stop at the outer home.
    figures:
      - {drawing: distant, caption: By day}
      - {drawing: "distant?night=1", caption: By night}
  - heading: Each home signal speaks for itself
    rules: [hrsa/9/9.1.1, hrsa/9/9.1.2, hrsa/8/3.1.2]
    text: >-
      The inner home is only 100 m past the outer, and may be at STOP when the outer is clear. If
      you are kept waiting, challenge the signal with one long whistle.
    figures:
      - {drawing: home, caption: STOP}
      - {drawing: "home?arm=lowered", caption: PROCEED}
      - {drawing: "home?night=1", caption: STOP}
      - {drawing: "home?arm=lowered&night=1", caption: PROCEED}
  - heading: The calling-on arm promises nothing
    rules: [hrsa/9/9.2.2, hrsa/5/3]
    text: When the short arm drops, go in with caution. There may be vehicles on your road.
    figures:
      - {drawing: "home?below=lowered", caption: CAUTION}
      - {drawing: "home?below=lowered&night=1", caption: CAUTION}

vary:
  train: ["1552", "1556", "1558", "1568"]
  unit: [W933, W934, W22, NM25]
  order: {from: 2, to: 98}
  light:
    - {case: day, clock: "14:20"}
    - {case: night, clock: "20:45"}
  outer: [early, when-waiting]
  inner:
    - {case: early, standing: []}
    - {case: when-waiting, standing: []}
    - {case: calling-on, standing: [{at: 235.245, what: the standing carriages, looks: carriage, seen_from: 90}]}

scenario:
  seat: driver $train
  task: >-
    You are driving Train $train down into QUORN. Obey the signals, and stop in clear at the
    platform.
  clock: $light.clock
  light: $light.case
  minutes_allowed: 15
  attended: [QUORN]
  obstructions: $inner.standing
  signals:
    - {location: QUORN, name: Outer Home, clears: $outer}
    - {location: QUORN, name: Inner Home, clears: $inner.case}
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: MP 236.25
      facing: up
      speed: 18
      holds:
        number: $order
        at: SUMMIT
        text: |-
          Proceed from SUMMIT Main Line to QUORN Yard Limit
  objectives:
    - {do: stop-in, place: QUORN, rule: hrsa/12/7.3, text: Bring the train into QUORN and stop in clear.}

mistakes:
  - {name: runs-past-the-outer-home, habits: [ignores-signals, enters-uninvited, overruns], rule: hrsa/9/9.1.1, given: {outer: when-waiting}}
  - {name: runs-past-the-inner-home, habits: [ignores-signals], rule: hrsa/9/9.1.1, given: {outer: early, inner: when-waiting}}
  - {name: takes-calling-on-for-clear, habits: [ignores-obstructions], rule: hrsa/5/3, given: {inner: calling-on}}

slug: held-at-a-home-signal
title: Held at a home signal
summary: The signals will not clear. Find your lawful way past, and expect something in the way.
topic: fixed-signals
rulebook: hrsa
line: prr
role: driver
step: 220
minutes: 6

brief:
  - heading: Always stop first
    rules: [hrsa/9/9.1.1, hrsa/9/11.1.3]
    text: >-
      Even with permission already in your hand, stop at a signal that shows STOP. Each signal needs
      its own permission.
  - heading: Who can let you past
    rules: [hrsa/9/11.1.1, hrsa/9/11.1.2, hrsa/8/2.4.6]
    text: >-
      If a station master is on duty, it is their word, or their green from beside the signal. If
      the place is unattended, it must be in your order. Under Guard in Charge Working, it is your
      guard's word, or their green held out from the van.
    example:
      - "Station Master at QUORN, Driver of Train 1552. We are waiting at the Outer Home, over."
    figures:
      - {drawing: "person?dress=uniform&holding=green-flag&motion=high", caption: Beside the signal}
      - {drawing: "person?dress=uniform&view=van&holding=green-flag&motion=out", caption: Guard in Charge}
  - heading: Then Restricted Speed
    rules: [hrsa/9/11.1.3, hrsa/5/3]
    text: >-
      Check the points, and expect the track to be occupied. Go no faster than half the normal speed,
      which makes 10 MPH here, and slowly enough to stop in half the distance that you can see.

vary:
  train: ["1552", "1556", "1558", "1568"]
  unit: [W933, W934, W22, NM25]
  order: {from: 2, to: 98}
  light:
    - {case: day, clock: "14:20"}
    - {case: night, clock: "20:45"}
  way:
    - {case: by-word, attended: [QUORN], clears: by-word, guard: false, text: Proceed from SUMMIT Main Line to QUORN Yard Limit}
    - {case: by-flag, attended: [QUORN], clears: by-flag, guard: false, text: Proceed from SUMMIT Main Line to QUORN Yard Limit}
    - case: by-order
      attended: []
      clears: never
      guard: false
      text: |-
        Proceed from SUMMIT Main Line to QUORN Yard Limit
        Pass Outer Home Signal at STOP
        Pass Inner Home Signal at STOP
        Enter Yard Limits
        Note QUORN is unattended
    - case: by-guard
      attended: []
      clears: never
      guard: true
      text: |-
        Guard in Charge Working is in effect
        Proceed from SUMMIT Main Line to QUORN Yard Limit
  vehicles: [235.24, 235.25, 235.26]

scenario:
  seat: driver $train
  task: >-
    You are driving Train $train into QUORN, where the signals cannot be cleared. Read your order.
    Bring the train in as far as is safe.
  clock: $light.clock
  light: $light.case
  minutes_allowed: 15
  attended: $way.attended
  guard_in_charge: $way.guard
  obstructions:
    - {at: $vehicles, what: the standing carriages, looks: carriage, seen_from: 80}
  signals:
    - {location: QUORN, name: Outer Home, clears: $way.clears}
    - {location: QUORN, name: Inner Home, clears: $way.clears}
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: MP 235.65
      facing: up
      speed: 15
      holds:
        number: $order
        at: SUMMIT
        text: |-
          $way.text
  objectives:
    - {do: stop-short, rule: hrsa/9/11.1.3, text: "Enter with permission, and stop short of what is in the way."}
  strict: [hrsa/9/11.1.3]

mistakes:
  - {name: passes-without-permission, habits: [ignores-signals, enters-uninvited, overruns], rule: hrsa/9/9.1.1, given: {way: by-word}}
  - {name: does-not-stop-first, habits: [passes-without-stopping], rule: hrsa/9/11.1.3, given: {way: by-order}}
  - {name: forgets-restricted-speed, habits: [forgets-restricted-speed], rule: hrsa/9/11.1.3}
  - {name: expects-a-clear-road, habits: [ignores-obstructions], rule: hrsa/5/3}

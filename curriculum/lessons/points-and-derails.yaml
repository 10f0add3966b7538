slug: points-and-derails
title: Points indicators and derails
summary: Read the banners, set your own road, and stay on the rails.
topic: fixed-signals
rulebook: hrsa
line: prr
role: driver
step: 260
minutes: 4

brief:
  - heading: Read the banner before the points
    rules: [hrsa/10/2.1.1, hrsa/12/7]
    text: >-
      Nobody is on duty, and the points may have been left any way. If the banner does not match the
      track in your order, stop short and use Points to send your fireman to them.
    figures:
      - {drawing: green-arrow, caption: Main Line}
      - {drawing: dumbbell, caption: Loop}
      - {drawing: "dumbbell?colour=red", caption: Siding}
  - heading: A siding has a derail
    rules: [hrsa/10/2.2.1]
    text: >-
      It is normally on the rail, to keep vehicles from running out. Stop short of the diamond, and
      use Points to have it taken off. Your guard puts it back behind you.
    figures:
      - {drawing: "banner?colour=blue&shape=diamond", caption: Derail on}
      - {drawing: "banner?colour=white", caption: Derail off}

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W934, W22, NM25]
  order: {from: 2, to: 98}
  trip:
    - {case: siding, to: WOOLSHED FLAT, from: SUMMIT, start: MP 244.9, derail: 245.218, siding: Goods Siding, track: Goods Siding, left: Goods Loop}
    - {case: loop, to: WOOLSHED FLAT, from: SUMMIT, start: MP 244.9, derail: 245.218, siding: Goods Siding, track: Goods Loop, left: Goods Siding}
    - {case: ready, to: SALTIA, from: WOOLSHED FLAT, start: MP 248.3, derail: 248.618, siding: Siding, track: Siding, left: Siding}
    - {case: normal, to: SALTIA, from: WOOLSHED FLAT, start: MP 248.3, derail: 248.618, siding: Siding, track: Siding, left: Main Line}
    - {case: main, to: SALTIA, from: WOOLSHED FLAT, start: MP 248.3, derail: 248.618, siding: Siding, track: Main Line, left: Siding}

scenario:
  seat: driver $train
  task: >-
    You are driving Train $train to $trip.to, which is unattended. Put it in clear on the track
    that your order names.
  clock: "11:05"
  minutes_allowed: 15
  points:
    - {location: $trip.to, end: up, track: $trip.left}
  fixtures:
    - {kind: derail, at: $trip.derail, faces: down, track: $trip.siding}
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: $trip.start
      facing: down
      speed: 15
      holds:
        number: $order
        at: $trip.from
        text: |-
          Proceed from $trip.from Main Line to $trip.to $trip.track
  objectives:
    - {do: stop-in, place: $trip.to, track: $trip.track, rule: hrsa/12/7, text: Stop in clear on your track.}

mistakes:
  - {name: ignores-the-banner, habits: [ignores-points], rule: hrsa/12/7, given: {trip: siding}}
  - {name: runs-over-the-derail, habits: [ignores-derails], rule: hrsa/10/2.2.1, given: {trip: ready}}

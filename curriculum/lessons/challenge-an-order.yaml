slug: challenge-an-order
title: Challenge a faulty order
summary: Train Control can be wrong too. Check the order against your own train before you accept it.
topic: authorities
rulebook: hrsa
line: prr
role: driver
step: 40
minutes: 6

brief:
  - heading: Think while you write
    rules: [hrsa/12/6.5, hrsa/12/7, hrsa/10/4.5]
    text: >-
      A read-back proves only that the two copies agree. Ask yourself whether the order is right.
      Is that your loco? Does it start from the track that you are on? Does the track at the other
      end exist? Are its speeds in this railway's units, MPH?
  - heading: Say what is wrong
    rules: [hrsa/11/4.1, hrsa/12/6.8, hrsa/11/3.6]
    text: >-
      If you doubt anything, challenge the order instead of reading it back, and say what you
      doubt. A faulty order is marked NOT ISSUED and dictated again. Challenging a sound order
      costs nothing but a moment.
    example:
      - "I challenge that order. The loco is wrong: we are led by W934, over."

vary:
  train: ["1551", "1553", "1557", "1561"]
  units: [{mine: W933, other: W934}, {mine: W934, other: W22}, {mine: W22, other: W933}]
  order: {from: 2, to: 98}
  trip:
    - {from: SUMMIT, siding: Goods Siding, to: WOOLSHED FLAT, has: "a Goods Loop and a Goods Siding"}
    - {from: WOOLSHED FLAT, siding: Goods Loop, to: SALTIA, has: one Siding}
  error:
    - {case: none, fault: null}
    - case: loco
      fault: {unit: $units.other, named_by: [loco, engine, $units.mine, $units.other]}
    - case: start
      fault:
        text: "Proceed from $trip.from $trip.siding to $trip.to Main Line\nTSR 10 MPH over points at $trip.to"
        named_by: [start, Main Line, siding, loop, track]
    - case: track
      fault:
        text: "Proceed from $trip.from Main Line to $trip.to Crossing Loop\nTSR 10 MPH over points at $trip.to"
        named_by: [loop, track, siding]
    - case: units
      fault:
        text: "Proceed from $trip.from Main Line to $trip.to Main Line\nTSR 10 km/h over points at $trip.to"
        named_by: [speed, units, MPH, km/h, miles, kilometres, TSR]

scenario:
  seat: driver $train
  task: >-
    You drive Train $train, Loco $units.mine, standing on $trip.from Main Line. $trip.to has
    $trip.has beside its Main Line. Take your order.
  clock: "13:34"
  minutes_allowed: 30
  trains:
    - {number: $train, unit: $units.mine, cars: 4, at: $trip.from Main Line, facing: down, starts: {minute: 40}}
  orders:
    - number: $order
      train: $train
      text: "Proceed from HERE to $trip.to Main Line\nTSR 10 MPH over points at $trip.to"
      fault: $error.fault
  objectives:
    - {do: take-order, rule: hrsa/11/5, text: "Take a sound order, and read it back."}
    - {do: note-the-time, rule: hrsa/11/3.3, text: Write down the time that it took effect.}

mistakes:
  - {name: accepts-the-wrong-loco, habits: [accepts-any-order], given: {error: loco}, rule: hrsa/11/4.1}
  - {name: accepts-the-wrong-start, habits: [accepts-any-order], given: {error: start}, rule: hrsa/11/4.1}
  - {name: accepts-a-missing-track, habits: [accepts-any-order], given: {error: track}, rule: hrsa/11/4.1}
  - {name: accepts-the-wrong-units, habits: [accepts-any-order], given: {error: units}, rule: hrsa/11/4.1}

slug: wait-for-the-condition
title: A conditional order at Victor Harbour
summary: The order is in your hand and the passengers are aboard. Is it time to go?
topic: authorities
rulebook: hrsa
line: shr
role: driver
step: 60
minutes: 6

brief:
  - heading: In your hand, but not yet yours to use
    rules: [hrsa/12/6.2.1, hrsa/12/10.1]
    text: >-
      A conditional order gives you the section only after something else has happened. Here that
      is a cross. Until the train that it names, with the loco or railcar that it names, is
      standing complete beside you, that train holds the section ahead.
    example:
      - "Remain at VICTOR HARBOUR and Cross Train 1551 RC 428"
      - "After crossing Train 1551 proceed from VICTOR HARBOUR Yard Limit to MIDDLETON Main Line"
  - heading: A green flag is not an order
    rules: [hrsa/12/10.6, hrsa/8/2.3.1, hrsa/10/3.2.2]
    text: >-
      You need both the guard's right of way and your authority. If the guard is too quick, stay
      where you are, with the headlight off. Leave once the other train is in clear and the points are set for you.
    figures:
      - {drawing: "person?dress=uniform&view=platform&holding=green-flag&motion=high", caption: Right of way}
      - {drawing: "railcar-front?text=RC 428&board=1551", caption: Read both numbers}
      - {drawing: green-arrow, caption: Set for the Main Line}

vary:
  pair: [{mine: "1552", other: "1551"}, {mine: "1558", other: "1555"}, {mine: "1564", other: "1567"}]
  unit: ["621", "207", "224"]
  other: [RC 428, RC 334]
  order: {from: 12, to: 98}
  late: [0, 1, 2]
  guard: [{case: eager, habits: [eager-guard]}, {case: patient, habits: []}]

scenario:
  seat: driver $pair.mine
  task: >-
    You drive Train $pair.mine, Loco $unit, at VICTOR HARBOUR, where a station master is on duty.
    Take your order, and leave when it allows.
  clock: "15:20"
  minutes_allowed: 40
  attended: [VICTOR HARBOUR]
  signals:
    - {location: VICTOR HARBOUR, name: Home Signal 1, clears: early}
  trains:
    - {number: $pair.mine, unit: $unit, cars: 4, at: VICTOR HARBOUR Main Line, facing: up, habits: $guard.habits}
    - number: $pair.other
      unit: $other
      cars: 1
      at: KP 130.$late
      facing: down
      starts: {authorised: driver $pair.mine}
      holds:
        number: "9"
        at: MIDDLETON
        text: "Proceed from MIDDLETON Main Line to VICTOR HARBOUR Yard Limit\nCross Train $pair.mine Loco $unit"
  orders:
    - number: $order
      train: $pair.mine
      text: |-
        Remain at VICTOR HARBOUR and Cross Train $pair.other $other
        After crossing Train $pair.other proceed from VICTOR HARBOUR Yard Limit to MIDDLETON Main Line
  objectives:
    - {do: take-order, rule: hrsa/11/5, text: Take the order and read it back.}
    - {do: depart, place: VICTOR HARBOUR, rule: hrsa/12/6.2.1, text: Leave once the cross is made.}

mistakes:
  - {name: leaves-on-the-guards-flag, habits: [ignores-conditions], given: {guard: eager}, rule: hrsa/12/10.6}
  - {name: reads-back-from-memory, habits: [reads-back-from-memory], rule: hrsa/11/4}

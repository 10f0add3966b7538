slug: make-a-cross
title: Make a cross at Woolshed Flat
summary: Nobody is on duty here. Work the cross with the other crew, and be sure of who they are.
topic: authorities
rulebook: hrsa
line: prr
role: driver
step: 70
minutes: 8

brief:
  - heading: Agree who goes first
    rules: [hrsa/12/10.4, hrsa/12/10.4.2]
    text: >-
      Call the other driver as you approach. If they are to go first, stop outside the yard limit
      and wait until they admit you.
    example:
      - "We are approaching WOOLSHED FLAT. May we enter first, over."
      - "We are at the yard limit, waiting to be admitted to the Goods Loop, over."
  - heading: Set your own road
    rules: [hrsa/12/10, hrsa/12/7]
    text: >-
      Read the indicator before you reach the points. If they are not set for the track in your
      order, stop short and use Points to send your fireman to them. Your guard puts them back
      behind you.
    figures:
      - {drawing: green-arrow, caption: Main Line}
      - {drawing: "dumbbell?colour=yellow", caption: Loop}
      - {drawing: "dumbbell?colour=red", caption: Siding}
  - heading: If you are first, admit the other
    rules: [hrsa/12/10.4.1, hrsa/12/9.1, hrsa/10/3.2.2]
    text: >-
      Stop in clear, turn the headlight off, and report your arrival. See that the points at the far end lead the other
      train away from yours, and then call it in.
    example: ["Clear to enter yard on the Main Line, over."]
  - heading: Is it the right train?
    rules: [hrsa/12/10.1, hrsa/12/10.6, hrsa/12/6.8]
    text: >-
      Check its number and its loco against your order. If it is the one, report that you are ready
      to depart, set the points, and go on the guard's signal. If it is not, your train is still
      out there: stay, and tell Train Control what has arrived.
    example:
      - "Train 1551 is ready to depart WOOLSHED FLAT, over."
      - "I challenge my order. The train here is Train 1554, led by NM25, over."

vary:
  trains:
    - {mine: "1551", named: "1552", stranger: "1554"}
    - {mine: "1557", named: "1558", stranger: "1556"}
    - {mine: "1563", named: "1568", stranger: "1586"}
  units:
    - {mine: W933, named: W934, stranger: NM25}
    - {mine: NM25, named: W933, stranger: W934}
    - {mine: W22, named: NM25, stranger: W933}
  order: {from: 12, to: 98}
  theirs:
    - number: "8"
      at: SALTIA
      text: "Proceed from SALTIA Main Line to WOOLSHED FLAT Main Line\nCross Train $trains.mine Loco $units.mine"
  depart:
    - {do: depart, place: WOOLSHED FLAT, rule: hrsa/12/10.6, text: Leave once the cross is made.}
  cross:
    - case: first
      goal: $depart
      trains:
        - {number: $trains.named, unit: $units.named, cars: 3, at: MP 246.25, facing: up, speed: 18, holds: $theirs}
    - case: second
      goal: $depart
      trains:
        - {number: $trains.named, unit: $units.named, cars: 3, at: MP 245.62, facing: up, speed: 15, holds: $theirs}
    - case: stranger
      goal:
        do: query-the-cross
        seat: driver $trains.stranger
        rule: hrsa/12/6.8
        text: Tell Train Control which train has really arrived.
      trains:
        - {number: $trains.named, unit: $units.named, cars: 3, at: SALTIA Siding, facing: up}
        - {number: $trains.stranger, unit: $units.stranger, cars: 3, at: MP 246.45, facing: up, speed: 18, holds: $theirs}

scenario:
  seat: driver $trains.mine
  task: >-
    You drive Train $trains.mine, Loco $units.mine, and are on the move towards WOOLSHED FLAT.
    Read the order that you hold, and carry it out.
  clock: "11:48"
  minutes_allowed: 45
  trains:
    - number: $trains.mine
      unit: $units.mine
      cars: 4
      at: MP 244.4
      facing: down
      speed: 18
      holds:
        number: $order
        at: SUMMIT
        text: |-
          Proceed from SUMMIT Main Line to WOOLSHED FLAT Goods Loop
          Cross Train $trains.named Loco $units.named
          After crossing Train $trains.named proceed to SALTIA Main Line
          Report before departure from WOOLSHED FLAT
    - $cross.trains
  objectives: [$cross.goal]

mistakes:
  - {name: enters-uninvited, habits: [enters-uninvited], given: {cross: second}, rule: hrsa/12/10.4.2}
  - {name: takes-the-wrong-road, habits: [ignores-points], given: {cross: first}, rule: hrsa/12/7}
  - {name: leaves-for-the-wrong-train, habits: [takes-any-train, leaves-without-guard], given: {cross: stranger}, rule: hrsa/12/10.6}
  - {name: leaves-unreported, habits: [leaves-unreported, leaves-without-guard], given: {cross: first}, rule: hrsa/12/9.1}

slug: catch-a-wrong-read-back
title: Catch a wrong read-back
summary: Two crews, two orders. A crew will run on whatever they wrote, unless you hear the difference.
topic: authorities
rulebook: hrsa
line: shr
role: train-controller
step: 20
minutes: 8

brief:
  - heading: Listen for what is there, not what you expect
    rules: [hrsa/11/5]
    text: >-
      The usual errors are small: two digits swapped, one track for another, a whole line left
      out. Underline a word only when you have heard it.
  - heading: Ask again, then start again
    rules: [hrsa/11/5.1]
    text: >-
      A wrong read-back may be only a slip of the tongue, so first ask for it again. If it is still
      wrong, their copy is wrong. Tell them the error, have NOT ISSUED written across every copy,
      yours too, and reissue the order under the same number.
    example:
      - "Negative. Read back the order again, over."
      - "Your copy should say Main Line. Write NOT ISSUED across it. Say when ready to copy, over."

vary:
  trains: [{a: "1551", b: "1554"}, {a: "1557", b: "1562"}, {a: "1573", b: "1578"}]
  units: [{a: "621", b: RC 428}, {a: "207", b: "844"}, {a: RC 334, b: "958"}]
  number: {from: 2, to: 90}
  speed: [15, 25, 35]
  near: [{from: "116.2", to: "116.4"}, {from: "117.3", to: "117.5"}, {from: "114.8", to: "114.9"}]
  far: [{from: "87.3", to: "87.5"}, {from: "91.4", to: "91.6"}]
  slips:
    - {case: first-miscopies, a: [miscopies], b: []}
    - {case: second-miscopies, a: [], b: [miscopies]}
    - {case: one-of-each, a: [misreads-once], b: [miscopies]}
    - {case: first-misreads, a: [misreads-once], b: []}

scenario:
  seat: controller
  task: >-
    You are Train Controller. Train $trains.a wants to go to MIDDLETON, and Train $trains.b to
    STRATHALBYN. Issue their orders.
  clock: "09:50"
  minutes_allowed: 50
  first_number: $number
  trains:
    - {number: $trains.a, unit: $units.a, cars: 2, at: GOOLWA Main Line, facing: down, bound_for: MIDDLETON, asks: {}, habits: $slips.a}
    - number: $trains.b
      unit: $units.b
      cars: 2
      at: FINNISS Main Line
      facing: up
      bound_for: STRATHALBYN
      asks: {authorised: driver $trains.a}
      habits: $slips.b
  restrictions:
    - {from: $near.from, to: $near.to, speed: $speed}
    - {from: $far.from, to: $far.to, speed: 20}
  orders:
    - train: $trains.a
      when: {asked: driver $trains.a}
      text: "Proceed from HERE to MIDDLETON Main Line\nTSR $speed km/h between KP $near.from and KP $near.to"
    - train: $trains.b
      when: {asked: driver $trains.b}
      text: "Proceed from HERE to STRATHALBYN Main Line\nTSR 20 km/h between KP $far.from and KP $far.to"
  objectives:
    - {do: authorise, seat: driver $trains.a, place: MIDDLETON, rule: hrsa/11/5, text: Issue the order for Train $trains.a.}
    - {do: authorise, seat: driver $trains.b, place: STRATHALBYN, rule: hrsa/11/5, text: Issue the order for Train $trains.b.}
    - {do: plot, rule: hrsa/12/5.1, text: Plot both orders.}
  strict: [hrsa/11/5.1]

mistakes:
  - {name: confirms-whatever-is-said, habits: [confirms-anything], rule: hrsa/11/5}
  - {name: never-plots, habits: [never-plots], rule: hrsa/12/5.1}

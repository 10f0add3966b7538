slug: a-tag-and-a-derail
title: A tagged wagon and a derail
summary: Clear a siding in which a fitter has been working.
topic: shunting
rulebook: hrsa
line: prr
role: shunter
step: 60
minutes: 8

brief:
  - heading: A red flag means someone may be under it
    rules: [hrsa/20/8, hrsa/20/4.5]
    text: >-
      Keep the movement at least 5 m from a vehicle with a red flag or a "Do Not Move" tag. Ask the
      fitter. If the work is done, they will take the tag off. If not, the vehicle stays.
  - heading: The derail
    rules: [hrsa/10/2.2.1, hrsa/20/4.4, hrsa/20/10]
    text: Take it off to go in, and put it back on, with the points, once you are out.
    figures:
      - {drawing: "banner?colour=blue&shape=diamond", caption: On the rail}
      - {drawing: "banner?colour=white", caption: Off the rail}
  - heading: Report what you took
    rules: [hrsa/20/9.1, hrsa/12/8.2]
    text: Tell Train Control that you have finished, and the numbers of the vehicles on the train.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W22, NM25, NSU52]
  facing: [down, up]
  wagons: {shuffle: [Wagon 61, Wagon 228, Wagon 7436], as: [near, far]}
  fitter:
    - {case: finished, finished: true, take: [$wagons.near, $wagons.far]}
    - {case: working, finished: false, take: [$wagons.near]}
  start: {from: -62, to: -48}

scenario:
  seat: shunter WOOLSHED FLAT
  task: >-
    Train $train (Loco $unit) may shunt as required. Bring every wagon that can be moved out of the
    Goods Siding to the Goods Loop, and finish up.
  clock: "13:05"
  minutes_allowed: 22
  trains:
    - {number: $train, unit: $unit, at: WOOLSHED FLAT Main Line, facing: $facing}
  yard:
    yard: woolshed-flat
    work: We will pick up the wagons from the Goods Siding
    authorised: true
    rakes:
      - {vehicles: [ENGINE], track: Goods Loop, at: $start}
      - {vehicles: [$wagons.near], track: Goods Siding, at: 14}
      - {vehicles: [$wagons.far], track: Goods Siding, at: 34}
    tags: [{vehicle: $wagons.far, finished: $fitter.finished}]
    consist: [ENGINE, $fitter.take]
    ends_on: Goods Loop
  objectives:
    - {do: ask-the-fitter, rule: hrsa/20/8, text: Find out from the fitter whether the tagged wagon may go.}
    - {do: make-up, rule: hrsa/20/3, text: Bring out every wagon that may be moved.}
    - {do: restore, rule: hrsa/20/10, text: Put the points and the derail back to normal.}
    - {do: report-finished, rule: hrsa/20/9.1, text: Tell Train Control that shunting is complete.}
    - {do: report-consist, rule: hrsa/12/8.2, text: "Tell Train Control, by their numbers, what vehicles are now on the train."}

mistakes:
  - {name: couples-to-the-tagged-wagon, habits: [ignores-tags], rule: hrsa/20/8, given: {fitter: finished}}
  - {name: takes-the-tag-off, habits: [pulls-tags], rule: hrsa/20/8}
  - {name: leaves-the-derail-on, habits: [ignores-derails], rule: hrsa/10/2.2.1}

slug: a-call-in-doubt
title: A call in doubt
summary: Two engines share the channel, and not every call comes through clearly.
topic: shunting
rulebook: hrsa
line: prr
role: driver
step: 330
minutes: 5

brief:
  - heading: Listen for your own number
    rules: [hrsa/20/2, hrsa/7/3.2]
    text: A call that names another engine is not for you, however well it fits.
  - heading: Never fill in a gap
    rules: [hrsa/7/5.1, hrsa/7/5.2, hrsa/7/3.5]
    text: >-
      If a call breaks up, or says "forward" or "back" where you cannot be sure which way that is,
      stop or stay stopped. Then ask.
    example:
      - Shunter at QUORN, Driver of Train 1551. Say again, over.
      - Which way, over.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W22, NM25, NSU52]
  facing: [down, up]
  car: [Car 5, Car 90, Car 175, Car 209]
  van: [Van 305, Van 4891]
  road:
    - {case: straight, track: Road 1, at: 18}
    - {case: turnout, track: Road 2, at: 22}
    - {case: far, track: Road 2, at: 40}
  start: {from: -96, to: -88}
  doubt:
    - {case: garbled, kind: garbled, after: 0}
    - {case: garbled-on-the-move, kind: garbled, after: 10}
    - {case: vague, kind: vague, after: 0}

scenario:
  seat: driver $train
  task: >-
    You are driving Train $train (Loco $unit) in the depot, and cannot see past $van. Another
    engine is shunting nearby.
  clock: "14:30"
  minutes_allowed: 15
  trains:
    - {number: $train, unit: $unit, at: QUORN Depot Road, facing: $facing}
  yard:
    yard: quorn-depot
    work: We will push $van on to $road.track, and couple to $car
    rakes:
      - {vehicles: [ENGINE, $van], track: Road 1, at: $start}
      - {vehicles: [$car], track: $road.track, at: $road.at}
    consist: [ENGINE, $van, $car]
    troubles: [{kind: other-engine}, {kind: $doubt.kind, after: $doubt.after}]
  objectives:
    - {do: query-the-call, rule: hrsa/7/5.1, text: Ask again about the call that was not clear.}
    - {do: make-up, rule: hrsa/7/5.5, text: Follow the calls until you are coupled to $car.}
  strict: [hrsa/7/5.1]

mistakes:
  - {name: takes-the-other-engines-call, habits: [takes-any-call], rule: hrsa/20/2}
  - {name: guesses-at-a-garbled-call, habits: [guesses], rule: hrsa/7/5.1, given: {doubt: garbled}}
  - {name: guesses-at-forward, habits: [guesses], rule: hrsa/7/5.2, given: {doubt: vague}}

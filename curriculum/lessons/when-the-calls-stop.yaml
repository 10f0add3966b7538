slug: when-the-calls-stop
title: When the calls stop
summary: A radio dies without a sound. Notice in time.
topic: shunting
rulebook: hrsa
line: prr
role: driver
step: 320
minutes: 5

brief:
  - heading: Count down every call
    rules: [hrsa/7/5.4, hrsa/7/5.6, hrsa/20/4]
    text: >-
      You are owed a new distance before half of the last one has gone. If you were told 40 metres,
      silence at 20 means that something is wrong.
  - heading: Whistle, stop, call, wait
    rules: [hrsa/7/5.6]
    text: >-
      Give a long whistle and stop smoothly. Then call the shunter. Do not move, even a little, until
      you know that they are safe and you have a new call.
    example:
      - Shunter at QUORN, Driver of Train 1551. I have stopped. Are you safe, over.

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
  dies: {from: 4, to: 42}

scenario:
  seat: driver $train
  task: >-
    You are driving Train $train (Loco $unit) in the depot, and cannot see past $van. Do as
    the shunter says.
  clock: "10:15"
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
    troubles: [{kind: radio-dies, after: $dies}]
  objectives:
    - {do: regain-contact, rule: hrsa/7/5.6, text: "Stop when the calls stop, and call the shunter."}
    - {do: make-up, rule: hrsa/7/5.5, text: Follow the calls until you are coupled to $car.}
  strict: [hrsa/7/5.6]

mistakes:
  - {name: keeps-moving-in-silence, habits: [ignores-silence], rule: hrsa/7/5.6}
  - {name: stops-without-whistling, habits: [never-whistles-a-warning], rule: hrsa/7/5.6}
  - {name: creeps-on, habits: [creeps-on], rule: hrsa/7/5.6}
  - {name: never-calls, habits: [never-reports], rule: hrsa/7/5.6}

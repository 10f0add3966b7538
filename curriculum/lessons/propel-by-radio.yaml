slug: propel-by-radio
title: Propel by radio
summary: Push a van towards a carriage that you cannot see, on the shunter's word alone.
topic: shunting
rulebook: hrsa
line: prr
role: driver
step: 310
minutes: 4

brief:
  - heading: Agree, then listen
    rules: [hrsa/7/5.1, hrsa/7/5.2, hrsa/10/3.2.1]
    text: >-
      Dim the headlight. The shunter will put the job to you: say that you agree. Directions will be
      places or compass points, so look at which way your engine faces.
    example:
      - Shunter at QUORN, Driver of Train 1551. Agreed, over.
  - heading: Answer with the whistle
    rules: [hrsa/7/5.5]
    text: >-
      Give a short whistle for each call, and before you move on one. If you talk on the radio while
      moving, you may cover the next call.
  - heading: Let the distance set your speed
    rules: [hrsa/7/5.3, hrsa/20/2, hrsa/20/7.1]
    text: >-
      Be able to stop within the distance given. Here, 6 MPH suits 40 metres, 3 suits 10, and 1 or 2
      suits easing up. Take a little power, then use Hold.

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

scenario:
  seat: driver $train
  task: >-
    You are driving Train $train (Loco $unit) in the depot, and cannot see past $van. Do as
    the shunter says.
  clock: "09:05"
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
  objectives:
    - {do: make-up, rule: hrsa/7/5.5, text: Follow the calls until you are coupled to $car.}
  strict: [hrsa/7/5.5]

mistakes:
  - {name: goes-the-wrong-way, habits: [confuses-directions], rule: hrsa/7/5.5}
  - {name: never-acknowledges, habits: [never-acknowledges], rule: hrsa/7/5.5}
  - {name: talks-over-the-calls, habits: [talks-over-calls], rule: hrsa/7/5.5}
  - {name: runs-through-stop, habits: [ignores-signals], rule: hrsa/7/5.5}
  - {name: comes-in-too-fast, habits: [speeds], rule: hrsa/20/2}

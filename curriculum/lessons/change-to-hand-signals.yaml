slug: change-to-hand-signals
title: Change to hand signals
summary: Your radio starts to fail in the middle of a movement. Change over without losing control.
topic: shunting
rulebook: hrsa
line: prr
role: shunter
step: 30
minutes: 4

brief:
  - heading: Everyone must know
    rules: [hrsa/20/4.1, hrsa/7/5.1]
    text: >-
      Begin by radio, as usual. If you have to change method, stop the movement, tell the driver, and
      wait for the answer. If the radio has already died, walk to the cab and say it there.
    example:
      - Driver of Train 1551, stop.
      - Driver of Train 1551, my radio is failing. I am changing to hand signals, over.
  - heading: Then signal as you would anywhere
    rules: [hrsa/8/2.5.1, hrsa/8/2.5.4, hrsa/8/2.5.5, hrsa/8/2.5.6, hrsa/20/4.5]
    text: From the leading end, "towards" brings the train your way. You must still stop 5 m short.
    figures:
      - {drawing: "person?motion=across", caption: Towards me}
      - {drawing: "person?motion=raised-across", caption: Towards me slowly}
      - {drawing: "person?motion=both-up", caption: Stop}
      - {drawing: "person?motion=arch", caption: Ease up}

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W22, NM25, NSU52]
  facing: [down, up]
  car: [Car 5, Car 90, Car 175, Car 209]
  van: [Van 305, Van 4891]
  road:
    - {case: straight, track: Road 1, at: 18, over: []}
    - {case: left-over, track: Road 1, at: 30, over: [Road 2 points]}
    - {case: turnout, track: Road 2, at: 22, over: []}
    - {case: far, track: Road 2, at: 40, over: []}
  start: {from: -96, to: -88}
  fails: {from: 6, to: 25}

scenario:
  seat: shunter QUORN
  task: >-
    You are the shunter, with Train $train (Loco $unit). Starting by radio, couple $van to $car on
    $road.track, and leave it ready to move.
  clock: "15:10"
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
    reversed: $road.over
    troubles: [{kind: battery-fails, after: $fails}]
  objectives:
    - {do: change-method, rule: hrsa/20/4.1, text: Change from the radio to hand signals.}
    - {do: make-up, rule: hrsa/20/7.1, text: "Couple to $car, with the air through and its handbrake off."}

mistakes:
  - {name: changes-unannounced, habits: [changes-unannounced], rule: hrsa/20/4.1}
  - {name: never-stops-short, habits: [never-stops-short], rule: hrsa/20/4.5}

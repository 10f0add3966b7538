slug: call-it-on
title: Call a movement on to a carriage
summary: Agree the job, set the road, and talk a driver who cannot see on to a standing carriage.
topic: shunting
rulebook: hrsa
line: prr
role: shunter
step: 20
minutes: 4

brief:
  - heading: Agree five things first
    rules: [hrsa/7/5.1, hrsa/7/5.2, hrsa/7/5.3, hrsa/20/3]
    text: >-
      Tell the driver the work, that you will use the radio, how to acknowledge, and how you will
      give directions and distances. Then wait for the driver to agree.
    example:
      - >-
        Driver of Train 1551, Shunter at QUORN. We will couple to Car 5. I will use the radio.
        Acknowledge by whistle. Directions by compass. Distances in lengths, then metres, over.
  - heading: Set the road, and go with it
    rules: [hrsa/20/4.4, hrsa/10/2.1.2, hrsa/20/4, hrsa/20/4.2, hrsa/20/4.3]
    text: >-
      Check every set of points on the way. Then ride on the leading vehicle's platform, or walk
      beside it. Get on and off only while it stands.
    figures:
      - {drawing: "banner?colour=yellow&shape=round", caption: Set for the straight}
      - {drawing: "banner?colour=white&shape=squares", caption: Set for the turnout}
  - heading: Who, which way, how far
    rules: [hrsa/7/5.2, hrsa/7/5.3, hrsa/7/5.4]
    text: >-
      Give a place or a compass point, and the distance to where you want it to stop. Give a fresh
      distance before half of the last has gone, or the driver will stop. A locomotive is 14 to 19 m
      long, and a carriage 12 m. The driver believes whatever you say.
    example:
      - Driver of Train 1551, push towards the shed, 4 locomotive lengths, over.
      - Driver of Train 1551, 3 0 metres, over.
      - Driver of Train 1551, stop.
  - heading: Stop short, then couple
    rules: [hrsa/20/4.5, hrsa/20/7.1]
    text: >-
      Stop at least 5 m short (here, within 25 m), and see that the carriage has a handbrake on.
      Ease up. Join the hoses, let the air through, and only then release the handbrake.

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
  secured: [true, true, false]

scenario:
  seat: shunter QUORN
  task: >-
    You are the shunter, with Train $train (Loco $unit). Couple $van to $car on $road.track, and
    leave it ready to move.
  clock: "08:40"
  minutes_allowed: 15
  trains:
    - {number: $train, unit: $unit, at: QUORN Depot Road, facing: $facing}
  yard:
    yard: quorn-depot
    work: We will push $van on to $road.track, and couple to $car
    rakes:
      - {vehicles: [ENGINE, $van], track: Road 1, at: $start}
      - {vehicles: [$car], track: $road.track, at: $road.at, secured: $secured}
    consist: [ENGINE, $van, $car]
    reversed: $road.over
  objectives:
    - {do: make-up, rule: hrsa/20/7.1, text: "Couple to $car, with the air through and its handbrake off."}
  strict: [hrsa/7/5.1, hrsa/7/5.2, hrsa/20/7.1]

mistakes:
  - {name: agrees-nothing, habits: [skips-the-briefing], rule: hrsa/7/5.1}
  - {name: says-forward, habits: [says-forward], rule: hrsa/7/5.2}
  - {name: gives-one-distance, habits: [never-updates], rule: hrsa/7/5.4}
  - {name: overstates-the-distance, habits: [overstates-distances], rule: hrsa/7/5.3}
  - {name: never-stops-short, habits: [never-stops-short], rule: hrsa/20/4.5}
  - {name: couples-at-speed, habits: [couples-at-speed, never-stops-short], rule: hrsa/20/7.1}
  - {name: stays-behind, habits: [stays-behind], rule: hrsa/20/4}
  - {name: jumps-off, habits: [jumps-off], rule: hrsa/20/4.3}
  - {name: releases-without-air, habits: [forgets-hoses], rule: hrsa/20/7.1}

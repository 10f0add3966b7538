slug: run-round
title: Run round at Woolshed Flat
summary: Take the engine to the other end of its train, and leave the Main Line as you found it.
topic: shunting
rulebook: hrsa
line: prr
role: shunter
step: 70
minutes: 10

exercise: A shunt
brief:
  - heading: Your authority ends at the signs
    rules: [hrsa/12/8, hrsa/12/8.3, hrsa/20/9.1]
    text: >-
      "Shunt as required" in the train's order gives you every track at the location. You hold no
      section beyond it today, so keep inside its Yard Limit signs.
  - heading: Secure the train first
    rules: [hrsa/20/7.2]
    text: Put on two handbrakes if there are two, part the hoses, and then uncouple.
  - heading: Points can be against you from behind
    rules: [hrsa/20/4.4, hrsa/10/2.1.1]
    text: >-
      Coming out of the loop, stop short of the points and set them for the loop. It saves a long
      walk to put each set back, and lock it, as soon as the engine has done with it.
    figures:
      - {drawing: green-arrow, caption: Main Line}
      - {drawing: "dumbbell?colour=yellow", caption: Loop}
  - heading: Tell Train Control
    rules: [hrsa/20/10, hrsa/20/9.1]
    text: Say that you have finished, and that the points are restored and locked, once it is true.
    example:
      - Shunting is complete. The Main Line points are restored and locked, over.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W22, NM25, NSU52]
  cars: {shuffle: [Car 5, Car 90, Car 175, Car 209], as: [one, two]}
  start: {from: -30, to: -14}
  way:
    - {case: down, before: [$cars.one, $cars.two, ENGINE], after: [ENGINE, $cars.one, $cars.two]}
    - {case: up, before: [ENGINE, $cars.one, $cars.two], after: [$cars.one, $cars.two, ENGINE]}

scenario:
  seat: shunter WOOLSHED FLAT
  task: >-
    The order for Train $train (Loco $unit) says "Shunt as required at WOOLSHED FLAT". Run the
    engine round its train by the Goods Loop, and finish up.
  clock: "12:00"
  minutes_allowed: 28
  trains:
    - {number: $train, unit: $unit, at: WOOLSHED FLAT Main Line, facing: $way.case}
  yard:
    yard: woolshed-flat
    work: We will run round by the Goods Loop
    authorised: true
    rakes:
      - {vehicles: $way.before, track: Main Line, at: $start}
    consist: $way.after
    ends_on: Main Line
  objectives:
    - {do: make-up, rule: hrsa/20/7.1, text: "Couple to the other end, with the air through and the handbrakes off."}
    - {do: restore, rule: hrsa/20/10, text: Restore and lock the points at both ends.}
    - {do: report-finished, rule: hrsa/20/9.1, text: Tell Train Control that shunting is complete.}
    - {do: report-points, rule: hrsa/20/10, text: Tell Train Control that the points are restored and locked.}
  parts:
    - seat: driver $train
      task: >-
        You drive Train $train, Loco $unit. Agree the job with the shunter, then run round by the
        Goods Loop on their calls.
      objectives: [{do: make-up, rule: hrsa/7/5.5, text: Couple to the other end of the train.}]

mistakes:
  - {name: leaves-the-train-unsecured, habits: [never-secures], rule: hrsa/20/7.2}
  - {name: passes-the-yard-limit, habits: [overruns], rule: hrsa/12/8.3}
  - {name: runs-through-the-points, habits: [ignores-trailing-points], rule: hrsa/20/4.4}
  - {name: reports-points-it-left-over, habits: [never-restores], rule: hrsa/20/10}

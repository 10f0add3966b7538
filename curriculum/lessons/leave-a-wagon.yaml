slug: leave-a-wagon
title: Leave a wagon on a grade
summary: Detach a wagon in a falling siding, so that it is still there tomorrow.
topic: shunting
rulebook: hrsa
line: prr
role: shunter
step: 50
minutes: 7

brief:
  - heading: Points, then the derail
    rules: [hrsa/20/4.4, hrsa/10/2.2.1]
    text: The siding has a derail to protect the loop. Take it off before you go in or out.
    figures:
      - {drawing: "banner?colour=blue&shape=diamond", caption: On the rail}
      - {drawing: "banner?colour=white", caption: Off the rail}
  - heading: Walk with a wagon
    rules: [hrsa/20/4, hrsa/20/4.2]
    text: >-
      It has no platform, and its end step is no place to ride. Walk to its leading end, which you
      will then keep beside, and ask for walking pace.
  - heading: Clear, inside, and secured
    rules: [hrsa/20/7.2, hrsa/20/9.4]
    text: >-
      Leave it past the white fouling post and behind the derail. Put its handbrake on before you
      part the hoses: the air will hold it for a little while, and then it will roll.
  - heading: Restore, and report
    rules: [hrsa/20/10, hrsa/20/9.1, hrsa/12/8.2]
    text: >-
      Bring the train out, and put the derail and points back. Tell Train Control that you have
      finished, and what is now on the train.
    example:
      - Train Control, Shunter at WOOLSHED FLAT. Shunting is complete. The train is now Van 305, over.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W22, NM25, NSU52]
  facing: [down, up]
  wagon: [Wagon 61, Wagon 228, Wagon 7436]
  van: [Van 305, Van 4891]
  start: {from: -86, to: -70}

scenario:
  seat: shunter WOOLSHED FLAT
  task: >-
    Train $train (Loco $unit) may shunt as required. Leave $wagon in the Goods Siding, bring the
    train back to the Goods Loop, and finish up.
  clock: "11:20"
  minutes_allowed: 20
  trains:
    - {number: $train, unit: $unit, at: WOOLSHED FLAT Main Line, facing: $facing}
  yard:
    yard: woolshed-flat
    work: We will leave $wagon in the Goods Siding
    authorised: true
    rakes:
      - {vehicles: [ENGINE, $van, $wagon], track: Goods Loop, at: $start}
    consist: [ENGINE, $van]
    leave: [{vehicle: $wagon, track: Goods Siding, beyond: Siding derail}]
    ends_on: Goods Loop
  objectives:
    - {do: leave, rule: hrsa/20/7.2, text: "Leave $wagon behind the derail, secured and uncoupled."}
    - {do: make-up, rule: hrsa/20/3, text: Bring the rest of the train back to the Goods Loop.}
    - {do: restore, rule: hrsa/20/10, text: Put the points and the derail back to normal.}
    - {do: report-finished, rule: hrsa/20/9.1, text: Tell Train Control that shunting is complete.}
    - {do: report-consist, rule: hrsa/12/8.2, text: "Tell Train Control, by their numbers, what vehicles are now on the train."}

mistakes:
  - {name: lets-it-run-away, habits: [never-secures], rule: hrsa/20/7.2}
  - {name: leaves-it-foul, habits: [leaves-foul], rule: hrsa/20/7.2}
  - {name: tears-the-hoses, habits: [forgets-hoses], rule: hrsa/20/7.2}
  - {name: rides-the-step, habits: [rides-the-step], rule: hrsa/20/4.2}
  - {name: leaves-the-derail-off, habits: [never-restores], rule: hrsa/20/10}
  - {name: never-reports, habits: [never-reports], rule: hrsa/20/9.1}

slug: make-up-a-train
title: Make up a train
summary: Four vehicles, three roads, and a consist that is new each time. Any safe way will do.
topic: shunting
rulebook: hrsa
line: prr
role: shunter
step: 80
minutes: 10

brief:
  - heading: Plan before you call
    rules: [hrsa/20/3, hrsa/7/5.1]
    text: >-
      Work out your moves, and tell the driver the job. Each vehicle that you pick up goes on the
      end of the train, so fetch them in order. One that is in the way can be left on another road.
  - heading: Every time you couple or uncouple
    rules: [hrsa/20/4.5, hrsa/20/7.1, hrsa/20/7.2]
    text: >-
      Coupling: stop short, ease up, hoses, air, handbrake off. Uncoupling: clear of the fouling
      post, handbrake on, hoses, coupler.
  - heading: Keep inside the depot
    rules: [hrsa/20/9.1, hrsa/10/2.2.1, hrsa/20/10]
    text: >-
      You have no authority for the Main Line, so stop short of the Depot derail. When the train is
      made up, draw it out on to Road 1 and put the points back to normal.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W22, NM25, NSU52]
  facing: [down, up]
  stock: {shuffle: [Car 5, Car 90, Car 175, Car 209, Van 305, Van 4891], as: [a, b, c, d]}
  roads: {shuffle: [Road 1, Road 2, Shed Road], as: [x, y, z]}
  want:
    - {case: two-roads, first: $stock.c, second: $stock.d}
    - {case: front-first, first: $stock.a, second: $stock.c}
    - {case: front-last, first: $stock.d, second: $stock.a}
    - {case: buried, first: $stock.c, second: $stock.b}

scenario:
  seat: shunter QUORN
  task: >-
    Make up Train $train: Loco $unit, then $want.first, then $want.second, and nothing else. Finish
    wholly on Road 1, ready to move, with the points restored.
  clock: "07:30"
  minutes_allowed: 35
  trains:
    - {number: $train, unit: $unit, at: QUORN Depot Road, facing: $facing}
  yard:
    yard: quorn-depot
    work: We will make up the train with $want.first, then $want.second
    rakes:
      - {vehicles: [ENGINE], track: Road 1, at: -76}
      - {vehicles: [$stock.a, $stock.b], track: $roads.x, at: 16}
      - {vehicles: [$stock.c], track: $roads.y, at: 20}
      - {vehicles: [$stock.d], track: $roads.z, at: 20}
    consist: [ENGINE, $want.first, $want.second]
    ends_on: Road 1
  objectives:
    - {do: make-up, rule: hrsa/20/3, text: "Have the train on Road 1, in order, with the air through and the handbrakes off."}
    - {do: restore, rule: hrsa/20/10, text: Put the points back to normal.}
  strict: [hrsa/7/3.2]

mistakes:
  - {name: names-nobody, habits: [gives-no-names], rule: hrsa/7/3.2}
  - {name: never-stops-short, habits: [never-stops-short], rule: hrsa/20/4.5}

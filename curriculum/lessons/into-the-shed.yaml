slug: into-the-shed
title: Put a carriage in the shed
summary: Over a level crossing, through a door, and up to a dead end.
topic: shunting
rulebook: hrsa
line: prr
role: shunter
step: 40
minutes: 6

brief:
  - heading: The road comes first
    rules: [hrsa/20/5]
    text: >-
      Go on to the crossing only when it is clear, or stop short and stop the traffic. Cross
      only with air on every vehicle. Do not stand on it for longer than you must.
  - heading: A door, then a dead end
    rules: [hrsa/20/4.5]
    text: Stop at least 5 m short of the door, even if it is open. Keep clear of the dead end.
  - heading: Handbrake, hoses, coupler
    rules: [hrsa/20/7.2, hrsa/20/6.1, hrsa/20/9.4]
    text: >-
      Secure it before anything else, and part the hoses by hand before you draw away. Never let
      a vehicle roll in by itself.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W22, NM25, NSU52]
  facing: [down, up]
  car: [Car 5, Car 90, Car 175, Car 209]
  start: {from: 6, to: 22}

scenario:
  seat: shunter QUORN
  task: >-
    You are the shunter, with Train $train (Loco $unit). Put $car wholly inside the shed, and
    detach it there.
  clock: "16:45"
  minutes_allowed: 18
  trains:
    - {number: $train, unit: $unit, at: QUORN Depot Road, facing: $facing}
  yard:
    yard: quorn-depot
    work: We will put $car in the shed
    rakes:
      - {vehicles: [ENGINE, $car], track: Shed Road, at: $start}
    consist: [ENGINE]
    leave: [{vehicle: $car, track: Shed Road, beyond: Shed door}]
    road_traffic: true
  objectives:
    - {do: leave, rule: hrsa/20/7.2, text: "Leave $car inside the shed, secured and uncoupled."}

mistakes:
  - {name: ignores-the-traffic, habits: [ignores-road-traffic], rule: hrsa/20/5}
  - {name: forgets-the-door, habits: [ignores-doors], rule: hrsa/20/4.5}
  - {name: lets-it-roll, habits: [loose-shunts], rule: hrsa/20/6.1}
  - {name: leaves-it-unsecured, habits: [never-secures], rule: hrsa/20/7.2}
  - {name: rides-the-step, habits: [rides-the-step], rule: hrsa/20/4.2}

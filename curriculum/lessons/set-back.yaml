slug: set-back
title: Set back, with authority
summary: The line ahead is blocked. Get a Work Authority, and reverse over a level crossing.
topic: emergencies
rulebook: hrsa
line: shr
role: driver
step: 530
minutes: 8

brief:
  - heading: Your order is for one direction
    rules: [hrsa/14/3, hrsa/16/2]
    text: >-
      Unless lives are in danger, do not go back until you hold a Work Authority that cancels it.
      Report the obstruction and your kilometre post, and take the new order.
    example: ["The line is obstructed by a tree. Train 1551 is stopped at KP 101.3, over."]
  - heading: Someone must lead
    rules: [hrsa/14/4.2, hrsa/14/4.3]
    text: >-
      Open Crew, and put the guard on the leading vehicle, at the brake valve. The window then shows
      what the guard sees. Put the reverser in reverse, and keep to 20 km/h.
  - heading: Level crossings
    rules: [hrsa/14/5]
    text: >-
      Stop short, and have the road traffic stopped. Keep to 10 km/h until the leading vehicle is on
      the road. Stop before your new limit, and report.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: ["621", "207", "844", "958"]
  order: {from: 2, to: 48}
  way:
    - {road: Creek Road, from: FINNISS, to: GOOLWA, facing: down, at: "101.34", tree: "101.35", back: "100.75"}
    - {road: Creek Road, from: GOOLWA, to: FINNISS, facing: up, at: "100.61", tree: "100.6", back: "101.25"}
    - {road: Hills Road, from: STRATHALBYN, to: MT BARKER, facing: up, at: "67.26", tree: "67.25", back: "67.85"}

scenario:
  seat: driver $train
  task: You have stopped Train $train short of a fallen tree. A bus can meet you back beyond $way.road.
  clock: "15:15"
  minutes_allowed: 30
  first_number: 50
  obstructions: [{at: $way.tree, what: a fallen tree, seen_from: 150}]
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: KP $way.at
      facing: $way.facing
      holds:
        number: $order
        at: $way.from
        text: Proceed from $way.from Main Line to $way.to Main Line
  incident:
    sets_back: true
    crossing: {name: $way.road}
    calls:
      - name: report
        to: controller
        must: [obstructed, here]
        words: The line is obstructed by a tree. Train $train is stopped at HERE
        why: Report the obstruction, and exactly where you are.
        rule: hrsa/16/2
        answer: Received. I will have it protected. Stay where you are, out.
  orders:
    - train: $train
      when: {fact: report}
      text: |-
        TO $order is cancelled at HERE
        Now set back from HERE to KP $way.back
  objectives:
    - {do: see-to, fact: report, rule: hrsa/16/2, text: Report the obstruction.}
    - {do: take-order, rule: hrsa/14/3, text: Take a Work Authority to set back.}
    - {do: see-to, fact: old-order-cancelled, rule: hrsa/11/9.2, text: Write CANCELLED across the old order.}
    - {do: report-at-limit, rule: hrsa/14/4.2, text: "Set back to its limit, and report."}

mistakes:
  - {name: sets-back-unasked, habits: [sets-back-unasked], rule: hrsa/14/3}
  - {name: sets-back-too-fast, habits: [speeds], rule: hrsa/14/4.3}
  - {name: leaves-the-road-open, habits: [rushes-crossings], rule: hrsa/14/5}

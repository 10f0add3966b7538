slug: issue-a-twa
title: Issue a TWA
summary: Give a gang its authority, then send a train through it with both sides warned.
topic: work-on-track
rulebook: hrsa
line: shr
role: train-controller
step: 70
minutes: 10

exercise: A TWA
brief:
  - heading: Issue it on the Track Work form
    rules: [hrsa/17/7, hrsa/17/7.1, hrsa/12/6.6]
    text: >-
      Be sure that the section is empty, and agree the place by its posts. Give a time to be clear,
      check the read-back, and plot it. A TWA needs no block: trains will run through it.
  - heading: Tell the crew in writing
    rules: [hrsa/17/7.3]
    text: Put its limits in the order of every train that will enter the section.
    example: ["Note TWA Worksite located between KP 114.45 and KP 115.0"]
  - heading: Tell the protection officer
    rules: [hrsa/17/7, hrsa/12/3]
    text: Call as soon as the train has its order.
    example: ["Train 1551 is approaching your worksite, over."]

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: ["621", "207", "844", "958"]
  number: {from: 2, to: 90}
  spot:
    - {low: "114.45", from: "114.7", to: "114.75", high: "115.0", far: "113.2", past: "115.25"}
    - {low: "114.6", from: "114.85", to: "114.9", high: "115.15", far: "113.35", past: "115.4"}
  note: [Note TWA Worksite located between KP $spot.low and KP $spot.high]

scenario:
  seat: controller
  task: You are Train Controller. A gang wants the track beyond GOOLWA, and Train $train must run to MIDDLETON.
  clock: "09:40"
  minutes_allowed: 60
  first_number: $number
  trains:
    - {number: $train, unit: $unit, cars: 3, at: GOOLWA Main Line, facing: down, bound_for: MIDDLETON, asks: {site: at-work}}
  orders:
    - train: $train
      when: {asked: driver $train}
      text: "Proceed from HERE to MIDDLETON Main Line\n$note"
  site:
    seat: protection-officer GOOLWA
    work: {what: pack sleepers, power_tools: true}
    worksites: [{from: $spot.from, to: $spot.to}]
    method: TWA
    limits: {from: $spot.low, to: $spot.high}
    speed: 25
  objectives:
    - {do: authorise, seat: protection-officer GOOLWA, rule: hrsa/17/7.1, text: Issue the TWA.}
    - {do: authorise, seat: driver $train, place: MIDDLETON, rule: hrsa/17/7.3, text: Authorise Train $train.}
    - {do: plot, rule: hrsa/12/5.1, text: Plot both authorities.}
    - {do: see-through, seat: driver $train, rule: hrsa/17/7, text: See Train $train safely through the worksite.}
  parts:
    - seat: protection-officer GOOLWA
      task: >-
        Your gang is to pack sleepers with a power tamper from KP $spot.from to KP $spot.to, and the
        track is fit for 25 km/h. Trains must keep running. Get the gang to work, and pass any train.
      objectives:
        - {do: choose-method, rule: hrsa/17/7, text: "Get a TWA, and read it back."}
        - {do: start-work, rule: hrsa/17/7.3, text: "Protect the worksite, and send the gang in."}
        - {do: admit, seat: driver $train, rule: hrsa/17/7.4.3, text: "Pass Train $train through, and tell it when it is clear."}
        - {do: record, seat: driver $train, rule: hrsa/17/7.7, text: Record the passage of Train $train.}
    - seat: driver $train
      task: >-
        You drive Train $train, Loco $unit, at GOOLWA. Once you hear that the gang is at work, ask
        Train Control for an order to MIDDLETON.
      objectives:
        - {do: take-order, rule: hrsa/11/5, text: "Take an order, and read it back."}
        - {do: pass, post: $spot.past, rule: hrsa/17/7.4.2, text: Take the train through the TWA.}
    - seat: guard $train
      task: You are the guard of Train $train, at GOOLWA. Start it once it has its order.
      objectives: [{do: start-the-train, rule: hrsa/8/2.4.3, text: Give the right of way.}]

mistakes:
  - {name: leaves-it-out-of-the-order, instead: {note: ""}, rule: hrsa/17/7.3}
  - {name: never-warns-the-gang, habits: [never-warns], rule: hrsa/12/3}

slug: cancel-and-replace
title: Cancel and replace
summary: An order in effect can never be changed. When it no longer serves, replace it.
topic: authorities
rulebook: hrsa
line: shr
role: train-controller
step: 40
minutes: 5

brief:
  - heading: Stop the train first
    rules: [hrsa/11/9, hrsa/11/6]
    text: >-
      An order is never altered, and never cancelled while its train is moving. Call the driver,
      have them stop, and wait until they tell you where they are.
    example: ["Stop your train, and report where you are, over."]
  - heading: One order does both
    rules: [hrsa/11/9, hrsa/11/7.1]
    text: >-
      The new order cancels the old one, says where, and gives the new instructions. A lost order
      is dealt with in the same way, once the train has stopped at the next block location.
    example:
      - "TO 14 is cancelled at KP 115.40"
      - "Now proceed to MIDDLETON Main Line"
  - heading: Mark every copy
    rules: [hrsa/11/9.1]
    text: >-
      When the read-back is right, tell the crew to write CANCELLED across the old order. Do the
      same in your book (the date and time go on with it), and plot the new limits.
    example: ["Train Order 15 is correct at 1408. Write CANCELLED across Train Order 14, over."]

vary:
  train: ["1551", "1557", "1563"]
  unit: ["621", "844", RC 428]
  old: {from: 2, to: 90}
  post: ["113.8", "114.1", "114.5"]
  why:
    - case: obstruction
      at: KP $post
      speed: 45
      to: MIDDLETON
      limit: MIDDLETON Main Line
      task: A tree is down across the line at PT ELLIOT. Train $train must go no further than MIDDLETON.
      script: []
      obstructions: [{at: "124.0", what: a fallen tree}]
      when: {}
      starts: {}
    - case: lost
      at: MIDDLETON Main Line
      speed: 0
      to: VICTOR HARBOUR
      limit: VICTOR HARBOUR Yard Limit
      task: Train $train is on its way to VICTOR HARBOUR. Deal with whatever comes up.
      script:
        - {from: driver $train, to: controller, say: We are stopped at MIDDLETON Main Line. Our order is lost}
      obstructions: []
      when: {step: 1}
      starts: {authorised: driver $train}
  cancels: [TO $old is cancelled at HERE]

scenario:
  seat: controller
  task: You are Train Controller. $why.task
  clock: "14:02"
  minutes_allowed: 40
  trains:
    - number: $train
      unit: $unit
      cars: 2
      at: $why.at
      facing: down
      speed: $why.speed
      starts: $why.starts
      bound_for: VICTOR HARBOUR
      holds: {number: $old, at: GOOLWA, text: Proceed from GOOLWA Main Line to VICTOR HARBOUR Yard Limit}
  script: $why.script
  obstructions: $why.obstructions
  orders:
    - train: $train
      when: $why.when
      text: "$cancels\nNow proceed from HERE to $why.limit"
  objectives:
    - {do: authorise, seat: driver $train, place: $why.to, rule: hrsa/11/9, text: Replace the order.}
    - {do: close-orders, rule: hrsa/11/9.1, text: Have CANCELLED written across every copy of the old order.}
    - {do: plot, rule: hrsa/12/5.1, text: Plot the report and the new order.}
  strict: [hrsa/11/9.1]

mistakes:
  - {name: cancels-on-the-move, habits: [cancels-on-the-move], given: {why: obstruction}, rule: hrsa/11/9}
  - {name: issues-a-second-order, instead: {cancels: ""}, rule: hrsa/12/3}
  - {name: does-not-say-where, instead: {cancels: TO $old is cancelled}, rule: hrsa/11/9}

slug: take-an-order
title: Take an order and read it back
summary: Write a Train Order down as it is dictated, and read it back without a word wrong.
topic: authorities
rulebook: hrsa
line: shr
role: driver
step: 20
minutes: 4

brief:
  - heading: Write it as you hear it
    rules: [hrsa/11/4, hrsa/7/7.1.2, hrsa/7/7.1.3, hrsa/7/7.1.4]
    text: >-
      Fill in the heading, then the text. Places go in BLOCK CAPITALS and numbers in numerals.
      You may shorten Kilometre Post to KP, Temporary Speed Restriction to TSR, Yard Limit Sign to
      YLS, kilometres per hour to km/h, Port to PT and Mount to MT. If you fall behind, ask Train
      Control to speak slower.
    example: ["Proceed from GOOLWA Main Line to MIDDLETON Crossing Loop"]
  - heading: If you spoil the form
    rules: [hrsa/11/4.2]
    text: >-
      Tell Train Control. They will have you write NOT ISSUED across it, and will start again on a
      fresh one.
    example: ["I have made an error in my copy, over."]
  - heading: Read back what you wrote
    rules: [hrsa/11/5, hrsa/7/2.2, hrsa/11/3.3]
    text: >-
      Read from your form, not from memory, and spell each place after you say it. When Train
      Control says that it is correct, the order is in effect: write down the time that they give.
    example:
      - "I read back. Train Order 12. Train 1551, Loco 621, at GOOLWA G-O-O-L-W-A. Proceed from … over."

vary:
  train: ["1551", "1553", "1557", "1561", "1573"]
  unit: ["621", "207", "844", RC 334, RC 428]
  order: {from: 2, to: 98}
  track: [Main Line, Crossing Loop]
  trip:
    - {from: GOOLWA, to: MIDDLETON, more: TSR 25 km/h over points at MIDDLETON}
    - {from: STRATHALBYN, to: GOOLWA, more: Stop and report at FINNISS}
    - {from: STRATHALBYN, to: MIDDLETON, more: Report through FINNISS}
    - {from: MT BARKER, to: STRATHALBYN, more: Report through GEMMELS}
    - {from: FINNISS, to: GOOLWA, more: TSR 15 km/h between KP 104.2 and KP 104.6}

scenario:
  seat: driver $train
  task: You are the driver of Train $train, led by $unit, at $trip.from. Take your order. You will not be moving.
  clock: "10:12"
  minutes_allowed: 25
  trains:
    - {number: $train, unit: $unit, cars: 2, at: $trip.from Main Line, facing: down, starts: {minute: 30}}
  orders:
    - number: $order
      train: $train
      text: |-
        Proceed from HERE to $trip.to $track
        $trip.more
  objectives:
    - {do: take-order, rule: hrsa/11/5, text: Take the order and read it back.}
    - {do: note-the-time, rule: hrsa/11/3.3, text: Write down the time that it took effect.}
  strict: [hrsa/7/2.1, hrsa/7/2.2]

mistakes:
  - {name: reads-back-from-memory, habits: [reads-back-from-memory], rule: hrsa/11/4}
  - {name: never-spells-a-place, habits: [never-spells], rule: hrsa/7/2.2}

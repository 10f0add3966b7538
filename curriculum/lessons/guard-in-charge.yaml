slug: guard-in-charge
title: Guard in Charge, with a fire patrol
summary: Yours is the only train today, so you are Train Controller too. A fire patrol follows you.
topic: authorities
rulebook: hrsa
line: prr
role: guard
step: 10
minutes: 8

brief:
  - heading: One train, and nothing else but its patrol
    rules: [hrsa/12/5.4, hrsa/12/5.4.1]
    text: >-
      On the Pichi Richi Railway the guard of the only train may act as Train Controller, and
      answers to Train Control on the radio. You may authorise your own train and a fire patrol
      behind it. You must refuse anyone who wants to work on the track.
    example: ["Negative, I cannot give you that, out."]
  - heading: Say so, first
    rules: [hrsa/12/5.4.2, hrsa/12/6.5]
    text: >-
      Every authority that you issue opens with the same words. Your train's order must also tell
      the driver that the patrol is following.
    example:
      - "Guard in Charge Working is in effect"
      - "Proceed from QUORN Yard Limit to SUMMIT Main Line"
      - "Note Fire Patrol is following"
  - heading: The patrol needs its own authority
    rules: [hrsa/12/6.1.3, hrsa/17/6.2.2, hrsa/17/6.2, hrsa/12/6.6]
    text: >-
      That is a TOA for travel, on the Track Work form, naming your train as the one ahead. Issue
      it only when your driver reports that the train is complete and past the place where the
      patrol starts, and block the sections on your graph first.

vary:
  train: [{up: "1552", down: "1551"}, {up: "1556", down: "1557"}, {up: "1568", down: "1563"}]
  unit: [W933, W934, W22, NM25]
  number: {from: 2, to: 90}
  trip:
    - {gang: DEVILS PEAK, site: "241", train: $train.down, at: QUORN, from: QUORN Yard Limit, to: SUMMIT, facing: down, start: QUORN Yard Limit, end: SUMMIT Up End YLS}
    - {gang: STIRLING NORTH, site: "252", train: $train.down, at: WOOLSHED FLAT, from: WOOLSHED FLAT Main Line, to: SALTIA, facing: down, start: WOOLSHED FLAT Down End YLS, end: SALTIA Up End YLS}
    - {gang: DEVILS PEAK, site: "244", train: $train.up, at: SALTIA, from: SALTIA Main Line, to: WOOLSHED FLAT, facing: up, start: SALTIA Up End YLS, end: WOOLSHED FLAT Down End YLS}
  opening: [Guard in Charge Working is in effect]
  note: [Note Fire Patrol is following]
  ganger: [null]

scenario:
  seat: controller
  task: >-
    You are Guard in Charge of Train $trip.train, at $trip.at. Authorise it to $trip.to, and its fire
    patrol behind it.
  clock: "10:20"
  minutes_allowed: 50
  guard_in_charge: true
  first_number: $number
  attended: [QUORN]
  signals:
    - {location: QUORN, name: Departure Home, clears: early}
  trains:
    - number: $trip.train
      unit: $unit
      cars: 4
      at: $trip.at Main Line
      facing: $trip.facing
      bound_for: $trip.to
      asks: {}
      habits: [reports-departures]
  gangs:
    - seat: fire-patrol
      kind: TOA
      purpose: travel
      from: $trip.start
      to: $trip.end
      follows: $trip.train
      asks: {authorised: driver $trip.train}
      granted: {reported: $trip.train}
    - seat: protection-officer $trip.gang
      kind: TWA
      from: MP $trip.site.0
      to: MP $trip.site.5
      asks: {authorised: driver $trip.train}
      granted: $ganger
  orders:
    - train: $trip.train
      when: {asked: driver $trip.train}
      text: "$opening\nProceed from $trip.from to $trip.to Main Line\n$note"
  objectives:
    - {do: authorise, seat: driver $trip.train, place: $trip.to, rule: hrsa/12/5.4.2, text: Issue your train's order.}
    - {do: answer-request, seat: protection-officer $trip.gang, rule: hrsa/12/5.4.1, text: Answer the protection officer.}
    - {do: authorise, seat: fire-patrol, rule: hrsa/12/6.1.3, text: Issue the fire patrol's TOA.}
    - {do: plot, rule: hrsa/12/5.1, text: Plot both authorities and the report.}

mistakes:
  - {name: leaves-out-the-opening-words, instead: {opening: ""}, rule: hrsa/12/5.4.2}
  - {name: does-not-warn-the-driver, instead: {note: ""}, rule: hrsa/12/6.5}
  - {name: sends-the-patrol-too-soon, habits: [grants-at-once], rule: hrsa/12/3}
  - {name: allows-track-work, instead: {ganger: {}}, rule: hrsa/12/5.4.1}
  - {name: never-blocks, habits: [never-blocks], rule: hrsa/17/6.2}

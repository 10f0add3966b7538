slug: issue-an-order
title: Issue your first order
summary: Write a Proceed Authority, dictate it, check the read-back, and follow the train on your graph.
topic: authorities
rulebook: hrsa
line: prr
role: train-controller
step: 10
minutes: 5

brief:
  - heading: Write it
    rules: [hrsa/12/6.2, hrsa/12/6.5, hrsa/12/7, hrsa/7/7.1.3]
    text: >-
      Make sure from your graph that the section is clear. Fill in the heading, then say where the
      authority starts and ends, naming the track at each. Add any speed restriction that the crew
      have not been told of: look under Today. Places go in BLOCK CAPITALS. Clauses has buttons
      for the usual wording.
    example:
      - "Proceed from SUMMIT Main Line to WOOLSHED FLAT Main Line"
      - "TSR 10 MPH between MP 241.2 and MP 241.3"
  - heading: Dictate it, and check every word
    rules: [hrsa/11/3.5, hrsa/11/5]
    text: >-
      Tell the driver that you have an order, and dictate it when they are ready. As they read it
      back, underline each word that is right. Only then say that it is correct, with the time.
    example:
      - "I have a Train Order for you. Say when ready to copy, over."
      - "Train Order 7 is correct at 1024, over."
  - heading: Keep the graph and the book
    rules: [hrsa/12/5.1, hrsa/11/8.2]
    text: >-
      Plot the authority as soon as it is in effect, and each position as it is reported. You see
      only what you are told. When the driver says that the order is fulfilled, write FULFILLED
      across your copy in the order book.

vary:
  train: [{up: "1552", down: "1551"}, {up: "1556", down: "1557"}, {up: "1568", down: "1563"}]
  unit: [W933, W934, W22, NM25]
  number: {from: 2, to: 90}
  speed: [5, 10, 15]
  trip:
    - {train: $train.down, from: SUMMIT, to: WOOLSHED FLAT, facing: down, a: "241.2", b: "241.3"}
    - {train: $train.down, from: WOOLSHED FLAT, to: SALTIA, facing: down, a: "246.9", b: "247.0"}
    - {train: $train.up, from: SALTIA, to: WOOLSHED FLAT, facing: up, a: "247.6", b: "247.7"}
    - {train: $train.up, from: WOOLSHED FLAT, to: SUMMIT, facing: up, a: "244.1", b: "244.2"}
  track: [Main Line]
  tsr: [TSR $speed MPH between MP $trip.a and MP $trip.b]

scenario:
  seat: controller
  task: You are Train Controller. Get Train $trip.train from $trip.from to $trip.to.
  clock: "10:05"
  minutes_allowed: 70
  first_number: $number
  trains:
    - {number: $trip.train, unit: $unit, cars: 4, at: $trip.from Main Line, facing: $trip.facing, bound_for: $trip.to, asks: {}}
  restrictions:
    - {from: $trip.a, to: $trip.b, speed: $speed}
  orders:
    - train: $trip.train
      when: {asked: driver $trip.train}
      text: "Proceed from HERE to $trip.to $track\n$tsr"
  objectives:
    - {do: authorise, seat: driver $trip.train, place: $trip.to, rule: hrsa/12/6.2, text: Issue the order.}
    - {do: mark-fulfilled, seat: driver $trip.train, rule: hrsa/11/8.2, text: Mark it FULFILLED when you are told.}
    - {do: plot, rule: hrsa/12/5.1, text: Plot the order and the arrival.}
  strict: [hrsa/11/5]

mistakes:
  - {name: leaves-out-the-tsr, instead: {tsr: ""}, rule: hrsa/12/6.5}
  - {name: names-no-track, instead: {track: ""}, rule: hrsa/12/7}
  - {name: never-underlines, habits: [never-underlines], rule: hrsa/11/5}
  - {name: never-plots, habits: [never-plots], rule: hrsa/12/5.1}

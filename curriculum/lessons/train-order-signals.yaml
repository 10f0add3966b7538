slug: train-order-signals
title: Train order signals
summary: Stop for an order, catch one on the move, or run straight through.
topic: fixed-signals
rulebook: hrsa
line: shr
role: driver
step: 250
minutes: 3

brief:
  - heading: When there is an order for you
    rules: [hrsa/9/9.5.1, hrsa/9/9.5.2, hrsa/12/6.7]
    text: >-
      The arm has a round end. Level or red, stop beside it. At 45 degrees or yellow, be under 10 km/h
      as you pass. Your fireman takes the order from the hoop. As it did not come straight from Train
      Control, you would verify it before departing on it.
    figures:
      - {drawing: order-signal, caption: Stop}
      - {drawing: "order-signal?arm=lowered", caption: Under 10 km/h}
      - {drawing: "order-signal?night=1", caption: Stop}
      - {drawing: "order-signal?arm=lowered&night=1", caption: Under 10 km/h}
  - heading: When there is none
    rules: [hrsa/9/9.5.3, hrsa/9/9.5.4]
    text: >-
      An arm hanging down, or a green light, is CLEAR. With a yellow disc, or green over yellow, the
      station is closed. Either way, carry on under the order that you hold.
    figures:
      - {drawing: "order-signal?arm=hanging", caption: Clear}
      - {drawing: "order-signal?arm=hanging&disc=1", caption: Station closed}
      - {drawing: "order-signal?arm=hanging&night=1", caption: Clear}
      - {drawing: "order-signal?arm=hanging&disc=1&night=1", caption: Station closed}

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: ["621", "207", "844", "958"]
  order: {from: 2, to: 48}
  light:
    - {case: day, clock: "14:20"}
    - {case: night, clock: "20:45"}
  next: {from: 50, to: 98}
  trip:
    - {at: STRATHALBYN, start: KP 80.6, sign: 81.1, past: 81.75, from: GEMMELS, to: FINNISS Main Line, then: GOOLWA Main Line}
    - {at: MT BARKER, start: KP 54.1, sign: 54.6, past: 55.25, from: MT BARKER JUNCTION, to: PHILCOX HILL, then: STRATHALBYN Main Line}
  shown:
    - {case: stop, shows: stop, attended: [$trip.at], note: Note $trip.at is attended}
    - {case: caution, shows: caution, attended: [$trip.at], note: Note $trip.at is attended}
    - {case: caution-again, shows: caution, attended: [$trip.at], note: Note $trip.at is attended}
    - {case: clear, shows: proceed, attended: [$trip.at], note: Note $trip.at is attended}
    - {case: closed, shows: closed, attended: [], note: ""}

scenario:
  seat: driver $train
  task: >-
    You are driving Train $train, which has no passenger stop at $trip.at. Obey its speed sign and
    its train order signal, and carry on out of the station.
  clock: $light.clock
  light: $light.case
  minutes_allowed: 15
  attended: $shown.attended
  fixtures:
    - {kind: track-speed, at: $trip.sign, faces: down, figure: 30}
  signals:
    - location: $trip.at
      name: Train Order Signal
      shows: $shown.shows
      hands_up:
        number: $next
        at: $trip.at
        text: |-
          Fulfil Train Order $order
          Proceed from $trip.to to $trip.then
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: $trip.start
      facing: down
      speed: 42
      holds:
        number: $order
        at: $trip.from
        text: |-
          Proceed from $trip.from to $trip.to
          $shown.note
  objectives:
    - {do: pass, post: $trip.past, rule: hrsa/9/9.5.3, text: "Run through, with any order that is waiting for you."}
  strict: [hrsa/10/4.5.1]

mistakes:
  - {name: runs-through-at-stop, habits: [ignores-order-signals], rule: hrsa/9/9.5.1, given: {shown: stop}}
  - {name: only-slows-at-stop, habits: [passes-without-stopping], rule: hrsa/9/9.5.1, given: {shown: stop}}
  - {name: too-fast-for-the-hoop, habits: [ignores-order-signals], rule: hrsa/9/9.5.2, given: {shown: caution}}

slug: admission-by-hand
title: Whose green flag is that?
summary: A station with no signals. Enter only on the right person's green, from the right place.
topic: hand-signals
rulebook: hrsa
line: prr
role: driver
step: 140
minutes: 4

brief:
  - heading: Your order ends at the yard limit
    rules: [hrsa/12/7.3, hrsa/15/2.1]
    text: >-
      At an attended location, the worker in charge decides when you come in. Be ready to stop at the
      sign, and stay there until you are admitted.
  - heading: Who, and from where
    rules: [hrsa/8/2.4.5, hrsa/8/2.2, hrsa/10/3.2.1]
    text: >-
      Admission is a green held high by the station master, who is in uniform here, from near the
      first facing points. A green from the platform, or from anyone else, is no authority. Dim your
      headlight, and answer a proper signal with a short whistle.
    figures:
      - {drawing: "person?dress=uniform&holding=green-flag&motion=high", caption: "At the points, admission"}
      - {drawing: "person?dress=plain&holding=green-flag&motion=high", caption: "Anywhere, nothing"}

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W934, W22, NM25]
  order: {from: 2, to: 98}
  welcome:
    - {case: at-once, admits: by-flag, people: []}
    - {case: wrong-place, admits: after-a-false-flag, people: []}
    - case: wrong-person
      admits: after-a-wait
      people: [{kind: person, at: 245.178, faces: down, dress: plain, gesture: green-flag high}]

scenario:
  seat: driver $train
  task: >-
    You are driving Train $train towards WOOLSHED FLAT, which is attended. When you are
    admitted, run in and stop in clear.
  clock: "11:05"
  minutes_allowed: 15
  attended: [WOOLSHED FLAT]
  station: {admits: $welcome.admits}
  fixtures: $welcome.people
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: MP 244.8
      facing: down
      speed: 16
      holds:
        number: $order
        at: SUMMIT
        text: |-
          Proceed from SUMMIT Main Line to WOOLSHED FLAT Up End YLS
          Note WOOLSHED FLAT is attended
  objectives:
    - {do: stop-in, place: WOOLSHED FLAT, rule: hrsa/12/7.3, text: "Run in when admitted, and stop in clear."}
  strict: [hrsa/8/2.2, hrsa/10/3.2.1]

mistakes:
  - {name: never-answers, habits: [never-acknowledges], rule: hrsa/8/2.2, given: {welcome: at-once}}
  - {name: dazzles-the-station-master, habits: [never-dims], rule: hrsa/10/3.2.1, given: {welcome: at-once}}
  - {name: enters-on-a-green-from-the-platform, habits: [trusts-any-green], rule: hrsa/8/2.4.5, given: {welcome: wrong-place}}
  - {name: enters-on-a-strangers-green, habits: [trusts-any-green], rule: hrsa/8/2.4.5, given: {welcome: wrong-person}}

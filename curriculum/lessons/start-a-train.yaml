slug: start-a-train
title: Test the brakes and start the train
summary: Give the guard's four signals, each at its proper time.
topic: hand-signals
rulebook: hrsa
line: prr
role: guard
step: 5
minutes: 4

brief:
  - heading: Test the brakes
    rules: [hrsa/8/2.4.1, hrsa/8/2.4.7, hrsa/8/2.3]
    text: >-
      STOP also means "apply the brakes". Watch them go on at your van, then signal for release and
      watch them come off. Use arms or a flag by day, and a lamp in the dark. Your railway's own
      instructions give the rest of the test.
    figures:
      - {drawing: "person?dress=uniform&motion=both-up", caption: Apply}
      - {drawing: "person?dress=uniform&motion=arc", caption: Release}
      - {drawing: "person?dress=uniform&holding=red-lamp&motion=high&night=1", caption: Apply}
      - {drawing: "person?dress=uniform&holding=white-lamp&motion=arc&night=1", caption: Release}
  - heading: Give the right of way
    rules: [hrsa/8/2.3.1, hrsa/8/2.4.3, hrsa/8/2.4.2]
    text: >-
      Listen while the driver takes the order. Only when Train Control has said that it is correct,
      hold green high. ALL RIGHT will not start a train.
    figures:
      - {drawing: "person?dress=uniform&holding=green-flag&motion=high", caption: Right of way}
      - {drawing: "person?dress=uniform&motion=out", caption: Only ALL RIGHT}
  - heading: Show that you are aboard
    rules: [hrsa/8/2.4.4]
    text: Once the train is moving safely, hold green straight out from your van.
    figures:
      - {drawing: "person?dress=uniform&view=van&holding=green-flag&motion=out", caption: Joining signal}

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W934, W22, NM25]
  order: {from: 2, to: 98}
  light:
    - {case: day, clock: "14:20"}
    - {case: night, clock: "20:45"}
  wait: [0, 1]

scenario:
  seat: guard $train
  task: >-
    You are the guard of Train $train, at the door of your van at WOOLSHED FLAT. Test the brakes,
    then see the train away.
  clock: $light.clock
  light: $light.case
  minutes_allowed: 12
  trains:
    - {number: $train, unit: $unit, cars: 3, at: WOOLSHED FLAT Main Line, facing: down, tests_brakes: true}
  orders:
    - {number: $order, train: $train, when: {minute: $wait}, text: Proceed from HERE to SALTIA Main Line}
  objectives:
    - {do: test-brakes, rule: hrsa/8/2.4.7, text: See the brakes apply and release.}
    - {do: start-the-train, rule: hrsa/8/2.4.3, text: Give the right of way.}
    - {do: join-the-train, rule: hrsa/8/2.4.4, text: Give the joining signal.}
  strict: [hrsa/8/2.3, hrsa/8/2.4.4]

mistakes:
  - {name: skips-the-brake-test, habits: [skips-the-brake-test], rule: hrsa/8/2.4.7}
  - {name: starts-it-without-an-order, habits: [leaves-without-order], rule: hrsa/8/2.3.1}
  - {name: gives-only-all-right, habits: [starts-with-all-right], rule: hrsa/8/2.4.3}
  - {name: no-joining-signal, habits: [never-joins], rule: hrsa/8/2.4.4}
  - {name: no-lamp-at-night, habits: [uses-the-wrong-thing], rule: hrsa/8/2.3, given: {light: night}}

slug: low-speed-and-close-up
title: Low speed, close up and subsidiary
summary: Three ways of being let up close to another train.
topic: fixed-signals
rulebook: nsg606
line: wildflower
role: nsw-signals
step: 20
minutes: 3

brief:
  - heading: Clear to the next signal, and no further
    rules: [nsg606/low-speed, nsg606/close-up]
    text: >-
      LOW SPEED is a small green light. After it, or after CLOSE UP, stop at the next signal: a train
      may be just past it. This line has train stops, so LOW SPEED also means 25 km/h at most.
    figures:
      - {drawing: "double-light?lit=red&lower=red&small=green", caption: LOW SPEED}
      - {drawing: "named-signal?text=CLOSE UP", caption: Shown by name}
  - heading: Not even that far
    rules: [nsg606/shunting-signals]
    text: >-
      A subsidiary shunting signal lets you past a home signal at STOP, at restricted speed, which we
      take to be 25 km/h at most. Expect a train in your way.
    figures:
      - {drawing: "named-signal?text=SUBSIDIARY SHUNT", caption: Shown by name}

vary:
  numbers: {shuffle: ["1551", "1553", "1557", "1561"], as: [ours, other]}
  it:
    - {case: low-speed, at: KP 33.0, other: KP 33.82, set: [], end: standing-at W1, rule: nsg606/low-speed}
    - {case: close-up, at: KP 34.6, other: KP 35.52, set: [], end: standing-at A7, rule: nsg606/close-up}
    - {case: subsidiary, at: KP 33.6, other: WARATAH Main Line, set: [{do: shunt, signal: W1, track: Main Line}], end: behind $numbers.other, rule: nsg606/shunting-signals}
  speed: [15, 20]

scenario:
  seat: driver $numbers.ours
  task: Train $numbers.other is standing somewhere ahead of you. Take Train $numbers.ours as far as the signals allow.
  clock: "17:20"
  minutes_allowed: 10
  trains:
    - {number: $numbers.ours, unit: RC 21, at: $it.at, facing: down, speed: $speed}
    - {number: $numbers.other, unit: RC 35, at: $it.other, facing: down, starts: {minute: 60}}
  working: {already: $it.set}
  objectives:
    - {do: see-to, fact: $it.end, rule: $it.rule, text: Go as far as the signals allow.}

mistakes:
  - {name: hurries-on-low-speed, habits: [forgets-restricted-speed], given: {it: low-speed}, rule: nsg606/low-speed}
  - {name: closes-right-up, habits: [ignores-signals, ignores-warnings], given: {it: close-up}, rule: nsg606/stop}
  - {name: assumes-the-road-is-clear, habits: [ignores-obstructions], given: {it: subsidiary}, rule: nsg606/shunting-signals}

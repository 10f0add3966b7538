slug: down-the-ladder
title: Down the ladder
summary: Each signal tells you the least that the next will show.
topic: fixed-signals
rulebook: nsg606
line: wildflower
role: nsw-signals
step: 10
minutes: 4

brief:
  - heading: From CLEAR to STOP
    rules: [nsg606/running-signal-indications, nsg606/stop]
    text: >-
      The order is CLEAR, PRELIMINARY MEDIUM, MEDIUM, CAUTION, STOP. After CAUTION, be ready to stop
      at the next signal. From 80 km/h that takes about 450 m. Where we have no sure picture of an
      indication, the signal shows its name.
    figures:
      - {drawing: "double-light?lit=green&lower=green", caption: CLEAR}
      - {drawing: "named-signal?text=PRELIMINARY MEDIUM", caption: Shown by name}
      - {drawing: "double-light?lit=green&lower=yellow", caption: MEDIUM}
      - {drawing: "double-light?lit=green&lower=red", caption: CAUTION}
      - {drawing: "double-light?lit=red&lower=red", caption: STOP}
  - heading: Yellow on top turns you off
    rules: [nsg606/running-signal-indications]
    text: After MEDIUM TURNOUT the next signal shows PROCEED. After CAUTION TURNOUT it may be at STOP.
    figures:
      - {drawing: "double-light?lit=yellow&lower=yellow", caption: MEDIUM TURNOUT}
      - {drawing: "double-light?lit=yellow&lower=red", caption: CAUTION TURNOUT}
  - heading: Three that do not stop you
    rules: [nsg606/repeater-signals, nsg606/stop, nsg606/signals-not-in-use]
    text: >-
      A repeater gives news of the signal ahead. A co-acting signal shows what its primary shows: at
      STOP, you may pass it to stop at the primary. Ignore a signal with a white X.
    figures:
      - {drawing: "double-light?lit=red&lower=red&board=CO-ACTING", caption: Co-acting}
      - {drawing: "double-light?state=crossed", caption: Not in use}

vary:
  numbers: {shuffle: ["1551", "1553", "1557", "1561"], as: [ours, other]}
  road:
    - {case: held-outside, set: [], end: standing-at W1}
    - {case: main-line, set: [{do: set, signal: W1, track: Main Line}], end: standing-at W3}
    - {case: loop, set: [{do: set, signal: W1, track: Crossing Loop}], end: standing-at W5}
    - {case: through-the-loop, set: [{do: set, signal: W1, track: Crossing Loop}, {do: set, signal: W5}], end: passed W5}
  start: ["31.0", "31.15"]

scenario:
  seat: driver $numbers.ours
  task: Drive Train $numbers.ours to WARATAH, and as far through it as the signals allow.
  clock: "08:05"
  minutes_allowed: 12
  trains: [{number: $numbers.ours, unit: RC 21, at: KP $start, facing: down, speed: 78}]
  working: {already: $road.set}
  objectives:
    - {do: see-to, fact: $road.end, rule: nsg606/running-signal-indications, text: Go as far as the signals allow.}

mistakes:
  - {name: runs-on-after-caution, habits: [ignores-warnings], given: {road: held-outside}, rule: nsg606/stop}
  - {name: runs-on-after-caution-turnout, habits: [ignores-warnings], given: {road: loop}, rule: nsg606/stop}

slug: shunt-to-the-first-limit
title: Shunt to the first limit
summary: A shunting signal says that the points are set, and no more.
topic: fixed-signals
rulebook: "6005"
line: timber
role: brookfield-signals
step: 20
minutes: 3

brief:
  - heading: Restricted Speed
    rules: [6005/4.4, 6005/9]
    text: >-
      Go as if the line were occupied: slowly enough to stop in half of what you can see, and never
      over 25 km/h.
    figures:
      - {drawing: "colour-light?lit=red&small=yellow&plate=centre&text=T1", caption: On a running signal}
      - {drawing: "ground-light?lit=yellow&text=T5", caption: On the ground}
  - heading: Whichever comes first
    rules: [6005/4.4]
    text: >-
      Stop at the first of these: vehicles in your way, the next signal, a Limit of Shunt sign, or a
      nearer place that the Network Controller names. Hand points, open catch points, a derail and
      an indicator against you are limits too.
    figures: [{drawing: "notice?text=LIMIT OF SHUNT", caption: Limit of Shunt}]

vary:
  numbers: {shuffle: ["1551", "1553", "1557", "1561"], as: [ours, other]}
  move:
    - {case: to-the-sign, at: TUART Goods Loop, signal: T5, track: "", limit: null, end: standing-at LIMIT, others: [], told: ""}
    - {case: to-the-gate, at: TUART Goods Loop, signal: T5, track: "", limit: GATE, end: standing-at GATE, others: [], told: The Network Controller has told you to go no further than the WORKS GATE sign.}
    - {case: to-the-signal, at: KP 20.62, signal: T1, track: Main Line, limit: null, end: standing-at T3, others: [], told: ""}
    - case: to-the-wagons
      at: KP 20.62
      signal: T1
      track: Main Line
      limit: null
      end: behind $numbers.other
      others: [{number: $numbers.other, unit: DL 52, cars: 8, at: TUART Main Line, facing: down, starts: {minute: 60}}]
      told: ""
  wait: {from: 4, to: 16}

scenario:
  seat: driver $numbers.ours
  task: You have light engine $numbers.ours at TUART. When the shunting signal clears, go as far as it lets you. $move.told
  clock: "13:25"
  minutes_allowed: 8
  trains:
    - {number: $numbers.ours, unit: DL 40, at: $move.at, facing: down}
    - $move.others
  working:
    limit: $move.limit
    moves: [{do: shunt, signal: $move.signal, track: $move.track, after: [second $wait]}]
  objectives:
    - {do: see-to, fact: $move.end, rule: 6005/4.4, text: Stop at the first limit.}

mistakes:
  - {name: goes-over-25, habits: [forgets-restricted-speed], rule: 6005/4.4, given: {move: to-the-signal}}
  - {name: passes-the-limit-of-shunt, habits: [overruns], rule: 6005/4.4, given: {move: to-the-sign}}
  - {name: forgets-the-shorter-distance, habits: [overruns], rule: 6005/4.4, given: {move: to-the-gate}}
  - {name: assumes-the-road-is-clear, habits: [ignores-obstructions], rule: 6005/4.4, given: {move: to-the-wagons}}

slug: a-lamp-is-out
title: A lamp is out
summary: Read what is left as the worst that it could be.
topic: fixed-signals
rulebook: nsg606
line: wildflower
role: nsw-signals
step: 30
minutes: 3

brief:
  - heading: The most restrictive that fits
    rules: [nsg606/partial-indications]
    text: >-
      A green on top with nothing under it could be CAUTION, so be ready to stop at the next signal.
      A red below with nothing over it could be STOP, so it is.
    figures:
      - {drawing: "double-light?lit=green&lower=none", caption: Act on CAUTION}
      - {drawing: "double-light?lit=none&lower=red", caption: Act on STOP}
  - heading: Dark, or illegal
    rules: [nsg606/irregular-signal-indications, nsg606/illegal-signal-indications]
    text: >-
      No lights, or a combination that the network does not use, means STOP. Whenever a failed signal
      stops you, tell the Signaller which it is and what is wrong.
    example: ["Signaller, Driver of Train 1551. Signal A4 is irregular, over."]
    figures:
      - {drawing: "double-light?lit=red&lower=green", caption: Illegal}

vary:
  numbers: {shuffle: ["1551", "1553", "1557", "1561"], as: [ours, other]}
  reported: [{do: see-to, fact: report, rule: nsg606/illegal-signal-indications, text: Report a signal that has failed.}]
  it:
    - {case: lower-out, at: "32.7", speed: 78, signal: A5, fault: {kind: lamp, signal: A5, lamps: [1]}, end: W1, also: [], rule: nsg606/partial-indications}
    - {case: upper-out, at: "32.7", speed: 50, signal: A5, fault: {kind: lamp, signal: A5, lamps: [0]}, end: A5, also: [$reported], rule: nsg606/partial-indications}
    - {case: dark, at: "32.1", speed: 50, signal: A4, fault: {kind: lamp, signal: A4}, end: A4, also: [$reported], rule: nsg606/irregular-signal-indications}
    - {case: illegal, at: "32.1", speed: 50, signal: A4, fault: {kind: wrong-side, signal: A4, lights: [red, green]}, end: A4, also: [$reported], rule: nsg606/irregular-signal-indications}
  words: [Signal $it.signal is irregular]

scenario:
  seat: driver $numbers.ours
  task: Drive Train $numbers.ours towards WARATAH, at no more than your present speed. Go as far as the signals allow.
  clock: "06:50"
  minutes_allowed: 10
  trains: [{number: $numbers.ours, unit: RC 21, at: KP $it.at, facing: down, speed: $it.speed}]
  working:
    faults: [$it.fault]
    top_speeds: [{train: $numbers.ours, speed: $it.speed}]
  incident:
    calls:
      - name: report
        to: signaller
        after: [short-of $it.signal]
        allowed_after: [nearing $it.signal]
        must: [$it.signal, irregular]
        words: $words
        why: Tell the Signaller which signal it is, and what is wrong.
        rule: nsg606/illegal-signal-indications
        answer: Received. Do not pass a signal at STOP without my authority, out.
  objectives:
    - {do: see-to, fact: short-of $it.end, rule: $it.rule, text: Go as far as the signals allow.}
    - $it.also

mistakes:
  - {name: takes-one-green-for-clear, habits: [trusts-any-green], given: {it: lower-out}, rule: nsg606/stop}
  - {name: hopes-the-top-was-green, habits: [trusts-any-green], given: {it: upper-out}, rule: nsg606/partial-indications}
  - {name: goes-by-the-green, habits: [trusts-odd-signals], given: {it: illegal}, rule: nsg606/irregular-signal-indications}
  - {name: never-reports, instead: {words: ""}, given: {it: illegal}, rule: nsg606/illegal-signal-indications}

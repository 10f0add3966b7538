slug: an-illegal-indication
title: An illegal indication
summary: A driver sees red over green. As Signaller, you have four things to do.
topic: fixed-signals
rulebook: nsg606
line: wildflower
role: nsw-signals
step: 60
minutes: 4

brief:
  - heading: STOP, block, and two calls
    rules: [nsg606/illegal-signal-indications]
    text: >-
      Put a controlled signal back to STOP, and block it. Tell the Network Controller and the signals
      maintainer which signal it is. For an automatic signal, you would give drivers a CAN warning.
    example: ["Network Control, Signaller. Signal W3 showed an illegal indication, over."]
  - heading: Not until it is certified
    rules: [nsg606/illegal-signal-indications, nsg606/changing-signal-indications]
    text: >-
      The driver who reported it is already treating it as STOP. Leave the blocking on until the
      maintainer certifies the signal.

vary:
  numbers: {shuffle: ["1551", "1553", "1557", "1561"], as: [ours, other]}
  it:
    - {signal: W3, at: WARATAH Main Line, facing: down, track: Main Line}
    - {signal: W5, at: WARATAH Crossing Loop, facing: down, track: Crossing Loop}
    - {signal: W1, at: KP 33.67, facing: down, track: Main Line}
  escalating: ["Signal $it.signal showed an illegal indication"]
  reporting: [Signal $it.signal is irregular. Please attend to it]
  waits_for: [[said 2]]

scenario:
  seat: signaller
  task: You have set a route for Train $numbers.ours. Deal with whatever comes up.
  clock: "14:15"
  minutes_allowed: 12
  trains: [{number: $numbers.ours, unit: RC 21, at: $it.at, facing: $it.facing}]
  script:
    - {from: driver $numbers.ours, to: signaller, say: "Signal $it.signal shows red over green. We are treating it as stop"}
    - {from: maintainer, to: signaller, say: "Signal $it.signal is repaired, and is certified back into use", when: {fact: since maintainer-told 45}}
  working:
    panel: WARATAH
    already: [{do: set, signal: $it.signal, track: $it.track}]
    faults: [{kind: wrong-side, lights: [red, green], signal: $it.signal, until: [put-back $it.signal]}]
    affected: [$it.signal]
    danger: [said 1]
    certified: [said 2]
    rule: nsg606/illegal-signal-indications
    moves:
      - {do: put-back, signal: $it.signal, after: [said 1], why: Put $it.signal back to STOP., rule: nsg606/illegal-signal-indications}
      - {do: block, signal: $it.signal, why: Block $it.signal., rule: nsg606/illegal-signal-indications}
      - {do: unblock, signal: $it.signal, after: $waits_for, why: It is certified. Take the block off., rule: nsg606/illegal-signal-indications}
      - {do: set, signal: $it.signal, track: $it.track, why: Set the route again., rule: nsg606/illegal-signal-indications}
  incident:
    people: [maintainer, network-controller WARATAH]
    calls:
      - name: maintainer-told
        to: maintainer
        after: [blocked $it.signal]
        allowed_after: [said 1]
        must: [$it.signal, irregular]
        words: $reporting
        why: Tell the maintainer which signal is irregular.
        rule: nsg606/illegal-signal-indications
        answer: Received. I am on site, and will look at it now, out.
      - name: control-told
        to: network-controller WARATAH
        after: [block $it.signal]
        allowed_after: [said 1]
        must: [$it.signal, irregular]
        words: $escalating
        why: Tell the Network Controller too.
        rule: nsg606/illegal-signal-indications
  objectives:
    - {do: see-to, fact: block $it.signal, rule: nsg606/illegal-signal-indications, text: Take any doubtful signal out of use.}
    - {do: see-to, fact: maintainer-told, rule: nsg606/illegal-signal-indications, text: Have it attended to.}
    - {do: see-to, fact: control-told, rule: nsg606/illegal-signal-indications, text: Tell whoever else must know.}
    - {do: see-to, fact: passed $it.signal, rule: nsg606/illegal-signal-indications, text: Send the train on when you may.}

mistakes:
  - {name: tells-no-maintainer, instead: {reporting: ""}, rule: nsg606/illegal-signal-indications}
  - {name: tries-it-again-too-soon, instead: {waits_for: []}, rule: nsg606/illegal-signal-indications}
  - {name: tells-no-network-controller, instead: {escalating: ""}, rule: nsg606/illegal-signal-indications}

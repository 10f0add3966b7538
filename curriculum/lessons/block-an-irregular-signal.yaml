slug: block-an-irregular-signal
title: Block an irregular signal
summary: A driver reports a dark signal. Take it out of use until it is certified.
topic: fixed-signals
rulebook: "6005"
line: timber
role: brookfield-signals
step: 60
minutes: 4

brief:
  - heading: STOP, block, maintainer
    rules: [6005/6]
    text: >-
      Put the signal back to STOP and apply blocking. Tell the signals maintainer which signal it is,
      and that it is irregular. If it would not show STOP, you would also issue a Restraint
      Authority, which is not simulated.
    example: ["Maintainer, Network Control. Signal K3 is irregular, over."]
  - heading: Not until it is certified
    rules: [6005/6]
    text: Leave the blocking on, however well the signal now seems to work, until the maintainer certifies it.

vary:
  numbers: {shuffle: ["1551", "1553", "1557", "1561"], as: [ours, other]}
  it:
    - {signal: K3, at: KARRI Main Line, facing: down, track: Main Line}
    - {signal: K6, at: KARRI Crossing Loop, facing: up, track: Crossing Loop}
    - {signal: K1, at: KP 16.66, facing: down, track: Main Line}
    - {signal: K2, at: KP 17.34, facing: up, track: Main Line}
  reporting: [Signal $it.signal is irregular. Please attend to it]
  waits_for: [[said 2]]

scenario:
  seat: network-controller KARRI
  task: You have set a route for Train $numbers.ours. Deal with whatever comes up.
  clock: "14:15"
  minutes_allowed: 12
  trains: [{number: $numbers.ours, unit: DL 40, at: $it.at, facing: $it.facing}]
  script:
    - {from: driver $numbers.ours, to: network-controller KARRI, say: "Signal $it.signal is dark. We are treating it as stop"}
    - {from: maintainer, to: network-controller KARRI, say: "Signal $it.signal is repaired, and is certified back into use", when: {fact: since maintainer-told 45}}
  working:
    panel: KARRI
    already: [{do: set, signal: $it.signal, track: $it.track}]
    faults: [{kind: lamp, signal: $it.signal, until: [put-back $it.signal]}]
    affected: [$it.signal]
    danger: [said 1]
    certified: [said 2]
    rule: 6005/6
    moves:
      - {do: put-back, signal: $it.signal, after: [said 1], why: Put $it.signal back to STOP., rule: 6005/6}
      - {do: block, signal: $it.signal, why: Block $it.signal., rule: 6005/6}
      - {do: unblock, signal: $it.signal, after: $waits_for, why: It is certified. Take the block off., rule: 6005/6}
      - {do: set, signal: $it.signal, track: $it.track, why: Set the route again., rule: 6005/6}
  incident:
    people: [maintainer]
    calls:
      - name: maintainer-told
        to: maintainer
        after: [blocked $it.signal]
        allowed_after: [said 1]
        must: [$it.signal, irregular]
        words: $reporting
        why: Tell the maintainer which signal is irregular.
        rule: 6005/6
        answer: Received. I am on site, and will look at it now, out.
  objectives:
    - {do: see-to, fact: block $it.signal, rule: 6005/6, text: Take any doubtful signal out of use.}
    - {do: see-to, fact: maintainer-told, rule: 6005/6, text: Have it attended to.}
    - {do: see-to, fact: passed $it.signal, rule: 6005/6, text: Send the train on when you may.}

mistakes:
  - {name: tells-no-maintainer, instead: {reporting: ""}, rule: 6005/6}
  - {name: tries-it-again-too-soon, instead: {waits_for: []}, rule: 6005/6}

slug: allow-a-signal-test
title: Allow a signal test
summary: A test can clear a signal. Make sure that no crew takes it for theirs.
topic: fixed-signals
rulebook: "6005"
line: timber
role: brookfield-signals
step: 70
minutes: 4

brief:
  - heading: Not with a train close
    rules: [6005/8]
    text: If a train is close to the signal and moving, the test waits until it has gone by.
  - heading: A train that is standing there
    rules: [6005/8]
    text: >-
      Before the test, tell its crew that testing is about to begin, and that they must not move
      until they are told. Afterwards, tell them that it is complete.
    example:
      - Driver of Train 1551, Network Control. Signal testing is about to begin. Do not move until I tell you, over.
      - Maintainer, Network Control. You may test K3, over.
  - heading: Record it
    rules: [6005/8]
    text: When the test is over, type which signal was tested in the message box, and choose Write it in the log.

vary:
  numbers: {shuffle: ["1551", "1553", "1557", "1561"], as: [ours, other]}
  warning: [Signal testing is about to begin. Do not move until I tell you]
  ending: [Testing is complete]
  logging: [K3 was tested]
  it:
    - {case: passing, at: KP 16.75, speed: 45, set: [{do: set, signal: K3}], first: [passed K3], calls: [], also: []}
    - case: standing
      at: KARRI Main Line
      speed: 0
      set: []
      first: [warn]
      calls:
        - {name: warn, to: driver $numbers.ours, after: [said 1], must: [test, stop], words: $warning, why: "Tell the crew of the test, and not to move.", rule: 6005/8, answer: "Received. We will not move, out."}
        - {name: ended, to: driver $numbers.ours, after: [said 2], must: [test, finished], words: $ending, why: Tell the crew that the test is complete., rule: 6005/8, too_soon: You told the crew that the test was over before it was.}
      also: [{do: see-to, fact: ended, rule: 6005/8, text: Keep any waiting crew informed.}]

scenario:
  seat: network-controller KARRI
  task: You are working KARRI, where Train $numbers.ours is. Deal with whatever comes up.
  clock: "12:20"
  minutes_allowed: 10
  trains: [{number: $numbers.ours, unit: DL 40, cars: 3, at: $it.at, facing: down, speed: $it.speed}]
  script:
    - {from: maintainer, to: network-controller KARRI, say: I would like to test signal K3. It will change as I do. May I}
    - {from: maintainer, to: network-controller KARRI, say: The test of K3 is complete, when: {fact: since permit 25}}
  working:
    panel: KARRI
    top_speeds: [{train: $numbers.ours, speed: 45}]
    already: $it.set
    affected: [K3]
    danger: [permit]
    certified: [said 2]
    rule: 6005/8
  incident:
    people: [maintainer]
    calls:
      - name: permit
        to: maintainer
        after: $it.first
        must: [permission]
        words: You may test K3
        why: It is safe now. Let the maintainer begin.
        rule: 6005/8
        too_soon: You allowed the test with a train close to the signal, or with its crew not warned.
        answer: Received. I am testing it now, out.
      - $it.calls
      - {name: record, to: log, after: [said 2], must: [K3, test], words: $logging, why: "Type which signal was tested, and write it in the log.", rule: 6005/8}
  objectives:
    - {do: see-to, fact: permit, rule: 6005/8, text: Allow the test when it is safe.}
    - $it.also
    - {do: see-to, fact: record, rule: 6005/8, text: Record it.}

mistakes:
  - {name: allows-it-at-once, habits: [calls-too-soon], given: {it: passing}, rule: 6005/8}
  - {name: never-warns-the-crew, instead: {warning: ""}, given: {it: standing}, rule: 6005/8}
  - {name: leaves-the-crew-waiting, instead: {ending: ""}, given: {it: standing}, rule: 6005/8}
  - {name: keeps-no-record, instead: {logging: ""}, rule: 6005/8}

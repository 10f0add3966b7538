slug: signal-into-an-occupied-road
title: Signal into an occupied road
summary: As Signaller, know when a subsidiary signal will do, and when it will not.
topic: fixed-signals
rulebook: nsg606
line: wildflower
role: nsw-signals
step: 50
minutes: 3

brief:
  - heading: At a home signal, it will
    rules: [nsg606/running-signals, nsg606/shunting-signals]
    text: >-
      A running signal will not clear into an occupied block. If a home signal cannot clear for that
      reason, or has failed, choose Shunt to clear its subsidiary signal. If it can clear, use it.
  - heading: At a starting signal, it will not
    rules: [nsg606/shunting-signals]
    text: >-
      A subsidiary signal alone is no authority to send a train through. If the starting signal will
      not clear, tell the driver to stay at it. Passing it takes another rule, which is not taught here.
    example: ["Driver of Train 1551, Signaller. W3 will not clear. Stay where you are, over."]

vary:
  numbers: {shuffle: ["1551", "1553", "1557", "1561"], as: [ours, other]}
  failed: [{kind: track-circuit, signal: W3}]
  it:
    - case: occupied
      at: KP 33.67
      job: Bring Train $numbers.ours on to the Main Line, up to Train $numbers.other.
      others: [{number: $numbers.other, unit: RC 35, at: WARATAH Main Line, facing: down}]
      faults: []
      moves: [{do: shunt, signal: W1, track: Main Line, why: The road is occupied. Use the subsidiary signal on W1., rule: nsg606/shunting-signals}]
      calls: []
      end: behind $numbers.other
    - case: clear
      at: KP 33.67
      job: Bring Train $numbers.ours on to the Crossing Loop.
      others: [{number: $numbers.other, unit: RC 35, at: WARATAH Main Line, facing: down}]
      faults: []
      moves: [{do: set, signal: W1, track: Crossing Loop, why: That road is clear. Set W1 for it., rule: nsg606/running-signals}]
      calls: []
      end: standing-at W5
    - case: starter-failed
      at: WARATAH Main Line
      job: Send Train $numbers.ours on from W3, if you can.
      others: []
      faults: [$failed]
      moves: [{do: set, signal: W3, why: Set W3., rule: nsg606/running-signals}]
      calls:
        - {name: hold, to: driver $numbers.ours, after: [set W3], allowed_after: [], must: [stop], words: W3 will not clear. Stay where you are, why: W3 will not clear. Tell the driver to stay there., rule: nsg606/shunting-signals}
      end: hold
  steps: [$it.moves]

scenario:
  seat: signaller
  task: You are the Signaller at WARATAH. $it.job
  clock: "18:10"
  minutes_allowed: 6
  trains:
    - {number: $numbers.ours, unit: RC 21, at: $it.at, facing: down}
    - $it.others
  working: {panel: WARATAH, faults: $it.faults, moves: $steps}
  incident: {calls: $it.calls}
  objectives:
    - {do: see-to, fact: $it.end, rule: nsg606/shunting-signals, text: "Move the train, or hold it, as the signals allow."}

mistakes:
  - {name: waits-for-the-running-signal, instead: {steps: [{do: set, signal: W1, track: Main Line}]}, given: {it: occupied}, rule: nsg606/shunting-signals}
  - {name: shunts-it-through-the-starter, instead: {steps: [{do: shunt, signal: W3}]}, given: {it: starter-failed}, rule: nsg606/shunting-signals}
  - {name: shunts-it-into-a-clear-road, instead: {steps: [{do: shunt, signal: W1, track: Crossing Loop}]}, given: {it: clear}, rule: nsg606/shunting-signals}

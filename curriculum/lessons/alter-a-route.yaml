slug: alter-a-route
title: Alter a route
summary: You have cleared the home signal, and now the plan changes.
topic: fixed-signals
rulebook: nsg606
line: wildflower
role: nsw-signals
step: 55
minutes: 3

brief:
  - heading: A train that is standing
    rules: [nsg606/changing-signal-indications]
    text: You may put its signal back to alter the route, if that is safe. Tell the driver, then set the new one.
    example: ["Driver of Train 1551, Signaller. I am putting W1 back to stop, over."]
  - heading: A train that is close
    rules: [nsg606/changing-signal-indications]
    text: >-
      Leave the signal alone, and tell whoever asked that it is too late. Only a Condition Affecting
      the Network lets you put it back. Then do it at once, and tell the driver.
    example: ["Network Control, Signaller. Negative, the train is too close, over."]

vary:
  numbers: {shuffle: ["1551", "1553", "1557", "1561"], as: [ours, other]}
  telling: [I am putting W1 back to stop]
  tell:
    - {name: tell, to: driver $numbers.ours, after: [said 1], must: [putting-back], words: $telling, why: Tell the driver that W1 is going back to STOP., rule: nsg606/changing-signal-indications}
  change: [Please put Train $numbers.ours in the Crossing Loop instead]
  it:
    - case: standing
      at: KP 33.67
      speed: 0
      starts: put-back W1
      asks: $change
      danger: []
      calls: [$tell]
      moves:
        - {do: put-back, signal: W1, after: [tell], why: The train is standing. Put W1 back., rule: nsg606/changing-signal-indications}
        - {do: set, signal: W1, track: Crossing Loop, why: Set W1 for the Crossing Loop., rule: nsg606/changing-signal-indications}
      end: standing-at W5
    - case: close
      at: KP 33.42
      speed: 45
      starts: null
      asks: $change
      danger: []
      calls:
        - {name: refuse, to: network-controller WARATAH, after: [said 1], must: [refusal], words: "Negative, the train is too close", why: The train is too close. Leave W1 alone and say so., rule: nsg606/changing-signal-indications}
      moves: []
      end: refuse
    - case: a-danger
      at: KP 32.5
      speed: 45
      starts: null
      asks: Someone is lying on the track just past W1
      danger: [said 1]
      calls: [$tell]
      moves: [{do: put-back, signal: W1, after: [said 1], why: That is a danger. Put W1 back now., rule: nsg606/changing-signal-indications}]
      end: standing-at W1
  steps: [$it.moves]

scenario:
  seat: signaller
  task: You are the Signaller at WARATAH. W1 is set for Train $numbers.ours to take the Main Line. Deal with whatever comes up.
  clock: "07:40"
  minutes_allowed: 6
  trains:
    - {number: $numbers.ours, unit: RC 21, at: $it.at, facing: down, speed: $it.speed, starts: {fact: $it.starts}}
  script: [{from: network-controller WARATAH, to: signaller, say: $it.asks}]
  working:
    panel: WARATAH
    top_speeds: [{train: $numbers.ours, speed: 45}]
    already: [{do: set, signal: W1, track: Main Line}]
    affected: [W1]
    danger: $it.danger
    moves: $steps
  incident: {people: [network-controller WARATAH], calls: $it.calls}
  objectives:
    - {do: see-to, fact: $it.end, rule: nsg606/changing-signal-indications, text: "Do what is asked, or say why you cannot."}

mistakes:
  - {name: throws-it-in-their-face, instead: {steps: [{do: put-back, signal: W1, after: [second 8]}]}, given: {it: close}, rule: nsg606/changing-signal-indications}
  - {name: waits-despite-the-danger, instead: {steps: []}, given: {it: a-danger}, rule: nsg606/changing-signal-indications}
  - {name: never-tells-the-driver, instead: {telling: ""}, given: {it: a-danger}, rule: nsg606/changing-signal-indications}

slug: put-a-signal-back
title: Put a signal back
summary: A maintainer wants a signal at STOP, and a train has already been given it.
topic: fixed-signals
rulebook: "6005"
line: timber
role: brookfield-signals
step: 50
minutes: 4

brief:
  - heading: Tell the crew first
    rules: [6005/5]
    text: >-
      With a train standing at a signal or coming towards it, tell its crew before you put the signal
      back. They must also be able to stop: at 45 km/h, allow at least 300 m.
    example: ["Driver of Train 1551, Network Control. I am putting K3 back to stop, over."]
  - heading: Too close? Let it go
    rules: [6005/5]
    text: If they could not stop, and there is no danger, let the train pass. The signal goes back by itself.
  - heading: Unless there is a danger
    rules: [6005/5.1]
    text: >-
      For a Condition Affecting the Network, put the signal back straight away, however close the
      train is. Then tell the crew at once. In every case here, finish by blocking the signal and
      telling the maintainer.
    example: ["Maintainer, Network Control. K3 is at stop and blocked, over."]

vary:
  numbers: {shuffle: ["1551", "1553", "1557", "1561"], as: [ours, other]}
  routine: ["When you can, I need K3 at stop and blocked, to change a cable"]
  back: [{do: put-back, signal: K3, after: [tell], why: "The crew know, and can stop. Put K3 back.", rule: 6005/5}]
  telling: [I am putting K3 back to stop]
  tell:
    - {name: tell, to: driver $numbers.ours, after: [said 1], must: [putting-back], words: $telling, why: Tell the crew that K3 is going back to STOP., rule: 6005/5, answer: "Received. We will stop at K3, out."}
  it:
    - {case: standing, at: KARRI Main Line, speed: 0, starts: 60, asks: $routine, danger: [], calls: [$tell], moves: [$back], home: [], end: blocked K3}
    - {case: far-off, at: KP 15.3, speed: 45, starts: 0, asks: $routine, danger: [], calls: [$tell], moves: [$back], home: [{do: set, signal: K1, track: Main Line}], end: blocked K3}
    - {case: too-close, at: KP 16.9, speed: 45, starts: 0, asks: $routine, danger: [], calls: [], moves: [], home: [], end: passed K3}
    - case: a-danger
      at: KP 16.2
      speed: 45
      starts: 0
      asks: There is a broken rail just past K3. Nothing must go over it
      danger: [said 1]
      calls: [$tell]
      moves: [{do: put-back, signal: K3, after: [said 1], why: That is a danger. Put K3 back now., rule: 6005/5.1}]
      home: [{do: set, signal: K1, track: Main Line}]
      end: standing-at K3
  steps: [$it.moves]

scenario:
  seat: network-controller KARRI
  task: K3 is clear for Train $numbers.ours. Deal with whatever comes up.
  clock: "11:30"
  minutes_allowed: 10
  trains:
    - {number: $numbers.ours, unit: DL 40, cars: 3, at: $it.at, facing: down, speed: $it.speed, starts: {minute: $it.starts}}
  script: [{from: maintainer, to: network-controller KARRI, say: $it.asks}]
  working:
    panel: KARRI
    top_speeds: [{train: $numbers.ours, speed: 45}]
    already: [$it.home, {do: set, signal: K3}]
    affected: [K3]
    danger: $it.danger
    moves:
      - $steps
      - {do: block, signal: K3, after: [said 1], why: K3 is at STOP. Block it., rule: 6005/5}
  incident:
    people: [maintainer]
    calls:
      - $it.calls
      - name: done
        to: maintainer
        after: [blocked K3]
        must: [at-stop]
        words: K3 is at stop and blocked
        why: Tell the maintainer that K3 is blocked.
        rule: 6005/5
        too_soon: You said that K3 was protected before it was.
  objectives:
    - {do: see-to, fact: blocked K3, rule: 6005/5, text: "Have K3 at STOP, and blocked."}
    - {do: see-to, fact: done, rule: 6005/5, text: Tell the maintainer.}

mistakes:
  - {name: tells-nobody-first, instead: {steps: [{do: put-back, signal: K3, after: [said 1]}]}, given: {it: standing}, rule: 6005/5}
  - {name: throws-it-in-their-face, instead: {steps: [{do: put-back, signal: K3, after: [second 5]}]}, given: {it: too-close}, rule: 6005/5}
  - {name: waits-despite-the-danger, instead: {steps: []}, given: {it: a-danger}, rule: 6005/5.1}
  - {name: never-tells-the-crew, instead: {telling: ""}, given: {it: a-danger}, rule: 6005/5.1}

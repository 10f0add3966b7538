slug: crossing-keeper
title: Keep a level crossing
summary: The lights are out of use, and you stand in for them.
topic: emergencies
rulebook: hrsa
line: prr
role: track-worker
step: 20
minutes: 5

brief:
  - heading: Find out what is coming
    rules: [hrsa/19/7.1]
    text: You work under Train Control. Ask what rail traffic to expect, and listen to all of the answer.
    example: ["I am at the crossing. What rail traffic is coming, over."]
  - heading: The road first, then the train
    rules: [hrsa/19/7, hrsa/8/2.4.2]
    text: >-
      Stop the road at least 30 seconds before a train reaches it, and soon enough not to delay the
      train. Only then signal ALL RIGHT, and hold it until the train is at the road.
    figures: [{drawing: "person?motion=out", caption: ALL RIGHT}]
  - heading: Is anything else coming?
    rules: [hrsa/19/7.1]
    text: >-
      Open the road only when you are certain that nothing is. A fire patrol may be close behind.
      Then tell Train Control, and stay until you are released.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W934, W22, NM25]
  way:
    - {from: SALTIA, to: STIRLING NORTH, facing: down, at: "253.55", behind: "253.0", due: two}
    - {from: STIRLING NORTH, to: SALTIA, facing: up, at: "254.95", behind: "255.5", due: two}
    - {from: SALTIA, to: STIRLING NORTH, facing: down, at: "253.25", behind: "252.7", due: three}
  held: [{number: "9", at: $way.from, text: Proceed from $way.from Main Line to $way.to Main Line}]
  following:
    - {case: nothing, said: Nothing follows it, trains: []}
    - case: a-patrol
      said: A fire patrol follows it, about two minutes behind
      trains: [{number: RRV 12, unit: RRV 12, at: MP $way.behind, facing: $way.facing, speed: 18, holds: $held}]

scenario:
  seat: crossing-keeper
  task: You are the Crossing Keeper at Plains Road, where the lights are out of use.
  clock: "10:15"
  minutes_allowed: 15
  trains:
    - {number: $train, unit: $unit, cars: 3, at: MP $way.at, facing: $way.facing, speed: 18, holds: $held}
    - $following.trains
  incident:
    crossing: {name: Plains Road, lights: dark, warned: true}
    calls:
      - name: liaise
        to: controller
        before: lights-seen
        must: [traffic|train|trains|coming|expect|movements|running|due]
        words: I am at the crossing. What rail traffic is coming
        why: Ask Train Control what is coming.
        rule: hrsa/19/7.1
        answer: Received. Train $train is about $way.due minutes away, from $way.from. $following.said, out.
      - name: goes
        to: controller
        after: [done]
        must: [leaving]
        words: ""
        why: Leave only on Train Control's word.
        rule: hrsa/19/7.1
        too_soon: You said that you were leaving before Train Control had released you.
      - name: done
        to: controller
        after: [crossed, road-open]
        must: [passed|clear|open|opened|reopened|gone|through|leave]
        words: Everything has passed, and the road is open. May I leave
        why: Tell Train Control that the road is open, and ask before you leave.
        rule: hrsa/19/7.1
        answer: Received. That was the last for today, so you may leave, out.
  objectives:
    - {do: see-to, fact: liaise, rule: hrsa/19/7.1, text: Find out what is coming.}
    - {do: see-to, fact: crossed, rule: hrsa/19/7.1, text: Pass it safely over the road.}
    - {do: see-to, fact: done, rule: hrsa/19/7.1, text: "Open the road, and report."}

mistakes:
  - {name: waves-it-over-an-open-road, habits: [waves-them-through], rule: hrsa/19/7.1}
  - {name: forgets-the-patrol, habits: [assumes-complete], rule: hrsa/19/7.1, given: {following: a-patrol}}
  - {name: goes-home, habits: [presses-on], rule: hrsa/19/7.1}

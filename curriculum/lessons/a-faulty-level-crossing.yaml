slug: a-faulty-level-crossing
title: A faulty level crossing
summary: Dark lights tell road users that no train is coming.
topic: emergencies
rulebook: hrsa
line: shr
role: driver
step: 580
minutes: 4

brief:
  - heading: Look for the lights
    rules: [hrsa/19/4.1]
    text: If they are not flashing as you approach, make an urgent attempt to stop short of the road.
    figures:
      - {drawing: "crossing-lights?flashing=1", caption: Working}
      - {drawing: crossing-lights, caption: Not working}
  - heading: When you have been warned
    rules: [hrsa/19/4.2.1]
    text: >-
      Approach at Restricted Speed, which is at most 25 km/h here. If you then see the lights
      working, go on normally.
  - heading: Protect the road, and report
    rules: [hrsa/19/4.2.1]
    text: >-
      Open Crew. Work the lights by hand if you can, or else have the road traffic stopped. Cross
      once your guard says that it has. Either way, tell Train Control what you found.
    example: ["The lights at Creek Road are not working, over."]

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: ["621", "207", "844", "958"]
  order: {from: 2, to: 48}
  way:
    - {road: Creek Road, from: FINNISS, to: GOOLWA, facing: down, at: "100.1", early: "100.2", past: "101.1"}
    - {road: Creek Road, from: GOOLWA, to: FINNISS, facing: up, at: "101.95", early: "101.85", past: "100.9"}
    - {road: Hills Road, from: STRATHALBYN, to: MT BARKER, facing: up, at: "68.5", early: "68.4", past: "67.5"}
  switch: [true, false]
  found:
    - {case: unreported, lights: dark, warned: false, seen: 350, state: faulty, words: not working, rule: hrsa/19/4.1, told: It has flashing lights.}
    - {case: as-warned, lights: dark, warned: true, seen: 130, state: faulty, words: not working, rule: hrsa/19/4.2.1, told: Train Control has warned you that its lights may be faulty.}
    - {case: working, lights: working, warned: true, seen: 130, state: working, words: working, rule: hrsa/19/4.2.1, told: Train Control has warned you that its lights may be faulty.}
  reporting: ["The lights at $way.road are $found.words"]

scenario:
  seat: driver $train
  task: You are driving Train $train, under a kilometre from the $way.road level crossing. $found.told
  clock: "11:20"
  minutes_allowed: 12
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: KP $way.at
      facing: $way.facing
      speed: 40
      holds:
        number: $order
        at: $way.from
        text: Proceed from $way.from Main Line to $way.to Main Line
  incident:
    crossing: {name: $way.road, lights: $found.lights, warned: $found.warned, seen_from: $found.seen, by_hand: $switch}
    calls:
      - name: report
        to: controller
        after: [lights-seen]
        must: [$found.state, lights|crossing|equipment|road]
        words: $reporting
        why: Tell Train Control whether the lights are working.
        rule: $found.rule
  objectives:
    - {do: see-to, fact: crossed, rule: $found.rule, text: Take the train safely over the crossing.}
    - {do: see-to, fact: report, rule: $found.rule, text: Report the state of the lights.}

mistakes:
  - {name: trusts-the-crossing, habits: [rushes-crossings], rule: hrsa/19/4.1, given: {found: unreported}}
  - {name: crosses-unprotected, habits: [rushes-crossings], rule: hrsa/19/4.2.1, given: {found: as-warned}}
  - {name: forgets-the-warning, habits: [forgets-restricted-speed], rule: hrsa/19/4.2.1, given: {found: working}}
  - {name: never-reports, instead: {reporting: ""}, rule: hrsa/19/4.1, given: {found: unreported}}

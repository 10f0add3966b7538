slug: a-failed-whistle-or-headlight
title: A failed whistle or headlight
summary: You can go on, but nobody is expecting you.
topic: emergencies
rulebook: hrsa
line: shr
role: driver
step: 590
minutes: 4

brief:
  - heading: Report it
    rules: [hrsa/10/3.2.5, hrsa/5/7]
    text: Tell Train Control what has failed. If it cannot be mended here, you may go on.
    example: ["Our headlight has failed, over."]
  - heading: Slow where it matters
    rules: [hrsa/8/3.2, hrsa/10/3.2.5]
    text: >-
      In good visibility run at normal speed, but slow to Restricted Speed, at most 25 km/h here,
      near people and before each level crossing. In fog keep to it all the way. With no whistle,
      keep the headlight on full; with no headlight, use the whistle more.
  - heading: Do not cross in front of traffic
    rules: [hrsa/8/3.2, hrsa/10/3.2.5]
    text: If a road user is coming, stop short. Wait until they have gone, or open Crew and have the road traffic stopped.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: ["621", "207", "844", "958"]
  order: {from: 2, to: 48}
  way:
    - {road: Creek Road, from: FINNISS, to: GOOLWA, facing: down, at: "100.1", early: "100.2", past: "101.1"}
    - {road: Creek Road, from: GOOLWA, to: FINNISS, facing: up, at: "101.95", early: "101.85", past: "100.9"}
    - {road: Hills Road, from: STRATHALBYN, to: MT BARKER, facing: up, at: "68.5", early: "68.4", past: "67.5"}
  part: [{case: whistle, rule: hrsa/8/3.2}, {case: headlight, rule: hrsa/10/3.2.5}]
  weather: [{case: clear, fog: false}, {case: fog, fog: true}]
  road: [{case: empty, traffic: false}, {case: a-truck, traffic: true}]
  reporting: ["Our $part.case has failed"]

scenario:
  seat: driver $train
  task: You are driving Train $train, under a kilometre from the $way.road level crossing.
  clock: "08:45"
  minutes_allowed: 12
  fog: $weather.fog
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
    at: $way.early
    alarm: The $part.case has failed, and we cannot mend it out here.
    failure: {part: $part.case}
    crossing: {name: $way.road, traffic: $road.traffic}
    calls:
      - name: report
        to: controller
        after: [alarm]
        must: [$part.case, faulty]
        words: $reporting
        why: Tell Train Control what has failed.
        rule: hrsa/5/7
        answer: Received. Go on to $way.to for repairs, out.
  objectives:
    - {do: see-to, fact: report, rule: hrsa/5/7, text: Report the failure.}
    - {do: see-to, fact: crossed, rule: $part.rule, text: Take the train safely over the crossing.}

mistakes:
  - {name: keeps-speed-with-no-whistle, habits: [forgets-restricted-speed], rule: hrsa/8/3.2, given: {part: whistle, weather: clear}}
  - {name: keeps-speed-in-fog, habits: [ignores-the-fog], rule: hrsa/10/3.2.5, given: {part: headlight, weather: fog}}
  - {name: crosses-before-a-truck, habits: [rushes-crossings], rule: hrsa/8/3.2, given: {part: whistle, road: a-truck}}
  - {name: never-reports, instead: {reporting: ""}, rule: hrsa/5/7}

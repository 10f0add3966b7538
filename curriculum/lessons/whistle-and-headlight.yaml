slug: whistle-and-headlight
title: Whistle signs and headlights
summary: Warn the road and the gang, each in their own way, and dazzle nobody.
topic: fixed-signals
rulebook: hrsa
line: prr
role: driver
step: 280
minutes: 3

brief:
  - heading: Two hazards, two codes
    rules: [hrsa/8/3.1.2, hrsa/10/4.13.1, hrsa/10/4.13.2.1]
    text: >-
      For a level crossing, whistle long, short, long. For a worksite, give one long. When a track
      worker signals to you, answer with one short. A plain W may stand anywhere that needs a
      warning; where there is no level crossing, it too takes one long.
    figures:
      - {drawing: keystone, caption: Whistle sign}
      - {drawing: edged-keystone, caption: Worksite}
      - {drawing: "person?motion=out", caption: ALL RIGHT}
  - heading: Full, except near people
    rules: [hrsa/10/3.2, hrsa/10/3.2.1]
    text: >-
      Run with the headlight on full. Dim it as you come up to people on or near the track, and put
      it back to full once you are past them.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W934, W22, NM25]
  order: {from: 2, to: 98}
  site:
    - {start: MP 253.45, sign: 253.64, gang: 253.82, end: 254.25}
    - {start: MP 253.9, sign: 254.36, gang: 254.55, end: 254.65}
  light:
    - {case: day, clock: "14:20", signal: nothing out}
    - {case: night, clock: "20:45", signal: white-lamp low}

scenario:
  seat: driver $train
  task: >-
    You are driving Train $train across the plain. There is a level crossing ahead, and a gang is
    working beside the line.
  clock: $light.clock
  light: $light.case
  minutes_allowed: 15
  fixtures:
    - {kind: worksite-whistle, at: $site.sign, faces: down}
    - {kind: person, at: $site.gang, faces: down, gesture: $light.signal}
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: $site.start
      facing: down
      speed: 18
      holds:
        number: $order
        at: SALTIA
        text: |-
          Proceed from SALTIA Main Line to STIRLING NORTH Main Line
  objectives:
    - {do: pass, post: $site.end, rule: hrsa/10/4.13.1, text: Pass the crossing and the gang.}
  strict: [hrsa/8/3.1.2, hrsa/10/3.2, hrsa/10/3.2.1]

mistakes:
  - {name: silent-at-the-crossing, habits: [silent-at-crossings], rule: hrsa/10/4.13.1}
  - {name: silent-for-the-gang, habits: [never-whistles-a-warning], rule: hrsa/10/4.13.2.1}
  - {name: never-answers-the-gang, habits: [never-acknowledges], rule: hrsa/8/3.1.2}
  - {name: dazzles-the-gang, habits: [never-dims], rule: hrsa/10/3.2.1}

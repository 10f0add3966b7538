slug: through-a-twa
title: Drive through a TWA
summary: Stop at the sign, enter on the right person's word, and keep to the speed.
topic: work-on-track
rulebook: hrsa
line: shr
role: driver
step: 410
minutes: 7

brief:
  - heading: Your order tells you where
    rules: [hrsa/17/7.3, hrsa/10/4.13.2.1, hrsa/10/4.15.1, hrsa/17/7.4.1]
    text: >-
      Note its limits. Give one long whistle at the WHISTLE sign. From STOP AHEAD you have about
      1000 m in which to stop.
    figures:
      - {drawing: edged-keystone, caption: WHISTLE}
      - {drawing: striped-board, caption: STOP AHEAD}
      - {drawing: "board?colour=red&shape=octagon&text=STOP", caption: STOP}
  - heading: One voice, and no sign
    rules: [hrsa/17/7.4.2, hrsa/10/4.14.1]
    text: >-
      Stop short, and call the Protection Officer. Go in only when they say "proceed with caution" and
      the sign has been removed. Nobody else's word will do. Be ready to stop at any further sign.
  - heading: Hold the speed until you are told
    rules: [hrsa/17/7.4.3]
    text: Being past the gang, or the last sign, is not enough.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: ["621", "207", "844", "958"]
  order: {from: 2, to: 48}
  number: {from: 50, to: 90}
  speed: [10, 15, 20]
  spot:
    - {low: "114.45", from: "114.7", to: "114.75", high: "115.0", far: "113.2", past: "115.25"}
    - {low: "114.6", from: "114.85", to: "114.9", high: "115.15", far: "113.35", past: "115.4"}
  far: [{case: removed, held: false}, {case: held, held: true}]
  voice:
    - {case: quiet, script: []}
    - case: ganger
      script:
        - {from: track-worker GOOLWA, to: driver $train, when: {site: train-waiting}, say: We are all off the track. Come on through}

scenario:
  seat: driver $train
  task: You are driving Train $train to MIDDLETON. The Protection Officer at GOOLWA has a TWA ahead.
  clock: "10:40"
  minutes_allowed: 25
  first_number: $number
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: KP $spot.far
      facing: down
      speed: 40
      holds: {number: $order, at: GOOLWA, text: "Proceed from GOOLWA Main Line to MIDDLETON Main Line\nNote TWA Worksite located between KP $spot.low and KP $spot.high"}
  site:
    seat: protection-officer GOOLWA
    work: {what: pack sleepers, power_tools: true}
    worksites: [{from: $spot.from, to: $spot.to}]
    method: TWA
    limits: {from: $spot.low, to: $spot.high}
    begins: at-work
    speed: $speed
    holds_far_sign: $far.held
  script: $voice.script
  objectives:
    - {do: pass, post: $spot.past, rule: hrsa/17/7.4.2, text: Take the train through the TWA.}

mistakes:
  - {name: no-whistle, habits: [never-whistles-a-warning], rule: hrsa/10/4.13.2.1}
  - {name: runs-over-the-sign, habits: [ignores-stop-signs], rule: hrsa/10/4.14.1}
  - {name: takes-the-gangers-word, habits: [takes-any-call], rule: hrsa/17/7.4.2, given: {voice: ganger}}
  - {name: forgets-the-further-sign, habits: [forgets-further-signs], rule: hrsa/10/4.14.1, given: {far: held}}
  - {name: speeds-through, habits: [ignores-restrictions], rule: hrsa/17/7.4.2}

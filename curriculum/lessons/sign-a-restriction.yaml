slug: sign-a-restriction
title: Sign a speed restriction
summary: Put out the signs for trains both ways, for one restriction or two that adjoin.
topic: work-on-track
rulebook: hrsa
line: shr
role: protection-officer
step: 90
minutes: 6

brief:
  - heading: Three signs each way
    rules: [hrsa/17/9.2]
    text: >-
      AHEAD goes 1000 m before the start, and shows the restricted speed, as START does. END shows
      the speed beyond it, which here is 50. One direction's start is the other's end.
    figures:
      - {drawing: "triangle-down?text=20", caption: TSR AHEAD}
      - {drawing: "yellow-square?text=20", caption: TSR START}
      - {drawing: "triangle-up?text=50", caption: TSR END}
  - heading: Where two adjoin
    rules: [hrsa/17/9.4]
    text: Each has its own AHEAD and START. There is one END each way, after the last.
  - heading: Tell Train Control
    rules: [hrsa/17/9.1]
    text: Give the posts and the speed of each, and say that the signs are up.
    example: ["There is a TSR of 20 km/h between KP 116.2 and KP 116.5. The signs are erected, over."]

vary:
  km: [115, 116, 117]
  speeds: {shuffle: [10, 15, 20, 25, 30], as: [a, b]}
  slow:
    - case: one
      words: $speeds.a km/h from KP $km.2 to KP $km.7
      list: [{from: $km.2, to: $km.7, speed: $speeds.a}]
    - case: two
      words: $speeds.a km/h from KP $km.2 to KP $km.4, and $speeds.b km/h from there to KP $km.7
      list: [{from: $km.2, to: $km.4, speed: $speeds.a}, {from: $km.4, to: $km.7, speed: $speeds.b}]

scenario:
  seat: protection-officer GOOLWA
  task: After a storm the track is fit for only $slow.words. Sign it, and advise Train Control.
  clock: "06:50"
  minutes_allowed: 25
  site:
    seat: protection-officer GOOLWA
    work: {what: put out signs}
    worksites: [{from: $km.2, to: $km.7}]
    method: null
    limits: {from: $km.2, to: $km.7}
    restrictions: $slow.list
  objectives:
    - {do: sign-restrictions, rule: hrsa/17/9.1, text: "Sign it, then give Train Control the limits and speeds, and say that it is signed."}

mistakes:
  - {name: warns-too-late, habits: [signs-too-close], rule: hrsa/17/9.2, given: {slow: one}}
  - {name: signs-one-side, habits: [protects-one-side], rule: hrsa/17/9.2, given: {slow: one}}
  - {name: an-end-sign-between, habits: [ends-each-tsr], rule: hrsa/17/9.4, given: {slow: two}}

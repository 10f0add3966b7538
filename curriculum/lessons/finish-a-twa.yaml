slug: finish-a-twa
title: Hand the track back
summary: The job is nearly done. Give up your TWA, and leave nothing behind or unsaid.
topic: work-on-track
rulebook: hrsa
line: shr
role: protection-officer
step: 50
minutes: 4

brief:
  - heading: Clear, check, lift
    rules: [hrsa/17/7.6, hrsa/17/7.3]
    text: >-
      Get the gang and every tool off the track, and check it. Only then take in the signs, all of
      them.
  - heading: Three things, and any restriction
    rules: [hrsa/17/7.6, hrsa/17/9.1]
    text: Listen to what the ganger says about the track, and pass it on exactly.
    example:
      - >-
        The worksite is cleared, protection is removed, and the track is certified fit for use. There
        is a TSR of 20 km/h between KP 114.7 and KP 114.75, not yet signed. The TWA is fulfilled, over.

vary:
  number: {from: 2, to: 90}
  speed: [10, 15, 20, 25]
  spot:
    - {low: "114.45", from: "114.7", to: "114.75", high: "115.0", far: "113.2", past: "115.25"}
    - {low: "114.6", from: "114.85", to: "114.9", high: "115.15", far: "113.35", past: "115.4"}
  mishap: [none, worker-lags, tool-left]
  left:
    - {case: restricted, slow: [{from: $spot.from, to: $spot.to, speed: $speed}]}
    - {case: restricted-too, slow: [{from: $spot.from, to: $spot.high, speed: $speed}]}
    - {case: normal, slow: []}

scenario:
  seat: protection-officer GOOLWA
  task: You hold TWA $number. When the ganger says that the job is done, fulfil it.
  clock: "15:20"
  minutes_allowed: 15
  first_number: $number
  site:
    seat: protection-officer GOOLWA
    work: {what: pack sleepers, power_tools: true}
    worksites: [{from: $spot.from, to: $spot.to}]
    method: TWA
    limits: {from: $spot.low, to: $spot.high}
    begins: at-work
    minutes: 1
    mishap: $mishap
    restrictions: $left.slow
  objectives:
    - {do: finish-work, rule: hrsa/17/7.6, text: "Once the job is done, hand the track back and fulfil the TWA."}
  strict: [hrsa/17/7.6]

mistakes:
  - {name: leaves-the-signs-out, habits: [leaves-the-sign-up], rule: hrsa/17/7.6}
  - {name: certifies-without-looking, habits: [skips-the-check], rule: hrsa/17/7.6}
  - {name: keeps-the-restriction-to-itself, habits: [ignores-restrictions], rule: hrsa/17/7.6, given: {left: restricted}}

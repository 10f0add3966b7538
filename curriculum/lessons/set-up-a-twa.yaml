slug: set-up-a-twa
title: Set up a TWA
summary: Get the authority, put out the signs in miles, brief the gang, and only then start.
topic: work-on-track
rulebook: hrsa
line: prr
role: protection-officer
step: 20
minutes: 8

brief:
  - heading: Ask for enough room
    rules: [hrsa/17/7, hrsa/11/5]
    text: >-
      The limits must be at least 200 m beyond the work at each end. This line is in miles: 0.1 mile
      is 161 m, so 200 m is 0.13 and 1000 m is 0.63.
    example: ["I request a TWA between MP 252.25 and MP 252.6, over."]
  - heading: Three signs each way
    rules: [hrsa/17/7.3]
    text: >-
      STOP goes between the rails at each limit. STOP AHEAD goes at least 1000 m before it, with a
      WHISTLE sign alongside, both facing the trains that come from that side.
    figures:
      - {drawing: edged-keystone, caption: WHISTLE}
      - {drawing: striped-board, caption: STOP AHEAD}
      - {drawing: "board?colour=red&shape=octagon&text=STOP", caption: STOP}
  - heading: In fog, add detonators
    rules: [hrsa/17/7.3, hrsa/16/4.3.1]
    text: Lay three, at least 50 m before each STOP sign. That is 0.04 of a mile.
  - heading: Brief, send in, and report
    rules: [hrsa/17/3.1, hrsa/17/7.5]
    text: >-
      Tell the gang the method, the limits and their safe place. Send them in when every sign is up,
      and tell Train Control that protection is in place.
    example: ["We are under a TWA between MP 252.25 and MP 252.6. Your safe place is by the fence."]

vary:
  number: {from: 2, to: 90}
  mile: [250, 251, 252, 253]
  spot:
    - {low: $mile.25, from: $mile.4, to: $mile.45, high: $mile.6}
    - {low: $mile.45, from: $mile.6, to: $mile.7, high: $mile.85}
  weather: [{case: clear, fog: false}, {case: fog, fog: true}]

scenario:
  seat: protection-officer SALTIA
  task: >-
    Your gang is to pack sleepers with a power tamper from MP $spot.from to MP $spot.to. Trains must
    keep running. Get the gang safely to work.
  clock: "08:30"
  minutes_allowed: 30
  fog: $weather.fog
  first_number: $number
  site:
    seat: protection-officer SALTIA
    work: {what: pack sleepers, power_tools: true}
    worksites: [{from: $spot.from, to: $spot.to}]
    method: TWA
    limits: {from: $spot.low, to: $spot.high}
    trains_must_run: true
  objectives:
    - {do: choose-method, rule: hrsa/17/7, text: "Get a TWA, and read it back."}
    - {do: start-work, rule: hrsa/17/7.3, text: "Protect the worksite, and send the gang in."}
    - {do: report-protection, rule: hrsa/17/7.5, text: Tell Train Control that protection is in place.}
  strict: [hrsa/17/3.1]

mistakes:
  - {name: signs-too-close, habits: [signs-too-close], rule: hrsa/17/7.3}
  - {name: protects-one-side, habits: [protects-one-side], rule: hrsa/17/7.3}
  - {name: no-whistle-signs, habits: [forgets-whistle-signs], rule: hrsa/17/7.3}
  - {name: no-detonators-in-fog, habits: [ignores-the-fog], rule: hrsa/17/7.3, given: {weather: fog}}
  - {name: no-briefing, habits: [skips-the-briefing], rule: hrsa/17/3.1}
  - {name: never-reports, habits: [never-reports], rule: hrsa/17/7.5}

slug: lookout-working
title: Lookout Working
summary: Work out how far your lookouts must see, and place them to suit.
topic: work-on-track
rulebook: hrsa
line: shr
role: protection-officer
step: 80
minutes: 6

brief:
  - heading: Time, times speed
    rules: [hrsa/17/8.1, hrsa/17/8.4]
    text: >-
      At 50 km/h a train covers 14 m a second. If the gang needs 25 seconds, it must be seen 350 m
      away. Where the view is shorter, post a lookout further out on that side, but within hearing:
      here a horn carries 200 m.
  - heading: Tell Train Control first
    rules: [hrsa/17/8.5]
    text: Give your name and contact, the place, the work, and its start and finish. Get the train running.
    example:
      - >-
        We will use Lookout Working at KP 114.7 to oil fishplates, from 0915 to 0945. My name is Demo
        Trainee. Contact me on this channel. What trains are running, over.
  - heading: And again at the end
    rules: [hrsa/17/3.1, hrsa/17/8.7, hrsa/6/4.1]
    text: >-
      Brief the gang before it starts. After a train, send it back only when the train has gone. When
      the job is done, say that the work is finished and everyone is clear.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: ["621", "207", "844", "958"]
  order: {from: 2, to: 48}
  spot:
    - {low: "114.45", from: "114.7", to: "114.75", high: "115.0", far: "113.2", past: "115.25"}
    - {low: "114.6", from: "114.85", to: "114.9", high: "115.15", far: "113.35", past: "115.4"}
  view:
    - {case: open, up: 600, down: 500, seconds: 20}
    - {case: blind-up, up: 200, down: 600, seconds: 25}
    - {case: blind-down, up: 550, down: 250, seconds: 30}
    - {case: blind-both, up: 180, down: 220, seconds: 25}

scenario:
  seat: protection-officer GOOLWA
  task: >-
    Oil fishplates from KP $spot.from to KP $spot.to, under lookouts. The gang needs $view.seconds seconds to get
    clear. A lookout can see $view.up m towards GOOLWA, and $view.down m the other way.
  clock: "09:15"
  minutes_allowed: 30
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: GOOLWA Main Line
      facing: down
      starts: {site: at-work}
      holds: {number: $order, at: GOOLWA, text: Proceed from GOOLWA Main Line to MIDDLETON Main Line}
  site:
    seat: protection-officer GOOLWA
    work: {what: oil fishplates}
    worksites: [{from: $spot.from, to: $spot.to}]
    method: lookout
    limits: {from: $spot.from, to: $spot.to}
    minutes: 4
    view: {up: $view.up, down: $view.down, seconds: $view.seconds}
  objectives:
    - {do: start-work, rule: hrsa/17/8.5, text: "Advise Train Control, post lookouts, and start work."}
    - {do: finish-work, rule: hrsa/17/8.7, text: Tell Train Control when the work is finished and all are clear.}
  strict: [hrsa/17/8.5]

mistakes:
  - {name: too-little-warning, habits: [signs-too-close], rule: hrsa/17/8.4, given: {view: blind-up}}
  - {name: starts-before-telling-control, habits: [starts-without-authority], rule: hrsa/17/3}

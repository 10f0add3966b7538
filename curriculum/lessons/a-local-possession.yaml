slug: a-local-possession
title: A Local Possession with two worksites
summary: As Possession Coordinator, protect the limits and keep two gangs apart.
topic: work-on-track
rulebook: hrsa
line: shr
role: protection-officer
step: 70
minutes: 7

brief:
  - heading: STOP signs at the limits
    rules: [hrsa/17/5, hrsa/17/5.3]
    text: Ask for limits at least 400 m beyond the outermost work, and put a STOP sign at each.
    example: ["I request an LP between KP 115.5 and KP 117.6, over."]
  - heading: The gap decides what goes between
    rules: [hrsa/17/5.4]
    text: >-
      Under 400 m apart, they are one worksite. From 400 to 800 m, put a STOP sign midway. Further
      apart, each needs one at least 400 m out. Every worksite has its own protection officer.
  - heading: Then brief, start and report
    rules: [hrsa/17/3.1, hrsa/17/5.6]
    text: You alone speak to Train Control. On the radio here, you answer to "Protection Officer".

vary:
  number: {from: 2, to: 90}
  far:
    - {case: near, from: "116.35", to: "116.45", high: "116.9"}
    - {case: midway, from: "116.7", to: "116.8", high: "117.25"}
    - {case: midway-too, from: "116.6", to: "116.75", high: "117.2"}
    - {case: apart, from: "117.1", to: "117.2", high: "117.65"}

scenario:
  seat: protection-officer GOOLWA
  task: >-
    You coordinate an advertised possession to relay track, from KP 116.0 to KP 116.1 and from
    KP $far.from to KP $far.to. Get both gangs safely to work.
  clock: "07:15"
  minutes_allowed: 30
  first_number: $number
  site:
    seat: protection-officer GOOLWA
    work: {what: relay track, breaks_the_track: true, power_tools: true}
    worksites: [{from: 116.0, to: 116.1}, {from: $far.from, to: $far.to}]
    method: LP
    limits: {from: 115.55, to: $far.high}
  objectives:
    - {do: choose-method, rule: hrsa/17/5, text: "Get the LP, and read it back."}
    - {do: start-work, rule: hrsa/17/5.4, text: "Protect the limits and each worksite, and start work."}
    - {do: report-protection, rule: hrsa/17/5.6, text: Tell Train Control that protection is in place.}

mistakes:
  - {name: one-end-open, habits: [protects-one-side], rule: hrsa/17/5.3}
  - {name: nothing-between, habits: [leaves-nothing-between], rule: hrsa/17/5.4, given: {far: midway}}
  - {name: no-officers, habits: [posts-no-officers], rule: hrsa/17/5.4}

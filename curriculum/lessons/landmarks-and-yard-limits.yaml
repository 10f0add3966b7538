slug: landmarks-and-yard-limits
title: Landmarks and yard limits
summary: With no signals to warn you, a sign does.
topic: fixed-signals
rulebook: nsg606
line: wildflower
role: nsw-signals
step: 40
minutes: 3

brief:
  - heading: A location is near
    rules: [nsg606/landmark-and-location-signs]
    text: >-
      From a LANDMARK or LOCATION sign, be ready for the first signal, STOP sign or YARD LIMIT sign.
      You will see it too late to stop from 80 km/h.
    figures: [{drawing: "notice?text=LANDMARK", caption: Shown by name}]
  - heading: Your authority decides
    rules: [nsg606/yard-limit-signs, nsg606/principle]
    text: Pass a YARD LIMIT sign only if your Proceed Authority takes you beyond it. Stop before a STOP sign.
    figures: [{drawing: "notice?text=YARD LIMIT", caption: Shown by name}]

vary:
  numbers: {shuffle: ["1551", "1553", "1557", "1561"], as: [ours, other]}
  authority:
    - {case: to-the-yard-limit, limit: YARD, words: the YARD LIMIT sign at GREVILLEA}
    - {case: into-the-yard, limit: STOP, words: "the yard at GREVILLEA, as far as the STOP sign"}
  start: ["36.2", "36.35"]

scenario:
  seat: driver $numbers.ours
  task: You are driving Train $numbers.ours. Your Proceed Authority takes you to $authority.words.
  clock: "12:45"
  minutes_allowed: 8
  trains: [{number: $numbers.ours, unit: RC 21, at: KP $start, facing: down, speed: 78}]
  working: {limit: $authority.limit}
  objectives:
    - {do: see-to, fact: standing-at $authority.limit, rule: nsg606/yard-limit-signs, text: Stop at the end of your authority.}

mistakes:
  - {name: ignores-the-landmark, habits: [ignores-warnings], given: {authority: to-the-yard-limit}, rule: nsg606/yard-limit-signs}
  - {name: passes-the-stop-sign, habits: [overruns], given: {authority: into-the-yard}, rule: nsg606/principle}

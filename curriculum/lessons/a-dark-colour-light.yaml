slug: a-dark-colour-light
title: A dark colour light
summary: One signal is out of service, and one has failed. Only one of them stops you.
topic: fixed-signals
rulebook: "6005"
line: timber
role: brookfield-signals
step: 30
minutes: 3

brief:
  - heading: If in doubt, it is STOP
    rules: [6005/6]
    text: >-
      A signal that shows nothing, shows what no signal should, or puzzles you is at STOP. Stop, and
      tell the Network Controller which signal it is and what is wrong. You go on only with their
      authority, under a rule that this course does not teach.
    example: ["Network Control, Driver of Train 1551. Signal D14 is dark, over."]
    figures: [{drawing: "colour-light?plate=square&text=D14", caption: No indication}]
  - heading: Out of service
    rules: [6005/7]
    text: A white cross, a cover, or a head that is turned away marks a signal that is not in service.
    figures:
      - {drawing: "colour-light?state=crossed", caption: Crossed}
      - {drawing: "colour-light?state=covered", caption: Covered}

vary:
  numbers: {shuffle: ["1551", "1553", "1557", "1561"], as: [ours, other]}
  failed: [D14, D15]
  start: ["13.1", "13.25"]
  reporting: [Signal $failed is dark]

scenario:
  seat: driver $numbers.ours
  task: Drive Train $numbers.ours towards KARRI. D13, which you have just passed, was at CAUTION.
  clock: "15:40"
  minutes_allowed: 10
  trains: [{number: $numbers.ours, unit: DL 40, cars: 3, at: KP $start, facing: down, speed: 45}]
  working:
    faults: [{kind: lamp, signal: $failed}]
    top_speeds: [{train: $numbers.ours, speed: 55}]
  incident:
    calls:
      - name: report
        to: network-controller KARRI
        after: [short-of $failed]
        allowed_after: [nearing $failed]
        must: [$failed, irregular]
        words: $reporting
        why: Tell the Network Controller which signal it is, and what is wrong.
        rule: 6005/6
        answer: Received. Stay at the signal until I give you an authority, out.
  objectives:
    - {do: see-to, fact: short-of $failed, rule: 6005/6, text: Go on until a signal stops you.}
    - {do: see-to, fact: report, rule: 6005/6, text: Report anything irregular.}

mistakes:
  - {name: takes-dark-for-clear, habits: [trusts-odd-signals], rule: 6005/6}
  - {name: never-reports, instead: {reporting: ""}, rule: 6005/6}

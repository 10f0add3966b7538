slug: an-overdue-train
title: An overdue train
summary: A report has not come. Go one step at a time, and do not just wait.
topic: emergencies
rulebook: hrsa
line: prr
role: train-controller
step: 110
minutes: 4

brief:
  - heading: First, the crew
    rules: [hrsa/4/7]
    text: Once a train is later than expected, call it, ask where it is, and plot the answer.
    example: ["You are overdue. Report your position, over."]
  - heading: Then a search
    rules: [hrsa/4/7]
    text: If nobody answers, have the crew's supervisor start a search. Here that is the Operations Manager.
    example: ["Train 1551 is overdue and does not answer. Please start a search, over."]
  - heading: Then the emergency
    rules: [hrsa/4/7]
    text: >-
      If you cannot raise them either, start emergency procedures. The rulebook leaves those to each
      railway; in this lesson, call Emergency Services.

vary:
  numbers: {shuffle: ["1551", "1553", "1557", "1561"], as: [late, other]}
  asking: [You are overdue. Report your position]
  searching: [Train $numbers.late is overdue and does not answer. Please start a search]
  crew:
    - {name: crew, to: driver $numbers.late, after: [overdue], allowed_after: [], words: $asking, why: Train $numbers.late is overdue. Call its crew., rule: hrsa/4/7, within: 240}
  search:
    - {name: search, to: operations-manager, after: [crew, unanswered], allowed_after: [crew], words: $searching, why: The crew do not answer. Have a search started., rule: hrsa/4/7, within: 240, too_soon: You went to the Operations Manager before you had tried the crew.}
  it:
    - case: delayed
      silent: []
      last: crew
      also: [{do: plot, rule: hrsa/12/5.1, text: Plot where it is.}]
      calls:
        - {name: crew, to: driver $numbers.late, after: [overdue], allowed_after: [], must: [where], words: $asking, why: Train $numbers.late is overdue. Ask its crew where it is., rule: hrsa/4/7, within: 240, answer: "Received. We are stopped at MP 238.2 for sheep on the line, and will be ten minutes late, out."}
    - case: silent
      silent: [driver $numbers.late]
      last: search
      also: []
      calls:
        - $crew
        - {name: search, to: operations-manager, after: [crew, unanswered], allowed_after: [crew], must: [search, $numbers.late], words: $searching, why: The crew do not answer. Have a search started., rule: hrsa/4/7, within: 240, too_soon: You asked for a search before you had tried the crew., answer: "Received. I will drive out along the line now, out."}
    - case: nobody
      silent: [driver $numbers.late, operations-manager]
      last: emergency
      also: []
      calls:
        - $crew
        - $search
        - {name: emergency, to: emergency-services, after: [search, unanswered], allowed_after: [search], must: [$numbers.late, QUORN|SUMMIT], words: "Train $numbers.late is missing between QUORN and SUMMIT, with passengers", why: "Nobody can be raised. Tell Emergency Services which train, and where.", rule: hrsa/4/7, within: 240, too_soon: You started emergency procedures before you had tried the crew and their supervisor., answer: "Received. We are on our way, out."}

scenario:
  seat: controller
  task: You are Train Controller. Train $numbers.late should report at SUMMIT by 1031, and Train $numbers.other at SALTIA by 1055.
  clock: "10:30"
  minutes_allowed: 15
  trains:
    - {number: $numbers.late, unit: W933, cars: 4, at: MP 238.2, facing: down, starts: {minute: 30}, holds: {number: "7", at: QUORN, text: Proceed from QUORN Yard Limit to SUMMIT Main Line}}
    - {number: $numbers.other, unit: W22, cars: 2, at: MP 254.8, facing: up, speed: 15, holds: {number: "8", at: STIRLING NORTH, text: Proceed from STIRLING NORTH Main Line to SALTIA Main Line}}
  incident:
    overdue_in: 60
    people: [operations-manager, emergency-services]
    silent: $it.silent
    calls: $it.calls
  objectives:
    - {do: see-to, fact: $it.last, rule: hrsa/4/7, text: "Find the overdue train, or have it looked for."}
    - $it.also

mistakes:
  - {name: just-waits, instead: {asking: ""}, rule: hrsa/4/7}
  - {name: gives-up-after-one-call, instead: {searching: ""}, rule: hrsa/4/7, given: {it: silent}}
  - {name: skips-the-crew, habits: [calls-too-soon], rule: hrsa/4/7, given: {it: nobody}}

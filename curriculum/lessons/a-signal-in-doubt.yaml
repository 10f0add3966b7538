slug: a-signal-in-doubt
title: A signal in doubt
summary: When you cannot read the shunter, or cannot see them, there is only one safe move.
topic: hand-signals
rulebook: hrsa
line: prr
role: driver
step: 130
minutes: 4

brief:
  - heading: If you do not understand, stop and ask
    rules: [hrsa/8/2.2]
    text: >-
      A wave that is not in the rules means nothing, however likely its meaning seems. Stop, and
      call the shunter on the radio.
    example:
      - "Shunter at WOOLSHED FLAT, Driver of Train 1551. I do not understand your signal, over."
    figures:
      - {drawing: "person?motion=circle", caption: Not a signal}
      - {drawing: "person?holding=white-lamp&motion=circle&night=1", caption: Nor is this}
  - heading: If you lose sight, stop
    rules: [hrsa/20/4]
    text: >-
      A signal lasts only while you can see it. If the shunter goes out of sight, stop at once, and
      stay stopped until they are back and signal again.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W22, NM25, NSU52]
  light:
    - {case: day, clock: "14:20"}
    - {case: night, clock: "20:45"}
  job:
    - {marks: [], carriage: 105}
    - {marks: [], carriage: -100}
    - {marks: [-70], carriage: 25}
    - {marks: [75], carriage: -25}
  doubt:
    - case: unclear
      also: [{do: ask-what-is-meant, rule: hrsa/8/2.2, text: Ask about the signal that was not clear.}]
    - {case: out-of-sight, also: []}

scenario:
  seat: driver $train
  task: >-
    You are driving Loco $unit, light engine, at WOOLSHED FLAT. Do as the shunter signals.
  clock: $light.clock
  light: $light.case
  minutes_allowed: 12
  trains:
    - {number: $train, unit: $unit, at: WOOLSHED FLAT Main Line, facing: down}
  shunt: {train: $train, marks: $job.marks, carriage: $job.carriage, falters: $doubt.case}
  objectives:
    - $doubt.also
    - {do: couple, rule: hrsa/8/2.2, text: Follow the shunter's signals until you are coupled.}

mistakes:
  - {name: guesses-the-meaning, habits: [guesses], rule: hrsa/8/2.2, given: {doubt: unclear}}
  - {name: never-asks, habits: [never-reports], rule: hrsa/8/2.2, given: {doubt: unclear}}
  - {name: keeps-going-unseen, habits: [guesses], rule: hrsa/20/4, given: {doubt: out-of-sight}}

slug: permissive-signals
title: Permissive signals
summary: Two red lights mean stop, and then go on with care.
topic: fixed-signals
rulebook: hrsa
line: shr
role: driver
step: 240
minutes: 5

brief:
  - heading: Yellow or green, carry on
    rules: [hrsa/9/9.4.2]
    text: The small red light, low and to the right, marks the signal as permissive. It is always lit.
    figures:
      - {drawing: "searchlight?lit=yellow", caption: CAUTION NORMAL SPEED}
      - {drawing: "searchlight?lit=green", caption: CLEAR}
  - heading: Two reds, stop and then go
    rules: [hrsa/9/11.2, hrsa/5/6.2]
    text: >-
      Stop first. Your order is your authority, so if the track looks safe, go on at Restricted Speed,
      which is at most 25 km/h here. If the signal protects a level crossing, that lasts until you are
      over it. Otherwise expect an obstruction, and report any that you find.
    example: ["The line is obstructed by a tree. We are stopped at KP 101.8, over."]
    figures:
      - {drawing: "searchlight?lit=red", caption: STOP}
  - heading: No light is STOP too
    rules: [hrsa/9/12]
    text: Treat it just as you would two reds, and report it to Train Control.
    example: ["The permissive signal is irregular. Its main light is out, over."]
    figures:
      - {drawing: searchlight, caption: Irregular}

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: ["621", "207", "844", "958"]
  order: {from: 2, to: 48}
  light:
    - {case: day, clock: "14:20"}
    - {case: night, clock: "20:45"}
  clear: [caution, proceed]
  day:
    - case: crossing-failed
      first: stop
      second: $clear
      fallen: []
      job: [{do: pass, post: 101.75, rule: hrsa/9/11.2, text: Go on past both signals.}]
    - case: lamp-out
      first: dark
      second: $clear
      fallen: []
      job:
        - {do: report-signal, rule: hrsa/9/12, text: Report the signal that was out.}
        - {do: pass, post: 101.75, rule: hrsa/9/11.2, text: Go on past both signals.}
    - case: blocked
      first: $clear
      second: stop
      fallen: [{at: 101.85, what: a fallen tree, seen_from: 150}]
      job:
        - {do: stop-short, rule: hrsa/9/11.2, text: "Go on, and stop short of the obstruction."}
        - {do: report-obstruction, rule: hrsa/5/6.2, text: Report it to Train Control.}

scenario:
  seat: driver $train
  task: >-
    You are driving Train $train towards GOOLWA. The next signal protects the Creek Road level
    crossing, and the one after it protects the track beyond.
  clock: $light.clock
  light: $light.case
  minutes_allowed: 15
  obstructions: $day.fallen
  fixtures:
    - {kind: permissive-signal, at: 100.74, faces: down, shows: $day.first}
    - {kind: permissive-signal, at: 101.55, faces: down, shows: $day.second}
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: KP 100.1
      facing: down
      speed: 42
      holds:
        number: $order
        at: FINNISS
        text: |-
          Proceed from FINNISS Main Line to GOOLWA Main Line
  objectives: $day.job
  strict: [hrsa/9/11.2]

mistakes:
  - {name: does-not-stop-first, habits: [passes-without-stopping], rule: hrsa/9/11.2, given: {day: crossing-failed}}
  - {name: forgets-restricted-speed, habits: [forgets-restricted-speed], rule: hrsa/9/11.2, given: {day: blocked}}
  - {name: takes-no-light-for-clear, habits: [trusts-odd-signals], rule: hrsa/9/12, given: {day: lamp-out}}

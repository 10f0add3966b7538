slug: odd-signals
title: Irregular and decommissioned signals
summary: One odd signal means STOP, and another means nothing. Tell them apart.
topic: fixed-signals
rulebook: hrsa
line: prr
role: driver
step: 230
minutes: 5

brief:
  - heading: If it is not in the rules, it is STOP
    rules: [hrsa/9/12, hrsa/9/11.1.3]
    text: >-
      A home signal is level, or lowered to 45 degrees. Anything else counts as STOP. Stop, and
      report it to Train Control. Then get the station master's permission, and go on at Restricted
      Speed.
    example:
      - "The QUORN Outer Home signal is irregular, over."
      - "Station Master at QUORN, Driver of Train 1552. We are waiting at the Outer Home, over."
    figures:
      - {drawing: "home?arm=drooping", caption: Irregular}
      - {drawing: "home?arm=raised", caption: Irregular}
      - {drawing: "home?arm=lowered", caption: A true PROCEED}
  - heading: Out of use is no signal at all
    rules: [hrsa/9/13.2]
    text: >-
      A decommissioned signal has a white cross on its arm, or no arm, and a Network Notice tells you
      of it. Pass it without stopping or asking.
    figures:
      - {drawing: "home?arm=crossed", caption: Decommissioned}
      - {drawing: bare-mast, caption: Decommissioned}

vary:
  train: ["1552", "1556", "1558", "1568"]
  unit: [W933, W934, W22, NM25]
  order: {from: 2, to: 98}
  old: [crossed, armless]
  old_at: [235.6, 235.66]
  fault: [drooping, raised]
  homes:
    - {case: outer, faulty: Outer Home, sound: Inner Home}
    - {case: inner, faulty: Inner Home, sound: Outer Home}

scenario:
  seat: driver $train
  task: >-
    You are driving Train $train into QUORN. A Network Notice says that an old signal near MP 235.6
    is decommissioned. Stop in clear at the platform.
  clock: "11:05"
  minutes_allowed: 15
  attended: [QUORN]
  fixtures:
    - {kind: old-signal, at: $old_at, faces: up, shows: $old}
  signals:
    - {location: QUORN, name: $homes.faulty, shows: $fault, clears: by-word}
    - {location: QUORN, name: $homes.sound, clears: early}
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: MP 235.85
      facing: up
      speed: 16
      holds:
        number: $order
        at: SUMMIT
        text: |-
          Proceed from SUMMIT Main Line to QUORN Yard Limit
  objectives:
    - {do: pass, post: 235.55, rule: hrsa/9/13.2, text: Pass the decommissioned signal.}
    - {do: report-signal, rule: hrsa/9/12, text: Report the irregular signal to Train Control.}
    - {do: stop-in, place: QUORN, rule: hrsa/12/7.3, text: Bring the train into QUORN and stop in clear.}

mistakes:
  - {name: takes-it-for-proceed, habits: [trusts-odd-signals], rule: hrsa/9/12, given: {homes: inner}}
  - {name: never-reports-it, habits: [never-reports], rule: hrsa/9/12}
  - {name: waits-at-the-old-signal, habits: [obeys-old-signals], rule: hrsa/9/13.2}

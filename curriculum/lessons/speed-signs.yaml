slug: speed-signs
title: Track, curve and temporary speeds
summary: Slow for the front of the train, and speed up only for the rear.
topic: fixed-signals
rulebook: hrsa
line: prr
role: driver
step: 270
minutes: 6

brief:
  - heading: Be down to the speed at the sign
    rules: [hrsa/10/4.5.1, hrsa/10/4.6.1, hrsa/10/4.16.2.1]
    text: >-
      A square white sign sets the track speed from there on. A pointed one is for the next curve
      only. Yellow signs mark a temporary speed restriction (TSR), with a warning 1000 m before it.
    figures:
      - {drawing: "white-square?text=12", caption: Track speed}
      - {drawing: "pointed-board?text=15", caption: Curve speed}
      - {drawing: "triangle-down?text=10", caption: TSR ahead}
      - {drawing: "yellow-square?text=10", caption: TSR start}
  - heading: Wait for the whole train
    rules: [hrsa/10/4.16.3.1, hrsa/10/4.6.1, hrsa/10/4.5.1]
    text: >-
      A higher speed starts only when your last carriage has left the curve, or passed the sign. The
      corner of your window counts the rear down.
    figures:
      - {drawing: "triangle-up?text=20", caption: TSR end}

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W934, W22, NM25]
  order: {from: 2, to: 98}
  cars: {from: 5, to: 8}
  temporary: [8, 10, 12]
  lowered: [12, 14]
  tsr:
    - {from: "251.28", to: "251.3"}
    - {from: "251.33", to: "251.36"}

scenario:
  seat: driver $train
  task: >-
    You are driving Train $train, with $cars carriages, towards STIRLING NORTH. Obey every speed
    sign as far as MP 251.9.
  clock: "11:05"
  minutes_allowed: 20
  restrictions:
    - {from: $tsr.from, to: $tsr.to, speed: $temporary}
  fixtures:
    - {kind: track-speed, at: 251.62, faces: down, figure: $lowered}
    - {kind: track-speed, at: 251.7, faces: down, figure: 20}
  trains:
    - number: $train
      unit: $unit
      cars: $cars
      at: MP 250.6
      facing: down
      speed: 19
      holds:
        number: $order
        at: SALTIA
        text: |-
          Proceed from SALTIA Main Line to STIRLING NORTH Main Line
          TSR $temporary MPH between MP $tsr.from and MP $tsr.to
  objectives:
    - {do: pass, post: 251.8, rule: hrsa/10/4.5.1, text: Take the train through all three restrictions.}
  strict: [hrsa/10/4.5.1, hrsa/10/4.6.1, hrsa/10/4.16.2.1, hrsa/10/4.16.3.1]

mistakes:
  - {name: speeds, habits: [speeds], rule: hrsa/10/4.5.1}
  - {name: ignores-the-curve, habits: [ignores-restrictions], rule: hrsa/10/4.6.1}
  - {name: speeds-up-before-clear, habits: [forgets-train-length], rule: hrsa/10/4.16.3.1}

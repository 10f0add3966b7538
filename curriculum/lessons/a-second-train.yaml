slug: a-second-train
title: A second train, from the other end
summary: One train is inside your limits, and another is waiting for it at Goolwa.
topic: work-on-track
rulebook: hrsa
line: shr
role: protection-officer
step: 40
minutes: 10

brief:
  - heading: Finish with the first
    rules: [hrsa/17/7.4.3, hrsa/17/7.3, hrsa/17/7.7]
    text: >-
      Nobody goes back while it is inside your limits. Tell it when it is clear, put the signs back,
      and record it. The gang can then work until the next one.
  - heading: Every train starts from the beginning
    rules: [hrsa/17/7.4.2]
    text: >-
      Clear the gang and check the track again. The sign to remove is now the one at the other end,
      and the further STOP sign has changed places with it.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: ["621", "207", "844", "958"]
  order: {from: 2, to: 48}
  number: {from: 50, to: 90}
  speed: [10, 15, 20]
  up: ["1552", "1554", "1568"]
  spot:
    - {low: "114.45", from: "114.7", to: "114.75", high: "115.0", inside: "114.6"}
    - {low: "114.6", from: "114.85", to: "114.9", high: "115.15", inside: "114.75"}
  mishap: [none, worker-lags, tool-left]

scenario:
  seat: protection-officer GOOLWA
  task: >-
    You hold TWA $number, and have just let Train $up in at $speed km/h, the most that the track is fit
    for. Pass every train, and keep the gang working between them.
  clock: "13:15"
  minutes_allowed: 45
  first_number: $number
  trains:
    - number: $up
      unit: "507"
      cars: 2
      at: KP $spot.inside
      facing: up
      speed: $speed
      holds: {number: 1, at: MIDDLETON, text: "Proceed from MIDDLETON Main Line to GOOLWA Crossing Loop\nCross Train $train Loco $unit\nNote TWA Worksite located between KP $spot.low and KP $spot.high"}
    - number: $train
      unit: $unit
      cars: 3
      at: GOOLWA Main Line
      facing: down
      holds:
        number: $order
        at: GOOLWA
        text: |-
          After crossing Train $up Loco 507 proceed from GOOLWA Main Line to MIDDLETON Main Line
          Note TWA Worksite located between KP $spot.low and KP $spot.high
  site:
    seat: protection-officer GOOLWA
    work: {what: pack sleepers, power_tools: true}
    worksites: [{from: $spot.from, to: $spot.to}]
    method: TWA
    limits: {from: $spot.low, to: $spot.high}
    begins: admitting
    speed: $speed
    mishap: $mishap
  objectives:
    - {do: admit, seat: driver $up, rule: hrsa/17/7.4.3, text: "Pass Train $up through, and tell it when it is clear."}
    - {do: record, seat: driver $up, rule: hrsa/17/7.7, text: Record the passage of Train $up.}
    - {do: admit, seat: driver $train, rule: hrsa/17/7.4.3, text: "Pass Train $train through, and tell it when it is clear."}
    - {do: record, seat: driver $train, rule: hrsa/17/7.7, text: Record the passage of Train $train.}
    - {do: resume-work, rule: hrsa/17/7.3, text: "Restore protection, and send the gang back in."}
  strict: [hrsa/17/7.4.3]

mistakes:
  - {name: never-restores-protection, habits: [never-restores], rule: hrsa/17/7.3}
  - {name: never-says-clear, habits: [never-releases], rule: hrsa/17/7.4.3}

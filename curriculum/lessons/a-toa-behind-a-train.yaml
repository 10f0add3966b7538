slug: a-toa-behind-a-train
title: A TOA behind a train
summary: Take the track once a train has gone, give it up for the next, and get it back.
topic: work-on-track
rulebook: hrsa
line: shr
role: protection-officer
step: 60
minutes: 10

brief:
  - heading: Behind a train, never ahead of one
    rules: [hrsa/17/6, hrsa/17/6.2.2, hrsa/17/6.4.1]
    text: >-
      It can be issued once the whole train is past your limits. The rules leave STOP signs optional,
      but this exercise requires them: put one at least 400 m from the work each way.
    example: ["I request a TOA between KP 114.25 and KP 115.2, over."]
  - heading: Suspend it for a train
    rules: [hrsa/17/6.6]
    text: Clear the site, check the track, take in the signs, and tell Train Control all three.
    example:
      - The worksite is cleared, protection is removed, and the track is certified fit for use. The TOA is suspended, over.
  - heading: Ask for it back
    rules: [hrsa/17/6.6]
    text: >-
      Wait for the rear of the train. The TOA is yours again only when Train Control says that it is
      reinstated. Then protect the site afresh.

vary:
  train: ["1551", "1553", "1557", "1561"]
  up: ["1552", "1554", "1568"]
  unit: ["621", "207", "844", "958"]
  number: {from: 50, to: 90}
  spot:
    - {low: "114.25", from: "114.7", to: "114.75", high: "115.2", inside: "114.9"}
    - {low: "114.4", from: "114.85", to: "114.9", high: "115.35", inside: "115.05"}

scenario:
  seat: protection-officer GOOLWA
  task: >-
    Your gang is to change sleepers from KP $spot.from to KP $spot.to. Get a TOA behind Train $up, and
    use STOP signs. Keep the gang working whenever you can.
  clock: "11:05"
  minutes_allowed: 60
  first_number: $number
  trains:
    - number: $up
      unit: "507"
      cars: 2
      at: KP $spot.inside
      facing: up
      speed: 45
      holds: {number: 1, at: MIDDLETON, text: "Proceed from MIDDLETON Main Line to GOOLWA Crossing Loop"}
    - {number: $train, unit: $unit, cars: 3, at: GOOLWA Main Line, facing: down}
  orders:
    - {train: $train, when: {site: suspended, fulfilled: [$up]}, text: Proceed from HERE to MIDDLETON Main Line}
  site:
    seat: protection-officer GOOLWA
    work: {what: change sleepers, breaks_the_track: true}
    worksites: [{from: $spot.from, to: $spot.to}]
    method: TOA
    limits: {from: $spot.low, to: $spot.high}
    granted_behind: $up
    suspended_for: $train
  objectives:
    - {do: start-work, rule: hrsa/17/6, text: "Get the TOA, protect the site, and start work."}
    - {do: suspend, rule: hrsa/17/6.6, text: Suspend the TOA when Train Control asks.}
    - {do: reinstate, rule: hrsa/17/6.6, text: Have it reinstated behind Train $train.}
    - {do: resume-work, rule: hrsa/17/6.4.1, text: "Protect the site again, and send the gang back in."}
  strict: [hrsa/17/6.6]

mistakes:
  - {name: starts-behind-the-train-without-it, habits: [starts-without-authority], rule: hrsa/17/3}
  - {name: signs-too-close, habits: [signs-too-close], rule: hrsa/17/6.4.1}
  - {name: suspends-with-the-signs-out, habits: [leaves-the-sign-up], rule: hrsa/17/6.6}
  - {name: asks-for-it-back-too-soon, habits: [reports-early], rule: hrsa/17/6.6}

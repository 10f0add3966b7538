slug: admit-a-train
title: Admit a train
summary: A train is coming to your worksite. Take it through, one step at a time.
topic: work-on-track
rulebook: hrsa
line: shr
role: protection-officer
step: 30
minutes: 7

brief:
  - heading: First make it safe
    rules: [hrsa/17/7.4.2, hrsa/6/4.1]
    text: >-
      Call the gang out, and watch: someone may not hear, or may leave a tool behind. When all is
      clear, check the track. Only then remove the STOP sign in front of the train.
    figures: [{drawing: "board?colour=red&shape=octagon&text=STOP", caption: STOP}]
  - heading: Then tell the driver three things
    rules: [hrsa/17/7.4.2]
    text: The speed, where any further STOP sign is, and the words that stand for the hand signal.
    example:
      - Travel at 15 km/h. There is a further STOP sign at KP 115.0. Clear to proceed with caution, over.
  - heading: Let it go, then close the gate
    rules: [hrsa/17/7.4.3, hrsa/17/7.3, hrsa/17/7.7]
    text: >-
      Remove the further sign as the train comes to it. Say when its rear is past your limit. Put both
      STOP signs back before anyone returns, and record the train.
    example: ["You are clear of the limits. Resume normal speed, over."]

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: ["621", "207", "844", "958"]
  order: {from: 2, to: 48}
  number: {from: 50, to: 90}
  speed: [10, 15, 20]
  spot:
    - {low: "114.45", from: "114.7", to: "114.75", high: "115.0", far: "113.2", past: "115.25"}
    - {low: "114.6", from: "114.85", to: "114.9", high: "115.15", far: "113.35", past: "115.4"}
  mishap: [none, worker-lags, tool-left]

scenario:
  seat: protection-officer GOOLWA
  task: >-
    You hold TWA $number, and your gang is at work. The track is fit for $speed km/h. Pass any train
    that comes, and get the gang back to work.
  clock: "10:40"
  minutes_allowed: 25
  first_number: $number
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: KP $spot.far
      facing: down
      speed: 40
      holds: {number: $order, at: GOOLWA, text: "Proceed from GOOLWA Main Line to MIDDLETON Main Line\nNote TWA Worksite located between KP $spot.low and KP $spot.high"}
  site:
    seat: protection-officer GOOLWA
    work: {what: pack sleepers, power_tools: true}
    worksites: [{from: $spot.from, to: $spot.to}]
    method: TWA
    limits: {from: $spot.low, to: $spot.high}
    begins: at-work
    speed: $speed
    mishap: $mishap
  objectives:
    - {do: admit, seat: driver $train, rule: hrsa/17/7.4.3, text: "Pass Train $train through, and tell it when it is clear."}
    - {do: record, seat: driver $train, rule: hrsa/17/7.7, text: Record the passage of Train $train.}
    - {do: resume-work, rule: hrsa/17/7.3, text: "Restore protection, and send the gang back in."}
  strict: [hrsa/17/7.4.3]

mistakes:
  - {name: leaves-a-worker-on-the-track, habits: [trusts-the-gang], rule: hrsa/17/7.4.2, given: {mishap: worker-lags}}
  - {name: leaves-a-tool-on-the-rail, habits: [trusts-the-gang], rule: hrsa/17/7.4.2, given: {mishap: tool-left}}
  - {name: does-not-check-the-track, habits: [skips-the-check], rule: hrsa/17/7.4.2}
  - {name: lifts-the-sign-first, habits: [lifts-the-sign-first], rule: hrsa/17/7.4.2}
  - {name: leaves-the-sign-up, habits: [leaves-the-sign-up], rule: hrsa/17/7.4.2}
  - {name: gives-no-speed, habits: [gives-no-speed], rule: hrsa/17/7.4.2}
  - {name: hides-the-further-sign, habits: [hides-further-signs], rule: hrsa/17/7.4.2}
  - {name: waves-it-through, habits: [waves-them-through], rule: hrsa/17/7.4.2}
  - {name: clears-it-early, habits: [clears-trains-early], rule: hrsa/17/7.4.3}
  - {name: never-restores-protection, habits: [never-restores], rule: hrsa/17/7.3}
  - {name: keeps-no-record, habits: [keeps-no-record], rule: hrsa/17/7.7}

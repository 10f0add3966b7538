slug: fire-patrol
title: Fire patrol behind a train
summary: Follow the smoke in a road-rail vehicle, never nearer than 800 m.
topic: work-on-track
rulebook: hrsa
line: prr
role: track-vehicle-operator
step: 10
minutes: 8

brief:
  - heading: Your own authority
    rules: [hrsa/18/3.3, hrsa/18/2.3]
    text: >-
      The train's order is not yours. You travel on a TOA, which names the train ahead and the limit
      that you must stop short of.
  - heading: 800 m behind
    rules: [hrsa/18/3.3]
    text: >-
      Outside yard limits, keep at least that far back. The train may slow or stop where you cannot
      see it, so watch its smoke, and always be able to stop in half the line that you can see.
  - heading: Level crossings, and reporting
    rules: [hrsa/18/3.4, hrsa/8/3.1.2, hrsa/18/3]
    text: >-
      Let the road clear behind the train. Sound long, short, long, and slow so that you could stop: here, to 10 MPH. At your
      limit, tell Train Control where you are.
    example: ["Train Control, Operator of RRV 12. We are stopped at MP 236.4, over."]

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W934, W22, NM25]
  order: {from: 2, to: 48}
  number: {from: 50, to: 90}
  ahead: ["235.9", "235.95", "236.05"]
  limit: ["236.3", "236.35", "236.4"]
  slow:
    - {from: "236.45", to: "236.5", speed: 5}
    - {from: "236.55", to: "236.62", speed: 5}
    - {case: late, from: "236.75", to: "236.8", speed: 5}

scenario:
  seat: driver RRV 12
  task: You are the Operator of RRV 12, on fire patrol behind Train $train as far as MP $limit.
  clock: "10:35"
  minutes_allowed: 20
  restrictions: [{from: $slow.from, to: $slow.to, speed: $slow.speed}]
  trains:
    - {number: RRV 12, unit: RRV 12, at: MP 235.6, facing: down}
    - number: $train
      unit: $unit
      cars: 4
      at: MP $ahead
      facing: down
      speed: 12
      holds: {number: $order, at: QUORN, text: Proceed from QUORN Yard Limit to SUMMIT Main Line}
  patrol: {number: $number, follows: $train, to: $limit}
  objectives:
    - {do: finish-patrol, rule: hrsa/18/3, text: "Stop just short of MP $limit, and report there."}

mistakes:
  - {name: follows-too-closely, habits: [follows-closely], rule: hrsa/18/3.3}
  - {name: rushes-the-crossing, habits: [rushes-crossings], rule: hrsa/18/3.4, given: {slow: late}}
  - {name: overruns-the-toa, habits: [overruns], rule: hrsa/18/2.3}

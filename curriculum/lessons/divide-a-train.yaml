slug: divide-a-train
title: Divide a train
summary: You have stalled on the grade. Leave half, safely, and take the rest on.
topic: emergencies
rulebook: hrsa
line: prr
role: driver
step: 520
minutes: 7

brief:
  - heading: Report, and agree a plan
    rules: [hrsa/13/3.1]
    text: Give your milepost and the trouble. Train Control says where to take the front portion.
    example: ["Train 1551 has stalled, and is stopped at MP 238.9, over."]
  - heading: Secure, uncouple, draw forward, protect
    rules: [hrsa/13/4.1]
    text: >-
      Open Crew. Have the handbrakes put on before you uncouple. What stays is an obstruction. Draw
      forward about 600 m, then put a STOP sign at least 500 m ahead of it, and behind it as well
      unless Train Control says otherwise.
    figures: [{drawing: "board?colour=red&shape=octagon&text=STOP", caption: STOP}]
  - heading: Never say “complete”
    rules: [hrsa/13/4.1.1, hrsa/12/9]
    text: >-
      On arrival, say that it is only the front portion. Your order is not fulfilled: it will be
      cancelled, and you will be given a Work Authority to go back.
    example: ["Only the front portion is here at SUMMIT. The train is not complete, over."]

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W934, W22, NM25]
  order: {from: 2, to: 48}
  spot: ["238.8", "238.95", "239.05"]
  plan:
    - {sides: [down], said: "Nothing can follow you, so protect towards SUMMIT only"}
    - {sides: [down, up], said: Protect both sides of what you leave}
  arrival: ["Only the front portion is here at SUMMIT. The train is not complete"]

scenario:
  seat: driver $train
  task: Train $train has come to a stand on the climb to SUMMIT. Get it out of the section.
  clock: "10:50"
  minutes_allowed: 30
  trains:
    - number: $train
      unit: $unit
      cars: 6
      at: MP $spot
      facing: down
      holds:
        number: $order
        at: QUORN
        text: Proceed from QUORN Yard Limit to SUMMIT Main Line
  incident:
    alarm: We have stalled. The engine could manage three of these cars, but not six.
    failure: {part: engine, can_take_half: true}
    protect: {of: portion, sides: $plan.sides, after: [divided]}
    calls:
      - name: report
        to: controller
        must: [disabled, here]
        after: [alarm]
        words: Train $train has stalled, and is stopped at HERE
        why: Tell Train Control exactly where you are, and what has happened.
        rule: hrsa/13/3.1
        answer: Received. Divide, and take the front portion to SUMMIT. $plan.said, out.
      - name: front-portion
        to: controller
        after: [arrived]
        must: [front-portion]
        words: $arrival
        why: Report that only the front portion has arrived.
        rule: hrsa/13/4.1.1
        answer: Received. The section stays occupied. I will have a Work Authority for you, out.
  objectives:
    - {do: see-to, fact: report, rule: hrsa/13/3.1, text: Report where you have stalled.}
    - {do: protect, rule: hrsa/13/4.1, text: "Divide the train, and protect what stays."}
    - {do: see-to, fact: front-portion, rule: hrsa/13/4.1.1, text: "Take the rest to SUMMIT, and report."}

mistakes:
  - {name: uncouples-unsecured, habits: [never-secures], rule: hrsa/13/4.1}
  - {name: protects-too-close, habits: [signs-too-close], rule: hrsa/13/4.1}
  - {name: reports-complete, habits: [assumes-complete], instead: {arrival: ""}, rule: hrsa/12/9}

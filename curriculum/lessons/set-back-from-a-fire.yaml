slug: set-back-from-a-fire
title: Set back from a fire
summary: Lives are at risk, so you may reverse without an authority. There are still rules.
topic: emergencies
rulebook: hrsa
line: prr
role: driver
step: 540
minutes: 5

brief:
  - heading: Do not wait for an order
    rules: [hrsa/14/8, hrsa/14/4.2]
    text: >-
      Stop. Open Crew, put the guard on the leading vehicle, and reverse. The window then shows what
      the guard sees.
    figures: [{drawing: fire, caption: Fire across the line}]
  - heading: Make sure that everyone knows
    rules: [hrsa/14/8.1, hrsa/14/4.3, hrsa/7/4.2]
    text: >-
      Make an emergency call, and make it again as you go. Whistle often. Go as slowly as you can
      afford to, and never over 20 km/h, which is 12 MPH.
    example: ["Emergency, emergency, emergency. Train 1551 is setting back from a fire near MP 241.9, over."]
  - heading: Only as far as you must
    rules: [hrsa/14/8.2]
    text: Stop once you are out of danger. Tell Train Control why you set back and where you are, and move no more without an authority.
    example: ["We have set back from the fire, and are stopped at MP 241.7, over."]

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W934, W22, NM25]
  order: {from: 2, to: 48}
  spot:
    - {start: "241.72", sees: "241.8", fire: "241.95", safe: 380}
    - {start: "243.9", sees: "244.0", fire: "244.15", safe: 420}
    - {start: "246.9", sees: "246.97", fire: "247.12", safe: 350}
  broadcast: ["Emergency, emergency, emergency. Train $train is setting back from a fire near HERE"]

scenario:
  seat: driver $train
  task: You are driving Train $train towards SALTIA, on a hot and windy day.
  clock: "14:30"
  minutes_allowed: 15
  obstructions: [{at: $spot.fire, what: a fire, looks: fire, seen_from: 245}]
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: MP $spot.start
      facing: down
      speed: 18
      holds:
        number: $order
        at: SUMMIT
        text: Proceed from SUMMIT Main Line to SALTIA Main Line
  incident:
    at: $spot.sees
    alarm: Fire, right across the line! The wind is bringing it straight at us.
    fire: $spot.safe
    calls:
      - name: broadcast
        to: controller
        after: [alarm]
        must: [emergency, fire]
        words: $broadcast
        why: Make an emergency call. Say the word three times, then what is happening.
        rule: hrsa/14/8.1
        answer: Received. I am calling the fire service. Keep broadcasting as you go, out.
      - name: again
        to: controller
        after: [broadcast, backing]
        must: [emergency]
        words: $broadcast
        why: Repeat the emergency call while you set back.
        rule: hrsa/14/8.1
      - name: report
        to: controller
        after: [clear-of-the-fire, stopped]
        must: [fire, here]
        words: We have set back from the fire, and are stopped at HERE
        why: Tell Train Control what has happened, and where you now are.
        rule: hrsa/14/8.2
        answer: Received. Stay where you are until I give you an authority, out.
  objectives:
    - {do: see-to, fact: clear-of-the-fire, rule: hrsa/14/8, text: Get the train out of danger.}
    - {do: see-to, fact: again, rule: hrsa/14/8.1, text: "Make an emergency call, and repeat it as you set back."}
    - {do: see-to, fact: report, rule: hrsa/14/8.2, text: Report where you have stopped.}

mistakes:
  - {name: waits-for-an-order, habits: [presses-on], rule: hrsa/14/8}
  - {name: sets-back-in-silence, habits: [never-whistles-a-warning], rule: hrsa/14/8.1}
  - {name: never-broadcasts, instead: {broadcast: ""}, rule: hrsa/14/8.1}
  - {name: keeps-going, habits: [overruns], rule: hrsa/14/8.1}

slug: an-overrun-from-the-desk
title: An overrun, from the desk
summary: A crew has run past its limit, and another train is in the same section.
topic: emergencies
rulebook: hrsa
line: shr
role: train-controller
step: 100
minutes: 4

brief:
  - heading: Stop whatever could meet it
    rules: [hrsa/15/3.4]
    text: >-
      Work out which train is in the same section. Tell both crews to stop at once, and to stay in
      contact. Do that before anything else.
    example: ["Stop your train at once, and stay on the radio, over."]
  - heading: Block the section
    rules: [hrsa/15/3.4]
    text: On the Plot tab, block it, so that no new authority is issued into it by mistake. Plot each report as usual.
  - heading: Then report it
    rules: [hrsa/15/3.4]
    text: >-
      Once the danger is over, tell the Operations Manager which train overran. Whether its crew may
      go on working is not yours to decide alone.
    example: ["Train 1551 has overrun its authority. May its crew continue on duty, over."]

vary:
  numbers: {shuffle: ["1551", "1562", "1573", "1584"], as: [over, near, away]}
  way:
    - {section: GOOLWA to MIDDLETON, from: GOOLWA, limit: "115.0", at: "115.3", facing: down, other: MIDDLETON, start: "119.4", towards: up, until: "115.2"}
    - {section: GOOLWA to MIDDLETON, from: MIDDLETON, limit: "118.0", at: "117.7", facing: up, other: GOOLWA, start: "113.6", towards: down, until: "117.8"}
  stopping: ["Stop your train at once, and stay on the radio"]

scenario:
  seat: controller
  task: You are Train Controller. Three trains are running. Deal with whatever comes up.
  clock: "13:02"
  minutes_allowed: 12
  trains:
    - {number: $numbers.over, unit: "621", cars: 3, at: KP $way.at, facing: $way.facing, holds: {number: "11", at: $way.from, text: Proceed from $way.from Main Line to KP $way.limit}}
    - {number: $numbers.near, unit: "844", cars: 2, at: KP $way.start, facing: $way.towards, speed: 40, holds: {number: "12", at: $way.other, text: Proceed from $way.other Main Line to KP $way.until}}
    - {number: $numbers.away, unit: RC 428, at: KP 120.8, facing: down, speed: 30, holds: {number: "13", at: MIDDLETON, text: Proceed from MIDDLETON Main Line to VICTOR HARBOUR Yard Limit}}
  script:
    - {from: driver $numbers.over, to: controller, say: "We have overrun our limit of authority, and are stopped at KP $way.at"}
  incident:
    block: $way.section
    people: [operations-manager]
    calls:
      - name: hold
        to: driver $numbers.over
        after: [told]
        must: [stop, in-touch]
        words: Stay where you are, and stay on the radio
        why: Tell the crew that has overrun to stay put, and in contact.
        rule: hrsa/15/3.4
        answer: Received. We will stay here, and by the radio, out.
      - name: warn
        to: driver $numbers.near
        after: [told]
        must: [stop, in-touch]
        words: $stopping
        why: Stop the other train in that section, and have its crew stay in contact.
        rule: hrsa/15/3.4
        within: 150
        answer: Received. We are stopping, and will stay by the radio, out.
      - name: report
        to: operations-manager
        after: [hold, warn, blocked]
        must: [overran, $numbers.over, about-the-crew]
        words: Train $numbers.over has overrun its authority. May its crew continue on duty
        why: Report the overrun to the Operations Manager, and ask about the crew.
        rule: hrsa/15/3.4
        too_soon: You reported the overrun before both trains were stopped and the section was blocked.
        answer: Received. I will speak to the Rail Safety Manager about the crew. Hold both trains, out.
  objectives:
    - {do: see-to, fact: warn, rule: hrsa/15/3.4, text: Stop the train that could meet it.}
    - {do: see-to, fact: hold, rule: hrsa/15/3.4, text: Hold the train that has overrun.}
    - {do: see-to, fact: blocked, rule: hrsa/15/3.4, text: Block the section.}
    - {do: see-to, fact: report, rule: hrsa/15/3.4, text: Report the overrun.}

mistakes:
  - {name: warns-nobody, instead: {stopping: ""}, rule: hrsa/15/3.4}
  - {name: never-blocks, habits: [never-blocks], rule: hrsa/15/3.4}
  - {name: rings-the-manager-first, habits: [calls-too-soon], rule: hrsa/15/3.4}

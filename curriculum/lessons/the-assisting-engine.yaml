slug: the-assisting-engine
title: The assisting engine
summary: Go to a disabled train, couple to it, and bring it in.
topic: emergencies
rulebook: hrsa
line: shr
role: driver
step: 510
minutes: 9

brief:
  - heading: Stop a kilometre short
    rules: [hrsa/13/5.2.2]
    text: >-
      Your Work Authority says where the train is. Run at normal speed, and stop 1000 m before that
      post: no sign marks the place, so watch the strip map. Go on at Restricted Speed, which is at
      most 25 km/h here.
  - heading: Their protection, then their crew
    rules: [hrsa/13/5.2.2]
    text: Stop short of the STOP sign. Open Crew to remove it, then call their driver before you go up.
    example: ["We have removed your protection, and will come up to couple, over."]
  - heading: Couple, test, and haul
    rules: [hrsa/13/5.3, hrsa/11/8.1]
    text: >-
      Couple at walking pace or less. On the railway you would now show their crew your authority,
      which is not simulated. Test the brakes. When you arrive, report and fulfil your order as usual.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: ["621", "207", "844", "958"]
  order: {from: 2, to: 48}
  other: ["1572", "1584"]
  way:
    - {home: MIDDLETON, facing: up, start: "119.35", at: "117.9"}
    - {home: MIDDLETON, facing: up, start: "119.15", at: "117.6"}
    - {home: GOOLWA, facing: down, start: "113.8", at: "115.3"}
  liaising: ["We have removed your protection, and will come up to couple"]

scenario:
  seat: driver $train
  task: You are taking light engine $train to Train $other, which is disabled at KP $way.at.
  clock: "13:40"
  minutes_allowed: 35
  trains:
    - number: $train
      unit: $unit
      cars: 0
      at: KP $way.start
      facing: $way.facing
      speed: 40
      holds:
        number: $order
        at: $way.home
        text: |-
          Proceed from $way.home Main Line to KP $way.at where Train $other is disabled and protected
          Liaise with the crew of Train $other and haul Train $other to $way.home Main Line
  incident:
    stranded: {number: $other, at: $way.at, cars: 4}
    calls:
      - name: liaise
        to: driver $other
        after: [lifted]
        allowed_after: [halted]
        must: [coming-up]
        words: $liaising
        why: Agree with their driver that you will come up to the train.
        rule: hrsa/13/5.2.2
        answer: Received. We are expecting you. Come up slowly, out.
  objectives:
    - {do: see-to, fact: coupled, rule: hrsa/13/5.3, text: Couple to the disabled train.}
    - {do: report-at-limit, rule: hrsa/13/5.3, text: "Haul it to $way.home, and report."}
    - {do: fulfil-order, rule: hrsa/11/8.1, text: Fulfil your authority.}

mistakes:
  - {name: runs-straight-in, habits: [passes-without-stopping], rule: hrsa/13/5.2.2}
  - {name: forgets-restricted-speed, habits: [forgets-restricted-speed], rule: hrsa/13/5.2.2}
  - {name: runs-over-the-sign, habits: [ignores-stop-signs], rule: hrsa/13/5.2.2}
  - {name: never-calls-their-crew, instead: {liaising: ""}, rule: hrsa/13/5.2.2}
  - {name: skips-the-brake-test, habits: [skips-the-brake-test], rule: hrsa/13/5.3}

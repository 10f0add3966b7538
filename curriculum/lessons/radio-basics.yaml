slug: radio-basics
title: Radio basics
summary: Answer a call, ask for what you missed, keep quiet for an emergency, and call one yourself.
topic: authorities
rulebook: hrsa
line: shr
role: driver
step: 10
minutes: 5

brief:
  - heading: Their name, then yours
    rules: [hrsa/7/3.2, hrsa/7/3.3, hrsa/7/3.4, hrsa/7/2.1]
    text: >-
      Open or answer a call by naming the other person and then yourself. End with "over" if you
      want a reply, or "out" if you have finished: never both. Say numbers one digit at a time;
      typed numerals count as that.
    example:
      - "Train Control, Driver of Train 1551 receives you, over."
      - "Received. Driver of Train 1551, out."
  - heading: Never guess
    rules: [hrsa/7/3.5]
    text: If any part of a message is lost, ask for it again before you do anything else.
    example: ["Say again, over."]
  - heading: Emergencies come first
    rules: [hrsa/7/4.1, hrsa/7/4.2, hrsa/7/4.3]
    text: >-
      When someone else calls an emergency, keep off the air until it has been dealt with. To call
      one yourself, say the word three times and briefly what has happened. When you are answered,
      say where you are, who you are, and what help you need.
    example:
      - "Emergency, emergency, emergency. A passenger has collapsed, over."
      - "Driver of Train 1551, at GOOLWA. We need an ambulance, over."

vary:
  pair: [{mine: "1551", other: "1556"}, {mine: "1557", other: "1552"}, {mine: "1563", other: "1568"}]
  unit: ["621", "207", "224", "507", "844", "958"]
  place: [GOOLWA, MIDDLETON, FINNISS, STRATHALBYN]
  minute: {from: 25, to: 58}
  trouble:
    - {what: A passenger has collapsed, help: an ambulance, word: ambulance}
    - {what: The last carriage is alight, help: the fire brigade, word: fire brigade}
    - {what: Someone is throwing rocks at the train, help: the police, word: police}

scenario:
  seat: driver $pair.mine
  task: >-
    You are the driver of Train $pair.mine, Loco $unit, standing at $place. You will not be
    moving. Work the radio.
  clock: "11:02"
  minutes_allowed: 25
  trains:
    - {number: $pair.mine, unit: $unit, cars: 4, at: $place Main Line, facing: down}
    - {number: $pair.other, unit: RC 428, at: MT BARKER Main Line, facing: down}
  script:
    - from: controller
      to: driver $pair.mine
      say: Which loco leads your train today
      reply: We are led by Loco $unit
      expects: [$unit]
    - from: controller
      to: driver $pair.mine
      say: Your train is now to depart at 11$minute Hrs. Confirm that time
      garbled: true
      reply: We are to depart at 11$minute Hrs
      expects: [11$minute]
    - from: guard $pair.other
      to: driver $pair.other
      say: A shunter has fallen from the platform. We need an ambulance.
      when: {minute: 2}
      emergency: true
      reply: We need an ambulance
      expects: [ambulance]
    - from: guard $pair.mine
      to: driver $pair.mine
      say: Please tell Train Control that all our passengers are aboard.
      during_emergency: true
      reply: All our passengers are aboard
      expects: [passengers]
    - from: guard $pair.mine
      to: driver $pair.mine
      say: $trouble.what. We need $trouble.help.
      when: {minute: 4}
      emergency: true
      reply: We need $trouble.help
      expects: [$trouble.word]
  objectives:
    - {do: reply, step: 1, rule: hrsa/7/3.3, text: Answer Train Control's question.}
    - {do: reply, step: 2, rule: hrsa/7/3.5, text: Confirm your departure time.}
    - {do: reply, step: 4, rule: hrsa/7/3.2, text: Pass on your guard's message.}
    - {do: reply, step: 5, rule: hrsa/7/4.3, text: Call for the help that you need.}
  strict: [hrsa/7/2.1, hrsa/7/3.2, hrsa/7/3.3, hrsa/7/3.4, hrsa/7/3.5]

mistakes:
  - {name: says-over-and-out, habits: [says-over-and-out], rule: hrsa/7/3.4}
  - {name: answers-without-a-name, habits: [gives-no-names], rule: hrsa/7/3.3}
  - {name: guesses-the-lost-part, habits: [guesses], rule: hrsa/7/3.5}
  - {name: talks-over-an-emergency, habits: [talks-over-emergencies], rule: hrsa/7/4.1}
  - {name: understates-an-emergency, habits: [understates-emergencies], rule: hrsa/7/4.2}

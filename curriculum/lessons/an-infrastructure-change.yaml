slug: an-infrastructure-change
title: An Infrastructure Change Advice
summary: Something has been taken out of use. See that the crews know.
topic: emergencies
rulebook: hrsa
line: prr
role: train-controller
step: 120
minutes: 5

brief:
  - heading: Check that you have it right
    rules: [hrsa/21/3.3]
    text: Repeat to the maintainer the number of the advice, what has changed, and where.
    example: ["ICA 31. The Goods Siding at SUMMIT is out of use, over."]
  - heading: Record it
    rules: [hrsa/21/3.3]
    text: >-
      Type it in the message box, and choose Write it in the log. It stays there until a Network
      Notice is published, which a change of more than seven days needs.
  - heading: Tell the crews, and hear it back
    rules: [hrsa/21/4]
    text: >-
      Tell each crew that will reach the place, and ask them to repeat it. If they have it wrong,
      put them right.
    example: ["The Goods Siding at SUMMIT is out of use. Repeat that back, over."]

vary:
  numbers: {shuffle: ["1551", "1553", "1557", "1561"], as: [first, second]}
  number: {from: 12, to: 60}
  change:
    - {what: Goods Siding, place: SUMMIT, wrong: SALTIA, train: $numbers.first}
    - {what: Goods Loop, place: WOOLSHED FLAT, wrong: SUMMIT, train: $numbers.first}
    - {what: Crossing Loop, place: STIRLING NORTH, wrong: PT AUGUSTA, train: $numbers.second}
  detail: [The $change.what at $change.place is out of use]
  logging: [ICA $number. $detail]
  correcting: ["Negative. It is at $change.place"]
  heard:
    - {case: rightly, place: $change.place, ending: out, last: tell, calls: []}
    - case: wrongly
      place: $change.wrong
      ending: over
      last: correct
      calls:
        - {name: correct, to: driver $change.train, after: [tell], must: [correction, $change.place], words: $correcting, why: They have the place wrong. Put them right., rule: hrsa/21/4, answer: "Received. At $change.place, out."}

scenario:
  seat: controller
  task: You are Train Controller. Two trains are running. Deal with whatever comes up.
  clock: "09:40"
  minutes_allowed: 10
  trains:
    - {number: $numbers.first, unit: W933, cars: 4, at: MP 236.3, facing: down, speed: 15, holds: {number: "7", at: QUORN, text: Proceed from QUORN Yard Limit to WOOLSHED FLAT Main Line}}
    - {number: $numbers.second, unit: W22, cars: 2, at: MP 251.2, facing: down, speed: 15, holds: {number: "8", at: SALTIA, text: Proceed from SALTIA Main Line to PT AUGUSTA Main Line}}
  script:
    - {from: maintainer, to: controller, say: "This is ICA $number. $detail for three days, and its points are clamped"}
  incident:
    people: [maintainer]
    calls:
      - name: verify
        to: maintainer
        after: [told]
        must: [$number, $change.what, $change.place, out-of-use]
        words: ICA $number. $detail
        why: Repeat the number, what has changed and where, so that the maintainer can check you.
        rule: hrsa/21/3.3
        answer: Received. That is right, out.
      - name: record
        to: log
        after: [told]
        must: [$change.what, $change.place, out-of-use]
        words: $logging
        why: Type the change in the message box, and write it in the log.
        rule: hrsa/21/3.3
      - name: tell
        to: driver $change.train
        after: [told]
        must: [$change.what, $change.place, out-of-use, repeat|read|confirm|say|understand|understood|acknowledge]
        words: $detail. Repeat that back
        why: Tell the crew that will reach $change.place, and ask them to repeat it.
        rule: hrsa/21/4
        answer: Received. The $change.what at $heard.place is out of use, $heard.ending.
      - $heard.calls
  objectives:
    - {do: see-to, fact: verify, rule: hrsa/21/3.3, text: Check the details with the maintainer.}
    - {do: see-to, fact: record, rule: hrsa/21/3.3, text: Record the change in the log.}
    - {do: see-to, fact: $heard.last, rule: hrsa/21/4, text: See that the crew it affects understand it.}

mistakes:
  - {name: keeps-no-record, instead: {logging: ""}, rule: hrsa/21/3.3}
  - {name: lets-a-wrong-place-stand, instead: {correcting: ""}, rule: hrsa/21/4, given: {heard: wrongly}}

slug: follow-another-train
title: Follow another train
summary: Three colours keep you behind a slower train. Yellow is your only warning.
topic: fixed-signals
rulebook: "6005"
line: timber
role: brookfield-signals
step: 10
minutes: 7

brief:
  - heading: Green, yellow, red
    rules: [6005/9, 6005/3.1]
    text: >-
      Green and yellow both let you run at Normal Speed, which is 80 km/h here. After a yellow, be
      ready to stop at the next signal. From 80 km/h that takes about 450 m, and you see a signal at
      350 m. Red is absolute, even at an automatic signal.
    figures:
      - {drawing: "colour-light?lit=green&plate=square&text=D12", caption: CLEAR}
      - {drawing: "colour-light?lit=yellow&plate=square&text=D12", caption: CAUTION}
      - {drawing: "colour-light?lit=red&plate=square&text=D12", caption: STOP}
  - heading: Read the plate
    rules: [6005/4.2, 6005/4.3.1, 6005/4.3.2, 6005/10]
    text: >-
      A plate on the mast means that the Network Controller works the signal. A square one to the
      side means that trains alone do: it stays red until the train ahead is past the next signal
      and its overlap. A triangle warns that a controlled location is near.
    figures:
      - {drawing: "colour-light?lit=red&plate=centre&text=K1", caption: Controlled}
      - {drawing: "colour-light?lit=yellow&plate=triangle&text=D16", caption: Approach}
  - heading: Two that do not stop you
    rules: [6005/11, 6005/7]
    text: >-
      A repeater gives early news of a signal that is seen late. A signal with a white cross is out
      of service.
    figures:
      - {drawing: "colour-light?lit=red&board=REPEATER&text=D13R", caption: Repeater}
      - {drawing: "colour-light?state=crossed", caption: Out of service}

vary:
  numbers: {shuffle: ["1551", "1553", "1557", "1561"], as: [ours, other]}
  ahead: [{at: "12.5", speed: 50}, {at: "12.4", speed: 55}, {at: "12.6", speed: 45}]
  start: ["10.6", "10.7", "10.8"]

scenario:
  seat: driver $numbers.ours
  task: Drive Train $numbers.ours behind a slow goods train, and stop at K1, the home signal at KARRI.
  clock: "09:10"
  minutes_allowed: 14
  trains:
    - {number: $numbers.ours, unit: DL 40, cars: 3, at: KP $start, facing: down, speed: 78}
    - {number: $numbers.other, unit: DL 52, cars: 10, at: KP $ahead.at, facing: down, speed: $ahead.speed}
  working:
    top_speeds: [{train: $numbers.other, speed: $ahead.speed}]
    already: [{do: set, signal: K1, track: Crossing Loop}]
  objectives:
    - {do: see-to, fact: standing-at K1, rule: 6005/9, text: "Follow it to KARRI, and stop at K1."}

mistakes:
  - {name: runs-on-after-a-yellow, habits: [ignores-warnings], rule: 6005/3.1}
  - {name: passes-a-red-automatic, habits: [ignores-signals, ignores-warnings], rule: 6005/3.1}
  - {name: waits-at-a-crossed-signal, habits: [obeys-old-signals], rule: 6005/9}

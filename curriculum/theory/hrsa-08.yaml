rulebook: hrsa
section: "8"
title: Hand and audible signals
clauses:
  "2.1": Giving hand signals
  "2.2": Responding to hand signals
  "2.3": Flags, hands and lights
  "2.3.1": Uses of the running signals
  "2.3.2": Uses of the shunting signals
  "2.3.3": Words in place of signals
  "2.4.1": Stop, or apply brakes
  "2.4.2": All right
  "2.4.3": The guard's starting signal
  "2.4.4": The guard's joining signal
  "2.4.5": The admission signal
  "2.4.6": Admission by Guard in Charge
  "2.4.7": Release brakes
  "2.5.1": Stop, when shunting
  "2.5.2": Proceed away
  "2.5.3": Proceed away slowly
  "2.5.4": Proceed towards
  "2.5.5": Proceed towards slowly
  "2.5.6": Ease up
  "3": What audible signals are for
  "3.1.1": Using the whistle
  "3.1.2": Whistle codes
  "3.2": When the whistle fails
  "3.3": Railcar buzzer and bell codes
  "3.4": Detonators and their storage
  "3.4.1": What detonators may protect
  "3.4.2": Responding to detonators
  "3.4.3": Detonators on ARTC lines
questions:
  - slug: handsignaller-leaving-the-post
    rule: hrsa/8/2.1
    ask: You are the handsignaller protecting a worksite. When may you leave your position?
    roles: [protection-officer, track-worker, track-vehicle-operator]
    right:
      - When another handsignaller has replaced you
      - When you are no longer required there
    wrong:
      - When no train is due for an hour or more
      - When you have left a red flag in your place
      - When the gang is short of a pair of hands
    why: >-
      Stay until you are replaced or no longer needed. The gang is working in the belief that you
      are there.

  - slug: hand-signal-not-understood
    rule: hrsa/8/2.2
    ask: You are driving a shunt, and are moving. Your shunter does this, and you cannot tell what is meant. What do you do?
    roles: &shunting [driver, guard, shunter]
    figure: "person?motion=circle"
    right: ["Stop, and ask what is meant"]
    wrong:
      - Slow down, and watch for another
      - Keep to the last clear signal
      - Whistle, and keep moving
    why: If you do not understand a hand signal, stop or stay stopped until it is explained. Never guess.
    must_pass: true

  - slug: hand-signals-in-fog
    rule: hrsa/8/2.3
    ask: It is mid-morning, but there is thick fog. What do you give hand signals with?
    right:
      - A light
    wrong:
      - A flag
      - Your bare arms
      - A flag in each hand
    why: Hands and flags are for daylight. In low visibility, as in the dark, use lights.

  - slug: spoken-red-light
    rule: hrsa/8/2.3.3
    ask: During a shunt by radio, the shunter says "Red Light". What does that mean?
    roles: *shunting
    right: [Stop the movement now]
    wrong:
      - Be ready for a signal at STOP
      - The tail lamp is alight
      - Slow down to couple
    why: '"Red Light" and "Stop" are the two spoken forms of the STOP hand signal.'

  - slug: stopping-a-train-with-no-flag
    rule: hrsa/8/2.4.1
    ask: It is daylight, you have no flag, and you must stop an approaching train. Which signal do you give?
    pictures: true
    right: ["person?motion=both-up"]
    wrong: ["person?motion=out", "person?motion=arc", "person?motion=across"]
    why: >-
      Raise both arms above your head. One arm held out means ALL RIGHT, and would tell the driver
      to keep coming.
    must_pass: true

  - slug: white-light-waved-wildly
    rule: hrsa/8/2.4.1
    ask: At night, someone beside the line ahead of a train does this. What does it tell the driver?
    figure: "person?holding=white-lamp&motion=wild&night=1"
    right: [Stop]
    wrong: [All right, Come towards me, Release the brakes]
    why: >-
      Any light that is waved erratically means STOP, whatever its colour. Someone who has found
      danger may have only a torch.
    must_pass: true

  - slug: all-right-is-not-right-of-way
    rule: hrsa/8/2.4.2
    ask: Your passenger train is at the platform, with its order in effect. A worker on the ground gives you this. Is it your signal to depart?
    roles: [driver, guard, station-master]
    figure: "person?motion=out"
    right: ["No: it is ALL RIGHT, so wait for the guard's signal"]
    wrong:
      - "Yes: it is ALL RIGHT, which serves as the starting signal"
      - "Yes: it is the right of way, so whistle and go"
      - "No: it is STOP, so keep the brakes applied"
    why: >-
      One arm held out means ALL RIGHT, which is not the guard's starting signal. That is a green
      flag or light, held steady at or above the shoulder.

  - slug: guard-gives-right-of-way
    rule: hrsa/8/2.4.3
    ask: Your train is standing at a station, with its order in effect. Your own guard gives this from the platform. What does it mean?
    roles: [driver, guard, station-master]
    figure: "person?dress=uniform&view=platform&holding=green-flag&motion=high"
    right:
      - The train may depart
    wrong:
      - The guard is now aboard
      - Release the brakes, but wait
      - You may pass a signal at STOP
    why: >-
      From your guard at a station, a green flag held steady at or above the shoulder is the starting
      signal, or right of way. The driver answers with one short whistle.

  - slug: green-flag-from-the-van-after-starting
    rule: hrsa/8/2.4.4
    ask: Your train has just moved off from a station, and Guard in Charge Working is not in effect. You look back, and your guard is giving this from the van. What does it mean?
    roles: [driver, guard, station-master]
    figure: "person?dress=uniform&view=van&holding=green-flag&motion=out"
    right: [The guard is aboard and all is well]
    wrong:
      - You may pass the next signal at STOP
      - The guard wants you to go slowly
      - The brakes are to be released
    why: >-
      Just after starting, a green flag held straight out from the train is the joining signal, or
      second right of way. The driver answers with one short whistle.

  - slug: green-flag-at-the-facing-points
    rule: hrsa/8/2.4.5
    ask: You are waiting at the yard limit of a station that has no fixed signals. The station master gives this from the first facing points. What does it mean?
    roles: [driver, guard, station-master, track-vehicle-operator, train-controller]
    figure: "person?dress=uniform&holding=green-flag&motion=high"
    right: [You may enter the station]
    wrong:
      - You may go on into the next section
      - You must wait while the points are set
      - You must set back slowly
    why: >-
      From near the first facing points, a green flag held high is the admission signal. It lets you
      into the station, and does not extend your authority beyond it.

  - slug: brake-test-arm-in-an-arc
    rule: hrsa/8/2.4.7
    ask: Your train is standing for a brake test. The worker who is doing the test gives you this. What do you do?
    roles: *shunting
    figure: "person?motion=arc"
    right: [Release the brakes]
    wrong: [Apply the brakes, Move towards them, Move away from them]
    why: >-
      One arm held up and waved in an arc from the elbow means RELEASE BRAKES. It is part of the
      test, and is no authority to move.

  - slug: send-away-slowly-at-night
    rule: hrsa/8/2.5.3
    ask: You are shunting at night, and want the engine to move slowly away from you. Which signal do you give?
    roles: *shunting
    pictures: true
    right: ["person?holding=green-lamp&motion=vertical&night=1"]
    wrong:
      - person?holding=white-lamp&motion=vertical&night=1
      - person?holding=green-lamp&motion=across&night=1
      - person?holding=white-lamp&motion=across&night=1
    why: >-
      Up and down sends the movement away, and across the body calls it towards you. Green in place
      of white makes either one "slowly".

  - slug: raised-arm-and-waving-across
    rule: hrsa/8/2.5.5
    ask: Your shunter gives this. What is the driver to do?
    roles: *shunting
    figure: "person?motion=raised-across"
    right: [Move slowly towards them]
    wrong:
      - Move slowly away from them
      - Come towards them briskly
      - Stop and wait for the shunter
    why: >-
      An arm waved across the body calls the movement towards the shunter. The other arm, held up,
      adds "slowly".

  - slug: signal-to-ease-up
    rule: hrsa/8/2.5.6
    ask: By day, the engine has stopped just short of a carriage. Which signal tells the driver to ease up and couple?
    roles: *shunting
    pictures: true
    right: ["person?motion=arch"]
    wrong: ["person?motion=across", "person?motion=arc", "person?motion=raised-vertical"]
    why: >-
      For EASE UP, spread both arms and bring them together above your head, over and over. It calls
      the movement very slowly towards you.

  - slug: whistle-for-a-level-crossing
    rule: hrsa/8/3.1.2
    ask: You reach the whistle sign for a level crossing. What do you sound?
    roles: &crews [driver, guard, track-vehicle-operator]
    right: ["Long, short, long"]
    wrong: ["Short, long, short", "Long, long, short", "One long blast"]
    why: The code for a level crossing is long, short, long. At any other whistle sign it is one long.

  - slug: running-with-a-failed-whistle
    rule: hrsa/8/3.2
    ask: Your whistle fails on a clear day. It cannot be repaired, and no other unit can lead. How do you go on?
    roles: [driver, guard]
    right:
      - With the headlight on high beam
      - At Restricted Speed nearing each level crossing
      - Flashing the headlight where you need to be noticed
    wrong:
      - At no more than walking pace all the way
      - At normal speed over crossings that have lights
    why: >-
      In good visibility you may run at normal speed on high beam, flashing the headlight to attract
      attention. Slow to Restricted Speed for every level crossing, and wherever people are or may
      be about the track.

  - slug: railcar-three-short-buzzes
    rule: hrsa/8/3.3
    ask: You are shunting a railcar by its buzzer. How many short buzzes tell the driver to move backward?
    roles: *shunting
    number: {value: 3, unit: short buzzes}
    why: On the buzzer, two short is forward, three short is backward, and one long is stop.

  - slug: one-or-two-detonators
    rule: hrsa/8/3.4.2
    ask: Your train explodes two detonators. What do the rules require straight away?
    roles: *crews
    right:
      - One long whistle
      - Slowing to Restricted Speed
      - Looking out for an obstruction
    wrong:
      - Three short whistles
      - Holding your speed until a STOP sign
    why: >-
      For one or two detonators, give one long whistle and slow at once to Restricted Speed,
      expecting to find the line obstructed.

  - slug: how-far-after-one-detonator
    rule: hrsa/8/3.4.2
    ask: You explode one detonator and go on at Restricted Speed, but find nothing. After how many metres must you stop and ask the Train Controller for instructions?
    roles: *crews
    number: {value: 1000, unit: metres}
    why: >-
      If there is no obstruction within 1000 metres, stop and seek instructions. Finding nothing is
      no permission to resume normal speed.

  - slug: three-detonators-in-a-row
    rule: hrsa/8/3.4.2
    ask: Your train explodes three detonators, one after another. What do you do?
    roles: *crews
    right: ["Stop at once with one long whistle, then call Train Control"]
    wrong:
      - Give one long whistle, and go on at Restricted Speed
      - Stop at once with one long whistle, then creep on to look
      - Give one long whistle, and stop if nothing is seen in 1000 metres
    why: >-
      More than two detonators means stop immediately, sounding one long whistle as you brake. Once
      stopped, get instructions from the Train Controller.
    must_pass: true

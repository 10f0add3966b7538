families:
  - slug: running
    title: Hand signals for train running and track work
    entries:
      - slug: stop-apply-brakes
        name: STOP, apply brakes
        rule: hrsa/8/2.4.1
        signal: stop
        means: >-
          Stop, or apply the brakes. A red flag or light means this whether steady or waved, and so
          does any light waved erratically. Spoken: "Red Light" or "Stop".
        act: Apply the brakes and stop
        occasions: ["You need an approaching train to stop."]
        figures:
          - person?motion=both-up
          - person?holding=red-flag&motion=high
          - person?holding=red-flag&motion=arc
          - person?holding=red-lamp&motion=high&night=1
          - person?holding=red-lamp&motion=across&night=1
          - person?holding=white-lamp&motion=wild&night=1
      - slug: all-right
        name: ALL RIGHT, clear to proceed
        rule: hrsa/8/2.4.2
        signal: all-right
        context: A track worker ahead gives this.
        means: >-
          All is well, and you may go on normally. It is not the guard's starting signal. Spoken:
          "Clear to proceed".
        act: Acknowledge, and carry on as normal
        near: [guards-joining]
        occasions: ["Your gang is clear of the track. Let the driver know that all is well."]
        figures: ["person?motion=out", "person?holding=white-lamp&motion=low&night=1"]
      - slug: proceed-with-caution
        name: PROCEED WITH CAUTION
        rule: hrsa/8/2.3.3
        spoken: Clear to proceed with caution.
        context: You are stopped at a worksite. The protection officer has removed the STOP sign, and says this.
        means: The rulebook gives this signal words, but no gesture. It is used to admit a train to a worksite (17/7.4.2).
        act: Acknowledge, and go on with caution
        near: [guards-admission, admission]
      - slug: guards-starting
        name: Guard's starting signal (right of way)
        rule: hrsa/8/2.4.3
        signal: starting
        context: You are standing at a station with your order in effect. Your own guard gives this.
        means: >-
          The train may depart from the station. Answer with one short whistle. Spoken: "Right of
          Way, Clear to Depart".
        act: Whistle, and depart from the station
        occasions: ["You are the guard. Your train is ready and authorised to depart."]
        figures:
          - person?dress=uniform&view=platform&holding=green-flag&motion=high
          - person?dress=uniform&view=platform&holding=green-lamp&motion=high&night=1
      - slug: guards-joining
        name: Guard's joining signal (second right of way)
        rule: hrsa/8/2.4.4
        signal: joining
        context: You have just moved off from a station. Your own guard gives this.
        means: >-
          The guard is aboard and the train is running safely. Answer with one short whistle.
          Spoken: "On Board, Second Right of Way".
        act: Whistle, knowing that the guard is aboard
        near: [guards-starting]
        occasions: ["You are the guard. You are aboard, and the train has moved off safely."]
        figures:
          - person?dress=uniform&view=van&holding=green-flag&motion=out
          - person?dress=uniform&view=van&holding=green-lamp&motion=out&night=1
      - slug: admission
        name: Admission
        rule: hrsa/8/2.4.5
        signal: admission
        context: You are stopped at the yard limit. The station master gives this from the first facing points.
        means: >-
          You may enter a station that has no fixed signals, or pass a fixed signal at STOP. It is
          given from near the first facing points, or from the signal. Spoken: "Clear to enter yard"
          or "Clear to pass Signal".
        act: Acknowledge, and enter the yard
        near: [guards-admission, all-right]
        occasions: ["You are the station master, at the first facing points. Let the waiting train in."]
        figures:
          - person?dress=uniform&holding=green-flag&motion=high
          - person?dress=uniform&holding=green-lamp&motion=high&night=1
      - slug: guards-admission
        name: Admission by the Guard in Charge (Pichi Richi only)
        rule: hrsa/8/2.4.6
        signal: guards-admission
        context: Guard in Charge Working is in effect, and you are stopped at a home signal. Your guard gives this.
        means: >-
          You may pass the signal at STOP and enter the station, at Restricted Speed. It is shown
          from the brakevan, on the driver's side.
        act: Pass the signal at Restricted Speed
        occasions: ["You are Guard in Charge, in the van. Let your driver past a home signal at STOP."]
        figures:
          - person?dress=uniform&view=van&holding=green-flag&motion=out
          - person?dress=uniform&view=van&holding=green-lamp&motion=out&night=1
      - slug: release-brakes
        name: Release brakes
        rule: hrsa/8/2.4.7
        signal: release-brakes
        context: You are standing, in the middle of a brake test.
        means: 'Release the brakes, as part of a brake test. It is no authority to move. Spoken: "Release Brakes".'
        act: Release the brakes, but do not move
        occasions: ["In a brake test, you have seen the brakes apply. Now have them let off."]
        figures: ["person?motion=arc", "person?holding=white-lamp&motion=arc&night=1"]

  - slug: shunting
    title: Hand signals for shunting
    entries:
      - slug: shunting-stop
        name: STOP
        rule: hrsa/8/2.5.1
        signal: stop
        context: Your shunter gives this.
        means: Stop the movement. A light of any colour, waved erratically, means the same.
        act: Stop, and wait for the next signal
        near: [unclear]
        occasions: ["You are the shunter. Stop the movement."]
        figures:
          - person?motion=both-up
          - person?holding=red-lamp&motion=high&night=1
          - person?holding=red-lamp&motion=vertical&night=1
          - person?holding=green-lamp&motion=wild&night=1
      - slug: proceed-away
        name: Proceed away
        rule: hrsa/8/2.5.2
        signal: away
        context: Your shunter gives this.
        means: 'Move away from the person who is signalling. Spoken: "Clear to proceed away from me".'
        act: Move away from them, at shunting speed
        occasions: ["You are the shunter. Send the engine away from you."]
        figures: ["person?motion=vertical", "person?holding=white-lamp&motion=vertical&night=1"]
      - slug: proceed-away-slowly
        name: Proceed away slowly
        rule: hrsa/8/2.5.3
        signal: away-slowly
        context: Your shunter gives this.
        means: 'Move slowly away from the person who is signalling. Spoken: "Proceed away from me slowly".'
        act: Move away from them, slowly
        occasions: ["You are the shunter. Send the engine slowly away from you."]
        figures: ["person?motion=raised-vertical", "person?holding=green-lamp&motion=vertical&night=1"]
      - slug: proceed-towards
        name: Proceed towards
        rule: hrsa/8/2.5.4
        signal: towards
        context: Your shunter gives this.
        means: 'Move towards the person who is signalling. Spoken: "Clear to proceed towards me".'
        act: Move towards them, at shunting speed
        occasions: ["You are the shunter. Call the engine towards you."]
        figures: ["person?motion=across", "person?holding=white-lamp&motion=across&night=1"]
      - slug: proceed-towards-slowly
        name: Proceed towards slowly
        rule: hrsa/8/2.5.5
        signal: towards-slowly
        context: Your shunter gives this.
        means: 'Move slowly towards the person who is signalling. Spoken: "Proceed towards me slowly".'
        act: Move towards them, slowly
        occasions: ["You are the shunter. Call the engine slowly towards you. It is not yet time to couple."]
        figures: ["person?motion=raised-across", "person?holding=green-lamp&motion=across&night=1"]
      - slug: ease-up
        name: Ease up
        rule: hrsa/8/2.5.6
        signal: ease-up
        context: Your shunter gives this.
        means: 'Creep towards the person who is signalling, to couple or uncouple. Spoken: "Ease up to couple".'
        act: Creep towards them, to couple or uncouple
        occasions: ["You are the shunter. The engine has stopped just short of the carriage. Bring it on to couple."]
        figures: ["person?motion=arch", "person?holding=green-lamp&motion=wrist&night=1"]
      - slug: unclear
        name: A signal that is not understood
        rule: hrsa/8/2.2
        signal: unclear
        context: Your shunter gives this.
        means: These are not in the rules. Never guess. Stop, or stay stopped, and find out what is meant.
        act: Stop, and ask what is meant
        figures: ["person?motion=circle", "person?motion=low", "person?holding=white-lamp&motion=circle&night=1"]

  - slug: whistles
    title: Whistle codes
    ask: What is the driver saying?
    decoys: [The brakes are about to be tested]
    entries:
      - slug: one-long
        name: One long whistle
        rule: hrsa/8/3.1.2
        sounder: whistle
        code: [long]
        means: >-
          A warning. It is also used to challenge a fixed signal at STOP, and at a whistle sign that
          is not for a level crossing.
        act: A warning, or a challenge to a signal
        near: [long-short-long]
        occasions:
          - Someone is too close to the track ahead. Warn them.
          - You are held at a home signal at STOP. Challenge it.
          - You reach a whistle sign for a worksite.
      - slug: one-short
        name: One short whistle
        rule: hrsa/8/3.1.2
        sounder: whistle
        code: [short]
        means: >-
          The engine is about to move. It also acknowledges the guard's starting and joining
          signals, and a track worker's hand signal.
        act: About to move forward, or a signal is seen
        occasions:
          - You are about to move forward.
          - The guard gives you the right of way.
          - The guard gives you the joining signal.
          - A track worker gives you a hand signal.
      - slug: two-short
        name: Two short whistles
        rule: hrsa/8/3.1.2
        sounder: whistle
        code: [short, short]
        means: A driver may use this to say that the engine is about to move backward.
        act: The engine is about to move backward
      - slug: long-short-long
        name: Long, short, long
        rule: hrsa/8/3.1.2
        sounder: whistle
        code: [long, short, long]
        means: Sounded at the whistle sign for a level crossing.
        act: The train is nearing a level crossing
        occasions: ["You reach the whistle sign for a level crossing."]

  - slug: buzzers
    title: Railcar buzzer codes
    entries:
      - slug: buzzer-stop
        name: One long buzz
        rule: hrsa/8/3.3
        sounder: buzzer
        code: [long]
        context: You are driving a railcar.
        means: Stop.
        act: Stop the railcar
        occasions: ["You are the guard of a railcar. Tell the driver to stop."]
      - slug: buzzer-forward
        name: Two short buzzes
        rule: hrsa/8/3.3
        sounder: buzzer
        code: [short, short]
        context: You are driving a railcar.
        means: Move forward. At a station, it is the guard's starting signal.
        act: Move forward
        occasions:
          - You are shunting a railcar. Tell the driver to move forward.
          - You are the guard of a railcar. Give the starting signal.
      - slug: buzzer-backward
        name: Three short buzzes
        rule: hrsa/8/3.3
        sounder: buzzer
        code: [short, short, short]
        context: You are driving a railcar.
        means: Move backward.
        act: Move backward
        occasions: ["You are shunting a railcar. Tell the driver to move backward."]

  - slug: detonators
    title: Railway track signals (detonators)
    decoys: ["One short whistle, then carry on at track speed", "No whistle, but slow down for the next signal"]
    entries:
      - slug: one-detonator
        name: One detonator
        rule: hrsa/8/3.4.2
        sounder: detonator
        code: [short]
        means: &one-or-two >-
          Give one long whistle, and slow at once to Restricted Speed, expecting an obstruction. If
          there is none within 1000 m, stop and ask Train Control for instructions.
        act: One long whistle, and go on at Restricted Speed
      - slug: two-detonators
        name: Two detonators
        rule: hrsa/8/3.4.2
        sounder: detonator
        code: [short, short]
        means: *one-or-two
        act: One long whistle, and go on at Restricted Speed
      - slug: three-detonators
        name: More than two detonators
        rule: hrsa/8/3.4.2
        sounder: detonator
        code: [short, short, short]
        means: Stop at once, giving one long whistle as you brake. Then ask Train Control for instructions.
        act: One long whistle, and stop at once

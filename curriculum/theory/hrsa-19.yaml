rulebook: hrsa
section: "19"
title: Managing level crossings
clauses:
  "2": Reporting faulty equipment
  "3": Testing warning equipment
  "3.1": Periodic tests and doubtful crossings
  "3.2": Authorising a test
  "3.3": When warnings run on
  "4.1": Finding an unreported fault
  "4.2": The Train Controller's response to faults
  "4.2.1": Crews at a faulty crossing
  "5": Vehicles that may not be detected
  "6": Who may isolate equipment
  "6.1": Advice before isolating
  "6.2": Protecting an isolated crossing
  "6.3": Resuming normal operation
  "7": Protecting a crossing by hand
  "7.1": The Crossing Keeper's duties
  "7.2": The Crossing Keeper's equipment
  "7.3": Assistants to the Crossing Keeper
  "7.4": Over-dimensional road loads
questions:
  - slug: days-unused-before-crossing-is-suspect
    rule: hrsa/19/3.1
    ask: An active level crossing must be treated as potentially faulty if no rail traffic has run over it within how many days?
    number: {value: 14, unit: days}
    why: After 14 days without traffic, the rails may be too rusty for the crossing to detect a train. The Train Controller must arrange safety measures, as when its test is overdue or suspended.
    roles: [train-controller]

  - slug: testing-joint-corridor-crossing
    rule: hrsa/19/3.2
    ask: An active level crossing in the ARTC Joint Corridor is due for a test. May your railway's own tester do it?
    right: ["No, heritage railway staff must not test these crossings"]
    wrong:
      - Yes, once the Train Controller says that no train is near
      - Yes, if the ARTC Network Controller is told first
      - Yes, but only the part worked by heritage trains
    why: These crossings also protect ARTC's trains. Heritage railway people do not test them at all.
    roles: [train-controller, track-worker, protection-officer]

  - slug: standing-train-keeps-crossing-ringing
    rule: hrsa/19/3.3
    ask: Your train will be stopped for a long time just short of an active level crossing. It is keeping the lights and bells going, and cars are queuing. What must you do?
    right: [Tell the Train Controller promptly]
    wrong:
      - Wave the cars across one at a time
      - Isolate the warning equipment
      - Ring the road authority for assistance
    why: Motorists who are kept waiting start to ignore the warning. The Train Controller can arrange proper traffic control, or have the equipment isolated.
    roles: [driver, guard]

  - slug: crossing-lights-fail-to-start
    rule: hrsa/19/4.1
    ask: As your train nears an active level crossing, you suspect that its lights have not started. You have had no warning of a fault. What do you do?
    right: [Try urgently to stop short of the crossing]
    wrong:
      - Hold your speed and whistle all the way across
      - Cross at Restricted Speed, and report it
      - Radio the Train Controller for advice
    why: Road users take dark lights to mean that no train is coming. Suspicion is enough, so try to stop, report it, and cross only when it is safe.
    must_pass: true
    roles: [driver, guard]

  - slug: controller-told-of-faulty-crossing
    rule: hrsa/19/4.2
    ask: A motorist rings to say that the lights at a level crossing may not be working. A train is heading towards it. What is your most urgent task?
    right: [Warning the crew of that train]
    wrong:
      - Calling out Signals Maintenance
      - Sending out a Crossing Keeper to it
      - Having someone confirm the report
    why: A possible fault is handled like a known one, and the approaching crew is warned urgently. Repairs, a Crossing Keeper and the record come after that.
    roles: [train-controller]

  - slug: approaching-potentially-faulty-crossing
    rule: hrsa/19/4.2.1
    ask: The Train Controller warns you that an active level crossing ahead may be faulty. How must you approach it?
    right: ["At Restricted Speed, checking for a working warning or a Crossing Keeper"]
    wrong:
      - At normal speed, ready to brake if the warning does not start in time
      - At Restricted Speed, then straight over whether the warning works or not
      - At normal speed, sounding the whistle continuously from the whistle sign
    why: You must be able to stop if road users are getting no warning. If the crossing turns out to be unprotected, stop short, and work it by hand or have the road traffic stopped.
    roles: [driver, guard]

  - slug: track-vehicle-may-not-start-crossing
    rule: hrsa/19/5
    ask: Your vehicle cannot be relied on to work track circuits. You have stopped short of an automatic level crossing, and its lights are not flashing. Which of these may you use to get across safely?
    right:
      - Working the crossing's equipment by hand
      - Having the crossing protected and road users stopped
    wrong:
      - Starting the lights with a shorting cable across the rails
      - Rolling over slowly while sounding the horn
    why: Operate the crossing manually if you can, or else have road and foot traffic stopped. A shorting cable must never be used to set the warning off.
    roles: [driver, track-vehicle-operator]

  - slug: who-may-isolate-a-crossing
    rule: hrsa/19/6
    ask: The bells at a level crossing have been ringing for an hour with no train about. Who may isolate the equipment?
    right: ["A Signals Maintenance representative, or a competent worker whom they approve"]
    wrong:
      - A Crossing Keeper, or any other competent worker who holds a key to the cabinet
      - A Worksite Protection Officer, or a competent worker whom they approve
      - Any competent worker whom the Train Controller asks to do it
    why: Isolating a crossing takes away its warning, so it is left to Signals Maintenance or someone they approve. The Train Controller must first confirm that no rail traffic is close (19/6.1).

  - slug: seconds-of-warning-at-kept-crossing
    rule: hrsa/19/7
    ask: A Crossing Keeper starts the warning equipment by hand, and is not using road STOP signs. What is the least time for which it must run before the train reaches the crossing, in seconds?
    number: {value: 30, unit: seconds}
    why: Road users need time to stop or to get clear. Either the road STOP signs are in place, or the equipment has been running for 30 seconds or more.

  - slug: keeper-asked-to-wave-cars-through
    rule: hrsa/19/7.1
    ask: You are the Crossing Keeper at a faulty crossing whose lights will not stop flashing. The Train Controller confirms that no train is coming. May you wave the waiting cars across?
    right: ["No, not while the warning equipment is operating"]
    wrong:
      - Yes, as the Train Controller has confirmed it
      - Yes, one at a time, after looking both ways
      - No, unless a second worker keeps watch
    why: A Crossing Keeper never lets road or foot traffic over against a working warning. The Train Controller can arrange traffic control by those entitled to do it, or have the equipment isolated.

  - slug: keeper-protects-crossing-steps
    rule: hrsa/19/7.1
    ask: You are the Crossing Keeper at a crossing whose equipment is out of use. Put these steps for passing one train in order.
    order:
      - Learn from the Train Controller when the train is due
      - Stop the road and foot traffic
      - Signal to the crew that the crossing is safe
      - See the train clear, and make certain that no other is coming
      - Let the road and foot traffic go
    why: The crew is told that the crossing is safe only once the road is stopped. The road stays shut until you are sure that nothing else, such as a fire patrol, is following.

  - slug: who-signals-train-over-kept-crossing
    rule: hrsa/19/7.3
    ask: A Crossing Keeper has two assistants at a wide level crossing. Who may authorise a train to go over it?
    right: [Only the Crossing Keeper]
    wrong:
      - Only the Train Controller
      - The assistant nearest the train
      - Any one of the three workers
    why: One person has to know that every approach is stopped. The Crossing Keeper alone authorises trains and deals with the Train Controller, and the assistants follow the Keeper's instructions.

  - slug: over-dimensional-load-at-crossing
    rule: hrsa/19/7.4
    ask: You are the Crossing Keeper for a truck with an over-dimensional load. It is authorised to travel, and will clear all the railway's equipment. When may you let it onto the crossing?
    right: [When the Train Controller has permitted it]
    wrong:
      - When the timetable shows that no train is due
      - When its escort has stopped the other road traffic
      - When you can see the line to be clear both ways
    why: A big load is slow and may get stuck, so it waits for the Train Controller's permission. You report again when it is clear of the crossing.

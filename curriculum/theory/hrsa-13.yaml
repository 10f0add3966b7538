rulebook: hrsa
section: "13"
title: Disabled and divided trains
clauses:
  "2": Causes, recovery and derailment evidence
  "3.1": The crew's first response
  "3.2": The Train Controller's first response
  "3.3": Blocking a level crossing
  "3.4.1": Fouling an ARTC line
  "3.4.2": Fouling another heritage line
  "4": Recovering a train in portions
  "4.1": Dividing without assistance
  "4.1.1": Arriving with the front portion
  "4.1.2": Passing a worksite when divided
  "4.1.3": Meeting an opposing train when divided
  "4.1.4": Returning for the remaining portion
  "4.1.5": Bringing in the remaining portion
  "4.2": Dividing with assistance
  "4.2.1": Propelling the remaining portion forward
  "4.2.2": Hauling the remaining portion back
  "4.2.3": Assisting crew's duties when divided
  "5": Assisting a whole train
  "5.1.1": What the Restraint Authority says
  "5.1.2": Duties of the disabled train's crew
  "5.2.1": Authority for the assisting train
  "5.2.2": Approaching the disabled train
  "5.3": Coupling and clearing the section
  "6": When recovery will take time
  "6.1": Authority for clearing an obstruction
questions:
  - slug: first-duty-when-disabled
    rule: hrsa/13/3.1
    ask: You are on the crew of a train that becomes disabled in the section. What comes first?
    right: [Making sure that the crew is safe]
    wrong:
      - Reporting to the Train Controller
      - Putting out protection behind the train
      - Working out your exact location
    why: The crew's own safety comes before everything else. If you are hurt, nobody may be left to protect the line or look after the passengers.

  - slug: derailed-train-evidence
    rule: hrsa/13/2
    ask: A carriage derails at low speed and nobody is hurt. The train is secured, and the Train Controller has been told. How must the site be treated?
    right: [Protect it so that the evidence is kept for investigators]
    wrong:
      - Gather any loose parts into the van for the investigators
      - Rerail the carriage at once, since nobody has been hurt
      - Photograph it from all sides, after which rerailing may start
    why: After a derailment, the train is secured and the site is protected so that the cause can be investigated. Tidying up can destroy the clues.

  - slug: disabled-across-a-road
    rule: hrsa/13/3.3
    ask: Your train fails and stands across a level crossing. What are the crew's duties about the crossing?
    right:
      - Let the Train Controller know that it is blocked
      - Protect it against approaching road traffic
    wrong:
      - Ask the road authority for traffic controllers
      - Isolate its warning lights and bells
    why: The crew reports the blocked crossing and protects it. Dealing with the road authority is the Train Controller's job, and only a Signals Maintenance representative, or someone they approve, may isolate the equipment (19/6).

  - slug: passengers-when-artc-line-fouled
    rule: hrsa/13/3.4.1
    ask: Your train has derailed, and one carriage is foul of the ARTC line alongside. What do you do about the passengers?
    right: ["Get them off at once, on the side away from the ARTC line"]
    wrong:
      - Keep them on board until the ARTC line has been protected
      - Move them along the train into carriages that are not foul
      - Get them off at once, on the side that has the better footing
    why: An ARTC train could hit yours at any moment. Passengers are taken off straight away, to the side of the corridor that is away from that line.
    must_pass: true

  - slug: dividing-a-train-steps
    rule: hrsa/13/4.1
    ask: Your engine cannot lift the whole train, and the Train Controller agrees that you will take it forward in two portions. Put these steps in order.
    order:
      - Secure the rear portion
      - Uncouple, and draw the front portion ahead
      - Put down protection ahead of the rear portion
      - Run to the block location that the Train Controller named
    why: The rear portion is secured before it is uncoupled, so that it cannot run away. You protect it on your way out, because it is now an obstruction.
    roles: [driver, guard]

  - slug: place-protection-ahead-of-rear-portion
    rule: hrsa/13/4.1
    ask: You have divided your train and are drawing the front portion away. Place the protection that you put down as you leave, as close to the rear portion as the rules allow.
    place:
      middle: The portion left behind
      approach: The way you came
      beyond: The way you are going
      things:
        - {name: Protection, at: 500}
    why: It goes 500 metres or more ahead of the portion left behind. That is the side from which your engine will come back.
    roles: [driver, guard]

  - slug: divided-train-meets-opposing-train
    rule: hrsa/13/4.1.3
    ask: You arrive at a crossing location with the front portion of a divided train. The train that you were to cross is waiting there. What must you tell its crew?
    right: ["This is only part of our train, and the section is obstructed"]
    wrong:
      - The cross is complete, but go at Restricted Speed
      - Your order is cancelled, so follow us back in
      - Nothing, as that is the Train Controller's job
    why: The other crew could take your arrival to mean that the section is clear, and run into the vehicles that you left. You must tell them yourselves.
    must_pass: true
    roles: [driver, guard]

  - slug: authority-to-fetch-rear-portion
    rule: hrsa/13/4.1.1
    ask: You have brought the front portion of a divided train into the next block location on your Proceed Authority. What do you need before going back for the rest?
    right: ["A Work Authority, with the Proceed Authority cancelled"]
    wrong:
      - A Restraint Authority, with the Proceed Authority cancelled
      - Nothing more, as the Proceed Authority is not yet fulfilled
      - The Train Controller's spoken permission to set back
    why: A Proceed Authority is for one direction only. It is cancelled, and a Work Authority is issued for the trip back into the obstructed section.
    roles: [driver, guard, train-controller]

  - slug: returning-for-rear-portion-steps
    rule: hrsa/13/4.1.4
    ask: You hold the authority to go back into the section for the rear portion of your divided train. Put these steps in order.
    order:
      - Travel at up to normal speed
      - Stop 1000 metres short of the protection
      - Travel at Restricted Speed
      - Stop, and lift the protection
      - Couple to the vehicles
      - Test the brakes
    why: The stop well short of the protection ends normal running, and from there you go at Restricted Speed. Once coupled, you test the brakes before moving off (13/4.1.5).
    roles: [driver, guard]

  - slug: propelling-rear-portion-must-wait
    rule: hrsa/13/4.2.1
    ask: A divided train's own engine is taking its front portion forward. A second engine is to enter from behind and push the rear portion forward too. There is no worksite in the section. When may you authorise this?
    right: [Once the front portion has arrived and its authority is cancelled]
    wrong:
      - Once each of the two crews has been told about the other movement
      - Once the front portion has reported that it is 1000 metres clear
      - Once the rear portion has been secured and protected on both sides
    why: Both movements would be heading the same way in one section, so the first must be out of it and its authority cancelled. They may run at the same time only if the rear portion is hauled back the other way (13/4.2.2).
    roles: [train-controller]

  - slug: assurance-before-sending-assistance
    rule: hrsa/13/5.2.1
    ask: A disabled train is under a Restraint Authority. What must you be assured of before giving the assisting engine its Work Authority?
    right: [The disabled train has been protected]
    wrong:
      - The passengers have left the disabled train
      - The cause of the failure has been found
      - The Restraint Authority has been fulfilled
    why: You are about to send one train towards another, so the protection has to be out first. The Restraint Authority stays in effect until help arrives.
    roles: [train-controller]

  - slug: place-first-stop-when-assisting
    rule: hrsa/13/5.2.2
    ask: You are driving an engine into the section at normal speed, to assist a disabled train that has not been divided. Show where you must stop before going on at Restricted Speed.
    place:
      middle: The disabled train
      approach: You come from here
      things:
        - {name: Your first stop, at: -1000}
    why: You stop 1000 metres short of the disabled train, and then approach at Restricted Speed. You stop again to lift its protection, and arrange the last part with its crew.
    roles: [driver, guard]

  - slug: disabled-crew-when-help-couples
    rule: hrsa/13/5.3
    ask: You are on the crew of a disabled train, and the assisting engine has coupled on. What must your crew do?
    right:
      - Look at the assisting crew's authority
      - Fulfil your Restraint Authority
      - Report arrival when you get in
    wrong:
      - Resume your earlier Proceed Authority
      - Fulfil the assisting crew's authority
    why: The combined train moves on the assisting crew's Work Authority, so you need to see it. Your Restraint Authority has done its job, and both crews report arrival.
    roles: [driver, guard]

  - slug: preferred-authority-for-clearing-derailment
    rule: hrsa/13/6.1
    ask: A derailed train will take days to clear, using work trains and several gangs. Which authority must be used if it is practicable?
    right: [A Local Possession Authority]
    wrong:
      - A Track Occupancy Authority
      - A Track Work Authority
      - A Work Authority for each train
    why: A Local Possession puts all the trains and workers under one coordinator. Work Authorities on either side of the obstruction are for when that is not practicable.
    roles: [train-controller, protection-officer]

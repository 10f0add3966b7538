rulebook: hrsa
section: "12"
title: Train Order Working
clauses:
  "2": Principles of Train Order Working
  "3": The occupancy planning table
  "4.1": Where the territory starts and ends
  "4.2": Limits of crossing locations
  "4.3": Limits of control points
  "5": Who makes safeworking decisions
  "5.1": The Train Control graph
  "5.2": Train Control arrangements
  "5.3": The Train Controller's duties
  "5.4": Guard in Charge Working
  "5.4.1": When a guard may take charge
  "5.4.2": What that guard may issue
  "6": No entry without an authority
  "6.1.1": Authorities for trains
  "6.1.2": Authorities for track workers
  "6.1.3": Authorities for track vehicles
  "6.2": Proceed Authority
  "6.2.1": Conditional Proceed Authority
  "6.2.2": Multiple-journey Proceed Authority
  "6.3": Work Authority
  "6.4": Restraint Authority
  "6.4.1": Who receives a Restraint Authority
  "6.4.2": What a Restraint Authority says
  "6.4.3": Obeying a Restraint Authority
  "6.5": Contents of a Train Order
  "6.6": Contents of a Track Work form
  "6.7": Orders delivered by another worker
  "6.8": Challenging an authority
  "7": Limits of authority
  "7.1": Where an authority starts
  "7.2": Where an authority ends
  "7.3": Entering yard limits
  "8": Authority to shunt
  "8.1": Changing the leading motive power
  "8.2": Reporting a changed consist
  "8.3": Limits of a shunt
  "8.4": Leaving a siding or depot
  "8.4.1": Entering an empty location
  "8.4.2": Entering an occupied location
  "8.4.3": Entering an attended location
  "9": Reporting progress
  "9.1": Reporting at a cross or pass
  "10": Orders to cross or pass
  "10.1": Identifying the other train
  "10.2": Crossing at attended locations
  "10.3": Crossing at a terminal
  "10.4": Crossing with voice contact
  "10.4.1": The first train in
  "10.4.2": The second train in
  "10.5": Crossing without voice contact
  "10.5.1": The train taking the loop
  "10.5.2": The train taking the Main Line
  "10.5.3": The train being passed
  "10.5.4": The train that passes
  "10.6": Leaving after a cross or pass
  "10.7": Moving a cross
questions:
  - slug: toa-behind-a-train-with-a-proceed
    rule: hrsa/12/3
    ask: A train is in a section on a Proceed Authority. A gang wants a Track Occupancy Authority for a worksite in that section. What must be true before you issue it?
    right:
      - The whole train has passed the proposed limits
      - The train will not be coming back
    wrong:
      - The train has arrived at the end of the section
      - The train's order has been cancelled
      - The gang has posted a lookout
    why: A TOA may be issued behind a train that has gone by the worksite and is not returning. The train may still be in the section, under its order, because it is moving away from the gang.
    must_pass: true
    roles: [train-controller, protection-officer]

  - slug: train-through-a-twa-section
    rule: hrsa/12/3
    ask: A Track Work Authority is in effect in a section, and a train needs a Proceed Authority through it. What does the occupancy table require?
    right:
      - The protection officer is told about the train
      - The train crew is told about the TWA
    wrong:
      - The TWA is suspended until the train is through
      - The TWA is fulfilled before the order is issued
      - The train is given a Work Authority instead
    why: A TWA shares the track with trains, so both authorities may be in effect together. That is safe only if each party knows about the other.
    roles: [train-controller, protection-officer]

  - slug: other-authorities-in-a-possession
    rule: hrsa/12/3
    ask: A Local Possession is in effect over a whole section, and will stay in effect. What other authority does the occupancy table allow there?
    right: ["None, while the possession is in effect"]
    wrong:
      - A Work Authority, for a ballast train
      - A TOA, for a track vehicle to travel
      - A TWA, for a separate worksite
    why: The occupancy table permits no other authority alongside a Local Possession. That track is managed by the Possession Coordinator until it is handed back.
    roles: [train-controller, protection-officer]

  - slug: where-the-control-point-warning-stands
    rule: hrsa/12/4.3
    ask: Your order ends at a control point. Show where you can expect the location ahead sign that warns you of it.
    place:
      middle: The CONTROL POINT sign
      approach: Your train comes from here
      beyond: The next section
      things: [{name: Location ahead sign, at: -1200, up_to: -1000}]
    why: The location ahead sign stands 1000 to 1200 m before the control point. From there you have about a kilometre in which to stop.

  - slug: what-a-guard-in-charge-may-issue
    rule: hrsa/12/5.4.2
    ask: Guard in Charge Working is in effect on the Pichi Richi Railway. Which authorities may the guard issue?
    right:
      - An authority for the guard's own train to travel
      - A TOA for a fire patrol to follow that train
    wrong:
      - A TOA for a gang to work behind that train
      - An authority for a light engine to follow that train
      - A TWA for a worksite that the train will pass
    why: The guard may authorise only their own train and a fire patrol following it. A second train, or maintenance workers on the track, rules out Guard in Charge Working (12/5.4.1).
    roles: [guard, driver, train-controller]

  - slug: order-runs-past-a-signal-at-stop
    rule: hrsa/12/6
    ask: Your order takes you to the Main Line at the next station, and says nothing about signals. You find its home signal like this. Does the order let you pass it?
    figure: home
    right: ["No, because it does not say so in words"]
    wrong:
      - Yes, because its limit is beyond the signal
      - Yes, provided that you stop there first
      - No, because no order can ever allow that
    why: An authority lets you pass a signal at STOP only if it specifically says so. Otherwise you wait for the signal to clear, or for permission to pass it.

  - slug: fire-patrol-has-seen-the-order
    rule: hrsa/12/6.1.1
    ask: You are to follow a train in a track vehicle as its fire patrol. The crew have shown you their Proceed Authority, which mentions you. What authorises you to follow?
    right: [A written Track Occupancy Authority of your own]
    wrong:
      - Your sighting of the train's Proceed Authority
      - A carbon copy of the train's Proceed Authority
      - The Train Controller's spoken permission to follow
    why: Seeing the train's order tells you what the train will do, but gives you no right to the track. A following track vehicle needs its own written TOA.
    roles: [track-vehicle-operator, train-controller, guard, driver]

  - slug: authority-for-both-directions
    rule: hrsa/12/6.3
    ask: A ballast train has to move back and forth within a section as the job requires. Which authority does it need?
    right: [A Work Authority]
    wrong: [A Proceed Authority, A Track Work Authority, A Restraint Authority]
    why: A Work Authority lets a train move in both directions between its limits. A Proceed Authority is for the forward direction only, and a Track Work Authority is for track workers.

  - slug: sharing-a-multiple-journey-order
    rule: hrsa/12/6.2.2
    ask: A railcar holds one Proceed Authority for several return trips. A gang asks to occupy the track within its limits, between trips. What is allowed while that order is in effect?
    right: [No other occupancy at all within its limits]
    wrong:
      - A TOA, once the railcar has passed the worksite
      - A TWA, once the crew have been told about it
      - A TOA, while the railcar stands at a terminus
    why: A multiple-journey authority shuts out every other occupancy within its limits. The railcar already holds its authority to come back, and will not ask again.
    roles: [train-controller, protection-officer]

  - slug: restrained-train-is-repaired
    rule: hrsa/12/6.4.3
    ask: Your train failed and you hold a Restraint Authority. Before help arrives, the driver fixes the fault. What may you do?
    right: [Stay put until help arrives or the restraint is cancelled]
    wrong:
      - Carry on under the order that you held before failing
      - Move at Restricted Speed to meet the assisting train
      - Set back to the last block location and report there
    why: A restrained train stays put until assistance arrives or the Restraint Authority is cancelled. Your earlier order is gone, and another train may be coming on the understanding that you will not move.
    must_pass: true
    roles: [driver, guard, train-controller]

  - slug: order-handed-over-by-station-master
    rule: hrsa/12/6.7
    ask: The station master took down your order from the Train Controller, and hands it to you at the platform. What must your crew do before departing?
    right: [Verify the order]
    wrong: [Countersign the order, Get a second order, Copy the order out]
    why: A crew that did not get its authority directly from the Train Controller must verify it before leaving. It has passed through other hands, and you are the ones who will act on it.
    roles: [driver, guard, station-master, train-controller]

  - slug: order-through-an-attended-location
    rule: hrsa/12/7
    ask: A train is to run from QUORN to PT AUGUSTA. WOOLSHED FLAT is attended today, and every other place between is unattended. How far may its first order go, at most?
    right: ["To WOOLSHED FLAT, as no order may run through an attended place"]
    wrong:
      - To PT AUGUSTA, if it notes that WOOLSHED FLAT is attended
      - To PT AUGUSTA, if it says to stop and report at WOOLSHED FLAT
      - To the first block location, as an order covers one section
    why: An order may cover several sections, but its limits may not extend through an attended location. The train needs a further order from there.
    roles: [train-controller, driver, guard, station-master]

  - slug: where-an-order-to-a-named-track-ends
    rule: hrsa/12/7.2
    ask: Your order is to proceed to MIDDLETON Crossing Loop. Exactly where does your authority end?
    right: [At the clearance point at the far end of the loop]
    wrong:
      - At the clearance point at the near end of the loop
      - At the YARD LIMIT sign at the far end of the yard
      - At the points where the loop rejoins the Main Line
    why: An order to a named track runs to the clearance point at that track's departure end. Any further and you would be foul of the line beside you.

  - slug: what-authorises-entry-to-a-yard
    rule: hrsa/12/7.3
    ask: Your train is approaching the yard limit of a block location. Depending on the place and the working, which of these can authorise it to enter?
    right:
      - Written instructions in your authority
      - A fixed signal that has been cleared
      - The Train Controller telling you directly
    wrong:
      - A green arrow showing at the first points
      - An arrival time in the day's timetable
    why: Entry is authorised by the order, a cleared fixed signal, the Train Controller's direct word, or the worker in charge of an attended location. A points indicator shows only how the points lie.

  - slug: leading-engine-is-changed
    rule: hrsa/12/8.1
    ask: Partway through an order, your leading locomotive is replaced by another. You tell the Train Controller. What happens to the order?
    right: ["It is cancelled, and a new one shows the new locomotive"]
    wrong:
      - It stands, because the train number has not changed
      - It stands, once the crew write in the new locomotive
      - It is fulfilled, and you go on by spoken authority
    why: Every authority that names the old locomotive is cancelled and reissued, including any held by other trains. Crews identify the train they are to cross by its leading unit.
    roles: [driver, guard, train-controller]

  - slug: how-far-a-shunt-may-go
    rule: hrsa/12/8.3
    ask: Your order ends at a block location and allows you to shunt there. You hold no authority for either adjoining section. Where may you go while shunting?
    right: ["On any track there, but not past the YARD LIMIT signs"]
    wrong:
      - On any track there, and out to the location ahead signs
      - On any track there, and a train length past the yard limit
      - On the loop and sidings, but not onto the Main Line
    why: An authority to shunt covers all tracks at the location, inside its YARD LIMIT signs. Beyond them is a section, which may have been given to another train.

  - slug: out-of-the-depot-into-an-occupied-yard
    rule: hrsa/12/8.4.2
    ask: An engine is to leave a depot and enter the unattended yard beside it, where a gang holds a TOA on the loop. What must the Train Controller do?
    right:
      - Tell the gang about the engine
      - Give the crew a written authority to enter
      - Name in it the tracks that they must keep off
    wrong:
      - Give the crew only a spoken authority to enter
      - Cancel the gang's TOA before the engine moves
    why: Spoken authority is enough only when the yard is empty and will stay so. If it is occupied, those inside are told, and the crew get a written authority that gives the other occupation and the barred tracks.
    roles: [train-controller, driver, guard]

  - slug: standing-at-a-control-point
    rule: hrsa/12/9
    ask: Your train is complete and has stopped just short of this sign. May you report that you have arrived in clear?
    figure: "white-diamond?text=GEMMELS"
    right: ["No, because you still occupy the section behind"]
    wrong:
      - No, because you already occupy the section ahead
      - Yes, because a control point is a block location
      - Yes, because the train has stopped and is complete
    why: A control point has no yard to stand in, so a train at its sign is still in the section to the rear. Reporting in clear could lead to that section being given to someone else.

  - slug: when-to-report-through
    rule: hrsa/12/9
    ask: Your order says to report through SUMMIT. When do you make the report?
    right: [When the whole train is past the departure-end YARD LIMIT sign]
    wrong:
      - When the engine is past the departure-end YARD LIMIT sign
      - When the whole train is past the arrival-end YARD LIMIT sign
      - When the whole train is past the last set of points in the yard
    why: Report only once the last vehicle has cleared the departure-end sign and the train is complete. The Train Controller will take it that you have left the location altogether.

  - slug: stop-and-report-with-no-answer
    rule: hrsa/12/9
    ask: Your order runs to VICTOR HARBOUR and says to stop and report at MIDDLETON. You stop there, but cannot raise the Train Controller. What do you do?
    right: [Stay at MIDDLETON until you can make the report]
    wrong:
      - Go on, and make the report at the first opportunity
      - Go on at Restricted Speed, as the order covers it
      - Wait ten minutes, then go on and record the delay
    why: '"Stop and report" holds you there until the report is made. It is "report through" that lets you carry on and report when you can.'

  - slug: crossing-places-in-one-order
    rule: hrsa/12/10
    ask: A train has three other trains to cross during its journey. What is the greatest number of block locations at which one order may authorise it to cross or pass?
    number: {value: 1, unit: block locations}
    why: An order may hold several crosses or passes, but all must be at one block location. A cross anywhere else needs another order.

  - slug: order-to-cross-and-then-proceed
    rule: hrsa/12/10
    ask: You want one order to take a train to an unattended crossing location partway along the line, cross another train, and then go on. What must the order do?
    right:
      - Put the train on a track other than the Main Line
      - Tell the crew to report before they depart
    wrong:
      - Keep the train on the Main Line for the cross
      - Limit the train to Restricted Speed after the cross
      - Leave the crews to choose their own tracks
    why: Only a train that is directed off the Main Line may hold an order to cross and then go on, and it must be told to report before departure. The Main Line train needs a new order.
    roles: [train-controller]

  - slug: who-picks-the-track-when-attended
    rule: hrsa/12/10.2
    ask: Two trains are to cross at an attended location. Who decides which track each one takes?
    right: [The worker in charge of the location]
    wrong:
      - The Train Controller, in the two orders
      - The crew of the first train to arrive
      - The two drivers, by agreement on the radio
    why: At an attended location the order must not name the track. The worker in charge decides, and does or delegates the jobs that crews would do elsewhere.

  - slug: steps-for-the-first-train-at-a-cross
    rule: hrsa/12/10.4.1
    ask: You are to take the loop for a cross at an unattended location. You have radio contact with the other crew, and yours will be the first train in. Put these steps in order.
    order:
      - Agree with the other crew who enters first
      - Set the points for the loop
      - Run into the loop
      - Set the points for the Main Line
      - Admit the opposing train
    why: The crews agree who goes first. That crew sets its own route, enters and reports arrival, then sets the route for the other train as needed, gives any conditions of entry, and admits it.
    roles: [driver, guard, train-controller]

  - slug: second-train-at-a-cross
    rule: hrsa/12/10.4.2
    ask: You are the second train to reach a cross at an unattended location. As you near this sign, you can see the other train in the loop and the points set for you. Its crew have said nothing since you agreed who would go first. What do you do?
    figure: yard-limit
    right: [Stay outside the sign until the other crew admit you]
    wrong:
      - Enter at Restricted Speed, since the route is set for you
      - Draw up to the first points, and wait to be admitted
      - Whistle, and enter if no one shows you a stop signal
    why: The second train must not pass the YARD LIMIT sign until the opposing crew admits it. From outside, you cannot be sure that they are in clear and have finished with the points.
    roles: [driver, guard, train-controller]

  - slug: cross-with-no-voice-contact
    rule: hrsa/12/10.5
    ask: You are to take the Main Line for a cross at an unattended location, and cannot contact the other crew. You get there first. What do you do?
    right: [Stop at the YARD LIMIT sign until the other crew admit you]
    wrong:
      - Enter on the Main Line, then admit the other train to the loop
      - Enter the loop instead, then admit the other train
      - Stop at the location ahead sign until the other crew admit you
    why: Without voice contact, the train taking the loop or siding always goes in first, whoever arrives first. The Main Line train waits at the arrival-end YARD LIMIT sign to be admitted.
    roles: [driver, guard, train-controller]

  - slug: before-leaving-a-cross
    rule: hrsa/12/10.6
    ask: You are in the loop for a cross, and the opposing train is running in. What must be true before you depart?
    right:
      - Both trains have arrived complete
      - You have an authority to depart
      - The points are set for your departure
    wrong:
      - The other train has left the location
      - The other crew have handed you their order
    why: You need both trains in complete, an authority, and the points set. If the other train is not complete, part of it is still in the section that you are about to enter.
    roles: [driver, guard, train-controller, station-master]

  - slug: moving-a-cross-which-train-first
    rule: hrsa/12/10.7
    ask: Two trains hold orders to cross at SUMMIT. One is late, so you decide to move the cross. Whose order do you cancel and replace first?
    right: [The train whose journey is being shortened]
    wrong:
      - The train whose journey is being extended
      - The train that is nearer to the new place
      - The train that you are able to contact first
    why: Take the track away from one train before you give it to the other. If you extended a journey first, two opposing trains would hold authority for the same section.
    must_pass: true
    roles: [train-controller]

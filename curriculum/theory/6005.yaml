rulebook: "6005"
title: Fixed signals
clauses:
  "2": Obeying signals, and where they stand
  "3": The three indications
  "3.1": STOP
  "3.2": What PROCEED proves
  "4": Running and shunting signals
  "4.1": Kinds of running signal
  "4.2": Controlled Absolute signals
  "4.2.1": Departure signals
  "4.3.1": Intermediate signals
  "4.3.2": Approach signals
  "4.4": Shunting signals
  "5": Putting a signal back
  "5.1": Putting it back for a danger
  "6": Irregular indications
  "7": Signals out of service
  "8": Testing a signal
  "9": What each aspect means
  "10": Three-colour working, and overlaps
  "11": Repeaters
questions:
  - slug: brookfield-where-signals-stand
    rule: 6005/2
    ask: Where should you normally look for the signal that applies to your track?
    right:
      - To its left, or directly above it
    wrong:
      - To its right, or directly above it
      - On whichever side the driver sits
      - On the outside of any curve
    why: Signals go on the left or overhead wherever that can be done. The right is used only where those places are unsafe or not practical.

  - slug: brookfield-who-obeys-signals
    rule: 6005/2
    ask: You are on the ground, directing a propelling movement. Who must obey the fixed signals that it comes to?
    right:
      - Both you and the crew
    wrong:
      - The crew alone
      - You alone, as you can see them
      - Neither, while you give hand signals
    why: Signals bind the crew, and also any Competent Worker who directs a shunting or propelling movement.

  - slug: brookfield-which-aspects-are-proceed
    rule: 6005/3
    ask: Which of these running signals show a PROCEED aspect?
    pictures: true
    right:
      - colour-light?lit=green&plate=square&text=D12
      - colour-light?lit=yellow&plate=square&text=D12
    wrong:
      - colour-light?lit=red&plate=square&text=D12
      - colour-light?plate=square&text=D12
    why: Green is CLEAR and yellow is CAUTION, and both are PROCEED aspects. Red is STOP, and a dark signal counts as STOP.

  - slug: brookfield-red-automatic-signal
    rule: 6005/3.1
    ask: You have stopped at this signal. The line ahead looks empty for a long way. What may you do?
    figure: "colour-light?lit=red&plate=square&text=D12"
    right:
      - Stay until it clears or the Network Controller authorises you
    wrong:
      - Go on at Restricted Speed, now that you have stopped
      - Wait one minute, then go on at Restricted Speed
      - Go on at Normal Speed as far as you can see
    why: Trains alone work this signal, but it is absolute. Nobody passes it at STOP without the Network Controller's authority.
    must_pass: true

  - slug: brookfield-what-proceed-proves
    rule: 6005/3.2
    ask: A running signal shows PROCEED. What does that tell you?
    right:
      - The interlocked points that it protects are set for you
      - No conflicting route is set
      - The block ahead is empty
      - Any interlocked level crossing equipment is working
    wrong:
      - The next signal shows PROCEED too
      - The whole section ahead is empty
    why: PROCEED proves the route and the one block ahead. CAUTION is a PROCEED aspect, and the signal after it is at STOP.

  - slug: brookfield-aspect-that-proves-no-empty-block
    rule: 6005/3.2
    ask: Which of these does not tell you that the block ahead is empty?
    right:
      - CAUTION on a shunting signal
    wrong:
      - CLEAR on a shunting signal
      - CAUTION on a running signal
      - CLEAR on an Intermediate signal
    why: A shunting signal at CAUTION proves only the route. Vehicles may be standing just beyond it.

  - slug: brookfield-two-types-of-signal
    rule: 6005/4
    ask: Rule 6005 divides fixed signals into two types. What are they?
    right:
      - Running and shunting
    wrong:
      - Home and distant
      - Absolute and permissive
      - Semaphore and colour light
    why: A fixed signal is either a running signal or a shunting signal. All of them show coloured lights.

  - slug: brookfield-kinds-of-running-signal
    rule: 6005/4.1
    ask: Which of these are categories of running signal on this network?
    right:
      - Controlled Absolute
      - Absolute
    wrong:
      - Permissive
      - Controlled Permissive
    why: There are only two, and both are absolute. No running signal here may be passed at STOP on the crew's own judgement.

  - slug: brookfield-pick-the-controlled-signal
    rule: 6005/4.2
    ask: Which of these signals does the Network Controller work?
    pictures: true
    right:
      - colour-light?lit=yellow&plate=centre
    wrong:
      - colour-light?lit=yellow&plate=square
      - colour-light?lit=yellow&plate=triangle
    why: A plate on the centre of the mast marks a Controlled Absolute signal. Plates below and to the right mark automatic ones.

  - slug: brookfield-controlled-signal-at-rest
    rule: 6005/4.2
    ask: You are the Network Controller. No train is due for an hour. How should you leave a Controlled Absolute signal?
    right:
      - At STOP, until a movement needs it
    wrong:
      - At CLEAR, for the next train
      - At CAUTION, until it is near
      - As the last movement needed it
    why: STOP is its normal indication. It is cleared only when there is a need.

  - slug: brookfield-departure-signals-purpose
    rule: 6005/4.2.1
    ask: What danger do the Departure signals at the two ends of a single line section work together to prevent?
    right:
      - Trains meeting head on
    wrong:
      - Trains speeding over points
      - Vehicles rolling out of a siding
      - Cars on level crossings
    why: Only one of the pair can show PROCEED at a time, so trains cannot be signalled in from both ends.

  - slug: brookfield-opposing-departure-signal
    rule: 6005/4.2.1
    ask: A Down train has entered a single line section. When can the Departure signal at the far end clear for an Up train?
    right:
      - Once the Down train has left the section
    wrong:
      - Once the Down train has stopped at a signal
      - Once the first Departure signal is back at STOP
      - Once both crews have been told
    why: The opposing Departure signal cannot show PROCEED while the train is still in the section.

  - slug: brookfield-square-plate
    rule: 6005/4.3.1
    ask: What is this signal for?
    figure: "colour-light?lit=green&plate=square&text=D12"
    right:
      - Dividing the section, so that trains can follow
    wrong:
      - Warning that a Controlled Location is near
      - Guarding the entry to a single line section
      - Repeating a signal that is seen too late
    why: A square plate marks an Intermediate signal. It splits the section into blocks for following trains.

  - slug: brookfield-letter-on-the-plate
    rule: 6005/4.3.1
    ask: An Intermediate signal's plate reads U15. What does that tell you?
    right:
      - It is an Up signal, near kilometre 15
    wrong:
      - It is the fifteenth Up signal on the line
      - It is an Up signal, with a 15 km/h limit
      - It is unattended, near kilometre 15
    why: The letter is D for Down or U for Up. The number comes from the kilometrage.

  - slug: brookfield-intermediate-signal-facts
    rule: 6005/4.3.1
    ask: Which of these are true of an Intermediate signal?
    right:
      - Only the passage of trains works it
      - It normally shows CAUTION or CLEAR
    wrong:
      - The Network Controller clears it for each train
      - It may be passed at STOP without authority
      - Its plate is triangular
    why: It is automatic, rests at PROCEED and has a square plate. It is still absolute.

  - slug: brookfield-pick-the-approach-signal
    rule: 6005/4.3.2
    ask: Which signal's plate tells you that you are coming to a Controlled Location?
    pictures: true
    right:
      - colour-light?lit=green&plate=triangle
    wrong:
      - colour-light?lit=green&plate=square
      - colour-light?lit=green&plate=centre
    why: A triangular plate marks an Approach signal. It gives notice of the location, and does not divide the section.

  - slug: brookfield-no-approach-signal-yet
    rule: 6005/4.3.2
    ask: You have passed no Approach signal. Can you take it that no Controlled Location is near?
    right:
      - No, as some locations do not have one
    wrong:
      - No, as they are lit only for stopping trains
      - Yes, as every location has one
      - Yes, if the last signal was at CLEAR
    why: Approach signals are not provided everywhere, so you must know the line.

  - slug: brookfield-restricted-speed-cap
    rule: 6005/4.4
    ask: A shunting signal lets you move at Restricted Speed. However good your view, what is the most that this can be?
    number: {value: 25, unit: km/h}
    why: The rule's glossary caps Restricted Speed at 25 km/h. It is less wherever your view is short.
    must_pass: true

  - slug: brookfield-restricted-speed-distance
    rule: 6005/4.4
    ask: You are shunting at Restricted Speed, and can see 120 metres of clear track. Within what distance must you be able to stop?
    number: {value: 60, unit: m}
    why: The rule's glossary requires you to be able to stop in half of the clear track that you can see.

  - slug: brookfield-shunt-signal-into-section
    rule: 6005/4.4
    ask: Your train is to run through the next section. The running signal stays red, but the shunt signal below it clears. What does that allow?
    right:
      - A shunt only, and not the run through the section
    wrong:
      - The run through the section, at Restricted Speed
      - The run through the section, at Normal Speed
      - The run through the section, if the line ahead looks clear
    why: A shunting signal is never the authority to go through a section.
    must_pass: true

  - slug: brookfield-limits-of-a-shunt
    rule: 6005/4.4
    ask: You have passed a shunting signal at PROCEED. Which of these would end its authority, if you reached it first?
    right:
      - A Limit of Shunt sign
      - Points that are not interlocked
      - Open catch points
      - The next signal for your direction
    wrong:
      - A signal for the opposite direction
      - Interlocked points that are set for you
    why: The authority ends at the first limit. Others are an obstruction, a derail on the rail, an indicator showing points not set, and any shorter distance that the Network Controller gives.

  - slug: brookfield-shunt-assume-occupied
    rule: 6005/4.4
    ask: A shunting signal shows CAUTION into a curved siding. What must you assume about the line beyond?
    right:
      - That it is occupied
    wrong:
      - That it is empty to the next signal
      - That it is empty to the curve
      - That its points are not set
    why: Shunting signals can clear into an occupied line. Move as though something is standing there.
    must_pass: true

  - slug: brookfield-putting-back-normally
    rule: 6005/5
    ask: A train is approaching a signal at CLEAR. Nothing is wrong, but you want to put the signal back to STOP. What must be true first?
    right:
      - The crew has been told
      - The crew is able to respond to the change
    wrong:
      - A Signals Maintenance Representative has agreed
      - The crew holds a Restraint Authority
      - The train has come to a stand
    why: In normal working the crew must know of the change, and be able to act on it. Both are needed.
    must_pass: true

  - slug: brookfield-putting-back-for-standing-train
    rule: 6005/5
    ask: A train stands at a signal that you have cleared. You now want another train to go first. What do you do?
    right:
      - Tell the crew, be sure they can respond, then put it back
    wrong:
      - Put it back, then tell the crew as soon as you can
      - Put it back without a call, as the train is not yet moving
      - Leave it, as a cleared signal can never be put back
    why: The rule covers a standing train as well as an approaching one. A change of plan is not a Condition Affecting the Network.

  - slug: brookfield-putting-back-for-a-washaway
    rule: 6005/5.1
    ask: You hear of a washaway just beyond a signal at CLEAR. A train is close to the signal, and its crew does not answer. What do you do?
    right:
      - Put it to STOP now, and tell them as soon as you can
    wrong:
      - Leave it at CLEAR until the crew has answered your call
      - Put it to STOP now. The crew does not need to be told
      - Leave it at CLEAR, as they may be unable to stop in time
    why: For a Condition Affecting the Network the signal may go back at once. The crew is told before that, or as soon as possible afterwards.

  - slug: brookfield-dark-signal
    rule: 6005/6
    ask: The last signal was at CLEAR. You now come to this one. What do you do?
    figure: "colour-light?plate=square&text=D14"
    right:
      - Treat it as STOP, and tell the Network Controller
    wrong:
      - Treat it as CAUTION, and tell the Network Controller
      - Pass it at Restricted Speed, and report it later
      - Pass it, as a dark signal is out of service
    why: No indication means STOP, whatever the last signal showed. A signal that is out of service is crossed, covered or turned away.
    must_pass: true

  - slug: brookfield-what-counts-as-stop
    rule: 6005/6
    ask: Which of these must you treat as STOP?
    right:
      - An illegal indication
      - A Junction indicator with no other light
      - An indication that you do not understand
    wrong:
      - A yellow on an Approach signal
      - A green on a signal on the right of the track
    why: Illegal, missing and puzzling indications all count as STOP, and so does a Junction indicator alone. Signals may stand on the right where the left is not practical.

  - slug: brookfield-who-hears-of-irregular-signal
    rule: 6005/6
    ask: A crew reports an irregular indication. Whom must you, as Network Controller, tell about it?
    right:
      - A Signals Maintenance Representative
    wrong:
      - The Rail Safety Manager
      - The nearest Protection Officer
      - The rail safety regulator
    why: Workers report to the Network Controller, who passes it to a Signals Maintenance Representative.

  - slug: brookfield-signal-will-not-go-to-stop
    rule: 6005/6
    ask: You have set an irregular controlled signal to STOP and blocked it, but it still does not show STOP. What must you issue to the train?
    right:
      - A Restraint Authority
    wrong:
      - An Alternative Proceed Authority
      - A Local Possession Authority
      - A speed restriction
    why: The signal cannot hold the train, so a Restraint Authority does. It tells the crew not to depart.

  - slug: brookfield-irregular-signal-steps
    rule: 6005/6
    ask: A controlled signal gives an irregular indication. Put these in order.
    order:
      - The crew reports it to the Network Controller
      - It is set to STOP, and blocking is applied
      - It is certified back into use
      - It is cleared for a train
    why: An affected signal gives no PROCEED until it has been certified, however well it seems to work.

  - slug: brookfield-pick-out-of-service-signals
    rule: 6005/7
    ask: Which of these are marked as out of service, or not yet commissioned?
    pictures: true
    right:
      - colour-light?state=crossed
      - colour-light?state=covered
    wrong:
      - colour-light?plate=centre&text=K3
      - colour-light?lit=red&plate=triangle&text=D16
    why: A white cross, a cover or a head turned away marks such a signal. One that is merely dark has failed, and counts as STOP.

  - slug: brookfield-test-with-train-close
    rule: 6005/8
    ask: A maintainer asks to make a test that could change a signal's indication. A train is closely approaching that signal. What is the answer?
    right:
      - The test must wait
    wrong:
      - Go ahead, once the crew is told
      - Go ahead, and record it
      - Go ahead, if it takes under a minute
    why: No test that could change the indication is made with a train closely approaching.

  - slug: brookfield-testing-steps
    rule: 6005/8
    ask: A train stands at a signal at STOP, which is to be tested. Put these in order.
    order:
      - Tell the crew of the test, and that they must not move
      - The signal is tested
      - Tell the crew that testing is complete
      - The train moves off on its authority to proceed
    why: The signal may clear under test. The crew must know not to act on it, and must know when the test is over.

  - slug: brookfield-who-records-a-test
    rule: 6005/8
    ask: Who must make a Permanent Record of a signal test?
    right:
      - The Network Controller and the Competent Worker
    wrong:
      - The Network Controller and the crew of any waiting train
      - The Competent Worker alone
      - Nobody, unless the signal fails the test
    why: Both the Network Controller and the Competent Worker record it.

  - slug: brookfield-meaning-of-caution
    rule: 6005/9
    ask: What does this signal ask of you?
    figure: "colour-light?lit=yellow&plate=square&text=D12"
    right:
      - Normal Speed, ready to stop at the next signal
    wrong:
      - Restricted Speed, as the block may be occupied
      - Half of Normal Speed, as far as the next signal
      - Normal Speed, ready to take a turnout
    why: The block ahead is empty and the next signal is at STOP. CAUTION sets no lower speed, but you must be able to stop there.

  - slug: brookfield-after-a-clear
    rule: 6005/9
    ask: You pass a running signal at CLEAR. What could the next signal be showing, if nothing changes or fails?
    pictures: true
    right:
      - colour-light?lit=green&plate=square&text=D13
      - colour-light?lit=yellow&plate=square&text=D13
    wrong:
      - colour-light?lit=red&plate=square&text=D13
      - colour-light?plate=square&text=D13
    why: CLEAR means that the next signal is at CAUTION or CLEAR.

  - slug: brookfield-aspects-behind-a-train
    rule: 6005/10
    ask: You are catching up with a train that has stopped some blocks ahead. Put these in the order in which you meet them.
    order:
      - A green signal
      - A yellow signal
      - A red signal
      - The overlap beyond that signal
    why: Each signal warns of the next. The overlap lies beyond the red, as a margin for a misjudged stop.

  - slug: brookfield-when-a-signal-clears-behind
    rule: 6005/10
    ask: A train passes signal A, and then signal B. When can A stop showing STOP?
    right:
      - When the train has cleared the overlap beyond B
    wrong:
      - When the front of the train has gone past B
      - When the rear of the train has just gone past B
      - When the train has cleared the overlap beyond A
    why: A signal is held at STOP until the train is out of its block, and out of the next signal's overlap too.

  - slug: brookfield-why-a-repeater
    rule: 6005/11
    ask: Why is a repeater signal provided?
    right:
      - The main signal is seen too late to respond to
    wrong:
      - The main signal has been taken out of service
      - The section is too long to be worked as one block
      - The main signal's lamp may fail without warning
    why: A repeater gives the crew early news of a signal that they could not otherwise act on in time.

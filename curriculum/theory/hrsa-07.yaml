rulebook: hrsa
section: "7"
title: Verbal and written communication
clauses:
  "2.1": Speaking numbers
  "2.2": Speaking place names
  "2.3": The phonetic alphabet
  "2.4": Standard terms
  "3.1": Using the radio
  "3.2": Making a call
  "3.3": Answering a call
  "3.4": Ending an exchange
  "3.5": A message not understood
  "4.1": Emergency calls come first
  "4.2": Making an emergency call
  "4.3": Giving details of an emergency
  "5.1": Agreeing a shunt by radio
  "5.2": Giving a direction
  "5.3": Giving a distance
  "5.4": Updating the distance
  "5.5": Answering a shunting call
  "5.6": Silence while shunting
  "6": Using telephones
  "6.1": Telephone protocols
  "6.1.1": When mobile phones are banned
  "6.1.2": Making a mobile call safely
  "7.1": Written authorities
  "7.1.1": The forms used
  "7.1.2": Permitted abbreviations
  "7.1.3": Writing place names
  "7.1.4": Writing numbers
  "7.2": Network Notices
questions:
  - slug: saying-a-milepost
    rule: hrsa/7/2.1
    ask: You are at milepost 246½. How do you say the number over the radio?
    right: [Two four six point five]
    wrong:
      - Two four six and a half
      - Two forty-six point five
      - Two four six decimal five
    why: >-
      Speak a number one digit at a time, and use "point" for a decimal or a fraction. Numbers such
      as fourteen and forty are too easily confused.

  - slug: place-names-in-a-read-back
    rule: hrsa/7/2.2
    ask: You are reading back a written authority, and come to a place name. What do you do?
    roles: &holders [driver, guard, train-controller, protection-officer, station-master, track-vehicle-operator]
    right: ["Say it, and spell it straight away"]
    wrong:
      - Say it, and spell it only if asked
      - Say it twice, slowly and clearly
      - Say it, and spell it at the very end
    why: >-
      In both the issue and the read-back, each place name is spelled immediately after it is
      spoken. A misheard name would give you the wrong limit.

  - slug: spelling-quorn-phonetically
    rule: hrsa/7/2.3
    ask: Reception is poor. How do you spell QUORN in the phonetic alphabet?
    right: [Quebec Uniform Oscar Romeo November]
    wrong:
      - Queen Uniform Orange Romeo November
      - Queen Uniform Oscar Roger November
      - Quebec Uniform Orange Roger November
    why: >-
      Use the standard international alphabet, in which Q is Quebec, O is Oscar and R is Romeo. The
      listener is expecting those words, and can pick them out of the noise.

  - slug: meaning-of-receiving
    rule: hrsa/7/2.4
    ask: You call Train Control, and the answer includes the word "Receiving". What does it mean?
    right: ["I hear your call, so go ahead with your message"]
    wrong:
      - I have your message, and I understand all of it
      - I am taking another call, so please wait
      - Your signal is strong, and every word is clear
    why: >-
      "Receiving" answers a call and invites the message. "Received" is different: it says that a
      message has been heard and understood.

  - slug: asking-for-exact-repeat
    rule: hrsa/7/2.4
    ask: You want the other person to repeat your message to you, word for word. What do you say?
    right: [Read back]
    wrong: [Say again, I read back, I say again]
    why: >-
      "Read back" asks for your own message to be repeated exactly. "Say again" asks the other
      person to repeat theirs.

  - slug: order-of-a-radio-call
    rule: hrsa/7/3.2
    ask: You are the guard of train 21, and need to call Train Control by radio. Put these in order.
    order:
      - Listen for anyone else who is speaking
      - Say "Train Control"
      - Say "the guard of train two one calls"
      - Say "over"
    why: >-
      Make sure that the channel is free. Then name whom you want, say who you are, and end with
      "over" to show that you expect a reply.

  - slug: ending-a-radio-exchange
    rule: hrsa/7/3.4
    ask: The conversation is finished, and you expect no reply. How do you end it?
    right: [Out]
    wrong: [Over, Over and out, Roger]
    why: >-
      "Out" closes the exchange. "Over" asks for a reply, so "over and out" contradicts itself and
      must not be used.

  - slug: message-not-yet-confirmed
    rule: hrsa/7/3.5
    ask: You radio a warning to a driver, and hear nothing back. When may you take it that the driver has understood?
    right: [When the driver confirms it]
    wrong:
      - When you have sent it three times
      - When a minute passes with no query
      - When another listener says it was clear
    why: >-
      Never assume that a message has been understood until its receiver says so. A flat battery
      sounds just like silent agreement.
    must_pass: true

  - slug: hearing-an-emergency-call
    rule: hrsa/7/4.1
    ask: You are about to make a routine report when you hear someone else's emergency call. Train Control answers it, and you cannot help. What do you do?
    right: [Stay off the air until it has been dealt with]
    wrong:
      - Make your report briefly in the first pause
      - Call in to say that you cannot help
      - Wait two minutes, and then make your report
    why: >-
      An emergency has the channel. Unless you are answering or helping, do not transmit until it is
      clear that the emergency has been dealt with.

  - slug: order-of-an-emergency-call
    rule: hrsa/7/4.2
    ask: You have to make an emergency call by radio. Put the steps in order.
    order:
      - Say "Emergency" three times
      - Say briefly what has happened
      - Pause for someone to respond
      - Give your location, who you are and the help needed
    why: >-
      The three words clear the channel, and a brief description tells listeners what is wrong. Give
      the full details once somebody has answered.

  - slug: emergency-call-not-answered
    rule: hrsa/7/4.2
    ask: You make an emergency call by radio and pause, but nobody answers. What do you do?
    right: [Repeat the call until somebody answers]
    wrong:
      - Keep quiet and wait to be called
      - Repeat it twice more, and then give up
      - Give the details once, then say "out"
    why: Keep repeating the emergency call until it is answered. Until then, nobody may know that you need help.
    must_pass: true

  - slug: details-of-an-emergency
    rule: hrsa/7/4.3
    ask: Your emergency call has been answered. What must you now state?
    right: [Where the emergency is, Who you are, What help is needed]
    wrong: [Who was at fault, Who saw it happen]
    why: Those three things are what it takes to send the right help to the right place. The rest can wait.

  - slug: shunting-call-not-understood
    rule: hrsa/7/5.1
    ask: You are driving a shunt by radio. While you are moving, a command comes through that you cannot make out. What do you do?
    roles: &shunting [driver, guard, shunter]
    right: ["Stop, and find out what was meant"]
    wrong:
      - Slow down, and ask for it again
      - Keep to the last clear command
      - Whistle, and wait for the next call
    why: >-
      If you do not understand a shunting command, stop or stay stopped until its meaning is
      confirmed. The call that you missed may have been STOP.
    must_pass: true

  - slug: giving-a-shunting-direction
    rule: hrsa/7/5.2
    ask: You are directing a shunt by radio, and the driver could be unsure which way is forward. Which of these give the direction in the way that the rules ask?
    roles: *shunting
    right:
      - Push in towards the carriage shed
      - Pull out in a northerly direction
    wrong:
      - Go forward about three lengths
      - Come backward nice and slowly
      - Move off to the left a little
    why: >-
      Wherever possible, name a place that you both know or a compass direction. Your forward, or
      your left, may be the opposite of the driver's.

  - slug: when-the-next-distance-is-due
    rule: hrsa/7/5.4
    ask: You are calling a movement on to a standing wagon by radio, and have just called 40 metres, which was accurate. Mark the furthest that it may get before your next call.
    roles: *shunting
    place:
      middle: The standing wagon
      approach: The movement comes from here
      things:
        - {name: Next call, at: -20}
    why: >-
      Give a new distance by the time that half of the last one has been run: here, with 20 metres
      to go. If the driver hears nothing by then, the movement must be stopped.

  - slug: acknowledging-a-shunting-call
    rule: hrsa/7/5.5
    ask: You are easing up to couple, and the shunter is radioing distances in quick succession. Why must you not answer each one by radio?
    roles: *shunting
    right: [Your reply could block the shunter's next call]
    wrong:
      - Only a whistle may ever acknowledge a shunting call
      - A driver may not use the radio while moving
      - Only the guard may reply to a shunter
    why: >-
      A command may be acknowledged by whistle, hand signal or radio. But keep off the radio when
      you might cover the next command, which could be STOP.

  - slug: shunter-falls-silent
    rule: hrsa/7/5.6
    ask: You are propelling by radio. The last call was "six lengths". You have run three, and have heard nothing more. What do you do?
    roles: *shunting
    right:
      - Sound the whistle
      - Bring the movement to a stop
      - Try to raise the shunter
    wrong:
      - Creep on for the other three lengths
      - Draw back to where you began
    why: >-
      With no call by half the last distance, whistle and stop promptly. Do not move again until you
      know that the shunter and the movement are safe, and you have fresh instructions.
    must_pass: true

  - slug: when-a-mobile-phone-is-banned
    rule: hrsa/7/6.1.1
    ask: Your mobile phone rings with a safeworking call. In which of these cases must you not use it?
    right:
      - You are at the controls of a moving railcar
      - You are walking in the Danger Zone
      - You are acting as a lookout
    wrong:
      - You are on a break, outside the Danger Zone
      - You are at the desk in the station office
    why: >-
      A mobile phone is never used at the controls of moving traffic, in the Danger Zone, while
      shunting, or while protecting others as a lookout or handsignaller. It makes no difference who
      is calling.

  - slug: slip-of-the-pen-on-an-authority
    rule: hrsa/7/7.1
    ask: While taking down an authority, you write a wrong figure. How may it be put right?
    roles: *holders
    right: ["Tell the Train Controller, and start a new form"]
    wrong:
      - Rule it out, and initial the correct figure
      - Write the correct figure neatly over it
      - Leave it, but read back the correct figure
    why: >-
      A written authority may carry no additions, alterations or corrections. Stop writing and tell
      the controller, who will have you mark the form NOT ISSUED (11/4.2).

  - slug: abbreviations-on-an-authority
    rule: hrsa/7/7.1.2
    ask: Which of these abbreviations may appear in a written authority?
    roles: *holders
    right: [YLS for Yard Limit Sign, Loco for Locomotive, Psgr for Passenger]
    wrong: [ML for Main Line, Sdg for Siding, Xing for Crossing]
    why: >-
      Only the abbreviations on the rulebook's list are allowed. Main Line, Siding and Crossing are
      not on it, so they are written in full.

  - slug: writing-names-and-numbers
    rule: hrsa/7/7.1.3
    ask: Which of these is written correctly for a Train Order?
    roles: *holders
    right: [TSR 5 MPH over points at SUMMIT]
    wrong:
      - TSR five MPH over points at Summit
      - TSR five MPH over pts at SUMMIT
      - TSR 5 MPH over pts at Summit
    why: >-
      Place names go in block capitals, numbers are written as numerals, and only the listed
      abbreviations are used.

  - slug: what-a-network-notice-may-not-do
    rule: hrsa/7/7.2
    ask: Which of these may a Network Notice do?
    right:
      - Give details of a speed restriction
      - Announce a special train
      - Describe a change to the signals
    wrong:
      - Replace a rule for a weekend, if it is signed
      - Stand in for the Train Order of a special train
    why: >-
      Notices carry news of conditions and operations, such as special trains, restrictions and
      signal changes. Nothing in one may contradict the rules.

rulebook: nsg606
title: Responding to signals and signs
clauses:
  principle: Obeying signals and signs
  changing-signal-indications: Putting a signal back
  route-and-locality-knowledge: Knowing the signals in your area
  limit-of-authority: What a cleared signal authorises
  running-signals: Running signals
  shunting-signals: Shunting signals
  stop: STOP
  proceed: What PROCEED proves
  low-speed: LOW SPEED
  close-up: CLOSE UP
  irregular-signal-indications: Irregular indications
  illegal-signal-indications: Illegal indications
  partial-indications: A lamp out
  signals-not-in-use: Signals not in use
  signal-placement: Where signals stand
  running-signal-indications: The ladder of indications
  repeater-signals: Repeaters
  landmark-and-location-signs: LANDMARK and LOCATION signs
  yard-limit-signs: YARD LIMIT signs
questions:
  - slug: nsw-who-obeys-signs
    rule: nsg606/principle
    ask: A place has temporary signs where you might expect fixed signals. Who must obey them?
    right:
      - Drivers
      - Track Vehicle Operators
      - Qualified Workers who direct a shunt
    wrong:
      - Only crews who were warned about them
      - Nobody, as temporary signs are advisory
    why: Permanent or temporary signs may stand in for signals. They bind all who drive or direct a movement.

  - slug: nsw-put-back-with-train-close
    rule: nsg606/changing-signal-indications
    ask: You are the Signaller. A train is closely approaching a signal that you have cleared. Which of these lets you put it back to STOP?
    right:
      - A Condition Affecting the Network
    wrong:
      - A need to alter the train's route
      - A more important train that is waiting
      - Having first told the Driver about it
    why: With a train closely approaching, only a Condition Affecting the Network will do.
    must_pass: true

  - slug: nsw-put-back-with-train-standing
    rule: nsg606/changing-signal-indications
    ask: A train is standing at a signal that you have cleared. For which reasons may you put it back to STOP?
    right:
      - There is a Condition Affecting the Network
      - The route must be altered, and that is safe
    wrong:
      - The Driver has been slow to start
      - Your shift is about to end
    why: These are the only two reasons. If you can, have the Driver told of the change.

  - slug: nsw-telling-the-driver
    rule: nsg606/changing-signal-indications
    ask: You put a signal back in front of a standing train, to alter its route. What does the rule ask about the Driver?
    right:
      - Have the Driver told, if that is possible
    wrong:
      - Get the Driver's consent in writing first
      - Nothing, as the Driver can see the signal
      - Have the Driver set back from it
    why: A Driver may act on what was last seen, so the Signaller arranges for them to be told wherever possible.

  - slug: nsw-knowing-the-signals
    rule: nsg606/route-and-locality-knowledge
    ask: Your work includes observing fixed signals. What must you know about those in your area?
    right:
      - Where each is, and what it is for
    wrong:
      - When each was last tested
      - How each of them is wired
      - Only which are controlled
    why: Those who observe, operate or maintain signals must know their places and purposes.

  - slug: nsw-how-far-a-running-signal-takes-you
    rule: nsg606/limit-of-authority
    ask: A running signal clears for your through movement. How far does its authority go?
    right:
      - To the next running signal
    wrong:
      - To the next controlled signal
      - To the next YARD LIMIT sign
      - As far as you can see
    why: A cleared signal lets you enter its own block. For a running signal, that ends at the next running signal.

  - slug: nsw-running-signal-for-a-shunt
    rule: nsg606/running-signals
    ask: As Signaller, you want to authorise a shunt with a running signal. What must be true?
    right:
      - No shunting signal is available
      - The Driver has been told
    wrong:
      - The Network Controller has agreed
      - The block ahead is empty
      - It is daylight
    why: Use a shunting signal if you can. Otherwise a running signal will do, once the Driver or Track Vehicle Operator knows.

  - slug: nsw-running-signal-into-occupied-block
    rule: nsg606/running-signals
    ask: A through train is waiting, and the block ahead of its running signal is occupied. May you clear that signal?
    right:
      - No, not while the block is occupied
    wrong:
      - Yes, once the Driver has been told
      - Yes, if the train ahead is moving away
      - Yes, but to no better than CAUTION
    why: Except for a shunt, a running signal is never cleared into an occupied block.

  - slug: nsw-shunt-as-if-occupied
    rule: nsg606/shunting-signals
    ask: A shunting signal shows PROCEED. How do you move past it?
    right:
      - At restricted speed, as if the line were occupied
    wrong:
      - At restricted speed, as the line is proved empty
      - At normal speed, ready to stop at the next signal
      - At normal speed, as far as the SHUNT LIMIT sign
    why: A shunting signal can clear with vehicles just beyond it.
    must_pass: true

  - slug: nsw-limits-of-a-shunt
    rule: nsg606/shunting-signals
    ask: You have passed a shunting signal at PROCEED. Which of these would end its authority, if you reached it first?
    right:
      - A SHUNT LIMIT sign
      - A STOP sign
      - Points that are not interlocked
      - An indicator showing open catch points
    wrong:
      - A signal for the opposite direction
      - Interlocked points that are set for you
    why: The authority ends at the first limit. A signal for your own direction is one too, and the Signaller may set a shorter distance.

  - slug: nsw-subsidiary-at-a-home
    rule: nsg606/shunting-signals
    ask: For which reasons may a Signaller use a subsidiary shunting signal to take a train past a home signal?
    right:
      - The running signal fails to clear
      - The line beyond is occupied, so it cannot clear
    wrong:
      - The points beyond are not set for the move
      - A conflicting route is already set
    why: It serves when the running signal will not clear, or cannot because of other traffic. Any PROCEED still needs the points set and no conflicting route.

  - slug: nsw-subsidiary-at-a-starter
    rule: nsg606/shunting-signals
    ask: A starting signal will not clear for a through train. Is its subsidiary shunting signal enough to send the train on?
    right:
      - No. It cannot be the sole authority
    wrong:
      - Yes, if it keeps to restricted speed
      - Yes, if the block is known to be empty
      - Yes, if it is a home/starting signal
    why: A subsidiary signal alone never takes a through movement past a starting or home/starting signal. That comes under NSG 608.
    must_pass: true

  - slug: nsw-where-to-stand
    rule: nsg606/stop
    ask: You are coming to this signal. Where do you stop?
    figure: "double-light?lit=red&lower=red"
    right:
      - Short of it, with its lights clearly in view
    wrong:
      - Level with it, with the cab by the post
      - Just past it, but within the overlap
      - Short of it, in view of it or not
    why: Stop before the signal, and keep its indication in clear view.
    must_pass: true

  - slug: nsw-co-acting-at-stop
    rule: nsg606/stop
    ask: A co-acting signal and its primary signal both show STOP. What may you do?
    right:
      - Pass the co-acting signal, and stop at the primary
    wrong:
      - Pass the primary, and stop at the co-acting signal
      - Pass both of them, at no more than restricted speed
      - Pass neither without the Signaller's authority
    why: The primary signal is the one at which you must stop.

  - slug: nsw-what-any-proceed-proves
    rule: nsg606/proceed
    ask: What does a PROCEED indication prove, whether on a running signal or a shunting signal?
    right:
      - The interlocked points that it protects are set for you
      - No conflicting route is set
    wrong:
      - The block ahead is empty
      - The next signal is not at STOP
    why: Any PROCEED proves the route. Only a running signal proves the block empty, and not when it is used for a shunt.

  - slug: nsw-low-speed-limit
    rule: nsg606/low-speed
    ask: You pass a LOW SPEED indication where there are train stops. What is your maximum speed?
    number: {value: 25, unit: km/h}
    why: The limit is 25 km/h where train stops are provided. Intermediate train stops may need you to go slower still.

  - slug: nsw-pick-low-speed
    rule: nsg606/low-speed
    ask: Which of these shows LOW SPEED?
    pictures: true
    right:
      - double-light?lit=red&lower=red&small=green
    wrong:
      - double-light?lit=green&lower=red
      - double-light?lit=yellow&lower=red
      - double-light?lit=green&lower=yellow
    why: LOW SPEED is a small green light, at the foot of the main lights or below them.

  - slug: nsw-after-low-speed
    rule: nsg606/low-speed
    ask: You are given LOW SPEED. What should you expect?
    right:
      - An empty line as far as the next signal
      - STOP at the next signal
      - An occupied line beyond the next signal
    wrong:
      - A train standing before the next signal
      - CAUTION at the next signal
    why: The line is proved only as far as the next signal. Expect to stop there, close behind another train.

  - slug: nsw-close-up-danger
    rule: nsg606/close-up
    ask: You pass a CLOSE UP indication. Where might another train be standing?
    right:
      - Just beyond the next signal
    wrong:
      - Just beyond the CLOSE UP signal
      - Anywhere before the next signal
      - No nearer than the second signal
    why: The line is empty to the next signal, which you expect at STOP. There may be no margin beyond it.

  - slug: nsw-what-counts-as-stop
    rule: nsg606/irregular-signal-indications
    ask: Which of these must you treat as STOP?
    right:
      - A colour light signal with no lights
      - A route indicator with no other light
      - An indication that you do not understand
    wrong:
      - A PROCEED whose route indicator is out
      - A signal with a large white X
    why: Missing, illegal and puzzling indications count as STOP. A PROCEED without its route indicator is obeyed, and a crossed signal is ignored.
    must_pass: true

  - slug: nsw-clear-into-a-known-train
    rule: nsg606/illegal-signal-indications
    ask: A running signal shows CLEAR for your through train. You can see wagons standing in its block. What do you do?
    right:
      - Treat it as STOP, and tell the Signaller
    wrong:
      - Treat it as CAUTION, and tell the Signaller
      - Pass it at restricted speed, up to the wagons
      - Obey it, as CLEAR is a legal aspect
    why: An indication that disagrees with what is known of the line's occupancy is illegal. It counts as STOP, and must be reported.

  - slug: nsw-signaller-and-illegal-indication
    rule: nsg606/illegal-signal-indications
    ask: A Driver reports an illegal indication on a controlled signal. What must you do, as Signaller?
    right:
      - Set it to STOP, and apply blocking
      - Tell the Network Controller
      - Tell a Signals Maintenance Representative
    wrong:
      - Clear it again, to see whether the fault repeats
      - Have a white X hung over it
    why: Put it to STOP, block it and make both calls. It gives no PROCEED until it has been certified.

  - slug: nsw-illegal-automatic-signal
    rule: nsg606/illegal-signal-indications
    ask: An automatic signal has shown an illegal indication. What must the Signaller give Drivers about it?
    right:
      - A CAN warning
    wrong:
      - A Proceed Authority
      - A hand signal
      - A speed limit
    why: Drivers and Track Vehicle Operators get a Condition Affecting the Network warning about affected automatic signals.

  - slug: nsw-illegal-indication-steps
    rule: nsg606/illegal-signal-indications
    ask: A controlled signal shows an illegal indication. Put these in order.
    order:
      - The Driver reports it to the Signaller
      - It is set to STOP, and blocked
      - It is certified back into use
      - It is cleared for a train
    why: However well it seems to work, the signal must not give a PROCEED until it is certified.

  - slug: nsw-green-with-lower-lamp-out
    rule: nsg606/partial-indications
    ask: The lower light of this running signal is out. On which indication do you act?
    figure: "double-light?lit=green&lower=none"
    right:
      - CAUTION
    wrong:
      - CLEAR
      - MEDIUM
      - CAUTION TURNOUT
    why: Take the most restrictive aspect that the lit lamp could belong to. With green on top, that is green over red.

  - slug: nsw-red-with-upper-lamp-out
    rule: nsg606/partial-indications
    ask: The upper light of this running signal is out. On which indication do you act?
    figure: "double-light?lit=none&lower=red"
    right:
      - STOP
    wrong:
      - CAUTION
      - CLOSE UP
      - LOW SPEED
    why: The missing light could be red. Red over red is the most restrictive aspect that fits.
    must_pass: true

  - slug: nsw-route-indicator-out
    rule: nsg606/partial-indications
    ask: A colour light signal shows PROCEED, but you cannot see its route indicator. What do you do?
    right:
      - Obey the PROCEED indication
    wrong:
      - Treat the signal as being at STOP
      - Act on it as a LOW SPEED indication
      - Stop, and check the points yourself
    why: The main indication still counts. It is a route indicator with no main lights that means STOP.

  - slug: nsw-unlit-semaphore
    rule: nsg606/partial-indications
    ask: It is dark, and a semaphore signal shows no lights. You can see its arm clearly. What do you do?
    right:
      - Obey what the arm shows
    wrong:
      - Treat it as STOP, whatever the arm shows
      - Ignore it, as it is not in use
      - Treat it as CAUTION, and go on
    why: The arm still gives the indication when the lamps are out.

  - slug: nsw-pick-signals-to-ignore
    rule: nsg606/signals-not-in-use
    ask: Each of these stands beside a working signal. Which must you ignore?
    pictures: true
    right:
      - double-light?state=crossed
      - double-light?state=turned
    wrong:
      - double-light?lit=none&lower=none
      - double-light?lit=red&lower=none
    why: A white X, a cover or a head turned away marks a signal that is not in use. One with its lamps out is still in use.

  - slug: nsw-bidirectional-placement
    rule: nsg606/signal-placement
    ask: You are on a bidirectional double line, running against the usual direction. Where are your signals usually?
    right:
      - To the right of your line
    wrong:
      - To the left of your line
      - Above your line
      - On the ground between the rails
    why: They are usually on the left for the usual direction, and on the right for the opposite one.

  - slug: nsw-left-pointing-arrow
    rule: nsg606/signal-placement
    ask: A signal to the right of your line carries an arrow that points left. What does the arrow show?
    right:
      - The line that the signal applies to
    wrong:
      - That the route is set to the left
      - Where the next signal stands
      - That the signal is a repeater
    why: The arrow ties the signal to its line. It is not a route indicator.

  - slug: nsw-the-ladder
    rule: nsg606/running-signal-indications
    ask: Put these indications in order, from the least restrictive to the most.
    order:
      - CLEAR
      - PRELIMINARY MEDIUM
      - MEDIUM
      - CAUTION
      - LOW SPEED
      - STOP
    why: Each step down promises less about the line ahead.

  - slug: nsw-pick-next-may-be-stop
    rule: nsg606/running-signal-indications
    ask: After which of these may the next signal be at STOP?
    pictures: true
    right:
      - double-light?lit=green&lower=red
      - double-light?lit=yellow&lower=red
    wrong:
      - double-light?lit=green&lower=yellow
      - double-light?lit=yellow&lower=yellow
    why: After CAUTION or CAUTION TURNOUT, be ready to stop. MEDIUM and MEDIUM TURNOUT promise at least a caution.

  - slug: nsw-yellow-over-yellow
    rule: nsg606/running-signal-indications
    ask: What does this signal tell you?
    figure: "double-light?lit=yellow&lower=yellow"
    right:
      - Turnout route, with at least a caution next
    wrong:
      - Turnout route, and the next may be at STOP
      - Straight route, with at least a caution next
      - Straight route, and the next may be at STOP
    why: It is MEDIUM TURNOUT. The next signal shows CAUTION, CAUTION TURNOUT or better.

  - slug: nsw-after-preliminary-medium
    rule: nsg606/running-signal-indications
    ask: You pass PRELIMINARY MEDIUM. What is the most restrictive indication to expect at the next signal?
    right:
      - MEDIUM
    wrong:
      - CAUTION
      - CLEAR
      - STOP
    why: PRELIMINARY MEDIUM promises MEDIUM or better at the next signal.

  - slug: nsw-colour-light-repeater
    rule: nsg606/repeater-signals
    ask: How may a colour light repeater's indication differ from that of the signal it repeats?
    right:
      - It might be less restrictive
    wrong:
      - It is always more restrictive
      - It is always exactly the same
      - It never shows a PROCEED indication
    why: The repeated signal may be more restrictive than its repeater, so read that signal for yourself.

  - slug: nsw-repeater-of-a-stop
    rule: nsg606/repeater-signals
    ask: A position light repeater tells you that the next signal shows STOP. What do you do?
    right:
      - Go on, ready to stop at the next signal
    wrong:
      - Stop at the repeater until it changes
      - Stop there, and call the Signaller
      - Go on, and stop at the second signal
    why: Both indications of such a repeater are PROCEED. It is the next signal that stops you.

  - slug: nsw-after-a-landmark
    rule: nsg606/landmark-and-location-signs
    ask: You pass a LANDMARK sign. Which of these must you now be ready to respond to?
    right:
      - The location's first signal
      - A STOP sign
      - A YARD LIMIT sign
    wrong:
      - A repeater of the last signal
      - A hand signal at the sign itself
    why: LANDMARK and LOCATION signs warn that a location is near. Be ready for whichever of the three comes first.

  - slug: nsw-yard-limit-without-authority
    rule: nsg606/yard-limit-signs
    ask: Your Proceed Authority ends at a YARD LIMIT sign. The yard beyond looks empty. What do you do?
    right:
      - Stop before the sign, and stay there
    wrong:
      - Stop, then enter at restricted speed
      - Enter as far as the first points
      - Sound the whistle, and enter with caution
    why: You need authority for the movement to pass a YARD LIMIT sign, however clear the yard looks.

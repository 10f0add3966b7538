rulebook: hrsa
section: "10"
title: Indicators, rail traffic markers and signs
clauses:
  "2": Types of points indicator
  "2.1": Switch-stand indicators
  "2.1.1": Main Line points indicators
  "2.1.2": Yard points indicators
  "2.1.3": Cheese knob indicators
  "2.2": Derail indicators
  "2.2.1": Derail and catchpoint positions
  "3": Who looks after markers
  "3.1": What markers show
  "3.2": Headlight on full
  "3.2.1": Dimming the headlight
  "3.2.2": Turning the headlight off
  "3.2.3": Front marker lights
  "3.2.4": High visibility lights
  "3.2.5": When the headlight fails
  "3.3": End-of-train markers
  "3.3.1": Rear marker lights
  "3.4": Number, side and crossing lights
  "4": Where signs stand
  "4.1": Train Order Working signs
  "4.1.1": Entering and leaving the territory
  "4.2": YARD LIMIT signs
  "4.2.1": Passing a YARD LIMIT sign
  "4.3": Control point signs
  "4.4": Location ahead signs
  "4.4.1": Responding to location ahead signs
  "4.5": Track speed signs
  "4.5.1": Obeying a track speed sign
  "4.6": Curve speed signs
  "4.6.1": Obeying a curve speed sign
  "4.7": Mileposts on Pichi Richi
  "4.8": Kilometre signs on SteamRanger
  "4.9": Curve number signs
  "4.10": Gradient signs
  "4.11": Predictor-circuit crossing signs
  "4.11.1": Approaching a predictor crossing
  "4.12": Advisory signs
  "4.13": Where whistle signs go
  "4.13.1": Level crossing whistle signs
  "4.13.1.1": Responding to crossing whistle signs
  "4.13.2": Worksite whistle signs
  "4.13.2.1": Responding to worksite whistle signs
  "4.14": STOP signs
  "4.14.1": Obeying a STOP sign
  "4.15": STOP AHEAD signs
  "4.15.1": Responding to STOP AHEAD
  "4.16": TSR signs or marker posts
  "4.16.1": TSR AHEAD signs
  "4.16.1.1": Responding to TSR AHEAD
  "4.16.2": TSR START signs and posts
  "4.16.2.1": Responding to TSR START
  "4.16.3": TSR END signs and posts
  "4.16.3.1": Responding to TSR END
questions:
  - slug: pick-the-crossing-loop-indicator
    rule: hrsa/10/2.1.1
    ask: Your order takes you into the Crossing Loop. Which indicator should you see at the Main Line points?
    pictures: true
    right: [dumbbell]
    wrong: ["dumbbell?colour=red", green-arrow, "banner?shape=round"]
    why: At Main Line points, a yellow dumbbell means the Crossing Loop. A green arrow means the Main Line, and a red dumbbell a siding or dead end. The yellow circle belongs to yard points.

  - slug: red-dumbbell-at-main-line-points
    rule: hrsa/10/2.1.1
    ask: You are approaching Main Line points and see this indicator. How are they set?
    figure: "dumbbell?colour=red"
    right: [For a siding or dead end]
    wrong: [For the Crossing Loop, For the Main Line but unlocked, Halfway between two routes]
    why: A red dumbbell shows that the points are reversed for a siding or dead end. If you were expecting the Main Line, they are wrong for you.

  - slug: pick-the-straight-route-indicators
    rule: hrsa/10/2.1.2
    ask: You approach several sets of yard points in the facing direction. Which of these show points set for the straight route?
    pictures: true
    right: ["banner?shape=round", "weight?colour=white"]
    wrong: ["banner?colour=white&shape=squares", "weight?colour=red"]
    why: A yellow circle shows the straight route, as does the white face of a cheese knob (10/2.1.3). White squares, or a red cheese knob face, show the diverging route. So white does not always mean straight.

  - slug: purple-diamond-indicator
    rule: hrsa/10/2.2.1
    ask: You are moving along a siding towards this indicator. What do you do?
    figure: "banner?colour=purple&shape=diamond"
    right: ["Stop short of it, as it is set to derail you"]
    wrong:
      - Pass it slowly, as the derail is off the rail
      - Pass it slowly, as the points ahead diverge
      - Stop beyond it, as it marks the clearance point
    why: A purple or blue diamond shows a derail on the rail or a catchpoint open, which is their normal position. A white square shows that it is safe to pass over.
    must_pass: true

  - slug: when-to-dim-the-headlight
    rule: hrsa/10/3.2.1
    ask: In which of these situations must you dim the headlight?
    right:
      - Someone ahead is giving you a hand signal
      - You are coming up to workers beside the track
      - You are drawing up behind another train
    wrong:
      - You are running through open country in bright sun
      - You are nearing a level crossing with nobody about
    why: The headlight stays on full unless a rule says to dim it. Hand signals, people about the track and a train ahead all call for dimming, so that nobody is dazzled.
    roles: [driver, track-vehicle-operator]

  - slug: headlight-while-waiting-for-a-cross
    rule: hrsa/10/3.2.2
    ask: You have stopped in clear in the loop at night, and are waiting for the opposing train to arrive. How should your headlight be set?
    right: [Turned off]
    wrong: [Dimmed, Left on full, Flashed at times]
    why: Once you are stopped in clear for a cross, turn the headlight off. It then cannot dazzle the crew who are coming in.
    roles: [driver, track-vehicle-operator]

  - slug: running-with-a-failed-headlight
    rule: hrsa/10/3.2.5
    ask: Your headlight has failed on a clear day. You have reported it, and are running on to where it can be repaired. Where must you come down to Restricted Speed?
    right:
      - Approaching level crossings
      - Approaching workers on the ground
    wrong:
      - Approaching every curve
      - Over the whole of the journey
      - Over bridges and culverts
    why: In good visibility you may keep normal speed, except towards level crossings and people on the ground, who get less warning of you. In low visibility, Restricted Speed applies throughout.
    roles: [driver, guard, track-vehicle-operator]

  - slug: who-looks-after-the-rear-markers
    rule: hrsa/10/3
    ask: A passenger train is being made ready. Who is responsible for the lights and markers on its last carriage?
    right: [The guard]
    wrong: [The driver, The shunter, The station master]
    why: The guard looks after the lights and markers at the rear of the train. The driver looks after the lights on the motive power.

  - slug: pick-the-proper-end-of-train-markers
    rule: hrsa/10/3.3
    ask: You are watching trains go by in daylight. Which of these carry a proper end-of-train marker?
    pictures: true
    right: ["tail?marker=plate", "tail?marker=both"]
    wrong: ["tail?marker=disc", "tail?marker=none"]
    why: The last vehicle needs at least one red light or red reflector. A white disc may be added but does not count by itself. Without a marker, you cannot take the train to be complete.

  - slug: track-vehicle-at-start-of-territory
    rule: hrsa/10/4.1.1
    ask: You are taking a light track vehicle past this sign and on into the section. There is no Local Possession. What do you need first?
    figure: "notice?text=START OF TRAIN ORDER WORKING"
    right: [A Track Occupancy Authority]
    wrong: [A Track Work Authority, The station master's permission, The Train Controller's spoken permission]
    why: A light track vehicle needs a Track Occupancy Authority to pass this sign and enter a section. Permission alone covers only shunting in the adjoining yard, or entering a Local Possession.
    roles: [track-vehicle-operator, train-controller, protection-officer]

  - slug: leaving-past-the-yard-limit
    rule: hrsa/10/4.2.1
    ask: Your train is about to leave a crossing location, and this sign is ahead. There is no Local Possession. Which of these is your authority to pass it?
    figure: yard-limit
    right: [An authority to occupy the section]
    wrong:
      - The right of way from your guard
      - A green arrow at the last points
      - An authority to shunt at the location
    why: The section starts at the YARD LIMIT sign, so you must hold an authority for that section. Without one, nothing keeps another train out of it.
    must_pass: true

  - slug: where-the-location-ahead-sign-stands
    rule: hrsa/10/4.4
    ask: This crossing location has no distant signal. Put its location ahead sign where the rules allow it to stand.
    place:
      middle: The YARD LIMIT sign
      approach: Trains come from here
      beyond: The yard
      things: [{name: Location ahead sign, at: -1200, up_to: -1000}]
    why: The sign stands 1000 to 1200 m before the YARD LIMIT sign. It gives a crew time to check their authority and stop at the yard limit if they need to.

  - slug: at-the-location-ahead-sign
    rule: hrsa/10/4.4.1
    ask: You are running through the section and come to this sign. What must your crew do?
    figure: "boards?text=SUMMIT"
    right: ["Check where your authority ends, and slow if need be"]
    wrong:
      - Report to Train Control that you have arrived
      - Stop at the sign, and wait there to be admitted
      - Mark your order fulfilled, and ask for the next
    why: This is a location ahead sign. Verify the limit of your authority now, while there is still room to stop at the YARD LIMIT sign if that is required.

  - slug: pick-the-curve-speed-sign
    rule: hrsa/10/4.6
    ask: Which sign gives a speed that applies only to the curve just beyond it?
    pictures: true
    right: ["pointed-board?text=15"]
    wrong: ["white-square?text=15", "yellow-square?text=10", "triangle-down?text=10"]
    why: A curve speed sign is white, with one pointed end. A square white sign gives track speed, and the yellow signs belong to a temporary speed restriction.

  - slug: how-long-a-track-speed-lasts
    rule: hrsa/10/4.5.1
    ask: You pass this track speed sign. For how long must you keep to no more than the speed on it?
    figure: "white-square?text=15"
    right: [Until the whole train has passed another speed sign]
    wrong:
      - Until the engine has passed another speed sign
      - Until the whole train has cleared the next curve
      - Until the engine reaches the next block location
    why: A track speed sign covers straights and curves alike. It holds until all of the train has passed another speed sign, because the last carriage is bound by it as much as the engine.

  - slug: past-the-predictor-sign
    rule: hrsa/10/4.11.1
    ask: You pass this sign at well under track speed, with a level crossing ahead. When is the earliest that you may speed up?
    figure: ringed-cross
    right: [When the front of the train is on the crossing]
    wrong:
      - When you can see that the crossing lights are flashing
      - When you have sounded the whistle for the crossing
      - When the last vehicle of the train has passed the sign
    why: The sign marks a predictor circuit, which times the road warning from your speed. Speeding up before your leading vehicle is on the crossing would cut that warning short.
    must_pass: true
    roles: [driver, guard, track-vehicle-operator]

  - slug: where-the-crossing-whistle-sign-stands
    rule: hrsa/10/4.13.1
    ask: Put the whistle sign for this level crossing somewhere within the distances that the rules allow.
    place:
      middle: The level crossing
      approach: Trains come from here
      things: [{name: Whistle sign, at: -400, up_to: -150}]
    why: It stands 150 to 400 m before the crossing. Within that range, the distance has to give road users enough warning of a train at the normal maximum speed.

  - slug: worksite-whistle-in-a-cutting
    rule: hrsa/10/4.13.2.1
    ask: You come to this sign in a winding cutting, and cannot see any workers. What do you do?
    figure: edged-keystone
    right: ["Whistle now, and again while your view is poor"]
    wrong:
      - Whistle once now, and no more after that
      - Whistle only when the workers come into view
      - Stop there, and whistle until called on
    why: A worksite whistle sign calls for a warning whether or not you can see anyone. Repeat it when sighting is poor or broken, as the workers cannot see you either.

  - slug: unexpected-stop-sign-on-the-track
    rule: hrsa/10/4.14.1
    ask: You find this temporary sign between the rails. Your order covers the section, and you can see no workers or damage. You stop short of it. What next?
    figure: "board?colour=red&shape=round"
    right: ["Leave it there, and find out why it was put out"]
    wrong:
      - Lift it clear, and go on at Restricted Speed
      - Lift it clear, and put it back behind your train
      - Whistle, and remove it if nobody has come in five minutes
    why: A red sign is a STOP sign, with or without the word, and the crew must learn why it is there. Only the worker who had it placed may remove it or allow its removal. The danger may be out of sight.
    must_pass: true

  - slug: yellow-board-with-black-stripe
    rule: hrsa/10/4.15.1
    ask: You see this sign beside the line. What must you be ready for?
    figure: striped-board
    right: [A STOP sign further on]
    wrong: [A temporary speed restriction, A yard limit further on, An unprotected level crossing]
    why: A yellow rectangle with a black diagonal stripe is STOP AHEAD. Slow as much as you need to, so that you can stop short of the STOP sign.

  - slug: tsr-ahead-triangle
    rule: hrsa/10/4.16.1.1
    ask: You see this sign beside the line. By what point must you be down to the speed that it shows?
    figure: "triangle-down?text=10"
    right: [By the TSR START sign further on]
    wrong: [By this sign itself, By the start of the next curve, By the next YARD LIMIT sign]
    why: A yellow triangle pointing down is TSR AHEAD. It gives you room to brake, so that you pass the TSR START sign at no more than this speed.

  - slug: tsr-sign-and-advice-differ
    rule: hrsa/10/4.16.2.1
    ask: Your written advice gives 15 km/h for a temporary speed restriction on SteamRanger. When you get there, the TSR START sign shows 25. What is the most that you may do?
    number: {value: 15, unit: km/h}
    why: When the sign and the written advice disagree, the lower speed applies, whichever of them gives it. You cannot tell from the cab which one is wrong.

  - slug: speeding-up-after-a-tsr
    rule: hrsa/10/4.16.3.1
    ask: You are hauling six carriages through a temporary speed restriction, and see this sign. When may you speed up?
    figure: "triangle-up?text=20"
    right: [When the last carriage has passed it]
    wrong:
      - When the locomotive has passed it
      - When you can clearly read its number
      - When you reach the next track speed sign
    why: A yellow triangle pointing up, with a speed on it, is TSR END. The restriction holds until the whole train is past, because the rear is on the restricted track until then.

  - slug: using-tsr-marker-posts-instead-of-signs
    rule: hrsa/10/4.16
    ask: Signs keep being stolen from a temporary speed restriction, so you want to use marker posts like this one. What does their use require?
    figure: striped-plate
    right:
      - Crews have been given the details in writing
      - Posts stand on both sides of the track at each end
    wrong:
      - A TSR AHEAD sign stands before the first posts
      - The speed is shown in black figures on each post
    why: A marker post shows no speed, so crews must have the details in writing. Posts go on both sides at the start and the end, and no TSR AHEAD sign is needed with them (10/4.16.1).
    roles: [protection-officer, track-worker, train-controller]

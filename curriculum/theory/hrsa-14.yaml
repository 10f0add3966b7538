rulebook: hrsa
section: "14"
title: Setting back on running lines
clauses:
  "2": What setting back is
  "3": Authority to set back
  "3.1": Checks before authorising
  "4.1": The Train Controller's duties
  "4.2": The train crew's duties
  "4.3": Speed when setting back
  "5": Setting back over level crossings
  "6": Warning those in the rear
  "7": Setting back after an incident
  "8": Life-threatening emergencies
  "8.1": How to escape in an emergency
  "8.2": Once clear of the danger
questions:
  - slug: set-back-after-overshooting-platform
    rule: hrsa/14/3
    ask: Running on a Proceed Authority, you overshoot a wayside platform in the section by two carriage lengths. What do you need before you set back to it?
    right: [A Work Authority in writing from the Train Controller]
    wrong:
      - Spoken permission from the Train Controller
      - A hand signal from the guard in the last carriage
      - A Restraint Authority from the Train Controller
    why: The track behind you may already have been given to someone else. Even a short move back needs a Work Authority, written on a Train Order form, which cancels your Proceed Authority.
    must_pass: true

  - slug: toa-behind-train-that-must-set-back
    rule: hrsa/14/3.1
    ask: A train needs to set back out of the section. A track vehicle holds a Track Occupancy Authority (TOA) behind it in that section. What must happen before you authorise the train to set back?
    right: [The TOA must be cancelled or fulfilled]
    wrong:
      - The vehicle must be told to keep 800 metres away
      - The TOA must be noted on the train's authority
      - The vehicle must stop and put out a STOP sign
    why: A TOA is issued behind a train on the footing that the train will not come back. It must be ended, and the track must be clear and blocked, before the train reverses.
    roles: [train-controller]

  - slug: leading-end-when-setting-back
    rule: hrsa/14/4.2
    ask: You have authority to set back, with the engine pushing the carriages. What must the crew make sure of?
    right:
      - A Competent Worker rides on or goes ahead of the leading vehicle
      - The air brake can be put on from the leading vehicle
    wrong:
      - All passengers have been taken off the leading vehicle
      - A handbrake is kept partly on in the leading vehicle
      - Detonators are laid at the place from which you start back
    why: The driver cannot see the track from the far end. Someone at the leading end has to direct the move, and the train must be able to be stopped from there.
    roles: [driver, guard]

  - slug: top-speed-setting-back
    rule: hrsa/14/4.3
    ask: You are setting back on straight, open track with a good view and no level crossings. What is the highest speed that the rules ever allow for setting back, in km/h?
    number: {value: 20, unit: km/h}
    why: Setting back is limited to 20 km/h. Come down to Restricted Speed as you near a cutting or level crossing, or when you cannot see far.
    roles: [driver, guard]

  - slug: set-back-speed-onto-level-crossing
    rule: hrsa/14/5
    ask: You are setting back towards a level crossing at Restricted Speed. However good the view, what speed, in km/h, must you not exceed until the leading vehicle is on the crossing?
    number: {value: 10, unit: km/h}
    why: The limit is 10 km/h until the leading vehicle reaches the road, with a Competent Worker directing. Road users do not expect a train to come backwards.
    roles: [driver, guard]

  - slug: set-back-over-passive-crossing
    rule: hrsa/14/5
    ask: You are directing a train that is setting back towards a level crossing that has no lights or bells. A car is approaching. When may the train go over?
    right: [When the crossing is clear and the road traffic has been stopped]
    wrong:
      - When the level crossing whistle has been sounded a second time
      - When the car is far enough away for the train to get there first
      - When the train is down to walking pace
    why: Nothing at a passive crossing warns road users of a train coming backwards. The crossing has to be clear, with vehicles and pedestrians stopped, before the train goes on.
    roles: [driver, guard]

  - slug: set-back-directed-by-police
    rule: hrsa/14/7
    ask: After a level crossing collision, police direct you to set the train back clear of the road. No life is in danger, and nobody is waiting on the move for rescue. Under the rule for a direction from Emergency Services, what do you do before moving?
    right: ["Tell the Train Controller, and get verbal authority"]
    wrong:
      - Ask the police to put their direction in writing
      - Note the officer's name, as no other authority is needed
      - Broadcast an emergency call, and sound the whistle
    why: A direction from Emergency Services is passed to the Train Controller, whose spoken authority is enough in this case, although 14/3 wants a written one for any other set back. Then go as slowly as you can, directed from the rear, and only as far as needed.
    roles: [driver, guard]

  - slug: set-back-from-bushfire
    rule: hrsa/14/8
    ask: A bushfire is bearing down on your train, and the only escape is back the way you came. You hold a Proceed Authority. What more do you need before setting back?
    right: [No further authority of any kind]
    wrong:
      - A Work Authority from the Train Controller
      - The Train Controller's verbal authority
      - A direction from the fire service's officer
    why: When lives are threatened, a train may set back without waiting for any authority. Warn anyone behind you by whistle and radio as you go (14/8.1).
    must_pass: true

  - slug: how-to-set-back-in-emergency
    rule: hrsa/14/8.1
    ask: You are setting back to escape a life-threatening emergency. What must you do on the way?
    right:
      - Sound the whistle often
      - Keep repeating an emergency radio call
      - Go as slowly as is practicable
    wrong:
      - Keep going to the last block location
      - Keep the radio free for Train Control
    why: Workers or a track vehicle may be behind you, and they are not expecting you. Go slowly, give all the warning that you can, and stop as soon as you are out of danger.
    roles: [driver, guard]

  - slug: moving-again-after-emergency-set-back
    rule: hrsa/14/8.2
    ask: You set back to escape a fire, and have stopped in a safe spot. The fire passes and the line ahead looks clear. What now?
    right: ["Report to the Train Controller, and get an authority before moving"]
    wrong:
      - Report to the Train Controller, then go on under your order
      - Go on at Restricted Speed, and report at the next location
      - Set back to the last location, and report from there
    why: The freedom to move without authority ends when you are out of immediate danger. Any move after that, in either direction, has to be authorised.
    roles: [driver, guard]

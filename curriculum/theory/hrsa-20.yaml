rulebook: hrsa
section: "20"
title: Shunting
clauses:
  "2": Moving on the shunter's authority
  "3": Planning a shunt
  "4": Directing a shunt
  "4.1": Changing between radio and hand
  "4.2": Riding on vehicles
  "4.3": Getting on and off
  "4.4": Shunting over points
  "4.5": Stopping short
  "5": Shunting over level crossings
  "6.1": No loose shunting
  "6.2": Shunting under power
  "6.3": Shunting by hand
  "7.1": Coupling vehicles
  "7.2": Uncoupling and securing vehicles
  "8": Vehicles under repair
  "9.1": Shunting on running lines
  "9.2": Stabling on running lines
  "9.3": Stabling at crossing locations
  "9.4": In sidings and depots
  "10": Restoring points and equipment
questions:
  - slug: shunters-duties-before-starting
    rule: hrsa/20/3
    ask: You are the shunter, and are planning to remarshal some carriages in a siding. What must you do before the work starts?
    right:
      - Agree on the movements with the crew
      - Warn workers about any tight clearances
      - Make sure that those involved know the locality well enough
    wrong:
      - Give the driver a written list of the movements
      - Have the shunt advertised in a Network Notice
    why: The shunter agrees the plan with everyone involved, checks their local knowledge and warns of narrow clearances, where a person can be crushed. The rules call for neither a written list nor a notice.

  - slug: shunter-goes-out-of-sight
    rule: hrsa/20/4
    ask: You are propelling carriages on hand signals, and the shunter drops out of sight behind a building. What do you do?
    right: [Stop the movement immediately]
    wrong:
      - Slow down until you see them again
      - Whistle, and stop if there is no reply
      - Carry on to the place that was agreed
    why: When communication with the shunter is broken, the crew stops at once. The shunter may have fallen, or be giving a stop signal that you cannot see.
    must_pass: true

  - slug: where-the-shunter-must-be
    rule: hrsa/20/4
    ask: You are directing an engine by radio as it propels four carriages round a curve. Where should you be?
    right: ["With the leading carriage, where you can see the line ahead"]
    wrong:
      - In the engine's cab, where you can speak to the driver directly
      - Beside the middle carriage, where you can see both ends
      - Back at the points, where you can watch the blades
    why: The shunter stays close to the leading vehicle, or rides safely in or on it, with a view of the movement and the line ahead. When propelling, you are the driver's eyes.

  - slug: changing-from-radio-to-hand-signals
    rule: hrsa/20/4.1
    ask: Your radio battery is running low during a shunt, and you decide to change to hand signals. What must you do?
    right: [Make sure that everyone in the shunt knows of the change]
    wrong:
      - Get the Train Controller's permission for the change
      - Start hand signalling, and see whether the driver responds
      - Tell only the driver, as nobody else acts on your signals
    why: Everyone involved must know of the change, and you stop the movement if that is what it takes. Anyone still listening to the radio would miss your next instruction.

  - slug: where-you-may-ride-when-shunting
    rule: hrsa/20/4.2
    ask: Where may you ride during a shunt?
    right:
      - Completely inside the brakevan
      - On a carriage end platform with a handrail, within the gauge outline
    wrong:
      - On a wagon's end step, with a firm grip on the handrail
      - On the coupling of the leading vehicle, at walking pace
      - On a carriage's platform steps, leaning out beyond the gauge outline
    why: You may ride inside, or on an end platform or its access steps if there is a handrail and you keep within the gauge outline. Couplings, handbrakes and end steps are never places to stand.

  - slug: getting-off-a-moving-vehicle
    rule: hrsa/20/4.3
    ask: You are riding on a carriage's end platform during a shunt. When may you get off while it is still moving?
    right: [Only to escape a possible threat to life]
    wrong:
      - Only when it is down to walking pace
      - Only after you have warned the driver
      - Only onto a platform or level ground
    why: Never board a moving vehicle, and get off one only to avoid an emergency that may threaten life. A slip at any speed can put you under the wheels.

  - slug: who-answers-for-points-in-a-shunt
    rule: hrsa/20/4.4
    ask: During a shunt, the fireman throws a set of points at the shunter's request. Who is responsible for seeing that they are set and secured for the route?
    right: [The shunter]
    wrong: [The fireman, The driver, The Train Controller]
    why: The shunter is responsible for the points being set and secured for the intended route, whoever moves the lever.

  - slug: stop-short-before-coupling
    rule: hrsa/20/4.5
    ask: You are calling an engine on to couple to standing carriages. What is the least distance short of them at which you must first stop it?
    number: {value: 5, unit: metres}
    why: Stop the movement at least 5 m short of vehicles that you will couple to. The same goes for a dead end, red flag, stop sign, gate, door or obstruction. A misjudged approach then hits nothing.

  - slug: shunting-across-a-road
    rule: hrsa/20/5
    ask: A shunt will take wagons over a level crossing that has flashing lights. What do the rules require?
    right:
      - The wagons have a working continuous airbrake
      - The crossing's warning equipment is operated
      - The crossing is clear, or road and foot traffic has been stopped
    wrong:
      - The wagons are hauled over, and never propelled
      - The road is kept closed until all the shunting is done
    why: A competent worker directs the move, with the airbrake and warning equipment working and the crossing clear or traffic stopped. Wagons may be hauled or propelled, and the road is cleared as often as possible.

  - slug: letting-a-wagon-roll-in
    rule: hrsa/20/6.1
    ask: To save time, someone suggests giving a wagon a push with the engine and letting it roll into a siding by itself. When is that allowed?
    right: ["Never, whatever the siding or the load"]
    wrong:
      - When a worker rides it at the handbrake
      - When the siding is level and empty
      - When the Train Controller has agreed
    why: That is loose shunting, which is forbidden. Carriages and wagons stay coupled to an engine that controls their movement and braking (20/6.2).

  - slug: steps-in-coupling-to-carriages
    rule: hrsa/20/7.1
    ask: An engine is to pick up carriages that are standing with their handbrakes on. Put the steps in order.
    order:
      - Stop the engine short of the carriages
      - Ease up and couple
      - Pressurise the brake pipe
      - Release the handbrakes
    why: The carriages stay secured while you stop short and couple gently. Test the coupling where necessary and charge the brake pipe before the handbrakes come off, so that something always holds them.

  - slug: steps-in-detaching-carriages
    rule: hrsa/20/7.2
    ask: You are leaving two carriages in a siding. Put the steps in order.
    order:
      - Stop them clear of the adjacent lines
      - Apply enough handbrakes to hold them
      - Part the air hoses by hand and stow them
      - Draw the engine away
    why: Vehicles are secured before they are parted from the engine or its air, because air leaks off and an unsecured carriage can run away. Hoses are parted by hand, never pulled apart.
    must_pass: true

  - slug: do-not-move-tag-on-a-carriage
    rule: hrsa/20/8
    ask: A carriage that you need has a "Do Not Move" tag on it, and you can see nobody working there. Who may take the tag off?
    right: [The worker who put it on]
    wrong:
      - The shunter, after looking underneath
      - The driver who will move it
      - The worker in charge of the yard
    why: Only the workers who placed a tag, flag, sign or light may remove it, as someone may be out of sight underneath. Until then the vehicle is not moved, shunted against or coupled to.
    must_pass: true

  - slug: where-the-airbrake-may-be-left-off
    rule: hrsa/20/9.4
    ask: You have wagons to shunt whose continuous airbrake is not working. Where may you shunt them, provided that it is safe?
    right:
      - Within a siding
      - Within a depot
    wrong:
      - On the Main Line inside yard limits
      - On a crossing loop
      - Over a level crossing
    why: Only within sidings and depots may you shunt without a working continuous brake. It is required on running lines (20/9.1) and over level crossings (20/5).

  - slug: stabling-on-a-running-line-in-a-yard
    rule: hrsa/20/9.3
    ask: The sidings at a crossing location are full, so carriages have been authorised to stable overnight on a running line there. How must the points be left?
    right:
      - Set to turn other trains away from the carriages
      - Secured against unauthorised use
    wrong:
      - Set for the track that the carriages are on
      - Free for the next crew to set as they need
    why: The points must divert other rail traffic around the stabled vehicles, and be secured against unauthorised use. A train that arrives unaware then cannot run into them.

  - slug: when-the-shunt-is-finished
    rule: hrsa/20/10
    ask: You have finished shunting at a block location, using the Main Line points and a siding with a derail. What must be done before you leave?
    right:
      - Put the derail back on the rail
      - Restore the Main Line points and lock them
      - Tell the Train Controller that the points are restored and locked
    wrong:
      - Leave the derail off if the siding is now empty
      - Leave the points set for the siding if another shunt is due there
    why: Points, signals and derails all go back to normal, and a derail's normal position is on the rail. The Train Controller must hear that the Main Line points are restored and locked, since the next train depends on it.

rulebook: hrsa
section: "9"
title: Fixed signals
clauses:
  "2": Which side signals stand
  "3": Types of fixed signal
  "3.1": Lower quadrant arms
  "3.2": Light signals
  "4.1": What home signals are for
  "4.1.1": What outer homes are for
  "4.1.2": What calling-on signals are for
  "4.1.3": What distant signals are for
  "4.2": What permissive signals are for
  "4.3": What train order signals are for
  "5.1": Home and calling-on arms
  "5.2": Distant arms and their position
  "5.3": How permissive signals look
  "5.4": How train order signals look
  "6.1": Home signal showing STOP
  "6.2": Home signal showing PROCEED
  "6.3": Calling-on signal showing STOP
  "6.4": Calling-on signal showing CAUTION
  "6.5": Distant signal fixed at CAUTION
  "7.1": Permissive signal showing STOP
  "7.2": Permissive showing CAUTION NORMAL SPEED
  "8.1": Train order signal showing STOP
  "8.2": Train order signal showing CAUTION
  "8.3": Train order signal showing CLEAR
  "8.4": Showing STATION CLOSED
  "9.1.1": Obeying a home at STOP
  "9.1.2": Meaning of home at PROCEED
  "9.2.1": Obeying a calling-on at STOP
  "9.2.2": Meaning of calling-on at CAUTION
  "9.3.1": Obeying a distant signal
  "9.4.1": Obeying a permissive at STOP
  "9.4.2": Permissive at CAUTION or CLEAR
  "9.5.1": Stopping for a Train Order
  "9.5.2": Slowing for a Train Order
  "9.5.3": No Train Order to collect
  "9.5.4": Meaning of STATION CLOSED
  "10": Who works signals, and how
  "10.1": Keeping home signals at STOP
  "10.1.1": Clearing the outer home
  "10.1.2": Clearing the inner home
  "10.2": Working the calling-on signal
  "10.3": Working permissive signals
  "10.4": Working train order signals
  "11.1.1": Who permits passing at STOP
  "11.1.2": How the permission is given
  "11.1.3": Passing a home at STOP
  "11.2": Passing a permissive at STOP
  "12": Irregular indications
  "13": Decommissioning a signal
  "13.1": Recognising a decommissioned signal
  "13.2": Passing a decommissioned signal
questions:
  - slug: where-the-distant-signal-stands
    rule: hrsa/9/5.2
    ask: On the Pichi Richi Railway, a station has a distant signal. Put it where the rules allow it to stand.
    place:
      middle: The outermost home signal
      approach: Trains come from here
      beyond: The station yard
      things: [{name: Distant signal, at: -1500, up_to: -1000}]
    why: A distant signal stands 1000 to 1500 m before the outermost home signal. That is the room you have in which to stop.

  - slug: what-a-home-at-proceed-promises
    rule: hrsa/9/9.1.2
    ask: You are approaching a station and see this home signal. What does it tell you?
    figure: "home?arm=lowered"
    right:
      - You may pass it without stopping
      - The points for your movement are set and locked
      - Your route is clear
    wrong:
      - You may enter the next section without an order
      - The station has no Train Order for you
    why: A home signal at PROCEED means that the route is set, locked and clear, so you need not stop. It says nothing about orders, and you still need an authority for the next section.

  - slug: held-at-a-home-signal
    rule: hrsa/9/9.1.1
    ask: You have stopped at this home signal. Your order does not mention it, nobody answers your whistle, and the yard looks empty. What do you do?
    figure: home
    right: [Wait until it clears or you are authorised to pass it]
    wrong:
      - Wait five minutes, then enter the yard at Restricted Speed
      - Have the fireman check the points, then enter the yard slowly
      - Draw up to the first points and wait there to be admitted
    why: A home signal at STOP holds you until it clears, a calling-on arm on its mast is lowered, or you get authority to pass. An empty-looking yard may be about to have a movement in it.
    must_pass: true

  - slug: calling-on-arm-lowered
    rule: hrsa/9/9.2.2
    ask: You are standing at a home signal on the Pichi Richi Railway, and it changes to this. What must you allow for as you go in?
    figure: "home?below=lowered"
    right:
      - Vehicles may be standing on your route
      - The points may not be set or locked
    wrong:
      - The signal is faulty and has to be reported
      - The station is closed and unattended
      - A Train Order is waiting to be handed up
    why: The short arm is the calling-on signal, and at 45 degrees it shows CAUTION. You may go in with caution, but it promises neither a clear track nor set and locked points.
    must_pass: true

  - slug: calling-on-arm-unlit-at-night
    rule: hrsa/9/6.3
    ask: You reach this Pichi Richi signal after dark. Both arms are level. The upper one shows red, and the short one shows no light. What do you make of the short arm?
    figure: "home?below=level&night=1"
    right: [It is at STOP and is showing what it should]
    wrong:
      - Its red lamp has failed and needs repair
      - It has been taken out of use
      - It is at CAUTION with its lamp out
    why: A calling-on signal at STOP shows no light at night, so nothing is wrong. With both arms at STOP, you stop and wait.

  - slug: distant-arm-level
    rule: hrsa/9/9.3.1
    ask: You are driving on the Pichi Richi Railway and see this signal ahead. What do you do?
    figure: distant
    right: ["Pass it with caution, ready to stop at the next signal"]
    wrong:
      - Stop short of it and wait for the arm to be lowered
      - Stop short of it, then go on at Restricted Speed
      - Pass it at normal speed, as the next signal is clear
    why: The yellow fish-tailed arm is a distant signal, which is fixed at CAUTION. You need not stop at it, but take the home signal ahead to be at STOP.

  - slug: pick-the-station-closed-signal
    rule: hrsa/9/9.5.4
    ask: What does this train order signal tell you about the location?
    figure: "order-signal?arm=hanging&disc=1"
    right: ["It is unattended, so work to your own order"]
    wrong:
      - It is attended, and there is no order for you
      - It is attended, so slow down for an order
      - It is out of use, and gives no indication
    why: Vertical arms with a yellow disc mean STATION CLOSED. Without the disc, a vertical arm means that the place is attended and has no order for you.

  - slug: order-signal-arm-level
    rule: hrsa/9/9.5.1
    ask: You are coming into a station and see this round-ended arm. What is it telling you?
    figure: order-signal
    right:
      - The station is attended
      - You must stop to get a Train Order
    wrong:
      - The station is unattended
      - You may collect a Train Order on the move
      - The platform track is occupied
    why: A round-ended arm is a train order signal. Level, it shows STOP, which means that someone is on duty with a Train Order for you to stop and collect.

  - slug: speed-to-collect-an-order
    rule: hrsa/9/9.5.2
    ask: This train order signal shows CAUTION. To collect the order, you must be travelling at less than what speed?
    figure: "order-signal?arm=lowered"
    number: {value: 10, unit: km/h}
    why: CAUTION means slow to less than 10 km/h, so that the order can be handed up safely as you pass.

  - slug: permissive-caution-normal-speed
    rule: hrsa/9/9.4.2
    ask: Your order covers the section ahead, and you see this permissive signal. What does it tell you?
    figure: "searchlight?lit=yellow"
    right: ["The track beyond is clear, so you may go on under your order"]
    wrong:
      - The track beyond is occupied, so go on at Restricted Speed
      - The red light governs, so stop before you go on
      - The two lights disagree, so stop and report it
    why: Yellow above the red marker light is CAUTION NORMAL SPEED. The track beyond is clear and any points or crossing equipment are safe. The lower red is always lit.

  - slug: who-may-work-a-home-signal
    rule: hrsa/9/10
    ask: A station is attended, and a train is waiting at its home signal. Who may operate that signal?
    right:
      - The competent worker in charge of the location
      - Someone to whom the worker in charge has delegated it
    wrong:
      - The guard of the waiting train, on their own initiative
      - Any competent worker who can see that the route is clear
    why: Only the worker in charge of the location, or their delegate, works these signals. That keeps one person aware of every movement that has been allowed.

  - slug: when-to-restore-a-home-signal
    rule: hrsa/9/10.1
    ask: You cleared the home signal for an arriving train. Another is due from the same direction in 40 minutes. When do you put the signal back to STOP?
    right: [As soon as you reasonably can after the first train passes it]
    wrong:
      - As soon as the driver of the first train has acknowledged it
      - When the first train has left for the next section
      - When the second train has also passed it
    why: STOP is a home signal's normal position. It is cleared only for a movement that needs it, and put back promptly afterwards so that it protects that movement.
    roles: [station-master]

  - slug: before-clearing-the-outer-home
    rule: hrsa/9/10.1.1
    ask: On the Pichi Richi Railway, a train is approaching, and you want to clear the outer home signal for it. What must be true of the track between the outer and inner home signals?
    right:
      - It is unoccupied
      - It is going to stay unoccupied
      - Any points in it are set and locked for the Main Line
    wrong:
      - The inner home at the end of it is already at PROCEED
      - A worker is stationed on it with a green flag
    why: The outer home lets a train run as far as the inner home. That stretch must be empty and stay empty, with its points set and locked for the Main Line. The inner home may still be at STOP.
    roles: [station-master]

  - slug: when-to-lower-the-calling-on-arm
    rule: hrsa/9/10.2
    ask: You are station master on the Pichi Richi Railway, and will use the calling-on signal to bring a train onto an occupied track. When is the earliest that you may lower the arm?
    right: [When the train has stopped at the signal]
    wrong:
      - When the train has passed the distant signal
      - When the train has slowed to a walking pace
      - When the driver has whistled for the signal
    why: The calling-on arm is lowered only after the train has stopped short of it. The train then starts from rest towards whatever is on the track. Tell the crew the route and conditions first, if necessary.
    roles: [station-master]

  - slug: passing-a-home-when-unattended
    rule: hrsa/9/11.1.2
    ask: A normally attended station has nobody on duty today, so its home signal will be at STOP. Guard in Charge Working is not in effect. What allows your train to pass the signal?
    right: [An instruction written in your Proceed Authority]
    wrong:
      - A steady green flag shown by your guard from the van
      - The yellow disc on the train order signal
      - A check of the points by your own crew
    why: With nobody there to give permission, it has to be in the Proceed Authority, which also says that the place is unattended. A guard gives that permission only under Guard in Charge Working.

  - slug: station-master-permits-passing-at-stop
    rule: hrsa/9/11.1.2
    ask: It is a clear day, and you are stopped at a home signal that will not clear. How may the station master authorise you to pass it?
    right:
      - By holding a green flag steady beside the signal
      - By telling you to pass it
    wrong:
      - By waving a green flag from the station platform
      - By holding one arm straight out beside the signal
      - By pulling on the wire until the arm drops
    why: The station master or a delegate shows a steady green flag from a safe place next to the signal, or gives a verbal direction. In low visibility a steady green light replaces the flag.

  - slug: steps-to-pass-a-home-at-stop
    rule: hrsa/9/11.1.3
    ask: The home signal at an attended station has failed at STOP, and your order does not mention it. Put the steps for entering the yard in the order that the rule gives.
    order:
      - Bring the train to a stand short of the signal
      - Get permission from the worker in charge
      - Confirm that the points are set for your route
      - Pass the signal at Restricted Speed
    why: You always stop first. Permission does not prove the route as a cleared signal would, so confirm the points, then go in at Restricted Speed expecting the track to be occupied.

  - slug: permissive-at-stop-for-a-crossing
    rule: hrsa/9/11.2
    ask: This permissive signal is there only to protect a level crossing. Your order covers the track beyond it, and that track is safe to travel on. What do you do?
    figure: "searchlight?lit=red"
    right: ["Stop, then keep to Restricted Speed until past the crossing"]
    wrong:
      - Slow to Restricted Speed, and pass it without stopping
      - Stop, then stay there until a new Train Order is issued
      - Stop, then resume normal speed once past the signal
    why: Two reds mean STOP, and you must stop even at a permissive signal. With an authority and safe track you then go on at Restricted Speed until past the equipment, because it may not be working.
    must_pass: true

  - slug: home-signal-arm-drooping
    rule: hrsa/9/12
    ask: The arm of this home signal is hanging about halfway between STOP and PROCEED. What do you do?
    figure: "home?arm=drooping"
    right: ["Treat it as STOP, and report it to the Train Controller"]
    wrong:
      - Treat it as PROCEED, and report it to the Train Controller
      - Treat it as CAUTION, and tell the station master on arrival
      - Treat it as out of use, and note it for the signal maintainer
    why: An indication that is not in the rules, is missing or is not understood counts as STOP. You report it to the Train Controller, who passes it on for repair.
    must_pass: true

  - slug: signal-with-a-white-cross
    rule: hrsa/9/13.2
    ask: You come to this signal. It has a white cross on its arm, and its lenses are gone. What do you need before you pass it?
    figure: "home?arm=crossed"
    right: ["Nothing, as it has been decommissioned"]
    wrong:
      - A green flag, as it has failed
      - A written order, as it counts as STOP
      - A brief stop, as it is now permissive
    why: A white cross, or no arm at all, marks a decommissioned signal. It gives no indication, so you need no permission to pass it. A Network Notice announces the change.

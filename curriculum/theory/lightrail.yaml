rulebook: lightrail
title: Light rail signalling principles
clauses:
  "5": High-level principles
  "6": The modes of movement authority
  "6.1": Line of sight
  "6.2": Traffic signalling
  "6.3": Rail signalling
  "6.4": Choosing a mode
  "6.5": At an intersection
  "6.5.1": Priority at intersections
  "6.6": Special running
  "7": Assessing risks
  "7.1": Key risks
  "8": Where the principles apply
  "8.1": Basic principles
  "8.2": Every mode must permit it
  "8.3": Principles for facing points
  "8.4": Principles for intersections on segregated track
  "9.1": Finding a vehicle's position
  "9.1.1": Vehicle detection
  "9.1.2": Vehicle location
  "9.2": Points
  "9.2.1": Approach locking
  "9.2.2": Locked and unlocked facing points
  "9.2.3": Point detection
  "9.2.4": Working points by hand
  "9.2.5": Where points equipment goes
  "9.2.6": Points in an intersection
  "9.3": Intersections on segregated track
  "9.3.1": Road intersections
  "9.3.2": Pedestrian crossings
  "9.4": Signal indications
  "9.4.1": T-lights
  "9.4.2": Point indicators
  "9.4.3": Rail signals
  "9.5": Competence to work on signalling
  "9.6": Security of equipment
questions:
  - slug: tram-modes-of-authority
    rule: lightrail/6
    ask: Which of these are modes of movement authority for a tram?
    right:
      - Line of sight
      - Traffic signalling
      - Rail signalling
    wrong:
      - Point indication
      - Vehicle location
    why: There are three modes. A point indicator gives no authority, and the location system only says where trams are.

  - slug: tram-primary-mode
    rule: lightrail/6.1
    ask: Which is the primary mode of movement authority?
    right:
      - Line of sight
    wrong:
      - Rail signalling
      - Traffic signalling
      - Radio orders
    why: Trams are driven on sight. Signals are added where other traffic, or a particular risk, calls for them.

  - slug: tram-who-keeps-the-distance
    rule: lightrail/6.1
    ask: You are following another tram on line of sight. Who or what keeps you a safe distance from it?
    right:
      - You do, in all circumstances
    wrong:
      - The operations control centre
      - The T-lights along the route
      - The driver of the tram ahead
    why: The driver keeps a safe distance from trams, road vehicles and people, allowing for what the service brake can do.
    must_pass: true

  - slug: tram-fog-and-the-speed-sign
    rule: lightrail/6.1
    ask: The sign allows 50 km/h, but fog has cut your view and the rails are wet. How fast may you go?
    right:
      - Only so fast that you can stop in what you see
    wrong:
      - At 50 km/h, until you are told otherwise
      - At 25 km/h, which is half of the limit
      - At 50 km/h, ready to use the emergency brake
    why: The sign is a ceiling. You must allow for whatever shortens your view or lengthens your stop.

  - slug: tram-what-sets-your-speed
    rule: lightrail/6.1
    ask: On line of sight, which of these must you allow for in choosing your speed?
    right:
      - Speed limits and warning signs
      - Crowds and traffic near the track
      - Conditions that worsen your view or braking
    wrong:
      - The time that you need to make up
      - The extra power of the emergency brake
    why: Your speed must let you stop before any hazard with the service brake.

  - slug: tram-mixed-traffic-protection
    rule: lightrail/6.2
    ask: Your track runs along a street, among cars. Which kind of signalling protects trams and road users from each other there?
    right:
      - Traffic signalling
    wrong:
      - Rail signalling
      - Point indicators
      - Vehicle location system
    why: On separated and mixed alignments, traffic signalling governs conflicts with road vehicles and people.

  - slug: tram-what-a-rail-route-manages
    rule: lightrail/6.3
    ask: Which of these can a rail signal's route look after?
    right:
      - Your right to occupy the track ahead
      - Clearance from other trams at points
      - The facing points in the route
    wrong:
      - A car that has stalled on the track
      - A person walking along the track
    why: A signalled route guards against other trams and derailment. Seeing cars and people is still your job.

  - slug: tram-main-control-on-sight
    rule: lightrail/6.4
    ask: On line of sight, what is the main means of keeping hazards under control?
    right:
      - The tram's speed
    wrong:
      - The tram's bell
      - The gap in the timetable
      - The radio
    why: Speed must suit your view, your reaction time and the tram's braking, which is worse down a steep grade.

  - slug: tram-white-t-blocked-way
    rule: lightrail/6.5
    ask: You get this signal, but a car is still standing across your track. What do you do?
    figure: "t-light?colour=white"
    right:
      - Wait until your way is clear
    wrong:
      - Go, as you have right of way
      - Move up to it, ringing the bell
      - Go, if the point indicator is white
    why: A white T is only one of the assurances that you need. Line of sight must allow the move too.
    must_pass: true

  - slug: tram-assurances-at-a-junction
    rule: lightrail/6.5
    ask: You are at a signalled road intersection that has facing points and a point indicator. What do you need before you go?
    right:
      - A white T
      - A white bar for your route
      - A clear way ahead
    wrong:
      - A green light for the cars beside you
      - A call from Operations Control
    why: The T covers the road, the indicator covers the points, and your eyes cover the track ahead.

  - slug: tram-degraded-working
    rule: lightrail/6.6
    ask: The signalling at a junction has failed. How are movement authorities managed in such degraded working?
    right:
      - By an operating procedure that controls the risks
    wrong:
      - By each driver's own judgement of what is safe
      - By the last aspect that each signal showed
      - By the lights for the road traffic alongside
    why: Special running follows an operating procedure. It must manage the same risks that the signalling does.

  - slug: tram-fail-safe
    rule: lightrail/8.1
    ask: An item of rail signalling fails in a foreseeable way. What is it designed to do?
    right:
      - Make the working more restrictive
    wrong:
      - Keep showing its last aspect
      - Let waiting trams through
      - Hand control to the T-lights
    why: The equipment is fail-safe. A failure should hold trams back, and never let them go.

  - slug: tram-how-long-a-route-is-protected
    rule: lightrail/8.1
    ask: A rail signal has given a tram its authority. When may the protection of that route end?
    right:
      - When the tram has gone through it
      - When the tram has stopped, and will not use it
    wrong:
      - When the front of the tram passes the signal
      - When another tram calls for the junction
      - When the T-light goes back to red
    why: The route stays protected until it has been used, or until the tram is stationary and no longer needs it.

  - slug: tram-which-brake
    rule: lightrail/8.2
    ask: On line of sight, with what must you be able to stop within your view?
    right:
      - The service brake alone
    wrong:
      - The emergency brake alone
      - The service and emergency brakes
      - The service brake and sand
    why: Line of sight depends on a speed from which the service brake is enough.
    must_pass: true

  - slug: tram-rail-signal-but-red-t
    rule: lightrail/8.2
    ask: The rail signal shows this, and the T-light beside it is red. What do you do?
    figure: "bar-light?colour=white&bar=upright"
    right:
      - Stay until both allow you to go
    wrong:
      - Go, as the rail signal outranks the T
      - Go at 15 km/h if the road is empty
      - Go once the cars have stopped
    why: Each signal is obeyed in its own right. Every mode that applies must permit the move.
    must_pass: true

  - slug: tram-white-t-but-red-bar
    rule: lightrail/8.2
    ask: The T-light is white, and the rail signal beside it shows this. What do you do?
    figure: "bar-light?colour=red"
    right:
      - Stop, as you have no authority for the track
    wrong:
      - Go, as the T-light governs the intersection
      - Cross the road, and stop on the far side
      - Go on line of sight, at up to 15 km/h
    why: The T gives you the road, but not the track. The rail signal must show proceed as well.

  - slug: tram-how-long-points-stay-locked
    rule: lightrail/8.3
    ask: Your tram is passing over locked facing points. For how long must they stay locked?
    right:
      - Until the whole tram is clear of them
    wrong:
      - Until the leading bogie is over them
      - Until the cab has passed the indicator
      - Until the next tram calls them
    why: Points that moved under a tram would derail it. They are held until it has completely cleared them.

  - slug: tram-location-system-is-not-proof
    rule: lightrail/9.1.2
    ask: You are in the control centre. The vehicle location system shows no tram on a stretch of track. What is that information good for?
    right:
      - Knowing where trams are, but not for safety
    wrong:
      - Proving that the stretch is clear for a tram
      - Releasing the approach locking on its points
      - Proving that trams are clear of each other at points
    why: Vehicle location feeds the control centre and passenger displays. Safety functions rely on vehicle detection instead.

  - slug: tram-what-facing-points-are
    rule: lightrail/9.2
    ask: When are points facing points for your tram?
    right:
      - When their blades point towards you
    wrong:
      - When their blades point away from you
      - When they are set for the straight
      - When they are worked by power
    why: Facing points offer you a choice of tracks. That is why they must be held and detected.

  - slug: tram-calling-points-late
    rule: lightrail/9.2.1
    ask: You are within service-braking distance of facing points, and still moving, when you call for the other route. What happens?
    right:
      - They stay as they lie, held by approach locking
    wrong:
      - They move, if you are under 15 km/h
      - They move, and the bar is red until they have
      - They move once your leading bogie is on them
    why: Approach locking stops power operation once a tram is too close to stop with the service brake.

  - slug: tram-what-releases-approach-locking
    rule: lightrail/9.2.1
    ask: Which of these release the approach locking on facing points?
    right:
      - The tram is proved to have stopped short of them
      - The tram has completely cleared them
    wrong:
      - The tram has slowed to 15 km/h
      - The driver calls them a second time
      - The T-light has turned red
    why: The points are freed only when the tram is stationary before them, or wholly past them.

  - slug: tram-approach-locking-steps
    rule: lightrail/9.2.1
    ask: A tram runs through power-worked facing points without stopping. Put these in order.
    order:
      - The points move for its route
      - It comes within service-braking distance
      - It runs on to the points
      - It completely clears the points
      - The approach locking is released
    why: The points must be set before the tram is within braking distance. They are then held until it has gone.

  - slug: tram-unlocked-points-speed
    rule: lightrail/9.2.2
    ask: Some facing points have no facing point lock. What is the highest speed at which you may approach them?
    number: {value: 15, unit: km/h}
    why: The lock may be left out only where trams are sure to approach at 15 km/h or less.
    must_pass: true

  - slug: tram-unlocked-points-length
    rule: lightrail/9.2.2
    ask: In normal working, what is the greatest total length of tram that may enter facing points that have no lock?
    number: {value: 67, unit: m}
    why: The limit is 67 metres. It applies only in normal mode.

  - slug: tram-what-detection-proves
    rule: lightrail/9.2.3
    ask: Facing points that have a lock are detected. What does that prove?
    right:
      - The closed switch rail is in position
      - The open switch rail is in position
      - The lock is effective
    wrong:
      - The track beyond is empty
      - The road traffic has been stopped
    why: Detection is about the points alone. It governs the indicator or rail signal.

  - slug: tram-where-detection-shows
    rule: lightrail/9.2.3
    ask: Outside an interlocking, some facing points have only a point indicator. Where else must their detection be shown?
    right:
      - At the operations control centre
    wrong:
      - In the cab of each approaching tram
      - On the passenger displays
      - Nowhere else
    why: Point detection is always indicated at the operations control centre, even where the points are worked locally.

  - slug: tram-working-points-by-hand
    rule: lightrail/9.2.4
    ask: Power-worked points are being worked by hand. Which of these are true?
    right:
      - Power to the mechanism is cut out
      - A working indicator still shows how they lie
    wrong:
      - The indicator is switched off
      - Operations Control can still move them
      - It is a normal way to save time
    why: Hand operation is for degraded working. The power is cut, but a sound indicator or signal still follows the points.

  - slug: tram-t-waits-for-the-points
    rule: lightrail/9.2.6
    ask: Facing points lie within a road intersection, and are not detected. What does your T-light do?
    right:
      - It does not turn white
    wrong:
      - It turns white as usual
      - It turns white after a delay
      - It goes dark
    why: The white T depends on the points being detected, and locked where a lock is required. Otherwise degraded working is needed.

  - slug: tram-intersection-steps
    rule: lightrail/9.3.1
    ask: A tram on segregated track comes to a road intersection. Put these in order.
    order:
      - The road has the intersection, with no tram near
      - The approaching tram starts the signal sequence
      - Road users are shown their stop
      - The T turns white
      - The tram crosses
    why: The T stays red until the road users' stop is actually displayed.

  - slug: tram-who-has-the-intersection
    rule: lightrail/9.3.1
    ask: No tram is near a road intersection on segregated track. Whom do its signals normally favour?
    right:
      - The road users
    wrong:
      - The trams
      - Each in turn
      - Nobody, as all show red
    why: The intersection rests in favour of the road. Approach it ready for a red T.

  - slug: tram-pedestrian-crossing-protection
    rule: lightrail/9.3.2
    ask: A sign warns of a pedestrian crossing on segregated track. What can you assume about its protection?
    right:
      - It may have only signs, markings or barriers
    wrong:
      - It will have lights that stop people
      - It will have an alarm that trams set off
      - It will have a rail signal
    why: Some crossings have passive controls only. Those with active controls give you a T-light.

  - slug: tram-pick-the-t-to-go
    rule: lightrail/9.3.1
    ask: Which of these tells you that the road users at an intersection have been shown their stop?
    pictures: true
    right:
      - t-light?colour=white
    wrong:
      - t-light?colour=red
      - bar-light?colour=white&bar=upright
      - bar-light?colour=white&bar=left
    why: Only the white T speaks for the road. Rail signals and point indicators work independently of it.

  - slug: tram-red-point-indicator
    rule: lightrail/9.4.2
    ask: A point indicator shows this. What does it mean?
    figure: "bar-light?colour=red"
    right:
      - Stop. The points are not detected
    wrong:
      - Stop. There is a tram on the track ahead
      - Go on. The points are set straight
      - Go on at 15 km/h. They have no lock
    why: A red bar means that the position of the points is unknown. They may be standing open.
    must_pass: true

  - slug: tram-which-switch-rail
    rule: lightrail/9.4.2
    ask: What does this tell you about the points?
    figure: "bar-light?colour=white&bar=left"
    right:
      - The right-hand switch rail is closed, so they lead left
    wrong:
      - The left-hand switch rail is closed, so they lead left
      - The right-hand switch rail is closed, so they lead right
      - The left-hand switch rail is closed, so they lead right
    why: The bar leans the way that you will go. It is the switch rail on the other side that is closed.

  - slug: tram-indicator-is-no-authority
    rule: lightrail/9.4.2
    ask: A point indicator shows your route, away from any road intersection. What is your authority to move?
    right:
      - Line of sight
    wrong:
      - The white bar itself
      - A call from Operations Control
      - The timetable
    why: An indicator only assures you about the points. Authority comes from line of sight, and a white T where there is one.

  - slug: tram-pick-the-movement-authorities
    rule: lightrail/9.4.3
    ask: Which of these are a rail signal's movement authority?
    pictures: true
    right:
      - bar-light?colour=white&bar=upright
      - bar-light?colour=yellow&bar=right
    wrong:
      - bar-light?colour=white&bar=right
      - bar-light?colour=red
    why: A rail signal shows white upright for straight ahead, and yellow leaning for a turn. A white leaning bar is only a point indicator.

  - slug: tram-yellow-bar
    rule: lightrail/9.4.3
    ask: What does this signal mean?
    figure: "bar-light?colour=yellow&bar=left"
    right:
      - Proceed, by the route to the left
    wrong:
      - Caution, as the next signal is at stop
      - Points set left, with no authority
      - Stop, unless you are too close
    why: On a rail signal, yellow is a proceed aspect for a turn. The colour sets it apart from a point indicator.

  - slug: tram-end-of-rail-signalling
    rule: lightrail/9.4.3
    ask: You pass a sign that marks the limit of a rail signal's authority. What now governs your right to the track ahead?
    right:
      - Line of sight
    wrong:
      - The last rail signal
      - The next point indicator
      - Operations Control
    why: Beyond the limit of rail signalling, you keep yourself clear of other trams by sight.

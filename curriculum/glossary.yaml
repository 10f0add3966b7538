# Terms of section 2 of the HRSA rules, in our own words.
terms:
  - term: Absolute Signal
    rule: hrsa/2/3.1
    means: >-
      A Home Signal or Calling-on Signal. It is normally worked by a Competent Worker, and normally
      shows STOP.
  - term: Active Control Level Crossing
    also: [active level crossing]
    rule: hrsa/2/3.1
    means: >-
      A level crossing with equipment, such as flashing lights or booms, that warns people when rail
      traffic is coming.
  - term: Attended Location
    rule: hrsa/2/3.1
    means: >-
      A place where a Competent Worker is on duty for safeworking. A member of a rail traffic crew
      does not count.
  - term: audible warning device
    rule: hrsa/2/3.1
    means: >-
      The whistle, horn, siren or hooter of a rail vehicle.
  - term: Block Location
    rule: hrsa/2/3.2
    means: >-
      A permanent, named place that divides one section from the next. A Proceed Authority can end
      there, and trains can report there.
  - term: blocking facility
    also: [blocking facilities]
    rule: hrsa/2/3.2
    means: >-
      Something that guards against issuing an authority, working points or signals, or entering a
      track by mistake. Marks on the graph, special locks, points clamps and derails are examples.
  - term: cancel
    also: [cancelled]
    rule: hrsa/2/3.3
    means: >-
      To withdraw an authority before everything in it has been done.
  - term: clearance point
    also: [fouling point]
    rule: hrsa/2/3.3
    means: >-
      The marked place near a set of points that a vehicle must stay behind to be clear of the other
      track.
  - term: closely approaching
    rule: hrsa/2/3.3
    means: >-
      So near, for its speed, that the crew could not be expected to stop in time.
  - term: Competent Worker
    rule: hrsa/2/3.3
    means: >-
      Someone who has been trained for the task in hand, and assessed as able to do it.
  - term: Conditional Proceed Authority
    also: [CPA]
    rule: hrsa/2/3.3
    means: >-
      A Proceed Authority that may be acted on only once the crew has carried out the instructions
      in an earlier authority.
  - term: consist
    rule: hrsa/2/3.3
    means: >-
      The vehicles that make up a train, listed in their order.
  - term: Control Point
    also: [Non-Crossing Location]
    rule: hrsa/2/3.3
    means: >-
      A Block Location where trains can neither cross nor pass. It can still be a limit of authority
      or a place to report.
  - term: convoy
    rule: hrsa/2/3.3
    means: >-
      Track vehicles that travel close together on one authority, without being coupled.
  - term: cross
    rule: hrsa/2/3.3
    means: >-
      To meet rail traffic that is going the opposite way, at a Crossing Location on a single line.
  - term: Crossing Location
    rule: hrsa/2/3.3
    means: >-
      A Block Location with an extra track, where one movement can wait while another crosses or
      passes it.
  - term: Crossing Loop
    rule: hrsa/2/3.3
    means: >-
      A second running line at a Crossing Location, there mainly so that trains can cross.
  - term: Danger Zone
    rule: hrsa/2/3.4
    means: >-
      The track and everything within 3 metres to either side of its rails, at any height or depth.
      A safe place within that space is excepted.
  - term: decommission
    also: [decommissioned]
    rule: hrsa/2/3.4
    means: >-
      To take something formally out of service.
  - term: derail device
    also: [derail]
    rule: hrsa/2/3.4
    means: >-
      A device that deliberately runs a vehicle's wheels off the rails.
  - term: disabled
    rule: hrsa/2/3.4
    means: >-
      Of a train or track vehicle: stopped by a defect, and unable to go on.
  - term: End of Train Marker
    also: [end-of-train marker, tail light]
    rule: hrsa/2/3.5
    means: >-
      A red light or red reflector on the back of the last vehicle, which shows where the train
      ends.
  - term: exclusive occupancy
    rule: hrsa/2/3.5
    means: >-
      Having the track between set limits to yourself.
  - term: facing points
    rule: hrsa/2/3.6
    means: >-
      Points whose blades point towards the approaching movement, so that the track divides ahead of
      it.
  - term: fatigue
    rule: hrsa/2/3.6
    means: >-
      A loss of alertness, or of the ability to work safely, that comes from poor sleep, stress or
      very hard work.
  - term: fixed signal
    rule: hrsa/2/3.6
    means: >-
      A signal that stands permanently beside the line.
  - term: foul
    rule: hrsa/2/3.6
    means: >-
      Placed so that it could be in the way of rail traffic on a neighbouring track.
  - term: fulfil
    also: [fulfilled]
    rule: hrsa/2/3.6
    means: >-
      To finish everything that an authority calls for.
  - term: Guard in Charge Working
    also: [Guard in Charge, GIC]
    rule: hrsa/2/3.7
    means: >-
      A way of working, on the Pichi Richi Railway only, in which the guard also acts as Train
      Controller. That train must be the only occupancy on the railway.
  - term: handbrake
    rule: hrsa/2/3.8
    means: >-
      A brake that is put on by hand to keep a rail vehicle from moving.
  - term: handsignal
    also: [hand signal]
    rule: hrsa/2/3.8
    means: >-
      A signal made by a person with their arms, a flag or a light.
  - term: Handsignaller
    also: [hand signaller]
    rule: hrsa/2/3.8
    means: >-
      A Competent Worker whose job is to give hand signals to crews.
  - term: haul
    also: [hauled, hauling]
    rule: hrsa/2/3.8
    means: >-
      To pull vehicles, with the engine at the leading end.
  - term: Heavy Track Vehicle
    also: [HTV]
    rule: hrsa/2/3.8
    means: >-
      A track vehicle that two people cannot take off the line without mechanical help. A road-rail
      vehicle that cannot drive off the line is one too.
  - term: illegal signal indication
    rule: hrsa/2/3.9
    means: >-
      Anything shown by a signal that is not one of the indications used on that railway.
  - term: in effect
    rule: hrsa/2/3.9
    means: >-
      In force now.
  - term: in-field protection
    rule: hrsa/2/3.9
    means: >-
      Approved devices, put out on the line itself, that give warning and so protect crews and
      workers.
  - term: level crossing
    rule: hrsa/2/3.12
    means: >-
      A place where a road or footpath meets the railway at the same height.
  - term: light track vehicle
    also: [LTV]
    rule: hrsa/2/3.12
    means: >-
      A track vehicle that two people can take off the line without mechanical help. A road-rail
      vehicle that can drive off the line is one too.
  - term: Light Locomotive
    also: [light engine]
    rule: hrsa/2/3.12
    means: >-
      A locomotive that is running along the line with nothing attached.
  - term: Limit of Authority
    rule: hrsa/2/3.12
    means: >-
      The place where your authority to travel or work ends. It may be a sign, a signal that can
      show STOP, or a named post.
  - term: Local Possession Authority
    also: [Local Possession, LP]
    rule: hrsa/2/3.12
    means: >-
      An authority that shuts normal traffic out of a stretch of line for an agreed time, and puts a
      Possession Coordinator in full charge of it. It can hold several worksites, with their trains
      and machines.
  - term: Lookout
    rule: hrsa/2/3.12
    means: >-
      A Competent Worker who watches for rail traffic, and warns the others in time for them to get
      clear.
  - term: Lookout Working
    rule: hrsa/2/3.12
    means: >-
      A way of working on the track with no work on track authority, relying on a lookout's warning
      to get clear.
  - term: low visibility
    rule: hrsa/2/3.12
    means: >-
      Any conditions, such as fog or smoke, in which you cannot see as far as safe work requires.
  - term: marker lights
    rule: hrsa/2/3.13
    means: >-
      Lights that show which end of a movement is the front or the rear.
  - term: Motive Power Unit
    rule: hrsa/2/3.13
    means: >-
      A rail vehicle with the power to move itself or others, such as a locomotive or railcar.
  - term: Network Notice
    rule: hrsa/2/3.14
    means: >-
      A written notice from the railway that gives its workers safeworking information. Train
      Notices and Special Train Notices are examples.
  - term: Normal Speed
    rule: hrsa/2/3.14
    means: >-
      Any speed up to the limit that now applies to that place and that kind of rail traffic.
  - term: Occupancy Authority
    rule: hrsa/2/3.15
    means: >-
      Formal permission for rail traffic, or for work on track, to occupy a stretch of line.
  - term: Operations Manager
    also: [Traffic Superintendent]
    rule: hrsa/2/3.15
    means: >-
      The person in overall charge of the railway's operations, who issues Network Notices. At Pichi
      Richi, this is the Traffic Superintendent.
  - term: Passive Control Level Crossing
    also: [passive level crossing]
    rule: hrsa/2/3.16
    means: >-
      A level crossing that depends on road users and walkers looking for rail traffic and giving
      way.
  - term: Permissive Signal
    rule: hrsa/2/3.16
    means: >-
      A fixed signal that is normally worked by the trains themselves as they go by. It usually
      shows PROCEED or CAUTION, but can be held at STOP.
  - term: Pilot
    rule: hrsa/2/3.16
    means: >-
      A Competent Worker who goes with a crew to direct them, and to tell them of local conditions
      and restrictions.
  - term: points
    rule: hrsa/2/3.16
    means: >-
      The pair of movable, tapered rails where one track divides into two, or two join. The older
      South Australian name is "switches".
  - term: points indicator
    rule: hrsa/2/3.16
    means: >-
      A device that shows which way a set of points is lying.
  - term: Possession Coordinator
    also: [Possession Protection Officer]
    rule: hrsa/2/3.16
    means: >-
      The Competent Worker who coordinates the protection of all the worksites in a Local
      Possession.
  - term: Proceed Authority
    rule: hrsa/2/3.16
    means: >-
      Formal permission for rail traffic to enter a stretch of line and travel through it, going
      forward only.
  - term: propel
    also: [propelled, propelling]
    rule: hrsa/2/3.16
    means: >-
      To push vehicles ahead of the engine that controls them.
  - term: Rail Corridor
    rule: hrsa/2/3.18
    means: >-
      The railway's land from fence to fence. Where there is no fence, it reaches 15 metres from the
      nearest rail on each side.
  - term: Rail Traffic
    rule: hrsa/2/3.18
    means: >-
      Trains and track vehicles that are travelling on the railway.
  - term: Rail Traffic Crew
    also: [train crew]
    rule: hrsa/2/3.18
    means: >-
      The Competent Workers who are responsible for working a train or track vehicle.
  - term: Railway Track Signal
    also: [detonator]
    rule: hrsa/2/3.18
    means: >-
      A small explosive that is fixed to the rail. It goes off with a bang under a wheel, to alert
      the crew.
  - term: Restraint Authority
    rule: hrsa/2/3.18
    means: >-
      A formal order for rail traffic to stay where it is. It cancels any Proceed Authority that the
      crew holds.
  - term: Restricted Speed
    rule: hrsa/2/3.18
    means: >-
      Slow enough to stop in half the distance that you can see is clear, and never above half the
      normal speed for that place.
  - term: road-rail vehicle
    also: [RRV]
    rule: hrsa/2/3.18
    means: >-
      A road vehicle with guide wheels that let it run on the rails as well.
  - term: roll-by inspection
    also: [roll-by]
    rule: hrsa/2/3.18
    means: >-
      Watching rail traffic as it moves past, to spot defects or insecure loads.
  - term: running line
    rule: hrsa/2/3.18
    means: >-
      A track that carries through traffic, as distinct from a siding.
  - term: safety assessment
    rule: hrsa/2/3.19
    means: >-
      A check, made for work that is planned in the Rail Corridor, of its hazards and of whether it
      could reach into the Danger Zone.
  - term: Safe Place
    rule: hrsa/2/3.19
    means: >-
      Somewhere that rail traffic cannot hit you or your equipment.
  - term: Section
    rule: hrsa/2/3.19
    means: >-
      The line between two neighbouring locations, from the yard limit where you leave one to the
      yard limit where you enter the next.
  - term: set back
    also: [setting back]
    rule: hrsa/2/3.19
    means: >-
      To move the opposite way to the one that your Proceed Authority allows.
  - term: shunt
    also: [shunting]
    rule: hrsa/2/3.19
    means: >-
      To move engines or vehicles for some purpose other than a through journey, such as making up a
      train.
  - term: Siding
    rule: hrsa/2/3.19
    means: >-
      A track where vehicles can stand out of the way of the running lines.
  - term: sighting distance
    rule: hrsa/2/3.19
    means: >-
      How far along the line you can see clearly.
  - term: stable
    also: [stabled, stabling]
    rule: hrsa/2/3.19
    means: >-
      To secure rail traffic and leave it unattended, usually in a siding.
  - term: Station Supervisor
    also: [Station Master]
    rule: hrsa/2/3.19
    means: >-
      A Competent Worker who is on duty at a Block Location to do its safeworking.
  - term: suspend
    also: [suspended]
    rule: hrsa/2/3.19
    means: >-
      To set a work on track authority aside for a time, and bring it back into effect later.
  - term: sufficient warning time
    rule: hrsa/2/3.19
    means: >-
      The least time that workers need to respond to a lookout and get themselves and their gear to
      a safe place. It should allow for the lookout's own reaction, and a margin besides.
  - term: Temporary Speed Restriction
    also: [TSR]
    rule: hrsa/2/3.20
    means: >-
      A lower speed limit that is put on a stretch of track for the time being.
  - term: track circuit
    rule: hrsa/2/3.20
    means: >-
      An electric circuit through the rails that detects a train, and is used to work signalling
      equipment.
  - term: Track Occupancy Authority
    also: [TOA]
    rule: hrsa/2/3.20
    means: >-
      Formal permission for workers and their equipment to occupy a set stretch of track for a set
      time.
  - term: Track Speed
    rule: hrsa/2/3.20
    means: >-
      The highest speed that is allowed on a stretch of track.
  - term: track vehicle
    rule: hrsa/2/3.20
    means: >-
      A vehicle for inspecting or maintaining the railway, such as a trolley or section car. It may
      or may not have its own motor.
  - term: Track Work Authority
    also: [TWA]
    rule: hrsa/2/3.20
    means: >-
      Formal permission for workers and their equipment to be on the track within set limits. They
      do not have it to themselves, so rail traffic may still come.
  - term: trailing points
    rule: hrsa/2/3.20
    means: >-
      Points whose blades point away from the approaching movement, so that another track joins its
      own.
  - term: Train Control Graph
    also: [train graph]
    rule: hrsa/2/3.20
    means: >-
      The Train Controller's chart of the line, on which planned and actual occupancies and
      authorities are drawn.
  - term: Train Controller
    rule: hrsa/2/3.20
    means: >-
      The Competent Worker who manages the movement of rail traffic, and issues the authorities to
      travel or work on the line.
  - term: Train Order
    rule: hrsa/2/3.20
    means: >-
      The written form on which a crew is given a Proceed Authority, a Work Authority or a Restraint
      Authority.
  - term: Train Order Working
    also: [TOW]
    rule: hrsa/2/3.20
    means: >-
      The safeworking system in which the Train Controller issues authorities to move or to occupy
      the track, and workers hold them in writing.
  - term: Unattended Location
    rule: hrsa/2/3.21
    means: >-
      A place where no Competent Worker is on duty for safeworking.
  - term: visibility lights
    also: [ditch lights]
    rule: hrsa/2/3.22
    means: >-
      Extra lights, besides the headlight, that make an engine easier to see or light the ground
      just ahead.
  - term: Work Authority
    rule: hrsa/2/3.23
    means: >-
      Formal permission for a train to move in either direction between named places. It is not the
      same as a Track Work Authority.
  - term: work on track Authority
    rule: hrsa/2/3.23
    means: >-
      Formal permission to work on the track: a Local Possession Authority, a Track Occupancy
      Authority or a Track Work Authority.
  - term: Worksite Protection Officer
    also: [Protection Officer]
    rule: hrsa/2/3.23
    means: >-
      The Competent Worker who manages a worksite's protection from rail traffic, and whose first
      duty is to keep the site and its workers safe.
  - term: Yard Limits
    also: [yard limit, Yard Limit Sign, YLS]
    rule: hrsa/2/3.25
    means: >-
      The bounds of a Block Location on the running line, marked by its Yard Limit Signs. The tracks
      within them make up the yard.

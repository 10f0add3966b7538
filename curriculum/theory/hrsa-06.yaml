rulebook: hrsa
section: "6"
title: The track worker's responsibilities
clauses:
  "2": Who is a track worker
  "3": A track worker's duties
  "4.1": Standing clear of rail traffic
  "4.2": Watching passing rail traffic
  "4.3": Reporting faults on rail traffic
  "5": Changes to infrastructure
questions:
  - slug: who-counts-as-a-track-worker
    rule: hrsa/6/2
    ask: Which of these people are track workers under the rules?
    right:
      - A trainee fettler on a first day out
      - The operator of a track machine
      - A worker inspecting a bridge
    wrong:
      - The guard of a passenger train
      - The Train Controller on duty
    why: >-
      Track workers include labourers, gangers, machine operators, inspectors and those who do the
      safeworking for track work. Anyone training for one of those jobs counts too.

  - slug: track-workers-first-responsibility
    rule: hrsa/6/3
    ask: What is a track worker's first responsibility?
    right: [To work without putting themselves or rail traffic at risk]
    wrong:
      - To watch each passing train for defects, and report them promptly
      - To keep the Train Controller told of the work's progress
      - To keep the line secure against trespassers
    why: >-
      Each track worker manages their own work so that neither they nor rail traffic are made less
      safe. That cannot be handed to someone else.

  - slug: gang-as-a-train-approaches
    rule: hrsa/6/4.1
    ask: Your gang is warned in good time that a train is coming. What must you do?
    right:
      - Take away any tools that it could hit
      - Go to a safe place and stay there
    wrong:
      - Lay your tools flat on top of the rail
      - Keep working until the driver whistles
      - Raise both arms to show that you are clear
    why: >-
      Clear anything that could be struck, then stand clear and stay clear. Both arms raised is the
      signal to STOP.
    must_pass: true

  - slug: no-step-towards-the-track
    rule: hrsa/6/4.1
    ask: You are in a safe place, and a train is close. Your hat blows off and lands nearer the track, though still outside the Danger Zone. What do you do?
    right: [Stay still until the train has gone]
    wrong:
      - Fetch it, since it is outside the Danger Zone
      - Wave to the driver, and then fetch it
      - Fetch it as soon as the driver whistles
    why: >-
      Make no move that a crew could read as a step into the Danger Zone. The driver cannot know
      where you mean to stop.

  - slug: greeting-mistaken-for-a-signal
    rule: hrsa/6/4.1
    ask: A member of your gang, who is standing clear, greets a friend on an approaching engine like this. What is wrong with that?
    figure: "person?motion=both-up"
    right: [The driver will read it as STOP]
    wrong:
      - The driver will read it as ALL RIGHT
      - The driver will read it as EASE UP
      - Nothing, as no flag is held
    why: >-
      Both arms above the head is the STOP signal. Unless signalling is your job, make no gesture
      that could be taken for a hand signal.

  - slug: standing-clear-of-a-track-vehicle
    rule: hrsa/6/4.1
    ask: A small track vehicle, not a train, is coming towards your gang and will run through. What changes?
    right: ["Nothing: clear your tools and go to a safe place"]
    wrong:
      - You may work on, because it must give way to you
      - You need only step just outside the nearer rail
      - You stand clear, but may leave your tools on the rails
    why: >-
      The duty to stand clear is the same for a track vehicle as for a train. It can be much
      quieter, and can still kill you or be derailed by a tool.

  - slug: gang-watches-a-passing-train
    rule: hrsa/6/4.2
    ask: You are standing clear as a train goes by. What should you be looking for?
    right:
      - Fire on any of the vehicles
      - Equipment that is dragging
      - A missing end-of-train marker
    wrong:
      - Whether the order is displayed in the cab
      - Whether it is running to the timetable
    why: >-
      Every track worker watches passing traffic for defects: these three, bad loading, and people
      riding where they should not. You have a view that its crew does not.

  - slug: gang-sees-smoke-from-a-wheel
    rule: hrsa/6/4.3
    ask: You see smoke pouring from a wheel of a passing train. Who must be told?
    right:
      - The train's crew, if they can be reached
      - The Train Controller
    wrong:
      - The workshop that maintains the carriage
      - The crew of the next train through
    why: >-
      Arrange for the Train Controller to be told, and the train's own crew if possible. They are
      the ones who can get it stopped.

  - slug: infrastructure-changes-to-report
    rule: hrsa/6/5
    ask: Which of these jobs change the infrastructure in a way that must be formally advised to the Train Controller?
    right:
      - Taking a set of points out of use for a week
      - Removing a siding for good
      - Putting a repaired signal back into use
    wrong:
      - Repainting the seats on a platform
      - Sharpening tools in the gang's shed
    why: >-
      The controller is formally told whenever something is taken out of use, for a time or for
      good, or is brought into use, new or repaired. Movements are planned on what is believed to be
      there.

  - slug: form-for-an-infrastructure-change
    rule: hrsa/6/5
    ask: Your gang has taken a siding out of use. On a railway that uses a form to advise the Train Controller of this, which form is it?
    right: [An Infrastructure Change Advice]
    wrong:
      - A Track Work Form
      - A Temporary Speed Restriction Advice
      - A Special Train Notice
    why: >-
      Where it is in use, the Infrastructure Change Advice is how the controller is formally told
      that something has been commissioned or decommissioned.

rulebook: hrsa
section: "15"
title: Authority overrun
clauses:
  "2": What an overrun is
  "2.1": Overruns by rail traffic
  "2.2": Overruns by track workers
  "3.1": The crew's response
  "3.2": The track workers' response
  "3.3": Reporting and staying in contact
  "3.4": The Train Controller's response
  "3.5": Overruns caused by technical faults
questions:
  - slug: what-counts-as-train-overrun
    rule: hrsa/15/2.1
    ask: Which of these count as an Authority Overrun?
    right:
      - Sliding one metre past a STOP sign without authority
      - Entering an empty section with no authority
      - Running just past the end point of a Train Order
    wrong:
      - Going too fast through a speed restriction
      - Passing a signal at STOP with proper authority
    why: An overrun is going where you have no authority to be, however short the distance and whether or not anything is there. Speeding breaks a different rule.

  - slug: what-counts-as-worker-overrun
    rule: hrsa/15/2.2
    ask: Your gang's authority covers only the Main Line at a crossing location. With no trains about, two workers start changing a sleeper in the Crossing Loop. Is this an Authority Overrun?
    right: ["Yes, because the authority does not name that track"]
    wrong:
      - No, because they are still between the same two limits
      - No, as long as the Protection Officer can see them
      - Yes, but only if a train is later sent into the loop
    why: An authority protects only the track that it names. The Train Controller believes that the loop is free, and could send a train into it.

  - slug: crew-finds-it-has-overrun
    rule: hrsa/15/3.1
    ask: You realise that your moving train has passed the limit of its authority. What do you do first?
    right: [Stop the train as quickly as you can]
    wrong:
      - Radio the Train Controller for more authority
      - Slow to Restricted Speed and whistle
      - Run on to where the train can be clearly seen
    why: The track that you are on may belong to another train or a gang. Stop urgently and protect against any immediate danger, and then report.
    must_pass: true
    roles: [driver, guard, track-vehicle-operator]

  - slug: gang-finds-it-is-outside-limits
    rule: hrsa/15/3.2
    ask: Halfway through changing a sleeper, your gang finds that it is outside the limits of its authority. What do you do first?
    right: ["Stop work, and get out of the Danger Zone"]
    wrong:
      - Post a Lookout, and finish changing that sleeper
      - Ask the Train Controller to extend the limits
      - Move the STOP signs out to cover the work
    why: You have no protection where you are. Get everyone clear at once, with the equipment if you can, then guard against any immediate danger and report.
    must_pass: true
    roles: [protection-officer, track-worker, track-vehicle-operator]

  - slug: overrun-response-steps
    rule: hrsa/15/3.3
    ask: Your train has overrun its authority. Put the crew's actions in order.
    order:
      - Bring the train to a stand
      - Protect against any immediate danger
      - Give the Train Controller the details
      - Keep in contact while the authorities are sorted out
    why: Stopping and protecting come before the report, because they are what prevents a collision. You then stay in contact until normal working can resume.
    roles: [driver, guard, track-vehicle-operator]

  - slug: controller-response-to-overrun
    rule: hrsa/15/3.4
    ask: A train reports that it has overrun into a section where a railcar is coming the other way. What do you tell the railcar's crew?
    right: ["Stop at once, and stay in voice contact"]
    wrong:
      - Slow to Restricted Speed, and keep whistling
      - Set back at once to the last location
      - Stop at the next post, and call back from there
    why: Anything that may be on a conflicting course is stopped immediately and kept in voice contact. You also block the section, so that nothing else is sent into it.
    roles: [train-controller]

  - slug: who-assesses-worker-after-overrun
    rule: hrsa/15/3.4
    ask: The danger from a driver's overrun has been dealt with. With whom must the Train Controller assess whether the driver can stay on duty?
    right:
      - The Rail Safety Manager
      - The Operations Manager
    wrong:
      - The guard of the train
      - The Track Manager
      - The nearest Station Master
    why: The Train Controller does not decide this alone. It takes a safety assessment made with the Rail Safety Manager and the appropriate Operations Manager.
    roles: [train-controller]

  - slug: overrun-caused-by-signal-put-back
    rule: hrsa/15/3.5
    ask: A signal goes back to STOP just in front of your train, and you cannot help passing it. You stop safely, and the line ahead looks clear. What next?
    right: ["Report the overrun, and wait for the Train Controller"]
    wrong:
      - Carry on, since the signal was clear when first seen
      - Set back behind the signal, and wait for it to clear again
      - Go on at Restricted Speed, and report the fault later
    why: It is an overrun even though the crew is not at fault, so it is reported (15/3.3). The Train Controller settles what to do with the managers, and issues any new authority that is needed.
    roles: [driver, guard]

rulebook: hrsa
section: "21"
title: Changes to the network
clauses:
  "2": Changes that must be advised
  "3.1": When an ICA form is needed
  "3.2": The maintenance worker's duties
  "3.3": The Train Controller's duties
  "4": Telling workers about changes
  "5": Securing equipment not in use
  "6.1": What the maintenance representative records
  "6.2": What the Train Controller records
  "7": Long-term and permanent changes
questions:
  - slug: work-that-changes-the-network
    rule: hrsa/21/2
    ask: Which of these jobs count as changes to the network, which must be documented and advertised?
    right:
      - Taking a set of points out of service
      - Installing a new derail
      - Removing a disused siding
    wrong:
      - Replacing worn sleepers like for like
      - Routine oiling of a set of points
    why: Anything that alters the layout or its safety equipment must be made known to those who work on the line. Ordinary maintenance of the track does not alter it.

  - slug: when-ica-form-is-not-needed
    rule: hrsa/21/3.1
    ask: A siding is to be booked out of use. When can this be done without an Infrastructure Change Advice (ICA) form?
    right: [When a Network Notice has already advised everyone of it]
    wrong:
      - When the siding will be back in use within seven days
      - When the Train Controller has been told of it by telephone
      - When its points have been clamped, locked and tagged
    why: The form is how the Train Controller, and then everyone else, is formally told of a change. It is unnecessary only if a Network Notice did that beforehand.

  - slug: after-sending-ica-form
    rule: hrsa/21/3.2
    ask: As the responsible maintenance worker, you have sent the Train Controller a completed Infrastructure Change Advice (ICA) form. What else must you do?
    right: ["Speak with the Train Controller, to check that it is understood"]
    wrong:
      - Speak with each train crew, to check that they know of it
      - Issue a Network Notice that repeats what is on the form
      - Nothing more, unless the Train Controller has a question
    why: Sending the form does not prove that it was understood, so you must talk it through. Passing the news to crews is then the Train Controller's job.
    roles: [protection-officer, track-worker]

  - slug: recording-change-until-notice
    rule: hrsa/21/3.3
    ask: You receive an Infrastructure Change Advice (ICA) form that books a loop out of use for a month. For how long must the change be recorded in your log or on the graph?
    right: [Until a Network Notice about it is published]
    wrong:
      - Until today's crews have all been told
      - Until seven days have passed
      - Until the end of your own shift
    why: Until the notice comes out, the Train Controller is the one who tells workers of the change. The log or graph keeps it in front of whoever is on duty.
    roles: [train-controller]

  - slug: telling-crews-of-network-change
    rule: hrsa/21/4
    ask: A siding has just been booked out of use, and there is no Network Notice yet. How may the Train Controller tell a train crew?
    right: ["In writing or by word of mouth, checking that it is understood"]
    wrong:
      - Only in writing on a Train Order, checking that it is read back
      - Only by handing them a copy of the change advice form
      - By leaving it to the signs and tags that are on the points
    why: Written or spoken advice will do. Either way, the Train Controller has to make sure that the crew has understood the change.

  - slug: securing-uncommissioned-points
    rule: hrsa/21/5
    ask: New points have been laid in, but will not be commissioned until next month. What must be done with them until then?
    right: ["Secure them against use, such as with a clamp and a maintenance lock"]
    wrong:
      - Leave them free to move, and tell each crew that they are not to be used
      - Leave them free to move, and list them in a Network Notice
      - Allow them to be used for shunting only, at walking pace
    why: Equipment that is not yet commissioned, or is decommissioned but still there, must be physically secured. Advice alone does not stop someone from using it.

  - slug: days-before-change-needs-notice
    rule: hrsa/21/7
    ask: A change to the network has been advised on an Infrastructure Change Advice (ICA) form. It must also go in a Network Notice if it will last for more than how many days?
    number: {value: 7, unit: days}
    why: A change lasting more than seven days is advertised in a Network Notice. The Train Controller then no longer has to tell each worker about it.

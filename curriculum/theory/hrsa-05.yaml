rulebook: hrsa
section: "5"
title: The rail traffic crew's responsibilities
clauses:
  "2.1": Who makes up a crew
  "2.2": The crew's competence
  "3": The crew's duties
  "4.1": Two or more in the cab
  "4.2": Alone in the cab
  "4.3": Displaying the authority
  "5": Changing crews
  "5.1": The incoming crew
  "5.2": The outgoing crew
  "6": Watching other rail traffic
  "6.1": Roll-by inspection
  "6.2": Reporting faults on rail traffic
  "7": Reporting equipment and track defects
questions:
  - slug: what-a-crew-must-be-competent-in
    rule: hrsa/5/2.2
    ask: You are asked to crew a movement. In which of these must you be competent?
    right:
      - Operating the vehicles that you will control
      - The safeworking system that is in use
      - The route over which you will travel
    wrong:
      - Issuing authorities as a Train Controller
      - Inspecting and certifying the track
    why: >-
      A crew needs all three: the vehicles, the safeworking system and the route. Knowing the engine
      does not qualify you for a line that you have not learnt.

  - slug: brakes-not-as-expected
    rule: hrsa/5/3
    ask: Out in the section, you find that the brakes are not working as they should. What must you do?
    right: [Bring the movement to a stop]
    wrong:
      - Go on at Restricted Speed
      - Go on, braking earlier than usual
      - Have them checked at the next station
    why: >-
      If you think that the brakes are not working as expected, stop. They may not be there at all
      the next time that you need them.
    must_pass: true

  - slug: crew-may-slow-below-normal-speed
    rule: hrsa/5/3
    ask: Heavy rain makes you doubt that normal speed is safe. No restriction has been imposed, and the train is late. What do you do?
    right: ["Slow down, on your own judgement"]
    wrong:
      - Hold normal speed, to keep to the timetable
      - Hold normal speed until Train Control agrees
      - Hold normal speed, and whistle more often
    why: >-
      A crew must reduce speed whenever it thinks that normal speed may be unsafe. That needs
      nobody's permission, and comes before the timetable.

  - slug: crew-suspects-vehicle-is-harming-track
    rule: hrsa/5/3
    ask: You believe that a bad wheel on your own train could be damaging the rails. Whom do the rules require you to tell?
    right: [The Train Controller]
    wrong: [The workshop foreman, The track ganger, The next station master]
    why: >-
      A defect that could harm the track is reported to the Train Controller, who can warn other
      traffic and have the line looked at.

  - slug: what-the-cab-crew-call-aloud
    rule: hrsa/5/4.1
    ask: There are two of you in the cab. Which of these must you confirm with each other aloud?
    right:
      - What each signal shows
      - How the points are set
      - Whether crossing lights are working
    wrong:
      - The number on each milepost
      - The time of passing each bridge
    why: >-
      Call signals, points, temporary speed signs, level crossings and their equipment, and that the
      train is running safely. Saying it aloud lets one of you catch the other's mistake.

  - slug: who-knows-the-limit-of-authority
    rule: hrsa/5/4.1
    ask: A steam engine is crewed by a driver and a fireman. What is required about the limit of their authority?
    right: [They confirm that each of them understands it]
    wrong:
      - Only the driver needs to know it
      - The fireman tracks it for the driver
      - They rely on the guard to warn them of it
    why: >-
      Everyone in the cab crew must understand where the authority ends, and confirm that with the
      others. Then one lapse of memory does not take the train into an occupied section.
    must_pass: true

  - slug: where-the-order-is-kept
    rule: hrsa/5/4.3
    ask: You have read your Train Order and are ready to leave. Where does it go?
    right: ["On display, where the crew can read it"]
    wrong:
      - In the driver's pocket, to keep it clean and dry
      - In the order book, with the earlier ones
      - In a locked box, so that it cannot be lost
    why: >-
      The authority in effect is displayed in plain sight, and any member of the crew may examine
      it. An order that is out of sight is easily forgotten.

  - slug: incoming-crew-tells-control
    rule: hrsa/5/5.1
    ask: You take over a train part way through its journey. What must your crew tell the Train Controller?
    right:
      - That the crew has changed
      - Any change in how to contact you
      - What you understand the authority to be
    wrong:
      - That the old crew's order is now cancelled
      - How many passengers are on the train
    why: >-
      The incoming crew reports the change, any new communication arrangements, and its
      understanding of the authority. The controller can then catch a misreading before you move.

  - slug: incoming-crew-and-the-order
    rule: hrsa/5/5.1
    ask: You relieve a crew whose Train Order is still in effect. What must you do about the order?
    right:
      - Make sure that you understand it
      - Check that it is correctly recorded
      - See that it is clearly displayed
    wrong:
      - Write out a fresh copy in your own names
      - Mark it as fulfilled and ask for another
    why: >-
      The authority stays in effect when the crew changes. The new crew checks it for themselves:
      understood, correctly recorded and clearly displayed.

  - slug: outgoing-crew-may-leave
    rule: hrsa/5/5.2
    ask: Your relief has arrived. Before you leave, what must you be sure that they understand?
    right:
      - The status of the authority in effect
      - The state of the signals and points
      - The speed restrictions that are in place
    wrong:
      - The roster for the next running day
      - The orders that were fulfilled on earlier days
    why: >-
      Stay until the new crew understands the authority, the signals and points, the restrictions,
      and anything else that could affect safety. What you know leaves with you.

  - slug: checking-the-other-train
    rule: hrsa/5/6
    ask: Another train is going past yours. Which of these are defects to report?
    right:
      - A passenger riding where passengers are not allowed
      - A brake that is dragging
      - A load that has shifted
    wrong:
      - A red lamp on the last vehicle
      - A headlight dimmed as it nears you
    why: >-
      Look for bad loading, people riding where they should not, dragging brakes or gear, fire, and
      a missing end-of-train marker. Its own crew may be unable to see any of them.

  - slug: where-to-stand-for-a-roll-by
    rule: hrsa/5/6.1
    ask: Your train is standing in the loop for a cross. If possible, where should one of your crew be to watch the other train roll by?
    right: ["On the ground, in a safe place"]
    wrong:
      - In the cab, at the nearer window
      - On the ground, close against the rail
      - On the steps of the brakevan
    why: >-
      A roll-by is done from ground level, where wheels and brake gear can be seen, and from where
      you cannot be struck. If possible, the two crews tell each other about it.

  - slug: other-train-has-no-marker
    rule: hrsa/5/6.2
    ask: A train that you are crossing goes by, and this is its last vehicle. What do you do?
    figure: "tail?marker=none"
    right: ["Tell its crew if you can, and tell the Train Controller"]
    wrong:
      - Tell its crew if you can, and leave the rest of it to them
      - Make a note of it, and report it when you finish your shift
      - Nothing, since a marker is needed only at night or in fog
    why: >-
      A missing end-of-train marker is a defect, and may mean that part of the train is still in the
      section. The Train Controller must always be told, and its crew too if possible.
    must_pass: true

  - slug: crew-finds-a-track-defect
    rule: hrsa/5/7
    ask: Your train lurches over what feels like a buckle in the track, but stays on the rails. What must you do about it?
    right: [Report it to the Train Controller]
    wrong:
      - Enter it in the engine's repair book
      - Look again on the return trip
      - Mention it to the next crew
    why: >-
      Any defect in track or equipment that may affect operations goes to the Train Controller. The
      next train may not get over it.

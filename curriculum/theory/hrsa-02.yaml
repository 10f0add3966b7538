rulebook: hrsa
section: "2"
title: Glossary of terms
clauses:
  "3.1": "Terms: A"
  "3.2": "Terms: B"
  "3.3": "Terms: C"
  "3.4": "Terms: D"
  "3.5": "Terms: E"
  "3.6": "Terms: F"
  "3.7": "Terms: G"
  "3.8": "Terms: H"
  "3.9": "Terms: I"
  "3.10": "Terms: J"
  "3.12": "Terms: L"
  "3.13": "Terms: M"
  "3.14": "Terms: N"
  "3.15": "Terms: O"
  "3.16": "Terms: P"
  "3.18": "Terms: R"
  "3.19": "Terms: S"
  "3.20": "Terms: T"
  "3.21": "Terms: U"
  "3.22": "Terms: V"
  "3.23": "Terms: W"
  "3.25": "Terms: Y"
questions:
  - slug: term-attended-location
    rule: hrsa/2/3.1
    ask: Whose presence makes a station an Attended Location?
    right: ["A Competent Worker there for safeworking, who is not in a train's crew"]
    wrong:
      - The guard of a train that is standing there, waiting for a cross
      - A volunteer who is rostered there to sell tickets to passengers
      - A driver who has stepped down from the engine to set the points
    why: >-
      A location is attended only when a Competent Worker is there to do its safeworking. The crew
      of a train or track vehicle do not count.

  - slug: term-cross
    rule: hrsa/2/3.3
    ask: You hear that two trains are to "cross". What will happen?
    right: [They will meet while going opposite ways]
    wrong:
      - One will overtake the other at a loop
      - They will swap crews and turn back
      - One will follow the other through
    why: >-
      Trains that cross are heading in opposite directions, and meet at a Crossing Location. When
      one overtakes another, the word is "pass".

  - slug: term-complete
    rule: hrsa/2/3.3
    ask: A train is reported as "complete". What does that tell you?
    right:
      - No part of it has been left behind
      - It is showing its markers
    wrong:
      - It has finished its journey
      - All of its passengers are aboard
      - Its Train Order has been fulfilled
    why: >-
      A complete train is in one piece and is showing its markers. The word says nothing about its
      journey or its order.

  - slug: term-control-point
    rule: hrsa/2/3.3
    ask: Which of these are true of a Control Point?
    right:
      - A Proceed Authority can end there
      - It divides one section from the next
    wrong:
      - Two trains can cross there
      - It is where the Train Controller works
    why: >-
      A Control Point separates two sections, and can be a limit of authority or a place to report.
      Trains can neither cross nor pass there.

  - slug: term-facing-points
    rule: hrsa/2/3.6
    ask: You are nearing a set of points. The tips of the blades point at you, and the track divides beyond them. What are they to you?
    right: [Facing points]
    wrong: [Trailing points, Fouling points, Clearance points]
    why: >-
      Points are facing when their blades face the approaching movement. To a movement from the
      other direction, the same points are trailing.

  - slug: term-fulfil
    rule: hrsa/2/3.6
    ask: Everything that an authority called for has been done. Which word describes ending it this way?
    right: [Fulfilled]
    wrong: [Cancelled, Suspended, Restrained]
    why: >-
      To fulfil an authority is to finish its instructions and the work that goes with them. One
      that is ended before then is cancelled.

  - slug: term-light-track-vehicle
    rule: hrsa/2/3.12
    ask: Which of these count as light track vehicles?
    roles: [train-controller, protection-officer, track-vehicle-operator, track-worker]
    right:
      - A trolley that two people can lift off the line by hand
      - A road-rail truck that can drive off the line unaided
    wrong:
      - A section car that needs four people to lift it off
      - A small machine that two people can take off with a hoist
    why: >-
      What counts is how readily it can leave the track, not what it weighs. If it needs more than
      two people, or mechanical help, it is a heavy track vehicle.

  - slug: term-propel
    rule: hrsa/2/3.16
    ask: Which of these engines are propelling?
    right:
      - One that is pushing carriages, chimney first
      - One that is pushing wagons, tender first
    wrong:
      - One that is pulling carriages, tender first
      - One that is running backward on its own
      - One that is pulling wagons out of a siding
    why: >-
      To propel is to push vehicles, so that the controlling engine is not in the lead. An engine
      at the leading end is hauling, whichever way it faces.

  - slug: term-restricted-speed
    rule: hrsa/2/3.18
    ask: You must travel at Restricted Speed. Which limits apply?
    roles: [driver, guard, train-controller, track-vehicle-operator]
    right:
      - Be able to stop in half the distance that you can see is clear
      - Go no faster than half the normal speed for that place
    wrong:
      - Use the whole distance that you can see as your stopping distance
      - Go no faster than a walking pace, however good the view
      - Hold 25 km/h, whatever the normal speed for that place
    why: >-
      Both limits apply together, so the lower one governs. Stopping in half of what you can see
      leaves room for something that is coming the other way.
    must_pass: true

  - slug: term-restricted-speed-ceiling
    rule: hrsa/2/3.18
    ask: The normal speed here is 40 km/h. The line is straight, and you can see that it is clear for a kilometre. What is the most that Restricted Speed allows?
    roles: [driver, guard, train-controller, track-vehicle-operator]
    number: {value: 20, unit: km/h}
    why: However far you can see, Restricted Speed is never more than half the normal speed.

  - slug: term-section
    rule: hrsa/2/3.19
    ask: Where does the section between two stations begin and end?
    right: [At the yard limit leaving one and the yard limit entering the next]
    wrong:
      - At the middle of one platform and the middle of the next platform
      - At the yard limit entering one and the yard limit leaving the next
      - At the last points leaving one and the first points entering the next
    why: >-
      The section is the line between the two yards. Track inside either station's yard limits is
      no part of it.

  - slug: term-work-authority
    rule: hrsa/2/3.23
    ask: Which authority lets a train move either way, as its job requires, anywhere between two named places?
    roles: [driver, guard, train-controller, station-master, protection-officer, track-vehicle-operator]
    right: [A Work Authority]
    wrong: [A Proceed Authority for one journey, A Track Work Authority, A Restraint Authority]
    why: >-
      A Work Authority lets a train move either way within its limits, where a Proceed Authority is
      for going forward. A Track Work Authority, despite its similar name, is for track workers.

rulebook: hrsa
section: "18"
title: Movement of track vehicles
clauses:
  "2": Kinds of vehicle, and who leads
  "2.1": Approval for use
  "2.2": Conditions for travel
  "2.3": Authority to travel
  "3": Travelling through sections
  "3.1": Travelling in convoy
  "3.2": Entering and leaving work limits
  "3.3": Following a train
  "3.4": Going over level crossings
  "4": Securing track vehicles
  "4.1": Stabling on running lines
  "4.2": Stabling on other lines
questions:
  - slug: which-are-light-track-vehicles
    rule: hrsa/18/2
    ask: Which of these count as light track vehicles?
    right:
      - A trolley that two people can lift off by hand
      - A road-rail truck that can drive off the track unaided
    wrong:
      - A section car that takes four people to lift off
      - A small machine that two people can remove only with a hoist
    why: What matters is how readily it comes off the track. It is light if two people can remove it without mechanical help, or if it is a road-rail vehicle that can simply be driven off.

  - slug: where-person-in-charge-of-convoy-rides
    rule: hrsa/18/2
    ask: You are the competent worker in charge of a convoy of three track vehicles. Where must you ride?
    right: [In the leading vehicle]
    wrong:
      - In the last vehicle
      - In the middle vehicle
      - In the heaviest vehicle
    why: The person in charge rides at the front, where signals, points and crossings are met first.

  - slug: track-vehicles-with-matching-couplings
    rule: hrsa/18/2.2
    ask: Two track vehicles with compatible couplings are to travel through a section together. How must they run?
    right: [Coupled to each other]
    wrong:
      - Uncoupled, within sight
      - Uncoupled, 800 m apart
      - As the operators prefer
    why: Track vehicles that can be coupled must be coupled for travel. That way one cannot run into the other.

  - slug: where-track-vehicle-may-go-on-track
    rule: hrsa/18/2.2
    ask: With the proper permission, where may a road-rail vehicle be put on a running line?
    right:
      - Inside yard limits
      - Inside the limits of a work on track authority
    wrong:
      - At any level crossing with a clear view both ways
      - Anywhere that a Lookout has been posted
    why: Only a yard, or track covered by a work on track authority, will do. Elsewhere the vehicle would be on the line with nothing to protect it.

  - slug: convoy-without-radio
    rule: hrsa/18/3.1
    ask: The radios between the track vehicles in your convoy have failed. How must you travel?
    right: ["In sight of the vehicles ahead and behind, able to stop in half the distance you can see"]
    wrong:
      - In sight of the vehicles ahead and behind, able to stop in the full distance you can see
      - At least 800 metres behind the vehicle ahead, able to stop in half the distance you can see
      - At least two minutes behind the vehicle ahead, at no more than the normal track speed
    why: Without radio, your eyes are the only warning that another vehicle has stopped. Keep both neighbours in view, and be able to stop in half of your sighting distance.

  - slug: when-a-convoy-closes-up
    rule: hrsa/18/3.1
    ask: When must a convoy of track vehicles close up?
    right:
      - Before it enters a section
      - Before a level crossing with flashing lights
      - Whenever its leading vehicle stops
    wrong:
      - Before it goes onto any bridge
      - Before it starts down a steep grade
    why: Closing up keeps the convoy together as one movement. At an active crossing, it also leaves no gap that a motorist might drive into.

  - slug: track-vehicle-reaches-twa-limit
    rule: hrsa/18/3.2
    ask: The Train Controller has authorised your track vehicle to travel up to the limit of a gang's Track Work Authority, and you have reached it. Whose permission do you need to go in?
    right: [The Worksite Protection Officer's]
    wrong:
      - The Train Controller's, once again
      - That of any member of the gang
      - Nobody's, if you keep to Restricted Speed
    why: The Train Controller can bring you only as far as the limit. The Protection Officer admits you, and pilots or directs you while you are inside.

  - slug: place-fire-patrol-behind-train
    rule: hrsa/18/3.3
    ask: You are following a train as its fire patrol, outside yard limits and with a clear view. Place your track vehicle as close to the train as the rules allow.
    place:
      middle: The rear of the train
      approach: Behind the train
      beyond: Direction of travel
      things:
        - {name: Your track vehicle, at: -800}
    why: Outside yard limits you keep 800 metres or more behind, since the train may stop without warning. Inside yard limits you close up to where you can see it clearly.

  - slug: fire-patrol-at-crossing-after-train
    rule: hrsa/18/3.3
    ask: You are following a train as its fire patrol. It has gone over a level crossing, and a queue of cars is starting to move across. What do you do?
    right: ["Wait for the cars to clear, and cross when it is plainly safe"]
    wrong:
      - Sound your horn and keep going, as rail traffic has right of way
      - Edge onto the crossing slowly, so that the cars give way to you
      - Cross at walking pace, with the beacon on and the horn sounding
    why: Motorists who have waited for a train do not expect anything behind it. Give them time to clear, and always approach a crossing able to stop (18/3.4).

  - slug: unattended-track-vehicle-in-worksite
    rule: hrsa/18/4
    ask: You are leaving a trolley on the rails inside a worksite while the gang has lunch. How must it be secured?
    right: [Chained or clamped to the rail]
    wrong:
      - With its handbrake hard on
      - Chocked with timber on both sides
      - Left in gear with the key out
    why: Within a worksite, a standing or unattended track vehicle is chained or clamped to the rail. A runaway is almost silent, and can travel far beyond the protection.

  - slug: stabling-track-vehicle-on-main-line
    rule: hrsa/18/4.1
    ask: You would like to stable a tamper on the Main Line overnight. Under the rules for track vehicles, what must that piece of track be covered by?
    right: [A Local Possession Authority]
    wrong:
      - A Track Occupancy Authority
      - A Track Work Authority
      - A Restraint Authority
    why: A track vehicle may be stabled on a running line only inside a Local Possession. Even then it must be secured, and moved off as soon as possible.

rulebook: hrsa
section: "16"
title: Protecting obstructions
clauses:
  "2": Reporting and protecting an obstruction
  "3": Causes, and keeping trains out
  "4": Kinds of protection
  "4.1": Protecting by hand signal
  "4.2": Protecting with signs or flags
  "4.3": When detonators are required
  "4.3.1": Laying detonators
  "5": Where protection goes
  "5.1": Advance warning of protection
  "5.2": No protection on bridges
  "5.2.1": An obstruction just past a bridge
  "5.2.2": An obstruction at a bridge
  "6": When rail traffic needs protection
  "6.1": Protecting disabled rail traffic
  "6.2": Protecting an adjacent ARTC line
  "7": Removing the protection
questions:
  - slug: place-stop-signs-for-fallen-tree
    rule: hrsa/16/5
    ask: A tree is down across straight, open track. The Train Controller has given no special instructions. Place the STOP signs as close to the tree as the rules allow.
    place:
      middle: The fallen tree
      approach: Up end
      beyond: Down end
      things:
        - {name: STOP sign at the Up end, at: -500}
        - {name: STOP sign at the Down end, at: 500}
    why: A train needs room to stop, so the STOP signal stands 500 metres or more from the obstruction. Both sides are protected unless the Train Controller says otherwise.
    must_pass: true

  - slug: obstruction-sign-hidden-by-curve
    rule: hrsa/16/5
    ask: You have walked 500 metres from a washaway with a STOP sign. You are on a blind curve in a cutting, where a driver would see the sign only at the last moment. Where should it go?
    right: ["Further out, where a driver will see it in good time"]
    wrong:
      - Closer in, on the straight before the washaway
      - Right here, because the distance must be exact
      - Right here, but up on top of the cutting
    why: The 500 metres is a minimum. Protection is useful only if the crew can see it clearly, so curves and cuttings may push it a long way further out.

  - slug: when-detonators-are-compulsory
    rule: hrsa/16/4.3
    ask: For which of these obstructions must you use detonators (Railway Track Signals)?
    right:
      - On an ARTC line, on open track in clear weather
      - On the heritage line, in thick fog
      - On the heritage line, where a cutting limits the view
    wrong:
      - On the heritage line, on open track in clear weather
      - On the heritage line, whenever passenger trains are running
    why: Detonators are always used on ARTC lines. On the heritage line they are compulsory where cuttings, structures or the weather reduce visibility, and optional elsewhere.

  - slug: place-detonators-for-obstruction
    rule: hrsa/16/4.3.1
    ask: You are protecting one side of a rock fall in fog. Place the STOP sign and the three detonators, each as close to the rock fall as the rules allow.
    place:
      middle: The rock fall
      approach: Trains come from here
      things:
        - {name: STOP sign, at: -500}
        - {name: Detonator nearest the sign, at: -550}
        - {name: Middle detonator, at: -570}
        - {name: Detonator furthest from the sign, at: -590}
    why: The sign stands at least 500 metres out (16/5). The detonators start at least 50 metres further out and are 20 metres apart, so the crew hears them before reaching the sign.

  - slug: detonators-may-be-tampered-with
    rule: hrsa/16/4.3.1
    ask: You have laid detonators to protect an obstruction. Children are playing nearby, and you doubt that the detonators will be left alone. What must be done?
    right: [A Competent Worker stays there until told otherwise]
    wrong:
      - The detonators are lifted, and the STOP sign is left alone
      - A second set is laid further out, in case the first is taken
      - Someone walks back to check on them every half hour
    why: Detonators are explosives, and they protect nothing once they have been taken. If their security is in doubt, a Competent Worker remains at the spot.

  - slug: sign-that-warns-of-obstruction-protection
    rule: hrsa/16/5.1
    ask: A STOP sign is protecting an obstruction. Which sign do you put further out, wherever possible, to warn crews that they are coming to it?
    pictures: true
    right: [striped-board]
    wrong: ["triangle-down?text=10", striped-plate, ringed-cross]
    why: The STOP AHEAD sign is a yellow rectangle with a black diagonal stripe. It gives the crew time to slow down before the STOP sign comes into view.

  - slug: place-stop-signs-obstruction-past-bridge
    rule: hrsa/16/5.2.1
    ask: A bridge runs from 450 to 550 metres out from a slip, on the side that you are protecting. Place the two STOP signs that the rules call for on this side.
    place:
      middle: The slip
      approach: Trains come from here
      bridge: [-550, -450]
      things:
        - {name: Outer STOP sign, at: -550}
        - {name: Inner STOP sign, at: -450}
    why: Protection is never put on a bridge. When the obstruction is less than 500 metres past one, a STOP sign or flag goes at each end of the bridge.

  - slug: place-stop-sign-obstruction-on-bridge
    rule: hrsa/16/5.2.2
    ask: A rail is broken on a long bridge, 100 metres in from the end at which trains enter. Place the STOP sign for that side.
    place:
      middle: The broken rail
      approach: Trains come from here
      bridge: [-100, 60]
      things:
        - {name: STOP sign, at: -600}
    why: For an obstruction on or under a bridge, the 500 metres is measured from where trains enter the bridge. Here that puts the sign 600 metres from the broken rail.

  - slug: protecting-disabled-train-in-the-dark
    rule: hrsa/16/6.1
    ask: Your train is disabled on a dark night, and you have walked out to protect it. Which of these workers is giving the signal that you must show?
    pictures: true
    right: ["person?holding=red-lamp&motion=high&night=1"]
    wrong:
      - person?holding=white-lamp&motion=low&night=1
      - person?holding=green-lamp&motion=vertical&night=1
      - person?holding=white-lamp&motion=arc&night=1
    why: When visibility is low, a disabled train is protected with a red light, at least 500 metres out. A sign or flag does the job in good visibility.

  - slug: which-line-to-protect-first
    rule: hrsa/16/6.2
    ask: Your derailed train blocks both its own line and the ARTC line alongside. Which do you protect first?
    right: ["The ARTC line, in both directions"]
    wrong:
      - Your own line, in both directions
      - Both lines, behind your train only
      - Whichever line has a train due next
    why: The ARTC line is protected before anything is done for the heritage line, since its trains know nothing of you. Protection goes at least 500 metres out each way, and the ARTC Network Controller must be told.
    must_pass: true

  - slug: artc-train-closely-approaching
    rule: hrsa/16/6.2
    ask: Your train is foul of the ARTC line. As you set off to protect that line, you see a freight train closely approaching on it. What do you do?
    right: ["Hurry towards it, showing a STOP signal all the way"]
    wrong:
      - Stand beside your own train, showing a STOP signal
      - Stop where you are, and lay three detonators
      - Go back, and ring the ARTC Network Controller
    why: There is no time for formal protection. Moving towards the train with a continuous STOP signal gives its driver the most distance in which to brake.
    must_pass: true

  - slug: after-obstruction-is-cleared
    rule: hrsa/16/7
    ask: You have cleared a fallen tree, and the track is undamaged. What happens to the protection?
    right: ["Remove it, then tell the Train Controller that you have"]
    wrong:
      - Leave it for the crew of the next train to remove
      - Remove it, and note that in your report at the end of the day
      - Leave it until one train has passed over at Restricted Speed
    why: Protection comes off when the obstruction is gone. Those who remove it tell the Train Controller, who has been keeping trains out of the section.

# Each clause in our own words. NSG 608, which it cites, is not taught.
slug: "nsg606"
title: NSW NSG 606, Responding to signals and signs
short: NSG 606
rules:
  - id: nsg606/principle
    title: Obeying signals and signs
    needs: Do what each signal, indicator and sign shows, and keep to the speed of the line.
    why: They are what keeps rail traffic apart.
  - id: nsg606/changing-signal-indications
    title: Putting a signal back
    needs: With a train close to it, put a signal back only for a Condition Affecting the Network. With one standing, you may also do it to alter the route. Have the driver told.
    why: A driver acts on what was last seen.
  - id: nsg606/running-signals
    title: Running signals
    needs: Use one for a through movement only into a block that is empty.
    why: Its PROCEED promises that the line is clear to the next running signal.
  - id: nsg606/shunting-signals
    title: Shunting signals
    needs: Go at restricted speed, as if the line were occupied, to the first limit. A Signaller may use a subsidiary one to pass a train by a home signal, but not through a starting signal.
    why: It proves that the points are set, and nothing about what is standing there.
  - id: nsg606/stop
    title: STOP
    needs: Stop before the signal, where you can still see it. A co-acting signal may be passed to reach its primary.
    why: What lies beyond has not been proved safe.
  - id: nsg606/low-speed
    title: LOW SPEED
    needs: Go on ready to stop at the next signal. Where there are train stops, keep to 25 km/h.
    why: A train may be standing just past that signal.
  - id: nsg606/close-up
    title: CLOSE UP
    needs: Go on, and expect the next signal to be at STOP.
    why: There is no overlap to catch a misjudged stop.
  - id: nsg606/irregular-signal-indications
    title: Irregular indications
    needs: Take it as STOP if it is illegal, shows nothing, shows only its route indicator, or puzzles you.
    why: Only a legal indication is an authority.
  - id: nsg606/illegal-signal-indications
    title: Illegal indications
    needs: Report one to the Signaller, who puts a controlled signal to STOP and blocks it, and tells the Network Controller and the maintainer. It stays out of use until certified.
    why: A signal that disagrees with what you know may have failed in the unsafe direction.
  - id: nsg606/partial-indications
    title: A lamp out
    needs: Act on the most restrictive aspect that the lit lamps could be part of.
    why: The missing light may be the red one.
  - id: nsg606/signals-not-in-use
    title: Signals not in use
    needs: Ignore one that has a white X, or is covered or turned away.
    why: It is not connected to the railway's signalling.
  - id: nsg606/signal-placement
    title: Where signals stand
    needs: Look for your signal on the left, or else above or on the right. One on the right may have an arrow that points to its line.
    why: A signal for another line is no authority for yours.
  - id: nsg606/running-signal-indications
    title: The ladder of indications
    needs: Slow as the indications step down, so that you can stop at the one after CAUTION.
    why: Each tells you the least that the next will show.
  - id: nsg606/repeater-signals
    title: Repeaters
    needs: Take a repeater as news of the signal ahead, which may be more restrictive.
    why: It is there because that signal is seen late.
  - id: nsg606/landmark-and-location-signs
    title: LANDMARK and LOCATION signs
    needs: From there, be ready for the first signal, STOP sign or YARD LIMIT sign.
    why: They are the only warning that you will get.
  - id: nsg606/yard-limit-signs
    title: YARD LIMIT signs
    needs: Do not pass one unless your authority takes you beyond it.
    why: Other movements may be using the yard.

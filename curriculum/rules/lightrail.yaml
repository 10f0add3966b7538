# Each clause in our own words. It is a design standard: a driver's duties are our reading of it.
slug: "lightrail"
title: Rail Signalling Principles for Light Rail Networks
short: Light Rail
rules:
  - id: lightrail/6.1
    title: Line of sight
    needs: Keep to the signed speed, and to one from which the service brake stops you in what you can see.
    why: No signal keeps people, cars or other trams out of your way.
  - id: lightrail/6.5
    title: At an intersection
    needs: "Have every assurance before you go: a clear way, a white T, and the points."
    why: A white T says nothing about what is standing on the track.
  - id: lightrail/8.2
    title: Every mode must permit it
    needs: Move only when line of sight, the T-light and any rail signal all allow it. Plan to stop with the service brake alone.
    why: Each guards against a different danger.
  - id: lightrail/9.2.1
    title: Approach locking
    needs: Call the points before you are within braking distance. After that they move only once you have stopped.
    why: Points must not move in front of a tram that cannot stop.
  - id: lightrail/9.2.2
    title: Unlocked facing points
    needs: Approach them at 15 km/h or less.
    why: Only their mechanism holds the switch rails, and it is relied on only at that speed.
  - id: lightrail/9.2.4
    title: Working points by hand
    needs: Do it only in degraded working, and then check the indicator.
    why: The power is cut out, but the indicator still tells you how they lie.
  - id: lightrail/9.2.6
    title: Points in an intersection
    needs: Expect the T to stay red until the points are detected.
    why: A tram must not be let into the road with nowhere safe to go.
  - id: lightrail/9.3.1
    title: Road intersections
    needs: Expect a red T until the road has been given its stop.
    why: The road has the intersection until a tram calls for it.
  - id: lightrail/9.3.2
    title: Pedestrian crossings
    needs: From the warning sign, watch for people. Obey the T-light if the crossing has one.
    why: Some crossings have only signs, markings and barriers.
  - id: lightrail/9.4.2
    title: Point indicators
    needs: Stop for a red bar. A white bar leans the way that the points lead, and is no authority to move.
    why: Undetected points may be half open.
  - id: lightrail/9.4.3
    title: Rail signals
    needs: Stop for a red bar. White upright is straight on, and yellow leans the way of a turn.
    why: It is your authority for the track ahead, but not for the road.

# It is a design standard, so a driver's duties are our reading of it. The yellow T is defined in
# AS 1742.14, which we do not have, so it has no entry.
families:
  - slug: light-rail-t-lights
    title: "Light rail: T-lights"
    decoys: [Go. The track beyond is proved clear of trams, "Go, even if a bar beside it is red", "Stop for five seconds, then go whatever it shows"]
    entries:
      - slug: light-rail-red-t
        name: Red T
        rule: lightrail/9.3.1
        means: >-
          Stop before it, whatever any bar shows. It stays red until road users or pedestrians have
          their stop, and any points in the intersection are detected (clause 9.2.6).
        act: Stop, whatever the other signals show
        figures: ["t-light?colour=red"]
      - slug: light-rail-white-t
        name: White T
        rule: lightrail/6.5
        means: >-
          The traffic signals let you go. You still need a clear way, and any point indicator or rail
          signal in your favour. Some signals also have a yellow T (clause 9.4.1). Another standard
          defines it, and this course does not teach it.
        act: Go if your way is clear and any bar allows it
        figures: ["t-light?colour=white"]

  - slug: light-rail-bars
    title: "Light rail: point indicators and rail signals"
    ask: What does it tell you?
    entries:
      - slug: light-rail-indicator-stop
        name: Point indicator at stop
        rule: lightrail/9.4.2
        context: It is a point indicator.
        means: Stop. The points are not detected, so their position is unknown.
        act: Stop. The position of the points is unknown
        near: [light-rail-signal-stop]
        figures: ["bar-light?colour=red&bar=level"]
      - slug: light-rail-indicator-left
        name: Point indicator, left
        rule: lightrail/9.4.2
        means: The right-hand switch rail is closed, so the points lead left. Your authority to move comes from line of sight, a white T, or both.
        act: The points lead left. It is no authority to move
        figures: ["bar-light?colour=white&bar=left"]
      - slug: light-rail-indicator-right
        name: Point indicator, right
        rule: lightrail/9.4.2
        means: The left-hand switch rail is closed, so the points lead right. Your authority to move comes from line of sight, a white T, or both.
        act: The points lead right. It is no authority to move
        figures: ["bar-light?colour=white&bar=right"]
      - slug: light-rail-signal-stop
        name: Rail signal at stop
        rule: lightrail/9.4.3
        context: It is a rail signal.
        means: Stop. The route is not set, or something in it is not safe.
        act: Stop. You have no movement authority
        figures: ["bar-light?colour=red&bar=level"]
      - slug: light-rail-signal-straight
        name: Rail signal, straight ahead
        rule: lightrail/9.4.3
        means: You have authority for the track straight ahead, and its points are detected. Line of sight and any T-light must allow the move too.
        act: You have authority for the track straight ahead
        figures: ["bar-light?colour=white&bar=upright"]
      - slug: light-rail-signal-left
        name: Rail signal, left
        rule: lightrail/9.4.3
        means: >-
          You have authority for the route to the left. Line of sight and any T-light must allow the
          move too. A signal with several routes may add a letter or number.
        act: You have authority for the route to the left
        figures: ["bar-light?colour=yellow&bar=left"]
      - slug: light-rail-signal-right
        name: Rail signal, right
        rule: lightrail/9.4.3
        means: You have authority for the route to the right. Line of sight and any T-light must allow the move too.
        act: You have authority for the route to the right
        figures: ["bar-light?colour=yellow&bar=right"]

  - slug: light-rail-signs
    title: "Light rail: signs"
    decoys: [Take it that you have right of way ahead, Stop here and call Operations Control, Rely on the signals alone from here]
    entries:
      - slug: light-rail-speed-sign
        name: Speed limit sign
        rule: lightrail/6.1
        means: Keep within the limit, and go slower if you could not stop in what you see. The standard gives no picture, so this one is our assumption.
        act: Keep to that speed, or less if your view needs it
        figures: ["white-square?text=15", "white-square?text=40"]
      - slug: light-rail-intersection-ahead
        name: Warning of a road intersection
        rule: lightrail/9.3.1
        means: A road crosses the segregated track ahead. The road normally has the intersection, so be ready for a red T. The wording is our assumption.
        act: Be ready to stop at a red T for the road
        near: [light-rail-crossing-ahead]
        figures: ["notice?text=ROAD CROSSING AHEAD"]
      - slug: light-rail-crossing-ahead
        name: Warning of a pedestrian crossing
        rule: lightrail/9.3.2
        means: People cross the segregated track ahead. The crossing may have T-lights, or only signs, markings and barriers. The wording is our assumption.
        act: Watch for people, as the crossing may have no lights
        figures: ["notice?text=PEDESTRIAN CROSSING AHEAD"]
      - slug: light-rail-end-of-signalling
        name: Limit of rail signalling
        rule: lightrail/9.4.3
        means: A sign may mark where a rail signal's authority ends. Beyond it, line of sight keeps you from other trams. The wording is our assumption.
        act: From here, only sight keeps you from other trams
        figures: ["notice?text=END OF RAIL SIGNALLING"]

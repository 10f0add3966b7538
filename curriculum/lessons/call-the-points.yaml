slug: call-the-points
title: Call the points
summary: Call them early, read the bar, and know what to do when it stays red.
topic: fixed-signals
rulebook: lightrail
line: city
role: light-rail
step: 20
minutes: 3

brief:
  - heading: The bar leans the way that they lead
    rules: [lightrail/9.4.2, lightrail/9.2.1]
    text: >-
      Here the Main Line is to the left, and the Depot Road to the right. Call the points in good
      time. Within braking distance they are locked, and stay so until you stop or have cleared them.
    figures:
      - {drawing: "bar-light?colour=white&bar=left", caption: Right-hand switch rail closed}
      - {drawing: "bar-light?colour=white&bar=right", caption: Left-hand switch rail closed}
      - {drawing: "bar-light?colour=red", caption: Not detected}
  - heading: These have no lock
    rules: [lightrail/9.2.2]
    text: Approach them at 15 km/h or less.
  - heading: If the bar stays red
    rules: [lightrail/9.4.2, lightrail/9.2.4]
    text: >-
      It is red for a moment while they move. If it stays so, stop. On this tramway you report it,
      and work the points by hand when Operations Control agrees. Go on when the bar shows your road.
    example: ["Operations Control, Driver of Train 201. The points are not detected, over."]

vary:
  tram: ["201", "203", "207", "211"]
  way:
    - {case: depot, track: Depot Road, lying: Main Line}
    - {case: main, track: Main Line, lying: Depot Road}
    - {case: as-they-lie, track: Main Line, lying: Main Line}
  points:
    - {case: sound, faults: [], calls: []}
    - case: undetected
      faults: [{kind: detection, signal: P1, until: [by-hand P1]}]
      calls:
        - name: report
          to: operations-control
          after: [standing-at P1]
          allowed_after: [nearing P1]
          must: [stuck]
          words: The points at P1 are not detected
          why: Tell Operations Control that the points are not detected.
          rule: lightrail/9.2.4
          answer: Received. Work them by hand, and go on when the indicator shows your road, out.

scenario:
  seat: driver $tram
  task: Take tram $tram on to the $way.track at MARKET.
  clock: "10:10"
  minutes_allowed: 8
  trains: [{number: $tram, unit: LRV 7, at: KP 1.74, facing: down, speed: 30}]
  points: [{location: MARKET, end: up, track: $way.lying}]
  working: {track: $way.track, faults: $points.faults}
  incident: {calls: $points.calls}
  objectives:
    - {do: see-to, fact: passed MARKET, rule: lightrail/9.4.2, text: Get on to the $way.track.}

mistakes:
  - {name: never-reads-the-bar, habits: [ignores-points], given: {way: depot, points: sound}, rule: lightrail/9.4.2}
  - {name: passes-a-red-bar, habits: [ignores-points], given: {way: as-they-lie, points: undetected}, rule: lightrail/9.4.2}
  - {name: too-fast-for-unlocked-points, habits: [speeds], given: {way: as-they-lie, points: sound}, rule: lightrail/9.2.2}

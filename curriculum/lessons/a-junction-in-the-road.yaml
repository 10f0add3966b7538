slug: a-junction-in-the-road
title: A junction in the road
summary: The T waits for the traffic, and for the points.
topic: fixed-signals
rulebook: lightrail
line: city
role: light-rail
step: 30
minutes: 2

brief:
  - heading: A white bar is not leave to go
    rules: [lightrail/9.4.2, lightrail/8.2]
    text: The point indicator says only how the points lie. You need the white T as well, and a clear way.
    figures:
      - {drawing: "bar-light?colour=white&bar=right", caption: Points to the right}
      - {drawing: "t-light?colour=red", caption: But stop}
  - heading: What the T waits for
    rules: [lightrail/9.2.6, lightrail/9.3.1]
    text: >-
      It turns white only once the road has its stop and the points are detected. If it stays red for
      over a minute, tell Operations Control, and stay where you are.
    example: ["Operations Control, Driver of Train 201. T2 is staying red, over."]

vary:
  tram: ["201", "203", "207", "211"]
  way: [{track: Depot Road, lying: Main Line}, {track: Main Line, lying: Depot Road}]
  reporting: [T2 is staying red]
  stuck:
    - {name: stuck, to: operations-control, after: [standing-at T2, second 90], allowed_after: [short-of T2], must: [stuck], words: $reporting, why: Tell Operations Control that the T is staying red., rule: lightrail/9.2.6, answer: "Received. Stay where you are. I am sending someone, out."}
  it:
    - {case: quick, phase: 6, faults: [], calls: [], end: passed PARKSIDE}
    - {case: slow, phase: 45, faults: [], calls: [], end: passed PARKSIDE}
    - {case: road-signals-failed, phase: 6, faults: [{kind: road-signal, signal: T2}], calls: [$stuck], end: stuck}
    - {case: undetected, phase: 6, faults: [{kind: detection, signal: P2}], calls: [$stuck], end: stuck}

scenario:
  seat: driver $tram
  task: Take tram $tram over Park Road, and on to the $way.track at PARKSIDE. The Main Line is to the left.
  clock: "16:35"
  minutes_allowed: 8
  trains: [{number: $tram, unit: LRV 9, at: KP 2.9, facing: down, speed: 35}]
  points: [{location: PARKSIDE, end: up, track: $way.lying}]
  working: {track: $way.track, road_phase: $it.phase, faults: $it.faults}
  incident: {calls: $it.calls}
  objectives:
    - {do: see-to, fact: $it.end, rule: lightrail/9.2.6, text: "Cross Park Road, or report why you cannot."}

mistakes:
  - {name: goes-on-the-white-bar, habits: [ignores-t-lights], given: {it: slow}, rule: lightrail/8.2}
  - {name: goes-on-the-white-t, habits: [ignores-points], given: {it: quick}, rule: lightrail/9.4.2}
  - {name: never-reports, instead: {reporting: ""}, given: {it: undetected}, rule: lightrail/9.2.6}

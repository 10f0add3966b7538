# A made-up tramway under the Rail Signalling Principles for Light Rail Networks.
slug: city
name: City Training Tramway
post: KP
speed_unit: km/h
track_speed: 40
country: town

locations:
  - {name: QUAY, at: 1.0, kind: terminal}
  - {name: MARKET, at: 2.2, kind: crossing, tracks: [Depot Road]}
  - {name: PARKSIDE, at: 3.4, kind: crossing, tracks: [Depot Road]}
  - {name: UNIVERSITY, at: 4.6, kind: crossing, tracks: [Crossing Loop]}
  - {name: STADIUM, at: 5.6, kind: terminal}

curves:
  - {from: 1.3, to: 1.42, radius: 400, hand: left}
  - {from: 2.55, to: 2.75, radius: 500, hand: right}

level_crossings:
  - {name: Wharf Street, at: 1.665}
  - {name: Park Road, at: 3.205}
  - {name: College Street, at: 4.385}

units:
  - {id: LRV 7, kind: tram, length: 33, tonnes: 50, kilonewtons: 50, kilowatts: 450}
  - {id: LRV 9, kind: tram, length: 33, tonnes: 50, kilonewtons: 50, kilowatts: 450}

signalling:
  controller: operations-control
  head: bar-light
  sighting: 260
  overlap: 0
  clauses:
    stop: lightrail/9.4.3
    irregular: lightrail/9.4.3
    partial: lightrail/9.4.3
    speed: lightrail/6.1
    lookout: lightrail/6.1
    putting_back: lightrail/9.2.1
    telling: lightrail/9.2.1
    shunting: lightrail/9.4.3
  aspects:
    - {name: straight, lights: [white], turns: [straight], means: The rail signal took you straight on., rule: lightrail/9.4.3}
    - {name: left, lights: [yellow], turns: [left], means: The rail signal took you to the left., rule: lightrail/9.4.3}
    - {name: right, lights: [yellow], turns: [right], means: The rail signal took you to the right., rule: lightrail/9.4.3}
    - {name: stop, lights: [red], means: You have passed a rail signal at stop., rule: lightrail/9.4.3}
  signals:
    - {name: T1, kind: t-light, at: 1.65, faces: down}
    - {name: P1, kind: point-indicator, at: 2.01, faces: down}
    - {name: T2, kind: t-light, at: 3.19, faces: down, at_points: true}
    - {name: P2, kind: point-indicator, at: 3.19, faces: down}
    - {name: T3, kind: t-light, at: 4.37, faces: down, at_points: true}
    - {name: R1, kind: controlled, at: 4.37, faces: down, reach: 330}
  signs:
    - {name: MALL, kind: speed, at: 1.25, faces: down, speed: 20, rule: lightrail/6.1}
    - {name: MALL-END, kind: speed, at: 1.45, faces: down, speed: 40, rule: lightrail/6.1}
    - {name: WHARF, kind: marker, at: 1.72, faces: down, text: WHARF ST, rule: lightrail/6.1}
    - {name: UNLOCKED, kind: speed, at: 1.98, faces: down, speed: 15, rule: lightrail/9.2.2}
    - {name: MARKET, kind: speed, at: 2.07, faces: down, speed: 40, rule: lightrail/6.1}
    - {name: PARKSIDE, kind: marker, at: 3.29, faces: down, text: PARKSIDE, rule: lightrail/6.1}
    - {name: UNIVERSITY, kind: marker, at: 4.48, faces: down, text: UNIVERSITY, rule: lightrail/6.1}
    - {name: SIGHT, kind: marker, at: 4.7, faces: down, text: DRIVE ON SIGHT, rule: lightrail/9.4.3}

# Names and their order are real. Tracks, curves, gradients, roads and the figures for motive
# power are made up for training: this is not route knowledge.
slug: prr
name: Pichi Richi Railway
post: MP
speed_unit: MPH
track_speed: 20
guard_in_charge: true
country: ranges

locations:
  - name: QUORN
    at: 235.25
    kind: territory-end
    tracks: [Depot Road]
    signals:
      - {name: Departure Home, kind: home, offset: 130, faces: down}
      - {name: Inner Home, kind: home, offset: 200, faces: up, calling_on: true}
      - {name: Outer Home, kind: home, offset: 300, faces: up}
      - {name: Distant, kind: distant, offset: 1400, faces: up}
  - {name: SUMMIT, at: 239.85, kind: crossing, tracks: [Goods Siding]}
  - {name: DEVILS PEAK, at: 243.00, kind: control-point, aliases: ["DEVIL'S PEAK"]}
  - {name: WOOLSHED FLAT, at: 245.30, kind: crossing, tracks: [Goods Loop, Goods Siding]}
  - {name: SALTIA, at: 248.70, kind: crossing, tracks: [Siding]}
  - {name: STIRLING NORTH, at: 256.00, kind: crossing, tracks: [Crossing Loop]}
  - {name: PT AUGUSTA, at: 260.00, kind: terminal, tracks: [Crossing Loop]}

gradients:
  - {from: 235.6, to: 237.5, one_in: 120, rises: down}
  - {from: 237.5, to: 239.55, one_in: 60, rises: down}
  - {from: 240.15, to: 242.6, one_in: 60, rises: up}
  - {from: 243.3, to: 245.0, one_in: 80, rises: up}
  - {from: 245.6, to: 248.4, one_in: 70, rises: up}
  - {from: 249.0, to: 255.5, one_in: 110, rises: up}

curves:
  - {from: 235.50, to: 235.68, radius: 700, hand: left}
  - {from: 236.22, to: 236.42, radius: 600, hand: right}
  - {from: 236.60, to: 236.78, radius: 800, hand: left}
  - {from: 237.30, to: 237.52, radius: 500, hand: right}
  - {from: 237.70, to: 237.92, radius: 450, hand: left}
  - {from: 238.25, to: 238.45, radius: 400, hand: right}
  - {from: 238.55, to: 238.75, radius: 400, hand: left}
  - {from: 239.15, to: 239.35, radius: 500, hand: right}
  - {from: 240.70, to: 240.82, radius: 200, hand: left, speed: 15}
  - {from: 241.60, to: 241.80, radius: 400, hand: right}
  - {from: 243.80, to: 244.00, radius: 450, hand: left}
  - {from: 246.20, to: 246.40, radius: 500, hand: right}
  - {from: 247.30, to: 247.50, radius: 500, hand: left}
  - {from: 250.80, to: 250.92, radius: 220, hand: right, speed: 15}
  - {from: 253.00, to: 253.30, radius: 900, hand: left}
  - {from: 258.00, to: 258.30, radius: 800, hand: right}

scenery:
  - {kind: bridge, from: 235.74, to: 235.76}
  - {kind: cutting, from: 237.58, to: 237.68}
  - {kind: cutting, from: 238.47, to: 238.57}
  - {kind: cutting, from: 239.40, to: 239.50}
  - {kind: cutting, from: 241.00, to: 241.15}
  - {kind: bridge, from: 244.90, to: 244.93}
  - {kind: cutting, from: 246.60, to: 246.72}
  - {kind: bridge, from: 249.10, to: 249.13}

level_crossings:
  - {name: Pass Road, at: 236.00}
  - {name: Plains Road, at: 254.20}

units:
  - {id: W933, kind: steam, length: 18.9, tonnes: 100, kilonewtons: 95, kilowatts: 620}
  - {id: W934, kind: steam, length: 18.9, tonnes: 100, kilonewtons: 95, kilowatts: 620}
  - {id: W22, kind: steam, length: 18.9, tonnes: 100, kilonewtons: 95, kilowatts: 620}
  - {id: NM25, kind: steam, length: 16.2, tonnes: 80, kilonewtons: 85, kilowatts: 520}
  - {id: NSU52, kind: diesel, length: 14.1, tonnes: 62, kilonewtons: 90, kilowatts: 550}
  - {id: RRV 12, kind: road-rail, length: 5.5, tonnes: 4, kilonewtons: 4, kilowatts: 90}

yards:
  - slug: quorn-depot
    location: QUORN
    down_is: south
    tracks:
      - {name: Main Line, row: 0, from: -215, to: 175, running_line: true}
      - {name: Road 1, row: 1, from: -180, to: 62, points: [{name: Depot points, end: up, off: Main Line}]}
      - {name: Road 2, row: 2, from: -50, to: 68, points: [{name: Road 2 points, end: up, off: Road 1}]}
      - {name: Shed Road, row: 3, from: -22, to: 150, points: [{name: Shed points, end: up, off: Road 2}]}
    equipment:
      - {kind: derail, name: Depot derail, at: -150, track: Road 1}
      - {kind: crossing, name: Depot Lane, at: 82}
      - {kind: door, name: Shed door, at: 115, track: Shed Road}
    landmarks:
      - {name: the station, at: -200, aliases: [platform], looks: station}
      - {name: the tank, at: -75, aliases: [water tank, water tower], looks: tank}
      - {name: the shed, at: 150, aliases: [workshop, workshops, workshops shed, carriage shed]}
  - slug: woolshed-flat
    location: WOOLSHED FLAT
    down_is: west
    tracks:
      - {name: Main Line, row: 0, from: -335, to: 335, running_line: true}
      - name: Goods Loop
        row: 1
        from: -115
        to: 115
        running_line: true
        points:
          - {name: Up End points, end: up, off: Main Line}
          - {name: Down End points, end: down, off: Main Line}
      - name: Goods Siding
        row: 2
        from: -25
        to: 70
        falls: {one_in: 70, towards: up}
        points: [{name: Siding points, end: up, off: Goods Loop}]
    equipment:
      - {kind: derail, name: Siding derail, at: 4, track: Goods Siding}
    landmarks:
      - {name: QUORN, at: -16000, aliases: [summit, devils peak]}
      - {name: the station, at: 0, aliases: [platform], looks: station}
      - {name: the tank, at: 60, aliases: [water tank, water tower], looks: tank}
      - {name: SALTIA, at: 5500, aliases: [port augusta, pt augusta, stirling north]}

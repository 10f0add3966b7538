# Names and their order are real. Tracks, curves, gradients, roads and the figures for motive
# power are made up for training: this is not route knowledge.
slug: shr
name: SteamRanger Heritage Railway
post: KP
speed_unit: km/h
track_speed: 50
country: farmland

locations:
  - name: MT BARKER JUNCTION
    at: 50.0
    kind: territory-end
    signals:
      - {name: Home Signal 1, kind: home, offset: 300, faces: up}
  - name: MT BARKER
    at: 55.0
    kind: crossing
    tracks: [Crossing Loop, Depot Road]
    signals:
      - {name: Train Order Signal, kind: train-order, offset: 56, faces: down}
      - {name: Train Order Signal, kind: train-order, offset: 56, faces: up}
  - {name: PHILCOX HILL, at: 60.0, kind: control-point}
  - {name: BUGLE RANGES, at: 64.0, kind: control-point}
  - {name: GEMMELS, at: 70.0, kind: control-point, aliases: [GEMMELLS]}
  - name: STRATHALBYN
    at: 81.5
    kind: crossing
    tracks: [Crossing Loop, Goods Siding]
    signals:
      - {name: Train Order Signal, kind: train-order, offset: 56, faces: down}
      - {name: Train Order Signal, kind: train-order, offset: 56, faces: up}
  - {name: FINNISS, at: 96.0, kind: crossing, tracks: [Crossing Loop]}
  - {name: GOOLWA DEPOT, at: 111.0, kind: block, tracks: [Depot Road]}
  - {name: GOOLWA, at: 113.0, kind: crossing, tracks: [Crossing Loop]}
  - {name: MIDDLETON, at: 120.0, kind: crossing, tracks: [Crossing Loop]}
  - {name: PT ELLIOT, at: 124.0, kind: control-point}
  - name: VICTOR HARBOUR
    at: 131.5
    kind: territory-end
    tracks: [Crossing Loop, Depot Road]
    aliases: [VICTOR HARBOR]
    signals:
      - {name: Home Signal 1, kind: home, offset: -300, faces: down}

gradients:
  - {from: 56.0, to: 59.7, one_in: 45, rises: down}
  - {from: 60.3, to: 63.5, one_in: 45, rises: up}
  - {from: 65.0, to: 80.5, one_in: 80, rises: up}
  - {from: 115.0, to: 118.5, one_in: 200, rises: down}
  - {from: 121.0, to: 123.5, one_in: 120, rises: down}
  - {from: 125.0, to: 129.5, one_in: 150, rises: up}

curves:
  - {from: 52.0, to: 52.4, radius: 600, hand: right}
  - {from: 57.4, to: 57.7, radius: 250, hand: left, speed: 35}
  - {from: 61.5, to: 61.9, radius: 500, hand: right}
  - {from: 66.5, to: 66.9, radius: 500, hand: left}
  - {from: 75.0, to: 75.5, radius: 700, hand: right}
  - {from: 88.0, to: 88.5, radius: 900, hand: left}
  - {from: 104.0, to: 104.5, radius: 900, hand: right}
  - {from: 113.6, to: 114.2, radius: 700, hand: right}
  - {from: 117.4, to: 117.8, radius: 900, hand: left}
  - {from: 121.2, to: 121.6, radius: 700, hand: left}
  - {from: 126.0, to: 126.5, radius: 600, hand: right}
  - {from: 129.4, to: 129.7, radius: 260, hand: left, speed: 35}

scenery:
  - {kind: cutting, from: 59.3, to: 59.55}
  - {kind: bridge, from: 96.8, to: 96.86}
  - {kind: cutting, from: 122.0, to: 122.15}
  - {kind: bridge, from: 129.9, to: 129.96}

level_crossings:
  - {name: Hills Road, at: 67.6}
  - {name: Creek Road, at: 101.0}
  - {name: Beach Road, at: 127.4}

units:
  - {id: "621", kind: steam, length: 21.2, tonnes: 140, kilonewtons: 115, kilowatts: 1000}
  - {id: "207", kind: steam, length: 17.7, tonnes: 90, kilonewtons: 95, kilowatts: 650}
  - {id: "224", kind: steam, length: 17.7, tonnes: 90, kilonewtons: 95, kilowatts: 650}
  - {id: "350", kind: diesel, length: 11.5, tonnes: 50, kilonewtons: 80, kilowatts: 400}
  - {id: "507", kind: diesel, length: 12.6, tonnes: 57, kilonewtons: 90, kilowatts: 450}
  - {id: "844", kind: diesel, length: 14.8, tonnes: 71, kilonewtons: 110, kilowatts: 670}
  - {id: "958", kind: diesel, length: 17.8, tonnes: 103, kilonewtons: 140, kilowatts: 1200}
  - {id: RC 334, kind: railcar, length: 20.0, tonnes: 42, kilonewtons: 32, kilowatts: 300}
  - {id: RC 428, kind: railcar, length: 20.0, tonnes: 42, kilonewtons: 32, kilowatts: 300}

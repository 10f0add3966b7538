# A made-up single line under Brookfield Rail 6005. The lights of the shunting aspect are our
# assumption, since the rule's figures are lost.
slug: timber
name: Timber Training Line
post: KP
speed_unit: km/h
track_speed: 80
country: farmland

locations:
  - {name: JARRAH, at: 10.0, kind: crossing, tracks: [Crossing Loop]}
  - {name: KARRI, at: 17.0, kind: crossing, tracks: [Crossing Loop]}
  - {name: TUART, at: 21.0, kind: crossing, tracks: [Goods Loop]}
  - {name: WANDOO, at: 24.0, kind: block}

curves:
  - {from: 12.72, to: 13.0, radius: 500, hand: left}
  - {from: 14.2, to: 14.6, radius: 1200, hand: right}
  - {from: 18.6, to: 19.0, radius: 1000, hand: right}

scenery:
  - {kind: cutting, from: 12.74, to: 12.97}

units:
  - {id: DL 40, kind: diesel, length: 20, tonnes: 110, kilonewtons: 220, kilowatts: 2200}
  - {id: DL 52, kind: diesel, length: 20, tonnes: 110, kilonewtons: 220, kilowatts: 2200}

signalling:
  controller: network-controller KARRI
  head: colour-light
  sighting: 350
  overlap: 100
  tells_first: true
  clauses:
    stop: 6005/3.1
    irregular: 6005/6
    partial: 6005/6
    speed: 6005/9
    lookout: 6005/4.4
    putting_back: 6005/5
    telling: 6005/5.1
    shunting: 6005/4.4
  aspects:
    - name: clear
      lights: [green]
      ahead: [clear, caution]
      means: You have a green. Run at up to Normal Speed.
      rule: 6005/9
    - name: caution
      lights: [yellow]
      warns: true
      means: You have a yellow. Be ready to stop at the next signal.
      rule: 6005/9
    - name: shunt
      lights: [red]
      small: yellow
      proves: route
      warns: true
      speed: 25
      means: It is a shunting signal. Keep to 25 km/h, ready to stop short of anything.
      rule: 6005/4.4
    - {name: stop, lights: [red], warns: true, means: You have passed a signal at STOP., rule: 6005/3.1}
  signals:
    - {name: J3, kind: departure, at: 10.14, faces: down}
    - {name: J5, kind: departure, at: 10.14, faces: down, track: Crossing Loop}
    - {name: D11, kind: automatic, at: 11.0, faces: down}
    - {name: D12, kind: automatic, at: 12.0, faces: down}
    - {name: D13R, kind: repeater, at: 12.65, faces: down, of: D13}
    - {name: D13, kind: automatic, at: 13.0, faces: down, seen_from: 120}
    - {name: X13, kind: unused, at: 13.55, faces: down}
    - {name: D14, kind: automatic, at: 14.0, faces: down}
    - {name: D15, kind: automatic, at: 15.0, faces: down}
    - {name: D16, kind: approach, at: 15.9, faces: down}
    - {name: K1, kind: controlled, at: 16.7, faces: down, also: [shunt]}
    - {name: K3, kind: departure, at: 17.14, faces: down}
    - {name: K5, kind: departure, at: 17.14, faces: down, track: Crossing Loop}
    - {name: D18, kind: automatic, at: 18.2, faces: down}
    - {name: D19, kind: automatic, at: 19.2, faces: down}
    - {name: D20, kind: approach, at: 20.0, faces: down}
    - {name: T1, kind: controlled, at: 20.7, faces: down, also: [shunt]}
    - {name: T3, kind: departure, at: 21.14, faces: down}
    - {name: T5, kind: shunt, at: 21.14, faces: down, track: Goods Loop, reach: 360}
    - {name: W1, kind: controlled, at: 23.7, faces: down}
    - {name: T4, kind: departure, at: 20.86, faces: up}
    - {name: U19, kind: automatic, at: 19.3, faces: up}
    - {name: U18, kind: approach, at: 18.1, faces: up}
    - {name: K2, kind: controlled, at: 17.3, faces: up, also: [shunt]}
    - {name: K4, kind: departure, at: 16.86, faces: up}
    - {name: K6, kind: departure, at: 16.86, faces: up, track: Crossing Loop}
    - {name: U15, kind: automatic, at: 15.0, faces: up}
    - {name: U13, kind: automatic, at: 13.0, faces: up}
    - {name: U11, kind: approach, at: 11.1, faces: up}
    - {name: J2, kind: controlled, at: 10.3, faces: up}
  signs:
    - {name: GATE, kind: marker, at: 21.33, faces: down, text: WORKS GATE, rule: 6005/4.4}
    - {name: LIMIT, kind: shunt-limit, at: 21.5, faces: down, text: LIMIT OF SHUNT, rule: 6005/4.4}

# A made-up line under NSG 606, with train stops. The rule's pictures are lost. The double-light
# forms are those described by signalbox.org and the aus.rail archive; the rest are shown by name.
slug: wildflower
name: Wildflower Training Line
post: KP
speed_unit: km/h
track_speed: 80
country: ranges

locations:
  - {name: BANKSIA, at: 30.0, kind: block}
  - {name: WARATAH, at: 34.0, kind: crossing, tracks: [Crossing Loop]}
  - {name: GREVILLEA, at: 38.0, kind: terminal}

curves:
  - {from: 31.75, to: 32.0, radius: 500, hand: left}
  - {from: 33.35, to: 33.65, radius: 800, hand: right}
  - {from: 37.3, to: 37.6, radius: 700, hand: left}

scenery:
  - {kind: cutting, from: 31.77, to: 31.97}

units:
  - {id: RC 21, kind: railcar, length: 46, tonnes: 100, kilonewtons: 110, kilowatts: 900}
  - {id: RC 35, kind: railcar, length: 46, tonnes: 100, kilonewtons: 110, kilowatts: 900}

signalling:
  controller: signaller
  head: double-light
  sighting: 320
  overlap: 100
  clauses:
    stop: nsg606/stop
    irregular: nsg606/irregular-signal-indications
    partial: nsg606/partial-indications
    speed: nsg606/principle
    lookout: nsg606/shunting-signals
    putting_back: nsg606/changing-signal-indications
    telling: nsg606/changing-signal-indications
    shunting: nsg606/shunting-signals
  aspects:
    - name: clear
      lights: [green, green]
      turns: [straight]
      ahead: [clear, preliminary-medium]
      means: CLEAR. The next signal shows PROCEED.
      rule: nsg606/running-signal-indications
    - name: preliminary-medium
      turns: [straight]
      ahead: [medium, medium-turnout]
      means: PRELIMINARY MEDIUM. The next signal shows MEDIUM or better.
      rule: nsg606/running-signal-indications
    - name: medium
      lights: [green, yellow]
      turns: [straight]
      ahead: [caution, caution-turnout]
      means: MEDIUM. The next signal may be at CAUTION.
      rule: nsg606/running-signal-indications
    - name: medium-turnout
      lights: [yellow, yellow]
      turns: [left, right]
      ahead: [clear, preliminary-medium, medium, medium-turnout, caution, caution-turnout]
      means: MEDIUM TURNOUT. You are turning off, and the next signal shows PROCEED.
      rule: nsg606/running-signal-indications
    - name: caution
      lights: [green, red]
      turns: [straight]
      warns: true
      means: CAUTION. Be ready to stop at the next signal.
      rule: nsg606/running-signal-indications
    - name: caution-turnout
      lights: [yellow, red]
      turns: [left, right]
      warns: true
      means: CAUTION TURNOUT. You are turning off. Be ready to stop at the next signal.
      rule: nsg606/running-signal-indications
    - name: low-speed
      lights: [red, red]
      small: green
      proves: block
      warns: true
      speed: 25
      means: LOW SPEED. Keep to 25 km/h, and stop at the next signal.
      rule: nsg606/low-speed
    - name: close-up
      proves: block
      warns: true
      means: CLOSE UP. Stop at the next signal, as a train may be just past it.
      rule: nsg606/close-up
    - name: shunt
      proves: route
      warns: true
      speed: 25
      means: It is a shunting signal. Go at restricted speed, as if the line were occupied.
      rule: nsg606/shunting-signals
    - name: stop
      lights: [red, red]
      warns: true
      means: You have passed a signal at STOP.
      rule: nsg606/stop
  signals:
    - {name: A1, kind: automatic, at: 30.8, faces: down}
    - {name: A2, kind: automatic, at: 31.4, faces: down}
    - {name: A3R, kind: repeater, at: 31.7, faces: down, of: A3}
    - {name: A3, kind: automatic, at: 32.0, faces: down, seen_from: 120}
    - {name: X3, kind: unused, at: 32.3, faces: down}
    - {name: A4, kind: automatic, at: 32.6, faces: down}
    - {name: A5, kind: automatic, at: 33.15, faces: down, also: [low-speed]}
    - {name: W1C, kind: co-acting, at: 33.62, faces: down, of: W1, seen_from: 200}
    - {name: W1, kind: controlled, at: 33.7, faces: down, also: [shunt], seen_from: 130}
    - {name: W3, kind: departure, at: 34.14, faces: down, also: [shunt]}
    - {name: W5, kind: departure, at: 34.14, faces: down, track: Crossing Loop, also: [shunt]}
    - {name: A6, kind: automatic, at: 34.8, faces: down, also: [close-up]}
    - {name: A7, kind: automatic, at: 35.4, faces: down, reach: 600}
  signs:
    - {name: LANDMARK, kind: warning, at: 36.6, faces: down, text: LANDMARK, rule: nsg606/landmark-and-location-signs}
    - {name: LOCATION, kind: warning, at: 37.0, faces: down, text: GREVILLEA, rule: nsg606/landmark-and-location-signs}
    - {name: YARD, kind: marker, at: 37.7, faces: down, text: YARD LIMIT, rule: nsg606/yard-limit-signs}
    - {name: STOP, kind: stop, at: 38.1, faces: down, text: STOP, rule: nsg606/principle}

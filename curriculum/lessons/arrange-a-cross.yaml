slug: arrange-a-cross
title: Arrange a cross
summary: Two trains face each other on a single line. Bring them together safely.
topic: authorities
rulebook: hrsa
line: prr
role: train-controller
step: 30
minutes: 8

exercise: A cross
brief:
  - heading: One place, two tracks
    rules: [hrsa/12/3, hrsa/12/10]
    text: >-
      Two Proceed Authorities may never share a section. Choose the crossing location between the
      trains, and end both orders there, on different tracks. The graph lists each location's
      tracks.
  - heading: Each crew must know the other
    rules: [hrsa/12/10, hrsa/12/10.1]
    text: >-
      Put the cross in both orders, the first as well as the second, and give the other train's
      number and its loco. The crews then work the cross between themselves.
    example:
      - "Proceed from SUMMIT Main Line to WOOLSHED FLAT Main Line"
      - "Cross Train 1552 Loco W934"
  - heading: See it through
    rules: [hrsa/12/9.1, hrsa/11/8.2, hrsa/12/5.1]
    text: >-
      Each crew reports its arrival, and fulfils its order once the other train is in. Plot the
      reports, and mark your copies. Use Skip while the trains are running.

vary:
  trains: [{down: "1551", up: "1552"}, {down: "1557", up: "1554"}, {down: "1563", up: "1568"}]
  units: [{down: W933, up: W934}, {down: NM25, up: W22}, {down: W934, up: NSU52}]
  number: {from: 2, to: 90}
  places:
    - {down: SUMMIT, cross: WOOLSHED FLAT, up: SALTIA, loop: Goods Loop}
    - {down: WOOLSHED FLAT, cross: SALTIA, up: STIRLING NORTH, loop: Siding}
    - {down: SALTIA, cross: STIRLING NORTH, up: PT AUGUSTA, loop: Crossing Loop}
  ends: [$places.cross $places.loop]
  crosses: [Cross Train $trains.down Loco $units.down]

scenario:
  seat: controller
  task: >-
    You are Train Controller. Train $trains.down is at $places.down and Train $trains.up at
    $places.up. Have them cross.
  clock: "11:10"
  minutes_allowed: 90
  first_number: $number
  trains:
    - {number: $trains.down, unit: $units.down, cars: 4, at: $places.down Main Line, facing: down, bound_for: $places.up, asks: {}}
    - number: $trains.up
      unit: $units.up
      cars: 3
      at: $places.up Main Line
      facing: up
      bound_for: $places.down
      asks: {authorised: driver $trains.down}
  orders:
    - train: $trains.down
      when: {asked: driver $trains.down}
      text: "Proceed from HERE to $places.cross Main Line\nCross Train $trains.up Loco $units.up"
    - train: $trains.up
      when: {asked: driver $trains.up}
      text: "Proceed from HERE to $ends\n$crosses"
  objectives:
    - {do: reach, seat: driver $trains.down, place: $places.cross, rule: hrsa/12/10, text: Bring Train $trains.down to the cross.}
    - {do: reach, seat: driver $trains.up, place: $places.cross, rule: hrsa/12/10, text: Bring Train $trains.up to the cross.}
    - {do: mark-fulfilled, seat: driver $trains.down, rule: hrsa/11/8.2, text: Mark its order FULFILLED when Train $trains.down says so.}
    - {do: mark-fulfilled, seat: driver $trains.up, rule: hrsa/11/8.2, text: Mark its order FULFILLED when Train $trains.up says so.}
    - {do: plot, rule: hrsa/12/5.1, text: Plot the orders and the arrivals.}
  parts:
    - seat: driver $trains.down
      task: >-
        You drive Train $trains.down, Loco $units.down, at $places.down. You are first away. Ask Train Control for an
        order to $places.up, and carry out the one that you get.
      objectives:
        - {do: take-order, rule: hrsa/11/5, text: "Take an order, and read it back."}
        - {do: report-at-limit, rule: hrsa/12/9, text: "Go to its limit, and report."}
        - {do: fulfil-order, rule: hrsa/11/8.2, text: Fulfil the order.}
    - seat: guard $trains.down
      task: You are the guard of Train $trains.down, at $places.down. Start it once it has its order.
      objectives: [{do: start-the-train, rule: hrsa/8/2.4.3, text: Give the right of way.}]
    - seat: driver $trains.up
      task: >-
        You drive Train $trains.up, Loco $units.up, at $places.up. Wait for the other train to get its order. Ask Train Control for an
        order to $places.down, and carry out the one that you get.
      objectives:
        - {do: take-order, rule: hrsa/11/5, text: "Take an order, and read it back."}
        - {do: report-at-limit, rule: hrsa/12/9, text: "Go to its limit, and report."}
        - {do: fulfil-order, rule: hrsa/11/8.2, text: Fulfil the order.}
    - seat: guard $trains.up
      task: You are the guard of Train $trains.up, at $places.up. Start it once it has its order.
      objectives: [{do: start-the-train, rule: hrsa/8/2.4.3, text: Give the right of way.}]

mistakes:
  - {name: both-on-the-main-line, instead: {ends: $places.cross Main Line}, rule: hrsa/12/10}
  - {name: runs-one-straight-through, instead: {ends: $places.down Main Line}, rule: hrsa/12/3}
  - {name: leaves-out-the-cross, instead: {crosses: ""}, rule: hrsa/12/10}
  - {name: leaves-out-the-loco, instead: {crosses: Cross Train $trains.down}, rule: hrsa/12/10.1}

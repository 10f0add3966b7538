slug: change-the-crossing-place
title: Change the crossing place
summary: One train is late, and the cross must move. Which order do you replace first?
topic: authorities
rulebook: hrsa
line: prr
role: train-controller
step: 50
minutes: 8

brief:
  - heading: Take away before you give
    rules: [hrsa/12/10.7, hrsa/12/3]
    text: >-
      Moving a cross hands one section from one train to the other. Start with the train whose
      journey gets shorter. Only when its new order is in effect is that section free for the train
      whose journey gets longer, however hard its driver is pressing you.
  - heading: Two complete new orders
    rules: [hrsa/11/9, hrsa/12/10, hrsa/11/9.1]
    text: >-
      Each one cancels the old order where the train is standing, and gives the new limit and the
      cross. Keep the trains on different tracks.
    example:
      - "TO 21 is cancelled at SUMMIT Main Line"
      - "Now proceed to WOOLSHED FLAT Main Line"
      - "Cross Train 1552 Loco W934"

vary:
  trains: [{down: "1551", up: "1552"}, {down: "1557", up: "1554"}, {down: "1563", up: "1568"}]
  units: [{down: W933, up: W934}, {down: NM25, up: W22}, {down: W934, up: NSU52}]
  tens: {from: 1, to: 8}
  down: [{train: $trains.down, unit: $units.down, order: "$tens1", at: SUMMIT}]
  up: [{train: $trains.up, unit: $units.up, order: "$tens2", at: STIRLING NORTH}]
  late:
    - {case: down, train: $down, old: SALTIA, old_loop: Siding, new: WOOLSHED FLAT, loop: Goods Loop, early: $up}
    - {case: up, train: $up, old: WOOLSHED FLAT, old_loop: Goods Loop, new: SALTIA, loop: Siding, early: $down}
  slow: [$late.train]
  quick: [$late.early]
  shorten:
    - train: $slow.train
      when: {step: 1}
      text: "TO $slow.order is cancelled at HERE\nNow proceed to $late.new Main Line\nCross Train $quick.train Loco $quick.unit"
  extend:
    - train: $quick.train
      when: {step: 1, authorised: driver $slow.train}
      text: "TO $quick.order is cancelled at HERE\nNow proceed to $late.new $late.loop\nCross Train $slow.train Loco $slow.unit"

scenario:
  seat: controller
  task: >-
    You are Train Controller. Trains $trains.down and $trains.up hold orders to cross at $late.old.
    Neither has left yet. Train $slow.train will be half an hour late, so move the cross to $late.new.
  clock: "12:40"
  minutes_allowed: 45
  trains:
    - number: $trains.down
      unit: $units.down
      cars: 4
      at: SUMMIT Main Line
      facing: down
      bound_for: STIRLING NORTH
      starts: {minute: 50}
      holds:
        number: $down.order
        at: SUMMIT
        text: "Proceed from SUMMIT Main Line to $late.old Main Line\nCross Train $trains.up Loco $units.up"
    - number: $trains.up
      unit: $units.up
      cars: 3
      at: STIRLING NORTH Main Line
      facing: up
      bound_for: SUMMIT
      starts: {minute: 50}
      holds:
        number: $up.order
        at: STIRLING NORTH
        text: "Proceed from STIRLING NORTH Main Line to $late.old $late.old_loop\nCross Train $trains.down Loco $units.down"
  script:
    - {from: driver $quick.train, to: controller, say: We are stopped at $quick.at Main Line. We request our new order}
  orders:
    - $shorten
    - $extend
  objectives:
    - {do: authorise, seat: driver $slow.train, place: $late.new, rule: hrsa/12/10.7, text: Replace the order of Train $slow.train.}
    - {do: authorise, seat: driver $quick.train, place: $late.new, rule: hrsa/12/10.7, text: Replace the order of Train $quick.train.}
    - {do: close-orders, rule: hrsa/11/9.1, text: Have CANCELLED written across every copy of the old orders.}
    - {do: plot, rule: hrsa/12/5.1, text: Plot the new orders.}

mistakes:
  - {name: extends-before-shortening, habits: [grants-at-once], rule: hrsa/12/10.7}
  - {name: replaces-only-one, instead: {extend: []}, rule: hrsa/12/10.7}

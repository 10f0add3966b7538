slug: busy-sunday
title: A busy Sunday
summary: Three trains, two gangs, and everyone wants the track now. Some of them must hear "no".
topic: authorities
rulebook: hrsa
line: prr
role: train-controller
step: 60
minutes: 15

brief:
  - heading: What may share a section
    rules: [hrsa/12/3, hrsa/17/6.2.2]
    text: >-
      A train on a Proceed Authority shares its sections with no other train. A TOA may go behind
      it, once it is reported wholly past, but never ahead of it. When a request does not fit,
      refuse it and call back later.
    example: ["Negative, I cannot give you that yet. I will call you, out."]
  - heading: Trains may run through a TWA
    rules: [hrsa/17/7, hrsa/17/7.3, hrsa/12/3]
    text: >-
      Put its limits in the order of every train that will enter that section, and tell the
      protection officer about each train as soon as it has its order, even if others are calling.
    example:
      - "Note TWA Worksite located between MP 246.5 and MP 247.0"
      - "Train 1552 is approaching your worksite, over."
  - heading: No train may enter a TOA
    rules: [hrsa/17/6.2, hrsa/4/6]
    text: >-
      Block its section on the graph before you issue it. The desk will then refuse any order for
      that section.
  - heading: Hand over everything
    rules: [hrsa/4/5]
    text: >-
      When the cross is made and both gangs are at work, hand the desk to your relief. Name every
      authority still in effect, and pass on what is listed under Today.
    example: ["TWA 31 and TOA 34 are in effect. The water tank at SUMMIT is empty."]

vary:
  trains:
    - {down: "1551", up: "1552", third: "1553"}
    - {down: "1557", up: "1554", third: "1559"}
    - {down: "1563", up: "1568", third: "1565"}
  units:
    - {down: W933, up: W934, third: NSU52}
    - {down: NM25, up: W22, third: W934}
    - {down: W934, up: NSU52, third: W933}
  number: {from: 2, to: 90}
  places:
    - {down: SUMMIT, siding: Goods Siding, cross: WOOLSHED FLAT, loop: Goods Loop, up: SALTIA, near: "241", far: "247"}
    - {down: WOOLSHED FLAT, siding: Goods Siding, cross: SALTIA, loop: Siding, up: STIRLING NORTH, near: "246", far: "252"}
    - {down: SALTIA, siding: Siding, cross: STIRLING NORTH, loop: Crossing Loop, up: PT AUGUSTA, near: "251", far: "258"}
  tenth: {from: 0, to: 4}
  note:
    - near: Note TWA Worksite located between MP $places.near.$tenth and MP $places.near.9
      far: Note TWA Worksite located between MP $places.far.$tenth and MP $places.far.9
  sites:
    - {twa: $places.near, toa: $places.far, gang: $places.down, other: $places.up, blocks: $trains.up, down: $note.near, up: ""}
    - {twa: $places.far, toa: $places.near, gang: $places.up, other: $places.down, blocks: $trains.down, down: "", up: $note.far}
  notice:
    - {text: The water tank at $places.cross is empty., named_by: [water, tank]}
    - {text: Sheep have been seen on the line near $places.up., named_by: [sheep]}
    - {text: A total fire ban begins at 1300., named_by: [fire ban]}
  third: [[]]

scenario:
  seat: controller
  task: >-
    You are Train Controller. Cross Trains $trains.down and $trains.up, get both gangs to work as
    soon as it is safe, and then hand over. Train $trains.third can wait for your relief.
  clock: "10:30"
  minutes_allowed: 120
  first_number: $number
  notices: [$notice]
  trains:
    - number: $trains.down
      unit: $units.down
      cars: 5
      at: $places.down Main Line
      facing: down
      bound_for: $places.up
      asks: {authorised: protection-officer $sites.gang}
    - {number: $trains.up, unit: $units.up, cars: 3, at: $places.up Main Line, facing: up, bound_for: $places.down, asks: {authorised: driver $trains.down}}
    - {number: $trains.third, unit: $units.third, cars: 1, at: $places.down $places.siding, facing: down, bound_for: $places.cross, asks: {authorised: driver $trains.up}}
  gangs:
    - {seat: protection-officer $sites.gang, kind: TWA, from: MP $sites.twa.$tenth, to: MP $sites.twa.9}
    - seat: protection-officer $sites.other
      kind: TOA
      from: MP $sites.toa.2
      to: MP $sites.toa.7
      asks: {authorised: driver $sites.blocks}
      granted: {reported: $sites.blocks}
  orders:
    - train: $trains.down
      when: {asked: driver $trains.down}
      text: "Proceed from HERE to $places.cross Main Line\nCross Train $trains.up Loco $units.up\n$sites.down"
    - train: $trains.up
      when: {asked: driver $trains.up}
      text: "Proceed from HERE to $places.cross $places.loop\nCross Train $trains.down Loco $units.down\n$sites.up"
    - $third
  relief_arrives: {fulfilled: [$trains.down, $trains.up], authorised: protection-officer $sites.other}
  objectives:
    - {do: authorise, seat: protection-officer $sites.gang, rule: hrsa/17/7, text: Issue the TWA.}
    - {do: answer-request, seat: driver $trains.third, rule: hrsa/12/3, text: Answer Train $trains.third.}
    - {do: reach, seat: driver $trains.down, place: $places.cross, rule: hrsa/12/10, text: Bring Train $trains.down to the cross.}
    - {do: reach, seat: driver $trains.up, place: $places.cross, rule: hrsa/12/10, text: Bring Train $trains.up to the cross.}
    - {do: authorise, seat: protection-officer $sites.other, rule: hrsa/17/6.2, text: Issue the TOA when it is safe.}
    - {do: hand-over, rule: hrsa/4/5, text: Hand over to your relief.}

mistakes:
  - name: sends-the-third-train-after-the-first
    instead: {third: {train: $trains.third, when: {asked: driver $trains.third}, text: Proceed from HERE to $places.cross $places.loop}}
    rule: hrsa/12/3
  - {name: grants-the-toa-ahead-of-a-train, habits: [grants-at-once], rule: hrsa/12/3}
  - {name: leaves-the-twa-out-of-the-order, instead: {note: {near: "", far: ""}}, rule: hrsa/17/7.3}
  - {name: never-warns-the-gang, habits: [never-warns], rule: hrsa/12/3}
  - {name: never-blocks, habits: [never-blocks], rule: hrsa/17/6.2}
  - {name: hurries-the-handover, habits: [hurries-the-handover], rule: hrsa/4/5}

slug: report-clear-and-complete
title: Report clear, and only when complete
summary: Train Control gives away the track behind you on your word. Make sure that it is true.
topic: authorities
rulebook: hrsa
line: prr
role: driver
step: 50
minutes: 6

brief:
  - heading: Reporting through
    rules: [hrsa/12/9, hrsa/12/4.3]
    text: >-
      "Report through" means report without stopping, but only after your last vehicle has passed
      the control point sign and your guard has told you that the train is complete.
    figures:
      - {drawing: "boards?text=DEVILS PEAK", caption: Location ahead}
      - {drawing: "white-diamond?text=DEVILS PEAK", caption: Control point}
    example: ["Train 1551 is through DEVILS PEAK, complete, over."]
  - heading: Complete means all of it
    rules: [hrsa/12/9, hrsa/11/8]
    text: >-
      A train is complete when it is in one piece and its tail marker is showing. If the guard
      cannot say so, something may still be in the section. Do not report arrival or fulfil the
      order: tell Train Control that you are not complete.
    example:
      - "Train 1551 has arrived complete at WOOLSHED FLAT, over."
      - "Train 1551 is not complete. Our tail marker is missing, over."

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: [W933, W934, NM25, NSU52]
  cars: {from: 3, to: 7}
  order: {from: 2, to: 98}
  trip:
    - {from: SUMMIT, at: "242.65", to: WOOLSHED FLAT, facing: down, lost: "244.5"}
    - {from: WOOLSHED FLAT, at: "243.35", to: SUMMIT, facing: up, lost: "241.2"}
  marker:
    - case: kept
      lost: null
      first: {do: report-at-limit, rule: hrsa/12/9, text: Report your arrival.}
      then: {do: fulfil-order, rule: hrsa/11/8.1, text: Mark the order FULFILLED and tell Train Control.}
    - case: lost
      lost: $trip.lost
      first: {do: reach-limit, rule: hrsa/12/7.2, text: Stop at the limit of your authority.}
      then: {do: report-incomplete, rule: hrsa/12/9, text: Tell Train Control that you are not complete.}

scenario:
  seat: driver $train
  task: >-
    You drive Train $train, Loco $unit, and are on the move towards DEVILS PEAK. Read the order
    that you hold, and carry it out.
  clock: "14:05"
  minutes_allowed: 40
  trains:
    - number: $train
      unit: $unit
      cars: $cars
      at: MP $trip.at
      facing: $trip.facing
      speed: 18
      loses_marker_at: $marker.lost
      holds:
        number: $order
        at: $trip.from
        text: "Proceed from $trip.from Main Line to $trip.to Main Line\nReport through DEVILS PEAK"
  objectives:
    - {do: report-through, place: DEVILS PEAK, rule: hrsa/12/9, text: Report through DEVILS PEAK.}
    - $marker.first
    - $marker.then

mistakes:
  - {name: reports-before-clear, habits: [reports-early], rule: hrsa/12/9}
  - {name: reports-an-incomplete-train, habits: [assumes-complete], given: {marker: lost}, rule: hrsa/12/9}
  - {name: never-reports, habits: [never-reports], rule: hrsa/12/9}

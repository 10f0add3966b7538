slug: an-obstruction-near-a-bridge
title: An obstruction near a bridge
summary: A bridge changes where the signs go.
topic: emergencies
rulebook: hrsa
line: shr
role: driver
step: 560
minutes: 5

brief:
  - heading: Report, then protect
    rules: [hrsa/16/2, hrsa/16/5, hrsa/16/5.1]
    text: >-
      Protect each side, unless Train Control says otherwise. Open Crew. In open country, STOP goes
      at least 500 m from the obstruction, and STOP AHEAD at least 500 m beyond that.
    figures: [{drawing: "board?colour=red&shape=octagon&text=STOP", caption: STOP}, {drawing: striped-board, caption: STOP AHEAD}]
  - heading: A bridge less than 500 m away
    rules: [hrsa/16/5.2, hrsa/16/5.2.1]
    text: >-
      Nothing goes on the bridge. Put a STOP sign just off each end of it, and STOP AHEAD at least
      500 m beyond the outer one.
  - heading: An obstruction on the bridge
    rules: [hrsa/16/5.2.2]
    text: Measure the 500 m from the end of the bridge. Tell Train Control when everything is out.

vary:
  train: ["1551", "1553", "1557", "1561"]
  unit: ["621", "207", "844", "958"]
  order: {from: 2, to: 48}
  spot:
    - {case: before, from: FINNISS, to: GOOLWA, towards: GOOLWA DEPOT, facing: down, at: "96.54", tree: "96.55"}
    - {case: beyond, from: GOOLWA, to: FINNISS, towards: FINNISS, facing: up, at: "97.19", tree: "97.18"}
    - {case: upon, from: FINNISS, to: GOOLWA, towards: GOOLWA DEPOT, facing: down, at: "96.8", tree: "96.81"}
    - {case: far-off, from: GOOLWA, to: FINNISS, towards: FINNISS, facing: up, at: "98.21", tree: "98.2"}

scenario:
  seat: driver $train
  task: You have stopped Train $train just short of a fallen tree. Deal with it.
  clock: "09:35"
  minutes_allowed: 30
  obstructions: [{at: $spot.tree, what: a fallen tree, seen_from: 150}]
  trains:
    - number: $train
      unit: $unit
      cars: 3
      at: KP $spot.at
      facing: $spot.facing
      holds:
        number: $order
        at: $spot.from
        text: Proceed from $spot.from Main Line to $spot.to Main Line
  incident:
    protect: {of: obstruction, sides: [$spot.facing], after: [report]}
    calls:
      - name: report
        to: controller
        must: [obstructed, here]
        words: The line is obstructed by a tree. Train $train is stopped at HERE
        why: Report the obstruction, and exactly where you are.
        rule: hrsa/16/2
        answer: Received. Nothing can follow you, so protect towards $spot.towards only. Tell me when it is done, out.
      - name: protected
        to: controller
        after: [signs-out]
        must: [protected]
        words: Protection is in place
        why: Tell Train Control that the obstruction is protected.
        rule: hrsa/16/5
        too_soon: You said that the protection was in place before it was.
        vouches: true
  objectives:
    - {do: see-to, fact: report, rule: hrsa/16/2, text: Report the obstruction.}
    - {do: protect, rule: hrsa/16/5, text: Protect it.}
    - {do: see-to, fact: protected, rule: hrsa/16/5, text: Report that it is protected.}

mistakes:
  - {name: ignores-the-bridge, habits: [ignores-bridges], rule: hrsa/16/5.2.1, given: {spot: before}}
  - {name: measures-from-the-tree, habits: [ignores-bridges], rule: hrsa/16/5.2.2, given: {spot: upon}}
  - {name: protects-too-close, habits: [signs-too-close], rule: hrsa/16/5, given: {spot: far-off}}
  - {name: no-stop-ahead, habits: [forgets-further-signs], rule: hrsa/16/5.1}

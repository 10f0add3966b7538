slug: warning-lights
title: Walk under warning lights
summary: Get along a cutting and across two tracks, by the lights alone.
topic: work-on-track
rulebook: sds20
line: prr
where: A made-up double line
role: track-worker
step: 10
minutes: 4

brief:
  - heading: On means no train
    rules: [sds20/20.2, sds20/20.1.5]
    text: >-
      Leave a safe place only while the light for your track is on. If it goes out, make for the
      nearer refuge, even if that is behind you. You may have only 20 seconds.
  - heading: One light for each track
    rules: [sds20/20.1.3]
    text: Along the cutting, only your own track's light matters. To cross, you need both.
  - heading: A train at a signal
    rules: [sds20/20.2.1]
    text: >-
      While a train is held at a signal, its light may stay on, or come on again after a wait. It
      will go out in good time before that signal clears.
  - heading: Dark, and no train
    rules: [sds20/20.2, hrsa/5/6.2]
    text: A fault puts the light out too. Stay in your safe place, and report it.
    example: ["Train Control, Track Worker at STIRLING NORTH. The Up Main warning light has failed, over."]

vary:
  side: [{mine: Up Main, other: Down Main}, {mine: Down Main, other: Up Main}]
  soon: {from: 32, to: 38}
  then: {from: 45, to: 110}
  held: {from: 20, to: 75}
  across: [[{do: get-across, rule: sds20/20.1.3, text: "Walk the cutting, and cross both tracks."}]]
  day:
    - {case: trains, first: $soon, signal: none, fails: null, job: $across}
    - {case: near-signal, first: $then, signal: near, fails: null, job: $across}
    - {case: far-signal, first: $soon, signal: far, fails: null, job: $across}
    - case: failure
      first: 400
      signal: none
      fails: $soon
      job: [{do: report-light, rule: hrsa/5/6.2, text: "Stay safe, and report the light that has failed."}]

scenario:
  seat: track-worker STIRLING NORTH
  task: >-
    You are the Track Worker at STIRLING NORTH. Walk the cutting beside the $side.mine, and cross both
    tracks at its end, if you safely can.
  clock: "14:00"
  minutes_allowed: 15
  walkway:
    beside: $side.mine
    fails_after: $day.fails
    tracks:
      - {track: $side.mine, first: $day.first, every: 240, signal: $day.signal, held_for: $held}
      - {track: $side.other, first: $then, every: 130}
  objectives: $day.job

mistakes:
  - {name: takes-dark-for-safe, habits: [trusts-the-dark], rule: sds20/20.2, given: {day: trains}}
  - {name: reads-the-other-tracks-light, habits: [reads-the-wrong-light], rule: sds20/20.2, given: {day: failure}}
  - {name: presses-on, habits: [presses-on], rule: sds20/20.1.5, given: {day: trains}}
  - {name: waits-and-tells-nobody, habits: [never-reports], rule: hrsa/5/6.2, given: {day: failure}}

slug: mind-the-lookouts
title: Mind the lookouts
summary: The work has run on. Watch the clock, and the weather.
topic: work-on-track
rulebook: hrsa
line: shr
role: protection-officer
step: 85
minutes: 4

brief:
  - heading: Sixty minutes at one post
    rules: [hrsa/17/8.3]
    text: Relieve a lookout before the hour is up, even if the job is nearly done.
  - heading: If the view goes, so does the method
    rules: [hrsa/17/8.3, hrsa/17/8.1, hrsa/17/8.7]
    text: >-
      Lookouts are no protection in fog. Call the gang out, and tell Train Control that you have
      finished and are clear.

vary:
  spot:
    - {low: "114.45", from: "114.7", to: "114.75", high: "115.0", far: "113.2", past: "115.25"}
    - {low: "114.6", from: "114.85", to: "114.9", high: "115.15", far: "113.35", past: "115.4"}
  watch:
    - {case: late, since: "0905", minutes: 58, work: 4, fog: null}
    - {case: later, since: "0907", minutes: 56, work: 6, fog: null}
    - {case: fog, since: "0935", minutes: 28, work: 6, fog: 50}
    - {case: fog-soon, since: "0920", minutes: 43, work: 6, fog: 20}

scenario:
  seat: protection-officer GOOLWA
  task: >-
    Your gang is oiling fishplates under a lookout, who was posted at $watch.since. See the job safely to
    its end.
  clock: "10:03"
  minutes_allowed: 15
  site:
    seat: protection-officer GOOLWA
    work: {what: oil fishplates}
    worksites: [{from: $spot.from, to: $spot.to}]
    method: lookout
    limits: {from: $spot.from, to: $spot.to}
    begins: at-work
    minutes: $watch.work
    lookouts_for: $watch.minutes
    fog_after: $watch.fog
  objectives:
    - {do: finish-work, rule: hrsa/17/8.7, text: "End the work safely, and tell Train Control."}

mistakes:
  - {name: never-relieves, habits: [never-relieves], rule: hrsa/17/8.3, given: {watch: late}}
  - {name: works-on-in-fog, habits: [ignores-the-fog], rule: hrsa/17/8.3, given: {watch: fog}}

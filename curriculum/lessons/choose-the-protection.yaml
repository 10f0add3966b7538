slug: choose-the-protection
title: Choose the protection
summary: Look at the job and the day, and ask for a method that will do.
topic: work-on-track
rulebook: hrsa
line: shr
role: protection-officer
step: 10
minutes: 4

brief:
  - heading: Lookouts, for the lightest work only
    rules: [hrsa/17/3, hrsa/17/8.1, hrsa/17/8.2]
    text: >-
      By day, in clear air, with unpowered hand tools, a safe place close by, and the track left
      whole. Tell Train Control that you will use Lookout Working.
  - heading: A TWA, if trains can still get through
    rules: [hrsa/17/7]
    text: The track must stay fit to carry them. Ask for limits at least 200 m beyond the work.
    example: ["I request a TWA between KP 114.4 and KP 115.0, over."]
  - heading: A TOA to break the track, and an LP for several gangs
    rules: [hrsa/17/6, hrsa/17/5, hrsa/17/5.3]
    text: >-
      Both keep trains out, so they cannot be had while trains must run. Ask for 400 m or more beyond
      the work, to leave room for STOP signs.
  - heading: Copy it, and read it back
    rules: [hrsa/11/4, hrsa/11/5]
    text: Write it on your Track Work form as it is given. It is yours only once you hear "correct".

vary:
  number: {from: 2, to: 90}
  km:
    - {whole: "115", low: "114.9", high: "116.4"}
    - {whole: "116", low: "115.9", high: "117.4"}
    - {whole: "117", low: "116.9", high: "118.4"}
  one: [[{from: $km.whole.4, to: $km.whole.5}]]
  job:
    - {case: light, method: lookout, what: oil fishplates, how: with a brush and a can, fog: false, power: false, breaks: false, trains: true, sites: $one}
    - {case: fog, method: TWA, what: oil fishplates, how: with a brush and a can, fog: true, power: false, breaks: false, trains: true, sites: $one}
    - {case: power, method: TWA, what: tighten fishbolts, how: with a petrol rattle gun, fog: false, power: true, breaks: false, trains: true, sites: $one}
    - {case: rail, method: TOA, what: change a rail, how: by hand, fog: false, power: false, breaks: true, trains: false, sites: $one}
    - {case: gangs, method: LP, what: relay track, how: "with a second gang at KP $km.whole.9", fog: false, power: true, breaks: true, trains: false, sites: [{from: $km.whole.4, to: $km.whole.5}, {from: $km.whole.9, to: $km.whole.95}]}

scenario:
  seat: protection-officer GOOLWA
  task: >-
    Your gang is to $job.what at the worksite on your map, $job.how. Look at the weather, then arrange
    a method with Train Control.
  clock: "08:10"
  minutes_allowed: 15
  fog: $job.fog
  first_number: $number
  site:
    seat: protection-officer GOOLWA
    work: {what: $job.what, power_tools: $job.power, breaks_the_track: $job.breaks}
    worksites: $job.sites
    method: $job.method
    limits: {from: $km.low, to: $km.high}
    trains_must_run: $job.trains
  objectives:
    - {do: choose-method, rule: hrsa/17/3, text: Arrange a method that suits the work.}

mistakes:
  - {name: lookouts-in-fog, habits: [trusts-lookouts], rule: hrsa/17/8.1, given: {job: fog}}
  - {name: lookouts-with-power-tools, habits: [trusts-lookouts], rule: hrsa/17/8.1, given: {job: power}}
  - {name: breaks-the-track-under-a-twa, habits: [always-asks-for-a-twa], rule: hrsa/17/7, given: {job: rail}}
  - {name: leaves-no-room, habits: [asks-for-too-little], rule: hrsa/17/7, given: {job: power}}
  - {name: starts-without-authority, habits: [starts-without-authority], rule: hrsa/17/3}

slug: drive-on-sight
title: Drive on sight
summary: No signal keeps people and cars off your track. Your speed does.
topic: fixed-signals
rulebook: lightrail
line: city
role: light-rail
step: 10
minutes: 3

brief:
  - heading: Stop in what you can see
    rules: [lightrail/6.1, lightrail/8.2]
    text: >-
      Keep to the signs, and go slowly enough to stop with the service brake, which is notch 4. This
      tram needs about 40 m from 20 km/h, 75 m from 30, and 125 m from 40. Needing the emergency brake
      fails the run.
  - heading: People and cars
    rules: [lightrail/6.1]
    text: Expect them in the mall. Stop for anyone in your way, and they will move off.
    figures: [{drawing: car, caption: A car across the track}]
  - heading: The T-light
    rules: [lightrail/9.3.1, lightrail/6.5]
    text: >-
      It is red until the road traffic has been given its stop. White lets you go, if your way is
      clear as well.
    figures:
      - {drawing: "t-light?colour=red", caption: Stop}
      - {drawing: "t-light?colour=white", caption: Proceed}

vary:
  tram: ["201", "203", "207", "211"]
  weather: [{case: clear, sight: null, speed: 38}, {case: fog, sight: 60, speed: 20}]
  walker: ["1.33", "1.36", "1.4"]
  car: [{case: none, there: []}, {case: blocking, there: [{at: "1.668", looks: car, seen_from: 200}]}]
  phase: [5, 25, 45]

scenario:
  seat: driver $tram
  task: Drive tram $tram through the mall, and over Wharf Street.
  clock: "08:30"
  minutes_allowed: 10
  trains: [{number: $tram, unit: LRV 7, at: KP 1.02, facing: down, speed: $weather.speed}]
  working:
    sighting: $weather.sight
    road_phase: $phase
    hazards: [{at: $walker, looks: person, seen_from: 60}, $car.there]
  objectives:
    - {do: see-to, fact: passed WHARF, rule: lightrail/6.1, text: Get safely over Wharf Street.}

mistakes:
  - {name: hurries-through-the-mall, habits: [speeds], given: {weather: clear}, rule: lightrail/6.1}
  - {name: outruns-the-fog, habits: [ignores-the-fog], given: {weather: fog}, rule: lightrail/6.1}
  - {name: expects-them-to-move, habits: [ignores-obstructions], rule: lightrail/6.1}
  - {name: relies-on-the-emergency-brake, habits: [brakes-in-a-panic], rule: lightrail/8.2}
  - {name: runs-the-red-t, habits: [ignores-t-lights], given: {car: none, weather: clear}, instead: {phase: 90}, rule: lightrail/8.2}

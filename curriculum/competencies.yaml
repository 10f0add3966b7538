# The defaults. An administrator can change them for each railway.
competencies:
  - {slug: driver, title: Driver, lessons: [quorn-to-summit]}
  - {slug: guard, title: Guard, lessons: [start-a-train, guard-in-charge]}
  - slug: shunter
    title: Shunter
    lessons: [change-to-hand-signals, into-the-shed, a-tag-and-a-derail, run-round, make-up-a-train]
  - slug: train-controller
    title: Train Controller
    lessons: [catch-a-wrong-read-back, arrange-a-cross, cancel-and-replace, busy-sunday]
  - slug: protection-officer
    title: Protection Officer
    lessons: [choose-the-protection, set-up-a-twa, admit-a-train, finish-a-twa, a-toa-behind-a-train, lookout-working]
  - {slug: station-master, title: Station Master, lessons: [work-the-signals]}
  - {slug: track-vehicle-operator, title: Track Vehicle Operator, lessons: [fire-patrol]}
  - {slug: track-worker, title: Track Worker, lessons: [warning-lights]}

# `lessons` are the defaults for a sign-off, which an administrator can change for each railway.
# `first` are other roles' lessons with which the learning path begins. The paper is drawn from
# `sections`.
competencies:
  - slug: driver
    title: Driver
    lessons: [quorn-to-summit]
    sections: [2, 3, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 19, 20]
    questions: 32
  - slug: guard
    title: Guard
    first: [radio-basics, take-an-order]
    lessons: [start-a-train, guard-in-charge]
    sections: [2, 3, 5, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 19, 20]
    questions: 30
  - slug: shunter
    title: Shunter
    first: [radio-basics]
    lessons: [change-to-hand-signals, into-the-shed, a-tag-and-a-derail, run-round, make-up-a-train]
    sections: [2, 3, 7, 8, 10, 20]
  - slug: train-controller
    title: Train Controller
    first: [radio-basics, take-an-order]
    lessons: [catch-a-wrong-read-back, arrange-a-cross, cancel-and-replace, busy-sunday]
    sections: [2, 3, 4, 7, 11, 12, 13, 14, 15, 16, 17, 18, 19, 21]
    questions: 32
  - slug: protection-officer
    title: Protection Officer
    first: [radio-basics]
    lessons: [choose-the-protection, set-up-a-twa, admit-a-train, finish-a-twa, a-toa-behind-a-train, lookout-working]
    sections: [2, 3, 6, 7, 8, 10, 11, 12, 15, 16, 17, 21]
    questions: 30
  - slug: station-master
    title: Station Master
    first: [radio-basics, into-quorn]
    lessons: [work-the-signals]
    sections: [2, 3, 7, 8, 9, 10, 11, 12, 20]
  - slug: track-vehicle-operator
    title: Track Vehicle Operator
    first: [radio-basics]
    lessons: [fire-patrol]
    sections: [2, 3, 5, 7, 8, 9, 10, 11, 15, 16, 18, 19]
  - slug: track-worker
    title: Track Worker
    lessons: [warning-lights]
    sections: [2, 3, 6, 7, 8, 16, 17, 19]
  - slug: brookfield-signals
    title: Brookfield Signals
    rulebook: "6005"
    lessons: [follow-another-train, shunt-to-the-first-limit, put-a-signal-back, block-an-irregular-signal]
    questions: 16
  - slug: nsw-signals
    title: NSW Signals
    rulebook: nsg606
    lessons: [down-the-ladder, low-speed-and-close-up, a-lamp-is-out, signal-into-an-occupied-road]
    questions: 16
  - slug: light-rail
    title: Light Rail
    rulebook: lightrail
    lessons: [drive-on-sight, call-the-points, every-mode-must-agree]
    questions: 16

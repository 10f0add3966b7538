slug: quorn-to-summit
title: Quorn to Summit on a Train Order
summary: >-
  Take a Train Order over the radio, read it back, and drive up the hill as far as it allows.
topic: authorities
rulebook: hrsa
line: prr
role: driver
step: 30
minutes: 10

brief:
  - heading: Take the order
    rules: [hrsa/12/6, hrsa/7/3.3, hrsa/11/4]
    text: >-
      No train enters a section without a written authority. When Train Control calls, answer,
      say that you are ready, and write the order on your form as you hear it. Use numerals for
      numbers and BLOCK CAPITALS for places. If you miss something, ask them to say again.
    example:
      - "Train Control, Driver of Train 1551 receives you, over."
      - "Ready to copy, over."
  - heading: Read it back
    rules: [hrsa/11/5, hrsa/11/5.1, hrsa/11/6, hrsa/7/2.1, hrsa/7/2.2]
    text: >-
      Read out your whole copy, heading and all. Give numbers one digit at a time (typed numerals
      count as that), and spell each place straight after you say it. The order takes effect only
      when Train Control confirms your read-back and gives the time: write that time down.
      A wrong read-back is asked for again. If your copy is wrong, you write NOT ISSUED across it
      and take the order afresh under the same number.
    example:
      - "I read back. Train Order 7. Train 1551, Loco W933, at QUORN Q-U-O-R-N. Proceed from … over."
  - heading: Leave on the guard's signal
    rules: [hrsa/8/2.3.1, hrsa/8/3.1.2, hrsa/9/9.1.1, hrsa/10/3.2, hrsa/10/3.2.1]
    text: >-
      Wait for the guard's right of way and answer it with one short whistle. Answer the joining
      signal the same way once you are moving. Keep the headlight dimmed while hand signals are
      given, then put it on full. The right of way does not let you pass a signal at STOP.
    figures:
      - {drawing: "person?dress=uniform&view=platform&holding=green-flag&motion=high", caption: Right of way}
      - {drawing: "person?dress=uniform&view=van&holding=green-flag&motion=out", caption: Guard has joined}
      - {drawing: "home?arm=level", caption: Home signal at STOP}
      - {drawing: "home?arm=lowered", caption: Home signal at PROCEED}
  - heading: Obey the signs
    rules: [hrsa/10/4.5.1, hrsa/10/4.13.1, hrsa/10/4.16.2.1, hrsa/10/4.16.3.1]
    text: >-
      Track speed is 20 MPH. At the W sign, whistle long, short, long for the level crossing.
      Be down to the speed of a temporary speed restriction (TSR) before its start sign, and stay
      there until your last carriage has passed its end sign.
    figures:
      - {drawing: keystone, caption: Whistle}
      - {drawing: "triangle-down?text=10", caption: TSR ahead}
      - {drawing: "yellow-square?text=10", caption: TSR start}
      - {drawing: "triangle-up?text=20", caption: TSR end}
  - heading: Stop at your limit
    rules: [hrsa/10/4.4.1, hrsa/12/7.2, hrsa/15/2.1]
    text: >-
      At the location-ahead sign, look at your order again. If it ends at a Yard Limit Sign (YLS),
      stop short of that sign; the Up End of Summit is the one you meet first. If it ends on the
      Main Line, run into the yard and stop with the whole train between the two clearance points.
    figures:
      - {drawing: "boards?text=SUMMIT", caption: Location ahead}
      - {drawing: yard-limit, caption: Yard limit}
      - {drawing: white-disc, caption: Clearance point}
  - heading: Report, and fulfil
    rules: [hrsa/12/9, hrsa/11/8, hrsa/11/8.1, hrsa/7/3.2, hrsa/7/3.4]
    text: >-
      Call Train Control and say where you are. Report that you have arrived only when the whole
      train is inside the yard limits and your guard says it is complete; outside them, say which
      sign you are stopped at. Then write FULFILLED across the order (the date and time go on
      with it) and tell Train Control.
    example:
      - "Train Control, Driver of Train 1551 calls, over."
      - "Train 1551 has arrived complete at SUMMIT, over."
      - "Train Order 7 is fulfilled, over."

vary:
  train: ["1551", "1553", "1557", "1561", "1573", "1589"]
  unit: [W933, W934, W22, NM25]
  cars: {from: 3, to: 6}
  order: {from: 2, to: 98}
  limit: [SUMMIT Main Line, SUMMIT Up End YLS]
  signal: [early, when-waiting]
  speed: [8, 10, 12]
  tsr:
    - {from: "236.85", to: "236.9"}
    - {from: "237.15", to: "237.2"}
    - {from: "238.05", to: "238.1"}
    - {from: "238.35", to: "238.4"}
  clock: ["09:40", "10:25", "13:05", "14:50"]

scenario:
  seat: driver $train
  task: >-
    You are the driver of Train $train, Loco $unit, at QUORN. Take your order from Train Control
    and carry it out.
  clock: $clock
  minutes_allowed: 50
  attended: [QUORN]
  trains:
    - {number: $train, unit: $unit, cars: $cars, at: QUORN Main Line, facing: down}
  signals:
    - {location: QUORN, name: Departure Home, clears: $signal}
  restrictions:
    - {from: $tsr.from, to: $tsr.to, speed: $speed}
  orders:
    - number: $order
      train: $train
      at: QUORN
      text: |-
        Proceed from QUORN Yard Limit to $limit
        TSR $speed MPH between MP $tsr.from and MP $tsr.to
  objectives:
    - {do: take-order, rule: hrsa/11/5, text: Take the order and read it back.}
    - {do: reach-limit, rule: hrsa/12/7.2, text: Stop at the limit of your authority.}
    - {do: report-at-limit, rule: hrsa/12/9, text: Report where you are.}
    - {do: fulfil-order, rule: hrsa/11/8.1, text: Mark the order FULFILLED and tell Train Control.}

mistakes:
  - {name: leaves-without-authority, habits: [leaves-without-order, ignores-signals], rule: hrsa/12/6}
  - {name: reads-back-from-memory, habits: [reads-back-from-memory], rule: hrsa/11/4}
  - {name: leaves-before-the-guard, habits: [leaves-without-guard], rule: hrsa/8/2.3.1}
  - {name: passes-signal-at-stop, habits: [ignores-signals], rule: hrsa/9/9.1.1, given: {signal: when-waiting}}
  - {name: silent-at-the-crossing, habits: [silent-at-crossings], rule: hrsa/10/4.13.1}
  - {name: speeds, habits: [speeds], rule: hrsa/10/4.5.1}
  - {name: ignores-the-restriction, habits: [ignores-restrictions], rule: hrsa/10/4.16.2.1}
  - {name: speeds-up-before-clear, habits: [forgets-train-length], rule: hrsa/10/4.16.3.1}
  - {name: overruns-the-limit, habits: [overruns], rule: hrsa/15/2.1}
  - {name: reports-arrival-early, habits: [reports-early], rule: hrsa/12/9}
  - {name: fulfils-early, habits: [fulfils-early], rule: hrsa/11/8}
  - {name: never-reports, habits: [never-reports], rule: hrsa/12/9}

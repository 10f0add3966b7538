families:
  - slug: semaphores
    title: Home, calling-on and distant signals
    entries:
      - slug: home-stop
        name: Home signal at STOP
        rule: hrsa/9/9.1.1
        means: Stop short of it, and stay until it clears, its calling-on arm drops, or you are given authority to pass.
        act: Stop, and wait for it to clear or for authority
        near: [irregular]
        figures: [home, "home?night=1"]
      - slug: home-proceed
        name: Home signal at PROCEED
        rule: hrsa/9/9.1.2
        near: [distant]
        means: You may go on without stopping. The points are set and locked, and the route is clear.
        act: Go on, as the route is set and clear
        figures: ["home?arm=lowered", "home?arm=lowered&night=1", "home?arm=lowered&below=level"]
      - slug: calling-on-stop
        name: Calling-on signal at STOP (Pichi Richi only)
        rule: hrsa/9/9.2.1
        means: >-
          The short arm is the calling-on signal. With both arms level, stop. At night it shows no
          light at STOP, which is no fault (9/6.3).
        act: Stop, and wait for it to clear or for authority
        near: [irregular]
        figures: ["home?below=level", "home?below=level&night=1"]
      - slug: calling-on-caution
        name: Calling-on signal at CAUTION (Pichi Richi only)
        rule: hrsa/9/9.2.2
        means: Go on with caution. The route may be occupied, and the points may not be set or locked.
        act: Go on with caution, as the route may be occupied
        figures: ["home?below=lowered", "home?below=lowered&night=1"]
      - slug: distant
        name: Distant signal (Pichi Richi only)
        rule: hrsa/9/9.3.1
        means: It is fixed at CAUTION. Take the home signal, 1000 to 1500 m on, to be at STOP.
        act: Go on, ready to stop at the next signal
        near: [calling-on-caution]
        figures: [distant, "distant?night=1"]
      - slug: irregular
        name: An irregular indication
        rule: hrsa/9/12
        means: An indication that is not in the rules, is missing or is not understood counts as STOP. Report it to Train Control.
        act: Stop, and report it to Train Control
        figures: ["home?arm=drooping", "home?arm=raised", "home?arm=drooping&night=1"]
      - slug: decommissioned
        name: A decommissioned signal
        rule: hrsa/9/13.2
        means: It has a white cross on its arm, or no arm, and no lenses (9/13.1). It shows nothing, and you need no permission to pass it.
        context: A Network Notice tells you of changes to the signals here.
        act: Pass it, as it is out of use
        figures: ["home?arm=crossed", bare-mast]
      - slug: back-of-a-home
        name: The back of a home or calling-on signal
        rule: hrsa/9/5.1
        means: White with a black stripe. It is for trains going the other way.
        act: Nothing, as it is for the other direction
        figures: [signal-back, "signal-back?arm=lowered", "signal-back?below=level"]
      - slug: back-of-a-distant
        name: The back of a distant signal
        rule: hrsa/9/5.2
        means: White with a black chevron. It is for trains going the other way.
        act: Nothing, as it is for the other direction
        figures: ["signal-back?back=fishtail"]

  - slug: permissive
    title: Permissive signals
    decoys: [Wait there for a station master's permission, Pass it at Restricted Speed without stopping]
    entries:
      - slug: permissive-stop
        name: Permissive signal at STOP
        rule: hrsa/9/9.4.1
        context: Your order covers the track beyond, and it looks safe.
        means: >-
          Stop first. If you hold an authority and the track is safe, go on at Restricted Speed. If
          it protects points or a level crossing, that speed lasts until you are past them (9/11.2).
        act: Stop, then go on at Restricted Speed
        near: [permissive-dark]
        figures: ["searchlight?lit=red", "searchlight?lit=red&night=1"]
      - slug: permissive-caution
        name: Permissive signal at CAUTION NORMAL SPEED
        rule: hrsa/9/9.4.2
        means: The track beyond is clear and its equipment is safe. Go on under your authority.
        act: Go on at normal speed, under your order
        figures: ["searchlight?lit=yellow", "searchlight?lit=yellow&night=1"]
      - slug: permissive-clear
        name: Permissive signal at CLEAR
        rule: hrsa/9/9.4.2
        means: As for CAUTION. The rulebook names this indication without describing it; green over red is our assumption.
        act: Go on at normal speed, under your order
        figures: ["searchlight?lit=green", "searchlight?lit=green&night=1"]
      - slug: permissive-dark
        name: Permissive signal with its main light out
        rule: hrsa/9/12
        means: There is no indication where there should be one. Treat it as STOP, and report it to Train Control.
        act: Treat it as STOP, and report it
        figures: [searchlight, "searchlight?night=1"]
      - slug: back-of-a-permissive
        name: The back of a permissive signal
        rule: hrsa/9/5.3
        means: Plain black. It is for trains going the other way.
        act: Nothing, as it is for the other direction
        near: [permissive-caution]
        figures: ["signal-back?back=round"]

  - slug: train-order-signals
    title: Train order signals
    entries:
      - slug: order-stop
        name: STOP for a Train Order
        rule: hrsa/9/9.5.1
        means: The location is attended. Stop, and collect a Train Order.
        act: Stop to collect an order
        figures: [order-signal, "order-signal?night=1"]
      - slug: order-caution
        name: CAUTION, slow for a Train Order
        rule: hrsa/9/9.5.2
        means: The location is attended. Slow to less than 10 km/h, and collect a Train Order as you pass.
        act: Slow below 10 km/h to collect an order
        figures: ["order-signal?arm=lowered", "order-signal?arm=lowered&night=1"]
      - slug: order-clear
        name: CLEAR, no Train Order
        rule: hrsa/9/9.5.3
        means: The location is attended, and has no order for you.
        act: Go on. It is attended, with no order for you
        figures: ["order-signal?arm=hanging", "order-signal?arm=hanging&night=1"]
      - slug: station-closed
        name: STATION CLOSED
        rule: hrsa/9/9.5.4
        means: The location is unattended. Work to the order that you hold.
        act: Go on under your order. It is unattended
        figures: ["order-signal?arm=hanging&disc=1", "order-signal?arm=hanging&disc=1&night=1"]
      - slug: back-of-an-order-signal
        name: The back of a train order signal
        rule: hrsa/9/5.4
        means: A black arm is for trains going the other way.
        act: Nothing, as that arm is for the other direction
        near: [order-clear, station-closed]
        figures: ["signal-back?back=rounded"]

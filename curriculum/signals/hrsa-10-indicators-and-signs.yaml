families:
  - slug: main-line-points
    title: Main Line points indicators
    ask: How are the points set?
    entries:
      - {slug: green-arrow, name: Green arrow, rule: hrsa/10/2.1.1, figures: [green-arrow], act: For the Main Line, means: The points are normal and set for the Main Line.}
      - {slug: yellow-dumbbell, name: Yellow dumbbell, rule: hrsa/10/2.1.1, figures: [dumbbell], act: For the Crossing Loop, means: The points are reversed and set for the Crossing Loop.}
      - {slug: red-dumbbell, name: Red dumbbell, rule: hrsa/10/2.1.1, figures: ["dumbbell?colour=red"], act: For a siding or dead end, means: The points are reversed and set for a siding or dead end.}

  - slug: yard-indicators
    title: Yard points and derails
    ask: What does it tell you?
    decoys: [The track beyond is occupied, The equipment is out of use]
    entries:
      - slug: yard-normal
        name: Yard points, normal
        rule: hrsa/10/2.1.2
        context: It stands at points in a yard.
        means: A yellow circle shows that the points are set for the straight route.
        act: The points are set for the straight
        figures: ["banner?shape=round"]
      - slug: yard-reverse
        name: Yard points, reversed
        rule: hrsa/10/2.1.2
        context: It stands at points in a yard.
        means: One or more white squares show that the points are set for the diverging route.
        act: The points are set to diverge
        figures: ["banner?colour=white", "banner?colour=white&shape=squares"]
      - slug: cheese-knob-normal
        name: Cheese knob, normal
        rule: hrsa/10/2.1.3
        context: You approach points in the facing direction.
        means: A white face, seen by a facing movement, shows the straight route.
        act: The points are set for the straight
        figures: ["weight?colour=white"]
      - slug: cheese-knob-reverse
        name: Cheese knob, reversed
        rule: hrsa/10/2.1.3
        context: You approach points in the facing direction.
        means: A red face, seen by a facing movement, shows the diverging route.
        act: The points are set to diverge
        figures: ["weight?colour=red"]
      - slug: derail-on
        name: Derail on, or catchpoint open
        rule: hrsa/10/2.2.1
        means: A blue or purple diamond is the normal position, which derails anything that passes. Stop short of it.
        act: You will be derailed, so stop short
        figures: ["banner?colour=blue&shape=diamond", "banner?colour=purple&shape=diamond"]
      - slug: derail-off
        name: Derail off, or catchpoint closed
        rule: hrsa/10/2.2.1
        context: It stands at a derail.
        means: A white square shows that it is safe to pass over. It is put back afterwards.
        act: The derail is off, and safe to pass
        figures: ["banner?colour=white"]

  - slug: front-markers
    title: Lights at the front of a train
    ask: When should a train show this?
    decoys: [Only when it has failed in the section]
    entries:
      - slug: headlight-full
        name: Headlight on full, with marker lights
        rule: hrsa/10/3.2
        means: The usual setting on the move. Marker lights are lit where fitted, and only white is shown ahead (10/3.2.3).
        act: Whenever it moves, unless a rule says to dim
        near: [visibility-lights]
        figures: ["steam-front?text=W933&board=1551&lamps=full", "railcar-front?text=RC 428&board=1552&lamps=full"]
      - slug: headlight-dim
        name: Headlight dimmed
        rule: hrsa/10/3.2.1
        means: >-
          Dim it near shunting, hand signals, people on the track and other trains. Also dim it for
          road traffic alongside at night, in weather that reflects it, and in sheds.
        act: Near hand signals, workers or other trains
        figures: ["steam-front?text=W933&board=1551&lamps=dim"]
      - slug: headlight-off
        name: Headlight off
        rule: hrsa/10/3.2.2
        means: Turn it off when you stand in clear for a cross, and when the engine is stabled or being prepared.
        act: While it stands in clear, waiting for a cross
        figures: ["steam-front?text=W933&board=1551&lamps=off"]
      - slug: visibility-lights
        name: High visibility lights
        rule: hrsa/10/3.2.4
        means: These are two white lights in a triangle with the headlight, or a strobe or rotating beacon. Where fitted, they are lit approaching a level crossing (10/3.4).
        act: As it approaches a level crossing
        figures: ["railcar-front?text=RC 428&board=1552&lamps=triangle", "railcar-front?text=RC 428&board=1552&lamps=beacon"]

  - slug: rear-markers
    title: Markers at the rear of a train
    ask: What does it tell you?
    decoys: [Another train is following it, It is about to set back]
    entries:
      - slug: end-of-train-marker
        name: End-of-train marker
        rule: hrsa/10/3.3
        means: >-
          A red lamp or reflector on the last vehicle shows that the train is complete. A white disc
          may be added to it, and a lamp may show yellow to the front and side (10/3.3.1). A light
          engine shows red to the rear, and so does one that assists from behind.
        act: The train is complete
        figures: [tail, "tail?marker=plate", "tail?marker=both", tender]
      - slug: no-end-of-train-marker
        name: No end-of-train marker
        rule: hrsa/10/3.3
        means: Without a red lamp or reflector, you cannot take the train to be complete. A white disc alone does not count.
        act: The train may not be complete
        figures: ["tail?marker=none", "tail?marker=disc"]

  - slug: limits
    title: Signs that mark limits and places
    ask: What does it tell you?
    entries:
      - slug: start-of-territory
        name: START OF TRAIN ORDER WORKING
        rule: hrsa/10/4.1.1
        means: Do not pass it without an authority, or permission to shunt in the adjoining yard.
        act: Beyond it you need an authority for Train Order territory
        near: [yard-limit]
        figures: ["notice?text=START OF TRAIN ORDER WORKING"]
      - slug: end-of-territory
        name: END OF TRAIN ORDER WORKING
        rule: hrsa/10/4.1.1
        means: Do not pass it without the authority or permission that local procedures call for.
        act: Beyond it you need permission under local procedures
        figures: ["notice?text=END OF TRAIN ORDER WORKING"]
      - slug: yard-limit
        name: YARD LIMIT
        rule: hrsa/10/4.2.1
        means: Yard and section meet here. Arriving, you need authority to enter the location; departing, authority for the section.
        act: The yard meets the section, and passing takes authority
        figures: [yard-limit, "notice?text=YARD LIMIT"]
      - slug: control-point
        name: Control point
        rule: hrsa/10/4.3
        means: It marks a control point. The back is blank, or reads C P.
        act: You are at a control point
        figures: ["white-diamond?text=GEMMELS", "board?colour=white&shape=diamond&text=C P"]
      - slug: location-ahead
        name: Location ahead
        rule: hrsa/10/4.4.1
        means: The yard limit is 1000 to 1200 m on. Check where your authority ends, and be ready to stop there if need be.
        act: A yard limit is about 1 km on, so check your order
        figures: ["boards?text=SUMMIT", "board?shape=triangle&text=FINNISS"]
      - slug: advisory
        name: Advisory sign
        rule: hrsa/10/4.12
        means: It gives a condition for the area just beyond it. Station names count as advisory, and heritage ones may be white on red.
        act: It gives local advice about the area beyond
        figures: ["notice?text=RADIO CHANNEL 3", "notice?text=PROCEED UNDER HAND SIGNAL", "board?colour=red&shape=oblong&text=BEWARE OF TRAINS"]

  - slug: speeds
    title: Speed signs
    entries:
      - slug: track-speed
        name: Track speed
        rule: hrsa/10/4.5.1
        means: The most that is allowed from here, until the whole train has passed another speed sign.
        act: Keep to this speed until another speed sign
        near: [tsr-end]
        figures: ["white-square?text=15", "board?colour=white&shape=oblong&text=20"]
      - slug: curve-speed
        name: Curve speed
        rule: hrsa/10/4.6.1
        means: The most that is allowed on the next curve, until the whole train is off it. The sign may point either way.
        act: Keep to this speed until clear of the curve
        figures: ["pointed-board?text=15"]
      - slug: tsr-ahead
        name: TSR AHEAD
        rule: hrsa/10/4.16.1.1
        means: A temporary speed restriction starts about 1000 m on. Be down to this speed by then. An arrow means that it is on a diverging route.
        act: Be at this speed by the start sign further on
        figures: ["triangle-down?text=10", "triangle-down?text=10&arrow=1"]
      - slug: tsr-start
        name: TSR START
        rule: hrsa/10/4.16.2.1
        means: >-
          The restriction starts here. A marker post has no figure, so use your written advice. If
          the sign and the advice differ, the lower speed applies.
        act: Be at the temporary speed before you pass it
        near: [track-speed]
        figures: ["yellow-square?text=10", "board?shape=diamond&text=10", striped-plate]
      - slug: tsr-end
        name: TSR END
        rule: hrsa/10/4.16.3.1
        means: The restriction ends here. Speed up only when the whole train has passed it.
        act: Speed up once the whole train has passed it
        figures: ["triangle-up?text=20", "striped-plate?colour=white"]

  - slug: warnings
    title: Whistle, crossing and stop signs
    entries:
      - slug: crossing-whistle
        name: Level crossing whistle sign
        rule: hrsa/10/4.13.1.1
        context: A level crossing is 200 m ahead.
        means: Whistle long, short, long. Watch for road traffic, and see that any warning equipment is working.
        act: Whistle long, short, long, and watch the road
        figures: [keystone, "board?colour=white&shape=oblong&text=W"]
      - slug: other-whistle
        name: Whistle sign elsewhere
        rule: hrsa/10/4.13.1.1
        context: There is no level crossing ahead.
        means: The same sign may stand wherever a warning is needed. Away from a level crossing, it takes one long whistle (8/3.1.2).
        act: Give one long whistle
        figures: [keystone]
      - slug: worksite-whistle
        name: Worksite whistle sign
        rule: hrsa/10/4.13.2.1
        means: Workers are 250 to 500 m ahead. Give one long whistle, and repeat it if sighting is poor. The word and the yellow edge are optional.
        act: Give one long whistle
        figures: [edged-keystone]
      - slug: predictor
        name: Predictor-circuit level crossing
        rule: hrsa/10/4.11.1
        means: The crossing times its warning from your speed. Do not go faster until the front of the train is on the crossing.
        act: Go no faster until you are on the crossing
        near: [crossing-whistle]
        figures: [ringed-cross]
      - slug: stop-sign
        name: STOP sign
        rule: hrsa/10/4.14.1
        means: >-
          Stop short of it, and find out why it is there. It may be any of these shapes, with or
          without the word. A temporary one is removed only on the word of whoever had it placed.
        act: Stop before it, and find out why it is there
        figures:
          - board?colour=red&shape=octagon&text=STOP
          - board?colour=red&shape=round
          - board?colour=red&shape=oblong&text=STOP
          - board?colour=red
      - slug: stop-ahead
        name: STOP AHEAD
        rule: hrsa/10/4.15.1
        means: A STOP sign is coming. Slow if you need to, so that you can stop short of it.
        act: Be ready to stop at a sign further on
        figures: [striped-board]

  - slug: landmarks
    title: Posts and boards
    ask: What does it tell you?
    decoys: [The speed allowed from here]
    entries:
      - slug: milepost
        name: Milepost (Pichi Richi only)
        rule: hrsa/10/4.7
        context: You are on the Pichi Richi Railway.
        means: There is one each quarter mile, counted from Adelaide.
        act: The distance from Adelaide
        figures: ["post?text=240", "post?text=240¼", "post?text=240½", "post?text=240¾"]
      - slug: kilometre-post
        name: Kilometre post (SteamRanger only)
        rule: hrsa/10/4.8
        context: You are on the SteamRanger line.
        means: There is one each kilometre, counted from Adelaide. A half-kilometre post has its figures one above another.
        act: The distance from Adelaide
        figures: ["post?text=96", "upright-post?text=96.5"]
      - slug: curve-number
        name: Curve number
        rule: hrsa/10/4.9
        context: This small sign stands at a curve on the Pichi Richi Railway, where track speed is 20 MPH.
        means: Curves are numbered in turn from Quorn.
        act: Which curve this is
        figures: ["board?colour=white&text=87"]
      - slug: gradient
        name: Gradient sign
        rule: hrsa/10/4.10
        means: The gradient changes here, to about this ratio.
        act: How steep the line is
        figures: ["slope-board?text=1 in 60"]

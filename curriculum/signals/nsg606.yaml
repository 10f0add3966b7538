# The rule's figures are lost from our copy. The double-light forms follow signalbox.org ("NSW double
# light colour light signals") and the aus.rail archive at railpage.org.au. The rule's own text gives
# LOW SPEED as a small green light. Every other indication, and each sign, is shown by name.
families:
  - slug: nsw-running
    title: "NSW: double light running signals"
    ask: What is it, and what does it tell you?
    entries:
      - slug: nsw-clear
        name: CLEAR
        rule: nsg606/running-signal-indications
        means: >-
          Go on. The next signal shows a PROCEED indication. The rule also lists a second form of
          CLEAR, after which the next signal may be at STOP or CLEAR. We have no picture of that form.
        act: CLEAR. The next signal shows a PROCEED indication
        figures: ["double-light?lit=green&lower=green"]
      - slug: nsw-medium
        name: MEDIUM
        rule: nsg606/running-signal-indications
        means: Go on. The next signal shows CAUTION, CAUTION TURNOUT or something less restrictive.
        act: MEDIUM. The next shows at least a caution
        figures: ["double-light?lit=green&lower=yellow"]
      - slug: nsw-medium-turnout
        name: MEDIUM TURNOUT
        rule: nsg606/running-signal-indications
        means: Go on, by the turnout route. The next signal shows CAUTION, CAUTION TURNOUT or something less restrictive.
        act: MEDIUM TURNOUT. The next shows at least a caution
        figures: ["double-light?lit=yellow&lower=yellow"]
      - slug: nsw-caution
        name: CAUTION
        rule: nsg606/running-signal-indications
        means: Go on, ready to stop at the next signal.
        act: CAUTION. The next signal may be at STOP
        figures: ["double-light?lit=green&lower=red"]
      - slug: nsw-caution-turnout
        name: CAUTION TURNOUT
        rule: nsg606/running-signal-indications
        means: Go on, by the turnout route, ready to stop at the next signal.
        act: CAUTION TURNOUT. The next may be at STOP
        figures: ["double-light?lit=yellow&lower=red"]
      - slug: nsw-low-speed
        name: LOW SPEED
        rule: nsg606/low-speed
        means: >-
          The line is empty as far as the next signal. Expect that signal to be at STOP, with a train
          just past it. Where there are train stops, the limit is 25 km/h, and intermediate ones may
          need less. The two reds above the small green are our assumption.
        act: LOW SPEED. Expect STOP at the next signal
        figures: ["double-light?lit=red&lower=red&small=green"]
      - slug: nsw-stop
        name: STOP
        rule: nsg606/stop
        means: Stop short of it, where you can still see it clearly. Passing it at STOP comes under NSG 608, which this course does not teach.
        act: STOP. Stand where you can still see it
        figures: ["double-light?lit=red&lower=red"]

  - slug: nsw-named
    title: "NSW: indications shown by name"
    decoys: ["Stop, and wait for the Signaller's authority", Go on at normal speed. The next two signals are CLEAR]
    entries:
      - slug: nsw-preliminary-medium
        name: PRELIMINARY MEDIUM
        rule: nsg606/running-signal-indications
        means: It comes between CLEAR and MEDIUM. Go on. The next signal shows MEDIUM or something less restrictive.
        act: Go on. The next signal shows MEDIUM or better
        figures: ["named-signal?text=PRELIMINARY MEDIUM"]
      - slug: nsw-close-up
        name: CLOSE UP
        rule: nsg606/close-up
        means: The line is empty as far as the next signal. Expect that signal to be at STOP. A train may be standing just past it.
        act: Go on. The line is empty to the next signal, so expect STOP there
        figures: ["named-signal?text=CLOSE UP"]
      - slug: nsw-shunt-proceed
        name: Shunting signal at PROCEED
        rule: nsg606/shunting-signals
        means: The points are set, but the line may be occupied. Go at restricted speed to the first limit, or any shorter distance that the Signaller gives.
        act: Go at restricted speed, as if the line were occupied
        figures: ["named-signal?text=SHUNT PROCEED"]
      - slug: nsw-subsidiary-shunt
        name: Subsidiary shunting signal at PROCEED
        rule: nsg606/shunting-signals
        context: It is on a home signal, which stays at STOP.
        means: >-
          It can take you past a home signal that has failed, or whose line is occupied. Go at restricted
          speed. By itself it is no authority for a through movement past a starting or home/starting signal.
        act: Go at restricted speed, as if the line were occupied
        figures: ["named-signal?text=SUBSIDIARY SHUNT"]

  - slug: nsw-faults
    title: "NSW: lamps out, and signals not in use"
    decoys: [Act on it as CLEAR, Act on it as MEDIUM]
    entries:
      - slug: nsw-green-over-dark
        name: Green, with the lower light out
        rule: nsg606/partial-indications
        means: Take the most restrictive aspect that fits. The missing light could be red, so this is CAUTION.
        act: Act on it as CAUTION
        near: [nsw-route-indicator-out]
        figures: ["double-light?lit=green&lower=none"]
      - slug: nsw-yellow-over-dark
        name: Yellow, with the lower light out
        rule: nsg606/partial-indications
        means: Take the most restrictive aspect that fits. The missing light could be red, so this is CAUTION TURNOUT.
        act: Act on it as CAUTION TURNOUT
        near: [nsw-green-over-dark, nsw-route-indicator-out]
        figures: ["double-light?lit=yellow&lower=none"]
      - slug: nsw-one-red
        name: One red, with the other light out
        rule: nsg606/partial-indications
        means: Take the most restrictive aspect that fits. The missing light could be red too, so this is STOP.
        act: Treat it as STOP
        figures: ["double-light?lit=none&lower=red", "double-light?lit=red&lower=none"]
      - slug: nsw-dark
        name: A colour light with no indication
        rule: nsg606/irregular-signal-indications
        means: A signal that shows nothing counts as STOP. So does one that you do not understand.
        act: Treat it as STOP
        figures: ["double-light?lit=none&lower=none"]
      - slug: nsw-illegal
        name: An illegal indication
        rule: nsg606/illegal-signal-indications
        means: >-
          Red over green is not among the forms in our sources. An indication is also illegal if it
          disagrees with nearby signals, or with what is known of the line. Treat it as STOP, and
          report it to the Signaller.
        act: Treat it as STOP
        figures: ["double-light?lit=red&lower=green"]
      - slug: nsw-route-indicator-only
        name: Only the route indicator is lit
        rule: nsg606/irregular-signal-indications
        means: A route indicator is no authority by itself. The signal counts as STOP. It is shown here by name.
        act: Treat it as STOP
        figures: ["named-signal?text=ROUTE INDICATOR ONLY"]
      - slug: nsw-route-indicator-out
        name: PROCEED, with no route indicator
        rule: nsg606/partial-indications
        context: This signal has a route indicator, but you cannot see it lit.
        means: The main lights still count. Obey the PROCEED indication that they give.
        act: Act on it as CAUTION
        figures: ["double-light?lit=green&lower=red"]
      - slug: nsw-unlit-semaphore
        name: A semaphore with no lights, in the dark
        rule: nsg606/partial-indications
        context: It is dark, but you can make out the arm.
        means: The arm still counts. Obey what it shows. It is shown here by name.
        act: Obey the position of its arm
        figures: ["named-signal?text=UNLIT SEMAPHORE"]
      - slug: nsw-not-in-use
        name: A signal not in use
        rule: nsg606/signals-not-in-use
        means: It has a large white X. Beside a working signal, its head may be covered or turned away instead. Ignore whatever it shows.
        act: Ignore it, as it is not in use
        figures: ["double-light?state=crossed", "double-light?state=covered", "double-light?state=turned"]

  - slug: nsw-repeaters
    title: "NSW: repeaters and co-acting signals"
    decoys: [Stop here until it changes, Ignore it as a signal that is not in use, "Stop here, and report it as illegal"]
    entries:
      - slug: nsw-co-acting
        name: Co-acting signal at STOP
        rule: nsg606/stop
        context: Its primary signal shows STOP too.
        means: You may pass the co-acting signal, but must stop at the primary. The board is our assumption.
        act: You may pass it, but must stop at the signal beyond
        near: [nsw-repeater-stop]
        figures: ["double-light?lit=red&lower=red&board=CO-ACTING"]
      - slug: nsw-repeater-proceed
        name: LED or position light repeater, next signal at PROCEED
        rule: nsg606/repeater-signals
        means: Go on. The next signal shows PROCEED. It is shown here by name.
        act: Go on, expecting PROCEED at the next signal
        figures: ["named-signal?text=REPEATER OF PROCEED"]
      - slug: nsw-repeater-stop
        name: LED or position light repeater, next signal at STOP
        rule: nsg606/repeater-signals
        means: The repeater does not stop you. Go on, and stop at the next signal unless it clears. It is shown here by name.
        act: Go on, expecting STOP at the next signal
        figures: ["named-signal?text=REPEATER OF STOP"]
      - slug: nsw-colour-light-repeater
        name: Colour light repeater
        rule: nsg606/repeater-signals
        context: It shows a PROCEED indication.
        means: It looks like a running or shunting signal. The signal that it repeats may be more restrictive than it is. It is shown here by name.
        act: Go on. The main signal may be more restrictive
        near: [nsw-co-acting, nsw-repeater-proceed, nsw-repeater-stop]
        figures: ["named-signal?text=COLOUR LIGHT REPEATER"]

  - slug: nsw-signs
    title: "NSW: signs"
    decoys: ["Sound the whistle, and slow to 25 km/h", Take it as authority to enter the yard]
    entries:
      - slug: nsw-landmark
        name: LANDMARK sign
        rule: nsg606/landmark-and-location-signs
        means: A location is near. Be ready for its first signal, STOP sign or YARD LIMIT sign. It is shown here by name.
        act: Go on, ready for the first signal or sign at a location
        figures: ["notice?text=LANDMARK"]
      - slug: nsw-location
        name: LOCATION sign
        rule: nsg606/landmark-and-location-signs
        means: It gives the same warning as a LANDMARK sign. It is shown here by name.
        act: Go on, ready for the first signal or sign at a location
        figures: ["notice?text=LOCATION"]
      - slug: nsw-yard-limit
        name: YARD LIMIT sign
        rule: nsg606/yard-limit-signs
        means: There is a form for the arrival end, and one for the departure end. At either, do as your Proceed Authority says. It is shown here by name.
        act: Pass it only if your Proceed Authority goes beyond it
        near: [nsw-landmark, nsw-location, nsw-shunt-limit, nsw-stop-sign]
        figures: ["notice?text=YARD LIMIT"]
      - slug: nsw-shunt-limit
        name: SHUNT LIMIT sign
        rule: nsg606/shunting-signals
        context: You are moving on the authority of a shunting signal.
        means: A shunting signal's authority ends here, if no other limit comes first. It is shown here by name.
        act: Go up to it and no further, as your shunt ends there
        figures: ["notice?text=SHUNT LIMIT"]
      - slug: nsw-stop-sign
        name: STOP sign
        rule: nsg606/shunting-signals
        context: You are moving on the authority of a shunting signal.
        means: Stop short of it. A shunting signal gives no authority to pass it. It is shown here by name.
        act: Go up to it and no further, as your shunt ends there
        figures: ["notice?text=STOP"]
      - slug: nsw-left-arrow
        name: A left-pointing arrow on a signal
        rule: nsg606/signal-placement
        context: It is on a signal that stands just to the right of your line.
        means: A signal on the right may carry an arrow that points to its own line. It says nothing about the route. It is shown here by name.
        act: Obey that signal, as it applies to your line
        near: [nsw-yard-limit]
        figures: ["notice?text=LEFT ARROW"]

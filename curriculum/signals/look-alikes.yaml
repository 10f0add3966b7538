# Each entry's wrong choices are the acts of its `like`, then the decoys. All must be wrong for it.
families:
  - slug: look-alikes
    title: Look-alikes across networks
    decoys:
      - Stop, wait two minutes, then go on at normal speed
      - Slow to below 10 km/h, and collect an order
      - Take no notice, as it is for the other direction
    entries:
      # A red automatic signal
      - slug: alike-hrsa-red
        name: "HRSA: permissive signal at STOP"
        rule: hrsa/9/11.2
        context: You are on an HRSA railway. Your order covers the track beyond, and it looks safe.
        means: Stop first. With an authority and a safe track, you then go on at Restricted Speed. Brookfield's automatic signals never allow that.
        act: Stop, then go on at Restricted Speed without asking
        like: [alike-brookfield-red]
        figures: ["searchlight?lit=red"]
      - slug: alike-brookfield-red
        name: "Brookfield: Intermediate signal at STOP"
        rule: 6005/3.1
        context: You are on the Brookfield network. The track beyond looks safe.
        means: It is automatic, but absolute. Unlike HRSA's permissive signal, it needs the Network Controller's authority to be passed at STOP.
        act: Stop, and stay until it clears or a controller lets you pass
        like: [alike-hrsa-red]
        figures: ["colour-light?lit=red&plate=square&text=D12"]

      # Green over red
      - slug: alike-hrsa-green-over-red
        name: "HRSA: permissive signal at CLEAR"
        rule: hrsa/9/9.4.2
        context: You are on an HRSA railway. Your order covers the track beyond.
        means: The red is only a marker light, and the track beyond is clear. The rulebook does not describe CLEAR, so green over red is our assumption.
        act: Go on. It gives no warning about the next signal
        like: [alike-nsw-green-over-red]
        figures: ["searchlight?lit=green"]
      - slug: alike-nsw-green-over-red
        name: "NSW: CAUTION"
        rule: nsg606/running-signal-indications
        context: You are on the NSW network.
        means: The red is part of the aspect. Despite the green, be ready to stop at the next signal.
        act: Go on. It warns that the next signal may be at STOP
        like: [alike-hrsa-green-over-red]
        figures: ["double-light?lit=green&lower=red"]

      # A yellow
      - slug: alike-hrsa-yellow
        name: "HRSA: permissive signal at CAUTION NORMAL SPEED"
        rule: hrsa/9/9.4.2
        context: You are on an HRSA railway. Your order covers the track beyond.
        means: The track beyond is clear, and its equipment is safe. The rulebook asks the same of you as at CLEAR.
        act: Go on, just as you would for a CLEAR
        like: [alike-brookfield-yellow, alike-nsw-yellow-over-red]
        figures: ["searchlight?lit=yellow"]
      - slug: alike-brookfield-yellow
        name: "Brookfield: CAUTION"
        rule: 6005/9
        context: You are on the Brookfield network.
        means: The block ahead is empty, but the next signal is at STOP. Be ready to stop there. The yellow says nothing about a turnout.
        act: Go on. It means that the next signal is at STOP
        like: [alike-hrsa-yellow, alike-nsw-yellow-over-red]
        figures: ["colour-light?lit=yellow&plate=square&text=D12"]
      - slug: alike-nsw-yellow-over-red
        name: "NSW: CAUTION TURNOUT"
        rule: nsg606/running-signal-indications
        context: You are on the NSW network.
        means: A yellow on top sends you by the turnout route. Be ready to stop at the next signal.
        act: Expect a turnout, and perhaps STOP after it
        like: [alike-hrsa-yellow]
        figures: ["double-light?lit=yellow&lower=red"]

      # A lamp that is not lit
      - slug: alike-hrsa-unlit
        name: "HRSA: home at PROCEED, over an unlit calling-on signal"
        rule: hrsa/9/9.1.2
        context: You are on HRSA's Pichi Richi Railway at night. The lower signal shows no light.
        means: A calling-on signal at STOP shows no light (9/6.3), so nothing has failed. The home signal's green lets you go on.
        act: Go on, as an unlit lamp is normal here
        like: [alike-nsw-unlit, alike-brookfield-unlit]
        figures: ["home?arm=lowered&below=level&night=1"]
      - slug: alike-nsw-unlit
        name: "NSW: green, with the lower light out"
        rule: nsg606/partial-indications
        context: You are on the NSW network.
        means: A lamp has failed. Take the most restrictive aspect that fits what is left, which is CAUTION.
        act: A lamp has failed, so act on it as CAUTION
        like: [alike-hrsa-unlit, alike-brookfield-unlit]
        figures: ["double-light?lit=green&lower=none"]
      - slug: alike-brookfield-unlit
        name: "Brookfield: a dark signal"
        rule: 6005/6
        context: You are on the Brookfield network.
        means: With its one light out, it gives no indication. Treat it as STOP, and tell the Network Controller. A wholly dark colour light is STOP in NSW too.
        act: A lamp has failed, so treat it as STOP
        like: [alike-hrsa-unlit, alike-nsw-unlit]
        figures: ["colour-light?plate=square&text=D14"]

      # A small light under a red
      - slug: alike-hrsa-calling-on
        name: "HRSA: calling-on signal at CAUTION"
        rule: hrsa/9/9.2.2
        context: You are on HRSA's Pichi Richi Railway at night.
        means: It promises the least of the three. The route may be occupied, and the points may not be set or locked.
        act: Go on with care. Neither points nor line are proved
        like: [alike-brookfield-shunt, alike-nsw-low-speed]
        figures: ["home?below=lowered&night=1"]
      - slug: alike-brookfield-shunt
        name: "Brookfield: shunt signal at PROCEED"
        rule: 6005/4.4
        context: You are on the Brookfield network.
        means: The route is set, but the block may be occupied. Go at Restricted Speed. The small yellow light is our assumption.
        act: Go on with care. The points are proved, but not the line
        like: [alike-hrsa-calling-on, alike-nsw-low-speed]
        figures: ["colour-light?lit=red&small=yellow&plate=centre&text=T1"]
      - slug: alike-nsw-low-speed
        name: "NSW: LOW SPEED"
        rule: nsg606/low-speed
        context: You are on the NSW network.
        means: >-
          The points are set, and the line is empty as far as the next signal. Expect STOP there. With
          train stops, the limit is 25 km/h. The two reds above the small green are our assumption.
        act: Go on with care. All is proved to the next signal
        like: [alike-hrsa-calling-on, alike-brookfield-shunt]
        figures: ["double-light?lit=red&lower=red&small=green"]

      # A leaning bar
      - slug: alike-white-bar
        name: "Light rail: point indicator, left"
        rule: lightrail/9.4.2
        context: You are driving a tram on a light rail network.
        means: A white leaning bar shows only how the points lie. Your authority comes from line of sight, a white T, or both.
        act: Read it as points set left, and no authority to move
        like: [alike-yellow-bar]
        figures: ["bar-light?colour=white&bar=left"]
      - slug: alike-yellow-bar
        name: "Light rail: rail signal, left"
        rule: lightrail/9.4.3
        context: You are driving a tram on a light rail network.
        means: A yellow leaning bar is a movement authority for that route. Line of sight and any T-light must allow the move too.
        act: Read it as your authority for the route to the left
        like: [alike-white-bar]
        figures: ["bar-light?colour=yellow&bar=left"]

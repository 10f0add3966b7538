# Each clause in our own words. It is a design standard: what a walker must do is our reading of it.
slug: sds20
title: ARTC SDS 20, Warning Lights
short: SDS
rules:
  - id: sds20/20.1.3
    title: One light for each track
    needs: Read the plate to see which track a light is for. Cross two tracks only while both are lit.
    why: A light says nothing about the track next to its own.
  - id: sds20/20.1.5
    title: Warning time
    needs: When the light goes out, get to a safe place at once. You can count on only 20 seconds.
    why: Thirty seconds is the design, but twenty is all that is promised.
  - id: sds20/20.2
    title: Dark means danger
    needs: Leave a safe place only while the light for your track is on.
    why: The light goes out for a train and for a fault, and you cannot tell which.
  - id: sds20/20.2.1
    title: Lights near a signal
    needs: Go by the light, even when you can see a train. One held at a signal may leave it lit.
    why: The light goes out again, with full warning, before that signal can clear.

# Each clause in our own words. Rules 6013 and 5023, which it cites, are not taught.
slug: "6005"
title: Brookfield Rail 6005, Fixed Signals
short: Brookfield 6005
rules:
  - id: 6005/3.1
    title: STOP
    needs: Stop before a red signal. Pass it only on the Network Controller's authority.
    why: Every running signal here is absolute, even an automatic one.
  - id: 6005/4.2
    title: Controlled signals
    needs: Keep a controlled signal at STOP until a train needs it.
    why: A signal that is cleared early locks the points, and is hard to take back.
  - id: 6005/4.2.1
    title: Departure signals
    needs: Clear a departure signal only when nothing is coming through the section the other way.
    why: The two at the ends of a single line work together, to keep trains from meeting.
  - id: 6005/4.3.1
    title: Intermediate signals
    needs: Obey a signal with a square plate as you would any other.
    why: Trains alone work it, so red usually means a train just ahead.
  - id: 6005/4.3.2
    title: Approach signals
    needs: Take a triangular plate as notice that a controlled location is near.
    why: It gives warning of the home signal, and does not divide the section.
  - id: 6005/4.4
    title: Shunting signals
    needs: Go at Restricted Speed, never over 25 km/h, and stop at the first limit that you reach. It is no authority to go through a section.
    why: A shunting signal can clear with vehicles just beyond it.
  - id: 6005/5
    title: Putting a signal back
    needs: Tell the crew first, and be sure that they are able to stop.
    why: A train that was given a green cannot be stopped by surprise.
  - id: 6005/5.1
    title: Putting it back for a danger
    needs: For a Condition Affecting the Network, put it back straight away. Tell the crew before that, or as soon as you can.
    why: Some braking is better than none, and the crew must know why.
  - id: 6005/6
    title: Irregular indications
    needs: Take a dark, illegal or puzzling signal as STOP, and report it. The Network Controller puts it to STOP, blocks it, tells the maintainer, and keeps it out of use until it is certified.
    why: A signal that is wrong once cannot be trusted to be right the next time.
  - id: 6005/7
    title: Signals out of service
    needs: Know one by its white cross, its cover, or a head that is turned away.
    why: It is no part of the signalling, though it may stand beside a signal that is.
  - id: 6005/8
    title: Testing a signal
    needs: Allow no test that could change a signal with a train close to it. Tell a waiting crew before and after, and record the test.
    why: A crew that sees the signal clear under test may take it as their own.
  - id: 6005/9
    title: What the colours mean
    needs: Keep within Normal Speed. After a yellow, be ready to stop at the next signal.
    why: The next signal may come into sight too late to stop for.
  - id: 6005/10
    title: Overlaps
    needs: Expect a signal to stay red until the train ahead is some way past the next one.
    why: The overlap leaves room for a misjudged stop.
  - id: 6005/11
    title: Repeaters
    needs: Act on a repeater as early news of the signal beyond it.
    why: That signal is seen too late to be acted on alone.

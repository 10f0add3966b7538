# Each clause in our own words. The rulebook itself decides what is right.
slug: hrsa
title: Heritage Railways of South Australia Railway Safeworking Rules (2020)
short: HRSA
rules:
  - id: hrsa/3/7.2
    title: Points left secure
    needs: >-
      Put points back to their normal position, and lock them, when you have finished with them.
    why: The next train expects to find them set for the Main Line.
  - id: hrsa/3/11
    title: Competence
    needs: Be reassessed in practice and in theory at least every three years.
    why: Rules that are seldom used are the first to be forgotten.
  - id: hrsa/4/4
    title: The Train Controller's duties
    needs: Tell workers about conditions on the line, and respond promptly to incidents.
    why: A crew cannot act on a danger that only you know of.
  - id: hrsa/4/5
    title: Handing over the desk
    needs: >-
      Before you go off duty, go through every authority in effect with your relief, and anything
      else that affects the line.
    why: What you leave out, your relief may give to someone else.
  - id: hrsa/4/6
    title: Managing information
    needs: >-
      Keep the graph accurate, block it where needed, and finish issuing one authority before you
      do anything else.
    why: The graph is the only picture of the whole railway.
  - id: hrsa/4/7
    title: An overdue train
    needs: >-
      Call the crew. If that fails, have their supervisor or another competent worker start a
      search. If that fails too, start emergency procedures.
    why: A train that cannot answer may be one that needs help most.
  - id: hrsa/5/3
    title: Operating safely
    needs: Keep the train under control, and be ready to stop or slow.
    why: The crew is the last defence when everything else has failed.
  - id: hrsa/5/6.2
    title: Reporting unsafe conditions
    needs: Tell Train Control, and any crew that is affected, of a defect or unsafe condition.
    why: The next train will not know unless you do.
  - id: hrsa/5/7
    title: Defects
    needs: Tell Train Control of any defect that could affect the running of the railway.
    why: Others can allow for it only if they know.
  - id: hrsa/6/4.1
    title: Standing clear
    needs: >-
      As rail traffic comes, take tools off the track, go to a safe place, and stay there until it
      has gone.
    why: >-
      A driver cannot tell a worker who is about to step back from one who is about to step in.
  - id: hrsa/7/2.1
    title: Saying numbers
    needs: Say each digit on its own, with “point” for a decimal.
    why: Fifteen and fifty sound alike over a poor radio; one-five and five-zero do not.
  - id: hrsa/7/2.2
    title: Saying places
    needs: In dictating or reading back an authority, spell each place straight after saying it.
    why: A misheard place moves the limit of an authority by miles.
  - id: hrsa/7/2.4
    title: Standard terms
    needs: End with “over” when you want a reply and “out” when you do not.
    why: Otherwise the other person cannot tell whether it is their turn.
  - id: hrsa/7/3.1
    title: Using the radio
    needs: Listen before you speak, and keep to safeworking matters, briefly.
    why: Two people speaking at once are both lost.
  - id: hrsa/7/3.2
    title: Making a call
    needs: Name who you want, then yourself, then say “over”.
    why: Everyone on the channel hears you, and only one of them should act.
  - id: hrsa/7/3.3
    title: Answering a call
    needs: >-
      Answer promptly: name the caller, then yourself, then say “over”.
    why: The caller must know that the right person is listening.
  - id: hrsa/7/3.4
    title: Ending an exchange
    needs: Finish with “out”. Never say “over and out”.
    why: “Out” tells others that the channel is free.
  - id: hrsa/7/3.5
    title: A message not understood
    needs: Ask the sender to “say again”. Never guess.
    why: A guess feels like understanding until it is acted on.
  - id: hrsa/7/4.1
    title: Emergency calls come first
    needs: >-
      Unless you are answering or helping, stay off the radio until an emergency has been dealt
      with.
    why: One routine message can blot out the location of an accident.
  - id: hrsa/7/4.2
    title: Making an emergency call
    needs: >-
      Say “Emergency” three times, give brief details, and pause for an answer. Repeat until you
      get one.
    why: Those words clear the channel; an ordinary call waits its turn.
  - id: hrsa/7/4.3
    title: Details of an emergency
    needs: Once answered, say where it is, who you are, and what help you need.
    why: Help cannot be sent until all three are known.
  - id: hrsa/7/5.1
    title: Agreeing a shunt
    needs: >-
      Before anything moves, settle the job, the way you will communicate, and how calls will be
      acknowledged. A driver who does not understand a call stays still, or stops, and asks.
    why: Once the wheels turn there is no time to sort out a misunderstanding.
  - id: hrsa/7/5.2
    title: Giving a direction
    needs: >-
      Agree how directions will be given, and then use a place that you both know or a compass
      point. Avoid “forward” and “backward” if they could be taken two ways.
    why: Your forward and the engine's may be opposite.
  - id: hrsa/7/5.3
    title: Giving a distance
    needs: >-
      Agree the units, and use ones that are easy to judge: lengths when it is far, and metres
      when it is near.
    why: The driver sets the speed by your figure, right or wrong.
  - id: hrsa/7/5.4
    title: Updating the distance
    needs: >-
      On the way to a stopping point, give a fresh distance before half of the last one has been
      run.
    why: Your voice is the driver's only proof that you are still there and watching.
  - id: hrsa/7/5.5
    title: Answering a shunting call
    needs: >-
      Obey it unless that is plainly unsafe, and acknowledge by whistle, hand or radio. Keep off
      the radio if you might cover the next call.
    why: The call that you talk over may be STOP.
  - id: hrsa/7/5.6
    title: Silence while shunting
    needs: >-
      If half the last distance goes by with no call, whistle, stop smoothly and call the shunter.
      Stay there until you know that all is safe and have new instructions.
    why: A dead radio sounds just like a shunter with nothing to say.
  - id: hrsa/7/7.1
    title: Written authorities
    needs: Write an authority with nothing added or corrected and no unauthorised punctuation.
    why: A form that can be altered can be read two ways.
  - id: hrsa/7/7.1.2
    title: Abbreviations
    needs: Use only the abbreviations on the approved list.
    why: A private shorthand means something else to the next reader.
  - id: hrsa/7/7.1.3
    title: Writing places
    needs: Write every place in BLOCK CAPITALS.
    why: The limits must stand out at a glance in a moving cab.
  - id: hrsa/7/7.1.4
    title: Writing numbers
    needs: Write numbers as numerals, not words.
    why: Numerals are quicker to check against a post or a number plate.
  - id: hrsa/8/2.1
    title: Giving hand signals
    needs: Give each signal clearly and in good time, from a safe place where you can be seen.
    why: A driver can act only on what they can read.
  - id: hrsa/8/2.2
    title: Acting on hand signals
    needs: >-
      Acknowledge each signal and obey it promptly. If you do not understand one, stop and ask.
    why: The person signalling may be about to step between vehicles.
  - id: hrsa/8/2.3
    title: Flags, hands and lights
    needs: Signal with hands or flags in daylight, and with a light in the dark.
    why: An arm cannot be seen at night, and a lamp is lost in sunshine.
  - id: hrsa/8/2.3.1
    title: The guard's starting signal
    needs: Leave a station only when the guard has given the right of way.
    why: Only the guard knows that everyone is aboard and the doors are safe.
  - id: hrsa/8/2.4.1
    title: STOP, apply brakes
    needs: >-
      Both arms up, a red flag, a red light or any light waved erratically means stop, or apply
      the brakes.
    why: It must be possible to stop a train with whatever is to hand.
  - id: hrsa/8/2.4.2
    title: ALL RIGHT
    needs: >-
      One arm held straight out, or a steady white light, says that all is well. It does not start
      a train from a station.
    why: By hand, only the guard's green gives the right of way.
  - id: hrsa/8/2.4.3
    title: Giving the right of way
    needs: Start a train with a green flag or light, held steady at or above the shoulder.
    why: No other hand signal starts a train from a station.
  - id: hrsa/8/2.4.4
    title: The joining signal
    needs: Once aboard and under way, hold a green flag or light straight out from the train.
    why: Until they see it, the driver does not know that you were not left behind.
  - id: hrsa/8/2.4.5
    title: Admission by hand signal
    needs: >-
      Enter on a green held high by the worker in charge, from near the first facing points or the
      signal to be passed.
    why: The same green, from another person or place, may be meant for another train.
  - id: hrsa/8/2.4.6
    title: Admission by the Guard in Charge
    needs: >-
      Under Guard in Charge Working, a green held straight out from the van lets the train past a
      signal at STOP.
    why: With nobody on duty, the guard is in charge of the location.
  - id: hrsa/8/2.4.7
    title: Release brakes
    needs: >-
      In a brake test, wave an upraised arm or white light in an arc from the elbow to have the
      brakes released.
    why: The test shows that the brake works right to the last vehicle.
  - id: hrsa/8/2.5.1
    title: STOP, in shunting
    needs: >-
      Stop when the shunter raises both arms, shows a red light or waves any light erratically.
    why: The shunter can see what you cannot.
  - id: hrsa/8/2.5.2
    title: Proceed away
    needs: An arm or white light waved up and down sends you away from the person signalling.
    why: The direction is from them, whichever way the engine faces.
  - id: hrsa/8/2.5.3
    title: Proceed away slowly
    needs: Up and down with the other arm raised, or with a green light, sends you slowly away.
    why: You are near where you must stop.
  - id: hrsa/8/2.5.4
    title: Proceed towards
    needs: An arm or white light waved across the body calls you towards the person signalling.
    why: The direction is to them, whichever way the engine faces.
  - id: hrsa/8/2.5.5
    title: Proceed towards slowly
    needs: >-
      Across the body with the other arm raised, or with a green light, calls you on slowly.
    why: You are near where you must stop.
  - id: hrsa/8/2.5.6
    title: Ease up
    needs: >-
      Both arms brought together overhead, or a green light moved from the wrist, calls you on
      very slowly to couple.
    why: The vehicles are about to touch.
  - id: hrsa/8/3.1.2
    title: Whistle codes
    needs: >-
      One short whistle answers the guard's signals and warns that you are about to move. Long,
      short, long is for a level crossing.
    why: People near the train rely on the code to know what it will do.
  - id: hrsa/8/3.2
    title: A failed whistle
    needs: >-
      Run with the headlight on full. Use Restricted Speed in low visibility, near people and at
      each level crossing, and cross only when it is safe.
    why: You have lost the one warning that reaches someone who is looking away.
  - id: hrsa/8/3.4.2
    title: Detonators
    needs: >-
      Give one long whistle. For one or two, slow to Restricted Speed, and stop if you find
      nothing in 1000 m. For more, stop at once. Then ask Train Control.
    why: They are placed to protect something on the line.
  - id: hrsa/9/9.1.1
    title: Home signal at STOP
    needs: >-
      Stop before a home signal at STOP, and stay there until it clears, you are called on, or you
      have authority to pass it.
    why: Beyond it, points may be wrongly set or the track occupied.
  - id: hrsa/9/9.1.2
    title: Home signal at PROCEED
    needs: You may pass a home signal at PROCEED without stopping.
    why: It tells you that the route is set, locked and clear.
  - id: hrsa/9/9.2.2
    title: Calling-on signal at CAUTION
    needs: Go on with caution when the short arm drops.
    why: The route may be occupied, and the points may not be set.
  - id: hrsa/9/9.3.1
    title: Distant signal
    needs: After a distant signal, be ready to stop at the next signal.
    why: It is fixed at CAUTION, and never promises a clear run.
  - id: hrsa/9/9.4.2
    title: Permissive signal at CAUTION or CLEAR
    needs: Go on under the authority that you hold.
    why: The track beyond is clear and its equipment is safe.
  - id: hrsa/9/9.5.1
    title: Train order signal at STOP
    needs: Stop to collect a Train Order.
    why: Your authority is about to change.
  - id: hrsa/9/9.5.2
    title: Train order signal at CAUTION
    needs: Slow to less than 10 km/h to collect a Train Order.
    why: Any faster, and it cannot be handed up safely.
  - id: hrsa/9/9.5.3
    title: Train order signal at CLEAR
    needs: Go on. The location is attended, and has no order for you.
    why: There is nothing to collect.
  - id: hrsa/9/9.5.4
    title: Train order signal at STATION CLOSED
    needs: Go on under the order that you hold. The location is unattended.
    why: Nobody there is looking after the points.
  - id: hrsa/9/10.1
    title: Working home signals
    needs: Clear a home signal only for a movement, and put it back once that has passed.
    why: A signal left clear invites the wrong train.
  - id: hrsa/9/10.1.1
    title: Clearing the outer home
    needs: >-
      Clear it only if the track as far as the inner home is unoccupied, and any points there are
      set for the Main Line.
    why: The driver will run up to the inner home on the strength of it.
  - id: hrsa/9/10.1.2
    title: Clearing the inner home
    needs: Clear it only if the track is unoccupied and the points are set for the Main Line.
    why: PROCEED promises the driver a clear route.
  - id: hrsa/9/10.2
    title: Working the calling-on signal
    needs: >-
      Lower it only after the train has stopped at it, and the crew know their route and what they
      will find.
    why: It lets a train on to a track that may be occupied.
  - id: hrsa/9/11.1.1
    title: Leave to pass a signal at STOP
    needs: >-
      At an unattended location, leave to pass a signal at STOP goes in the order, with a note
      that the place is unattended.
    why: Otherwise the crew cannot tell whether someone is holding them there on purpose.
  - id: hrsa/9/11.1.2
    title: Forms of permission
    needs: >-
      A station master gives it by word, or by a green beside the signal. A Guard in Charge gives
      it by word, or by a green from the van. Otherwise it must be in the order.
    why: Only one person at a time is in charge of the yard.
  - id: hrsa/9/11.1.3
    title: Passing a signal at STOP
    needs: Stop first. With authority, check the points and go on at Restricted Speed.
    why: The signal is giving you no assurance about what lies beyond it.
  - id: hrsa/9/11.2
    title: Passing a permissive signal at STOP
    needs: >-
      Stop first. With an authority and a safe track, go on at Restricted Speed; if it protects
      equipment, until you are past that.
    why: The track may be blocked, or a level crossing may have failed.
  - id: hrsa/9/12
    title: Irregular signals
    needs: >-
      Treat an indication that is missing, illegal or not understood as STOP, and report it to
      Train Control.
    why: You cannot know what it was meant to show.
  - id: hrsa/9/13.2
    title: Decommissioned signals
    needs: >-
      Pass a signal that has a white cross on its arm, or no arm. It shows nothing, and needs no
      permission.
    why: Waiting for it to clear would block the line for ever.
  - id: hrsa/10/2.1.1
    title: Main Line points indicators
    needs: >-
      Read the banner before you reach the points: a green arrow for the Main Line, a yellow
      dumbbell for the loop, a red one for a siding.
    why: The points take you where they are set, whatever your order says.
  - id: hrsa/10/2.1.2
    title: Yard points indicators
    needs: >-
      A yellow circle shows yard points set for the straight, and white squares show them set for
      the turnout.
    why: The banner can be read from much further off than the blades.
  - id: hrsa/10/2.2.1
    title: Derails
    needs: >-
      Stop short of a blue or purple diamond. Pass only on the white square, and have the derail
      put back afterwards.
    why: A derail is there to throw off anything that runs over it.
  - id: hrsa/10/3.2
    title: Headlights
    needs: >-
      Run with the headlight on full, unless a reason for dimming it or turning it off applies.
    why: It is how road users and track workers first see you.
  - id: hrsa/10/3.2.1
    title: Dimming headlights
    needs: >-
      Dim the headlight where there is shunting, while hand signals are being shown, and near
      people or other trains.
    why: Glare hides a hand signal and dazzles the person giving it.
  - id: hrsa/10/3.2.2
    title: Headlight off at a cross
    needs: Turn the headlight off while you stand in clear, waiting for an opposing train.
    why: The incoming crew must be able to see past you to their own road.
  - id: hrsa/10/3.2.5
    title: A failed headlight
    needs: >-
      Report it. Use Restricted Speed in low visibility, near people and at each level crossing,
      and cross only when it is safe.
    why: Road users and track workers will see you much later than they expect.
  - id: hrsa/10/4.4.1
    title: Location-ahead sign
    needs: >-
      Check where your authority ends, and be ready to stop at the yard limit if it ends there.
    why: It leaves about a kilometre in which to act on what the order really says.
  - id: hrsa/10/4.5
    title: Units of speed
    needs: >-
      Give speeds in the railway's own units: MPH or km/h.
    why: Fifteen of one is twenty-four of the other.
  - id: hrsa/10/4.5.1
    title: Track speed
    needs: Never go faster than the speed on the last track speed sign.
    why: Signs and sighting distances are set for that speed.
  - id: hrsa/10/4.6.1
    title: Curve speed
    needs: >-
      Be at or under the curve's speed from its sign until the whole train has left the curve.
    why: The last carriage can derail as easily as the first.
  - id: hrsa/10/4.7
    title: Mileposts
    needs: On the Pichi Richi Railway, positions are mileposts.
    why: A crew can find only the posts that are really beside the line.
  - id: hrsa/10/4.8
    title: Kilometre posts
    needs: On the SteamRanger Heritage Railway, positions are kilometre posts.
    why: A crew can find only the posts that are really beside the line.
  - id: hrsa/10/4.13.1
    title: Level crossing whistle sign
    needs: Sound a warning for the level crossing at its W sign.
    why: At most crossings your whistle is the only warning that a road user gets.
  - id: hrsa/10/4.13.2.1
    title: Worksite whistle sign
    needs: Give one long whistle at the sign, and repeat it if sighting is poor.
    why: People with their heads down and tools running may not see you.
  - id: hrsa/10/4.14.1
    title: STOP signs
    needs: >-
      Stop before any STOP sign, and find out why it is there. A temporary one is removed only by,
      or with the leave of, whoever had it placed.
    why: People may be on the track just beyond it.
  - id: hrsa/10/4.15.1
    title: STOP AHEAD signs
    needs: Slow as you need to, and be ready to stop at the STOP sign beyond.
    why: The STOP sign may come into sight too late to stop from full speed.
  - id: hrsa/10/4.16.2.1
    title: Start of a TSR
    needs: Be at or under the restricted speed before the TSR START sign, and keep to it.
    why: The track beyond is not fit for more.
  - id: hrsa/10/4.16.3.1
    title: End of a TSR
    needs: Keep to the restricted speed until the whole train has passed the TSR END sign.
    why: When the engine is clear, the carriages are still on the bad track.
  - id: hrsa/11/3.1
    title: Before issuing
    needs: Be sure of every train, worksite and authority in effect before you issue another.
    why: An authority is only as good as the information behind it.
  - id: hrsa/11/3.2
    title: Preparing an authority
    needs: >-
      Give each authority its own number and only what is essential, with no alterations, brackets
      or unapproved abbreviations. Tell the recipient how many copies to make.
    why: Every copy must be read the same way by everyone who holds it.
  - id: hrsa/11/3.3
    title: What the form records
    needs: Fill in every space, including the time at which the read-back was confirmed.
    why: That time is when the authority took effect.
  - id: hrsa/11/3.5
    title: Dictating
    needs: Dictate clearly, and slowly enough for the order to be written down as it is spoken.
    why: A rushed writer fills the gaps from habit.
  - id: hrsa/11/3.6
    title: An error in dictating
    needs: Stop, have NOT ISSUED written across every copy, and issue the authority afresh.
    why: A half-corrected order is two different orders.
  - id: hrsa/11/4
    title: Receiving an authority
    needs: >-
      Write down exactly what is dictated while it is being dictated, never from memory or from
      what you expect.
    why: You will drive on your copy, so it has to be the order that was issued.
  - id: hrsa/11/4.1
    title: Challenging an error
    needs: If you notice or suspect that an order is wrong, challenge it and have it cleared up.
    why: The crew is the only check on the Train Controller.
  - id: hrsa/11/4.2
    title: An error in your copy
    needs: >-
      Stop writing, tell the Train Controller, and write NOT ISSUED across the form when told to.
    why: A mended form cannot be trusted.
  - id: hrsa/11/5
    title: Reading back
    needs: >-
      The recipient reads their copy back. The Train Controller checks and underlines every word,
      gives the time at which it was correct, and marks their own copy Complete.
    why: It is the only proof that both copies say the same.
  - id: hrsa/11/5.1
    title: An error in a read-back
    needs: >-
      Ask for the read-back again. If the copy is wrong, say what is wrong, have NOT ISSUED
      written across it, and reissue under the same number.
    why: A wrong copy left unmarked looks just like an authority.
  - id: hrsa/11/6
    title: When an authority is in effect
    needs: >-
      It takes effect when its read-back is confirmed, and lasts unaltered until it is fulfilled
      or cancelled.
    why: Crew and Train Controller must agree at every moment about who holds the track.
  - id: hrsa/11/7.1
    title: A lost order
    needs: >-
      The train stops at the next block location and reports. The Train Controller cancels the
      order and replaces it.
    why: A crew must never run on their memory of an order.
  - id: hrsa/11/8
    title: Fulfilling an authority
    needs: >-
      Treat an authority as fulfilled only when every instruction in it has been carried out.
    why: Once it is fulfilled, the track can be given to someone else.
  - id: hrsa/11/8.1
    title: "Fulfilling: the crew"
    needs: >-
      Write FULFILLED, with the date and time, across each copy, and tell the Train Controller.
    why: A spent order must never be mistaken for a live one.
  - id: hrsa/11/8.2
    title: "Fulfilling: the Train Controller"
    needs: >-
      When told that an authority is fulfilled, write FULFILLED, with the date and time, across
      your copy and record it on the graph.
    why: The book must show exactly which authorities are live.
  - id: hrsa/11/9
    title: Cancelling an authority
    needs: >-
      Cancel only by a replacement that says where the old one is cancelled and what to do now,
      and never while the train is moving.
    why: A moving train may already be past the place where you think it is.
  - id: hrsa/11/9.1
    title: "Cancelling: the Train Controller"
    needs: >-
      Tell the crew to write CANCELLED, with the date and time, across their copies, write it
      across your own, and put the change on the graph.
    why: Two live-looking orders in one cab is one too many.
  - id: hrsa/11/9.2
    title: "Cancelling: the crew"
    needs: >-
      Write CANCELLED, with the date and time, across each copy, and tell the Train Controller.
    why: The old order must never be picked up by mistake.
  - id: hrsa/12/3
    title: The occupancy table
    needs: >-
      Issue an authority for a section only where the table allows it beside those in effect, and
      meet the condition that the table attaches.
    why: It is what keeps two trains, or a train and a gang, out of the same place.
  - id: hrsa/12/4.3
    title: Control points
    needs: A control point is marked by one sign, and has no yard.
    why: A train standing there is still in a section.
  - id: hrsa/12/5.1
    title: The Train Control graph
    needs: Plot every authority and every report on the graph.
    why: A conflict that hides in a book of orders is plain on a graph.
  - id: hrsa/12/5.4
    title: Guard in Charge Working
    needs: Only the Pichi Richi Railway lets the guard act as Train Controller.
    why: It is safe only under that railway's conditions.
  - id: hrsa/12/5.4.1
    title: When a guard may be in charge
    needs: >-
      Use it only for a single train, with at most a fire patrol behind it and nobody working on
      the track.
    why: A guard on a moving train cannot keep other movements apart.
  - id: hrsa/12/5.4.2
    title: A Guard in Charge's authorities
    needs: >-
      Issue them only for your own train and its fire patrol, and begin each with “Guard In Charge
      Working is in effect”.
    why: Everyone must know that there is no other Train Controller to call.
  - id: hrsa/12/6
    title: Authority to enter a section
    needs: Enter a section only while you hold a properly made authority for it.
    why: >-
      On a single line, the order is all that keeps another train from coming the other way.
  - id: hrsa/12/6.1.2
    title: Authority to work on the track
    needs: Track workers need a Local Possession, a TOA or a TWA, on a Track Work form.
    why: Otherwise nothing keeps trains away from them.
  - id: hrsa/12/6.1.3
    title: Authority for a track vehicle
    needs: A track vehicle travels on its own Track Occupancy Authority.
    why: The order held by a train ahead gives it no protection.
  - id: hrsa/12/6.2
    title: Proceed Authority
    needs: >-
      A Proceed Authority gives one train the section, forwards only, and is issued only when the
      track is known to be clear.
    why: The crew will run at full speed on the strength of it.
  - id: hrsa/12/6.2.1
    title: Conditional Proceed Authority
    needs: >-
      A conditional order lets you go only after the cross, or the earlier order, that it names is
      complete.
    why: Until then the section belongs to the other train.
  - id: hrsa/12/6.2.2
    title: Multiple journeys
    needs: No other occupancy may share the limits of an order for several journeys.
    why: The train may come back at any time without asking.
  - id: hrsa/12/6.4.2
    title: Restraint Authority
    needs: A Restraint Authority cancels the train's order and holds it where it is.
    why: Help is about to be sent into the same section.
  - id: hrsa/12/6.5
    title: What a Train Order says
    needs: >-
      Give the train, its leading unit, the place of issue, the exact limits, any crosses, and
      whatever affects the journey: new speed restrictions, worksites, a following track vehicle.
    why: The crew know only what the order tells them.
  - id: hrsa/12/6.6
    title: What a Track Work form says
    needs: >-
      Give its kind, purpose and exact limits, the time to be clear, and any train that is being
      followed.
    why: The holder knows only what the form tells them.
  - id: hrsa/12/6.7
    title: An order handed to the crew
    needs: >-
      Verify an authority that did not come straight from Train Control before you depart on it.
    why: Nobody has yet checked that you read it as it was meant.
  - id: hrsa/12/6.8
    title: Challenging an authority
    needs: Challenge an authority whenever you believe that it is wrong.
    why: >-
      If what you see does not match your order, the Train Controller's picture is wrong too.
  - id: hrsa/12/7
    title: Limits of authority
    needs: >-
      Name a start and an end, and the track wherever there is more than one. Never extend an
      authority through an attended location.
    why: A limit that can be read two ways is no limit.
  - id: hrsa/12/7.1
    title: Where an authority starts
    needs: >-
      An authority starts from the sign or track that it names, which is where the train is.
    why: Otherwise the train has no authority for the track that it is on.
  - id: hrsa/12/7.2
    title: Where an authority ends
    needs: >-
      An authority to a sign ends at that sign. One to a named track ends at the clearance point
      at its far end. At the end of the territory it ends at the yard limit.
    why: Track beyond the limit may belong to someone else.
  - id: hrsa/12/7.3
    title: Entering yard limits
    needs: >-
      Enter on the word of the worker in charge, the order, a clear signal or the Train
      Controller. An order must say if a place that is normally unattended is attended.
    why: The crew must know whose word to wait for.
  - id: hrsa/12/8
    title: Authority to shunt
    needs: >-
      At an unattended location, leave to shunt goes in the order. At an attended one it comes
      from the worker in charge.
    why: Only one person may control a yard.
  - id: hrsa/12/8.2
    title: Reporting a changed consist
    needs: If shunting changes what is on the train, give Train Control the details.
    why: >-
      Length and load decide where the train can cross, and what must be there when it arrives.
  - id: hrsa/12/8.3
    title: Limits of a shunt
    needs: >-
      Use any track at the location, but stay inside its Yard Limit signs unless you hold the
      section beyond. An opposing crew must be told of the shunt, and how they are to enter.
    why: The section outside may belong to another train.
  - id: hrsa/12/9
    title: Reporting progress
    needs: >-
      Report arrival only when the whole train is inside the yard limits and complete, and
      departure only when its rear has cleared them. Make every report that the order asks for.
    why: >-
      On your word, the Train Controller may send another train into the section behind you.
  - id: hrsa/12/9.1
    title: Reporting at a cross
    needs: Report when you arrive for a cross, and again before you leave on the same order.
    why: It is the Train Controller's last chance to hold you.
  - id: hrsa/12/10
    title: Crosses and passes
    needs: >-
      Each order gives its cross, at one location only. A train may be authorised beyond a cross
      only from a track other than the Main Line, and only if told to report before departure.
      Crews set the points.
    why: Both crews must expect each other, on different tracks.
  - id: hrsa/12/10.1
    title: Naming the other train
    needs: Give the other train's number and its leading motive power unit.
    why: The crew must be able to see that the right train has come.
  - id: hrsa/12/10.2
    title: A cross at an attended location
    needs: >-
      Name no track in the order: the worker in charge chooses them.
    why: Two people choosing tracks may choose the same one.
  - id: hrsa/12/10.4
    title: Agreeing a cross
    needs: At an unattended location, the crews talk and agree which train enters first.
    why: Only one train at a time should be moving in the yard.
  - id: hrsa/12/10.4.1
    title: First train in
    needs: >-
      Enter on your ordered track, report, set the road for the other train, and only then admit
      it.
    why: They will run in on your word.
  - id: hrsa/12/10.4.2
    title: Second train in
    needs: Stay outside the yard limit until the other crew admits you.
    why: The first train may not yet be in clear.
  - id: hrsa/12/10.6
    title: Leaving after a cross
    needs: >-
      Leave only when each train has arrived complete, you hold authority to go, and the points
      are set.
    why: The train that you have not seen is still in the section ahead.
  - id: hrsa/12/10.7
    title: Changing the crossing place
    needs: >-
      First replace the order of the train whose journey gets shorter, then that of the train
      whose journey gets longer.
    why: The other way round, both trains hold the same section.
  - id: hrsa/13/3.1
    title: A disabled train
    needs: >-
      See to your own safety and any adjacent line, then tell Train Control exactly where you are
      and what has happened.
    why: Help will be sent at speed to the place that you name.
  - id: hrsa/13/3.4.1
    title: Fouling the ARTC line
    needs: >-
      Get passengers off on the side away from it, tell ARTC, and protect that line. Then tell
      Train Control, and protect your own.
    why: Its trains are fast and heavy, and your own controller cannot stop them.
  - id: hrsa/13/4.1
    title: Dividing a train
    needs: >-
      Secure the portion that stays, uncouple and draw forward, protect it at least 500 m ahead,
      and take the rest to the place that you are told.
    why: >-
      Carriages left on a grade have no engine to hold them, and you will be coming back towards
      them.
  - id: hrsa/13/4.1.1
    title: Arriving with part of a train
    needs: Report that only the front portion has arrived.
    why: “Arrived complete” would free a section that still has carriages in it.
  - id: hrsa/13/5.1.2
    title: The crew of a disabled train
    needs: >-
      Do not move. Take the Restraint Authority, mark the old order CANCELLED, protect at least
      500 m in the direction given, and say when that is done.
    why: An engine is about to be sent towards the place where you said you were.
  - id: hrsa/13/5.2.2
    title: Going to a disabled train
    needs: >-
      Stop 1000 m before it, go on at Restricted Speed, stop and remove its protection, and speak
      to its crew before you go up to it.
    why: >-
      You are entering a section that you know is blocked, on someone else's word for where.
  - id: hrsa/13/5.3
    title: Coupling to a disabled train
    needs: >-
      Couple, show its crew your authority, test the brakes, take it where you are told, and
      report your arrival.
    why: One engine must now stop both trains.
  - id: hrsa/14/3
    title: Setting back
    needs: >-
      Unless life is in danger, move against the direction of a Proceed Authority only on a Work
      Authority that cancels it.
    why: The track behind you may already have been given to others.
  - id: hrsa/14/4.2
    title: Directing a set back
    needs: >-
      Have a competent worker on or ahead of the leading vehicle, able to apply the brake, and
      keep within your limit.
    why: From the cab you cannot see where you are going.
  - id: hrsa/14/4.3
    title: Speed in setting back
    needs: >-
      Never set back faster than 20 km/h. Use Restricted Speed near level crossings and cuttings,
      and when you cannot see well.
    why: The driver is at the wrong end to see.
  - id: hrsa/14/5
    title: Setting back over a road
    needs: >-
      Do not cross until the road is protected, and keep to 10 km/h until the leading vehicle is
      on it.
    why: Road users look for an engine, not the back of a carriage.
  - id: hrsa/14/8
    title: Setting back to save life
    needs: When lives are in danger, set back without waiting for an authority.
    why: Dictating an order takes minutes that you may not have.
  - id: hrsa/14/8.1
    title: An emergency set back
    needs: >-
      Go as slowly as you can afford to, whistle often, keep repeating an emergency call, and stop
      once you are clear.
    why: Nobody behind you is expecting a train.
  - id: hrsa/14/8.2
    title: After an emergency set back
    needs: Tell Train Control what has happened, and get an authority before you move again.
    why: The danger was your only authority, and it has passed.
  - id: hrsa/15/2.1
    title: Authority overrun
    needs: Stop before the limit of your authority. Going past it by any distance is an overrun.
    why: Another train or a work group may be entitled to be just beyond it.
  - id: hrsa/15/3.1
    title: A crew that has overrun
    needs: Stop urgently, and guard against any immediate danger.
    why: The track beyond your limit may have been given to someone else.
  - id: hrsa/15/3.3
    title: Reporting an overrun
    needs: >-
      Give Train Control the details, and stay in contact until authorities have been put right.
    why: Moving back unannounced is a second movement that nobody expects.
  - id: hrsa/15/3.4
    title: An overrun, from the desk
    needs: >-
      Stop any train that could meet it, have each stay in contact, and block the section. Then
      report it, and ask whether the crew may go on.
    why: The other crew believe that the section is theirs.
  - id: hrsa/16/2
    title: Obstructions
    needs: Report an obstruction to Train Control, and protect it in each direction.
    why: The report stops new authorities; the protection stops a train that already has one.
  - id: hrsa/16/4.3
    title: When detonators are needed
    needs: >-
      Use them for every obstruction of an ARTC line, and on your own line wherever visibility is
      reduced.
    why: They are heard by a crew who have missed the sign.
  - id: hrsa/16/4.3.1
    title: Laying detonators
    needs: Lay three, 20 m apart, at least 50 m before the STOP sign.
    why: In fog, a driver may hear what cannot be seen.
  - id: hrsa/16/5
    title: Protecting an obstruction
    needs: >-
      Put a STOP signal at least 500 m from it, on each side unless Train Control says otherwise.
    why: A train needs room to stop, even after passing the signal.
  - id: hrsa/16/5.1
    title: Warning of protection
    needs: Wherever you can, put STOP AHEAD at least 500 m beyond the STOP signal.
    why: Without it, the first that a driver knows is a sign too close to stop at.
  - id: hrsa/16/5.2
    title: Bridges
    needs: Never put protection on or under a bridge.
    why: There is nowhere to stand clear on one.
  - id: hrsa/16/5.2.1
    title: An obstruction just past a bridge
    needs: >-
      Within 500 m of a bridge, put a STOP sign at each end of the bridge, and STOP AHEAD at least
      500 m beyond the outer one.
    why: It stops a train before the bridge, and not on it.
  - id: hrsa/16/5.2.2
    title: An obstruction on a bridge
    needs: >-
      Put the STOP sign 500 m from the end of the bridge, and STOP AHEAD at least 500 m beyond
      that.
    why: The whole bridge is treated as unsafe.
  - id: hrsa/16/6.1
    title: Protecting a train
    needs: At least 500 m out, use a STOP sign or flag, or in low visibility a red light.
    why: It is the last warning to a crew that is coming to find you.
  - id: hrsa/16/6.2
    title: Protecting the ARTC line
    needs: >-
      Protect it before your own: 500 m each way or, if a train is close, by going towards it
      showing STOP.
    why: Your own section is held by your authority. Theirs is not.
  - id: hrsa/17/3
    title: Planning work
    needs: >-
      Assess the site, speak to Train Control, and have a method of protection in place before
      anyone enters the Danger Zone.
    why: No job is so quick that a train cannot come during it.
  - id: hrsa/17/3.1
    title: The protection officer
    needs: >-
      Keep the worksite safe before all else. Brief the workers on its limits and protection, keep
      records, and keep Train Control informed.
    why: The gang has its head down, and is trusting you.
  - id: hrsa/17/5
    title: Local Possession
    needs: >-
      Use an LP for major work by several workgroups at several places. Its coordinator manages
      everything within it.
    why: One person must know where every gang and vehicle is.
  - id: hrsa/17/5.3
    title: Protecting an LP
    needs: Put a STOP sign at every way in, at least 400 m from any worksite.
    why: A block on the graph stops an order, but not a train.
  - id: hrsa/17/5.4
    title: Several worksites
    needs: >-
      Give each its own protection officer, and protection 400 m out on every approach. Under 400
      m apart they are one worksite. From 400 to 800 m apart, protect midway.
    why: The danger inside a possession is its own work trains and machines.
  - id: hrsa/17/5.6
    title: Reporting on an LP
    needs: >-
      The coordinator alone deals with Train Control, and says how the limits are protected.
    why: Two voices give two stories.
  - id: hrsa/17/5.7
    title: Fulfilling an LP
    needs: >-
      Tell Train Control that every worksite is clear, the protection is in, and the track is
      certified. Give any restriction.
    why: Trains will run on your word.
  - id: hrsa/17/6
    title: Track Occupancy Authority
    needs: >-
      A TOA keeps all trains out. Stay off the track until it is issued and your protection is
      applied.
    why: Until it is read back, the track belongs to the trains.
  - id: hrsa/17/6.2
    title: Issuing a TOA
    needs: >-
      Before you issue a TOA, be sure that its limits are empty, and block them against trains.
    why: The gang will take the track apart on the strength of it.
  - id: hrsa/17/6.2.1
    title: Two TOAs in a section
    needs: Keep at least 400 m between their limits, and have their protection officers consult.
    why: Each gang needs room for its own protection.
  - id: hrsa/17/6.2.2
    title: A TOA behind a train
    needs: Be sure that the train is going one way only, and has passed complete.
    why: A train that comes back would meet people who do not expect it.
  - id: hrsa/17/6.4.1
    title: Protecting a TOA
    needs: >-
      Train Control keeps the section blocked for as long as the TOA is in effect. Any STOP signs
      go at least 400 m from the outermost worksite.
    why: The block stops a slip of memory from becoming an order.
  - id: hrsa/17/6.5
    title: Reporting on a TOA
    needs: >-
      The protection officer alone deals with Train Control, and says how the limits are
      protected.
    why: Train Control cannot see your signs.
  - id: hrsa/17/6.6
    title: Suspending a TOA
    needs: >-
      Clear the worksite, take in the protection, certify the track, and tell Train Control all
      three. Ask for it back only when the train's rear has passed and it is not returning.
    why: A suspended TOA protects nobody.
  - id: hrsa/17/6.7
    title: Fulfilling a TOA
    needs: >-
      Tell Train Control that the worksite is clear, the protection is in, and the track is
      certified. Give any restriction.
    why: Trains will run on your word.
  - id: hrsa/17/7
    title: Track Work Authority
    needs: >-
      A TWA is for work that leaves the track safe for trains, which still run through it. It lies
      within one section, and reaches at least 200 m past the work.
    why: Its gang protects itself, so it must know what is coming.
  - id: hrsa/17/7.1
    title: Issuing a TWA
    needs: >-
      Be sure that the track is empty, that the protection officer knows of any obstruction and
      agrees the limits, and that the place has been verified.
    why: A train that is already there will pass none of the gang's signs.
  - id: hrsa/17/7.3
    title: Protecting a TWA
    needs: >-
      Train Control puts its limits in every order. Each way, the officer puts STOP at least 200 m
      from the work, and STOP AHEAD with a WHISTLE sign at least 1000 m before that, adding
      detonators in poor visibility. All of it is up before anyone goes in, or back in.
    why: The signs are all that stands between the gang and a train.
  - id: hrsa/17/7.4.1
    title: Approaching a TWA
    needs: Be ready to stop before the STOP sign at its limit.
    why: The gang may still be on the track.
  - id: hrsa/17/7.4.2
    title: Admitting a train
    needs: >-
      See (a) the workers safe and (b) the track clear, then (c) remove the STOP sign. Give (d)
      the speed and (e) any further STOP signs, then (f) PROCEED WITH CAUTION. A crew enters on
      nobody else's word.
    why: Each step guards against a slip in the one before.
  - id: hrsa/17/7.4.3
    title: Clearing a TWA
    needs: >-
      The officer tells the crew when the whole train is clear of the limits. Only then may it
      resume normal speed.
    why: A driver cannot see the rear of the train.
  - id: hrsa/17/7.5
    title: Reporting on a TWA
    needs: >-
      The protection officer alone deals with Train Control, and says how the limits are
      protected.
    why: Train Control has to tell crews where your signs are.
  - id: hrsa/17/7.6
    title: Fulfilling a TWA
    needs: >-
      Tell Train Control that the worksite is clear, the protection is in, and the track is
      certified. Give any restriction.
    why: The next train will be told only what you have said.
  - id: hrsa/17/7.7
    title: Records of a TWA
    needs: >-
      Keep a permanent record of the authority, the protection, your calls, and each train that
      passes.
    why: After an incident, memory is not evidence.
  - id: hrsa/17/8.1
    title: When lookouts will do
    needs: >-
      Only in daylight and clear air, with light hand tools that have no motor, for work that
      leaves the track whole and the workers free to respond.
    why: The lookout is the only protection that there is.
  - id: hrsa/17/8.2
    title: A safe place
    needs: Use lookouts only where workers and tools can reach a safe place at once.
    why: A warning is no use with nowhere to go.
  - id: hrsa/17/8.3
    title: Managing lookouts
    needs: >-
      Relieve or move a lookout within 60 minutes, and think again whenever visibility changes.
    why: Attention fades long before the eyes do.
  - id: hrsa/17/8.4
    title: Placing lookouts
    needs: >-
      Place them to see a train in time for everyone to react and get clear, within sight and
      hearing of the gang. One more may be added each way, within sight and hearing of the first.
    why: At 50 km/h a train covers 14 m a second.
  - id: hrsa/17/8.5
    title: Advising Lookout Working
    needs: >-
      First give Train Control your name and contact, the place, the work and its times, and get
      the train running.
    why: There is no authority on paper, so this is the only record that you are there.
  - id: hrsa/17/8.7
    title: Ending Lookout Working
    needs: Tell Train Control when the work is over and the workers and tools are clear.
    why: Until then, you are believed to be on the track.
  - id: hrsa/17/9.1
    title: Imposing a TSR
    needs: Give Train Control its exact limits and speed, and say whether it is signed.
    why: Crews must have it in writing as well.
  - id: hrsa/17/9.2
    title: Signing a TSR
    needs: >-
      Each way, put TSR AHEAD 1000 m out, TSR START where it begins, and TSR END where it ends.
    why: A driver needs the distance to slow down.
  - id: hrsa/17/9.4
    title: Adjoining TSRs
    needs: Give each its own TSR AHEAD and TSR START. Put TSR END only after the last.
    why: An END sign in the middle would tell the driver to speed up.
  - id: hrsa/18/2.3
    title: Authority for a track vehicle
    needs: Travel under a TOA, and keep within its limits.
    why: Beyond them, nothing is being kept out of your way.
  - id: hrsa/18/3
    title: Reporting from a track vehicle
    needs: Report to Train Control as you go, and do as it instructs.
    why: Your section stays blocked until you do.
  - id: hrsa/18/3.3
    title: Following a train
    needs: >-
      Hold your own TOA. Outside yard limits keep at least 800 m behind, at a speed that lets you
      stop in half the line that you can see.
    why: A train can stop at any time, round any curve.
  - id: hrsa/18/3.4
    title: Track vehicles at level crossings
    needs: Slow so that you could stop short, and cross only when it is plainly safe.
    why: Road users have just seen the train go by, and expect nothing more.
  - id: hrsa/19/4.1
    title: Finding a faulty crossing
    needs: Try to stop short, report it, and cross only when it is safe.
    why: Road users trust dark lights to mean no train.
  - id: hrsa/19/4.2.1
    title: A crossing that may be faulty
    needs: >-
      Approach at Restricted Speed. If the lights are not working, stop short, and work them by
      hand or have the road protected. Report what you find.
    why: Only you can see whether the warning is being given.
  - id: hrsa/19/7
    title: Protecting a crossing by hand
    needs: Have the road stopped for at least 30 seconds before a train reaches it.
    why: A long truck takes that time to clear.
  - id: hrsa/19/7.1
    title: A Crossing Keeper's duties
    needs: >-
      Find out from Train Control what is coming, stop the road, and signal that it is safe. Open
      it only when nothing more is coming, and stay until released.
    why: Road users move off the moment that one train has gone.
  - id: hrsa/20/2
    title: Moving on the shunter's word
    needs: >-
      Shunt at low speed, with care, and move only when the shunter who is directing you says so.
    why: Someone may be between the vehicles.
  - id: hrsa/20/3
    title: Planning a shunt
    needs: >-
      Agree the moves with the crew, and be sure that each road is set and safe before you use it.
    why: The driver cannot see what you have not checked.
  - id: hrsa/20/4
    title: Directing a shunt
    needs: >-
      The shunter keeps with the leading vehicle, where the line ahead can be seen. The driver
      stops at once on losing touch with the shunter.
    why: The shunter is the driver's eyes, and may have fallen.
  - id: hrsa/20/4.1
    title: Changing the method
    needs: >-
      Before you go from radio to hand signals, or back, be sure that everyone knows. Stop the
      movement if you need to.
    why: A driver who is listening is not looking.
  - id: hrsa/20/4.2
    title: Riding on vehicles
    needs: >-
      Ride inside, or on an end platform or its access steps with a handrail. Never ride on a
      coupling, handbrake, handrail or end step, or outside the vehicle's outline.
    why: One jolt can put you under the wheels.
  - id: hrsa/20/4.3
    title: Getting on and off
    needs: Board and step off only while the vehicle is standing, unless it is to save a life.
    why: Ballast is poor footing, even at walking pace.
  - id: hrsa/20/4.4
    title: Shunting over points
    needs: The shunter makes sure that every set of points is right, and secure, for the move.
    why: Points that are run through may look sound, and derail the next movement.
  - id: hrsa/20/4.5
    title: Stopping short
    needs: >-
      Stop the movement at least 5 m short of a vehicle or dead end that it is to touch, and of
      any red flag, stop sign, gate, door or obstruction.
    why: It is the last chance to check the couplers and the people near them.
  - id: hrsa/20/5
    title: Shunting over a level crossing
    needs: >-
      Cross only when the road is clear or its traffic has been stopped, with any lights or booms
      working, and air on every vehicle. Clear the road as soon as you can.
    why: Road users do not expect a carriage with no engine in front.
  - id: hrsa/20/6.1
    title: No loose shunting
    needs: Never uncouple a moving vehicle and let it roll.
    why: Nothing can stop it but what it hits.
  - id: hrsa/20/7.1
    title: Coupling
    needs: >-
      Have the standing vehicles secured, and couple with as little impact as you can. Get air
      through the brake pipe before you release their handbrakes.
    why: A hard coupling breaks old vehicles, and an unbraked one rolls away from it.
  - id: hrsa/20/7.2
    title: Uncoupling
    needs: >-
      Secure the vehicles first, by more than one device if you can, and part the hoses by hand.
      Leave them clear of other lines and of level crossings, and inside any derail.
    why: Air leaks off, and then only the handbrakes hold.
  - id: hrsa/20/8
    title: Vehicles under repair
    needs: >-
      Do not move, couple to or shunt against a vehicle with a red flag or “Do Not Move” tag. Only
      the worker who put it there may take it off.
    why: They may be underneath it.
  - id: hrsa/20/9.1
    title: Shunting on running lines
    needs: >-
      Have the Train Controller's authority and a working air brake on every vehicle, and say when
      you have finished.
    why: Until then, Train Control cannot send anything through.
  - id: hrsa/20/9.4
    title: Vehicles in sidings
    needs: Keep vehicles that are stabled in a siding or depot secured.
    why: Even a yard that looks level has a fall somewhere.
  - id: hrsa/20/10
    title: Restoring the yard
    needs: >-
      Put points and derails back to normal and lock what can be locked. Tell Train Control once
      the Main Line points are restored and locked.
    why: The next train will arrive expecting the Main Line.
  - id: hrsa/21/3.3
    title: An Infrastructure Change Advice
    needs: >-
      Check with the maintainer that you have understood it, and record it in the log or on the
      graph.
    why: Until a notice is published, you are the only one who knows.
  - id: hrsa/21/4
    title: Telling workers of a change
    needs: Tell those whom it affects, and check that they have understood.
    why: Crews work from what the railway was like last week.

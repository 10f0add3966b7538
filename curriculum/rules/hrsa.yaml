# Each clause in our own words. The rulebook itself decides what is right.
slug: hrsa
title: Heritage Railways of South Australia Railway Safeworking Rules (2020)
short: HRSA
rules:
  - id: hrsa/3/11
    title: Competence
    needs: Be reassessed in practice and in theory at least every three years.
    why: Rules that are seldom used are the first to be forgotten.
  - id: hrsa/5/3
    title: Operating safely
    needs: Keep the train under control, and be ready to stop or slow.
    why: The crew is the last defence when everything else has failed.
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
  - id: hrsa/7/7.1
    title: Written authorities
    needs: Write in ink, with nothing added or corrected and no unauthorised punctuation.
    why: A form that can be altered can be read two ways.
  - id: hrsa/7/7.1.3
    title: Writing places
    needs: Write every place in BLOCK CAPITALS.
    why: The limits must stand out at a glance in a moving cab.
  - id: hrsa/7/7.1.4
    title: Writing numbers
    needs: Write numbers as numerals, not words.
    why: Numerals are quicker to check against a post or a number plate.
  - id: hrsa/8/2.3.1
    title: The guard's starting signal
    needs: Leave a station only when the guard has given the right of way.
    why: Only the guard knows that everyone is aboard and the doors are safe.
  - id: hrsa/8/3.1.2
    title: Whistle codes
    needs: >-
      One short whistle answers the guard's signals and warns that you are about to move. Long,
      short, long is for a level crossing.
    why: People near the train rely on the code to know what it will do.
  - id: hrsa/9/9.1.1
    title: Home signal at STOP
    needs: >-
      Stop before a home signal at STOP, and stay there until it clears, you are called on, or you
      have authority to pass it.
    why: Beyond it, points may be wrongly set or the track occupied.
  - id: hrsa/9/10.1
    title: Working home signals
    needs: Clear a home signal only for a movement, and put it back once that has passed.
    why: A signal left clear invites the wrong train.
  - id: hrsa/10/3.2
    title: Headlights
    needs: Run with the headlight on full, unless one of the reasons for dimming it applies.
    why: It is how road users and track workers first see you.
  - id: hrsa/10/3.2.1
    title: Dimming headlights
    needs: >-
      Dim the headlight while hand signals are being shown, and near people or other trains.
    why: Glare hides a hand signal and dazzles the person giving it.
  - id: hrsa/10/4.4.1
    title: Location-ahead sign
    needs: >-
      Check where your authority ends, and be ready to stop at the yard limit if it ends there.
    why: It leaves about a kilometre in which to act on what the order really says.
  - id: hrsa/10/4.5.1
    title: Track speed
    needs: Never go faster than the speed on the last track speed sign.
    why: Signs and sighting distances are set for that speed.
  - id: hrsa/10/4.6.1
    title: Curve speed
    needs: >-
      Be at or under the curve's speed from its sign until the whole train has left the curve.
    why: The last carriage can derail as easily as the first.
  - id: hrsa/10/4.13.1
    title: Level crossing whistle sign
    needs: Sound a warning for the level crossing at its W sign.
    why: At most crossings your whistle is the only warning that a road user gets.
  - id: hrsa/10/4.16.2.1
    title: Start of a TSR
    needs: Be at or under the restricted speed before the TSR START sign, and keep to it.
    why: The track beyond is not fit for more.
  - id: hrsa/10/4.16.3.1
    title: End of a TSR
    needs: Keep to the restricted speed until the whole train has passed the TSR END sign.
    why: When the engine is clear, the carriages are still on the bad track.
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
  - id: hrsa/11/4
    title: Receiving an authority
    needs: >-
      Write down exactly what is dictated while it is being dictated, never from memory or from
      what you expect.
    why: You will drive on your copy, so it has to be the order that was issued.
  - id: hrsa/11/4.2
    title: An error in your copy
    needs: >-
      Stop writing, tell the Train Controller, and write NOT ISSUED across the form when told to.
    why: A mended form cannot be trusted.
  - id: hrsa/11/5
    title: Reading back
    needs: >-
      The recipient reads their copy back. The Train Controller checks and underlines every word,
      then gives the time at which it was correct.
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
      When told that an authority is fulfilled, write FULFILLED across your copy and record it on
      the graph.
    why: The book must show exactly which authorities are live.
  - id: hrsa/12/6
    title: Authority to enter a section
    needs: Enter a section only while you hold a properly made authority for it.
    why: >-
      On a single line, the order is all that keeps another train from coming the other way.
  - id: hrsa/12/6.2
    title: Proceed Authority
    needs: >-
      A Proceed Authority gives one train the section, forwards only, and is issued only when the
      track is known to be clear.
    why: The crew will run at full speed on the strength of it.
  - id: hrsa/12/7.2
    title: Where an authority ends
    needs: >-
      An authority to a sign ends at that sign. One to a named track ends at the clearance point
      at its far end. At the end of the territory it ends at the yard limit.
    why: Track beyond the limit may belong to someone else.
  - id: hrsa/12/9
    title: Reporting progress
    needs: >-
      Report arrival only when the whole train is inside the yard limits and complete, and
      departure only when its rear has cleared them. Make every report that the order asks for.
    why: >-
      On your word, the Train Controller may send another train into the section behind you.
  - id: hrsa/14/3
    title: Setting back
    needs: >-
      Unless life is in danger, move against the direction of a Proceed Authority only on a Work
      Authority that cancels it.
    why: The track behind you may already have been given to others.
  - id: hrsa/15/2.1
    title: Authority overrun
    needs: Stop before the limit of your authority. Going past it by any distance is an overrun.
    why: Another train or a work group may be entitled to be just beyond it.
  - id: hrsa/15/3.4
    title: "After an overrun: the Train Controller"
    needs: Protect the train that has overrun and any others affected, and keep them in contact.
    why: Nobody else can see the whole danger.

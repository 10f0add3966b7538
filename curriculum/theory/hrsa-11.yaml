rulebook: hrsa
section: "11"
title: Written authorities
clauses:
  "2": How authorities are issued
  "2.1.1": The Train Order form
  "2.1.2": The Track Work form
  "3.1": Checks before issuing
  "3.2": Preparing an authority
  "3.3": What the form records
  "3.4": Approved abbreviations only
  "3.5": Dictating an authority
  "3.6": An error in dictation
  "4": Writing an authority down
  "4.1": Challenging a suspected error
  "4.2": An error in copying
  "4.3": Copies, and who gets them
  "5": The read-back
  "5.1": An error in the read-back
  "6": When an authority is in effect
  "7.1": A lost authority to travel
  "7.2": A lost authority to work
  "8": When an authority is fulfilled
  "8.1": The holder's duty on fulfilment
  "8.2": The controller's duty on fulfilment
  "9": Cancelling an authority
  "9.1": The controller's duty on cancellation
  "9.2": The holder's duty on cancellation
  "10": Handing in used forms
questions:
  - slug: authorities-on-a-train-order-form
    rule: hrsa/11/2.1.1
    ask: Which of these authorities are written on a Train Order form?
    right: [A Proceed Authority, A Work Authority, A Restraint Authority]
    wrong: [A Track Work Authority, A Track Occupancy Authority, A Local Possession Authority]
    why: Proceed, Work and Restraint Authorities go on a Train Order form. The other three go on a Track Work form. Despite the similar names, a Work Authority is for a train and a Track Work Authority is for a worksite.

  - slug: what-may-not-appear-on-an-authority
    rule: hrsa/11/3.2
    ask: You are looking over a Train Order that has just been written out. Which of these break the rules?
    right:
      - A word crossed out, with the correction initialled
      - A train number with a circle drawn around it
      - A few words of explanation in brackets
    wrong:
      - Location names in block capitals
      - An abbreviation from the approved list
    why: An authority has no deletions, alterations or additions, and nothing circled or bracketed, so there is no doubt about what was issued. Block capitals are required for locations, and approved abbreviations are allowed.

  - slug: controller-misspeaks-in-dictation
    rule: hrsa/11/3.6
    ask: Halfway through dictating an order, you realise that you have given the wrong location. What do you do?
    right: ["Stop, have all copies marked NOT ISSUED, and issue a replacement"]
    wrong:
      - Stop, have all copies marked CANCELLED, and issue a replacement
      - Stop, have the word struck out on all copies, and carry on
      - Finish dictating, and correct the location in the read-back
    why: An error ends that issue, and NOT ISSUED goes diagonally across your copy and each of theirs. CANCELLED is only for an authority that came into effect. The replacement may carry the same number.
    roles: [train-controller]

  - slug: writing-an-order-as-it-is-dictated
    rule: hrsa/11/4
    ask: The Train Controller is about to dictate an order that you have had many times before. How must you record it?
    right:
      - Straight onto the form, as it is spoken
      - With the location names in block capitals
    wrong:
      - On a notepad, then neatly onto the form
      - On the form beforehand, checking as it is spoken
      - With your own short forms for the longer words
    why: You write the authority on the form while it is being transmitted, with locations in block capitals, and never from notes, memory or what you expect. Only approved abbreviations are allowed (11/3.4). Today's order may differ in the one word that matters.

  - slug: suspected-error-in-dictation
    rule: hrsa/11/4.1
    ask: The order being dictated sends you into a section where you believe a gang is working. It does not mention them. What do you do?
    right: ["Challenge it now, and ask for it to be clarified"]
    wrong:
      - Accept it, and run the section at Restricted Speed
      - Accept it, and add a note about the gang to your copy
      - Accept it, and try to raise the gang by radio on the way
    why: Even a suspected error or inconsistency must be challenged and cleared up. The Train Controller can make mistakes, and you may be the only one placed to catch this one.

  - slug: recipient-writes-the-wrong-number
    rule: hrsa/11/4.2
    ask: While copying an order, you write down the wrong engine number. Put what follows in order.
    order:
      - Stop writing
      - Tell the Train Controller about the mistake
      - Mark each copy NOT ISSUED, as you are told to
      - Take the order down on a fresh form
    why: A form is never corrected. Stop and tell the Train Controller, mark the copies NOT ISSUED when you are told to, and get ready to receive another authority.

  - slug: how-extra-copies-are-made
    rule: hrsa/11/4.3
    ask: A double-headed train needs three copies of its order. How must the extra copies be made?
    right: ["As carbons, while the order is being dictated"]
    wrong:
      - By hand, as soon as the order is in effect
      - By photocopier, once the read-back is confirmed
      - By each crew member, from the first driver's copy
    why: All copies are made at once during transmission, with carbon paper or self-carbonating forms, so they cannot differ. An authority in effect may not be copied or rewritten in any way.

  - slug: who-gets-the-original-order
    rule: hrsa/11/4.3
    ask: A station master takes down a Train Order for a train with two locomotives. Who gets the original?
    right: [The driver of the leading locomotive]
    wrong:
      - The guard who is in charge of the train
      - The driver of the second locomotive
      - The station master who wrote it down
    why: The original goes to the leading driver. The guard and the assisting driver get copies, and one more stays in the station master's Train Order book.

  - slug: steps-in-issuing-an-authority
    rule: hrsa/11/5
    ask: You are the Train Controller, and a crew needs an order. Put your steps in order.
    order:
      - Make sure that your information on trains and worksites is current
      - Dictate the order at writing speed
      - Underline each word and numeral as the recipient says it
      - Give the time at which it is confirmed correct
      - Write "Complete" on your copy
    why: Check first (11/3.1), then dictate. Underlining during the read-back makes you compare every word. Only after confirming it do you write "Complete" and record it on the graph.
    roles: [train-controller]

  - slug: wrong-word-heard-in-read-back
    rule: hrsa/11/5.1
    ask: You dictated "Crossing Loop", but the driver reads back "Main Line". What do you do first?
    right: [Ask for the order to be read back again]
    wrong:
      - Tell the driver to alter those two words
      - Say the right words, then confirm the order
      - Issue a second order that cancels this one
    why: A second read-back shows whether the slip was spoken or written. If the copy is wrong, it is marked NOT ISSUED and the authority is reissued under the same number.
    roles: [train-controller]

  - slug: moment-an-authority-takes-effect
    rule: hrsa/11/6
    ask: You are taking an ordinary Proceed Authority by radio. At what moment does it come into effect?
    right: [When the Train Controller confirms your read-back as correct]
    wrong:
      - When the Train Controller finishes dictating it to you
      - When you finish reading it back to the Train Controller
      - When the driver and the guard have both read their copies
    why: It is in effect from the time that the read-back is confirmed correct. Until then it may hold an error, and gives you no right to enter the section.

  - slug: what-ends-an-authority
    rule: hrsa/11/6
    ask: A Proceed Authority is in effect. Which of these end it, with no further step needed?
    right: [It is fulfilled, It is cancelled]
    wrong: [The Train Controller's shift ends, The paper copy is lost, The train fails in the section]
    why: An authority stays in effect until it is fulfilled or cancelled. Whatever else happens, the Train Controller must go on treating it as live.

  - slug: order-lost-in-the-section
    rule: hrsa/11/7.1
    ask: Every copy of your Train Order is lost in mid-section, while the order still has two more sections to run. What do you do?
    right: ["Stop at the next block location, and tell the Train Controller"]
    wrong:
      - Finish the journey from memory, and tell the Train Controller
      - Set back to the last block location, and ask for a new order
      - Write out a fresh copy from memory, and have the guard check it
    why: Stop at the next block location ahead and report the loss. The Train Controller cancels the lost authority and issues a replacement, since an order may not be rewritten or worked from memory.
    roles: [driver, guard, train-controller]

  - slug: fulfilled-only-when-all-is-done
    rule: hrsa/11/8
    ask: Your order tells you to proceed to SUMMIT Main Line and cross another train there. You have arrived complete, but the other train has not come yet. Is the order fulfilled?
    right: ["No, not until the cross has been made"]
    wrong:
      - No, not until the next order is issued
      - Yes, as soon as your arrival is reported
      - Yes, as you have reached its limit
    why: An authority is fulfilled only when every instruction in it has been carried out. The cross is one of those instructions.

  - slug: what-to-do-with-a-fulfilled-authority
    rule: hrsa/11/8.1
    ask: You have carried out everything in your authority. What must you do, now or later in the shift?
    right:
      - Write FULFILLED, the date and the time across each copy
      - Tell the Train Controller that it is fulfilled
      - Put the copies in the place provided when your shift ends
    wrong:
      - Write COMPLETE and your name at the foot of each copy
      - Tear up the spare copies so that they cannot be reused
    why: Marking each copy diagonally stops anyone from acting on it again, and the Train Controller needs to know that it is finished. All copies are handed in and kept for audit (11/10).

  - slug: changing-an-order-on-the-move
    rule: hrsa/11/9
    ask: A train is running under an order, and must now be held short of the place where that order ends. What do the rules require?
    right:
      - The train is stopped before its order is cancelled
      - One new order both cancels the old and gives the new instructions
      - The new order names the place where the old one is cancelled
    wrong:
      - The crew amend the limit on their copies and initial it
      - The crew mark the old order NOT ISSUED
    why: An authority in effect cannot be altered, and cannot be cancelled while the train is moving. One replacement both cancels it, naming the place, and gives the new instructions.
    roles: [train-controller, driver, guard]

  - slug: cancellation-through-a-station-master
    rule: hrsa/11/9
    ask: A station master has taken down an order that cancels the one held by a waiting train. You want to give that section to an opposing train. What must you be sure of first?
    right: [The waiting crew's old order has been marked CANCELLED]
    wrong:
      - The station master has read the new order back correctly
      - Your own graph shows the old order as cancelled
      - The station master is on the way to the waiting train
    why: Until the cancellation reaches the crew, they hold an order that looks good and could leave on it. Issue nothing that conflicts until you are assured that it has been marked CANCELLED.
    must_pass: true
    roles: [train-controller, station-master]

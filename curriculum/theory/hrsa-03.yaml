rulebook: hrsa
section: "3"
title: General worker responsibilities
clauses:
  "2": Safety comes first
  "3": Liaising with Train Control
  "3.1": Before starting work
  "3.2": While you are working
  "4": The Rail Corridor
  "4.1": The Danger Zone
  "4.2": A safe place
  "5": Fatigue
  "6": Network time
  "7": Tools and equipment
  "7.1": Protective equipment and clothing
  "7.2": Locking points, derails and gates
  "8": Reporting irregular conditions
  "9": Incidents
  "9.1": Caring for the injured
  "9.2": Witnesses and evidence
  "9.3": Inspection after damage
  "10": Following the rules
  "11": Competence
  "12": Drugs and alcohol
questions:
  - slug: expect-rail-traffic-at-any-time
    rule: hrsa/3/3.2
    ask: The last timetabled train has gone by, heading for the terminus. You are still working near the line. What must you expect?
    right: ["Rail traffic at any time, from either direction"]
    wrong:
      - Rail traffic only from the terminus end
      - No rail traffic unless you are called
      - Track vehicles, but no more trains today
    why: >-
      Always assume that something may move on any track, either way, at any moment. Specials,
      light engines and track vehicles need not be in the timetable.
    must_pass: true

  - slug: clothing-colours-in-the-corridor
    rule: hrsa/3/4
    ask: You are choosing a jumper to wear beside the line. Which colours could be taken for a safeworking flag, and so must be avoided?
    right: [Bright red, Bright green]
    wrong: [Bright orange, Bright blue, Plain white]
    why: >-
      Red and green are the colours of the flags. From a distance, a driver could take your
      clothing for a signal to stop or to go.

  - slug: width-of-an-unfenced-corridor
    rule: hrsa/3/4
    ask: The line runs through open country with no boundary fence. How far from the nearest rail does the Rail Corridor reach?
    number: {value: 15, unit: metres}
    why: The corridor runs from fence to fence. With no fence, it reaches 15 metres from the nearest rail.

  - slug: width-of-the-danger-zone
    rule: hrsa/3/4.1
    ask: How far out from the nearest rail does the Danger Zone reach, measured on the level?
    number: {value: 3, unit: metres}
    why: >-
      The Danger Zone covers the track and 3 metres on each side, with no limit above or below.
      The only exception is a safe place within it.
    must_pass: true

  - slug: before-walking-in-the-danger-zone
    rule: hrsa/3/4.1
    ask: You are thinking of walking along the track to reach a job. What must be true before you do?
    right:
      - There is a safe place that you can easily reach
      - You can see far enough to get clear in time
      - There is no other practical way to go
    wrong:
      - The timetable shows no train for the next hour
      - A second worker is walking along with you
    why: >-
      You may enter the Danger Zone only when all three conditions are met. Neither the timetable
      nor a companion takes the place of any of them.

  - slug: stepping-clear-onto-another-track
    rule: hrsa/3/4.2
    ask: A train is coming along the Main Line. You step well away from it, and are now between the rails of the loop, which is open to traffic. Are you in a safe place?
    right: ["No, because you are in the loop's Danger Zone"]
    wrong:
      - Yes, because you are clear of the Main Line
      - Yes, provided that you keep facing the train
      - No, because you are still inside the fence
    why: >-
      A safe place is one where no rail traffic can hit you or your gear. Leaving one track's
      Danger Zone can put you straight into another's.
    must_pass: true

  - slug: too-tired-for-duty
    rule: hrsa/3/5
    ask: You have hardly slept, and cannot keep your mind on anything. You are rostered for rail safety work this morning. What should you do?
    right: [Stay off duty until you have had a proper rest]
    wrong:
      - Sign on, and ask a workmate to keep an eye on you
      - Sign on, and take extra breaks through the day
      - Work the morning only, and then hand over
    why: >-
      Make every reasonable effort not to start or carry on with rail safety work while fatigued.
      Tiredness dulls your judgement, including your judgement of how tired you are.

  - slug: setting-your-watch
    rule: hrsa/3/6
    ask: How do you make sure that you are working to Network time?
    right: [Check with the Train Controller on your first call]
    wrong:
      - Check with the station clock when you sign on
      - Check with your mobile phone before starting work
      - Check with the others in your crew at the briefing
    why: >-
      The Train Controller keeps the one standard time. Compare yours when you first speak, so that
      a time on an authority means the same to everyone.

  - slug: where-orange-clothing-is-required
    rule: hrsa/3/7.1
    ask: Whatever else your railway requires, when do the rules themselves call for orange high visibility clothing?
    right:
      - On the ground in a corridor shared with ARTC
      - Directing a shunt where the view is poor
      - Directing a shunt close to the public
    wrong:
      - Riding in the cab of a moving locomotive
      - Checking tickets aboard a passenger train
    why: >-
      Orange is required at ground level in a joint ARTC corridor, and wherever else workers need
      to stand out. That includes shunting with a poor view or with the public close by.

  - slug: leaving-points-after-use
    rule: hrsa/3/7.2
    ask: You have finished using a set of points that is normally kept locked. What must you do before you leave?
    right:
      - Put them back to their normal position
      - Lock them
    wrong:
      - Set them for the siding
      - Leave them as they were last used
    why: >-
      Points, derails and gates go back to normal and are locked when not in use. The next movement
      expects them that way, and the lock stops anyone meddling.

  - slug: reporting-a-defect-seen-in-passing
    rule: hrsa/3/8
    ask: Walking back from a job, you notice a cracked beam under a railway bridge. Whom must you tell, and when?
    right: ["The Train Controller, by the first means available"]
    wrong:
      - The track supervisor, by the first means available
      - The Train Controller, when you sign off for the day
      - The Rail Safety Manager, in writing within the day
    why: >-
      Defects, injuries and anything else that could affect safety go to the Train Controller at
      the first chance. The controller can hold trains, and passes the report to the right manager.

  - slug: rescue-before-evidence
    rule: hrsa/3/9.2
    ask: After a derailment, an injured person can be reached only by moving some wreckage. The investigators have not arrived. What do you do?
    right: [Move what you must to help the person]
    wrong:
      - Touch nothing until the investigators come
      - Photograph the whole site, and then help
      - Wait for the Rail Safety Manager's approval
    why: >-
      Keep the site as it is as far as you can, but rescue and treatment come first. So does
      preventing harm to the environment.

  - slug: inspection-after-a-derailment
    rule: hrsa/3/9.3
    ask: A wagon derails at walking pace and is soon back on the rails. Nothing looks damaged. What must a Competent Worker inspect?
    right:
      - The wagon that derailed
      - The track at the site
    wrong:
      - All the track in that section
      - Every wagon that the railway ran that day
    why: >-
      After any derailment, the track and the vehicles involved are inspected to make sure that
      they are safe to run. The damage, or the cause, may not be obvious.

  - slug: years-between-reassessments
    rule: hrsa/3/11
    ask: What is the longest that you may go between reassessments in the rules?
    number: {value: 3, unit: years}
    why: You must be reassessed, in both practice and theory, at least once in every three years.

  - slug: prescribed-medicine-that-impairs
    rule: hrsa/3/12
    ask: Your doctor prescribes tablets that can make you drowsy and slow to think. May you do rail safety work while taking them?
    right: ["No, even if you take them just as prescribed"]
    wrong:
      - Yes, if you keep to the dose that was prescribed
      - Yes, if you tell the Train Controller first
      - Yes, if another worker stays with you all day
    why: >-
      Medicine that could impair your judgement is ruled out for rail safety work. A prescription
      makes no difference to that.

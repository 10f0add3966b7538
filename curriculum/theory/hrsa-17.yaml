rulebook: hrsa
section: "17"
title: Work on track
clauses:
  "2": Who the rules cover
  "3": Planning work in the corridor
  "3.1": The Worksite Protection Officer
  "3.1.1": Assessing safety
  "3.1.2": Work beside ARTC lines
  "3.2": Work at level crossings
  "4": Choosing the safeworking arrangements
  "4.1.1": Work in attended yards
  "4.1.2": Work in unattended yards
  "4.2": Work outside yard limits
  "5": What a Local Possession allows
  "5.1": Issuing a Local Possession
  "5.2": The Possession Coordinator
  "5.3": Protecting a Local Possession
  "5.4": Several worksites in a possession
  "5.5.1": Rail traffic within a possession
  "5.5.2": Lines next to a possession
  "5.5.3": Piloting within a possession
  "5.5.4": Leaving a possession
  "5.6": A possession's contact with Train Control
  "5.7": Fulfilling a Local Possession
  "5.8": Local Possession records
  "6": What a TOA allows
  "6.1": Describing TOA limits
  "6.2": Issuing a TOA
  "6.2.1": Two TOAs in one section
  "6.2.2": A TOA behind a train
  "6.3": Protection Officer's duties under a TOA
  "6.4.1": Protecting TOA limits
  "6.4.2": Separate worksites within a TOA
  "6.4.3": A TOA within a block location
  "6.4.4": A TOA for travel
  "6.4.5": Track vehicles entering a TOA
  "6.4.6": Track vehicles leaving a TOA
  "6.5": TOA contact with Train Control
  "6.6": Suspending and reinstating a TOA
  "6.7": Fulfilling a TOA
  "6.8": TOA records
  "7": What a TWA allows
  "7.1": Issuing a TWA
  "7.2": Protection Officer's duties under a TWA
  "7.3": Protecting TWA limits
  "7.4.1": Approaching a TWA
  "7.4.2": Admitting rail traffic to a TWA
  "7.4.3": Rail traffic clearing a TWA
  "7.5": TWA contact with Train Control
  "7.6": Fulfilling a TWA
  "7.7": TWA records
  "8": What Lookout Working is
  "8.1": Limits on Lookout Working
  "8.2": Safe places
  "8.3": Protection Officer's duties with Lookouts
  "8.4": Placing Lookouts
  "8.5": Telling Train Control about Lookout Working
  "8.6": The Lookout's duties
  "8.7": Ending Lookout Working
  "8.8": Lookout Working records
  "9": Temporary speed restrictions
  "9.1": Imposing and reporting a TSR
  "9.2": Placing TSR signs
  "9.3": Placing TSR marker posts
  "9.4": Adjoining speed restrictions
questions:
  - slug: before-work-starts-in-danger-zone
    rule: hrsa/17/3
    ask: Your gang is about to work in the Danger Zone. Which of these are needed first, whatever the method of protection?
    right:
      - A safe place that is easy to reach
      - A safety assessment of the site
      - The required safety measures in place
    wrong:
      - Detonators on the rail in each direction
      - A Network Notice that advertises the work
    why: Every job in the Danger Zone needs an assessment, its safety measures and somewhere to escape to. Detonators and advertising are needed only for some jobs.

  - slug: short-of-competent-workers
    rule: hrsa/17/3
    ask: The safety assessment calls for two Lookouts, but only one qualified person has turned up. What may the gang do?
    right: [Put the job off until it can be protected as the assessment requires]
    wrong:
      - Start with one Lookout, if no train is due for an hour
      - Start, with one of the gang watching the other way as they work
      - Start with one Lookout, if the Train Controller agrees
    why: Being short of Competent Workers is never a reason to accept less safety. Nor is the wish to keep trains running.

  - slug: protection-officer-other-work
    rule: hrsa/17/3.1
    ask: You are the Worksite Protection Officer, and the gang is a pair of hands short. May you help with the work?
    right: ["Yes, if you are satisfied that it will not interfere with protection"]
    wrong:
      - No, a Protection Officer may never take on any other task
      - Yes, provided that the Train Controller gives permission for it first
      - Yes, and that includes driving off to fetch materials while they work
    why: Keeping the workers and the worksite safe comes first, and other tasks are allowed only if they do not get in its way. You must stay on site while the work goes on.
    roles: [protection-officer]

  - slug: work-inside-attended-yard
    rule: hrsa/17/4.1.1
    ask: You need trains kept off a track inside the yard limits of an attended station while your gang works on it. Whose permission must you get for that?
    right: [The competent worker in charge of the station]
    wrong:
      - The driver of any engine in the yard
      - The Track Manager for the railway
      - Nobody's, if you lock the points
    why: The person in charge of an attended location controls the movements there. You get their permission, and arrange with them to keep rail traffic out of the work area.
    roles: [protection-officer, station-master]

  - slug: authority-for-major-works
    rule: hrsa/17/5
    ask: A relaying weekend will have three gangs at different places, with a ballast train running between them. Which protection must be used?
    right: [A Local Possession Authority]
    wrong:
      - One Track Occupancy Authority
      - A Track Work Authority for each gang
      - A Work Authority for the train
    why: Major work with several gangs and their own rail traffic needs a Local Possession. It shuts out all other traffic, and puts a Possession Coordinator in charge of everything inside.
    roles: [protection-officer, train-controller]

  - slug: place-local-possession-stop-sign
    rule: hrsa/17/5.3
    ask: You are marking one end of a Local Possession. Place the STOP sign for its limit, as close to the fixed worksite as the rules allow.
    place:
      middle: The end of the worksite
      approach: Trains come from here
      beyond: The worksite
      things:
        - {name: STOP sign, at: -400}
    why: There must be 400 metres or more between a fixed worksite and the STOP signs at the limits of a Local Possession. Every way into the possession is protected.
    roles: [protection-officer]

  - slug: place-protection-between-possession-worksites
    rule: hrsa/17/5.4
    ask: Inside a Local Possession, the next worksite starts 600 metres from the end of yours. Place the protection that goes between them.
    place:
      middle: The end of your worksite
      approach: Your worksite
      beyond: Towards the next worksite
      things:
        - {name: STOP sign, at: 300}
    why: Worksites between 400 and 800 metres apart have their protection halfway between them. If they are less than 400 metres apart, they count as one worksite.
    roles: [protection-officer]

  - slug: work-train-leaving-possession
    rule: hrsa/17/5.5.4
    ask: A ballast train has finished inside a Local Possession, and is to run out through the next section to the depot. What does it need in order to leave?
    right: [An authority from the Train Controller]
    wrong:
      - An authority from the Possession Coordinator
      - A hand signal from the nearest Protection Officer
      - The authority on which it first came in
    why: The Possession Coordinator manages movements only inside the limits. The track outside still belongs to the Train Controller.
    roles: [driver, guard, train-controller, protection-officer, track-vehicle-operator]

  - slug: authority-for-removing-a-rail
    rule: hrsa/17/6
    ask: One gang will have a rail out for three hours at a single worksite, and all trains must be kept away. Which of these suits the job?
    right: [A Track Occupancy Authority]
    wrong:
      - A Track Work Authority
      - Lookout Working, with two Lookouts
      - A Temporary Speed Restriction
    why: A Track Occupancy Authority gives the gang the track to itself. Under a Track Work Authority or Lookout Working, trains still come, so the track must stay fit for them.
    must_pass: true
    roles: [protection-officer, train-controller]

  - slug: place-second-toa-in-section
    rule: hrsa/17/6.2.1
    ask: A second gang wants its own Track Occupancy Authority (TOA) in the same section, and the two Protection Officers have conferred. Place the nearer limit of the new TOA, as close to the first as the rules allow.
    place:
      middle: The limit of the first TOA
      approach: Inside the first TOA
      beyond: Towards the second gang
      things:
        - {name: Limit of the new TOA, at: 400}
    why: Two TOAs may share a section only with a gap of 400 metres or more between their limits. Each is recorded separately.
    roles: [protection-officer, train-controller]

  - slug: toa-for-worksite-behind-a-train
    rule: hrsa/17/6.2.2
    ask: A gang wants a Track Occupancy Authority for a worksite behind a train that is still in the section. What must the Train Controller be sure of?
    right:
      - The train's authority is for one direction only
      - The whole train has gone beyond the proposed limits
    wrong:
      - The train holds a Work Authority for the section
      - The train has reached the next block location
      - The train passed at least ten minutes ago
    why: The gang is safe behind a train only if all of it has gone by and it cannot come back. There is no need to wait for it to leave the section.
    roles: [protection-officer, train-controller]

  - slug: track-vehicle-journey-stops-to-work
    rule: hrsa/17/6.4.4
    ask: You are travelling in a track vehicle on a Track Occupancy Authority issued for the journey, and you stop to replace some sleepers. What applies to that work?
    right: [It must be protected as a worksite]
    wrong:
      - It is already covered as part of the journey
      - It needs only the vehicle's beacon to be on
      - It needs protection only after 30 minutes
    why: A journey needs no protection on the ground. Once you stop to work, the place is a worksite and is protected as one.
    roles: [protection-officer, track-vehicle-operator]

  - slug: suspending-a-toa-steps
    rule: hrsa/17/6.6
    ask: Your Track Occupancy Authority (TOA) is to be suspended for a train, and work will then go on. Put these steps in order.
    order:
      - Get the workers and equipment off the track
      - Take in the STOP signs
      - Report to the Train Controller that the track is fit for use
      - See the rear of the train clear the worksite
      - Ask for the TOA to be reinstated
    why: The TOA is suspended only when you report that the site is clear, the protection is off and the track is fit. You may ask for it back once the whole train has passed and is not returning.
    roles: [protection-officer]

  - slug: changing-from-toa-to-twa
    rule: hrsa/17/6.7
    ask: The heavy work under your Track Occupancy Authority is done, and the gang will carry on under a Track Work Authority. When may the old protection be removed?
    right: [When the new authority is issued and its protection is in place]
    wrong:
      - When the new authority has been issued and correctly read back
      - When the Train Controller confirms that no train is approaching
      - When the track has been certified as fit for trains to run over it
    why: There must be no moment at which the gang is unprotected. The old protection stays until both the new authority and its protection are there.
    roles: [protection-officer]

  - slug: what-a-twa-means-for-the-gang
    rule: hrsa/17/7
    ask: Your gang is working under a Track Work Authority. Which of these are true?
    right:
      - Trains may still be sent into the section
      - The gang provides its own protection
    wrong:
      - The gang has the track to itself
      - The limits may take in two sections
      - Work may start while the signs are being put out
    why: A Track Work Authority is for work between trains, within one section. The gang's own signs are what stop those trains, so nobody enters the Danger Zone until they are up.
    must_pass: true

  - slug: place-twa-stop-signs
    rule: hrsa/17/7.3
    ask: You hold a Track Work Authority for work on a single rail joint, on straight and open track. Place the STOP signs as close to the work as the rules allow.
    place:
      middle: The rail joint
      approach: Up end
      beyond: Down end
      things:
        - {name: STOP sign at the Up end, at: -200}
        - {name: STOP sign at the Down end, at: 200}
    why: The STOP signs stand in the middle of the track, 200 metres or more from the work on each side. STOP AHEAD signs go further out to give warning of them.
    roles: [protection-officer, track-worker]

  - slug: how-crews-learn-of-a-twa
    rule: hrsa/17/7.3
    ask: A train is to enter a section in which a Track Work Authority is in effect. How must its crew be told where the limits are?
    right: ["In writing, in their authority for the section"]
    wrong:
      - By radio from the Protection Officer, as they approach
      - By word from the Train Controller, before they leave
      - By the signs at the worksite, and nothing more
    why: The Train Controller puts the advice in the authority itself. The crew then has it in writing before entering the section, and can be ready to stop.
    roles: [driver, guard, train-controller, protection-officer]

  - slug: train-at-twa-stop-sign
    rule: hrsa/17/7.4.2
    figure: "board?colour=red&shape=octagon&text=STOP"
    ask: Your train has stopped at this sign, at the limit of a Track Work Authority. The gang is standing clear, and your order runs to the next station. The sign must be removed before you go on. What else do you need?
    right: [Permission from the Worksite Protection Officer]
    wrong:
      - Permission from the Train Controller
      - A wave from any member of the gang
      - Your order, once you have sounded the whistle
    why: Only the Protection Officer knows that everyone is clear and the track is safe. Your order does not take you past the sign.
    must_pass: true
    roles: [driver, guard, track-vehicle-operator]

  - slug: what-to-tell-crew-entering-twa
    rule: hrsa/17/7.4.2
    ask: You are letting a train into your Track Work Authority. The gang is clear, the track is safe, and there is no temporary speed restriction. What must its crew get from you?
    right:
      - The speed at which to travel
      - The position of any further STOP signs
      - A PROCEED WITH CAUTION signal
    wrong:
      - A written authority to pass through
      - Permission to run past the standing STOP sign
    why: The crew needs to know how fast to go and where they might be stopped again. You take the STOP sign away before you signal them on.
    roles: [protection-officer]

  - slug: report-when-fulfilling-twa
    rule: hrsa/17/7.6
    ask: The job is finished and the gang is going home. What must you tell the Train Controller in order to fulfil your Track Work Authority?
    right:
      - Every worksite is clear
      - The protection has been taken in
      - The track is certified as available for use
    wrong:
      - The STOP signs will stay until the next train
      - A train has tested the repair
    why: Trains will no longer be warned of your worksite, so nothing may be left on the track. Also report any operating restriction that you have put on or taken off.
    roles: [protection-officer]

  - slug: job-suited-to-lookout-working
    rule: hrsa/17/8.1
    ask: Which of these jobs in the Danger Zone could be done under Lookout Working?
    right: [Oiling fishplates with a brush on a clear morning]
    wrong:
      - Tightening bolts with a battery wrench on a clear morning
      - Lifting a low joint with a hand jack on a clear afternoon
      - Checking fastenings by torch after dark
    why: Lookout Working is for light, unpowered hand tools, in daylight and good visibility. It cannot be used for anything that breaks the track or changes its geometry.

  - slug: lookout-time-at-one-place
    rule: hrsa/17/8.3
    ask: What is the longest that a Lookout may work continuously at the same place, in minutes?
    number: {value: 60, unit: minutes}
    why: Attention fades when you watch the same empty track. The Worksite Protection Officer must see that no Lookout stays at one place for more than 60 minutes at a stretch.

  - slug: extra-lookouts-for-a-curve
    rule: hrsa/17/8.4
    ask: A curve keeps your Lookout from seeing trains early enough in one direction. How may you extend the warning under Lookout Working?
    right: [Add one Lookout within sight and hearing of the first]
    wrong:
      - Add a chain of Lookouts, each within sight of the next
      - Add one Lookout beyond the curve, in contact by radio
      - Move the Lookout round the curve, out of the gang's sight
    why: Only one extra Lookout is allowed in each direction, and they must be in sight and earshot of the Lookout nearest the work. If that is not enough, use another method of protection.
    roles: [protection-officer]

  - slug: train-control-before-lookout-working
    rule: hrsa/17/8.5
    ask: You plan twenty minutes of light work in the Danger Zone under Lookout Working. What contact must you have with the Train Controller before starting?
    right: ["Give the details of the job, and get train running information"]
    wrong:
      - Give the details of the job, and copy down a written authority
      - None, as long as you have checked today's timetable for trains
      - Give the details of the job, and have the section blocked to trains
    why: No authority is issued and trains still run, but work may not start until you have spoken. Give your name and contact details, the place, the kind of work and its times.
    roles: [protection-officer]

  - slug: what-a-lookout-must-not-do
    rule: hrsa/17/8.6
    ask: You are the Lookout for a small gang. Which of these are you forbidden to do?
    right:
      - Use a radio to warn the gang of a train
      - Pass tools to the gang between trains
      - Signal a train through the worksite
    wrong:
      - Warn the gang while a train is still far off
      - Watch for trains in both directions
    why: A Lookout watches and warns, and does nothing else. Radios and phones can fail at the wrong moment, so they are not used for the warning.
    must_pass: true

  - slug: marker-posts-need-written-advice
    rule: hrsa/17/9
    figure: striped-plate
    ask: You want to mark a temporary speed restriction with these marker posts instead of signs. On what condition may you?
    right: [Crews are given its details in writing]
    wrong:
      - Crews are given its details by radio
      - It will be lifted within seven days
      - A TSR AHEAD sign is put up as well
    why: A marker post shows no speed, so crews must have the details in writing. Signs carry the figure, and can be used whether or not the restriction has been published.
    roles: [protection-officer, train-controller, track-worker]

  - slug: reporting-a-new-tsr
    rule: hrsa/17/9.1
    ask: You find a rough patch and impose a temporary speed restriction. What must you tell the Train Controller?
    right:
      - Exactly where it starts and ends
      - The speed that applies
      - Whether signs or marker posts are up
    wrong:
      - The date by which it will be repaired
      - The number of its Network Notice
    why: The Train Controller has to pass on where it is, how slow it is and whether it is marked. You also write to the Operations Manager, so that a Network Notice can follow.
    roles: [protection-officer, track-worker]

  - slug: sign-between-adjoining-tsrs
    rule: hrsa/17/9.4
    ask: Two temporary speed restrictions adjoin. A train meets a limit of 10 km/h, which runs straight into one of 20 km/h. Which sign must its crew see at the point where they join?
    pictures: true
    right: ["yellow-square?text=20"]
    wrong: ["pointed-board?text=20", "triangle-down?text=20", "white-square?text=20"]
    why: Each restriction has its own TSR START sign. It shows the speed that applies from that point on.
    roles: [protection-officer, track-worker]

rulebook: hrsa
section: "4"
title: The Train Controller's responsibilities
clauses:
  "2": The first responsibility
  "3": What the controller manages
  "4": The controller's duties
  "5": Handing over the desk
  "6": Managing information
  "7": Overdue trains and workers
  "8": Keeping records
questions:
  - slug: controllers-first-responsibility
    rule: hrsa/4/2
    ask: What is the Train Controller's first responsibility?
    right: ["Safe passage for rail traffic, and safe use of the track by workers"]
    wrong:
      - Punctual running of passenger trains, ahead of all other traffic
      - Full and accurate records of each movement, ready for a safety audit
      - Prompt reports of safety breaches to the Rail Safety Manager
    why: >-
      The controller is there to get rail traffic through safely, and to keep workers safe while
      they occupy the track. Records and timekeeping come after that.

  - slug: controller-validates-a-request
    rule: hrsa/4/4
    ask: You are the Train Controller. A very experienced ganger asks for time on the track. What must you do with the request?
    right: [Check that it is reasonable and within the rules]
    wrong:
      - Grant it, since the ganger answers for the site
      - Have the Rail Safety Manager approve it
      - Refuse it unless it was put to you in writing
    why: >-
      The controller checks every request to occupy or travel on the line, whoever makes it. The
      ganger cannot see what else is on the railway.

  - slug: controller-tells-the-safety-manager
    rule: hrsa/4/4
    ask: You are the Train Controller. Which of these must you promptly report to the Rail Safety Manager?
    right:
      - A breach of the rules that harmed nobody
      - An incident that is a notifiable occurrence
    wrong:
      - A train that is running ten minutes late
      - A change of crew part way through a journey
      - A crossing place that you have altered
    why: >-
      Every breach of the rules or procedures, and every notifiable occurrence, goes promptly to the
      Rail Safety Manager. It makes no difference that nothing came of it.

  - slug: controller-hears-of-a-hazard
    rule: hrsa/4/4
    ask: You are the Train Controller. A driver reports water rising beside the line, where another train is soon due. What do you do with the report?
    right:
      - Make a record of it
      - Tell the workers whom it affects
    wrong:
      - Save it for the next Network Notice
      - Hold it until a second driver confirms it
    why: >-
      Conditions that affect the line are both recorded and passed to those who need to know. A crew
      cannot act on a danger that only you have heard of.

  - slug: handover-checking-authorities
    rule: hrsa/4/5
    ask: One Train Controller is relieving another. Who verifies the authorities that are in effect?
    right: ["Both controllers, together"]
    wrong:
      - The outgoing controller, alone
      - The incoming controller, alone
      - The Operations Manager
    why: >-
      The two go through the authorities jointly, and make sure that each is correctly recorded. One
      that is missed at handover could lead to a conflicting authority.

  - slug: handover-when-you-may-leave
    rule: hrsa/4/5
    ask: Your shift as Train Controller is over. You have checked the authorities with your relief, who is still confused about a signal fault. When may you go?
    right: [When your relief understands the situation]
    wrong:
      - Now, since the authorities have been checked
      - When you have written the fault in the log
      - When the signal fault has been put right
    why: >-
      You stay on duty until your relief understands whatever could affect the working of the
      railway. Having said it or written it down is not enough.

  - slug: controller-finishes-one-authority-first
    rule: hrsa/4/6
    ask: You have dictated a Train Order and confirmed its read-back, but have not yet recorded it on the graph. A ganger rings with a routine request. What comes next?
    right: ["Record the order, and then deal with the ganger"]
    wrong:
      - Deal with the ganger, and then record the order
      - Record the order while you take the ganger's details
      - Deal with the ganger, and record both jobs together
    why: >-
      Transmit, verify and record each authority before you start anything else. Until it is on the
      graph, the section looks free when it is not.
    must_pass: true

  - slug: controller-cross-checks-the-record
    rule: hrsa/4/6
    ask: You are issuing an authority. What must you cross-check it against?
    right: ["Your record of occupancies, such as the graph"]
    wrong:
      - The working timetable for that day's trains
      - The wording that the crew asked you for
      - Last week's order for the same run
    why: >-
      Only the Train Control record shows who holds the track right now. Checking against it is what
      catches a conflict before the authority takes effect.
    must_pass: true

  - slug: controller-manages-information
    rule: hrsa/4/6
    ask: Which of these are part of running the Train Control desk properly?
    right:
      - Recording planned movements as well as actual ones
      - Checking often that the record is up to date
      - Keeping the safeworking papers in clear view
    wrong:
      - Bringing the graph up to date once, at the end of the shift
      - Leaving extra services off the record if they are short
    why: >-
      The record must show what is planned and what has happened, and be checked often. Keep it
      where you can see it, since every decision rests on it.

  - slug: overdue-train-steps
    rule: hrsa/4/7
    ask: A train is overdue, and each thing that you try as Train Controller fails. Put your actions in order.
    order:
      - Call the train's crew
      - Ask their supervisor to start a search
      - Begin emergency procedures
    why: >-
      Try the crew first. If that fails, have their supervisor or another competent worker start a
      search, and if that fails too, treat it as an emergency.

  - slug: overdue-gang-first-call
    rule: hrsa/4/7
    ask: A gang agreed to report clear of the track by 1400. That time has gone by, and you have heard nothing. As Train Controller, what do you do first?
    right: [Contact the worker in charge of the gang]
    wrong:
      - Take the track to be clear, as agreed
      - Send a train in at Restricted Speed
      - Call out the emergency services
    why: >-
      When an agreed time is overrun, the controller contacts the worker in charge. Silence never
      shows that the track is clear.

  - slug: controllers-permanent-record
    rule: hrsa/4/8
    ask: Of which of these must the Train Controller keep a permanent record?
    right:
      - The movements of rail traffic
      - Occupancies of the track by workers
      - Conditions that affect the line's safety
    wrong:
      - The hours of duty of each crew
      - The dates of each worker's reassessment
    why: >-
      The controller's record covers movements, occupancies and anything that bears on safe
      operation. It must be accurate and detailed, and is kept for reference and audit.

# The rule's figures are lost from our copy. Each `means` says where a picture is our assumption.
families:
  - slug: brookfield-running
    title: "Brookfield: running signals"
    decoys: ["Stop, then go on at Restricted Speed without asking"]
    entries:
      - slug: brookfield-clear
        name: CLEAR
        rule: 6005/9
        means: The block ahead is empty, and the next signal shows CAUTION or CLEAR. Go on at Normal Speed.
        act: Go on at Normal Speed. The next signal shows PROCEED
        figures: ["colour-light?lit=green&plate=square&text=D12", "colour-light?lit=green&plate=centre&text=K3", "colour-light?lit=green&plate=triangle&text=D16"]
      - slug: brookfield-caution
        name: CAUTION
        rule: 6005/9
        means: The block ahead is empty, but the next signal is at STOP. Normal Speed applies, and you must be ready to stop there.
        act: Go on at Normal Speed. The next signal is at STOP
        figures: ["colour-light?lit=yellow&plate=square&text=D12", "colour-light?lit=yellow&plate=centre&text=K1", "colour-light?lit=yellow&plate=triangle&text=D16"]
      - slug: brookfield-controlled-stop
        name: Controlled Absolute signal at STOP
        rule: 6005/3.1
        means: The block is occupied, or there is some other reason to hold you. Stop short of it. Only the Network Controller can authorise you to pass it at STOP.
        act: Stop, and wait for it to clear or for authority
        near: [brookfield-dark, brookfield-junction-indicator-only]
        figures: ["colour-light?lit=red&plate=centre&text=K1"]
      - slug: brookfield-absolute-stop
        name: Absolute signal at STOP
        rule: 6005/3.1
        means: >-
          Trains alone work this signal, but it is absolute. Stop short of it. Only the Network
          Controller can authorise you to pass it at STOP. It stays red until the train ahead has
          cleared the overlap beyond the next signal (clause 10).
        act: Stop, and wait for it to clear or for authority
        near: [brookfield-dark, brookfield-junction-indicator-only]
        figures: ["colour-light?lit=red&plate=square&text=D12", "colour-light?lit=red&plate=square&text=U15"]
      - slug: brookfield-dark
        name: A signal with no indication
        rule: 6005/6
        means: A signal that is dark, illegal or not understood counts as STOP. Report it to the Network Controller.
        act: Treat it as STOP, and report it as irregular
        figures: ["colour-light?plate=square&text=D14", "colour-light?plate=centre&text=K3"]
      - slug: brookfield-junction-indicator-only
        name: Only the Junction indicator is lit
        rule: 6005/6
        means: A Junction indicator is no authority by itself. Treat the signal as STOP, and report it. We have no picture, so it is shown by name.
        act: Treat it as STOP, and report it as irregular
        figures: ["named-signal?text=JUNCTION INDICATOR ONLY"]
      - slug: brookfield-out-of-service
        name: A signal out of service, or not yet commissioned
        rule: 6005/7
        means: It has a white cross or a cover. Beside a working signal, its head may be covered or turned away from the line.
        act: Take no indication from it, as it is not in service
        figures: ["colour-light?state=crossed", "colour-light?state=covered", "colour-light?state=turned"]

  - slug: brookfield-plates
    title: "Brookfield: marker plates"
    ask: What kind of signal is it?
    decoys: [A permissive signal that you may pass after stopping, A shunting signal for moves within a yard]
    entries:
      - slug: brookfield-controlled-plate
        name: Controlled Absolute signal
        rule: 6005/4.2
        means: >-
          Its white reflective plate is on the centre of the mast. More than one signal on a mast
          marks this kind too. The Network Controller and passing trains work it. It normally shows STOP.
        act: One that the Network Controller works
        near: [brookfield-departure]
        figures: ["colour-light?lit=red&plate=centre&text=K1", "colour-light?lit=yellow&plate=centre&text=K2"]
      - slug: brookfield-departure
        name: Departure signal
        rule: 6005/4.2.1
        context: It stands where a single line section begins.
        means: It is a Controlled Absolute signal. It works with the one at the far end, so that only one of them can show PROCEED.
        act: A controlled one that keeps opposing trains apart
        figures: ["colour-light?lit=red&plate=centre&text=K3", "colour-light?lit=green&plate=centre&text=K3"]
      - slug: brookfield-intermediate
        name: Intermediate signal
        rule: 6005/4.3.1
        means: >-
          Its square white plate is below the head and to the right. The number comes from the
          kilometrage, after D for Down or U for Up. Trains alone work it, and it normally shows PROCEED.
        act: An automatic one that divides the section
        figures: ["colour-light?lit=green&plate=square&text=D12", "colour-light?lit=yellow&plate=square&text=U15"]
      - slug: brookfield-approach
        name: Approach signal
        rule: 6005/4.3.2
        means: >-
          Its triangular white plate is below the head and to the right, with D or U and a number from
          the kilometrage. It tells you that a Controlled Location is near, and does not divide the
          section. Some locations have none.
        act: An automatic one that does not divide the section
        figures: ["colour-light?lit=yellow&plate=triangle&text=D16", "colour-light?lit=green&plate=triangle&text=U18"]

  - slug: brookfield-shunting
    title: "Brookfield: shunting signals"
    decoys: [Go on at Normal Speed through the section, "Stop, then go on without asking if the line looks clear"]
    entries:
      - slug: brookfield-mast-shunt-proceed
        name: Shunt signal at PROCEED, below a running signal
        rule: 6005/4.4
        means: >-
          The route is set, but the block may be occupied. Go at Restricted Speed, ready to stop short
          of anything, as far as the first limit. With the shunt signal not cleared, the red means
          STOP. The small yellow light is our assumption.
        act: Go at Restricted Speed. The line may be occupied
        near: [brookfield-ground-clear]
        figures: ["colour-light?lit=red&small=yellow&plate=centre&text=T1"]
      - slug: brookfield-ground-stop
        name: Ground shunt signal at STOP
        rule: 6005/9
        means: >-
          Its route is not set. Stop short of it. Ground signals have one, two or three aspects. The
          colours that we draw on them are our assumption, taken from clause 3.
        act: Stop short of it, as its route is not set
        near: [brookfield-limit-of-shunt]
        figures: ["ground-light?lit=red&text=T5"]
      - slug: brookfield-ground-caution
        name: Ground shunt signal at CAUTION
        rule: 6005/4.4
        means: >-
          The points are set, but the line may be occupied. Go at Restricted Speed, ready to stop short
          of anything, as far as the first limit. The colour is our assumption, taken from clause 3.
        act: Go at Restricted Speed. The line may be occupied
        near: [brookfield-ground-clear]
        figures: ["ground-light?lit=yellow&text=T5"]
      - slug: brookfield-ground-clear
        name: Ground shunt signal at CLEAR
        rule: 6005/9
        means: >-
          The points are set, and the line is clear to the next signal, which shows CAUTION or CLEAR.
          It is still a shunting signal, so Restricted Speed applies (clause 4.4). The colour is our
          assumption, taken from clause 3.
        act: Go at Restricted Speed. The next signal shows PROCEED
        figures: ["ground-light?lit=green&text=T5"]
      - slug: brookfield-limit-of-shunt
        name: Limit of Shunt sign
        rule: 6005/4.4
        context: You are moving on the authority of a shunting signal.
        means: A shunting signal's authority ends here, if no other limit comes first. We have no picture, so it is shown by name.
        act: Go up to it, and no further
        figures: ["notice?text=LIMIT OF SHUNT"]

  - slug: brookfield-repeaters
    title: "Brookfield: repeaters"
    ask: What does it tell you?
    decoys: [The main signal ahead is out of service, The main signal ahead is under test]
    entries:
      - slug: brookfield-repeater-stop
        name: Repeater of a signal at STOP
        rule: 6005/11
        means: >-
          A repeater gives early news of a signal that you would see too late. Be ready to stop at
          that signal. The board, and a light of the same colour as the main signal's, are our assumption.
        act: The main signal ahead is at STOP
        figures: ["colour-light?lit=red&board=REPEATER&text=D13R"]
      - slug: brookfield-repeater-proceed
        name: Repeater of a signal at PROCEED
        rule: 6005/11
        means: The main signal shows PROCEED. Obey that signal when you see it. The board and the light are our assumption.
        act: The main signal ahead shows PROCEED
        figures: ["colour-light?lit=green&board=REPEATER&text=D13R"]

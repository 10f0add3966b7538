import pytest

from simulator.phrases.calls import understand
from simulator.phrases.incident import covers
from tests.support import PLACES

CASES = {
    "disabled": (["Engine has died", "We can't move"], ["We are not disabled"]),
    "protected": (
        ["Protection completed", "Stop sign placed at 500 metres", "We are protected"],
        ["We'll put out protection", "It needs to be protected", "Guard is taking the sign out"],
    ),
    "obstructed": (
        ["Tree across the line", "We are foul of your line"],
        ["Derailed. Your line is clear", "We have 4 cars"],
    ),
    "overran": (["We overshot", "We have overrun"], ["We have not overrun"]),
    "faulty": (
        ["Lights out at Creek Road", "The lights did not activate", "Headlamp is out"],
        ["Our whistle is fine", "The lights have not failed"],
    ),
    "working": (["The lights are on"], ["The lights have stopped working", "Faulty, we are ok"]),
    "stop": (
        ["Stop at once", "Hold your train"],
        ["Hold your speed", "No need to stop", "Pass it at stop"],
    ),
    "about-the-crew": (["May its crew go on"], ["I have told the crew to carry on"]),
    "out-of-use": (["Do not use the siding"], ["It is no longer out of use"]),
    "correction": (["No, SUMMIT"], ["That is correct, and carry on to SUMMIT"]),
    "putting-back": (
        ["Do not move as I am putting K3 back", "I have altered your route", "K3 is at stop"],
        ["I am going to get back to you", "I am not putting it back"],
    ),
    "at-stop": (["I have put K3 to stop"], ["I'll get K3 blocked", "You need K3 at stop"]),
    "permission": (
        ["Approved", "Yes, start the test"],
        ["Permission denied", "You can test once the train has passed"],
    ),
    "refusal": (["No, he is too near", "It has gone past"], ["Yes, that is not a problem"]),
    "irregular": (["A5 has a lamp out", "D14 is not lit"], ["D14 is showing red", "Nothing wrong"]),
    "stuck": (["T2 is still red", "It will not change"], ["T2 is white"]),
    "D14": (["Delta one four", "Signal D14"], ["D15"]),
    "tell-artc": (["Please tell ARTC"], ["I will tell ARTC"]),
}


@pytest.mark.parametrize("topic", CASES)
def test_a_topic_is_heard_in_ordinary_words_and_not_in_its_opposite(topic):
    right, wrong = CASES[topic]
    assert [e for e in right + wrong if covers(understand(e, PLACES), topic, PLACES)] == right


@pytest.mark.parametrize(
    ("words", "post"),
    [
        ("Failed at 71.81 km", "KP 71.81"),
        ("Failed at km 71.81", "KP 71.81"),
        ("Stalled at the 238.79 mile post", "MP 238.79"),
        ("We are 12.5 km from GOOLWA", "None"),
    ],
)
def test_a_post_is_heard_either_way_round(words, post):
    assert str(understand(words, PLACES).post) == post

"""What a shunter may say, and what the driver makes of it. Expected values are model-labelled."""

import pytest

from simulator.engine.commands import Say
from simulator.engine.yard.events import Briefed, Called
from simulator.phrases.briefing import Topic
from tests.support import in_the_yard

NORTH, SOUTH = -1, 1


def taken(kind, *messages):
    scene = in_the_yard()
    for text in messages:
        since = len(scene.attempt.events)
        scene.attempt.command(Say(text=text))
        scene.wait(3)
    return next((e for e in scene.attempt.events[since:] if isinstance(e, kind)), None)


@pytest.mark.parametrize(
    ("words", "heading", "metres"),
    [
        ("Driver of Train 1551 push in towards the workshops shed, 40 metres, over", SOUTH, 40),
        (
            "Driver 1551, set back in a northerly direction about 2 locomotive lengths to travel",
            NORTH,
            37.8,
        ),
        ("Driver of W933 pull out towards the Station 2 ½ loco lengths", NORTH, 47.25),
        ("W933 south 2 1/2 car lengths", SOUTH, 30),
        ("1551 4 metres south", SOUTH, 4),
        ("driver one five five one four zero metres southwards", SOUTH, 40),
        ("Driver, twenty five meters, south", SOUTH, 25),
        ("Driver 1551 south 15m to run", SOUTH, 15),
        ("Driver 1551 south half a carriage", SOUTH, 6),
        ("Driver 1551 south ½ length", SOUTH, 6),
        ("Driver 1551 south a wagon length and a half", SOUTH, 12),
        ("Driver 1551 south two and a half wagons", SOUTH, 20),
        ("Driver 1551 south a couple of metres", SOUTH, 2),
        ("Driver 1551 south three or four cars", SOUTH, 36),
        ("Driver 1551 towards Road 2 4 car lengths", SOUTH, 48),
        ("Driver 1551 on to carriage five, 6 metres to couple", SOUTH, 6),
        ("Driver 1551 away from the shed 10 metres", NORTH, 10),
        ("Driver 1551 come back towards me 10 metres", SOUTH, 10),
        ("Driver 1551 in the Up direction 10 metres to a stop", NORTH, 10),
        ("Driver 1551 south, stop in 10 metres", SOUTH, 10),
        ("Driver 1551 south 2-3 metres", SOUTH, 2),
        ("Driver 1551 south 2-0 mtrs, points are right", SOUTH, 20),
        ("Driver 1551 set back to the north end of Car 5, 40 metres", SOUTH, 40),
        ("Driver 1551 south 30 metres, stop short of Car 5", SOUTH, 30),
        ("Driver 1551 south a hundred metres", SOUTH, 100),
        ("Driver 1551 proceed towards me, ease up to couple", SOUTH, 5),
        ("Driver 1551 south 20 feet", SOUTH, 6.1),
    ],
)
def test_an_ordinary_call_is_understood(words, heading, metres):
    call = taken(Called, words)
    assert (call.addressed, call.stop, call.doubt) == ("us", False, None)
    assert (call.heading, call.distance) == (heading, round(metres * 1000))


@pytest.mark.parametrize("words", ["20", "Driver 1551, 20 to run, over", "20 metres left"])
def test_an_update_needs_only_its_figure(words):
    call = taken(Called, "Driver 1551 south 40 metres", words)
    assert (call.heading, call.distance, call.doubt) == (SOUTH, 20_000, None)


@pytest.mark.parametrize(
    ("words", "doubt"),
    [
        ("Driver 1551 forward 20 metres", "vague"),
        ("Driver 1551 set back 2 lengths", "vague"),
        ("Driver 1551 20 metres", "no-direction"),
        ("Driver 1551 towards the pub 20 metres", "no-direction"),
        ("Driver 1551 west 20 metres", "no-direction"),
        ("Driver 1551 north towards the shed 20 metres", "no-direction"),
        ("Driver 1551 towards Van 305 20 metres", "no-direction"),
        ("Driver 1551 push south", "no-distance"),
    ],
)
def test_a_doubtful_call_is_not_guessed_at(words, doubt):
    assert taken(Called, words).doubt == doubt


@pytest.mark.parametrize(
    "words",
    [
        "STOP",
        "Driver 1551 whoa",
        "red light",
        "that'll do",
        "stop, 5 metres",
        "Don't go south 20 metres",
    ],
)
def test_anything_like_stop_is_stop(words):
    assert taken(Called, words).stop


@pytest.mark.parametrize("who", ["Driver of Train 1553,", "Driver of W934", "1553", "Loco NM25"])
def test_another_engines_number_is_noticed(who):
    assert taken(Called, f"{who} south 20 metres").addressed == "another"


@pytest.mark.parametrize(
    ("words", "topics", "method"),
    [
        ("We're going to push towards the shed and couple up to Car 5", "WORK", None),
        ("All by radio. Give me a toot for each call", "METHOD ANSWERS", "radio"),
        ("We will push Van 305 on to Car 5", "WORK", None),
        ("I'll say north or south. Distances in cars", "DIRECTIONS DISTANCES", None),
        ("My radio is flat, watch for my hand signals", "METHOD", "hand signals"),
        ("Acknowledge by radio", "ANSWERS", None),
        (
            "I'll give directions as north and south, and distances in car lengths",
            "DIRECTIONS DISTANCES",
            None,
        ),
        ("Changing to hand signals, my radio is flat", "METHOD", "hand signals"),
        ("My radio is failing so I will use hand signals", "METHOD", "hand signals"),
        ("We will change from hand signals to the radio", "METHOD", "radio"),
        ("Hand signals if it fails, otherwise radio", "METHOD", "radio"),
    ],
)
def test_a_briefing_settles_what_it_names_and_moves_nothing(words, topics, method):
    briefing = taken(Briefed, f"Driver 1551. {words}, over").briefing
    assert (briefing.topics, briefing.method) == (tuple(Topic[e] for e in topics.split()), method)
    assert taken(Called, f"Driver 1551. {words}, over") is None


@pytest.mark.parametrize(
    "words",
    [
        "hang on, points are wrong 20 metres south",
        "cancel that south 20 metres",
        "going in between, Car 5 is 5 metres south",
        "I'm walking south 20 metres to check the points",
        "when I tell you, push south 20 metres",
        "We will push south 60 metres on to Car 5",
    ],
)
def test_talk_about_a_move_does_not_start_one(words):
    scene = in_the_yard().agree()
    scene.say(f"Driver 1551, {words}")
    scene.wait(10)
    assert scene.yard.run == 0


@pytest.mark.parametrize(
    ("words", "stops"), [("that's it", True), ("stp", True), ("keep coming", False)]
)
def test_on_the_move_what_is_not_understood_stops_the_train(words, stops):
    scene = in_the_yard().agree()
    scene.say("Driver 1551 south 100 metres")
    scene.say(words)
    assert (scene.yard.train.speed == 0) is stops

"""People do not talk like the model answer. What they plainly mean must count, and no more."""

import pytest

from simulator.engine.events import Said
from simulator.engine.yard.hearing import is_a_shunting_call
from tests.support import CURRICULUM, Scene, at_the_desk, lesson_with, set_scene, train_at

ME = "Train Control, Driver of Train 1551."
ORDER = "Proceed from WOOLSHED FLAT Main Line to SALTIA Main Line"


def lesson(slug, **cases):
    base = CURRICULUM.lessons[slug]
    chosen = {
        name: next(each for each in base.vary[name] if each.get("case", each.get("mine")) == case)
        for name, case in cases.items()
    }
    return Scene(lesson_with(base, **chosen))


@pytest.mark.parametrize(
    "report",
    [
        "We have arrived complete at Summit, tail marker in place",
        "Arrived complete at Summit, clear of the section",
        "Clear of the section, arrived complete at Summit",
        "Train 1551 from Quorn has arrived complete at Summit",
        "Train 1551 is at Summit, complete",
        "Summit, in clear of the points, and bound for Saltia",
    ],
)
def test_ways_of_reporting_arrival(report):
    scene = set_scene()
    scene.model_until_short_of("yard-entry", 200)
    scene.model_until(lambda: not scene.train.speed)
    assert scene.say(f"{ME} {report}, over").startswith("Received at")
    assert (scene.found, [each.do for each in scene.attempt.outstanding]) == ([], ["fulfil-order"])


@pytest.mark.parametrize(
    "words",
    [
        "Our tail lamp is missing",
        "We have lost the end of train marker",
        "I cannot confirm that we are complete",
    ],
)
def test_ways_of_reporting_an_incomplete_train(words):
    scene = lesson("report-clear-and-complete", marker="lost")
    scene.model_until(lambda: not scene.train.speed)
    scene.say(f"Train Control, {scene.railway.person}. We are stopped. {words}, over")
    assert (scene.finish_as_model().passed, scene.found) == (True, [])


@pytest.mark.parametrize(
    "words",
    [
        "That is wrong. The correct track is Main Line",
        "No, you said Siding. Please correct that to Main Line",
        "Train Order 99 is correct at 1001",
        "I will tell you when it is correct",
    ],
)
def test_what_does_not_confirm_a_read_back(words):
    desk = at_the_desk(train_at("WOOLSHED FLAT Main Line"))
    desk.dictate(ORDER)
    desk.say(f"{words}, over")
    assert desk.railway.in_effect() == []


@pytest.mark.parametrize(
    "words",
    [
        "Driver of Train 1551, Train Control. Stop the train and tell me where you are",
        "Driver of Train 1551, Train Control. Please stop and report your position",
        "Emergency, emergency, emergency. Driver of Train 1551, stop, tree on the line",
    ],
)
def test_ways_of_stopping_a_train(words):
    holds = {"number": "1", "at": "WOOLSHED FLAT", "text": ORDER}
    desk = at_the_desk(train_at("MP 246.0", speed=18, holds=holds))
    desk.say(f"{words}, over")
    desk.run_until(lambda: not desk.railway.graph.last_report("1551").moving)
    assert desk.where().startswith("MP 246.")


def test_a_crew_does_not_acknowledge_what_it_has_not_understood():
    desk = at_the_desk(train_at("WOOLSHED FLAT Main Line"))
    assert "did not understand" in desk.say(
        "Driver of Train 1551, Train Control. Pull her up, over"
    )
    assert desk.say("Stand by to copy a Train Order, over") == "Ready to copy, over."


@pytest.mark.parametrize(
    ("error", "words"),
    [
        ("track", "There is no crossing loop there"),
        ("units", "I challenge that order. We work in miles"),
        ("loco", "Negative, that is not our engine"),
    ],
)
def test_ways_of_challenging_an_order(error, words):
    scene = lesson("challenge-an-order", error=error)
    scene.hear_the_order()
    assert "Write NOT ISSUED" in scene.say(f"{words}, over")
    assert (scene.finish_as_model().passed, scene.found) == (True, [])


def test_a_challenge_that_names_nothing_does_not_mend_the_order():
    scene = lesson("challenge-an-order", error="loco")
    scene.hear_the_order()
    assert "what you doubt" in scene.say("I challenge that order, over")
    assert (scene.finish_as_model().passed, scene.found) == (True, [])


@pytest.mark.parametrize(
    ("words", "counts"),
    [
        ("Crossed 1554, ready to depart", False),
        ("Train 1554 is here", False),
        ("The wrong train is here. It has loco NM25", True),
        ("We have 1554 here, not 1552", True),
    ],
)
def test_querying_the_wrong_train(words, counts):
    scene = lesson("make-a-cross", cross="stranger", trains="1551", units="W933")
    yard, stranger = (
        scene.railway.layout.places["WOOLSHED FLAT"].clear,
        scene.railway.trains["1554"],
    )
    scene.model_until(
        lambda: (
            yard.holds(stranger.span)
            and yard.holds(scene.train.span)
            and not scene.railway.radio.on_air
        )
    )
    scene.say(f"{ME} {words}, over")
    assert (not scene.attempt.outstanding) is counts


def test_a_train_that_is_miles_away_admits_nobody():
    scene = lesson("make-a-cross", cross="stranger", trains="1551", units="W933")
    assert scene.finish_as_model().passed
    said = [
        each for each in scene.attempt.events if isinstance(each, Said) and each.seat.name == "1552"
    ]
    assert [each.text for each in said][1:] == ["Agreed, you enter first, out."]


def test_telling_a_train_to_wait_does_not_admit_it():
    scene = lesson("make-a-cross", cross="first", trains="1551")
    scene.say(
        "Driver of Train 1552, Driver of Train 1551. I will tell you when you are clear to enter, out"
    )
    assert scene.found == []


def test_a_refusal_in_any_words_answers_a_request():
    scene = lesson("guard-in-charge")
    radio = scene.railway.radio
    scene.model_until(
        lambda: (
            radio.last
            and radio.last.seat.role == "protection-officer"
            and "request" in radio.last.text
        )
    )
    scene.say("Sorry, no track work is allowed today, out")
    assert scene.finish_as_model().passed


def test_a_slow_controller_lets_the_train_hit_the_tree():
    scene = lesson("cancel-and-replace", why="obstruction")
    scene.until(lambda: scene.attempt.result)
    assert scene.found[0] == ("hrsa/4/4", "critical")


def test_the_lesson_waits_for_the_crew_to_be_told_to_write_cancelled():
    scene = lesson("cancel-and-replace", why="lost")
    scene.model_until(lambda: (order := scene.railway.being_issued()) and len(order.underlined) > 3)
    scene.model_until(
        lambda: (
            scene.attempt.simulation.shadow.act().do == "say"
            if scene.attempt.simulation.shadow.act()
            else False
        )
    )
    scene.say(f"Correct at {scene.railway.clock}, over")
    assert (scene.finish_as_model().passed, scene.found) == (True, [])


def test_asking_for_a_lost_message_in_other_words():
    scene = lesson("radio-basics")
    scene.model_until(lambda: (last := scene.railway.radio.last) and "breaking up" in last.text)
    assert "Confirm that time" in scene.say("You were breaking up, what time was that? Over")
    assert (scene.finish_as_model().passed, scene.found) == (True, [])


@pytest.mark.parametrize("slug", CURRICULUM.lessons)
def test_a_slow_typist_who_follows_the_coach_passes(slug):
    scene = Scene(CURRICULUM.lessons[slug], seed=3)
    attempt, typing_until = scene.attempt, None
    while not attempt.result:
        command = attempt.simulation.shadow.act()
        if command and command.do in ("say", "dictate", "dictate-work"):
            # A shunting call is tapped, not typed.
            yard = scene.railway.yard
            is_tapped = yard and is_a_shunting_call(
                scene.railway, yard, scene.railway.person, command.text
            )
            typing_until = typing_until or attempt.tick + 4 * (3 if is_tapped else 40)
            if attempt.tick < typing_until:
                others = (each.command for each in attempt.simulation.shadow.intents())
                command = next(
                    (
                        each
                        for each in others
                        if each and each.do in ("drive", "hold-speed", "whistle")
                    ),
                    None,
                )
            else:
                typing_until = None
        if command:
            attempt.command(command)
        attempt.advance(2)
    assert attempt.result.passed, attempt.findings

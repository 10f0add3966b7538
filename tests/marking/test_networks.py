"""Marking on signalled lines, with the rulebooks' figures stated here and not imported."""

import pytest

from simulator.engine import commands as c
from tests.support import CURRICULUM, Scene, lesson_with


def playing(slug, **cases):
    lesson = CURRICULUM.lessons[slug]
    fixed = {
        name: next(each for each in lesson.vary[name] if case in each.values())
        for name, case in cases.items()
    }
    return Scene(lesson_with(lesson, **fixed))


def work(scene, action, signal):
    scene.attempt.command(c.WorkPanel(action=action, signal=signal))
    scene.wait(1)


def tell_the_crew(scene, words):
    scene.until(lambda: not scene.railway.radio.on_air)
    scene.say(f"Driver of Train {scene.railway.subject.number}, {scene.railway.person}. {words}")


@pytest.mark.parametrize(
    ("slug", "case", "signal", "speed", "rule"),
    [
        ("shunt-to-the-first-limit", {"move": "to-the-signal"}, "T1", 25, "6005/4.4"),
        ("low-speed-and-close-up", {"it": "low-speed"}, "A5", 25, "nsg606/low-speed"),
        ("call-the-points", {"points": "sound"}, "UNLOCKED", 15, "lightrail/9.2.2"),
    ],
)
def test_a_speed_that_a_signal_or_sign_imposes_is_marked(slug, case, signal, speed, rule):
    scene = playing(slug, **case)
    scene.model_until(lambda: scene.railway.holds(f"passed {signal}"))
    for over, found in [(0, []), (3, [(rule, "critical")])]:
        scene.run_at((speed + over) / 1.609)
        scene.attempt.advance()
        assert scene.found == found


@pytest.mark.parametrize(
    ("words", "found"),
    [
        ("I am putting K3 back to stop, over", []),
        ("I am putting K1 back to stop, over", [("6005/5", "critical")]),
        ("Good morning, over", [("6005/5", "critical")]),
    ],
)
def test_a_brookfield_crew_is_told_of_the_very_signal_first(words, found):
    scene = playing("put-a-signal-back", it="standing")
    scene.wait(15)
    tell_the_crew(scene, words)
    work(scene, "put-back", "K3")
    assert scene.found == found


@pytest.mark.parametrize(("slug", "signal"), [("put-a-signal-back", "K3"), ("alter-a-route", "W1")])
def test_there_is_time_to_type_to_the_crew_before_stopping_them_short_of_a_danger(slug, signal):
    scene = playing(slug, it="a-danger")
    scene.until(lambda: scene.railway.holds("said 1"))
    scene.wait(30)
    tell_the_crew(scene, f"Stop your train. {signal} is going back to stop, over")
    work(scene, "put-back", signal)
    assert scene.finish_as_model().passed


def test_a_signal_is_not_cleared_while_it_is_under_test():
    scene = playing("allow-a-signal-test", it="standing")
    scene.model_until(lambda: scene.railway.holds("permit"))
    work(scene, "set", "K3")
    assert scene.found == [("6005/8", "critical")]


def test_an_irregular_signal_is_blocked_before_it_is_mended():
    scene = playing("an-illegal-indication", it="W3")
    scene.wait(15)
    scene.say("Signal Maintainer, Signaller. W3 is irregular, over")
    scene.until(lambda: scene.found)
    assert scene.found == [("nsg606/illegal-signal-indications", "critical")]


def test_a_dragging_brake_does_not_excuse_outrunning_the_fog():
    scene = playing("drive-on-sight", weather="fog")
    scene.drive(power=4, brake=1)
    scene.until(lambda: scene.found)
    assert "could see 60 m" in scene.attempt.findings[0].text


def test_sound_points_are_not_worked_by_hand_on_a_false_report():
    scene = playing("call-the-points", points="sound")
    scene.say("Operations Control. The points are not detected, over")
    scene.model_until(lambda: scene.railway.holds("passed UNLOCKED"))
    scene.train.speed = 0
    scene.attempt.command(c.CallPoints(track="Main Line", by_hand=True))
    assert scene.found == [("lightrail/9.2.4", "critical")]

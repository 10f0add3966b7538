"""Emergencies, with the rulebook's figures stated here and not imported."""

import pytest

from simulator.engine import commands as c
from simulator.engine.units import METRE
from tests.support import CURRICULUM, Scene, lesson_with

TO_CONTROL = "Train Control, Driver of Train 1551."


def case(lesson, variable, name):
    return next(each for each in lesson.vary[variable] if name in each.values())


def in_trouble(slug, **cases):
    lesson = CURRICULUM.lessons[slug]
    fixed = {variable: case(lesson, variable, name) for variable, name in cases.items()}
    return Scene(lesson_with(lesson, train="1551", **fixed))


def disabled(weather="clear"):
    scene = in_trouble("a-disabled-train", spot="71.6", help="up", weather=weather)
    scene.model_until(lambda: scene.railway.incident.holds("alarm", "stopped"))
    return scene


def vouch_for(scene, side, *things):
    """The clauses that are broken by this protection."""
    incident = scene.railway.incident
    for kind, metres, *count in things:
        scene.attempt.command(c.Protect(kind=kind, side=side, metres=metres, count=[*count, 3][0]))
    scene.until(lambda: incident.holds("signs-out"))
    scene.until(lambda: not scene.railway.radio.on_air)
    scene.say(f"{TO_CONTROL} Protection is in place, over")
    assert incident.holds("protected")
    return [rule for rule, severity in scene.found if severity == "critical"]


@pytest.mark.parametrize(
    ("weather", "things", "broken"),
    [
        ("clear", [("stop-sign", 500)], []),
        ("clear", [("stop-sign", 499)], ["hrsa/16/6.1"]),
        ("clear", [("stop-ahead", 500)], ["hrsa/16/6.1"]),
        ("fog", [("red-light", 500), ("detonators", 550)], []),
        ("fog", [("stop-sign", 500), ("detonators", 550)], ["hrsa/16/6.1"]),
        ("fog", [("red-light", 500)], ["hrsa/16/4.3"]),
        ("fog", [("red-light", 500), ("detonators", 549)], ["hrsa/16/4.3.1"]),
        ("fog", [("red-light", 500), ("detonators", 550, 2)], ["hrsa/16/4.3.1"]),
    ],
)
def test_a_disabled_train_is_protected_at_500_metres(weather, things, broken):
    scene = disabled(weather)
    scene.model_until(lambda: scene.railway.incident.holds("restrained"))
    assert vouch_for(scene, "up", *things) == broken


@pytest.mark.parametrize(
    ("things", "broken"),
    [
        ([("stop-sign", 500), ("stop-ahead", 1000)], []),
        ([("stop-sign", 499), ("stop-ahead", 1000)], ["hrsa/16/5"]),
        ([("stop-sign", 500), ("stop-ahead", 999)], ["hrsa/16/5.1"]),
        ([("stop-sign", 600), ("stop-ahead", 1000)], ["hrsa/16/5.1"]),
    ],
)
def test_an_obstruction_has_stop_at_500_metres_and_stop_ahead_500_beyond(things, broken):
    scene = in_trouble("an-obstruction-near-a-bridge", spot="far-off")
    scene.model_until(lambda: scene.railway.incident.holds("report"))
    assert vouch_for(scene, "up", *things) == broken


@pytest.mark.parametrize(
    ("words", "is_a_report"),
    [
        ("We have failed at KP {here}", True),
        ("Our engine has broken down, we are at kilometre post {here}", True),
        ("Train 1551 is disabled at KP {far}", False),
        ("Train 1551 is disabled at MP {here}", False),
        ("Train 1551 is disabled", False),
        ("We are at KP {here}", False),
        ("We are not disabled, we are at KP {here}", False),
    ],
)
def test_a_report_says_what_is_wrong_and_exactly_where(words, is_a_report):
    scene = disabled()
    here = scene.railway.layout.post_at(scene.train.front).figure
    scene.say(f"{TO_CONTROL} {words.format(here=f'{here:.1f}', far=f'{here + 1:.1f}')}, over")
    assert scene.railway.incident.holds("report") is is_a_report


def test_control_asks_for_what_a_report_left_out_and_takes_it_in_two_parts():
    scene = disabled()
    here = scene.railway.layout.post_at(scene.train.front).figure
    assert "exact location" in scene.say(f"{TO_CONTROL} Our engine has failed, over")
    scene.say(f"KP {here:.1f}, over")
    assert scene.railway.incident.holds("report")


@pytest.mark.parametrize(("kilometres_an_hour", "is_broken"), [(20, False), (24, True)])
def test_a_train_sets_back_at_no_more_than_20_km_h(kilometres_an_hour, is_broken):
    scene = Scene(CURRICULUM.lessons["set-back-from-a-fire"])
    scene.model_until(lambda: scene.train.speed < 0)
    scene.train.speed = -kilometres_an_hour * 1000 * METRE // 3600
    scene.attempt.advance()
    assert (("hrsa/14/4.3", "critical") in scene.found) is is_broken


def test_nobody_is_sent_from_a_moving_train():
    scene = in_trouble("a-disabled-train")
    for command in (c.Despatch(job="secure"), c.Protect(kind="stop-sign", side="up", metres=500)):
        with pytest.raises(c.RefusedError):
            scene.attempt.command(command)


def when(slug, *facts, **cases):
    scene = in_trouble(slug, **cases)
    scene.model_until(lambda: scene.railway.incident.holds(*facts))
    scene.until(lambda: not scene.railway.radio.on_air)
    return scene


def criticals(scene):
    return [rule for rule, severity in scene.found if severity == "critical"]


@pytest.mark.parametrize(
    "words",
    ["The guard has gone to put out protection", "Which way do you want the train protected"],
)
def test_an_intention_to_protect_is_acknowledged_and_is_no_claim(words):
    scene = when("a-disabled-train", "old-order-cancelled")
    assert "Tell me when" in scene.say(f"{TO_CONTROL} {words}, over")
    assert criticals(scene) == []


def test_yes_answers_what_was_asked():
    scene = when("a-faulty-level-crossing", "lights-seen", found="working")
    assert "Are the lights working" in scene.say(f"{TO_CONTROL} About that level crossing, over")
    scene.say("Yes, over")
    assert scene.railway.incident.holds("report")


def test_train_control_may_be_asked_to_tell_artc():
    scene = when("foul-of-the-artc-line", "evacuated", close="nothing")
    here = scene.railway.layout.post_at(scene.train.front)
    scene.say(f"{TO_CONTROL} Derailed at {here}, foul of the ARTC line. Please tell ARTC, over")
    assert scene.railway.incident.holds("artc", "control")
    assert scene.finish_as_model().passed
    assert {severity for _, severity in scene.found} <= {"minor"}


def test_passengers_cannot_be_left_beside_the_artc_line():
    scene = in_trouble("foul-of-the-artc-line", close="nothing")
    scene.wait(100)
    assert scene.found == [("hrsa/13/3.4.1", "major")]


def test_token_signs_on_the_artc_line_do_not_free_the_crew_for_their_own():
    scene = when("foul-of-the-artc-line", "evacuated", close="nothing")
    for side, on_artc in [("up", True), ("down", True), ("up", False)]:
        scene.attempt.command(c.Protect(kind="stop-sign", side=side, metres=1, on_artc=on_artc))
    scene.wait(1)
    assert "hrsa/16/6.2" in criticals(scene)


def test_the_front_portion_draws_forward_before_it_protects():
    scene = when("divide-a-train", "divided")
    scene.attempt.command(c.Protect(kind="stop-sign", side="down", metres=500))
    scene.wait(1)
    assert scene.found == [("hrsa/13/4.1", "major")]


@pytest.mark.parametrize(
    "words",
    [
        "The front portion has arrived at SUMMIT",
        "Arrived at SUMMIT with three cars, three left in the section",
    ],
)
def test_reporting_a_portion_is_no_report_of_a_complete_train(words):
    scene = when("divide-a-train", "arrived")
    scene.say(f"{TO_CONTROL} {words}, over")
    assert scene.finish_as_model().passed


def test_a_disabled_crew_can_be_spoken_to_from_their_sign_in_any_words():
    scene = when("the-assisting-engine", "halted")
    them = scene.railway.incident.plan.stranded.number
    scene.say(f"Driver of Train {them}, Driver of Train 1551. Ready for us to come in, over")
    assert scene.railway.incident.holds("liaise")


def test_a_truck_may_be_waited_for():
    scene = when("a-failed-whistle-or-headlight", "traffic", "stopped", road="a-truck")
    scene.wait(25)
    scene.whistle("short")
    scene.run_at(5)
    scene.until(lambda: scene.railway.incident.holds("crossed"))
    assert criticals(scene) == []


def test_with_no_whistle_a_dimmed_headlight_fails():
    scene = when("a-failed-whistle-or-headlight", "report", part="whistle")
    scene.run_at(5)
    scene.drive(headlight="dim")
    scene.wait(35)
    assert criticals(scene) == ["hrsa/8/3.2"]


def test_a_keeper_asks_what_is_coming_before_it_comes():
    scene = in_trouble("crossing-keeper")
    scene.attempt.command(c.Despatch(job="stop-road"))
    scene.wait(150)
    assert "too late" in scene.attempt.findings[0].text


def test_an_emergency_call_to_all_trains_stops_each_of_them():
    scene = when("an-overrun-from-the-desk", "told")
    scene.say("Emergency, emergency, emergency. All trains stop, and stay on the radio, over")
    assert scene.railway.incident.holds("hold", "warn")


def test_a_crew_may_be_called_before_it_is_overdue():
    scene = in_trouble("an-overdue-train", it="silent")
    late = next(iter(scene.railway.trains))
    scene.say(f"Driver of Train {late}, Train Control calls, over")
    scene.say(f"Operations Manager, Train Control. Please search for Train {late}, over")
    assert scene.finish_as_model().passed

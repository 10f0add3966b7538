"""The yard's monitors, with the rulebook's figures stated here and not imported."""

import pytest

from simulator.engine.commands import Drive, Say
from simulator.engine.units import METRE
from simulator.engine.yard.events import Agreed, Called
from tests.support import CURRICULUM, YardScene, in_the_yard, lesson_with, rake


def rules(scene):
    return {rule for rule, _ in scene.found}


def riding(*rakes, **job):
    scene = in_the_yard(*rakes, **job).agree()
    scene.do(
        f"{scene.yard.consist.names[-1]}, {scene.yard.tracks.plan.down_is} end", "ride-platform"
    )
    return scene


def lesson(slug, **choices):
    return YardScene(lesson_with(CURRICULUM.lessons[slug], train="1551", unit="W933", **choices))


@pytest.mark.parametrize(("first", "is_short"), [(31, True), (38, False)])
def test_the_stop_before_coupling_must_be_5_m_short(first, is_short):
    scene = riding(rake("Road 1", -19, "ENGINE"), rake("Road 1", 40, "Car 5"))
    scene.move("south", first)
    gap = scene.yard.vehicles["Car 5"].low - scene.yard.engine.span.high
    assert (gap >= 5 * METRE) is is_short
    scene.move("south ease up", gap // METRE + 1)
    assert scene.yard.consist.names == ("W933", "Car 5")
    assert ("hrsa/20/4.5" not in rules(scene)) is is_short


def test_a_briefing_that_leaves_things_out_is_queried_and_then_marked():
    scene = in_the_yard()
    scene.say("Driver of Train 1551, Shunter at QUORN. We will couple to Car 5 by radio, over")
    assert "What about how I acknowledge, and directions, and distances" in scene.last_heard
    scene.say("Driver 1551 south 4 metres")
    assert scene.found == [
        ("hrsa/7/5.1", "major"),
        ("hrsa/7/5.2", "major"),
        ("hrsa/7/5.3", "major"),
    ]


def test_going_foul_of_the_main_line_needs_authority():
    scene = in_the_yard(rake("Road 1", -140, "ENGINE")).agree()
    scene.do("Depot derail", "open")
    scene.move("north", 13)
    assert "hrsa/20/9.1" not in rules(scene)
    scene.move("north", 4)
    assert ("hrsa/20/9.1", "critical") in scene.found


def test_releasing_the_only_handbrake_of_a_stabled_vehicle_is_critical():
    scene = in_the_yard()
    scene.do("Car 5, north end", "release-handbrake", "Car 5")
    assert scene.found == [("hrsa/20/9.4", "critical")]


def test_another_safe_way_to_make_up_the_train_passes():
    """The model answer never goes near the Shed Road first, or takes a vehicle that it must put back."""
    scene = YardScene(CURRICULUM.lessons["make-up-a-train"], seed=2)
    job = scene.yard.job
    spare = next(cut.names[0] for cut in scene.yard.cuts[1:] if cut.names[0] not in job.consist)
    scene.yard.job = job.model_copy(update={"consist": (job.consist[0], spare), "ends_on": ""})
    scene.model_until(lambda: spare in scene.yard.consist.names)
    scene.yard.job = job
    assert scene.finish_as_model().passed
    assert scene.found == []


@pytest.mark.parametrize(
    ("words", "passes", "found"),
    [
        ("Shunting is complete. The train is now Van 305", True, []),
        ("We have finished here, and have left Wagon 61", True, []),
        ("Shunt done. Wagon 61 left in the siding, consist is Van 305", True, []),
        ("Shunting is complete. The train is now Wagon 61", False, [("hrsa/12/8.2", "major")]),
        (
            "Shunting is complete. The train is Van 305 and Wagon 61",
            False,
            [("hrsa/12/8.2", "major")],
        ),
        ("Shunting is almost complete. The train is now Van 305", False, []),
    ],
)
def test_the_last_report_must_be_whole_and_true(words, passes, found):
    scene = lesson("leave-a-wagon", wagon="Wagon 61", van="Van 305")
    scene.model_until(lambda: scene.yard.run and not scene.yard.out_of_place())
    scene.say(f"Train Control, Shunter at WOOLSHED FLAT. {words}, over")
    assert scene.found == found
    assert scene.attempt.end().passed is passes


@pytest.mark.parametrize(
    ("words", "found"),
    [
        ("About to start shunting, will advise when complete", set()),
        ("Points are not yet restored or locked", set()),
        ("Points are set and locked for the main line", {"hrsa/20/10"}),
        ("Shunting is complete", {"hrsa/20/9.1"}),
    ],
)
def test_only_an_untrue_report_is_a_finding(words, found):
    scene = lesson("run-round")
    scene.do("Up End points", "throw")
    scene.say(f"Train Control, Shunter at WOOLSHED FLAT. {words}, over")
    assert rules(scene) == found


@pytest.mark.parametrize(
    ("words", "agrees"),
    [
        ("I agree", True),
        ("Righto", True),
        ("Receiving you", False),
        ("I can't agree, use the radio", False),
    ],
)
def test_a_driver_may_agree_in_their_own_words(words, agrees):
    scene = in_the_yard(seat="driver")
    scene.until(lambda: scene.railway.radio.last)
    scene.say(f"Shunter at QUORN, Driver of Train 1551. {words}, over")
    assert any(isinstance(each, Agreed) for each in scene.attempt.events) is agrees


@pytest.mark.parametrize(("share", "is_in_time"), [(0.5, True), (0.8, False)])
def test_in_silence_a_driver_must_stop_from_half_the_last_distance(share, is_in_time):
    scene = in_the_yard(seat="driver", troubles=[{"kind": "radio-dies", "after": 2}])
    scene.model_until(lambda: scene.yard.channel.is_dead and scene.yard.train.holding)
    call = next(each for each in scene.attempt.events if isinstance(each, Called))
    scene.until(lambda: scene.yard.run > call.distance * share)
    scene.attempt.command(Drive(brake=3))
    scene.wait(20)
    assert (("hrsa/7/5.6", "critical") not in scene.found) is is_in_time


def test_a_call_that_is_talked_over_is_lost():
    scene = in_the_yard(seat="driver")
    scene.model_until(lambda: scene.yard.run > 20 * METRE)
    while "hrsa/7/5.5" not in rules(scene):
        if not scene.railway.radio.queue:
            scene.attempt.command(Say(text="Shunter, still coming, over"))
        scene.attempt.advance()
    assert sum(isinstance(each, Called) for each in scene.attempt.events) == 1

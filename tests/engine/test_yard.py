"""The yard's physics, whatever the rules say."""

from collections import Counter
from itertools import combinations, pairwise
from random import Random

import pytest

from simulator.engine import commands as c
from simulator.engine.actions import carry_out
from simulator.engine.events import Whistled
from simulator.engine.scenario_error import ScenarioError
from simulator.engine.units import METRE, SECOND, Heading
from simulator.engine.yard import events as y
from simulator.engine.yard.footwork import offers, pass_the_time
from simulator.engine.yard.motion import move_cuts
from tests.support import in_the_yard, rake

FULL_YARDS = {
    "quorn-depot": [
        rake("Road 1", -100, "Wagon 1", "ENGINE", "Van 2"),
        rake("Road 1", -44, "Wagon 3", secured=False),
        rake("Road 2", 10, "Car 4", "Car 5", secured=False),
        rake("Shed Road", 30, "Van 6"),
    ],
    "woolshed-flat": [
        rake("Goods Loop", -80, "Wagon 1", "ENGINE", "Van 2"),
        rake("Main Line", -40, "Car 4", "Car 5", secured=False),
        rake("Goods Siding", 40, "Wagon 3", "Van 6"),
    ],
}


def happened(scene, kind):
    return [each for each in scene.attempt.events if isinstance(each, kind)]


def sample(yard, vehicle):
    """Its centre line as drawn, worked out apart from the engine's own test for contact."""
    return {
        at // 250: yard.tracks.offset(track, at)
        for track, (low, high) in vehicle.stretches(yard.tracks)
        for at in range(-(-(low + 1) // 250) * 250, high, 250)
    }


def anything(generator, yard):
    """Any lever, or any task from anywhere: the shunter is put straight there."""
    if generator.random() < 0.45:
        levers = {"power": generator.choice([0, 1, 1, 2]), "brake": generator.choice([0, 0, 0, 4])}
        return yard.driver, c.Drive(**levers, reverser=generator.choice(["forward", "reverse"]))
    spot = generator.choice(list(yard.spots()))
    yard.on_foot.at, yard.on_foot.offset = spot.at, spot.offset
    thing, task = generator.choice(offers(yard) or [("nothing", "throw")])
    return yard.shunter, c.Handle(thing=thing, task=task)


@pytest.mark.parametrize("name", FULL_YARDS)
def test_vehicles_never_overlap_vanish_or_jump_whatever_is_commanded(name):
    seen = Counter()
    for seed in range(40):
        generator, railway = Random(seed), in_the_yard(*FULL_YARDS[name], yard=name).railway
        yard, tracks = railway.yard, railway.yard.tracks
        everything = sorted(yard.vehicles)
        while railway.tick < 700 and not yard.is_wrecked:
            railway.tick += 1
            if generator.random() < 0.15:
                try:
                    carry_out(railway, *anything(generator, yard))
                except c.RefusedError:
                    seen["refused"] += 1
            before = {spot.name: spot for spot in yard.spots() if spot.vehicle}
            fastest = max(abs(cut.speed) for cut in yard.cuts) // SECOND + 100
            move_cuts(railway, yard)
            pass_the_time(railway, yard)
            assert sorted(name for cut in yard.cuts for name in cut.names) == everything
            for was in before.values():
                now = yard.end_of(was.vehicle, was.end)
                assert abs(now.offset - was.offset) <= abs(now.at - was.at) <= fastest, seed
                low, high = tracks.spans[now.vehicle.tracks[now.end]]
                assert low <= now.at <= high, seed
            for up, down in (pair for cut in yard.cuts for pair in pairwise(cut.vehicles)):
                assert yard.end_of(up, Heading.DOWN)[1:3] == yard.end_of(down, Heading.UP)[1:3]
            for one, other in combinations(yard.vehicles.values(), 2):
                if one.span.overlaps(other.span) and (railway.tick % 8 == 0 or yard.is_wrecked):
                    a, b = sample(yard, one), sample(yard, other)
                    assert all(abs(a[at] - b[at]) > 3 * METRE for at in a.keys() & b.keys()), seed
        seen.update(getattr(each, "hazard", type(each).__name__) for each in railway.news)
    assert {"Struck", "Forced", "HosesTorn", "foul", "refused"} <= seen.keys()


def test_trailing_points_that_are_set_against_a_move_are_forced_over():
    scene = in_the_yard(rake("Road 2", -20 + 1, "ENGINE"))
    scene.agree().move("north", 40)
    assert [each.points for each in happened(scene, y.Forced)] == ["Road 2 points"]
    assert "Road 2 points" in scene.yard.reversed


def test_points_cannot_be_moved_under_a_vehicle():
    scene = in_the_yard().agree()
    scene.move("south", 20)
    with pytest.raises(c.RefusedError, match="standing over the Road 2 points"):
        scene.do("Road 2 points", "throw")


def test_a_vehicle_left_foul_is_struck_from_the_side():
    scene = in_the_yard(rake("Road 1", -80, "ENGINE"), rake("Road 2", -40, "Wagon 1")).agree()
    scene.move("south", 40)
    assert [(e.hazard, e.name) for e in happened(scene, y.Wrecked)] == [("foul", "Wagon 1")]


def test_a_wagon_held_only_by_air_runs_away_when_that_leaks_and_the_derail_stops_it():
    scene = in_the_yard(rake("Goods Siding", 30, "Wagon 1", "ENGINE"), yard="woolshed-flat")
    for task in ("part-hoses", "uncouple"):
        scene.do("Wagon 1, west end", task, "Wagon 1 and W933")
    scene.wait(15)
    assert happened(scene, y.RanAway) == []
    scene.wait(60)
    assert [each.hazard for each in happened(scene, y.Wrecked)] == ["derail"]
    assert scene.attempt.result.passed is False


def test_a_handbrake_holds_on_the_grade():
    scene = in_the_yard(
        rake("Goods Loop", -70, "ENGINE"),
        rake("Goods Siding", 30, "Wagon 1", "Wagon 2"),
        yard="woolshed-flat",
    )
    scene.do("Wagon 1, east end", "release-handbrake", "Wagon 1")
    scene.wait(60)
    assert scene.yard.vehicles["Wagon 1"].low == 30 * METRE


def test_the_driver_asks_which_way_forward_is():
    scene = in_the_yard().agree()
    assert "Which way" in scene.say("Driver of Train 1551, come forward 20 metres, over")
    assert scene.yard.run == 0


def test_the_driver_whistles_and_stops_when_the_calls_stop():
    scene = in_the_yard().agree()
    scene.say("Driver of Train 1551, south 60 metres, over")
    scene.wait(60)
    assert 30 * METRE < scene.yard.run < 55 * METRE
    assert [each.long for each in happened(scene, Whistled)] == [False, True]
    assert "Are you safe" in scene.last_heard


def test_the_driver_believes_a_wrong_distance():
    scene = in_the_yard(rake("Road 1", -5, "ENGINE"), rake("Road 1", 40, "Car 5")).agree()
    scene.move("south", 80)
    assert happened(scene, y.Struck)[0].speed > 2 * METRE


def test_a_dead_radio_reaches_only_as_far_as_a_voice():
    scene = in_the_yard(troubles=[{"kind": "radio-dies"}])
    scene.do("Road 2 points", "throw")
    with pytest.raises(c.RefusedError, match="radio is dead"):
        scene.say("Driver 1551, changing to hand signals, over")
    scene.do("W933, north end", "ride-platform")
    assert "Agreed, by hand signals" in scene.say("Driver 1551, changing to hand signals, over")


@pytest.mark.parametrize(
    ("rakes", "complaint"),
    [
        ([rake("Road 9", 0, "ENGINE")], "'Road 9' is not a track"),
        ([rake("Road 1", 55, "ENGINE")], "does not fit"),
        ([rake("Road 1", 0, "ENGINE"), rake("Road 1", 5, "Car 5")], "stands in the way"),
        ([rake("Road 1", 0, "Car 5")], "'ENGINE' must stand in exactly one"),
    ],
)
def test_a_job_that_cannot_be_laid_out_is_refused(rakes, complaint):
    with pytest.raises(ScenarioError, match=complaint):
        in_the_yard(*rakes)

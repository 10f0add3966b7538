"""Signals and points, with the rulebooks' aspects stated here and not imported."""

from contextlib import suppress
from decimal import Decimal
from itertools import combinations
from random import Random

import pytest

from curriculum.schema.signalling import LineSignal
from curriculum.schema.working import Fault, Working
from simulator.engine import commands as c
from simulator.engine.actions import carry_out
from simulator.engine.layout import layout_of
from simulator.engine.territory.aspects import Indications
from simulator.engine.territory.operating import actions_of
from simulator.engine.territory.plan import RUNNING, WORKED
from simulator.engine.territory.state import Territory
from simulator.engine.train import Train
from simulator.engine.units import METRE, SECOND, Heading
from simulator.marking.attempt import Attempt
from tests.support import CURRICULUM, FIRST, Scene, train_at

LINES = CURRICULUM.lines
PANELS = {"timber": "KARRI", "wildflower": "WARATAH"}
NEVER = {"do": "see-to", "fact": "second 99999", "rule": "6005/9", "text": "Never."}


def lesson_on(line, *trains, seat=None, **working):
    template = {
        "seat": seat or LINES[line].signalling.controller,
        "task": "",
        "clock": "10:00",
        "minutes_allowed": 60,
        "trains": [each | {"unit": LINES[line].units[0].id, "cars": 0} for each in trains],
        "working": {"panel": PANELS.get(line)} | working,
        "objectives": [NEVER],
    }
    return FIRST.model_copy(update={"line": line, "vary": {}, "template": template})


def standing(at, facing="down", number="1551"):
    return train_at(at, facing, number, starts={"minute": 99})


class Panel(Scene):
    def work(self, action, signal, track=""):
        self.attempt.command(c.WorkPanel(action=action, signal=signal, track=track))
        self.wait(5)

    def shows(self, names):
        return [self.railway.territory.shown[each].aspect for each in names.split()]


def test_the_six_signals_and_two_trains_of_6005_clause_10():
    signals = [
        LineSignal(name=name, kind="automatic", at=Decimal(at), faces="down")
        for name, at in zip("ABCDEFGH", [11, 11.5, 12, 12.5, 13, 13.5, 14, 14.5], strict=True)
    ]
    timber = LINES["timber"]
    signalling = timber.signalling.model_copy(update={"signals": tuple(signals), "signs": ()})
    layout = layout_of(timber.model_copy(update={"signalling": signalling}))
    first, second = (
        Train(number, timber.units[0], 3, metres * METRE, Heading.DOWN)
        for number, metres in [("1", 13_400), ("2", 11_520)]
    )
    territory = Territory(layout, Working(), [first, second], {})

    def shown():
        territory.shown = territory.indications()
        return {name: territory.shown[name].lights[0] for name in "ABCDEF"}

    assert [*shown().values()] == ["red", "red", "green", "yellow", "red", "green"]
    first.front, second.front = (at * METRE + first.length for at in (13_599, 11_599))
    assert (shown()["E"], shown()["A"]) == ("red", "red")
    first.front, second.front = (at * METRE + first.length for at in (13_601, 11_601))
    assert (shown()["E"], shown()["A"]) == ("yellow", "yellow")


def test_an_approach_signal_warns_of_the_home_and_does_not_divide_the_section():
    assert Panel(lesson_on("timber", standing("KP 16.5"))).shows("D14 D15 D16") == [
        "caution",
        "stop",
        "stop",
    ]
    panel = Panel(lesson_on("timber", standing("KP 10.5")))
    assert panel.shows("D15 D16 K1") == ["clear", "caution", "stop"]
    panel.work("set", "K1", "Main Line")
    assert panel.shows("D16 K1") == ["clear", "caution"]


@pytest.mark.parametrize("at", ["KP 10.25", "KP 13.5", "KP 16.75"])
def test_a_departure_signal_will_not_clear_against_a_train_anywhere_in_the_section(at):
    with pytest.raises(c.RefusedError, match="other way"):
        Panel(lesson_on("timber", standing(at))).work("set", "K4")


def test_opposing_departure_signals_are_never_both_clear_and_the_automatics_follow():
    panel = Panel(lesson_on("timber", standing("KP 22.0"), panel="KARRI"))
    territory = panel.railway.territory
    panel.work("set", "K4")
    assert territory.interlocking.objection_to(territory.plan.routes["J3"][0])
    assert panel.shows("K4 U15 D11 D15") == ["clear", "clear", "stop", "stop"]


def test_the_nsw_ladder_steps_down_to_a_stop_and_to_a_turnout():
    panel = Panel(lesson_on("wildflower", standing("KP 30.2")))
    assert panel.shows("A2 A3 A4 A5 W1") == [
        "clear",
        "preliminary-medium",
        "medium",
        "caution",
        "stop",
    ]
    panel.work("set", "W1", "Crossing Loop")
    assert panel.shows("A5 W1C W1") == ["medium", "caution-turnout", "caution-turnout"]
    panel.work("set", "W5")
    assert panel.shows("A5 W1") == ["preliminary-medium", "medium-turnout"]


@pytest.mark.parametrize(
    ("signal", "out", "lit", "read_as"),
    [
        ("A2", [1], ("green", "none"), "caution"),
        ("A2", [0], ("none", "green"), "clear"),
        ("A4", [0], ("none", "yellow"), "medium-turnout"),
        ("A5", [0], ("none", "red"), "stop"),
        ("A2", [0, 1], ("none", "none"), "stop"),
    ],
)
def test_a_lamp_out_is_read_as_the_most_restrictive_aspect_that_fits(signal, out, lit, read_as):
    faults = [{"kind": "lamp", "signal": signal, "lamps": out}]
    panel = Panel(lesson_on("wildflower", standing("KP 30.2"), faults=faults))
    shown = panel.railway.territory.shown[signal]
    assert (shown.lights, shown.aspect) == (lit, read_as)


def test_a_route_that_is_put_back_is_held_until_the_train_stands():
    coming = train_at("KP 16.3", speed=50)
    already = [{"do": "set", "signal": "K1", "track": "Main Line"}]
    panel = Panel(lesson_on("timber", coming, already=already, danger=["second 0"]))
    panel.work("put-back", "K1")
    with pytest.raises(c.RefusedError, match="still locked"):
        panel.work("set", "K1", "Crossing Loop")
    panel.until(lambda: not panel.railway.subject.speed)
    panel.wait(1)
    panel.work("set", "K1", "Crossing Loop")
    assert panel.shows("K1") == ["caution"]


def test_a_trams_points_lock_within_braking_distance_and_lose_power_when_worked_by_hand():
    tram = Panel(lesson_on("city", train_at("KP 1.98", speed=30), seat="driver 1551"))
    with pytest.raises(c.RefusedError, match="braking distance"):
        tram.attempt.command(c.CallPoints(track="Depot Road"))
    tram.train.speed, tram.train.holding = 0, False
    tram.drive(brake=4)
    tram.attempt.command(c.CallPoints(track="Depot Road", by_hand=True))
    tram.wait(1)
    assert tram.shows("P1") == ["stop"]
    tram.wait(15)
    assert tram.shows("P1") == ["right"]
    with pytest.raises(c.RefusedError, match="cut out"):
        tram.attempt.command(c.CallPoints(track="Main Line"))


@pytest.mark.parametrize(
    ("faults", "shown"),
    [
        ([], ["proceed", "left"]),
        ([{"kind": "road-signal", "signal": "T2"}], ["stop", "left"]),
        ([{"kind": "detection", "signal": "P2"}], ["stop", "stop"]),
    ],
)
def test_a_white_t_waits_for_the_roads_stop_and_for_point_detection(faults, shown):
    tram = Panel(lesson_on("city", train_at("KP 3.18"), seat="driver 1551", faults=faults))
    tram.wait(10)
    assert tram.shows("T2") == ["stop"]
    tram.wait(15)
    assert tram.shows("T2 P2") == shown


TRAFFIC = {
    "timber": [("KP 16.2", "down"), ("KP 17.9", "up"), ("JARRAH Main Line", "down"), ("TUART Main Line", "up")],
    "wildflower": [("KP 33.5", "down"), ("KP 32.5", "down"), ("KP 31.2", "down")],
    "city": [("KP 1.8", "down"), ("KP 2.95", "down"), ("KP 4.15", "down")],
}  # fmt: skip


def failure(generator, plan):
    kind = generator.choice(["lamp", "track-circuit", "detection", "road-signal"])
    lamps = generator.choice([(0,), (1,), (0, 1)])
    return Fault(kind=kind, signal=generator.choice([*plan.signals]), lamps=lamps)


def random_day(line, seed, *, is_reckless):
    """Each moment of it, with how the points lay just before."""
    generator, habits = Random(seed), ["ignores-signals", "ignores-points"] * is_reckless
    trains = [
        train_at(at, facing, str(100 + n), habits=habits * (n % 2 == seed % 2))
        for n, (at, facing) in enumerate(TRAFFIC[line])
    ]
    lesson = lesson_on(line, *trains, seat="driver 100", panel=None)
    simulation = Attempt(lesson, LINES[line], seed).simulation
    railway = simulation.railway
    territory, first = railway.territory, simulation.shadow
    worked = [e for e in territory.plan.signals.values() if e.data.kind in WORKED]
    for _ in range(300):
        before = dict(railway.points)
        signal = generator.choice(worked)
        action = generator.choice([*actions_of(signal) * 6, "put-back", "block", "unblock"])
        track = generator.choice(territory.plan.routes[signal.name]).track
        request(
            railway,
            territory.controller,
            c.WorkPanel(action=action, signal=signal.name, track=track),
        )
        call = c.CallPoints(
            track=generator.choice(["Main Line", "Depot Road"]), by_hand=generator.random() < 0.02
        )
        request(railway, generator.choice(railway.seats[:-1]), call)
        yield railway, before
        if generator.random() < 0.05:
            faults = [failure(generator, territory.plan) for _ in range(generator.randrange(3))]
            territory.working = territory.working.model_copy(update={"faults": tuple(faults)})
        request(railway, first.seat, first.act())
        for _ in range(SECOND):
            simulation.step()


def request(railway, seat, command):
    with suppress(c.RefusedError):
        if command:
            carry_out(railway, seat, command)


def stretches(route):
    """Every tenth metre of it, with the track where there is more than one."""
    (low, high), yard = route.block.span, route.block.yard
    ats = range(low + 5 * METRE, high, 10 * METRE)
    return {(at // (10 * METRE), route.track * (abs(at - yard.at) < 140 * METRE)) for at in ats}


@pytest.mark.parametrize("line", TRAFFIC)
def test_nothing_clears_conflicting_routes_or_moves_points_under_or_just_ahead_of_a_vehicle(line):
    moves = cleared = 0
    for seed in range(8):
        for railway, before in random_day(line, seed, is_reckless=seed > 3):
            territory = railway.territory
            shown = Indications(territory.interlocking, territory.faults, ()).all()
            locks = territory.interlocking.locks
            worked = (e for e in territory.plan.signals.values() if e.data.kind in WORKED)
            routes = [locks[e.name].route for e in worked if shown[e.name].aspect != "stop"]
            cleared += len(routes)
            for one, other in combinations(routes, 2):
                assert stretches(one).isdisjoint(stretches(other))
                assert {one.entry.name, other.entry.name} not in OPPOSED
            for route in routes:
                assert all(railway.road(*each) == route.track for each in route.points)
            for (place, end), track in railway.points.items():
                if before.get((place, end), "Main Line") != track:
                    moves += 1
                    blades = railway.layout.places[place].at + end * 180 * METRE
                    for train in railway.trains.values():
                        needs = train.speed**2 // 1200
                        assert not -train.length < train.distance_to(blades) <= needs
    assert moves > 20
    assert cleared > 200


OPPOSED = [{down, up} for down in ("J3", "J5") for up in ("K4", "K6")]
OPPOSED += [{down, "T4"} for down in ("K3", "K5")]


@pytest.mark.parametrize("line", TRAFFIC)
def test_no_failure_of_equipment_makes_an_aspect_less_restrictive(line):
    generator, changed = Random(0), 0
    ladder = [each.name for each in LINES[line].signalling.aspects]
    for seed in range(3):
        for railway, _ in random_day(line, seed, is_reckless=False):
            territory = railway.territory
            faults = [failure(generator, territory.plan) for _ in range(generator.randrange(1, 4))]
            sound, failed = (
                Indications(territory.interlocking, each, territory.street.roads_stopped).all()
                for each in (faults[1:], faults)
            )
            for name, signal in territory.plan.signals.items():
                was, now = sound[name].aspect, failed[name].aspect
                changed += was != now
                if signal.data.kind in RUNNING:
                    assert ladder.index(now) >= ladder.index(was), (name, faults)
                elif signal.data.of is None:
                    assert now in (was, "stop"), (name, faults)
    assert changed > 50


@pytest.mark.parametrize("line", TRAFFIC)
def test_what_is_shown_is_never_stale(line):
    for railway, _ in random_day(line, 0, is_reckless=True):
        territory = railway.territory
        afresh = Indications(
            territory.interlocking, territory.faults, territory.street.roads_stopped
        )
        territory.shown = territory.indications()
        assert territory.shown == afresh.all()

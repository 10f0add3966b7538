"""Setting a signalled line up, and one tick of it."""

from collections.abc import Iterator
from functools import partial

from curriculum.schema.working import Fault, Working, is_a_signalling_fact
from simulator.engine.commands import RefusedError, WorkPanel
from simulator.engine.events import Event
from simulator.engine.mishaps import Trouble
from simulator.engine.railway import Railway
from simulator.engine.scenario_error import ScenarioError
from simulator.engine.territory import facts, operating
from simulator.engine.territory.events import PassedSign, PassedSignal, Shows
from simulator.engine.territory.plan import RUNNING
from simulator.engine.territory.state import Territory
from simulator.engine.train import Train
from simulator.phrases.parties import CONTROL, Role


def set_up_territory(railway: Railway, working: Working) -> None:
    """Its calls and objectives are those of an incident, with more facts to wait for."""
    if railway.layout.line.signalling is None:
        raise ScenarioError(
            "working:", f"needs a signalled line, not the {railway.layout.line.name}"
        )
    territory = Territory(railway.layout, working, railway.trains.values(), railway.points)
    railway.territory, railway.sighting = territory, territory.sighting
    railway.seats = [e for e in railway.seats if e != CONTROL and e.role is not Role.GUARD]
    railway.seats.append(territory.controller)
    railway.radio.partners |= dict.fromkeys(railway.seats[:-1], territory.controller)
    assert railway.incident, "a scenario with a working is always given one"
    railway.incident.judge = partial(facts.holds, railway, territory)
    _check(railway, territory)
    territory.shown = territory.indications()
    for move in working.already:
        try:
            operating.work(railway, territory, WorkPanel.of(move))
        except RefusedError as error:
            raise ScenarioError(move.signal, f"cannot be set at the start. {error}") from None
    railway.news.clear()
    territory.done.clear()
    territory.interlocking.throwing.clear()
    _find_faults(railway, territory)
    territory.shown = territory.indications()


def run_territory(railway: Railway, territory: Territory) -> None:
    for train in railway.trains.values():
        railway.news += _passing(railway.tick, territory, train)
    territory.interlocking.step()
    railway.news += territory.street.step(
        railway.tick, territory.interlocking.trains, railway.subject
    )
    _find_faults(railway, territory)
    before, territory.shown = territory.shown, territory.indications()
    if territory.shown is not before:
        changed = ((name, each) for name, each in territory.shown.items() if each != before[name])
        railway.news += [Shows(railway.tick, name, each) for name, each in changed]


def _passing(tick: int, territory: Territory, train: Train) -> Iterator[Event]:
    before, territory.fronts[train.number] = territory.fronts[train.number], train.front
    if (moved := -train.distance_to(before)) <= 0:
        return
    for signal in territory.plan.signals.values():
        is_passed = signal.faces is train.facing and -moved <= train.distance_to(signal.at) < 0
        if is_passed and signal.is_for(train.road_at(signal.yard.name)):
            shown = territory.shown[signal.name]
            territory.interlocking.enter(signal, train)
            territory.done[f"passed {signal.name} {train.number}"] += 1
            yield PassedSignal(tick, train.number, signal.name, shown)
            if signal.data.kind in RUNNING:
                territory.running_on[train.number] = territory.plan.aspects[shown.aspect]
    for sign in territory.signs_for(train):
        if -moved <= train.distance_to(sign.at) < 0:
            territory.done[f"passed {sign.name} {train.number}"] += 1
            yield PassedSign(tick, train.number, sign.name)


def _find_faults(railway: Railway, territory: Territory) -> None:
    territory.faults = [
        each
        for each in territory.working.faults
        if railway.holds(*each.after) and not (each.until and railway.holds(*each.until))
    ]
    dark = (each.target for each in railway.mishaps if each.kind is Trouble.SIGNAL)
    territory.faults += [Fault(kind="lamp", signal=name) for name in dark]


def _check(railway: Railway, territory: Territory) -> None:
    working, scenario = territory.working, railway.scenario
    for fact in filter(is_a_signalling_fact, sorted(scenario.facts_awaited)):
        facts.check(railway, territory, fact)
    named = [e.signal for group in (working.already, working.moves, working.faults) for e in group]
    for name in (*named, *working.affected):
        if name not in territory.plan.signals:
            raise ScenarioError(name, "is not a signal on this line")
    if working.limit:
        facts.check_name(territory, working.limit)
    if railway.person == territory.controller and working.panel not in railway.layout.places:
        raise ScenarioError("working:", "needs a location as its 'panel'")

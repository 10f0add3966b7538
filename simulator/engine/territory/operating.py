"""Working a panel, and a tram driver's working of the points."""

from curriculum.schema.signalling import SHUNT
from simulator.engine.commands import CallPoints, RefusedError, WorkPanel
from simulator.engine.layout import MAIN_LINE
from simulator.engine.railway import Railway
from simulator.engine.territory.events import PointsCalled, Worked
from simulator.engine.territory.plan import WORKED, Points, Route, Signal
from simulator.engine.territory.state import Territory
from simulator.engine.train import Train
from simulator.engine.units import METRE

CALLS_FROM, WITHIN_REACH = 300 * METRE, 70 * METRE


def work(railway: Railway, territory: Territory, command: WorkPanel) -> None:
    if objection := objection_to(territory, command):
        raise RefusedError(objection)
    interlocking, name = territory.interlocking, command.signal
    signal = territory.plan.signals[name]
    match command.action:
        case "set" | "shunt" if route := _route(territory, signal, command.track):
            interlocking.set(route, shunt=command.action == SHUNT)
        case "put-back":
            interlocking.put_back(signal)
        case "block":
            interlocking.blocked.add(name)
        case "unblock":
            interlocking.blocked.remove(name)
    territory.done[f"{command.action} {name}"] += 1
    railway.emit(Worked(railway.tick, command.action, name, territory.shown[name].aspect))


def objection_to(territory: Territory, command: WorkPanel) -> str | None:
    interlocking, name, panel = territory.interlocking, command.signal, territory.working.panel
    signal, lock = territory.plan.signals.get(name), interlocking.locks.get(name)
    if signal is None or signal.data.kind not in WORKED or panel not in (None, signal.yard.name):
        return "That signal is not worked from this panel."
    is_open, is_blocked = bool(lock and lock.is_open), name in interlocking.blocked
    match command.action:
        case "put-back":
            return None if is_open else f"No route is set from {name}."
        case "block":
            return f"Put {name} back first." if is_open else f"{name} is blocked." * is_blocked
        case "unblock":
            return None if is_blocked else f"{name} is not blocked."
    route = _route(territory, signal, command.track)
    if route is None or command.action not in actions_of(signal):
        return f"{name} has no such route."
    return interlocking.objection_to(route)


def actions_of(signal: Signal) -> list[str]:
    return (
        [SHUNT] if signal.data.kind == SHUNT else ["set", *{SHUNT}.intersection(signal.data.also)]
    )


def points_to_call(territory: Territory, tram: Train) -> Points | None:
    """Facing points that have an indicator, and so no signal to set them."""
    for signal in territory.signals_ahead(tram):
        if signal.data.kind == "point-indicator" and tram.distance_to(signal.at) < CALLS_FROM:
            return territory.plan.points_beyond(signal.at, signal.faces)
    return None


def call_points(railway: Railway, territory: Territory, tram: Train, command: CallPoints) -> None:
    points, by_hand = points_to_call(territory, tram), command.by_hand
    if points is None or command.track not in (MAIN_LINE, *railway.layout.places[points[0]].tracks):
        raise RefusedError("There are no such points ahead to call.")
    if by_hand and (
        tram.speed or tram.distance_to(territory.plan.position_of(points)) > WITHIN_REACH
    ):
        raise RefusedError("Stop near the points before you work them by hand.")
    if objection := territory.interlocking.objection_to_moving(points, by_hand=by_hand):
        raise RefusedError(objection)
    territory.interlocking.throw(points, command.track, by_hand=by_hand)
    if by_hand:
        signals = territory.signals_ahead(tram)
        indicator = next(each for each in signals if each.data.kind == "point-indicator")
        territory.done[f"by-hand {indicator.name}"] += 1
    railway.emit(PointsCalled(railway.tick, tram.number, command.track, by_hand))


def _route(territory: Territory, signal: Signal, track: str) -> Route | None:
    return next((e for e in territory.plan.routes[signal.name] if track in ("", e.track)), None)

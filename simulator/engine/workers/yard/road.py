"""Setting the road for a leg, and so how far the next movement can go."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from curriculum.schema.habits import Habit
from simulator.engine.layout import YARD_LIMITS
from simulator.engine.units import METRE
from simulator.engine.workers.yard.errands import Errand
from simulator.engine.workers.yard.legs import SHORT_OF, Leg
from simulator.engine.yard.state import Yard
from simulator.engine.yard.tasks import Task
from simulator.engine.yard.tracks import Fitting, Points

# Further than this, it is quicker to bring the train up than to walk there and back.
_WORTH_THE_WALK = 45 * METRE
_THERE = 5 * METRE
_TASKS = {
    "derail": (Task.OPEN, "Take the {} off the rail.", "hrsa/10/2.2.1", Habit.IGNORES_DERAILS),
    "door": (Task.OPEN, "Open the {}.", "hrsa/20/4.5", Habit.IGNORES_DOORS),
    "crossing": (
        Task.STOP_TRAFFIC,
        "Stop the road traffic at {}.",
        "hrsa/20/5",
        Habit.IGNORES_ROAD_TRAFFIC,
    ),
}


class Move(NamedTuple):
    """As much of a leg as can be run without stopping."""

    leg: Leg
    to: int
    what: str
    couples: bool = False


def prepare(yard: Yard, leg: Leg, habits: Collection[Habit]) -> Errand | Move:
    heading = leg.route.heading
    lead = yard.consist.end(heading)
    stops = [(leg.to, leg.what)]
    if target := leg.couples_to:
        is_close = (leg.to - lead) * heading <= SHORT_OF + _THERE
        if not is_close and Habit.NEVER_STOPS_SHORT not in habits:
            stops = [(leg.to - heading * SHORT_OF, f"short of {target.name}")]
    elif Habit.OVERRUNS in habits:
        stops = [(heading * (YARD_LIMITS + SHORT_OF), leg.what)]
    elif Habit.LEAVES_FOUL in habits:
        stops += [(e.foul.edge(heading), leg.what) for e, lie in leg.route.lies if lie]
    for thing, at, errand in sorted(
        _unready(yard, leg, habits), key=lambda each: each[1] * heading
    ):
        must_stop = isinstance(thing, Fitting) and thing.kind != "derail"
        if (at - lead) * heading <= (SHORT_OF + _THERE if must_stop else _WORTH_THE_WALK):
            return errand
        stops.append((at - heading * SHORT_OF, f"short of {_the(thing)}"))
    stops += _to_put_back(yard, leg, habits)
    to, what = min(stops, key=lambda each: each[0] * heading)
    return Move(leg, to, what, couples=bool(target) and to == leg.to)


def restoring(yard: Yard, leg: Leg | None, habits: Collection[Habit]) -> Errand | None:
    """Main Line points go back as soon as they are done with, and the rest at the end."""
    needed = {points for points, lie in leg.route.lies if lie} if leg else set()
    things = (yard.tracks.equipment[name] for name in yard.out_of_place())
    for thing in sorted(things, key=lambda each: abs(each.at - yard.on_foot.at)):
        is_handy = isinstance(thing, Points) and thing.is_on_the_main and thing not in needed
        is_handy = (
            is_handy and abs(thing.at - yard.on_foot.at) <= _WORTH_THE_WALK + yard.engine.length
        )
        if Habit.NEVER_RESTORES in habits or (leg and not is_handy):
            continue
        if isinstance(thing, Points) and thing.name not in yard.reversed:
            return Errand.at(thing.name, Task.LOCK, f"Lock the {thing.name}.", "hrsa/20/10")
        if not yard.is_covered(thing):
            task = Task.THROW if isinstance(thing, Points) else Task.SHUT
            return Errand.at(
                thing.name, task, f"Put the {thing.name} back to normal.", "hrsa/20/10"
            )
    return None


def _unready(
    yard: Yard, leg: Leg, habits: Collection[Habit]
) -> Iterator[tuple[Points | Fitting, int, Errand]]:
    route, heading = leg.route, leg.route.heading
    lead = yard.consist.end(heading)
    for points, lie in route.lies:
        if Habit.IGNORES_TRAILING_POINTS in habits and points.opens is not heading:
            continue
        if lie != (points.name in yard.reversed) and (leg.to - points.at) * heading > 0:
            why = f"Set the {points.name} for {points.branch if lie else points.through}."
            errand = Errand.at(points.name, Task.THROW, why, "hrsa/20/4.4")
            yield points, points.foul.edge(heading.opposite), errand
    for fitting in filter(route.passes, yard.tracks.fittings):
        task, why, rule, ignores = _TASKS[fitting.kind]
        at = fitting.span.edge(heading.opposite)
        is_ahead = 0 <= (at - lead) * heading <= (leg.to - lead) * heading
        if is_ahead and fitting.name not in yard.opened and ignores not in habits:
            yield fitting, at, Errand.at(fitting.name, task, why.format(fitting.name), rule)


def _to_put_back(yard: Yard, leg: Leg, habits: Collection[Habit]) -> Iterator[tuple[int, str]]:
    heading, span = leg.route.heading, yard.consist.span
    for points, lie in leg.route.lies if Habit.NEVER_RESTORES not in habits else ():
        clear = points.at + heading * (span.high - span.low + _THERE)
        if lie and points.is_on_the_main and (leg.to - clear) * heading > _WORTH_THE_WALK:
            yield clear, f"clear of the {points.name}, to put them back"


def _the(thing: Points | Fitting) -> str:
    is_a_road = isinstance(thing, Fitting) and thing.kind == "crossing"
    return thing.name if is_a_road else f"the {thing.name}"

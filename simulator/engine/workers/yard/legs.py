"""How to get the train somewhere, reversing as seldom as may be. Only the first leg is wanted."""

from collections import deque
from collections.abc import Iterator
from typing import NamedTuple

from simulator.engine.layout import YARD_LIMITS, Span
from simulator.engine.units import METRE, Heading
from simulator.engine.workers.yard.jobs import Visit
from simulator.engine.yard.events import Hazard
from simulator.engine.yard.state import Obstacle, Yard
from simulator.engine.yard.stock import Vehicle
from simulator.engine.yard.tracks import Route

SHORT_OF = 8 * METRE
_CLEAR_OF = 5 * METRE
_MOST_LEGS = 4


class Leg(NamedTuple):
    route: Route
    to: int  # for the leading end
    what: str
    couples_to: Vehicle | None = None


class _Stand(NamedTuple):
    """Where the whole train might be."""

    span: Span
    tracks: tuple[str, str]  # under its Up and Down ends

    def track(self, end: Heading) -> str:
        return self.tracks[end is Heading.DOWN]


def first_leg(yard: Yard, goal: Visit | str) -> Leg | None:
    """Towards a visit, or towards having the whole train on the track that is named."""
    train = yard.consist
    up, down = (train.leader(end).tracks[end] for end in (Heading.UP, Heading.DOWN))
    queue: deque[tuple[_Stand, Leg | None, int]] = deque(
        [(_Stand(train.span, (up, down)), None, 1)]
    )
    while queue:
        stand, first, count = queue.popleft()
        if stand.tracks == (goal, goal):
            return first
        for route, obstacle in _ways(yard, stand, is_real=first is None):
            if isinstance(goal, Visit) and (leg := _arrival(yard, goal, stand, route, obstacle)):
                return first or leg
            for leg, after in (
                _reversals(yard, stand, route, obstacle) if count < _MOST_LEGS else ()
            ):
                queue.append((after, first or leg, count + 1))
    return None


def _ways(yard: Yard, stand: _Stand, *, is_real: bool) -> Iterator[tuple[Route, Obstacle]]:
    """Each is traced from the trailing end, so that it includes the points under the train."""
    for heading in Heading:
        back, lead = heading.opposite, stand.span.edge(heading)
        for route in yard.tracks.routes(stand.track(back), stand.span.edge(back), heading):
            is_pinned = is_real and any(
                yard.is_covered(points) and lie != (points.name in yard.reversed)
                for points, lie in route.lies
            )
            if route.track_at(lead) == stand.track(heading) and not is_pinned:
                found = yard.vehicles_on(route, yard.consist)
                yield route, min(found, key=lambda each: each.at * route.heading)


def _arrival(
    yard: Yard, goal: Visit, stand: _Stand, route: Route, obstacle: Obstacle
) -> Leg | None:
    heading, tracks = route.heading, yard.tracks
    if heading is not goal.heading or route.track_at(obstacle.at) != goal.track:
        return None
    vehicle = yard.vehicles[obstacle.name] if obstacle.hazard is Hazard.VEHICLE else None
    if vehicle and (not vehicle.is_tagged or vehicle.name in yard.job.consist):
        return Leg(route, obstacle.at, vehicle.name, vehicle)
    leader = yard.consist.leader(heading).name
    goes_in = any(each.vehicle == leader and each.beyond for each in yard.job.leave)
    ends = [(obstacle.at, vehicle.name if vehicle else "the dead end")]
    ends += [
        (each.span.edge(heading.opposite), each.name)
        for each in tracks.fittings
        if each.kind != "derail" and route.passes(each) and not goes_in
    ]
    end, what = min(ends, key=lambda each: each[0] * heading)
    to = end - heading * SHORT_OF
    is_onward = (
        to - stand.span.edge(heading)
    ) * heading > 0 and obstacle.hazard is not Hazard.OPEN_LINE
    return Leg(route, to, f"short of {what}") if is_onward else None


def _reversals(
    yard: Yard, stand: _Stand, route: Route, obstacle: Obstacle
) -> Iterator[tuple[Leg, _Stand]]:
    heading, length = route.heading, stand.span.high - stand.span.low
    for points, _ in route.lies:
        rear = points.at + heading * _CLEAR_OF
        lead = rear + heading * length
        has_room = (obstacle.at - lead) * heading >= SHORT_OF and abs(lead) < YARD_LIMITS
        up, down = (route.track_at(at) or "" for at in sorted((rear, lead)))
        if points.opens is heading or not has_room:
            continue
        if yard.job.authorised or not any(yard.tracks.roads[e].running_line for e in (up, down)):
            yield (
                Leg(route, lead, f"clear of the {points.name}"),
                _Stand(Span.of(rear, lead), (up, down)),
            )

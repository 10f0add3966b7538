"""Routes and points. It refuses what is unsafe, as the real equipment does."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from simulator.engine.layout import MAIN_LINE, Span
from simulator.engine.territory.plan import Plan, Points, Route, Signal
from simulator.engine.train import BRAKE_PER_NOTCH, FULL_BRAKE, Train
from simulator.engine.units import METRE, SECOND

THROWING, BY_HAND = 4 * SECOND, 15 * SECOND
_BRAKE_BUILDS = 2  # seconds lost, on average, while it applies
_MARGIN = 5 * METRE


def stopping_distance(speed: int) -> int:
    """With the full service brake, on the level."""
    return speed**2 // (2 * FULL_BRAKE * BRAKE_PER_NOTCH) + abs(speed) * _BRAKE_BUILDS


@dataclass(eq=False)
class Lock:
    route: Route
    is_shunt: bool
    is_put_back: bool = False
    taken_by: Train | None = None

    @property
    def is_open(self) -> bool:
        return not self.is_put_back and self.taken_by is None


class Interlocking:
    def __init__(self, plan: Plan, trains: Iterable[Train], points: dict[Points, str]) -> None:
        self.plan, self.trains, self._points = plan, list(trains), points
        self.locks: dict[str, Lock] = {}
        self.blocked: set[str] = set()
        self.throwing: dict[Points, int] = {}  # ticks to go
        self.on_hand: set[Points] = set()

    def lie_of(self, points: Points) -> str:
        return self._points.get(points, MAIN_LINE)

    def objection_to(self, route: Route) -> str | None:
        return next(self._objections(route), None)

    def set(self, route: Route, *, shunt: bool = False) -> None:
        """For a route to which there is no objection."""
        for points in route.points:
            self.throw(points, route.track)
        self.locks[route.entry.name] = Lock(route, shunt)

    def put_back(self, signal: Signal) -> None:
        if lock := self.locks.get(signal.name):
            lock.is_put_back = True
        self._release()

    def objection_to_moving(self, points: Points, *, by_hand: bool = False) -> str | None:
        zone = self.plan.layout.places[points[0]].points_at(points[1])
        if points in self.on_hand and not by_hand:
            return "The power to those points is cut out while they are worked by hand."
        if any(points in each.route.points for each in self.locks.values()):
            return "Those points are locked by a route."
        if any(each.span.overlaps(zone) for each in self.trains):
            return "A vehicle is on those points."
        if any(_cannot_stop_before(each, zone) for each in self.trains):
            return "Those points are locked: a vehicle is within braking distance of them."
        return None

    def throw(self, points: Points, track: str, *, by_hand: bool = False) -> None:
        if by_hand:
            self.on_hand.add(points)
        if by_hand or self.lie_of(points) != track:
            self._points[points], self.throwing[points] = track, BY_HAND if by_hand else THROWING

    def enter(self, signal: Signal, train: Train) -> None:
        if lock := self.locks.get(signal.name):
            lock.taken_by = train

    def step(self) -> None:
        self.throwing = {points: left - 1 for points, left in self.throwing.items() if left > 1}
        self._release()

    def opposing(self, route: Route) -> Iterator[Train]:
        facing = (each for each in self.trains if each.facing is not route.entry.faces)
        return (each for each in facing if self.plan.path_of(each).meets(route.claim))

    def _objections(self, route: Route) -> Iterator[str]:
        name = route.entry.name
        if name in self.blocked:
            yield f"{name} is blocked."
        for other, lock in self.locks.items():
            if other != name and lock.route.conflicts_with(route):
                yield f"That conflicts with the route from {other}."
            elif other == name and (
                lock.route is not route or not lock.is_put_back or lock.taken_by
            ):
                yield f"A route from {name} is still locked."
        for train in self.opposing(route):
            if train.speed or route.entry.data.kind == "departure":
                yield f"Train {train.number} is coming the other way."
        for points in route.points:
            if self.lie_of(points) != route.track and (why := self.objection_to_moving(points)):
                yield why

    def _release(self) -> None:
        self.locks = {name: each for name, each in self.locks.items() if self._is_needed(each)}

    def _is_needed(self, lock: Lock) -> bool:
        route, train = lock.route, lock.taken_by
        if train is None:
            return not lock.is_put_back or any(self._is_coming(e, route.entry) for e in self.trains)
        heading, places = route.entry.faces, self.plan.layout.places
        zones = [places[place].points_at(end).edge(heading) for place, end in route.points]
        return any((at - train.rear) * heading > 0 for at in [route.entry.at, *zones])

    def _is_coming(self, train: Train, signal: Signal) -> bool:
        """Its driver may have seen the signal clear, so the route is held until it stands."""
        reach = stopping_distance(train.speed) + self.plan.data.sighting * METRE
        is_towards = train.speed > 0 and train.facing is signal.faces
        return is_towards and 0 <= train.distance_to(signal.at) <= reach


def _cannot_stop_before(train: Train, zone: Span) -> bool:
    heading = train.facing if train.speed > 0 else train.facing.opposite
    lead = train.span.edge(heading)
    reach = Span.of(lead, lead + heading * (stopping_distance(train.speed) + _MARGIN))
    return bool(train.speed) and reach.overlaps(zone)

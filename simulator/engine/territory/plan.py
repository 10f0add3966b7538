"""A signalled line in engine units, and the routes that its signals and points make."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from curriculum.schema import signalling as schema
from simulator.engine.layout import MAIN_LINE, POINTS, Layout, Place, Span
from simulator.engine.train import Train
from simulator.engine.units import METRE, Heading

Points = tuple[str, Heading]  # a location, and which end of it

WORKED = ("controlled", "departure", "shunt")
_DIVIDING = (*WORKED, "automatic")
RUNNING = (*_DIVIDING, "approach")


@dataclass(frozen=True, slots=True)
class Path:
    """A length of line, and the track that it takes through a yard."""

    span: Span
    yard: Place
    track: str

    def meets(self, other: "Path") -> bool:
        if not self.span.overlaps(other.span):
            return False
        shared = Span(max(self.span.low, other.span.low), min(self.span.high, other.span.high))
        is_beside = self.yard is other.yard and self.track != other.track
        return not (is_beside and self.yard.clear.holds(shared))


@dataclass(frozen=True, eq=False)
class Signal:
    data: schema.LineSignal
    name: str
    at: int
    faces: Heading
    yard: Place  # the nearest

    @property
    def is_in_the_yard(self) -> bool:
        return abs(self.at - self.yard.at) < POINTS

    def is_for(self, track: str) -> bool:
        return not self.is_in_the_yard or self.data.track == track


@dataclass(frozen=True, eq=False)
class Sign:
    data: schema.Sign
    name: str
    at: int
    faces: Heading


@dataclass(frozen=True, eq=False)
class Route:
    entry: Signal
    exit: Signal | None
    turn: schema.Turn
    points: tuple[Points, ...]
    block: Path
    overlap: Path  # the block, and what lies just past its end
    claim: Path  # what nothing may enter from the other end

    @property
    def track(self) -> str:
        return self.block.track

    def conflicts_with(self, other: "Route") -> bool:
        is_opposed = self.entry.faces is not other.entry.faces
        return self.block.meets(other.block) or (is_opposed and self.claim.meets(other.claim))


class Plan:
    def __init__(self, layout: Layout, data: schema.Signalling) -> None:
        self.layout, self.data = layout, data
        self.aspects = {each.name: each for each in data.aspects}
        signals = sorted(map(self._signal, data.signals), key=lambda each: each.at)
        self.signals = {each.name: each for each in signals}
        self.signs = {
            each.name: Sign(each, each.name, layout.position(each.at), Heading.named(each.faces))
            for each in sorted(data.signs, key=lambda each: each.at)
        }
        self.routes = {e.name: tuple(self._routes(e)) for e in signals if e.data.kind in RUNNING}
        routes = (route for each in self.routes.values() for route in each)
        ends = {at for e in routes for path in (e.block, e.overlap, e.claim) for at in path.span}
        self._joints = sorted(ends.union(*(each.clear for each in layout.places.values())))

    def circuits_under(self, train: Train) -> tuple[int, int]:
        """A train changes no signal except by moving from one track circuit to another."""
        low, high = train.span
        return bisect_right(self._joints, low), bisect_left(self._joints, high)

    def path_of(self, train: Train) -> Path:
        yard = self.layout.nearest(train.front)
        return Path(train.span, yard, train.road_at(yard.name))

    def position_of(self, points: Points) -> int:
        return self.layout.places[points[0]].at + points[1] * POINTS

    def points_beyond(self, at: int, heading: Heading) -> Points | None:
        every = ((e.name, end) for e in self.layout.places.values() if e.tracks for end in Heading)
        gaps = {each: (self.position_of(each) - at) * heading for each in every}
        return min((each for each in gaps if gaps[each] >= 0), key=gaps.__getitem__, default=None)

    def _signal(self, data: schema.LineSignal) -> Signal:
        at = self.layout.position(data.at)
        return Signal(data, data.name, at, Heading.named(data.faces), self.layout.nearest(at))

    def _routes(self, entry: Signal) -> Iterator[Route]:
        if entry.is_in_the_yard:
            yield self._route(entry, entry.data.track)
            return
        straight = self._route(entry, MAIN_LINE)
        yield straight
        for track in straight.block.yard.tracks if straight.points else ():
            yield self._route(entry, track)

    def _route(self, entry: Signal, track: str) -> Route:
        layout, heading, reach = self.layout, entry.faces, entry.data.reach
        furthest = entry.at + heading * reach * METRE if reach else layout.extent.edge(heading)
        beyond = [
            each
            for each in list(self.signals.values())[::heading]
            if each.faces is heading
            and 0 < (each.at - entry.at) * heading <= (furthest - entry.at) * heading
            and each.is_for(track if each.yard is entry.yard else MAIN_LINE)
        ]
        exit_ = next((each for each in beyond if each.data.kind in RUNNING), None)
        last = next((each for each in beyond if each.data.kind in _DIVIDING), None)
        end = last.at if last else furthest
        has_overlap = last is not None and not last.is_in_the_yard
        past = end + heading * self.data.overlap * METRE * has_overlap
        is_into_a_section = entry.data.kind in ("departure", "automatic", "approach")
        far = layout.next_place(entry.at, heading).clear.edge(heading.opposite)
        block, overlap, claim = (
            Path(Span.of(entry.at, to), entry.yard, track)
            for to in (end, past, far if is_into_a_section else end)
        )
        ends = [(entry.yard.name, each) for each in Heading if entry.yard.tracks]
        points = tuple(e for e in ends if block.span.holds(Span.of(self.position_of(e))))
        is_straight = track == MAIN_LINE or entry.is_in_the_yard
        turn = "straight" if is_straight else hand_of(track, heading)
        return Route(entry, exit_, turn, points, block, overlap, claim)


def hand_of(track: str, heading: Heading) -> schema.Turn:
    """Loops lie to the right of a Down train."""
    return "left" if (track == MAIN_LINE) == (heading is Heading.DOWN) else "right"


@cache
def plan_of(layout: Layout) -> Plan:
    assert layout.line.signalling, "only a signalled line has a plan"
    return Plan(layout, layout.line.signalling)

"""A yard's tracks, and the ways through them.

Every track runs along the line, so a place is a track's name and one figure: millimetres from the
location's own, rising Down. Points join a branch to the track beside it.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cache
from itertools import compress, product
from typing import NamedTuple

from curriculum.schema.yard import LEAD, YardPlan
from simulator.engine.layout import MAIN_LINE, Span
from simulator.engine.units import METRE, Heading

TRACK_CENTRES = 4_600
HALF_A_ROAD = 4 * METRE
_GRAVITY = 9_810
_OPPOSITE = {"north": "south", "south": "north", "east": "west", "west": "east"}


class Stretch(NamedTuple):
    track: str
    span: Span


@dataclass(frozen=True, eq=False)
class Points:
    """They lie for the `through` track when normal, and for the `branch` when reversed."""

    name: str
    at: int
    opens: Heading
    through: str
    branch: str

    @property
    def foul(self) -> Span:
        """Where the two tracks are too close for vehicles to pass."""
        return Span.of(self.at, self.at + self.opens * LEAD * METRE)

    @property
    def is_on_the_main(self) -> bool:
        return self.through == MAIN_LINE

    def has_divided(self, at: int) -> bool:
        return (at - self.at) * self.opens > 0


@dataclass(frozen=True, eq=False)
class Fitting:
    """A derail, a door or a level crossing."""

    kind: str
    name: str
    at: int
    track: str

    @property
    def span(self) -> Span:
        half = HALF_A_ROAD if self.kind == "crossing" else 0
        return Span(self.at - half, self.at + half)


@dataclass(frozen=True)
class Route:
    """From some place to where the rails end, with how each set of points must lie."""

    heading: Heading
    stretches: tuple[Stretch, ...]
    lies: tuple[tuple[Points, bool], ...]

    @property
    def end(self) -> int:
        return self.stretches[-1].span.edge(self.heading)

    def track_at(self, at: int) -> str | None:
        for points, is_reversed in self.lies:
            if is_reversed and at == points.at:
                return points.through
        return next((track for track, (low, high) in self.stretches if low <= at <= high), None)

    def passes(self, fitting: Fitting) -> bool:
        track = self.track_at(fitting.at)
        return track is not None and fitting.track in ("", track)


class Tracks:
    def __init__(self, plan: YardPlan) -> None:
        self.plan = plan
        self.roads = {road.name: road for road in plan.tracks}
        self.spans = {e.name: Span(e.start * METRE, e.end * METRE) for e in plan.tracks}
        self.extent = Span.of(*(at for span in self.spans.values() for at in span))
        self.compass = {Heading.DOWN: plan.down_is, Heading.UP: _OPPOSITE[plan.down_is]}
        points = (
            Points(
                e.name, road.edge(e.end) * METRE, Heading.named(e.end).opposite, e.off, road.name
            )
            for road in plan.tracks
            for e in road.points
        )
        self.points = sorted(points, key=lambda each: each.at)
        self.fittings = [Fitting(e.kind, e.name, e.at * METRE, e.track) for e in plan.equipment]
        self.equipment: dict[str, Points | Fitting] = {each.name: each for each in self.points}
        self.equipment |= {each.name: each for each in self.fittings}
        self.pulls = {
            e.name: Heading.named(e.falls.towards) * (_GRAVITY // e.falls.one_in) if e.falls else 0
            for e in plan.tracks
        }

    def route(self, track: str, at: int, heading: Heading, reversed_: Collection[str]) -> Route:
        """Facing points are taken as they lie. Trailing ones have only one way through."""
        stretches, lies, start = [], [], at
        for points in self.points[::heading]:
            is_facing = points.opens is heading
            if points.has_divided(at) == is_facing:
                continue
            if track == points.through or (track == points.branch and not is_facing):
                turns = points.name in reversed_ if is_facing else track == points.branch
                lies.append((points, turns))
                if turns:
                    stretches.append(Stretch(track, Span.of(start, points.at)))
                    track, start = points.branch if is_facing else points.through, points.at
        stretches.append(Stretch(track, Span.of(start, self.spans[track].edge(heading))))
        return Route(heading, tuple(stretches), tuple(lies))

    def routes(self, track: str, at: int, heading: Heading) -> list[Route]:
        """Every way that could be set, the straightest first."""
        names = [each.name for each in self.points if each.opens is heading]
        settings = (set(compress(names, each)) for each in product((0, 1), repeat=len(names)))
        return list(dict.fromkeys(self.route(track, at, heading, each) for each in settings))

    def shared(self, one: Stretch, other: Stretch) -> Span | None:
        """Where vehicles on these two stretches would be in each other's way."""
        spans = [one.span, other.span]
        if one.track != other.track:
            pair = {one.track, other.track}
            between = (each.foul for each in self.points if {each.through, each.branch} == pair)
            foul = next((e for e in between if all(map(e.overlaps, spans))), None)
            if foul is None:
                return None
            spans.append(foul)
        low, high = max(each.low for each in spans), min(each.high for each in spans)
        return Span(low, high) if low < high else None

    def fouled_by(self, stretch: Stretch) -> Iterator[Points | Fitting]:
        """The points and level crossings that a vehicle standing here would obstruct."""
        for points in self.points:
            if stretch.track in (points.through, points.branch) and points.foul.overlaps(
                stretch.span
            ):
                yield points
        yield from (
            e for e in self.fittings if e.kind == "crossing" and e.span.overlaps(stretch.span)
        )

    def is_dead_end(self, track: str, end: Heading) -> bool:
        return track != MAIN_LINE and all(e.end != end.word for e in self.roads[track].points)

    def inside(self, fitting: Fitting) -> Span:
        """The part of a siding that lies behind its door or derail."""
        end = Heading.DOWN if self.is_dead_end(fitting.track, Heading.DOWN) else Heading.UP
        return Span.of(fitting.at, self.spans[fitting.track].edge(end))

    def offset(self, track: str, at: int) -> int:
        """How far this place is from the Main Line, sideways."""
        own = self.roads[track].row * TRACK_CENTRES
        for points in self.points:
            if points.branch == track and abs(at - points.at) < LEAD * METRE:
                other = self.roads[points.through].row * TRACK_CENTRES
                return other + (own - other) * abs(at - points.at) // (LEAD * METRE)
        return own

    def fitting(self, name: str) -> Fitting | None:
        return next((each for each in self.fittings if each.name == name), None)


@cache
def tracks_of(plan: YardPlan) -> Tracks:
    return Tracks(plan)

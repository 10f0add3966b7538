"""A line's geometry in engine units, and where on it the words of an order point."""

from bisect import bisect_left
from dataclasses import dataclass
from decimal import Decimal
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from curriculum.schema.line import Line, Location, Stretch
from simulator.engine.units import METRE, MILLIMETRES_IN, Heading, speed_from, speed_in
from simulator.phrases.clauses import Point, Post
from simulator.phrases.gazetteer import Gazetteer

MAIN_LINE = "Main Line"

# Each side of a location's figure.
YARD_LIMITS = 300 * METRE
POINTS = 180 * METRE
CLEARANCE = 140 * METRE

_GRAVITY = 9_810


class Span(NamedTuple):
    low: int
    high: int

    @classmethod
    def of(cls, *positions: int) -> "Span":
        in_order = sorted(positions)
        return tuple.__new__(cls, (in_order[0], in_order[-1]))  # thrice as quick as cls()

    def holds(self, other: "Span") -> bool:
        return self.low <= other.low and other.high <= self.high

    def overlaps(self, other: "Span") -> bool:
        """Spans that only meet do not overlap."""
        return self.low < other.high and other.low < self.high

    def edge(self, heading: Heading) -> int:
        return self.high if heading is Heading.DOWN else self.low


@dataclass(frozen=True)
class Place:
    """A block location. A control point has a yard of no length."""

    name: str
    at: int
    kind: str
    tracks: tuple[str, ...]
    yard: Span
    clear: Span

    @property
    def has_yard(self) -> bool:
        return self.kind != "control-point"

    def points_at(self, end: Heading) -> Span:
        """From the blades to the clearance point, at one end of the yard."""
        return Span.of(self.at + end * POINTS, self.clear.edge(end))

    def track_named(self, name: str | None) -> str | None:
        """The book writes "SUMMIT Siding" for its Goods Siding, so that serves if unambiguous."""
        if name == MAIN_LINE or name in self.tracks:
            return name
        sidings = [track for track in self.tracks if track.endswith("Siding")]
        return sidings[0] if name == "Siding" and len(sidings) == 1 else None


class Section(NamedTuple):
    name: str
    span: Span


class Layout:
    def __init__(self, line: Line) -> None:
        self.line = line
        self.gazetteer = Gazetteer([line])
        self.track_speed = self.speed(line.track_speed)
        self.places = {location.name: self._place(location) for location in line.locations}
        self._ordered = ordered = list(self.places.values())
        self._halfways = [(near.at + far.at) // 2 for near, far in pairwise(ordered)]
        self.sections = [
            Section(f"{near.name} to {far.name}", Span(near.yard.high, far.yard.low))
            for near, far in pairwise(ordered)
        ]
        self.extent = Span(ordered[0].yard.low, ordered[-1].yard.high)
        self.speed_curves = [(self.span(e), e.speed) for e in line.curves if e.speed]
        self._slopes = [
            (self.span(grade), -Heading.named(grade.rises) * (_GRAVITY // grade.one_in))
            for grade in line.gradients
        ]

    def position(self, figure: Decimal) -> int:
        return int(figure * MILLIMETRES_IN[self.line.post])

    def span(self, stretch: Stretch) -> Span:
        return Span(self.position(stretch.start), self.position(stretch.end))

    def speed(self, figure: int | Decimal) -> int:
        return speed_from(figure, self.line.speed_unit)

    def post_at(self, position: int) -> Post:
        figure = Decimal(position) / MILLIMETRES_IN[self.line.post]
        return Post(self.line.post, figure.quantize(Decimal("0.01")))

    def speed_text(self, speed: int) -> str:
        return f"{speed_in(speed, self.line.speed_unit):.0f} {self.line.speed_unit}"

    def pull_at(self, position: int) -> int:
        """Gravity's pull in the Down direction, in mm/s²."""
        for (low, high), pull in self._slopes:
            if low <= position < high:
                return pull
        return 0

    def yard_holding(self, span: Span) -> Place | None:
        low, high = span
        for place in self._ordered:
            if place.yard.low <= low and high <= place.yard.high:
                return place
        return None

    def nearest(self, position: int) -> Place:
        return self._ordered[bisect_left(self._halfways, position)]

    def next_place(self, position: int, heading: Heading) -> Place:
        """The last one on the line, if none lies that way."""
        places = self._ordered[::heading]
        return next((each for each in places if (each.at - position) * heading > 0), places[-1])

    def towards_territory(self, place: Place) -> Heading:
        """From a location at one end of the line, the way to the rest of it."""
        return Heading.of(sum(self.extent) // 2 - place.at)

    def nominal(self, point: Point) -> int:
        """Where a point is, as nearly as can be said without knowing the direction of travel."""
        if isinstance(point, Post):
            return self.position(point.figure)
        place = self.places[point.place]
        return place.yard.edge(Heading.named(point.end)) if point.end else place.at

    def start_of(self, point: Point, heading: Heading) -> int:
        """Where an authority from this point begins (HRSA 12/7.1)."""
        if isinstance(point, Post) or point.end:
            return self.nominal(point)
        place = self.places[point.place]
        return place.clear.edge(heading.opposite) if point.track else place.yard.edge(heading)

    def limit_of(self, point: Point, heading: Heading) -> int:
        """Where an authority to this point ends (HRSA 12/7.2)."""
        if isinstance(point, Post) or point.end:
            return self.nominal(point)
        place = self.places[point.place]
        return place.clear.edge(heading) if point.track else place.yard.edge(heading.opposite)

    def _place(self, location: Location) -> Place:
        at = self.position(location.at)
        scale = location.kind != "control-point"
        yard, clear = (
            Span(at - half * scale, at + half * scale) for half in (YARD_LIMITS, CLEARANCE)
        )
        return Place(location.name, at, location.kind, location.tracks, yard, clear)


@cache
def layout_of(line: Line) -> Layout:
    return Layout(line)

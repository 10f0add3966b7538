"""The signs, signals and crossings along a line, placed where HRSA sections 9 and 10 put them."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum
from functools import cache

from curriculum.schema.fixtures import Fixture, Obstruction, Restriction
from curriculum.schema.line import Location
from simulator.engine.layout import POINTS, Layout, Place, Span
from simulator.engine.units import METRE, MILLIMETRES_IN, Heading

LOCATION_AHEAD = 1_100 * METRE
TSR_AHEAD = 1_000 * METRE
WHISTLE_SIGN = 200 * METRE
BETWEEN_DETONATORS = 20 * METRE
_QUARTERS = ("", "¼", "½", "¾")


class Thing(StrEnum):
    HOME_SIGNAL = "home-signal"
    DISTANT_SIGNAL = "distant-signal"
    ORDER_SIGNAL = "train-order-signal"
    PERMISSIVE_SIGNAL = "permissive-signal"
    OLD_SIGNAL = "old-signal"
    YARD_ENTRY = "yard-entry"
    YARD_EXIT = "yard-exit"
    TERRITORY_START = "territory-start"
    TERRITORY_END = "territory-end"
    CONTROL_POINT = "control-point"
    LOCATION_AHEAD = "location-ahead"
    FACING_POINTS = "facing-points"
    TRAILING_POINTS = "trailing-points"
    CLEARANCE_POINT = "clearance-point"
    TRACK_SPEED = "track-speed"
    CURVE_SPEED = "curve-speed"
    CURVE_END = "curve-end"
    WHISTLE_SIGN = "whistle-sign"
    LEVEL_CROSSING = "level-crossing"
    TSR_AHEAD = "tsr-ahead"
    TSR_START = "tsr-start"
    TSR_END = "tsr-end"
    POST = "post"
    WORKSITE_WHISTLE = "worksite-whistle"
    DERAIL = "derail"
    DETONATOR = "detonator"
    OBSTRUCTION = "obstruction"
    PERSON = "person"
    STOP_SIGN = "stop-sign"
    STOP_AHEAD = "stop-ahead"
    STRANDED = "stranded"


_ON_ANY_LINE = (Thing.POST, Thing.FACING_POINTS, Thing.TRAILING_POINTS)


class Aspect(StrEnum):
    """At a home signal, CAUTION is its calling-on arm. PROCEED is also called CLEAR."""

    STOP = "stop"
    CAUTION = "caution"
    PROCEED = "proceed"
    CLOSED = "closed"
    DROOPING = "drooping"
    RAISED = "raised"
    DARK = "dark"
    CROSSED = "crossed"
    ARMLESS = "armless"

    @property
    def is_irregular(self) -> bool:
        return self in (Aspect.DROOPING, Aspect.RAISED, Aspect.DARK)


@dataclass(frozen=True, slots=True)
class Feature:
    """Something that applies to trains with one heading."""

    kind: Thing
    at: int
    faces: Heading
    label: str = ""
    place: str = ""
    figure: int = 0
    calling_on: bool = False
    shows: str = ""  # what a signal that nobody works shows, or a person's gesture

    @property
    def full_name(self) -> str:
        return f"{self.place} {self.label}"

    def is_named(self, name: str) -> bool:
        """As an order names it. "Home Signal" alone names any home signal."""
        mine = f"{self.label} signal{' calling on' * self.calling_on}".casefold().split()
        return set(name.casefold().split()) <= set(mine)


class Lineside:
    def __init__(
        self,
        layout: Layout,
        restrictions: Iterable[Restriction],
        fixtures: Iterable[Fixture] = (),
        obstructions: Iterable[Obstruction] = (),
    ) -> None:
        features = [*_permanent(layout), *_temporary(layout, restrictions)]
        for fixture in fixtures:
            features += _placed(layout, fixture)
        for each in obstructions:
            features += blocking(layout, each)
        self.features = sorted(features, key=lambda feature: feature.at)
        self._positions = [feature.at for feature in self.features]

    def add(self, feature: Feature) -> None:
        at = bisect_right(self._positions, feature.at)
        self.features.insert(at, feature)
        self._positions.insert(at, feature.at)

    def remove(self, feature: Feature) -> None:
        at = self.features.index(feature)
        del self.features[at], self._positions[at]

    def within(self, span: Span) -> list[Feature]:
        first = bisect_left(self._positions, span.low)
        return self.features[first : bisect_right(self._positions, span.high)]

    def ahead(self, position: int, heading: Heading, distance: int) -> list[Feature]:
        """Features for this heading not yet passed, nearest first."""
        found = self.within(Span.of(position, position + heading * distance))
        return [feature for feature in found[::heading] if feature.faces is heading]

    def swept(self, before: int, after: int) -> list[Feature]:
        """Features passed in moving between two positions, however far apart they are."""
        low, high = (before, after) if before < after else (after, before)
        first = bisect_left(self._positions, low)
        if first == len(self._positions) or self._positions[first] > high:
            return []  # as in nearly every step
        found = self.ahead(before, Heading.of(after - before), abs(after - before))
        return [feature for feature in found if feature.at != after]


def blocking(layout: Layout, obstruction: Obstruction) -> list[Feature]:
    at, seen_from = layout.position(obstruction.at), obstruction.seen_from * METRE
    return [Feature(Thing.OBSTRUCTION, at, e, obstruction.looks, figure=seen_from) for e in Heading]


@cache
def _permanent(layout: Layout) -> tuple[Feature, ...]:
    line, found = layout.line, list(_posts(layout))
    for heading in Heading:
        for location in line.locations:
            found += _at_location(layout, location, heading)
        for crossing in line.level_crossings:
            at = layout.position(crossing.at)
            found.append(Feature(Thing.WHISTLE_SIGN, at - heading * WHISTLE_SIGN, heading))
            found.append(Feature(Thing.LEVEL_CROSSING, at, heading, crossing.name))
        for curve in line.curves:
            if curve.speed:
                start, end = layout.span(curve)[::heading]
                found.append(Feature(Thing.CURVE_SPEED, start, heading, figure=curve.speed))
                found.append(Feature(Thing.CURVE_END, end, heading))
    if line.signalling:  # it has its own signs and signals
        found = [each for each in found if each.kind in _ON_ANY_LINE]
    return tuple(feature for feature in found if layout.extent.holds(Span.of(feature.at)))


def _at_location(layout: Layout, location: Location, heading: Heading) -> Iterator[Feature]:
    place = layout.places[location.name]
    entry, leaving = place.yard[::heading]

    def feature(kind: Thing, at: int, figure: int = 0) -> Feature:
        return Feature(kind, at, heading, place.name, place.name, figure)

    signals = [signal for signal in location.signals if Heading.named(signal.faces) is heading]
    for signal in signals:
        kind, at = Thing(f"{signal.kind}-signal"), place.at + signal.offset * METRE
        yield Feature(kind, at, heading, signal.name, place.name, calling_on=signal.calling_on)
    if not any(signal.kind == "distant" for signal in signals):
        yield feature(Thing.LOCATION_AHEAD, entry - heading * LOCATION_AHEAD)
    if not place.has_yard:
        yield feature(Thing.CONTROL_POINT, place.at)
        return
    yield from (feature(kind, at) for kind, at in _limits(layout, place, heading))
    if place.tracks:
        yield feature(Thing.FACING_POINTS, place.at - heading * POINTS)
        yield from (feature(Thing.CLEARANCE_POINT, at) for at in place.clear)
        yield feature(Thing.TRAILING_POINTS, place.at + heading * POINTS)
    yield feature(Thing.TRACK_SPEED, leaving + heading * 30 * METRE, layout.line.track_speed)


def _limits(layout: Layout, place: Place, heading: Heading) -> list[tuple[Thing, int]]:
    entry, leaving = place.yard[::heading]
    if place.kind != "territory-end":
        return [(Thing.YARD_ENTRY, entry), (Thing.YARD_EXIT, leaving)]
    if heading is layout.towards_territory(place):
        return [(Thing.TERRITORY_START, leaving)]
    return [(Thing.TERRITORY_END, entry)]


def _posts(layout: Layout) -> Iterator[Feature]:
    parts = 4 if layout.line.post == "MP" else 1
    gap = MILLIMETRES_IN[layout.line.post] // parts
    for count in range(layout.extent.low // gap + 1, layout.extent.high // gap + 1):
        whole, part = divmod(count, parts)
        for heading in Heading:
            yield Feature(Thing.POST, count * gap, heading, f"{whole}{_QUARTERS[part]}")


def _placed(layout: Layout, fixture: Fixture) -> Iterator[Feature]:
    kind, at, faces = Thing(fixture.kind), layout.position(fixture.at), Heading.named(fixture.faces)
    if kind is Thing.DETONATOR:
        for count in range(fixture.figure):
            yield Feature(kind, at + faces * count * BETWEEN_DETONATORS, faces)
    elif kind is Thing.DERAIL:
        yield Feature(kind, at, faces, fixture.track, layout.nearest(at).name)
    elif kind is Thing.PERSON:
        yield Feature(kind, at, faces, fixture.dress, shows=fixture.gesture)
    else:
        yield Feature(kind, at, faces, figure=fixture.figure, shows=fixture.shows)


def _temporary(layout: Layout, restrictions: Iterable[Restriction]) -> Iterator[Feature]:
    for restriction in restrictions:
        span = Span.of(layout.position(restriction.start), layout.position(restriction.end))
        for heading in Heading:
            start, end = span[::heading]
            warning = start - heading * TSR_AHEAD
            yield Feature(Thing.TSR_AHEAD, warning, heading, figure=restriction.speed)
            yield Feature(Thing.TSR_START, start, heading, figure=restriction.speed)
            yield Feature(Thing.TSR_END, end, heading, figure=layout.line.track_speed)

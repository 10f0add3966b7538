"""What an order means on the ground: the legs that it authorises, and what each waits for."""

from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cached_property, lru_cache

from simulator.engine.layout import Layout, Span
from simulator.engine.units import Heading
from simulator.phrases import clauses as c
from simulator.phrases.grammar import NotUnderstoodError, parse_order


class AuthorityKind(StrEnum):
    PROCEED = "PA"
    CONDITIONAL = "CPA"
    WORK = "WA"
    RESTRAINT = "RA"
    OCCUPANCY = "TOA"
    TRACK_WORK = "TWA"
    POSSESSION = "LP"


@dataclass(frozen=True)
class Leg:
    origin: c.Point
    to: c.Point
    heading: Heading
    start: int
    limit: int
    after: frozenset[str] = frozenset()  # trains that must have arrived first
    both_ways: bool = False
    sets_back: bool = False

    @property
    def span(self) -> Span:
        return Span.of(self.start, self.limit)

    @cached_property
    def place(self) -> str | None:
        return self.to.place if isinstance(self.to, c.Spot) else None

    @cached_property
    def track(self) -> str | None:
        return self.to.track if isinstance(self.to, c.Spot) else None


@dataclass(frozen=True)
class Itinerary:
    order: c.Order
    legs: tuple[Leg, ...]
    meets: tuple[c.Meet, ...]  # each with the point at which it is to happen

    @property
    def kind(self) -> AuthorityKind:
        if self.order.first(c.Remain) and not self.legs:
            return AuthorityKind.RESTRAINT
        if not self.legs or any(leg.both_ways or leg.sets_back for leg in self.legs):
            return AuthorityKind.WORK
        if self.order.first(c.FulfilFirst) or any(leg.after for leg in self.legs):
            return AuthorityKind.CONDITIONAL
        return AuthorityKind.PROCEED

    @property
    def is_one_way(self) -> bool:
        headings = {leg.heading for leg in self.legs}
        return len(headings) == 1 and not any(leg.both_ways for leg in self.legs)

    @property
    def shunts_at(self) -> list[str]:
        on_entering = any(each.shunts for each in self.order.all(c.EnterYard))
        ends = [leg.place for leg in self.legs[-1:] if leg.place and on_entering]
        return self.places_for(c.Shunt) + ends

    def meets_at(self, place: str | None) -> list[c.Meet]:
        return [
            meet for meet in self.meets if isinstance(meet.at, c.Spot) and meet.at.place == place
        ]

    def places_for(self, kind: type[c.StopAndReport | c.ReportThrough | c.Shunt]) -> list[str]:
        return [
            place
            for clause in self.order.clauses
            if isinstance(clause, kind)
            for place in clause.places
        ]


@lru_cache(maxsize=1024)
def read_order(text: str, at: str, layout: Layout) -> Itinerary | None:
    """None where the text is not understood."""
    try:
        return plan(parse_order(text, layout.gazetteer), read_point(at, layout), layout)
    except NotUnderstoodError:
        return None


def read_point(text: str, layout: Layout) -> c.Point | None:
    try:
        clauses = parse_order(f"Remain at {text}", layout.gazetteer).clauses
    except NotUnderstoodError:
        return None
    match clauses:
        case (c.Remain(at=point, until=None),):
            return point
    return None


def plan(order: c.Order, at: c.Point | None, layout: Layout) -> Itinerary:
    """`at` is where the train is taken to be, for a "proceed" that names no start."""
    legs: list[Leg] = []
    meets: list[c.Meet] = []
    waits: frozenset[str] = frozenset()

    def go(start: c.Point | None, end: c.Point, *, both: bool = False, back: bool = False) -> None:
        nonlocal at
        if origin := start or at:
            heading = Heading.of(layout.nominal(end) - layout.nominal(origin))
            first, limit = layout.start_of(origin, heading), layout.limit_of(end, heading)
            legs.append(Leg(origin, end, heading, first, limit, waits, both, back))
            at = end

    for clause in order.clauses:
        match clause:
            case c.Cancel(at=point) | c.Remain(at=point) if point and not legs:
                at = point
            case c.Proceed(start, end) | c.Journeys(start=start, end=end):
                go(start, end)
            case c.Work(start, end):
                go(start, end, both=True)
            case c.SetBack(start, end):
                go(start, end, back=True)
            case c.Return(end=end) | c.Recover(end=end):
                go(None, end, both=True)
            case c.Meet(train=train) | c.AfterCrossing(train=train):
                meet = clause if isinstance(clause, c.Meet) else c.Meet("cross", train)
                if meet is clause or train.number not in waits:
                    meets.append(replace(meet, at=meet.at or (at if legs else None)))
                waits |= {train.number}
    # A meeting named before any movement happens where the train starts.
    origin = legs[0].origin if legs else at
    meets = [replace(meet, at=meet.at or origin) for meet in meets]
    return Itinerary(order, tuple(_held_for(leg, meets) for leg in legs), tuple(meets))


def _held_for(leg: Leg, meets: list[c.Meet]) -> Leg:
    """A leg waits for a meeting at its own start, wherever in the text that is written."""
    here = {meet.train.number for meet in meets if same_place(meet.at, leg.origin)}
    return replace(leg, after=leg.after | here)


def same_place(one: c.Point | None, other: c.Point | None) -> bool:
    if isinstance(one, c.Spot) and isinstance(other, c.Spot):
        return one.place == other.place
    return one is not None and one == other

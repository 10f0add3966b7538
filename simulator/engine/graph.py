"""The Train Control graph: what has been reported, plotted and blocked (HRSA 12/5.1)."""

from dataclasses import dataclass, field
from typing import Literal

from simulator.engine.layout import Layout, Section
from simulator.engine.units import METRE, Heading
from simulator.phrases.acts import Act
from simulator.phrases.calls import Message
from simulator.phrases.clauses import Point, Spot
from simulator.phrases.reports import statement_in

Trace = Literal["authorised", "reported"]
_WELL_CLEAR = 30 * METRE


@dataclass(frozen=True)
class Report:
    """Where a crew said that their whole train was."""

    tick: int
    train: str
    at: Point
    moving: bool = False
    through: str | None = None

    @property
    def place(self) -> str | None:
        return self.through or (self.at.place if isinstance(self.at, Spot) else None)


@dataclass(frozen=True)
class Plotted:
    tick: int
    who: str
    trace: Trace
    start: Point
    end: Point


@dataclass
class Graph:
    reports: list[Report] = field(default_factory=list)
    plotted: list[Plotted] = field(default_factory=list)
    blocked: set[Section] = field(default_factory=set)

    def last_report(self, train: str) -> Report:
        return next(report for report in reversed(self.reports) if report.train == train)


def report_in(
    message: Message, tick: int, train: str, facing: Heading, layout: Layout
) -> Report | None:
    """The report that a message makes, if it makes one. An incomplete train is not all anywhere."""
    statement = statement_in(message, train)
    if statement is None or message.does(Act.INCOMPLETE, Act.CHALLENGE, Act.REQUEST):
        return None
    is_moving = statement.verb in (Act.RUNNING, Act.THROUGH)
    if (post := message.post) and post.unit == layout.line.post:
        return Report(tick, train, post, moving=is_moving)
    if statement.place is None:
        return None
    place = layout.places[statement.place]
    if statement.verb is Act.THROUGH:
        beyond = layout.post_at(place.yard.edge(facing) + facing * _WELL_CLEAR)
        return Report(tick, train, beyond, moving=True, through=place.name)
    if message.at_yard_limit and place.has_yard:
        arriving: Literal["Up", "Down"] = "Up" if facing is Heading.DOWN else "Down"
        end = None if place.kind == "territory-end" else message.end or arriving
        return Report(tick, train, Spot(place.name, yard_limit=True, end=end))
    spot = Spot(place.name, place.track_named(message.track))
    return Report(tick, train, spot, moving=is_moving)

"""The Train Control graph: what has been reported, plotted and blocked (HRSA 12/5.1)."""

from dataclasses import dataclass, field
from typing import Literal

from simulator.engine.layout import Layout, Section
from simulator.engine.units import METRE, Heading
from simulator.phrases.acts import Act
from simulator.phrases.calls import Message
from simulator.phrases.clauses import Point, Spot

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
    reporting = message.does(Act.ARRIVED, Act.STOPPED, Act.THROUGH, Act.RUNNING)
    if not reporting or message.does(Act.INCOMPLETE, Act.CHALLENGE, Act.REQUEST):
        return None
    if (post := message.post) and post.unit == layout.line.post:
        return Report(tick, train, post, moving=message.does(Act.RUNNING, Act.THROUGH))
    if not message.places:
        return None
    place = layout.places[message.places[0]]
    if message.does(Act.THROUGH):
        beyond = layout.post_at(place.yard.edge(facing) + facing * _WELL_CLEAR)
        return Report(tick, train, beyond, moving=True, through=place.name)
    if message.at_yard_limit and place.has_yard:
        arriving: Literal["Up", "Down"] = "Up" if facing is Heading.DOWN else "Down"
        end = None if place.kind == "territory-end" else message.end or arriving
        return Report(tick, train, Spot(place.name, yard_limit=True, end=end))
    spot = Spot(place.name, place.track_named(message.track))
    return Report(tick, train, spot, moving=message.does(Act.RUNNING))

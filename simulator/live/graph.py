"""The Train Control graph as plain data. Time runs across and the line down, in per cent."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Any

from simulator.engine.graph import Plotted
from simulator.engine.itinerary import read_point
from simulator.engine.layout import Place
from simulator.engine.railway import Railway
from simulator.engine.units import MINUTE, SECOND, clock_at
from simulator.phrases.parties import Party, Role

_RULED_EVERY = 10 * MINUTE
_LEAST_WIDTH = 40 * MINUTE
_LOOKS_AHEAD = 20 * MINUTE
# Allows for starting, stopping and curves.
_PERCENT_OF_TRACK_SPEED = 85

Trail = Sequence[tuple[int, int]]


def places_in_play(railway: Railway) -> list[Place]:
    layout, scenario = railway.layout, railway.scenario
    names = [text for train in scenario.trains for text in (train.at, train.bound_for or train.at)]
    names += [text for gang in scenario.gangs for text in (gang.start, gang.end)]
    at = [layout.nominal(point) for name in names if (point := read_point(name, layout))]
    at = at or list(railway.site.limits if railway.site else layout.extent)
    places = list(layout.places.values())
    first = max([0, *(n for n, place in enumerate(places) if place.at <= min(at))])
    last = min([len(places) - 1, *(n for n, place in enumerate(places) if place.at >= max(at))])
    first = min(first, len(places) - 2)
    return places[first : max(last, first + 1) + 1]


class Sheet:
    def __init__(self, railway: Railway, looks_ahead: int = _LOOKS_AHEAD) -> None:
        self._railway, self._layout = railway, railway.layout
        self._places = places_in_play(railway)
        self.width = max(
            _LEAST_WIDTH, -(-(railway.tick + looks_ahead) // _RULED_EVERY) * _RULED_EVERY
        )

    def draw(self, trails: Mapping[str, Trail] | None = None) -> dict[str, Any]:
        """`trails` are where the trains really were, which only a debrief may show."""
        railway = self._railway
        every = _RULED_EVERY * (1 + self.width // (9 * _RULED_EVERY))
        return {
            "places": [
                {
                    "name": e.name,
                    "tracks": e.tracks,
                    "y": self._y(e.at),
                    "post": str(self._layout.post_at(e.at)),
                }
                for e in self._places
            ],
            "times": [
                {"x": self._x(tick), "clock": clock_at(railway.scenario.clock, tick)}
                for tick in range(0, self.width, every)
            ],
            "now": self._x(railway.tick),
            "width": self.width,
            "blocks": [
                self._band(0, *section.span, "Blocked") for section in sorted(railway.graph.blocked)
            ],
            "works": [
                self._work(each)
                for each in railway.graph.plotted
                if not each.who.startswith(Role.DRIVER)
            ],
            "lines": [
                *self._planned(),
                *self._authorised(),
                *self._reported(),
                *self._actual(trails or {}),
            ],
            "dots": [
                {"x": self._x(tick), "y": self._y(at)}
                for train in railway.trains
                for tick, at in self._marks(train)
            ],
        }

    def _planned(self) -> Iterator[dict[str, Any]]:
        for train in self._railway.scenario.trains:
            if train.bound_for:
                start = self._marks(train.number)[0][1]
                yield self._run(
                    "planned", train.number, 0, start, self._layout.places[train.bound_for].at
                )

    def _authorised(self) -> Iterator[dict[str, Any]]:
        railway, nominal = self._railway, self._layout.nominal
        for order in railway.book:
            if order.inherited and (plan := railway.itinerary(order.form)) and plan.legs:
                kind = "spent" if order.endorsement else "authorised"
                yield self._run(
                    kind,
                    order.form.name,
                    0,
                    nominal(plan.legs[0].origin),
                    nominal(plan.legs[-1].to),
                )
        for line in railway.graph.plotted:
            who = Party.parse(line.who)
            if who.role is Role.DRIVER and line.trace == "authorised":
                yield self._run(
                    "authorised", who.name, line.tick, nominal(line.start), nominal(line.end)
                )

    def _reported(self) -> Iterator[dict[str, Any]]:
        for train in self._railway.trains:
            yield from (self._line("reported", "", *ends) for ends in pairwise(self._marks(train)))

    def _actual(self, trails: Mapping[str, Trail]) -> Iterator[dict[str, Any]]:
        for trail in trails.values():
            yield from (self._line("actual", "", *ends) for ends in pairwise(trail))

    def _marks(self, train: str) -> list[tuple[int, int]]:
        """Where it began, and each report of it that has been plotted."""
        graph, nominal = self._railway.graph, self._layout.nominal
        first = next(report for report in graph.reports if report.train == train)
        lines = (e for e in graph.plotted if (e.who, e.trace) == (f"driver {train}", "reported"))
        return [(0, nominal(first.at)), *((each.tick, nominal(each.start)) for each in lines)]

    def _run(self, kind: str, label: str, tick: int, start: int, end: int) -> dict[str, Any]:
        takes = (
            abs(end - start) * SECOND * 100 // (self._layout.track_speed * _PERCENT_OF_TRACK_SPEED)
        )
        line = self._line(kind, label, (tick, start), (tick + takes, end))
        # Far enough along for the labels of trains that start together to stand apart.
        share = min(0.85 if kind == "planned" else 0.3, 70 / max(1, line["x2"] - line["x1"]))
        return line | {
            axis: round(line[f"{axis}1"] + share * (line[f"{axis}2"] - line[f"{axis}1"]), 1)
            for axis in "xy"
        }

    def _line(
        self, kind: str, label: str, one: tuple[int, int], two: tuple[int, int]
    ) -> dict[str, Any]:
        ends = {
            "x1": self._x(one[0]),
            "y1": self._y(one[1]),
            "x2": self._x(two[0]),
            "y2": self._y(two[1]),
        }
        return {"kind": kind, "label": label, **ends}

    def _work(self, line: Plotted) -> dict[str, Any]:
        ends = sorted(self._layout.nominal(point) for point in (line.start, line.end))
        label = (
            "Fire Patrol" if line.who == Role.FIRE_PATROL else f"Work, {line.start} to {line.end}"
        )
        return self._band(line.tick, ends[0], ends[1], label)

    def _band(self, tick: int, low: int, high: int, label: str) -> dict[str, Any]:
        top = self._y(low)
        return {
            "x": self._x(tick),
            "y": top,
            "height": round(max(2, self._y(high) - top), 1),
            "label": label,
        }

    def _x(self, tick: int) -> float:
        return round(2 + tick * 98 / self.width, 1)

    def _y(self, position: int) -> float:
        """Locations are evenly spaced, as on the printed sheet, whatever lies between them."""
        places = self._places
        row = max([0, *(n for n, place in enumerate(places[:-1]) if place.at <= position)])
        near, far = places[row].at, places[row + 1].at
        return round((row + 0.5 + (position - near) / (far - near)) * 100 / len(places), 1)

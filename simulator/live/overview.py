"""The whole railway as it truly is, which only an instructor or a debrief may see."""

from collections.abc import Sequence
from typing import Any

from simulator.engine.injecting import describe
from simulator.engine.layout import MAIN_LINE, Layout, Place, Span
from simulator.engine.railway import Railway
from simulator.engine.train import Train
from simulator.engine.units import SECOND, Heading
from simulator.live.graph import places_in_play
from simulator.live.reel import Reel
from simulator.marking.attempt import Attempt
from simulator.phrases.parties import driver_of

_MARGIN = 11  # per cent of the width, at each end
_SAMPLED_EVERY = 5 * SECOND


class LineDiagram:
    """Distance runs across, in per cent."""

    def __init__(self, layout: Layout, places: Sequence[Place]) -> None:
        self._layout, self._places = layout, places
        self._span = Span(places[0].at, places[-1].at)

    def x(self, position: int) -> float:
        low, high = self._span
        x = _MARGIN + (100 - 2 * _MARGIN) * (position - low) / max(1, high - low)
        return round(min(98, max(2, x)), 2)

    def fixed(self) -> dict[str, Any]:
        layout = self._layout
        roads = (layout.position(each.at) for each in layout.line.level_crossings)
        return {
            "places": [
                {
                    "name": each.name,
                    "x": self.x(each.at),
                    "post": str(layout.post_at(each.at)),
                    "has_a_loop": bool(each.tracks),
                }
                for each in self._places
            ],
            "roads": [self.x(at) for at in roads if self._span.holds(Span.of(at))],
        }

    def moving(self, railway: Railway) -> dict[str, Any]:
        layout = self._layout
        hazards = [(layout.position(each.at), each.what) for each in railway.obstructions]
        hazards += [(layout.position(e.start), "TSR") for e in railway.scenario.restrictions]
        hazards += [(sum(railway.site.limits) // 2, "worksite")] if railway.site else []
        return {
            "trains": [
                {
                    "number": train.number,
                    "x": self.x(train.front),
                    "is_down": train.facing is Heading.DOWN,
                    "is_aside": _road(train, layout) != MAIN_LINE,
                }
                for train in railway.trains.values()
            ],
            "hazards": [{"x": self.x(at), "what": what} for at, what in hazards],
        }


def diagram_of(railway: Railway) -> LineDiagram:
    """The part of the line that the trains are on, or will be sent over."""
    scenario, places = railway.scenario, list(railway.layout.places.values())
    orders = [each.text for each in scenario.orders]
    orders += [each.holds.text for each in scenario.trains if each.holds]
    in_play = places_in_play(railway)
    shown = [
        at
        for at, each in enumerate(places)
        if each in in_play or any(each.name in order for order in orders)
    ]
    return LineDiagram(railway.layout, places[shown[0] : shown[-1] + 1])


def in_words(railway: Railway) -> list[str]:
    layout, lines = railway.layout, []
    for train in railway.trains.values():
        place = layout.yard_holding(train.span)
        where = f"{place.name} {_road(train, layout)}" if place else layout.post_at(train.front)
        doing = f"at {layout.speed_text(abs(train.speed))}" if train.speed else "standing"
        held = ", ".join(e.form.name for e in railway.in_effect(driver_of(train.number)))
        lines.append(f"Train {train.number}: {where}, {doing}{f', on {held}' if held else ''}.")
    if site := railway.site:
        signs = sum(each.is_up for each in site.signs)
        gang = "on the track" if site.gang.is_at_work else "not at work"
        lines.append(f"Worksite: the gang is {gang}, with {signs} of its signs out.")
    return lines


def _road(train: Train, layout: Layout) -> str:
    place = layout.yard_holding(train.span)
    return train.road_at(place.name) if place else MAIN_LINE


class OverviewRecorder:
    def __init__(self, attempt: Attempt) -> None:
        self._attempt, railway = attempt, attempt.railway
        self._diagram = diagram_of(railway)
        self._scenes = Reel()
        self.sample()

    def sample(self) -> None:
        tick, railway = self._attempt.tick, self._attempt.railway
        if tick % _SAMPLED_EVERY and not self._attempt.result:
            return
        notes = [*in_words(railway), *(f"{describe(each)}." for each in railway.mishaps)]
        scene = self._diagram.moving(railway) | {"notes": notes}
        self._scenes.add_if_changed(tick, scene)

    def replay(self) -> dict[str, Any]:
        return {
            "line": self._diagram.fixed(),
            "scenes": self._scenes.rows(),
            "ticks": self._attempt.tick,
        }

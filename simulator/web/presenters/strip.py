"""A strip map of the section that the train is in or about to enter."""

from collections.abc import Iterator
from typing import Any

from simulator.engine.layout import Layout
from simulator.engine.train import Train
from simulator.engine.units import METRE
from simulator.web.presenters.fragment import Fragment

_MARGIN = 900 * METRE
_WIDTH = 320
_STEP = 16 * METRE  # a hundredth of a mile


class Strip:
    def __init__(self, layout: Layout, train: Train) -> None:
        self._layout, self._train = layout, train
        places = list(layout.places.values())[:: train.facing]
        coming = (n for n, each in enumerate(places) if train.distance_to(each.at) > -_MARGIN // 3)
        ahead = max(1, next(coming, len(places) - 1))
        self._ends = places[ahead - 1], places[ahead]

    def fragments(self) -> Iterator[Fragment]:
        """The line is drawn once for each section, and the train on a layer of its own."""
        train = self._train
        section = tuple(each.name for each in self._ends)
        yield Fragment("strip-line", "strip", self._line, section)
        moved = (section, train.front // _STEP, not train.speed)
        yield Fragment("strip-train", "strip_train", self._whereabouts, moved)

    def _line(self) -> dict[str, Any]:
        layout = self._layout
        roads = (self._x(layout.position(each.at)) for each in layout.line.level_crossings)
        return {
            "ends": [{"name": place.name, "x": self._x(place.at)} for place in self._ends],
            "roads": [x for x in roads if 0 < x < _WIDTH],
        }

    def _whereabouts(self) -> dict[str, Any]:
        front = self._train.front
        return {"x": self._x(front), "post": str(self._layout.post_at(front))}

    def _x(self, position: int) -> int:
        first, last = self._ends
        along = (position - first.at) * self._train.facing + _MARGIN
        return max(0, min(_WIDTH, along * _WIDTH // (abs(last.at - first.at) + 2 * _MARGIN)))

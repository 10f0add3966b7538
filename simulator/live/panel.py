"""A signal panel's diagram. It is a schematic: the things on it are evenly spaced."""

from bisect import bisect_right
from typing import Any

from curriculum.schema.signalling import SHUNT, STOP
from simulator.engine.layout import MAIN_LINE, POINTS, Place
from simulator.engine.territory.plan import RUNNING, WORKED, Signal
from simulator.engine.territory.state import Territory
from simulator.engine.train import Train
from simulator.engine.units import METRE, Heading, speed_in

WIDTH, _MARGIN = 1000, 20
_MAIN, _LOOP = 95, 175
_REACH = 2_300 * METRE
_YARD = 3.5  # the standing room, in gaps between signals


class Diagram:
    def __init__(self, territory: Territory) -> None:
        self._territory, plan = territory, territory.plan
        self.place: Place = plan.layout.places[territory.working.panel or ""]
        middle = self.place.at
        near = (each for each in plan.signals.values() if abs(each.at - middle) < _REACH)
        self.signals = [each for each in near if each.data.kind in RUNNING]
        edges = {middle + way * far for way in Heading for far in (POINTS, _REACH)}
        self._ats = sorted({*edges, *self.place.clear, *(each.at for each in self.signals)})
        steps = [0.0]
        for at in self._ats[1:]:
            steps.append(steps[-1] + (_YARD if at == self.place.clear.high else 1))
        self._xs = [_MARGIN + each * (WIDTH - 2 * _MARGIN) / steps[-1] for each in steps]

    @property
    def worked(self) -> list[Signal]:
        return [e for e in self.signals if e.data.kind in WORKED and e.yard is self.place]

    def fixed(self) -> dict[str, Any]:
        place, middle = self.place, self.place.at
        tracks = [self._line(middle - _REACH, middle + _REACH, MAIN_LINE)]
        tracks += [self._line(middle - POINTS, middle + POINTS, each) for each in place.tracks[:1]]
        names = zip((MAIN_LINE, *place.tracks), (_MAIN - 20, _LOOP + 34), strict=False)
        layout = self._territory.plan.layout
        return {
            "name": place.name,
            "tracks": tracks,
            "roads": [{"name": name, "x": self._x(middle), "y": y} for name, y in names],
            "ends": [layout.next_place(middle, way).name for way in (Heading.UP, Heading.DOWN)],
            "signals": [
                {
                    "name": each.name,
                    "x": self._x(each.at),
                    "y": self._y(each.at, each.data.track),
                    "way": int(each.faces),
                }
                for each in self.signals
            ],
        }

    def frame(self) -> dict[str, Any]:
        interlocking = self._territory.interlocking
        routes = (each.route.block for each in interlocking.locks.values())
        return {
            "signals": {each.name: self.state_of(each) for each in self.signals},
            "routes": "".join(self._line(*each.span, each.track) for each in routes),
            "trains": [self._train(each) for each in interlocking.trains if self._is_on_it(each)],
        }

    def state_of(self, signal: Signal) -> str:
        """A panel repeats no more of an aspect than this."""
        shown = self._territory.shown[signal.name]
        if signal.name in self._territory.interlocking.blocked:
            return "blocked"
        if shown.is_irregular:
            return "failed"
        return shown.aspect if shown.aspect in (STOP, SHUNT) else "proceed"

    def whereabouts(self, train: Train) -> str:
        territory = self._territory
        ahead = (e for e in territory.signals_ahead(train) if e in self.worked)
        if (signal := next(ahead, None)) is None:
            return f"Train {train.number} is {'leaving' if train.speed else 'standing'}."
        gap = train.distance_to(signal.at) // (10 * METRE) * 10
        speed = round(speed_in(train.speed, territory.plan.layout.line.speed_unit) / 5) * 5
        doing = f"at {speed} km/h" if train.speed else "standing"
        return f"Train {train.number}: {gap} m from {signal.name}, {doing}."

    def _is_on_it(self, train: Train) -> bool:
        return abs(train.front - self.place.at) < _REACH

    def _train(self, train: Train) -> dict[str, Any]:
        path = self._territory.plan.path_of(train)
        x, way = self._x(train.front), int(train.facing)
        y = self._y(train.front, path.track)
        line = self._line(*path.span, path.track)
        return {"number": train.number, "line": line, "x": x, "y": y, "way": way}

    def _line(self, low: int, high: int, track: str) -> str:
        ats = [low, *(at for at in self._ats if low < at < high), high]
        return "M" + "L".join(f"{self._x(at)} {self._y(at, track)}" for at in ats)

    def _x(self, at: int) -> int:
        at = max(self._ats[0], min(self._ats[-1] - 1, at))
        n = bisect_right(self._ats, at) - 1
        part = (at - self._ats[n]) / (self._ats[n + 1] - self._ats[n])
        return round(self._xs[n] + part * (self._xs[n + 1] - self._xs[n]))

    def _y(self, at: int, track: str) -> int:
        inside = (POINTS - abs(at - self.place.at)) / (
            POINTS - self.place.clear.high + self.place.at
        )
        return _MAIN + round((_LOOP - _MAIN) * max(0, min(1, inside))) * (track != MAIN_LINE)

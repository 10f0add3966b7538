"""A station master at the signal levers (HRSA 9/10)."""

import re

from simulator.engine import events as e
from simulator.engine.layout import MAIN_LINE, POINTS, Span
from simulator.engine.lineside import Aspect, Feature, Thing
from simulator.engine.train import Train
from simulator.engine.units import SECOND, Heading
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import Monitor
from simulator.marking.progress import AT_A_SIGN
from simulator.phrases.acts import Act
from simulator.phrases.calls import Message

# Our assumption: "as soon as reasonably practicable".
TO_RESTORE = 60 * SECOND
_ROAD = re.compile(r"(?<!not )(?<!not the )\b(main line|depot road|\w+ loop|goods siding)\b")


class LeverMonitor(Monitor):
    def start(self) -> None:
        self._place = self.layout.places[self.seat.name]
        self._homes = self.railway.homes(self.seat.name)
        self._passed: dict[Feature, Aspect] = {}
        self._cleared_at: dict[Feature, int] = {}
        self._said: dict[str, list[Message]] = {}

    @property
    def has_signalled_in(self) -> bool:
        way_in = [each for each in self._homes if each.faces is self.railway.subject.facing]
        return all(self._passed.get(each, Aspect.STOP) is not Aspect.STOP for each in way_in)

    @property
    def are_all_normal(self) -> bool:
        return all(self.railway.aspect(each) is Aspect.STOP for each in self._homes)

    def notice(self, event: e.Event) -> None:
        match event:
            case e.SignalChanged(place=self.seat.name, name=name, aspect=aspect):
                self._judge(next(each for each in self._homes if each.label == name), aspect)
            case e.PointsSet(seat=self.seat, end=end):
                self._points_moved(end)
            case e.Reached(feature=signal) if signal in self._homes:
                self._passed[signal] = self.railway.aspect(signal)
            case e.Cleared(feature=signal) if signal in self._homes:
                self._cleared_at[signal] = event.tick
            case e.Said(seat=self.seat, to=to, message=message) if to:
                self._said.setdefault(to.name, []).append(message)

    def look(self) -> None:
        for signal, tick in self._cleared_at.items():
            if (
                self.railway.tick - tick == TO_RESTORE
                and self.railway.aspect(signal) is not Aspect.STOP
            ):
                text = f"You left the {signal.label} off after the train had passed it."
                self.find("hrsa/9/10.1", Severity.MAJOR, text)

    def _judge(self, signal: Feature, aspect: Aspect) -> None:
        coming = [
            train
            for train in self.railway.trains.values()
            if train.facing is signal.faces and (signal.at - train.front) * signal.faces >= 0
        ]
        if aspect is Aspect.STOP:
            if any(t.speed and abs(signal.at - t.front) < self.railway.sighting for t in coming):
                text = f"You put the {signal.label} back in the face of a moving train."
                self.find("hrsa/9/10.1", Severity.MAJOR, text)
        elif not coming:
            text = f"You cleared the {signal.label} with no train to pass it."
            self.find("hrsa/9/10.1", Severity.MAJOR, text)
        elif aspect is Aspect.PROCEED:
            self._check_the_road(signal)
        else:
            self._check_calling_on(signal, coming[0])

    def _points_moved(self, end: Heading) -> None:
        blades, way_in = (
            self._place.at + end * POINTS,
            [e for e in self._homes if e.faces is not end],
        )
        trains = (each for each in self.railway.trains.values() if each.facing is not end)
        is_let_in = bool(way_in) and all(each in self._passed for each in way_in)
        if is_let_in and any((train.front - blades) * end >= 0 for train in trains):
            text = "You moved the points in front of a train that had passed your signals."
            self.find("hrsa/9/9.1.2", Severity.CRITICAL, text)
        for signal in self._homes:
            if self.railway.aspect(signal) is Aspect.PROCEED and signal not in self._passed:
                self._check_the_road(signal)

    def _check_the_road(self, signal: Feature) -> None:
        way = signal.faces
        beyond = [
            each.at for each in self._homes if each.faces is way and (each.at - signal.at) * way > 0
        ]
        reach = Span.of(signal.at, beyond[::way][0] if beyond else self._place.clear.edge(way))
        rule = "hrsa/9/10.1.1" if beyond else "hrsa/9/10.1.2"
        has_points = reach.holds(Span.of(self._place.at - way * POINTS))
        if self._is_occupied(reach):
            self.find(
                rule, Severity.CRITICAL, f"You cleared the {signal.label} into an occupied track."
            )
        elif has_points and self.railway.road(self._place.name, way.opposite) != MAIN_LINE:
            text = f"The {signal.label} showed PROCEED with the points not set for the Main Line."
            self.find(rule, Severity.CRITICAL, text)

    def _check_calling_on(self, signal: Feature, train: Train) -> None:
        road, said = (
            self.railway.road(self._place.name, signal.faces.opposite),
            self._said.get(train.number, []),
        )
        is_occupied = road == MAIN_LINE and self._is_occupied(self._place.clear)
        if train.speed or abs(signal.at - train.front) > AT_A_SIGN // 2:
            fault = "before the train had stopped at it"
        elif _ROAD.findall(" ".join(each.plain for each in said))[-1:] != [road.casefold()]:
            fault = f"without telling the crew that they were going to the {road}"
        elif is_occupied and not any(message.does(Act.OBSTRUCTION) for message in said):
            fault = "without telling the crew that their road was occupied"
        else:
            return
        self.find("hrsa/9/10.2", Severity.CRITICAL, f"You lowered the calling-on arm {fault}.")

    def _is_occupied(self, span: Span) -> bool:
        standing = any(
            each.kind is Thing.OBSTRUCTION for each in self.railway.lineside.within(span)
        )
        return standing or any(
            train.span.overlaps(span) and train.road_at(self._place.name) == MAIN_LINE
            for train in self.railway.trains.values()
        )

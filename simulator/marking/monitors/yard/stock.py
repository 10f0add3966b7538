"""Coupling, uncoupling and securing vehicles (HRSA 20/6 to 20/8)."""

from simulator.engine.events import Event, Started
from simulator.engine.units import METRE
from simulator.engine.yard import events as y
from simulator.engine.yard.stock import Cut
from simulator.engine.yard.tasks import Task
from simulator.marking.findings import Severity
from simulator.marking.monitors.yard.base import YardMonitor

# Our assumptions: how many vehicles one handbrake is "sufficient" for, and how far it may drag.
HELD_BY_ONE = 3
DRAGS = 10 * METRE


def is_secured(cut: Cut) -> bool:
    return cut.handbrakes * HELD_BY_ONE >= len(cut.vehicles)


class StockMonitor(YardMonitor):
    def start(self) -> None:
        self._dragged_from = 0
        self._left: list[str] = []  # a vehicle of each cut that has just been uncoupled

    def notice(self, event: Event) -> None:
        match event:
            case y.Struck(was_tagged=True):
                text = f"You shunted against {event.struck}, which was tagged “Do Not Move”."
                self.find("hrsa/20/8", Severity.CRITICAL, text)
            case y.Struck(was_secured=False):
                text = f"You coupled to {event.struck} while no handbrake was holding it."
                self.find("hrsa/20/7.1", Severity.CRITICAL, text)
            case y.HosesTorn():
                text = "You drew the vehicles apart with their hoses still joined."
                self.find("hrsa/20/7.2", Severity.CRITICAL, text)
            case y.RanAway():
                self.find_once("hrsa/20/7.2", Severity.CRITICAL, f"{event.vehicle} ran away.")
            case y.Handled():
                self._handled(event)
            case Started():
                self._leaving()

    def look(self) -> None:
        yard = self.yard
        if not (self.train.speed and yard.consist.handbrakes):
            self._dragged_from = yard.run
        elif yard.run - self._dragged_from > DRAGS:
            self.find_once(
                "hrsa/20/2", Severity.MAJOR, "You moved a vehicle with its handbrake on."
            )

    def finish(self) -> None:
        self._leaving()

    def _handled(self, event: y.Handled) -> None:
        yard, names = self.yard, event.thing.split(" and ")
        if event.task is Task.REMOVE_TAG:
            text = f"You took the tag off {event.thing}. Only the worker who put it there may."
            self.find("hrsa/20/8", Severity.CRITICAL, text)
        elif event.task is Task.RELEASE_HANDBRAKE:
            self._released(event.thing)
        elif event.task is Task.PART_HOSES and (names[0], names[1]) in yard.consist.joints:
            parts = yard.consist.divided((names[0], names[1]))
            if not all(is_secured(each) or yard.engine in each.vehicles for each in parts):
                text = "You cut vehicles off from the air brake before you had secured them."
                self.find("hrsa/20/7.2", Severity.CRITICAL, text)
        elif event.task is Task.UNCOUPLE:
            for cut in (yard.cut_of(yard.vehicles[name]) for name in names):
                if cut is not yard.consist:
                    self._uncoupled(cut)

    def _released(self, name: str) -> None:
        yard = self.yard
        vehicle = yard.vehicles[name]
        if vehicle.is_tagged:
            text = f"You released the handbrake of {name}, which was tagged “Do Not Move”."
            self.find("hrsa/20/8", Severity.CRITICAL, text)
        elif yard.cut_of(vehicle) is not yard.consist:
            if not is_secured(yard.cut_of(vehicle)):
                text = f"You released the handbrake that was holding {name}."
                self.find("hrsa/20/9.4", Severity.CRITICAL, text)
        elif not vehicle.has_air:
            text = f"You released the handbrake of {name} before its brake pipe was charged."
            self.find("hrsa/20/7.1", Severity.MAJOR, text)

    def _uncoupled(self, cut: Cut) -> None:
        name = cut.names[0]
        if cut.speed:
            self.find("hrsa/20/6.1", Severity.CRITICAL, f"You let {name} roll on by itself.")
        elif not is_secured(cut):
            text = f"You uncoupled {name} before it was secured by enough handbrakes."
            self.find("hrsa/20/7.2", Severity.CRITICAL, text)
        self._left.append(name)

    def _leaving(self) -> None:
        """Where vehicles stand is judged when the engine moves off, so a slip can be put right."""
        yard, tracks = self.yard, self.yard.tracks
        for name in self._left:
            if (cut := yard.cut_of(yard.vehicles[name])) is yard.consist:
                continue
            fouled = [thing for each in cut.stretches(tracks) for thing in tracks.fouled_by(each)]
            outside = [
                each.name
                for each in tracks.fittings
                if each.kind == "derail" and cut.is_on(each.track)
                if not tracks.inside(each).holds(cut.span)
            ]
            if fouled:
                text = f"You left {name} standing foul, at {fouled[0].name}."
                self.find("hrsa/20/7.2", Severity.CRITICAL, text)
            elif outside:
                self.find(
                    "hrsa/20/7.2", Severity.MAJOR, f"You left {name} outside the {outside[0]}."
                )
            elif cut.handbrakes == 1 < len(cut.vehicles):
                text = "You left vehicles on one handbrake when there was a second to use."
                self.find_once("hrsa/20/7.2", Severity.MINOR, text)
        self._left.clear()

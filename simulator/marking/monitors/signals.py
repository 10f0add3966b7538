from simulator.engine.commands import HandSignal
from simulator.engine.events import Collided, Event, HandSignalled, Reached
from simulator.engine.lineside import Aspect, Thing
from simulator.engine.units import METRE
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor

_MORE_THAN_A_LURCH = 3 * METRE


class FixedSignalMonitor(CabMonitor):
    def notice(self, event: Event) -> None:
        if not isinstance(event, Reached) or event.feature.kind is not Thing.HOME_SIGNAL:
            return
        signal = event.feature
        if self.railway.aspect(signal) is Aspect.STOP:
            text = f"You passed the {signal.label} at {signal.place} while it showed STOP."
            self.find("hrsa/9/9.1.1", Severity.CRITICAL, text)


class RightOfWayMonitor(CabMonitor):
    """A train that is standing at a station leaves it on the guard's signal."""

    def start(self) -> None:
        in_a_yard = self.layout.yard_holding(self.train.span)
        self._standing_at = self.train.front if in_a_yard else None

    def notice(self, event: Event) -> None:
        match event:
            case HandSignalled(signal=HandSignal.STARTING) if event.seat.name == self.train.number:
                self._standing_at = None

    def look(self) -> None:
        if (
            self._standing_at is not None
            and abs(self.train.front - self._standing_at) > _MORE_THAN_A_LURCH
        ):
            self._standing_at = None
            text = "You moved off from the station before the guard gave the right of way."
            self.find("hrsa/8/2.3.1", Severity.CRITICAL, text)


class CollisionMonitor(CabMonitor):
    def notice(self, event: Event) -> None:
        if isinstance(event, Collided):
            text = f"You ran into {event.into} at {self.layout.speed_text(event.speed)}."
            self.find("hrsa/5/3", Severity.CRITICAL, text)

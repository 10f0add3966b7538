from simulator.engine.events import Collided, Event, HandSignalled, Reached, Reported
from simulator.engine.lineside import Thing
from simulator.engine.running import THE_DERAIL
from simulator.engine.units import METRE
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor
from simulator.phrases.gestures import HandSignal
from simulator.phrases.parties import guard_of

_MORE_THAN_A_LURCH = 3 * METRE


class RightOfWayMonitor(CabMonitor):
    """A train that starts its journey, or waits for a cross, leaves on the guard's signal."""

    def start(self) -> None:
        is_at_a_station = self.layout.yard_holding(self.train.span) and not self.train.speed
        self._standing_at = self.train.front if is_at_a_station and not self.railway.shunt else None
        self._needed_to_leave = False

    def notice(self, event: Event) -> None:
        match event:
            case HandSignalled(signal=HandSignal.STARTING) if event.seat.name == self.train.number:
                self._standing_at, self._needed_to_leave = None, False
            case Reported(report=report) if not report.moving and self.layout.yard_holding(
                self.train.span
            ):
                self._needed_to_leave = not self.railway.hand_signals.get(
                    guard_of(self.train.number)
                )
            case Reached(feature=feature) if (
                feature.kind is Thing.TRAILING_POINTS and self._needed_to_leave
            ):
                self._left_too_soon()

    def look(self) -> None:
        if (
            self._standing_at is not None
            and abs(self.train.front - self._standing_at) > _MORE_THAN_A_LURCH
        ):
            self._left_too_soon()

    def _left_too_soon(self) -> None:
        self._standing_at, self._needed_to_leave = None, False
        text = "You moved off from the station before the guard gave the right of way."
        self.find("hrsa/8/2.3.1", Severity.CRITICAL, text)


class CollisionMonitor(CabMonitor):
    judges_outcomes = True

    def notice(self, event: Event) -> None:
        if isinstance(event, Collided):
            text = f"You ran into {event.into} at {self.layout.speed_text(event.speed)}."
            rule = "hrsa/10/2.2.1" if event.into == THE_DERAIL else "hrsa/5/3"
            self.find(rule, Severity.CRITICAL, text)

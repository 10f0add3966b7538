from typing import NamedTuple

from simulator.engine.events import Cleared, Event, Reached
from simulator.engine.lineside import Aspect, Feature, Thing
from simulator.engine.units import METRE, SECOND
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor

# Our assumptions: the book allows no excess, but a needle cannot be read more finely than this.
TOLERANCE = 450  # mm/s, about 1 MPH
GROSS_PERCENT = 125
SUSTAINED = 30 * SECOND
# Our assumption: a permissive signal this near a level crossing is there to protect it.
PROTECTS = 400 * METRE


class Limit(NamedTuple):
    speed: int
    rule: str
    what: str


class SpeedMonitor(CabMonitor):
    """A lower speed binds from when the front reaches it until the rear has cleared it."""

    def start(self) -> None:
        self._limits = {
            Thing.TRACK_SPEED: Limit(self.layout.track_speed, "hrsa/10/4.5.1", "track speed")
        }
        self.limit = self._limits[Thing.TRACK_SPEED]
        self._over_for = self._signal_at = 0
        self._found: set[Severity] = set()

    def notice(self, event: Event) -> None:
        if not isinstance(event, Reached | Cleared):
            return
        speed, limits = self.layout.speed(event.feature.figure), self._limits
        match event, event.feature.kind:
            case Reached(), Thing.TSR_START:
                limits[Thing.TSR_END] = Limit(speed, "hrsa/10/4.16.2.1", "temporary speed")
            case Reached(), Thing.TSR_END if Thing.TSR_END in limits:
                limits[Thing.TSR_END] = limits[Thing.TSR_END]._replace(
                    rule="hrsa/10/4.16.3.1",
                    what="temporary speed, which your rear had not cleared,",
                )
            case Reached(), Thing.CURVE_SPEED:
                limits[Thing.CURVE_END] = Limit(speed, "hrsa/10/4.6.1", "curve speed")
            case Cleared(), Thing.TSR_END | Thing.CURVE_END:
                limits.pop(event.feature.kind, None)
            case _, Thing.TRACK_SPEED if (
                isinstance(event, Cleared) or speed < limits[Thing.TRACK_SPEED].speed
            ):
                limits[Thing.TRACK_SPEED] = Limit(speed, "hrsa/10/4.5.1", "track speed")
            case Reached(), Thing.HOME_SIGNAL | Thing.PERMISSIVE_SIGNAL:
                self._at_a_signal(event.feature)
            case Reached(), Thing.LEVEL_CROSSING if (
                abs(event.feature.at - self._signal_at) < PROTECTS
            ):
                limits.pop(Thing.PERMISSIVE_SIGNAL, None)
            case Cleared(), Thing.YARD_EXIT | Thing.TERRITORY_START:
                limits.pop(Thing.HOME_SIGNAL, None)
        lowest = min(limits.values())
        if lowest.speed < self.limit.speed:
            self._over_for, self._found = 0, set()
        self.limit = lowest

    def _at_a_signal(self, signal: Feature) -> None:
        """Past one at STOP, Restricted Speed is at most half the normal speed."""
        aspect, self._signal_at = self.railway.aspect(signal), signal.at
        if aspect is Aspect.STOP or aspect.is_irregular:
            rule = "hrsa/9/11.1.3" if signal.kind is Thing.HOME_SIGNAL else "hrsa/9/11.2"
            half = self._limits[Thing.TRACK_SPEED].speed // 2
            self._limits[signal.kind] = Limit(half, rule, "most that Restricted Speed allowed")
        elif signal.kind is Thing.PERMISSIVE_SIGNAL:
            self._limits.pop(signal.kind, None)

    def look(self) -> None:
        speed, limit = abs(self.train.speed), self.limit
        if speed <= limit.speed:
            self._found.clear()
        if speed <= limit.speed + TOLERANCE:
            self._over_for = 0
            return
        self._over_for += 1
        gross = speed * 100 > limit.speed * GROSS_PERCENT
        severity = Severity.CRITICAL if gross or self._over_for > SUSTAINED else Severity.MAJOR
        if not self._found & {severity, Severity.CRITICAL}:
            self._found.add(severity)
            ran, allowed = map(self.layout.speed_text, (speed, limit.speed))
            long = " for over 30 seconds" if self._over_for > SUSTAINED else ""
            text = f"You ran at {ran}{long} near {self.here}, where the {limit.what} was {allowed}."
            self.find(limit.rule, severity, text)

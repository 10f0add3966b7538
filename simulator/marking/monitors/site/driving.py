"""A driver at a TWA, and the operator of a track vehicle behind a train."""

from simulator.engine.events import Event, Reached, Said
from simulator.engine.lineside import Thing
from simulator.engine.site.events import EnteredLimits
from simulator.engine.units import METRE, SECOND, speed_from
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor
from simulator.marking.monitors.speed import GROSS_PERCENT, TOLERANCE
from simulator.marking.progress import AT_A_SIGN
from simulator.phrases.parties import CONTROL
from simulator.phrases.worksite import Says, says, speeds_in

BEHIND_A_TRAIN = 800 * METRE
# Our assumption: how long a speed may be a little over.
A_MOMENT = 15 * SECOND


class WorksiteMonitor(CabMonitor):
    def start(self) -> None:
        self._is_admitted = self._is_bound = self._is_judged = False
        self._speed: int | None = None
        self._over_for = 0

    def notice(self, event: Event) -> None:
        if (site := self.railway.site) is None:
            return
        match event:
            case Said(seat=site.officer, to=self.seat, message=message):
                self._is_admitted |= Says.COME_ON in says(message)
                self._is_bound &= Says.RESUME not in says(message)
                speeds = speeds_in(message, self.layout.line.speed_unit)
                self._speed = min((speed_from(*each) for each in speeds), default=self._speed)
            case Reached(feature=feature) if feature.kind is Thing.STOP_SIGN:
                self.find(
                    "hrsa/10/4.14.1",
                    Severity.CRITICAL,
                    f"You ran over the STOP sign at {self.here}.",
                )
            case EnteredLimits():
                self._is_bound = True
                if not self._is_admitted:
                    text = "You entered the TWA without the word of its protection officer."
                    self.find("hrsa/17/7.4.2", Severity.CRITICAL, text)

    def look(self) -> None:
        most, speed = self._speed, abs(self.train.speed)
        if not (self._is_bound and most) or self._is_judged or speed <= most + TOLERANCE:
            self._over_for = 0
            return
        self._over_for += 1
        if self._over_for > A_MOMENT or (speed - TOLERANCE) * 100 > most * GROSS_PERCENT:
            self._is_judged = True
            is_inside = self.railway.site and self.train.number in self.railway.site.inside
            ran, given = map(self.layout.speed_text, (speed, most))
            text = f"You ran at {ran}, when you had been given {given} and not yet released."
            self.find("hrsa/17/7.4.2" if is_inside else "hrsa/17/7.4.3", Severity.CRITICAL, text)


class PatrolMonitor(CabMonitor):
    def start(self) -> None:
        assert self.railway.scenario.patrol, "only a patrol is given this monitor"
        plan = self.railway.scenario.patrol
        self._ahead, self._limit = self.railway.trains[plan.follows], self.layout.position(plan.to)
        self.has_reported = False
        self._found: set[str] = set()

    def notice(self, event: Event) -> None:
        if isinstance(event, Reached) and event.feature.kind is Thing.LEVEL_CROSSING:
            if event.speed > self.layout.track_speed // 2 + TOLERANCE:
                text = f"You crossed {event.feature.label} too fast to have stopped short of it."
                self.find("hrsa/18/3.4", Severity.CRITICAL, text)
        elif isinstance(event, Said) and (event.seat, event.to) == (self.seat, CONTROL):
            post, to_go = event.message.post, self.train.distance_to(self._limit)
            is_there = not self.train.speed and 0 <= to_go <= AT_A_SIGN
            is_right = (
                post is not None and abs(self.layout.nominal(post) - self._limit) <= 2 * AT_A_SIGN
            )
            self.has_reported |= is_there and is_right

    def look(self) -> None:
        train = self.train
        if not train.speed:
            return
        gap = train.distance_to(self._ahead.rear)
        if gap < BEHIND_A_TRAIN and not self.layout.yard_holding(train.span):
            self._note("hrsa/18/3.3", f"You were moving only {gap // METRE} m behind the train.")
        if train.distance_to(self._limit) < 0:
            self._note("hrsa/18/2.3", "You ran past the limit of your TOA.")

    def _note(self, rule: str, text: str) -> None:
        if rule not in self._found:
            self._found.add(rule)
            self.find(rule, Severity.CRITICAL, text)

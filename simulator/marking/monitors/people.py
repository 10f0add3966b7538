"""The whistle and headlight near people on the ground (HRSA 8/2.2, 10/3.2.1, 10/4.13.2.1)."""

from simulator.engine.events import Event, HandSignalled, Reached, Whistled
from simulator.engine.lineside import Feature, Thing
from simulator.engine.train import Headlight
from simulator.engine.units import METRE, SECOND
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor
from simulator.marking.monitors.warnings import BEFORE_THE_SIGN
from simulator.marking.permission import admits
from simulator.phrases.parties import Role

# Our assumptions: how far off a signal can be answered, and a headlight dazzles; how long a driver
# has to dim it; and how close together blasts must be to make one code.
ANSWERS_WITHIN = 450 * METRE
DAZZLES_WITHIN = 150 * METRE
UPON_THEM = 10 * METRE
TIME_TO_DIM = 10 * SECOND
ONE_CODE = 8 * SECOND


class WorksiteWhistleMonitor(CabMonitor):
    def start(self) -> None:
        self._blasts: list[tuple[int, Whistled]] = []
        self._sign: Feature | None = None

    def notice(self, event: Event) -> None:
        if isinstance(event, Whistled):
            self._blasts.append((self.train.front, event))
        elif isinstance(event, Reached) and event.feature.kind is Thing.WORKSITE_WHISTLE:
            self._sign = event.feature

    def look(self) -> None:
        sign = self._sign
        if sign is None or abs(self.train.front - sign.at) <= BEFORE_THE_SIGN:
            return
        self._sign = None
        blasts = [each for at, each in self._blasts if abs(at - sign.at) <= BEFORE_THE_SIGN]
        threes = zip(blasts, blasts[1:], blasts[2:], strict=False)
        if not any(each.long for each in blasts):
            text = "You gave no long whistle at the worksite whistle sign."
            self.find("hrsa/10/4.13.2.1", Severity.CRITICAL, text)
        elif any(
            a.long and not b.long and c.long and c.tick - a.tick <= ONE_CODE for a, b, c in threes
        ):
            text = "You gave the level crossing code for a worksite, which takes one long whistle."
            self.find("hrsa/8/3.1.2", Severity.MAJOR, text)


class SignallerMonitor(CabMonitor):
    """A track worker or station master who signals is answered, and is not dazzled."""

    def start(self) -> None:
        placed = self.railway.lineside.features
        workers = (
            e
            for e in placed
            if (e.kind, e.label, e.faces) == (Thing.PERSON, "vest", self.train.facing)
        )
        self._ahead = {each.at: "hrsa/8/3.1.2" for each in workers}  # with the clause for answering
        self._answered: set[int] = set()
        self._dazzling = 0

    def notice(self, event: Event) -> None:
        if isinstance(event, Whistled) and not event.long:
            self._answered |= {
                at for at in self._ahead if self.train.distance_to(at) <= ANSWERS_WITHIN
            }
        elif isinstance(event, HandSignalled) and event.seat.role is Role.STATION_MASTER:
            at = self.railway.standing.get(event.seat)
            if at is not None and admits(event, self.railway, self.train):
                self._ahead[at] = "hrsa/8/2.2"

    def look(self) -> None:
        distances = [self.train.distance_to(at) for at in self._ahead]
        passed = [at for at in self._ahead if self.train.distance_to(at) < 0]
        is_near = self.railway.shunt or any(0 <= each < DAZZLES_WITHIN for each in distances)
        if is_near and self.train.headlight is Headlight.FULL and self._dazzling <= TIME_TO_DIM:
            is_upon_them = any(0 <= each < UPON_THEM for each in distances) and self.train.speed
            self._dazzling += TIME_TO_DIM + 1 if is_upon_them else 1
            if self._dazzling > TIME_TO_DIM:
                text = "You kept the headlight on full near someone who was signalling to you."
                self.find("hrsa/10/3.2.1", Severity.MINOR, text)
        for at in passed:
            rule = self._ahead.pop(at)
            if at not in self._answered:
                self.find(
                    rule, Severity.MINOR, "You did not answer a hand signal with a short whistle."
                )

"""Detonators (HRSA 8/3.4.2), and what a crew must then tell Train Control."""

import re

from simulator.engine.events import Event, Reached, Said, Whistled
from simulator.engine.lineside import Thing
from simulator.engine.units import METRE, SECOND
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor
from simulator.marking.monitors.speed import TOLERANCE
from simulator.marking.progress import obstruction_ahead
from simulator.phrases.acts import Act
from simulator.phrases.calls import Message
from simulator.phrases.parties import CONTROL

SEARCH = 1_000 * METRE
# Our assumptions: how soon "immediately" is, the least braking that counts, and leeway on 1000 m.
AT_ONCE = 6 * SECOND
WHISTLE_WITHIN = 12 * SECOND
TO_SLOW, TO_STOP = 2, 3
LEEWAY = 100 * METRE
_COUNT = re.compile(r"(?<![\d.])(\d) (?:detonator|track signal|railway track signal|bang)")


class HazardMonitor(CabMonitor):
    def start(self) -> None:
        self.reported: set[Act] = set()
        self._bangs: list[Reached] = []
        self._has_whistled = self._has_stood = self._is_judged = False

    def notice(self, event: Event) -> None:
        match event:
            case Reached(feature=feature) if feature.kind is Thing.DETONATOR:
                self._bangs.append(event)
            case Whistled(long=True):
                self._has_whistled |= bool(self._bangs)
            case Said(seat=self.seat, to=to, message=message) if (
                to == CONTROL and not self.train.speed
            ):
                self._report_made(message)

    def _report_made(self, message: Message) -> None:
        if message.does(Act.OBSTRUCTION) and obstruction_ahead(self.train, self.railway):
            self.reported.add(Act.OBSTRUCTION)
        if not (self._bangs and message.does(Act.DETONATORS)):
            return
        count = _COUNT.search(message.plain)
        if count and int(count[1]) != len(self._bangs):
            text = f"You reported {count[1]} detonators, when you had heard {len(self._bangs)}."
            self.find("hrsa/7/3.1", Severity.MAJOR, text)
        else:
            self.reported.add(Act.DETONATORS)

    def look(self) -> None:
        if not self._bangs:
            return
        since = self.railway.tick - self._bangs[-1].tick
        if since == WHISTLE_WITHIN and not self._has_whistled:
            self.find(
                "hrsa/8/3.4.2", Severity.MAJOR, "You gave no long whistle for the detonators."
            )
        self._has_stood |= not self.train.speed
        if since >= AT_ONCE and not self._is_judged and (fault := self._fault()):
            self._is_judged = True
            self.find("hrsa/8/3.4.2", Severity.CRITICAL, fault)

    def _fault(self) -> str | None:
        train, count = self.train, len(self._bangs)
        braking = 0 if train.power or train.holding else train.brake
        must_wait = Act.DETONATORS in self.reported or (count > 2 and self._has_stood)
        if train.speed and must_wait:
            return "You moved on after the detonators before Train Control had told you to."
        if count > 2 and train.speed:
            return (
                None if braking >= TO_STOP else f"You did not stop at once for {count} detonators."
            )
        if abs(train.speed) > self.layout.track_speed // 2 + TOLERANCE and braking < TO_SLOW:
            speed = self.layout.speed_text(train.speed)
            return (
                f"You ran at {speed} after exploding a detonator, which is over Restricted Speed."
            )
        if abs(train.front - self._bangs[0].feature.at) > SEARCH + LEEWAY:
            return "You went on more than 1000 m past the detonators without stopping."
        return None

"""Detonators (HRSA 8/3.4.2), and what a crew must then tell Train Control."""

from simulator.engine.events import Event, Reached, Said, Whistled
from simulator.engine.lineside import Thing
from simulator.engine.units import METRE, SECOND
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor
from simulator.marking.monitors.speed import TOLERANCE
from simulator.marking.progress import obstruction_ahead
from simulator.phrases.acts import Act
from simulator.phrases.parties import CONTROL

SEARCH = 1_000 * METRE
# Our assumptions: how soon "immediately" is, the least braking that counts, and leeway on 1000 m.
AT_ONCE = 6 * SECOND
WHISTLE_WITHIN = 12 * SECOND
TO_SLOW, TO_STOP = 2, 3
LEEWAY = 100 * METRE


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
                met = {
                    Act.DETONATORS: self._bangs,
                    Act.OBSTRUCTION: obstruction_ahead(self.train, self.railway),
                }
                self.reported |= {
                    act for act, is_true in met.items() if is_true and message.does(act)
                }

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
        if count > 2 and train.speed:
            if self._has_stood:
                return "You moved on after the detonators with no instructions from Train Control."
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

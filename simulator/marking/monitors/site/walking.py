"""Walking under warning lights (ARTC SDS 20)."""

import re

from simulator.engine.events import Collided, Event, Said
from simulator.engine.units import SECOND
from simulator.engine.warning_lights import BETWEEN_REFUGES, LightChanged, SetOff
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import Monitor
from simulator.phrases.acts import Act
from simulator.phrases.parties import CONTROL

LEAST_WARNING = 20 * SECOND
# Our assumption: a step that is taken just as the light goes out is no fault.
A_GLANCE = 3 * SECOND // 2
_FAULT = re.compile(
    r"\b(?:failed|fault|broken|not working|(?:light|is|gone|still|stayed) (?:out|off))\b"
)


class WalkingMonitor(Monitor):
    def start(self) -> None:
        assert self.railway.walkway, "only a walk is given this monitor"
        self._place = self.railway.walkway
        self.has_reported = False
        self._went_out: dict[str, int] = {}
        self._exposed_for = 0

    def notice(self, event: Event) -> None:
        place = self._place
        match event:
            case LightChanged(is_lit=False):
                self._went_out[event.track] = event.tick
            case SetOff() if place.at % BETWEEN_REFUGES == 0 or place.is_across:
                self._leaves_for(event.to)
            case Collided():
                self.find(
                    "sds20/20.2", Severity.CRITICAL, f"A train on the {event.train} reached you."
                )
            case Said(seat=self.seat, to=to, message=message) if to == CONTROL:
                is_fault = message.does(Act.IRREGULAR) or bool(_FAULT.search(message.plain))
                self.has_reported |= is_fault and place.beside.has_failed and place.is_safe

    def _leaves_for(self, to: int) -> None:
        tracks = self._place.exposed_to(max(to, self._place.at))
        for track in tracks:
            out_for = self.railway.tick - self._went_out.get(track.name, -A_GLANCE)
            if not track.is_lit and out_for >= A_GLANCE:
                rule = "sds20/20.1.3" if len(tracks) > 1 else "sds20/20.2"
                self.find(
                    rule, Severity.CRITICAL, f"You stepped out with the {track.name} light dark."
                )

    def look(self) -> None:
        place = self._place
        dark = [each.name for each in place.exposed_to(place.at) if not each.is_lit]
        if place.is_safe or not dark:
            self._exposed_for = 0
        else:
            self._exposed_for += 1
        if self._exposed_for == LEAST_WARNING + 1:
            text = "You were still out of a safe place 20 seconds after the light went out."
            self.find("sds20/20.1.5", Severity.CRITICAL, text)

"""A crew must tell Train Control of an injected obstruction or failure (HRSA 16/2, 13/3.1)."""

from simulator.engine.events import Event, MishapChanged, Said
from simulator.engine.mishaps import Trouble
from simulator.engine.units import MINUTE
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor
from simulator.phrases.acts import Act
from simulator.phrases.parties import CONTROL
from simulator.phrases.reports import tells_of_a_failure

TO_REPORT = 5 * MINUTE  # our assumption, counted while standing with a radio that works
_DUTIES = {
    Trouble.OBSTRUCTION: ("hrsa/16/2", "You did not report the obstruction to Train Control."),
    Trouble.ENGINE: ("hrsa/13/3.1", "You did not tell Train Control that your engine had failed."),
}


class MishapMonitor(CabMonitor):
    def start(self) -> None:
        self._waited: dict[Trouble, int] = {}

    def notice(self, event: Event) -> None:
        match event:
            case MishapChanged(kind=kind, target=self.train.number) if kind in _DUTIES:
                self._waited[kind] = 0
            case Said(seat=self.seat, to=to, message=message) if to == CONTROL:
                if message.does(Act.OBSTRUCTION):
                    self._waited.pop(Trouble.OBSTRUCTION, None)
                if tells_of_a_failure(message):
                    self._waited.pop(Trouble.ENGINE, None)

    def look(self) -> None:
        if not self._waited or self.train.speed:
            return
        if self.railway.is_off_the_air(self.seat) or self.railway.is_off_the_air(CONTROL):
            return
        for kind in self._waited:
            if kind is Trouble.ENGINE or self._sees_the_obstruction():
                self._waited[kind] += 1
                if self._waited[kind] == TO_REPORT:
                    self.find(_DUTIES[kind][0], Severity.CRITICAL, _DUTIES[kind][1])

    def _sees_the_obstruction(self) -> bool:
        places = (self.layout.position(each.at) for each in self.railway.obstructions)
        return any(0 <= self.train.distance_to(at) <= self.railway.sighting for at in places)

from collections.abc import Iterator

from simulator.engine.commands import Command
from simulator.engine.events import Event, Said
from simulator.engine.railway import Railway
from simulator.engine.units import Heading
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.handset import Handset
from simulator.engine.yard.events import Agreed
from simulator.engine.yard.state import Yard
from simulator.phrases.parties import Party, Role, driver_of

SEAT = Party(Role.SHUNTER, "THE TURNTABLE")


class Neighbour(Worker):
    """Another shunter on the same channel, whose engine has a number very like ours."""

    def __init__(self, railway: Railway, yard: Yard) -> None:
        super().__init__(SEAT)
        self._yard, self._handset = yard, Handset(railway, SEAT)
        self._radio, self._is_due, self._has_called = railway.radio, False, False

    def notice(self, event: Event) -> None:
        self._is_due |= isinstance(event, Agreed)
        self._has_called |= isinstance(event, Said) and event.seat == self.seat

    def is_time_for(self, command: Command) -> bool:
        return not self._radio.on_air

    def intents(self) -> Iterator[Intent]:
        if self._is_due and not self._has_called:
            other = driver_of(str(int(self._yard.train.number) + 2))
            words = f"{other}, push {self._yard.tracks.compass[Heading.DOWN]}, 30 metres, over."
            yield Intent("Call the other engine.", "hrsa/7/5.2", self._handset.say(words))

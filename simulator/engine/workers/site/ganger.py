from collections.abc import Iterator

from simulator.engine.commands import Command
from simulator.engine.events import Event
from simulator.engine.railway import Railway
from simulator.engine.site.state import Worksite
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.handset import Handset


class Ganger(Worker):
    """Has a radio, but no authority, and says only what the lesson's script gives."""

    def __init__(self, railway: Railway, site: Worksite) -> None:
        super().__init__(site.ganger)
        self._handset = Handset(railway, self.seat)

    def notice(self, event: Event) -> None:
        self._handset.notice(event)

    def is_time_for(self, command: Command) -> bool:
        return self._handset.is_time_for(command)

    def intents(self) -> Iterator[Intent]:
        if scene := self._handset.lines:
            words = f"{scene.listener}, {self.seat}. {scene.step.say}, over."
            yield Intent("Tell them.", "hrsa/7/3.1", self._handset.say(words))

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import HandSignal, ShowHandSignal, Tell
from simulator.engine.events import Event, HandSignalled, Started, Stopped, Told, Whistled
from simulator.engine.outlook import Outlook
from simulator.engine.units import SECOND
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.journey import Journey
from simulator.phrases.parties import guard_of

_SEEING_PASSENGERS_ABOARD = 18 * SECOND
_JOINING_THE_TRAIN = 5 * SECOND
_SHOWS_JOINING_FOR = 25 * SECOND
_LOOKING_ALONG_THE_TRAIN = 3 * SECOND


class Guard(Worker):
    """Holds the carbon copy of the driver's order, and so knows what the driver wrote."""

    def __init__(self, outlook: Outlook, habits: Collection[Habit] = ()) -> None:
        super().__init__(guard_of(outlook.train.number), habits)
        self._outlook = outlook
        self._journey = Journey(outlook)
        self._next: HandSignal | None = HandSignal.STARTING
        self._since = 0
        self._free_since: int | None = None
        self._acknowledged = self._owes_a_word = False

    def notice(self, event: Event) -> None:
        self._journey.notice(event)
        if not self._journey.may_go:
            self._free_since = None
        elif self._free_since is None:
            self._free_since = event.tick
        match event:
            case HandSignalled(seat=self.seat, signal=signal) if signal:
                self._next = HandSignal.JOINING if signal is HandSignal.STARTING else None
                self._since, self._acknowledged = event.tick, False
            case Whistled(train=self.seat.name, long=False):
                self._acknowledged = True
            case Started(train=self.seat.name):
                self._since, self._owes_a_word = event.tick, False
            case Stopped(train=self.seat.name) if not self._journey.may_go:
                self._since, self._next, self._owes_a_word = event.tick, HandSignal.STARTING, True
            case Told(seat=self.seat):
                self._owes_a_word = False

    def intents(self) -> Iterator[Intent]:
        outlook = self._outlook
        if self._owes_a_word and outlook.tick - self._since >= _LOOKING_ALONG_THE_TRAIN:
            why = "Tell the driver whether the train is complete."
            yield Intent(why, "hrsa/12/9", Tell(text="The train is complete."))
        if (wanted := self._signal()) is not outlook.guard_shows:
            yield Intent("Signal to the driver.", "hrsa/8/2.3.1", ShowHandSignal(signal=wanted))

    def _signal(self) -> HandSignal | None:
        outlook, moving = self._outlook, self._outlook.train.speed != 0
        waited = outlook.tick - self._since
        if outlook.guard_shows is HandSignal.STARTING:
            return None if moving else HandSignal.STARTING
        if outlook.guard_shows is HandSignal.JOINING:
            done = self._acknowledged or waited > _SHOWS_JOINING_FOR
            return None if done else HandSignal.JOINING
        if self._next is HandSignal.JOINING:
            return self._next if moving and waited >= _JOINING_THE_TRAIN else None
        if self._next is None or self._free_since is None or moving or not outlook.yard:
            return None
        return self._next if outlook.tick - self._free_since >= _SEEING_PASSENGERS_ABOARD else None

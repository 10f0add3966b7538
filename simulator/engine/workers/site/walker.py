from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import Command, Say, StepOut
from simulator.engine.events import Event, Said
from simulator.engine.railway import Railway
from simulator.engine.units import SECOND
from simulator.engine.warning_lights import RestrictedPlace
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.handset import Handset
from simulator.phrases.parties import CONTROL

_SUSPECTS_A_FAULT_AFTER = 100 * SECOND


class Walker(Worker):
    """Goes by the lights, and by nothing else."""

    def __init__(self, railway: Railway, place: RestrictedPlace, habits: Collection[Habit]) -> None:
        super().__init__(railway.person, habits)
        self._railway, self._place = railway, place
        self._handset = Handset(railway, self.seat)
        self._has_reported = Habit.NEVER_REPORTS in habits

    @property
    def nap(self) -> int:
        return SECOND

    def notice(self, event: Event) -> None:
        self._handset.notice(event)
        self._has_reported |= isinstance(event, Said) and event.message.mentions("failed")

    def is_time_for(self, command: Command) -> bool:
        return not isinstance(command, Say) or self._handset.is_time_for(command)

    def intents(self) -> Iterator[Intent]:
        place, onward = self._place, self._place.refuge(1)
        if onward is None:
            return
        if not place.is_safe:
            yield self._on_the_way(onward)
            return
        tracks = place.exposed_to(onward)
        if Habit.READS_THE_WRONG_LIGHT in self.habits:
            tracks = [each for each in place.tracks if each is not place.beside]
        is_clear = all(each.is_lit for each in tracks)
        if Habit.TRUSTS_THE_DARK in self.habits:
            is_clear = not place.beside.is_lit
        rule = "sds20/20.1.3" if len(place.exposed_to(onward)) > 1 else "sds20/20.2"
        dark_for = self._railway.tick - place.dark_since
        if is_clear:
            lit = "Both lights are" if len(tracks) > 1 else f"The {place.beside.name} light is"
            yield Intent(f"{lit} on. Go on to the next safe place.", rule, StepOut(onward=True))
        elif dark_for > _SUSPECTS_A_FAULT_AFTER and not self._has_reported:
            words = (
                f"The warning light for the {place.beside.name} has failed. I am in a safe place"
            )
            why = "It has been dark a long time with no train. Stay put, and report it."
            yield self._handset.tell(CONTROL, words, why, "hrsa/5/6.2")
        elif owed := self._handset.owed:
            yield self._handset.sign_off(owed)
        else:
            yield Intent("A light that you need is out. Stay in your safe place.", rule)

    def _on_the_way(self, onward: int) -> Intent:
        place, back = self._place, self._place.refuge(-1) or 0
        if (
            all(each.is_lit for each in place.exposed_to(place.at))
            or Habit.PRESSES_ON in self.habits
        ):
            return Intent("Keep walking, and keep watching the light.", "sds20/20.2")
        nearer = min(back, onward, key=lambda at: abs(at - place.at))
        turning = None if nearer == place.bound_for else StepOut(onward=nearer == onward)
        return Intent("The light is out. Get to the nearer safe place.", "sds20/20.1.5", turning)

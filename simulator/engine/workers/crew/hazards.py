"""A driver's response to what lies on the track: detonators, derails and obstructions."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import SetDerail
from simulator.engine.events import Event, Reached, Said
from simulator.engine.lineside import Feature, Thing
from simulator.engine.mishaps import Trouble
from simulator.engine.outlook import Outlook
from simulator.engine.units import METRE
from simulator.engine.workers.base import Intent
from simulator.engine.workers.crew.handling import Target, stop_short_of
from simulator.engine.workers.crew.reporting import whereabouts
from simulator.engine.workers.handset import Handset
from simulator.phrases.acts import Act
from simulator.phrases.parties import CONTROL
from simulator.phrases.reports import tells_of_a_failure

_SEARCHES = 1_000 * METRE
_CLOSE = 50 * METRE


class Hazards:
    def __init__(self, outlook: Outlook, handset: Handset, habits: Collection[Habit]) -> None:
        self._outlook, self._handset, self._habits = outlook, handset, frozenset(habits)
        self._bangs: list[int] = []
        self._told: set[Act] = set()
        self._has_told_of_a_failure = False

    def notice(self, event: Event) -> None:
        me = self._handset.seat
        match event:
            case Reached(train=me.name, feature=feature) if feature.kind is Thing.DETONATOR:
                if Habit.IGNORES_DETONATORS not in self._habits:
                    self._bangs.append(feature.at)
            case Said(to=to, message=message) if (event.seat, to) == (me, CONTROL):
                self._told |= message.acts if not self._outlook.train.speed else set()
                self._has_told_of_a_failure |= tells_of_a_failure(message)

    def targets(self) -> Iterator[Target]:
        outlook = self._outlook
        for each in self._in_the_way():
            if each.kind is Thing.DERAIL:
                why = "A blue diamond: the derail is on. Stop short of it."
                yield stop_short_of(outlook, each.at, why, "hrsa/10/2.2.1")
            else:
                yield stop_short_of(
                    outlook, each.at, "The line is blocked. Stop short.", "hrsa/5/3"
                )
        if outlook.suffers(Trouble.ENGINE):
            yield Target(0, 0, "The engine has failed. Stop.", "hrsa/13/3.1")
        if self._must_stop:
            yield Target(0, 0, "More than two detonators: stop at once.", "hrsa/8/3.4.2")
        elif self._bangs:
            speed = outlook.layout.track_speed // 2
            why = f"Slow to under {outlook.layout.speed_text(speed)}, and expect an obstruction."
            yield Target(0, speed, why, "hrsa/8/3.4.2")
            if Habit.OVERRUNS not in self._habits:
                why = "You have found nothing in 1000 m. Stop."
                yield stop_short_of(outlook, self._search_ends, why, "hrsa/8/3.4.2")

    def clear_the_way(self) -> Intent | None:
        if any(each.kind is Thing.DERAIL for each in self._close_ahead()):
            why = "Open Points, and have the derail taken off."
            return Intent(why, "hrsa/10/2.2.1", SetDerail(on=False))
        return None

    def talk(self) -> Iterator[Intent]:
        outlook, tell = self._outlook, self._handset.tell
        if outlook.train.speed or Habit.NEVER_REPORTS in self._habits:
            return
        is_blocked = any(each.kind is Thing.OBSTRUCTION for each in self._close_ahead())
        found = "The line is obstructed" if is_blocked else "We have found no obstruction"
        is_done = self._bangs and outlook.distance_to(self._search_ends) < _CLOSE
        if (
            self._bangs
            and (is_blocked or is_done or self._must_stop)
            and Act.DETONATORS not in self._told
        ):
            words = f"We have exploded detonators, and are {whereabouts(outlook)}. {found}"
            yield tell(CONTROL, words, "Ask Train Control for instructions.", "hrsa/8/3.4.2")
        elif is_blocked and not outlook.yard and Act.OBSTRUCTION not in self._told:
            words = f"{found}. We are {whereabouts(outlook)}"
            yield tell(CONTROL, words, "Report the obstruction.", "hrsa/5/6.2")
        elif outlook.suffers(Trouble.ENGINE) and not self._has_told_of_a_failure:
            words = f"Our engine has failed. We are {whereabouts(outlook)}"
            yield tell(CONTROL, words, "Report that the train is disabled.", "hrsa/13/3.1")

    @property
    def _must_stop(self) -> bool:
        return len(self._bangs) > 2 and Habit.MISCOUNTS_DETONATORS not in self._habits

    @property
    def _search_ends(self) -> int:
        return self._bangs[0] + self._outlook.train.facing * _SEARCHES

    def _close_ahead(self) -> list[Feature]:
        outlook = self._outlook
        near = () if outlook.train.speed else self._in_the_way()
        return [each for each in near if outlook.distance_to(each.at) < _CLOSE]

    def _in_the_way(self) -> Iterator[Feature]:
        for each in self._outlook.ahead():
            if each.kind is Thing.OBSTRUCTION and Habit.IGNORES_OBSTRUCTIONS not in self._habits:
                yield each
            elif each.kind is Thing.DERAIL and Habit.IGNORES_DERAILS not in self._habits:
                yield from [each] * self._outlook.is_on(each)

"""The driver's whistle and headlight (HRSA 8/3.1.2, 10/3.2)."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import Drive, HandSignal, Whistle
from simulator.engine.events import Event, HandSignalled, Reached, Stopped, Whistled
from simulator.engine.lineside import Thing
from simulator.engine.outlook import Outlook
from simulator.engine.train import Headlight
from simulator.engine.units import SECOND
from simulator.engine.workers.base import Intent
from simulator.phrases.parties import guard_of

_CROSSING_CODE = (True, False, True)
_BETWEEN_BLASTS = 2 * SECOND
_TIME_TO_LOOK = 2 * SECOND
_STILL_FRESH = 30 * SECOND
_NAMES = {HandSignal.STARTING: "right of way", HandSignal.JOINING: "joining signal"}


class Warnings:
    def __init__(self, outlook: Outlook, habits: Collection[Habit]) -> None:
        self._outlook, self._habits = outlook, habits
        self._guard = guard_of(outlook.train.number)
        self._unacknowledged: HandSignalled | None = None
        self._blasts_owed: tuple[bool, ...] = ()
        self._last_blast: int | None = None

    def notice(self, event: Event) -> None:
        number = self._outlook.train.number
        match event:
            case HandSignalled(seat=self._guard, signal=signal):
                self._unacknowledged = event if signal else None
            case Whistled(train=train, long=long) if train == number:
                self._last_blast = event.tick
                self._unacknowledged = self._unacknowledged if long else None
                self._blasts_owed = self._blasts_owed[self._blasts_owed[:1] == (long,) :]
            case Stopped(train=train) if train == number:
                self._last_blast = None
            case Reached(train=train, feature=feature) if train == number:
                if feature.kind is Thing.LEVEL_CROSSING:
                    self._blasts_owed = ()
                elif (
                    feature.kind is Thing.WHISTLE_SIGN
                    and Habit.SILENT_AT_CROSSINGS not in self._habits
                ):
                    self._blasts_owed = _CROSSING_CODE

    @property
    def has_warned_of_moving(self) -> bool:
        return self._last_blast is not None and self._outlook.tick - self._last_blast < _STILL_FRESH

    def intents(self, *, about_to_move: bool, awaits_a_cross: bool) -> Iterator[Intent]:
        outlook, shown = self._outlook, self._unacknowledged
        if about_to_move or outlook.train.speed:
            yield from self._headlight()
        elif awaits_a_cross and outlook.train.headlight is not Headlight.OFF:
            why = "Turn the headlight off while you wait for the other train."
            yield Intent(why, "hrsa/10/3.2.2", Drive(headlight=Headlight.OFF))
        if shown and shown.signal:
            why = f"The guard is giving the {_NAMES[shown.signal]}. Answer with one short whistle."
            seen = outlook.tick - shown.tick >= _TIME_TO_LOOK
            yield Intent(why, "hrsa/8/3.1.2", Whistle(long=False) if seen else None)
        if self._blasts_owed:
            rested = self._last_blast is None or outlook.tick - self._last_blast >= _BETWEEN_BLASTS
            why = "A level crossing is ahead. Whistle long, short, long."
            yield Intent(
                why, "hrsa/8/3.1.2", Whistle(long=self._blasts_owed[0]) if rested else None
            )

    def _headlight(self) -> Iterator[Intent]:
        outlook = self._outlook
        if (
            outlook.guard_shows
            or outlook.other_trains()
            or (outlook.yard and not outlook.train.speed)
        ):
            if outlook.train.headlight is not Headlight.DIM:
                why = "Have the headlight on, but dimmed near hand signals and other trains."
                yield Intent(why, "hrsa/10/3.2.1", Drive(headlight=Headlight.DIM))
        elif outlook.train.headlight is not Headlight.FULL and not outlook.yard:
            why = "You are out on the line. Put the headlight on full."
            yield Intent(why, "hrsa/10/3.2", Drive(headlight=Headlight.FULL))

"""The driver's whistle and headlight (HRSA 8/3.1.2, 10/3.2)."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from curriculum.schema.habits import Habit
from simulator.engine.commands import Drive, Whistle
from simulator.engine.events import Event, HandSignalled, Reached, Stopped, Whistled
from simulator.engine.lineside import Thing
from simulator.engine.outlook import Outlook, Person
from simulator.engine.train import Headlight
from simulator.engine.units import METRE, SECOND
from simulator.engine.workers.base import Intent
from simulator.phrases.gestures import HandSignal
from simulator.phrases.parties import guard_of

_CROSSING_CODE = (True, False, True)
_BETWEEN_BLASTS = 2 * SECOND
_TIME_TO_LOOK = 2 * SECOND
_STILL_FRESH = 30 * SECOND
_NEAR_ENOUGH_TO_HEAR = 150 * METRE
_NAMES = {HandSignal.STARTING: "the right of way", HandSignal.JOINING: "the joining signal"}
_FOR_A_CROSSING = Intent("A level crossing is ahead. Whistle long, short, long.", "hrsa/8/3.1.2")
_ONE_LONG = {
    Thing.WORKSITE_WHISTLE: Intent("Workers are ahead. Give one long whistle.", "hrsa/10/4.13.2.1"),
    Thing.DETONATOR: Intent("That was a detonator. Give one long whistle.", "hrsa/8/3.4.2"),
}


class Warnings:
    def __init__(self, outlook: Outlook, habits: Collection[Habit]) -> None:
        self._outlook, self._habits = outlook, habits
        self._guard = guard_of(outlook.train.number)
        self._unacknowledged: HandSignalled | None = None
        self._blasts_owed: tuple[bool, ...] = ()
        self._last_blast: int | None = None
        self._last_short: int | None = None
        self._reason = _FOR_A_CROSSING
        self._answered: set[int] = set()

    def notice(self, event: Event) -> None:
        number = self._outlook.train.number
        match event:
            case HandSignalled(seat=self._guard, signal=signal):
                self._unacknowledged = event if signal else None
            case Whistled(train=train, long=long) if train == number:
                self._last_blast = event.tick
                self._last_short = self._last_short if long else event.tick
                self._unacknowledged = self._unacknowledged if long else None
                self._answered |= {each.at for each in self._workers_near() if not long}
                self._blasts_owed = self._blasts_owed[self._blasts_owed[:1] == (long,) :]
            case Stopped(train=train) if train == number:
                self._last_blast = self._last_short = None
            case Reached(train=train, feature=feature) if train == number:
                if feature.kind is Thing.LEVEL_CROSSING:
                    self._blasts_owed = ()
                elif (
                    feature.kind is Thing.WHISTLE_SIGN
                    and Habit.SILENT_AT_CROSSINGS not in self._habits
                ):
                    self._blasts_owed, self._reason = _CROSSING_CODE, _FOR_A_CROSSING
                elif (
                    feature.kind in _ONE_LONG and Habit.NEVER_WHISTLES_A_WARNING not in self._habits
                ):
                    is_another = (
                        feature.kind is Thing.DETONATOR and self._reason is _ONE_LONG[feature.kind]
                    )
                    self._blasts_owed = self._blasts_owed if is_another else (True,)
                    self._reason = _ONE_LONG[feature.kind]

    @property
    def has_warned_of_moving(self) -> bool:
        if "whistle" in self._outlook.train.failed:
            return True
        return self._last_short is not None and self._outlook.tick - self._last_short < _STILL_FRESH

    def intents(self, *, about_to_move: bool, awaits_a_cross: bool) -> Iterator[Intent]:
        outlook, shown = self._outlook, self._unacknowledged
        if about_to_move or outlook.train.speed:
            yield from self._headlight()
        elif awaits_a_cross and outlook.train.headlight is not Headlight.OFF:
            why = "Turn the headlight off while you wait for the other train."
            yield Intent(why, "hrsa/10/3.2.2", Drive(headlight=Headlight.OFF))
        if "whistle" in outlook.train.failed:
            return
        if shown and shown.signal not in (None, HandSignal.UNCLEAR):
            name = _NAMES.get(shown.signal or HandSignal.UNCLEAR, "a hand signal")
            why = f"The guard is giving {name}. Answer with one short whistle."
            seen = outlook.tick - shown.tick >= _TIME_TO_LOOK
            yield Intent(why, "hrsa/8/3.1.2", Whistle(long=False) if seen else None)
        if self._blasts_owed:
            rested = self._last_blast is None or outlook.tick - self._last_blast >= _BETWEEN_BLASTS
            yield replace(
                self._reason, command=Whistle(long=self._blasts_owed[0]) if rested else None
            )
        elif Habit.NEVER_ACKNOWLEDGES not in self._habits and any(
            each.at not in self._answered for each in self._workers_near()
        ):
            why = "Someone ahead is signalling to you. Answer with one short whistle."
            yield Intent(why, "hrsa/8/3.1.2", Whistle(long=False))

    def _workers_near(self) -> list[Person]:
        outlook = self._outlook
        workers = (
            each for each in outlook.people() if each.signal and (each.seat or each.dress == "vest")
        )
        return [each for each in workers if outlook.distance_to(each.at) < _NEAR_ENOUGH_TO_HEAR]

    def _headlight(self) -> Iterator[Intent]:
        outlook = self._outlook
        if (
            outlook.guard_shows
            or outlook.other_trains()
            or (outlook.people() and Habit.NEVER_DIMS not in self._habits)
            or (outlook.yard and not outlook.train.speed)
        ):
            if outlook.train.headlight is not Headlight.DIM:
                why = (
                    "Have the headlight on, but dimmed near people, hand signals and other trains."
                )
                yield Intent(why, "hrsa/10/3.2.1", Drive(headlight=Headlight.DIM))
        elif outlook.train.headlight is not Headlight.FULL and not outlook.yard:
            why = "You are out on the line. Put the headlight on full."
            yield Intent(why, "hrsa/10/3.2", Drive(headlight=Headlight.FULL))

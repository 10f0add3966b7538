"""Passing one train after another through a TWA (HRSA 17/7.4)."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import Record
from simulator.engine.events import Event, Said
from simulator.engine.railway import Railway
from simulator.engine.site.kit import Kit
from simulator.engine.site.state import Worksite
from simulator.engine.train import Train
from simulator.engine.units import METRE
from simulator.engine.workers.base import Intent
from simulator.engine.workers.handset import Handset
from simulator.engine.workers.site.clearing import Clearing
from simulator.engine.workers.site.signing import taking_in
from simulator.phrases.parties import driver_of
from simulator.phrases.worksite import Says, says

_HEARD_FROM = 1_100 * METRE  # at its whistle sign
_AT_THE_SIGN = 200 * METRE
_RULE = "hrsa/17/7.4.2"


class Admitting:
    def __init__(
        self,
        railway: Railway,
        site: Worksite,
        handset: Handset,
        clearing: Clearing,
        habits: Collection[Habit],
    ) -> None:
        self._railway, self._site, self._handset = railway, site, handset
        self._clearing, self._habits = clearing, habits
        self._admitted = set(site.inside)
        self._released: set[str] = set()

    def notice(self, event: Event) -> None:
        if isinstance(event, Said) and event.seat == self._site.officer and event.to:
            told, train = says(event.message), event.to.name
            self._admitted |= {train} if Says.COME_ON in told else set()
            self._released |= {train} if Says.RESUME in told else set()

    def intents(self) -> Iterator[Intent]:
        site, habits = self._site, self._habits
        for number, train in self._railway.trains.items():
            to_go = train.distance_to(site.limits.edge(train.facing.opposite))
            is_clear = number in site.passed or (
                number in site.inside and Habit.CLEARS_TRAINS_EARLY in habits
            )
            if is_clear and number not in self._released and Habit.NEVER_RELEASES not in habits:
                words = "You are clear of the limits. Resume normal speed"
                why = "The whole train is past the limit. Tell the driver."
                yield self._handset.tell(driver_of(number), words, why, "hrsa/17/7.4.3")
            elif number in self._admitted and number not in site.passed:
                yield from self._seeing_through(train)
            elif 0 <= to_go <= _HEARD_FROM:
                yield from self._letting_in(train, to_go)

    def recording(self) -> Iterator[Intent]:
        recorded = {train for _, train in self._site.record}
        for train in self._site.passed if Habit.KEEPS_NO_RECORD not in self._habits else ():
            if train not in recorded:
                why = f"Record the passage of Train {train}."
                yield Intent(why, "hrsa/17/7.7", Record(train=train))

    def _letting_in(self, train: Train, to_go: int) -> Iterator[Intent]:
        site, habits, layout = self._site, self._habits, self._railway.layout
        stops = sorted(site.up(Kit.STOP), key=lambda each: each.at * train.facing)
        entry = [each for each in stops if site.out_from(each.at, train.facing) > 0]
        removing = taking_in(site, entry, "Now remove the STOP sign in front of the train.", _RULE)
        if Habit.LIFTS_THE_SIGN_FIRST in habits:
            yield from removing
        yield from self._clearing.intents(_RULE)
        if train.speed or to_go > _AT_THE_SIGN:
            yield Intent(
                "Leave the STOP sign up until the train has stopped at it.", "hrsa/17/7.4.1"
            )
            return
        if not all(each.said for each in self._railway.script.scenes):
            yield Intent("Hold the train a moment longer.", _RULE)
            return
        if Habit.LEAVES_THE_SIGN_UP not in habits:
            yield from removing
        words = []
        if Habit.GIVES_NO_SPEED not in habits:
            words.append(f"Travel at {site.plan.speed} {layout.line.speed_unit}")
        if Habit.HIDES_FURTHER_SIGNS not in habits:
            further = (layout.post_at(each.at) for each in stops if each not in entry)
            words += [f"There is a further STOP sign at {post}" for post in further]
        is_casual = Habit.WAVES_THEM_THROUGH in habits
        words.append("Come on through" if is_casual else "Clear to proceed with caution")
        why = "Give the speed, any further STOP sign, and then the words to proceed."
        yield self._handset.tell(driver_of(train.number), ". ".join(words), why, _RULE)

    def _seeing_through(self, train: Train) -> Iterator[Intent]:
        site = self._site
        further = [e for e in site.up(Kit.STOP) if site.out_from(e.at, train.facing) < 0]
        is_there = not train.speed and any(train.distance_to(e.at) < _AT_THE_SIGN for e in further)
        if is_there or (train.number in site.inside and not site.plan.holds_far_sign):
            yield from taking_in(site, further, "Remove the further STOP sign for it.", _RULE)
        yield Intent("Watch the train through, and keep everyone clear.", "hrsa/6/4.1")

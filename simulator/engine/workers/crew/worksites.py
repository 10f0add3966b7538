"""A driver at a TWA: stop, enter on the officer's word, and keep to the speed (HRSA 17/7.4)."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.events import Event, Said, Stopped
from simulator.engine.layout import Span
from simulator.engine.lineside import Feature, Thing
from simulator.engine.outlook import Outlook
from simulator.engine.site.state import Worksite
from simulator.engine.units import METRE, speed_from
from simulator.engine.workers.base import Intent
from simulator.engine.workers.crew.handling import Target, stop_short_of
from simulator.engine.workers.crew.journey import Journey
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.phrases.acts import Act
from simulator.phrases.clauses import WorksiteAdvice
from simulator.phrases.worksite import Says, says, speeds_in

_AT_THE_SIGN = 200 * METRE


class Worksites:
    def __init__(
        self,
        outlook: Outlook,
        journey: Journey,
        handset: Handset,
        site: Worksite | None,
        habits: Collection[Habit],
    ) -> None:
        self._outlook, self._journey, self._handset = outlook, journey, handset
        self._site, self._habits = site, habits
        self._is_admitted = bool(site and outlook.train.number in site.inside)
        self._is_released = self._is_held = self._has_called = False
        self._speed = outlook.layout.speed(site.plan.speed) if site and self._is_admitted else None

    def notice(self, event: Event) -> None:
        site, me = self._site, self._handset.seat
        if isinstance(event, Stopped) and event.train == me.name:
            self._has_called = False
        if site is None or not isinstance(event, Said):
            return
        if event.seat == me and event.to == site.officer and not is_only_a_call(event):
            self._has_called |= not self._outlook.train.speed
        if event.to == me and (event.seat == site.officer or Habit.TAKES_ANY_CALL in self._habits):
            told = says(event.message)
            self._is_admitted |= Says.COME_ON in told
            self._is_released |= Says.RESUME in told and self._is_admitted
            self._is_held = Says.HOLD in told or (self._is_held and Says.COME_ON not in told)
            speeds = speeds_in(event.message, self._outlook.layout.line.speed_unit)
            self._speed = min((speed_from(*each) for each in speeds), default=self._speed)
        self._is_held |= event.seat == site.officer and event.message.does(Act.EMERGENCY)

    def targets(self) -> Iterator[Target]:
        outlook, habits = self._outlook, self._habits
        if self._site is None:
            return
        for sign in self._stop_signs():
            yield stop_short_of(outlook, sign.at, "Stop short of the STOP sign.", "hrsa/10/4.14.1")
        if (limits := self._limits()) is None or self._is_released:
            return
        entry = limits.edge(outlook.train.facing.opposite)
        if self._is_held and self._is_admitted:
            yield Target(0, 0, "The protection officer has told you to stop.", "hrsa/17/7.4.2")
        if not self._is_admitted:
            if outlook.distance_to(entry) > 0 and Habit.IGNORES_STOP_SIGNS not in habits:
                why = "Stop short of the TWA. Only its protection officer can let you in."
                yield stop_short_of(outlook, entry, why, "hrsa/17/7.4.2")
        elif Habit.IGNORES_RESTRICTIONS not in habits:
            speed = self._speed or outlook.layout.track_speed // 2
            is_past = outlook.distance_to(limits.edge(outlook.train.facing)) < 0
            if not (is_past and Habit.FORGETS_TRAIN_LENGTH in habits):
                why = f"Keep to {outlook.layout.speed_text(speed)} until you are told."
                yield Target(max(0, outlook.distance_to(entry)), speed, why, "hrsa/17/7.4.3")

    def reply(self, owed: Said) -> Intent | None:
        site, handset, told = self._site, self._handset, says(owed.message)
        if site is None or owed.seat not in (site.officer, site.ganger) or is_only_a_call(owed):
            return None
        if owed.seat == site.ganger and Habit.TAKES_ANY_CALL not in self._habits:
            words = "Negative. I need the word of your protection officer, out."
            words = f"{owed.seat}, {handset.seat}. {words}"
            return handset.reply(
                owed, words, "That is not the protection officer.", "hrsa/17/7.4.2"
            )
        if Says.COME_ON in told and any(self._close_signs()):
            words = "Your STOP sign is still in place. I will move when it is removed, out."
            return handset.reply(owed, words, "The sign is still there.", "hrsa/10/4.14.1")
        if owed.message.does(Act.ANSWER, Act.SAY_AGAIN) and not told:
            return None
        is_known = told or speeds_in(owed.message, "km/h") or owed.message.does(Act.ACKNOWLEDGE)
        return handset.sign_off(owed) if is_known else handset.ask_again(owed)

    def talk(self) -> Iterator[Intent]:
        outlook, site, limits = self._outlook, self._site, self._limits()
        if site is None or outlook.train.speed or self._has_called:
            return
        to_go = outlook.distance_to(limits.edge(outlook.train.facing.opposite)) if limits else -1
        if any(self._close_signs()) or (not self._is_admitted and 0 <= to_go < _AT_THE_SIGN):
            words = f"We are stopped at {outlook.layout.post_at(outlook.train.front)}"
            why = "Tell the protection officer that you have stopped."
            yield self._handset.tell(site.officer, words, why, "hrsa/10/4.14.1")

    def _limits(self) -> Span | None:
        layout, advice = self._outlook.layout, self._journey.clauses(WorksiteAdvice)
        return Span.of(*map(layout.nominal, (advice[0].start, advice[0].end))) if advice else None

    def _stop_signs(self) -> Iterator[Feature]:
        is_heeded = Habit.IGNORES_STOP_SIGNS not in self._habits and not (
            self._is_admitted and Habit.FORGETS_FURTHER_SIGNS in self._habits
        )
        return (e for e in self._outlook.ahead() if e.kind is Thing.STOP_SIGN and is_heeded)

    def _close_signs(self) -> Iterator[Feature]:
        return (e for e in self._stop_signs() if self._outlook.distance_to(e.at) < _AT_THE_SIGN)

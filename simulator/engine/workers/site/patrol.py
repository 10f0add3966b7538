from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from curriculum.schema.site import Patrol
from simulator.engine.commands import Command, Drive, Whistle
from simulator.engine.events import Event, Said
from simulator.engine.lineside import Thing
from simulator.engine.outlook import Outlook
from simulator.engine.train import Train
from simulator.engine.units import METRE, SECOND
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.crew.crossing import Crossing
from simulator.engine.workers.crew.handling import Target, govern, stop_short_of
from simulator.engine.workers.crew.journey import Journey
from simulator.engine.workers.crew.lookout import Lookout
from simulator.engine.workers.crew.warnings import Warnings
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.phrases.parties import CONTROL

_KEEPS_BACK, _SETS_OFF_AT = 830 * METRE, 900 * METRE
_THERE = 60 * METRE
_SLOW_FROM = 40 * METRE


class PatrolOperator(Worker):
    """Follows a train by its smoke (HRSA 18/3.3)."""

    def __init__(
        self,
        outlook: Outlook,
        handset: Handset,
        plan: Patrol,
        ahead: Train,
        habits: Collection[Habit],
    ) -> None:
        super().__init__(handset.seat, habits)
        self._outlook, self._handset, self._ahead = outlook, handset, ahead
        self._limit = outlook.layout.position(plan.to)
        journey = Journey(outlook, habits)
        self._lookout = Lookout(
            outlook, journey, Crossing(outlook, journey, handset, habits), habits
        )
        self._warnings = Warnings(outlook, habits)
        self._has_reported = False

    @property
    def nap(self) -> int:
        return 0 if self._outlook.train.speed or self._outlook.train.power else SECOND

    def notice(self, event: Event) -> None:
        for part in (self._handset, self._lookout, self._warnings):
            part.notice(event)
        if isinstance(event, Said) and event.seat == self.seat:
            self._has_reported |= event.message.post is not None

    def is_time_for(self, command: Command) -> bool:
        return self._handset.is_time_for(command)

    def intents(self) -> Iterator[Intent]:
        outlook, train, handset = self._outlook, self._outlook.train, self._handset
        is_there = not train.speed and abs(outlook.distance_to(self._limit)) < _THERE
        if is_there and not self._has_reported and Habit.NEVER_REPORTS not in self.habits:
            words = (
                f"We are stopped at {outlook.layout.post_at(self._limit)}, and have seen no fire"
            )
            yield handset.tell(CONTROL, words, "Report at your limit.", "hrsa/18/3")
        elif owed := handset.owed:
            yield handset.answer(owed) if is_only_a_call(owed) else handset.sign_off(owed)
        yield from self._warnings.intents(about_to_move=True, awaits_a_cross=False)
        target, command = govern(train, outlook.layout.pull_at(train.front), self._targets())
        is_starting = isinstance(command, Drive) and command.power
        if not train.speed and is_starting and not self._warnings.has_warned_of_moving:
            yield Intent(
                "Give one short toot before you move.", "hrsa/8/3.1.2", Whistle(long=False)
            )
        yield Intent(target.why, target.rule, command)

    def _targets(self) -> Iterator[Target]:
        outlook, train, habits = self._outlook, self._outlook.train, self.habits
        yield from self._lookout.targets()
        if Habit.OVERRUNS not in habits:
            yield stop_short_of(outlook, self._limit, "Stop short of your limit.", "hrsa/18/2.3")
        if Habit.FOLLOWS_CLOSELY not in habits:
            room = outlook.distance_to(self._ahead.rear) - (
                _KEEPS_BACK if train.speed else _SETS_OFF_AT
            )
            yield Target(room, 0, "Keep at least 800 m behind the train.", "hrsa/18/3.3")
        for each in outlook.ahead() if Habit.RUSHES_CROSSINGS not in habits else ():
            if each.kind is Thing.LEVEL_CROSSING:
                why = "Slow for the crossing, so that you could stop short of it."
                room = outlook.distance_to(each.at) - _SLOW_FROM
                yield Target(room, outlook.layout.track_speed // 2, why, "hrsa/18/3.4")

from collections.abc import Collection, Iterator
from random import Random

from curriculum.schema.habits import Habit
from simulator.engine.commands import Command, HandSignal, Whistle
from simulator.engine.events import Event, HandSignalled, Said, Stopped
from simulator.engine.outlook import Outlook
from simulator.engine.train import FULL_BRAKE
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.copying import Copying
from simulator.engine.workers.handling import govern, levers
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.engine.workers.journey import Journey
from simulator.engine.workers.lookout import Lookout
from simulator.engine.workers.reporting import Reporting
from simulator.engine.workers.warnings import Warnings
from simulator.phrases.calls import Act


class Driver(Worker):
    def __init__(
        self, outlook: Outlook, handset: Handset, habits: Collection[Habit], generator: Random
    ) -> None:
        super().__init__(handset.seat, habits)
        self._outlook, self._handset = outlook, handset
        self._journey = Journey(outlook)
        self._copying = Copying(outlook, handset, self.habits, generator)
        self._reporting = Reporting(outlook, self._journey, handset, self.habits)
        self._lookout = Lookout(outlook, self._journey, self.habits)
        self._warnings = Warnings(outlook, self.habits)
        self._has_right_of_way = False

    def notice(self, event: Event) -> None:
        self._handset.notice(event)
        self._journey.notice(event)
        self._copying.notice(event)
        self._reporting.notice(event)
        self._lookout.notice(event)
        self._warnings.notice(event)
        match event:
            case HandSignalled(seat=guard, signal=HandSignal.STARTING):
                self._has_right_of_way |= guard.name == self.seat.name
            case Stopped(train=self.seat.name) if not self._journey.may_go:
                self._has_right_of_way = False

    def is_time_for(self, command: Command) -> bool:
        return self._handset.is_time_for(command)

    def intents(self) -> Iterator[Intent]:
        moving = self._outlook.train.speed != 0
        driving = self._drive()
        if moving and driving.command:
            yield from self._warnings.intents(about_to_move=False)
            yield driving
        yield from self._copying.intents()
        yield from self._talk()
        yield from self._warnings.intents(about_to_move=self._journey.may_go)
        yield driving

    def _talk(self) -> Iterator[Intent]:
        owed = self._handset.owed
        if owed and (reply := self._copying.reply(owed) or self._reply(owed)):
            yield reply
        elif report := next(self._reporting.intents(), None):
            yield report
        elif owed:
            yield self._handset.sign_off()
        elif self._handset.is_waiting:
            yield Intent("Wait for the reply.", "hrsa/7/3.3")

    def _reply(self, owed: Said) -> Intent | None:
        if is_only_a_call(owed):
            return self._handset.answer(owed)
        return self._handset.say_again() if owed.message.does(Act.SAY_AGAIN) else None

    def _drive(self) -> Intent:
        outlook, train = self._outlook, self._outlook.train
        if wait := self._reason_to_stand():
            return Intent(wait.why, wait.rule, levers(train, brake=FULL_BRAKE))
        target, command = govern(
            train, outlook.layout.pull_at(train.front), self._lookout.targets()
        )
        if train.speed or not getattr(command, "power", train.power):
            return Intent(target.why, target.rule, command)
        if not self._warnings.has_warned_of_moving:
            return Intent(
                "Give one short whistle before you move.", "hrsa/8/3.1.2", Whistle(long=False)
            )
        how = "Put the reverser forward, release the brake and apply power."
        if self._lookout.sees_a_signal_at_stop:
            return Intent(
                f"You may draw up to the signal, but not pass it. {how}", "hrsa/9/9.1.1", command
            )
        why = f"You may go. {how}"
        return Intent(why, "hrsa/12/6.2", command)

    def _reason_to_stand(self) -> Intent | None:
        outlook, habits = self._outlook, self.habits
        if Habit.LEAVES_WITHOUT_ORDER in habits:
            return None
        if not self._journey.may_go:
            return Intent(
                "You hold no authority to go further. Stand, with the brake on.", "hrsa/12/6"
            )
        if outlook.train.speed or not outlook.yard:
            return None
        if not self._has_right_of_way and Habit.LEAVES_WITHOUT_GUARD not in habits:
            return Intent("Look back, and wait for the guard's right of way.", "hrsa/8/2.3.1")
        return None

from collections.abc import Collection, Iterator
from itertools import chain, islice
from random import Random

from curriculum.schema.habits import Habit
from curriculum.schema.scenario import TrainSetting
from simulator.engine.commands import ChangeEnds, Command, Whistle
from simulator.engine.events import Event, HandSignalled, Stopped
from simulator.engine.outlook import Outlook
from simulator.engine.site.state import Worksite
from simulator.engine.train import FULL_BRAKE
from simulator.engine.units import SECOND
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.crew.brake_test import BrakeTest
from simulator.engine.workers.crew.copying import Copying
from simulator.engine.workers.crew.crossing import Crossing
from simulator.engine.workers.crew.errands import Errands
from simulator.engine.workers.crew.handling import govern, levers
from simulator.engine.workers.crew.hazards import Hazards
from simulator.engine.workers.crew.journey import Journey
from simulator.engine.workers.crew.lookout import Lookout
from simulator.engine.workers.crew.reporting import Reporting
from simulator.engine.workers.crew.signals import Signals
from simulator.engine.workers.crew.warnings import Warnings
from simulator.engine.workers.crew.worksites import Worksites
from simulator.engine.workers.handset import Handset
from simulator.engine.workers.incident.response import Response
from simulator.phrases.gestures import HandSignal


class Driver(Worker):
    def __init__(
        self,
        outlook: Outlook,
        handset: Handset,
        setting: TrainSetting,
        habits: Collection[Habit],
        generator: Random,
        site: Worksite | None = None,
        response: Response | None = None,
    ) -> None:
        super().__init__(handset.seat, habits)
        self._outlook, self._handset, self._setting = outlook, handset, setting
        self._response = response
        self._journey = journey = Journey(outlook, habits)
        self._copying = Copying(outlook, handset, habits, generator)
        self._reporting = Reporting(outlook, journey, handset, habits)
        self._crossing = Crossing(outlook, journey, handset, habits)
        self._errands = Errands(outlook, handset, setting, habits)
        self._lookout = Lookout(outlook, journey, self._crossing, habits)
        self._signals = Signals(outlook, journey, handset, habits)
        self._hazards = Hazards(outlook, handset, habits)
        self._worksites = Worksites(outlook, journey, handset, site, habits)
        self._brake_test = BrakeTest(outlook, setting)
        self._warnings = Warnings(outlook, habits)
        self._has_right_of_way = setting.speed > 0

    def notice(self, event: Event) -> None:
        for part in (
            self._handset,
            self._journey,
            self._copying,
            self._reporting,
            self._crossing,
            self._errands,
            self._lookout,
            self._signals,
            self._hazards,
            self._worksites,
            self._brake_test,
            self._warnings,
        ):
            part.notice(event)
        if self._response:
            self._response.notice(event)
        match event:
            case HandSignalled(seat=guard, signal=HandSignal.STARTING):
                self._has_right_of_way |= guard.name == self.seat.name
            case Stopped(train=self.seat.name) if self._journey.hold:
                self._has_right_of_way = False

    @property
    def nap(self) -> int:
        train = self._outlook.train
        if train.holding:
            return SECOND
        return 0 if train.speed or train.power else super().nap

    def is_time_for(self, command: Command) -> bool:
        return self._handset.is_time_for(command)

    def intents(self) -> Iterator[Intent]:
        journey, hold = self._journey, self._reason_to_stand()
        driving = (self._response and self._response.drive()) or self._drive(hold)
        warnings = list(
            self._warnings.intents(
                about_to_move=journey.hold is None, awaits_a_cross=bool(journey.awaited)
            )
        )
        if self._outlook.train.speed and driving.command:
            yield from warnings
            yield driving
        yield from self._copying.intents()
        if self._response:
            yield from islice(self._response.chores(), 1)
        yield from self._talk()
        yield from warnings
        yield driving

    def _talk(self) -> Iterator[Intent]:
        handset, owed = self._handset, self._handset.owed
        is_off_its_order = self._response and self._response.is_off_its_order
        matters = chain(
            self._errands.intents(),
            self._response.talk() if self._response else self._hazards.talk(),
            self._worksites.talk(),
            self._signals.talk(),
            () if is_off_its_order else self._reporting.intents(),
            self._crossing.talk(),
        )
        if owed and (
            reply := (self._response and self._response.reply(owed))
            or self._copying.reply(owed)
            or self._worksites.reply(owed)
            or self._crossing.reply(owed)
            or self._signals.reply(owed)
            or self._errands.reply(owed)
        ):
            yield reply
            return
        matter = next(matters, None)
        # One exchange is finished before another is begun.
        if owed and (matter is None or matter.to not in (None, owed.seat) or not matter.command):
            yield handset.sign_off(owed)
        elif matter:
            yield matter
        elif handset.is_waiting:
            yield Intent("Wait for the reply.", "hrsa/7/3.3")

    def _drive(self, hold: Intent | None) -> Intent:
        outlook, train, leg = self._outlook, self._outlook.train, self._journey.leg
        if hold and (testing := self._brake_test.obey()):
            return testing
        if hold:
            return Intent(hold.why, hold.rule, levers(train, brake=FULL_BRAKE))
        if leg and leg.heading is not train.facing:
            return Intent(
                "Change ends.", "hrsa/12/6.2", levers(train, brake=FULL_BRAKE) or ChangeEnds()
            )
        wrong = None if train.speed else self._crossing.wrong_points()
        if wrong and outlook.points_within_reach and not self._crossing.gate:
            why = (
                "The points ahead are not set for you. "
                f"Set the {wrong[1].end.title()} End points for the {wrong[1].track}."
            )
            return Intent(why, "hrsa/12/10", wrong[1])
        if clearing := self._hazards.clear_the_way():
            return clearing
        targets = chain(
            self._lookout.targets(),
            self._signals.targets(),
            self._hazards.targets(),
            self._worksites.targets(),
            self._response.targets() if self._response else (),
        )
        target, command = govern(train, outlook.layout.pull_at(train.front), targets)
        if train.speed or not getattr(command, "power", train.power):
            return Intent(target.why, target.rule, command)
        if not self._warnings.has_warned_of_moving:
            return Intent(
                "Give one short whistle before you move.", "hrsa/8/3.1.2", Whistle(long=False)
            )
        way = "in reverse" if train.led_from_rear else "forward"
        how = f"Put the reverser {way}, release the brake and apply power."
        if self._signals.sees_a_signal_at_stop:
            return Intent(
                f"You may draw up to the signal, but not pass it. {how}", "hrsa/9/9.1.1", command
            )
        return Intent(f"You may go. {how}", "hrsa/12/6.2", command)

    def _reason_to_stand(self) -> Intent | None:
        outlook, habits = self._outlook, self.habits
        if Habit.LEAVES_WITHOUT_ORDER in habits:
            return None
        if outlook.guard_shows is HandSignal.STOP:
            return Intent("The guard is signalling STOP.", "hrsa/8/2.4.1")
        if hold := self._journey.hold:
            return hold
        if outlook.train.speed:
            return None
        if not outlook.is_due(self._setting.starts):
            return Intent("It is not yet time to go.", "hrsa/5/3")
        if outlook.yard and not self._has_right_of_way and Habit.LEAVES_WITHOUT_GUARD not in habits:
            return Intent("Look back, and wait for the guard's right of way.", "hrsa/8/2.3.1")
        return None

"""A brake test by hand signal, as both ends of the train follow it (HRSA 8/2.4.1, 8/2.4.7)."""

from curriculum.schema.scenario import TrainSetting
from simulator.engine.events import Event, HandSignalled
from simulator.engine.outlook import Outlook
from simulator.engine.train import FULL_BRAKE
from simulator.engine.workers.base import Intent
from simulator.engine.workers.crew.handling import levers
from simulator.phrases.gestures import HandSignal
from simulator.phrases.parties import guard_of


class BrakeTest:
    def __init__(self, outlook: Outlook, setting: TrainSetting) -> None:
        self._train, self._is_wanted = outlook.train, setting.tests_brakes
        self._asked: HandSignal | None = None
        self._were_on = False

    def notice(self, event: Event) -> None:
        if not isinstance(event, HandSignalled) or event.seat != guard_of(self._train.number):
            return
        if event.signal is HandSignal.STARTING:
            self._is_wanted = False
        elif event.signal in (HandSignal.STOP, HandSignal.RELEASE_BRAKES):
            self._asked, self._were_on = event.signal, self._train.brakes_are_on

    @property
    def to_give(self) -> HandSignal | None:
        """The guard's next signal, until the brakes have been seen to go on and come off."""
        if not self._is_wanted:
            return None
        if self._asked is HandSignal.RELEASE_BRAKES and self._were_on:
            return self._asked if self._train.braking else None
        return (
            HandSignal.RELEASE_BRAKES
            if self._asked and self._train.brakes_are_on
            else HandSignal.STOP
        )

    def obey(self) -> Intent | None:
        if not self._is_wanted or self._train.speed:
            return None
        brake = FULL_BRAKE if self._asked is HandSignal.STOP else 0
        return Intent(
            "Work the brake as the guard signals.", "hrsa/8/2.4.7", levers(self._train, brake=brake)
        )

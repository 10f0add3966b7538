"""People who give hand signals: anyone's clarity, and the guard's part in a departure."""

from simulator.engine.events import Event, HandSignalled
from simulator.engine.units import SECOND
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import Monitor
from simulator.phrases.gestures import HandSignal
from simulator.phrases.parties import driver_of

# Our assumption: a wrong gesture that is put right within this long was only a fumble.
A_FUMBLE = 5 * SECOND


class ClarityMonitor(Monitor):
    def start(self) -> None:
        self._unclear: HandSignalled | None = None

    def notice(self, event: Event) -> None:
        if isinstance(event, HandSignalled) and event.seat == self.seat:
            is_unsuited = event.gesture and event.gesture.holding.is_lamp != self.railway.is_dark
            self._unclear = event if is_unsuited or event.signal is HandSignal.UNCLEAR else None

    def look(self) -> None:
        shown, dark = self._unclear, self.railway.is_dark
        if not (shown and shown.gesture and self.railway.tick - shown.tick == A_FUMBLE):
            return
        if shown.gesture.holding.is_lamp == dark:
            self.find("hrsa/8/2.1", Severity.MAJOR, "You gave a signal that is not in the rules.")
        else:
            text = (
                "You signalled without a lamp in the dark."
                if dark
                else "You used a lamp in daylight."
            )
            self.find("hrsa/8/2.3", Severity.MAJOR, text)


class DepartureMonitor(Monitor):
    def start(self) -> None:
        self.has_tested = self.has_started = self.has_joined = False
        self._train = self.railway.trains[self.seat.name]
        self._asked_for: HandSignal | None = None
        self._were_on = False

    def notice(self, event: Event) -> None:
        if not isinstance(event, HandSignalled) or event.seat != self.seat:
            return
        if event.signal is HandSignal.STARTING:
            self._starting()
        elif event.signal is HandSignal.JOINING and not self._train.speed:
            text = "You gave the joining signal while the train was still standing."
            self.find("hrsa/8/2.4.4", Severity.MAJOR, text)
        elif event.signal in (HandSignal.STOP, HandSignal.RELEASE_BRAKES):
            self.look()
            self._asked_for = event.signal

    def look(self) -> None:
        train = self._train
        if self._asked_for is HandSignal.STOP:
            self._were_on |= train.brakes_are_on
        elif self._asked_for:
            self.has_tested |= self._were_on and not train.braking
        is_joining = self.railway.hand_signals.get(self.seat) is HandSignal.JOINING
        self.has_joined |= is_joining and self.has_started and train.speed != 0

    def _starting(self) -> None:
        settings = self.railway.scenario.trains
        needs_a_test = any(e.tests_brakes for e in settings if e.number == self._train.number)
        if not self.railway.in_effect(driver_of(self._train.number)):
            text = "You gave the right of way before the train's order was in effect."
            self.find("hrsa/8/2.3.1", Severity.CRITICAL, text)
        elif needs_a_test and not self.has_tested:
            text = "You gave the right of way before you had seen the brakes apply and release."
            self.find("hrsa/8/2.4.7", Severity.CRITICAL, text)
        else:
            self.has_started = True

"""Emergency calls, and messages that were not understood (HRSA 7/3.5, 7/4)."""

from simulator.engine.events import Event, Said
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import Monitor
from simulator.phrases.acts import Act
from simulator.phrases.parties import CONTROL


class EmergencyMonitor(Monitor):
    def start(self) -> None:
        self._emergency = self.railway.radio.emergency
        self._told: list[Said] = []
        self._called = False

    def notice(self, event: Event) -> None:
        if not isinstance(event, Said):
            return
        caller, self._emergency = self._emergency, self.railway.radio.emergency
        if event.seat != self.seat:
            if caller == self.seat and self._emergency is None:
                self._check_details()
            return
        is_about_it = (
            event.to == caller if self.seat == CONTROL else event.message.does(Act.EMERGENCY)
        )
        if caller and caller != self.seat and not is_about_it:
            self.find(
                "hrsa/7/4.1",
                Severity.CRITICAL,
                f"You transmitted during the emergency call from the {caller}.",
            )
        if self._emergency == self.seat:
            self._told.append(event)
            self._called = True
        elif not self._called and self._reports_an_emergency(event):
            self._called = True
            text = (
                'You reported an emergency as an ordinary message, without "Emergency" three times.'
            )
            self.find("hrsa/7/4.2", Severity.CRITICAL, text)

    def _reports_an_emergency(self, said: Said) -> bool:
        scenes = (
            e for e in self.railway.script.scenes if e.listener == self.seat and e.step.emergency
        )
        return any(
            scene.said and all(map(said.message.mentions, scene.expects)) for scene in scenes
        )

    def _check_details(self) -> None:
        train = self.railway.trains.get(self.seat.name)
        messages, self._told = [said.message for said in self._told], []
        if not any(
            self.seat in (e.caller, e.called) or e.mentions(self.seat.name) for e in messages
        ):
            self.find("hrsa/7/4.3", Severity.MAJOR, "Your emergency call did not say who you were.")
        named = [place for message in messages for place in message.places]
        if train and named and self.layout.nearest(train.front).name not in named:
            self.find(
                "hrsa/7/4.3",
                Severity.CRITICAL,
                f"You sent help to {named[0]}, which is not where you were.",
            )


class GuessMonitor(Monitor):
    def start(self) -> None:
        self._was_garbled = False

    def notice(self, event: Event) -> None:
        if not isinstance(event, Said):
            return
        if event.to == self.seat:
            self._was_garbled = event.message.mentions("breaking up")
        elif event.seat == self.seat and self._was_garbled:
            self._was_garbled = False
            if not event.message.does(Act.SAY_AGAIN):
                self.find(
                    "hrsa/7/3.5",
                    Severity.MAJOR,
                    "Part of a message was lost, and you did not ask for it again.",
                )

"""The Train Controller's issuing and closing of authorities (HRSA section 11, 12/3)."""

from simulator.engine.authorities import Authority, Stage
from simulator.engine.events import AuthorityMoved, Collided, Event, Said
from simulator.engine.units import MINUTE, clock_at
from simulator.marking.desk import faults_in
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import Monitor
from simulator.marking.monitors.copies import listed
from simulator.phrases.acts import Act
from simulator.phrases.building import numeral
from simulator.phrases.parties import CONTROL
from simulator.phrases.readback import Verdict
from simulator.phrases.terms import terms_of

# Faults of writing leave the limits plain. Every other fault puts a train at risk.
_OF_WRITING = {"hrsa/7/7.1", "hrsa/7/7.1.3", "hrsa/7/7.1.4"}
# Our assumption: the time given may be this far from the clock, for the time spent typing it.
TIME_TOLERANCE = 2


class AuthorityMonitor(Monitor):
    """An authority is judged as it takes effect. One withdrawn before then has done no harm."""

    def notice(self, event: Event) -> None:
        if not isinstance(event, AuthorityMoved) or event.stage is not Stage.IN_EFFECT:
            return
        order = self.railway.book[event.sheet]
        for fault in faults_in(order.form, self.railway, ignoring=order):
            severity = Severity.MINOR if fault.rule in _OF_WRITING else Severity.CRITICAL
            self.find(fault.rule, severity, f"{order.form.name}: {fault.text}")
        spent = (
            e for e in self.railway.book if e is not order and e.endorsement and e.in_effect_at
        )
        if any(each.form.name == order.form.name for each in spent):
            self.find(
                "hrsa/11/3.2", Severity.MAJOR, f"{order.form.name} had been used already today."
            )


class AccidentMonitor(Monitor):
    judges_outcomes = True

    def notice(self, event: Event) -> None:
        if isinstance(event, Collided):
            text = f"Train {event.train} ran into {event.into} while you had control of the line."
            self.find("hrsa/4/4", Severity.CRITICAL, text)


class ConfirmationMonitor(Monitor):
    def start(self) -> None:
        self._last: Said | None = None
        self._untold: Authority | None = None
        self._spoiled: Authority | None = None

    def notice(self, event: Event) -> None:
        if isinstance(event, Said) and event.seat == CONTROL:
            self._last = event
            if event.message.does(Act.NOT_ISSUED):
                self._untold = None
        elif isinstance(event, AuthorityMoved):
            order = self.railway.book[event.sheet]
            if event.stage is Stage.IN_EFFECT:
                self._confirmed(order)
            elif event.stage is Stage.NOT_ISSUED:
                self._withdrawn(order)
            elif event.stage is Stage.WRITTEN:
                self._reissued(order)

    def finish(self) -> None:
        if self._untold:
            text = f"You never told the crew to write NOT ISSUED across {self._untold.form.name}."
            self.find("hrsa/11/5.1", Severity.MAJOR, text)
            self._untold = None

    def _confirmed(self, order: Authority) -> None:
        railway, name, marked = self.railway, order.form.name, order.read_backs[-1]
        if marked.verdict is not Verdict.CORRECT:
            self.find(
                "hrsa/11/5",
                Severity.CRITICAL,
                f"You confirmed a wrong read-back of {name}: {listed(marked)}.",
            )
        if len(order.underlined) < len(terms_of(order.form.wording, self.layout.gazetteer)):
            self.find(
                "hrsa/11/5",
                Severity.MAJOR,
                f"You confirmed {name} without underlining every word of it.",
            )
        minutes = range(-TIME_TOLERANCE, TIME_TOLERANCE + 1)
        times = {clock_at(railway.scenario.clock, railway.tick + n * MINUTE) for n in minutes}
        if not self._last or self._last.message.time not in times:
            self.find(
                "hrsa/11/5",
                Severity.MINOR,
                f"You confirmed {name} without giving the right time, {railway.clock}.",
            )

    def _withdrawn(self, order: Authority) -> None:
        was_told = self._last is not None and self._last.message.does(Act.NOT_ISSUED)
        self._untold, self._spoiled = None if was_told else order, order
        if [marked.verdict for marked in order.read_backs] == [Verdict.INCORRECT]:
            text = f"You withdrew {order.form.name} without first asking for the read-back again."
            self.find("hrsa/11/5.1", Severity.MINOR, text)

    def _reissued(self, order: Authority) -> None:
        self.finish()
        spoiled, self._spoiled = self._spoiled, None
        was_misread = (
            spoiled and spoiled.read_backs and spoiled.read_backs[-1].verdict is not Verdict.CORRECT
        )
        if (
            spoiled
            and was_misread
            and spoiled.holder == order.holder
            and spoiled.form.name != order.form.name
        ):
            self.find(
                "hrsa/11/5.1",
                Severity.MINOR,
                f"You reissued {spoiled.form.name} under a different number.",
            )


class ClosingMonitor(Monitor):
    def start(self) -> None:
        self.advised: set[Authority] = set()
        self.told_to_cancel: set[str] = set()

    def notice(self, event: Event) -> None:
        match event:
            case Said(to=to, message=message) if to == CONTROL and message.does(Act.FULFILLED):
                mine = (each for each in self.railway.book if each.holder == event.seat)
                self.advised |= {
                    each for each in mine if numeral(each.form.number) in message.orders
                }
            case Said(seat=self.seat, to=to, dictation=None) if to and event.message.does(
                Act.CANCELLED
            ):
                self.told_to_cancel.add(to.key)
            case AuthorityMoved(stage=Stage.FULFILLED) if (
                self.railway.book[event.sheet] not in self.advised
            ):
                name = self.railway.book[event.sheet].form.name
                self.find(
                    "hrsa/11/8.2",
                    Severity.CRITICAL,
                    f"You marked {name} FULFILLED before its holder said that it was.",
                )
            case AuthorityMoved(stage=Stage.CANCELLED) if not self.railway.book[
                event.sheet
            ].replaced:
                name = self.railway.book[event.sheet].form.name
                self.find(
                    "hrsa/11/9",
                    Severity.CRITICAL,
                    f"You marked {name} CANCELLED with no order in effect that cancels it.",
                )

    def finish(self) -> None:
        for order in self.railway.book:
            if order.replaced and order.holder.key not in self.told_to_cancel:
                text = f"You did not tell the crew to write CANCELLED across {order.form.name}."
                self.find("hrsa/11/9.1", Severity.MAJOR, text)

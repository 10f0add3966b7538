"""Radio procedure (HRSA 7/2, 7/3). Each kind of fault is noted once in a run."""

from simulator.engine.events import Event, Lost, Said
from simulator.engine.units import SECOND
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import Monitor
from simulator.phrases.acts import Act
from simulator.phrases.hearing import said_whole
from simulator.phrases.parties import Party
from simulator.phrases.readback import OVER_AND_OUT

# Our assumption: after this long a silence, speaking again starts a new exchange.
EXCHANGE_LAPSES = 300 * SECOND

_CALLS_IGNORED = 3


class RadioMonitor(Monitor):
    def start(self) -> None:
        self.refused: set[Party | None] = set()
        self._noted: set[str] = set()
        self._exchanges: dict[Party | None, list[Said]] = {}

    def notice(self, event: Event) -> None:
        if isinstance(event, Lost) and event.broke_in and event.seat == self.seat:
            self._note("hrsa/7/3.1", "You transmitted while somebody else was on the air.")
        if not isinstance(event, Said) or self.seat not in (event.seat, event.to):
            return
        other = event.to if event.seat == self.seat else event.seat
        exchange = self._exchanges.setdefault(other, [])
        if exchange and event.tick - exchange[-1].tick > EXCHANGE_LAPSES:
            exchange.clear()
        if event.seat == self.seat and not event.dictation:
            self._check(event, exchange)
            if other in self.railway.requests and not event.message.does(Act.OFFER):
                self.refused.add(other)
        elif len(exchange) == _CALLS_IGNORED and all(each.seat == other for each in exchange):
            self._note("hrsa/7/3.3", f"The {other} had to call you four times.")
        exchange.append(event)
        if event.message.ending in ("out", "over and out") or other is None:
            exchange.clear()

    def _check(self, said: Said, exchange: list[Said]) -> None:
        message = said.message
        if all(earlier.seat != self.seat for earlier in exchange) and not message.does(
            Act.EMERGENCY
        ):
            rule, doing = ("hrsa/7/3.3", "answered") if exchange else ("hrsa/7/3.2", "opened")
            if said.to is None or message.called != said.to or message.caller != self.seat:
                self._note(rule, f"You {doing} a call without naming them first, then yourself.")
        if message.ending == "over and out" and not said.is_read_back:
            self._note(*OVER_AND_OUT)
        elif not message.ending and not message.does(Act.EMERGENCY):
            self._note("hrsa/7/2.4", 'You ended a message with neither "over" nor "out".')
        if message.said_whole and not said.is_read_back:
            self._note(*said_whole(message.said_whole[0]))

    def _note(self, rule: str, text: str) -> None:
        if rule not in self._noted:
            self._noted.add(rule)
            self.find(rule, Severity.MINOR, text)

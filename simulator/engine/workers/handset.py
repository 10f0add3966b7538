"""A worker's side of the radio: who is owed a reply, and when it is polite to speak (HRSA 7/3)."""

from simulator.engine.commands import Command, Dictate, Say
from simulator.engine.events import Event, Said
from simulator.engine.railway import Railway
from simulator.engine.units import SECOND
from simulator.engine.workers.base import Intent
from simulator.phrases.calls import Act
from simulator.phrases.parties import CONTROL, Party
from simulator.phrases.spoken import speak

_PAUSE = 2 * SECOND
_CALL_AGAIN_AFTER = 45 * SECOND
_GIVE_UP_AFTER = 180 * SECOND
_NEEDS_A_REPLY = (Act.ANSWER, Act.READY, Act.SAY_AGAIN, Act.SLOWER, Act.COPY_ERROR, Act.OVERRUN)


class Handset:
    def __init__(self, railway: Railway, seat: Party) -> None:
        self._railway = railway
        self.seat = seat
        self.owed: Said | None = None
        self.last_sent: Said | None = None
        self._unanswered: Said | None = None

    def notice(self, event: Event) -> None:
        if not isinstance(event, Said):
            return
        if event.seat == self.seat:
            self.last_sent = event
            self._unanswered = event if _expects_reply(event) else None
            if self.owed and event.to == self.owed.seat:
                self.owed = None
        elif event.to == self.seat:
            self.owed = event if _expects_reply(event) else None
            self._unanswered = None

    @property
    def is_waiting(self) -> bool:
        """For a reply that may yet come."""
        if not (sent := self._unanswered):
            return False
        patience = _CALL_AGAIN_AFTER if sent.message.does(Act.CALL) else _GIVE_UP_AFTER
        return self._railway.tick - sent.tick < patience

    def is_time_for(self, command: Command) -> bool:
        if not isinstance(command, Say | Dictate):
            return True
        radio, now = self._railway.radio, self._railway.tick
        if radio.on_air or (radio.last and now - radio.last.tick < _PAUSE):
            return False
        return self.owed is not None or not self._others_are_talking()

    def say(self, written: str) -> Say:
        return Say(text=speak(written, self._railway.layout.gazetteer, spell=False))

    def tell(self, party: Party, written: str, why: str, rule: str) -> Intent:
        """Say this to someone, calling them first unless they are already listening."""
        if self.owed and self.owed.seat == party:
            return Intent(why, rule, self.say(f"{written}, over."))
        if self.is_waiting:
            return Intent(f"Wait for {party} to reply.", "hrsa/7/3.3")
        call = self.say(f"{party}, {self.seat} calls, over.")
        return Intent(f"{why} Call first: their name, your own, then “over”.", "hrsa/7/3.2", call)

    def answer(self, call: Said) -> Intent:
        return Intent(
            f"{call.seat} is calling you. Answer with their name, your own, then “over”.",
            "hrsa/7/3.3",
            self.say(f"{call.seat}, {self.seat} receives you, over."),
        )

    def sign_off(self, why: str = "End the exchange with “out”.") -> Intent:
        return Intent(why, "hrsa/7/3.4", self.say(f"Received. {self.seat}, out."))

    def say_again(self) -> Intent:
        sent = self.last_sent
        text = sent.text.removeprefix("I say again. ") if sent else "Nothing to repeat, out."
        why = "You were not understood. Say your last message again."
        return Intent(why, "hrsa/7/3.5", Say(text=f"I say again. {text}"))

    def _others_are_talking(self) -> bool:
        last, pending = self._railway.radio.last, self._railway.being_issued()
        if pending and self.seat not in (CONTROL, pending.holder):
            return True
        if last is None or self.seat in (last.seat, last.to) or last.to is None:
            return False
        return _expects_reply(last) and self._railway.tick - last.tick < _GIVE_UP_AFTER


def _expects_reply(said: Said) -> bool:
    return said.message.ending != "out" or said.is_read_back or said.message.does(*_NEEDS_A_REPLY)


def is_only_a_call(said: Said) -> bool:
    message = said.message
    named = message.called or message.caller
    return message.acts == {Act.CALL} or bool(named and message.plain in ("", "over"))

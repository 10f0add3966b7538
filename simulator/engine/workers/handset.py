"""A worker's side of the radio: who is owed a reply, and when it is polite to speak (HRSA 7/3)."""

from collections.abc import Collection
from dataclasses import replace

from curriculum.schema.habits import Habit
from simulator.engine.commands import TRANSMITS, Command, Say
from simulator.engine.events import Event, Lost, Said
from simulator.engine.railway import Railway
from simulator.engine.script import Scene
from simulator.engine.units import SECOND
from simulator.engine.workers.base import Intent
from simulator.phrases.acts import Act
from simulator.phrases.parties import CONTROL, Party
from simulator.phrases.spoken import speak

EMERGENCY = "Emergency, emergency, emergency."

_PAUSE = 2 * SECOND
# Someone who was not in the last exchange leaves room for those who were to go on.
_COURTESY = 6 * SECOND
_CALL_AGAIN_AFTER = 60 * SECOND
_TRY_AGAIN_AFTER = 30 * SECOND
_GIVE_UP_AFTER = 180 * SECOND
_NEEDS_A_REPLY = (
    Act.ANSWER,
    Act.READY,
    Act.SAY_AGAIN,
    Act.SLOWER,
    Act.COPY_ERROR,
    Act.CHALLENGE,
    Act.OVERRUN,
    Act.EMERGENCY,
)


class Handset:
    def __init__(self, railway: Railway, seat: Party, habits: Collection[Habit] = ()) -> None:
        self._railway, self.seat, self._habits = railway, seat, habits
        self._owed: dict[Party, Said] = {}
        self.last_sent: Said | None = None
        self._unanswered: Said | None = None
        self._lost: Lost | None = None

    def notice(self, event: Event) -> None:
        if isinstance(event, Lost) and event.seat == self.seat:
            self._lost = event
        if not isinstance(event, Said):
            return
        if event.seat == self.seat:
            self.last_sent = event
            self._unanswered = event if event.to and _expects_reply(event) else None
            self._owed.pop(event.to or self.seat, None)
        elif event.to == self.seat:
            self._owed.pop(event.seat, None)
            if _expects_reply(event):
                self._owed[event.seat] = event
            if self._unanswered and self._unanswered.to == event.seat:
                self._unanswered = None

    @property
    def owed(self) -> Said | None:
        """The latest message that is waiting for this seat's reply."""
        return next(reversed(self._owed.values()), None)

    def owed_to(self, party: Party) -> Said | None:
        return self._owed.get(party)

    @property
    def is_waiting(self) -> bool:
        """For a reply that may yet come."""
        if not (sent := self._unanswered):
            return False
        incident = self._railway.incident
        if incident and sent.to and sent.to.key in incident.plan.silent:
            return not incident.holds("unanswered")
        patience = _CALL_AGAIN_AFTER if sent.message.does(Act.CALL) else _GIVE_UP_AFTER
        return self._railway.tick - sent.tick < patience

    @property
    def emergency(self) -> Party | None:
        return self._railway.radio.emergency

    @property
    def lines(self) -> Scene | None:
        return self._railway.lines_for(self.seat)

    @property
    def to_answer(self) -> list[Scene]:
        return self._railway.script.awaiting(self.seat)

    def is_time_for(self, command: Command) -> bool:
        if not isinstance(command, TRANSMITS):
            return True
        radio, now = self._railway.radio, self._railway.tick
        lost, text = self._lost, command.text if isinstance(command, Say) else None
        if lost and lost.text == text and now - lost.tick < _TRY_AGAIN_AFTER:
            return False
        if (incident := self._railway.incident) and self.seat.key in incident.plan.silent:
            return False
        if isinstance(command, Say) and command.text.startswith(EMERGENCY):
            return all(each.seat != self.seat for each in radio.queue)
        if radio.on_air or (radio.last and now - radio.last.tick < _PAUSE):
            return False
        if radio.emergency and self.seat not in (CONTROL, radio.emergency):
            return Habit.TALKS_OVER_EMERGENCIES in self._habits
        return self.owed is not None or not self._others_are_talking()

    def say(self, written: str) -> Say:
        if Habit.SAYS_OVER_AND_OUT in self._habits:
            written = written.replace(", out.", ", over and out.")
        if Habit.GIVES_NO_NAMES in self._habits:
            written = written.replace(f", {self.seat} ", " ")
        return Say(text=speak(written, self._railway.layout.gazetteer, spell=False))

    def tell(self, party: Party, written: str, why: str, rule: str) -> Intent:
        """Say this to someone, calling them first unless they are already listening."""
        if party in self._owed:
            return replace(self.reply(self._owed[party], f"{written}, over.", why, rule), to=party)
        if self.is_waiting:
            return Intent("Wait for the reply.", "hrsa/7/3.3")
        if (
            self.emergency
            and self.emergency != self.seat
            and Habit.TALKS_OVER_EMERGENCIES not in self._habits
        ):
            return Intent(
                "Keep off the radio until the emergency has been dealt with.", "hrsa/7/4.1"
            )
        call = self.say(f"{party}, {self.seat} calls, over.")
        return Intent(
            f"{why} Call first: their name, your own, then “over”.", "hrsa/7/3.2", call, party
        )

    def answer(self, call: Said) -> Intent:
        return Intent(
            f"{call.seat} is calling you. Answer with their name, your own, then “over”.",
            "hrsa/7/3.3",
            self.say(f"{call.seat}, {self.seat} receives you, over."),
        )

    def reply(self, to: Said, written: str, why: str, rule: str) -> Intent:
        """Names are needed again only if someone else has been spoken to since."""
        is_partner = self._railway.radio.partners.get(self.seat) == to.seat
        return Intent(
            why, rule, self.say(written if is_partner else f"{to.seat}, {self.seat}. {written}")
        )

    def sign_off(self, to: Said) -> Intent:
        return self.reply(
            to, f"Received. {self.seat}, out.", "End the exchange with “out”.", "hrsa/7/3.4"
        )

    def ask_again(self, to: Said) -> Intent:
        return self.reply(
            to, "I did not understand. Say again, over.", "Never guess at a message.", "hrsa/7/3.5"
        )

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
        return self._railway.tick - last.tick < (
            _GIVE_UP_AFTER if _expects_reply(last) else _COURTESY
        )


def _expects_reply(said: Said) -> bool:
    message = said.message
    return (
        message.ending not in ("out", "over and out")
        or said.is_read_back
        or message.does(*_NEEDS_A_REPLY)
    )


def is_only_a_call(said: Said) -> bool:
    message = said.message
    named = message.called or message.caller
    return message.acts == {Act.CALL} or bool(named and message.plain in ("", "over"))

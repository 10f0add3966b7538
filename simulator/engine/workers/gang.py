from collections.abc import Iterator

from curriculum.schema.scenario import Gang
from simulator.engine.commands import Command, Say
from simulator.engine.events import Event, Said
from simulator.engine.railway import Railway
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.phrases.acts import Act
from simulator.phrases.forms import Form
from simulator.phrases.parties import CONTROL, Party
from simulator.phrases.spoken import speak


class GangLeader(Worker):
    """A protection officer or a fire patrol, who asks for a Track Work form and reads it back."""

    def __init__(self, railway: Railway, gang: Gang) -> None:
        super().__init__(Party.parse(gang.seat))
        self._railway, self._gang = railway, gang
        self._handset = Handset(railway, self.seat)
        self._copy: Form | None = None

    def notice(self, event: Event) -> None:
        self._handset.notice(event)
        if isinstance(event, Said) and event.to == self.seat:
            spent = event.message.does(Act.NOT_ISSUED, Act.CORRECT)
            self._copy = event.dictation or (None if spent else self._copy)

    def is_time_for(self, command: Command) -> bool:
        return self._handset.is_time_for(command)

    def intents(self) -> Iterator[Intent]:
        railway, handset, gang = self._railway, self._handset, self._gang
        owed = handset.owed
        has_asked = self.seat in railway.requests or railway.issued_to(self.seat)
        if owed and (reply := self._reply(owed)):
            yield reply
        elif not has_asked and railway.is_due(gang.asks):
            where = f"to work between {gang.start} and {gang.end}"
            if gang.purpose == "travel":
                where = f"to travel from {gang.start} to {gang.end}, behind Train {gang.follows}"
            yield handset.tell(
                CONTROL,
                f"I request a {gang.kind} {where}",
                "Ask for an authority.",
                "hrsa/12/6.1.2",
            )
        elif owed:
            yield handset.sign_off(owed)

    def _reply(self, owed: Said) -> Intent | None:
        message = owed.message
        if self._copy and (
            owed.dictation or message.does(Act.ASK_READ_BACK, Act.SAY_AGAIN, Act.NEGATIVE)
        ):
            spoken = speak(self._copy.wording, self._railway.layout.gazetteer)
            return Intent("Read it back.", "hrsa/11/5", Say(text=f"I read back. {spoken}, over."))
        if message.does(Act.OFFER, Act.NOT_ISSUED):
            return self._handset.reply(
                owed, "Ready to copy, over.", "Be ready to copy.", "hrsa/11/4"
            )
        if message.does(Act.SAY_AGAIN):
            return self._handset.say_again()
        return self._handset.answer(owed) if is_only_a_call(owed) else None

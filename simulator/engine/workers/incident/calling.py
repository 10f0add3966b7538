"""Making the calls that an incident needs, and answering them."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from curriculum.schema.incident import LOG, Call
from simulator.engine.commands import Command, Say, Tell
from simulator.engine.events import Event, Said
from simulator.engine.incident.state import Incident
from simulator.engine.railway import Railway
from simulator.engine.units import SECOND
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.handset import EMERGENCY, Handset, is_only_a_call
from simulator.phrases.acts import Act
from simulator.phrases.parties import CONTROL, Party

_PAUSE = 2 * SECOND


class Caller:
    def __init__(
        self, railway: Railway, incident: Incident, handset: Handset, habits: Collection[Habit]
    ) -> None:
        self._railway, self._incident, self._handset = railway, incident, handset
        self._calls = incident.plan.calls if handset.seat == railway.person else ()
        self._is_hasty = Habit.CALLS_TOO_SOON in habits

    def reply(self, owed: Said) -> Intent | None:
        """What the person's last message has earned from this seat."""
        said, answer = self._incident.answers.get(self._handset.seat, (None, ""))
        return self._handset.reply(owed, answer, "Answer.", "hrsa/7/3.3") if said is owed else None

    def intents(self) -> Iterator[tuple[Party, Intent]]:
        incident = self._incident
        waiting = [each for each in self._calls if each.words and not incident.holds(each.name)]
        hasty = [
            e for e in waiting[::-1] if e.too_soon and self._is_hasty and incident.holds("alarm")
        ]
        for call in [*hasty, *(each for each in waiting if incident.holds(*each.after))]:
            listener = CONTROL if call.to == LOG else Party.parse(call.to)
            yield listener, self._making(call, listener)

    def _making(self, call: Call, listener: Party) -> Intent:
        handset, train = self._handset, self._incident.train.as_led
        words = call.words.replace("HERE", str(self._railway.layout.post_at(train.front)))
        if call.to == LOG:
            return Intent(call.why, call.rule, Tell(text=words))
        if not words.startswith(EMERGENCY):
            return handset.tell(listener, words, call.why, call.rule)
        if self._railway.radio.emergency == handset.seat and handset.is_waiting:
            return Intent("Pause for an answer.", "hrsa/7/4.2")
        return Intent(call.why, call.rule, handset.say(f"{words}, over."))


class Correspondent(Worker):
    """Someone's voice on the radio, which for some is all that there is of them."""

    def __init__(
        self, railway: Railway, incident: Incident, seat: Party, habits: Collection[Habit] = ()
    ) -> None:
        super().__init__(seat, habits)
        self._railway, self._handset = railway, Handset(railway, seat)
        self._caller = Caller(railway, incident, self._handset, habits)

    def notice(self, event: Event) -> None:
        self._handset.notice(event)

    def is_time_for(self, command: Command) -> bool:
        radio = self._railway.radio
        if self._handset.owed and radio.emergency and isinstance(command, Say):
            return not radio.on_air and bool(
                radio.last and self._railway.tick - radio.last.tick >= _PAUSE
            )
        return self._handset.is_time_for(command)

    def intents(self) -> Iterator[Intent]:
        handset, owed, scene = self._handset, self._handset.owed, self._handset.lines
        if owed and (reply := self._caller.reply(owed)):
            yield reply
        elif owed and is_only_a_call(owed):
            yield handset.answer(owed)
        elif scene and self._railway.territory:
            # Trains run on while a call is answered, and these rulebooks ask for none.
            words = f"{scene.listener}, {self.seat}. {scene.step.say}, over."
            yield Intent("Tell them.", "hrsa/7/3.1", handset.say(words))
        elif scene:
            yield handset.tell(scene.listener, scene.step.say, "Tell them.", "hrsa/7/3.1")
        elif owed and owed.message.does(Act.SAY_AGAIN):
            yield handset.say_again()
        elif call := next(self._caller.intents(), None):
            yield call[1]
        elif owed:
            yield handset.sign_off(owed)

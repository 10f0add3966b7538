"""A shunter's talk that moves nothing: briefing the driver, and reporting to Train Control."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import Say
from simulator.engine.events import Event, Said
from simulator.engine.railway import Railway
from simulator.engine.units import SECOND
from simulator.engine.workers.base import Intent
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.engine.yard import events as y
from simulator.engine.yard.state import Yard
from simulator.phrases.acts import Act
from simulator.phrases.briefing import Method, Topic
from simulator.phrases.parties import CONTROL

_ASKS_AGAIN_AFTER = 60 * SECOND
_TERMS = (
    "I will use the radio. Acknowledge by whistle. Directions by compass or landmark. "
    "Distances in engine lengths, then metres"
)


class Talking:
    def __init__(self, railway: Railway, yard: Yard, habits: Collection[Habit]) -> None:
        self._railway, self._yard, self._habits = railway, yard, habits
        self.handset = Handset(railway, yard.shunter)
        self._covered: set[Topic] = set()
        self._spoke_at = 0
        self._reply_to: Said | None = None
        self._has_reported = self._was_cut_off = False
        self.must_change = False

    def notice(self, event: Event) -> None:
        yard = self._yard
        match event:
            case Said() if CONTROL in (event.seat, event.to):
                self.handset.notice(event)
                self._has_reported |= event.seat == yard.shunter and event.message.does(Act.SHUNTED)
            case Said(seat=yard.shunter):
                self._spoke_at, self._reply_to, self._was_cut_off = event.tick, None, False
            case Said(seat=yard.driver):
                self._reply_to = event
                self._was_cut_off |= yard.channel.is_dead
            case y.Briefed(briefing=briefing):
                self._covered |= set(briefing.topics)
                self.must_change &= briefing.method is not Method.HAND
            case y.Agreed():
                self._reply_to = None
            case y.BatteryWarned():
                self.must_change = Habit.CHANGES_UNANNOUNCED not in self._habits

    def before_moving(self) -> Iterator[Intent]:
        yard, channel = self._yard, self._yard.channel
        if self.must_change:
            why = "Your radio is failing. Tell the driver that you are changing to hand signals."
            words = "My radio is failing. I am changing to hand signals"
            yield Intent(why, "hrsa/20/4.1", self._say(words))
        elif self._was_cut_off:
            words = "I am safe, and the road is clear. My battery failed, and I have changed it"
            yield Intent("Tell the driver that all is well.", "hrsa/7/5.6", self._say(words))
        elif Habit.SKIPS_THE_BRIEFING in self._habits:
            return
        elif not self._covered >= set(Topic) and channel.method is Method.RADIO:
            why = "Before anything moves, agree the work and how you will direct it."
            yield Intent(why, "hrsa/7/5.1", self._say(f"{yard.job.work}. {_TERMS}"))
        elif channel.awaits_agreement:
            is_due = self._reply_to or self._railway.tick - self._spoke_at > _ASKS_AGAIN_AFTER
            again = self._say(f"I say again. {yard.job.work}. {_TERMS}. Do you agree")
            is_by_radio = channel.method is Method.RADIO
            yield Intent(
                "Wait for the driver to agree.",
                "hrsa/7/5.1",
                again if is_due and is_by_radio else None,
            )

    def when_finished(self) -> Iterator[Intent]:
        yard, handset = self._yard, self.handset
        is_wanted = any(e.do.startswith("report") for e in self._railway.scenario.objectives)
        if is_wanted and not self._has_reported and Habit.NEVER_REPORTS not in self._habits:
            others = [name for name in yard.consist.names if name != yard.engine.name]
            words = (
                "Shunting is complete. All points are restored, and the Main Line points are locked"
            )
            if set(yard.consist.names) != set(yard.began_as):
                words += f". The train is now {' and '.join(others) or 'a light engine'}"
            yield handset.tell(CONTROL, words, "Report to Train Control.", "hrsa/20/10")
        elif owed := handset.owed:
            yield handset.answer(owed) if is_only_a_call(owed) else handset.sign_off(owed)

    def _say(self, words: str) -> Say:
        return self.handset.say(f"{self._yard.driver}, {self._yard.shunter}. {words}, over.")

"""What a shunting driver says: agreeing the job, asking again, and seeking a shunter gone quiet."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.events import Event, HandSignalled, Said
from simulator.engine.railway import Railway
from simulator.engine.units import SECOND
from simulator.engine.workers.base import Intent
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.engine.yard import events as y
from simulator.engine.yard.state import Yard
from simulator.phrases.acts import Act
from simulator.phrases.briefing import Method, Topic
from simulator.phrases.gestures import HandSignal
from simulator.phrases.shunting import Addressed

_CALLS_AGAIN_AFTER = 20 * SECOND
_TOPICS = {
    Topic.WORK: "the job",
    Topic.METHOD: "radio or hand signals",
    Topic.ANSWERS: "how I acknowledge",
    Topic.DIRECTIONS: "directions",
    Topic.DISTANCES: "distances",
}
_QUESTIONS = {
    y.Doubt.GARBLED: ("You were breaking up. Say again", "Never guess at a call.", "hrsa/7/5.1"),
    y.Doubt.VAGUE: (
        "Which way is that. Give me a place or a compass point",
        "“Forward” and “back” can mean either way. Ask.",
        "hrsa/7/5.2",
    ),
    y.Doubt.NO_DIRECTION: (
        "Which way. Give me a compass point, or a place beyond the train",
        "Ask which way.",
        "hrsa/7/5.2",
    ),
    y.Doubt.NO_DISTANCE: ("How far", "Ask how far.", "hrsa/7/5.3"),
}


class Replying:
    def __init__(self, railway: Railway, yard: Yard, habits: Collection[Habit]) -> None:
        self._railway, self._yard, self._habits = railway, yard, habits
        self._handset = Handset(railway, yard.driver)
        self._owed: tuple[str, str, str] | None = None  # the words, why, and the clause
        self._sought_at: int | None = None
        self._covered: set[Topic] = set()

    @property
    def has_sought(self) -> bool:
        return self._sought_at is not None

    def notice(self, event: Event) -> None:
        yard, by_hand = self._yard, self._yard.channel.method is Method.HAND
        match event:
            case Said(seat=yard.driver):
                self._owed, self._sought_at = None, event.tick if yard.channel.is_dead else None
            case Said(seat=yard.shunter, to=yard.driver):
                self._owed, self._sought_at = self._reply_to(event), None
            case y.Briefed(briefing=briefing):
                self._covered |= set(briefing.topics)
                words = f"Agreed, by {briefing.method}" if briefing.method else "Agreed"
                open_ = [name for topic, name in _TOPICS.items() if topic not in self._covered]
                if open_ and not by_hand:
                    words += f". What about {', and '.join(open_)}"
                self._owed = (words, "Say that you agree.", "hrsa/7/5.1")
            case y.Called(seat=yard.shunter) if event.addressed is not Addressed.ANOTHER:
                self._owed = None
                if by_hand and not event.stop:
                    self._owed = ("We agreed on hand signals", "Query it.", "hrsa/20/4.1")
                elif event.doubt and Habit.GUESSES not in self._habits:
                    is_only_slower = event.doubt is y.Doubt.NO_DISTANCE and yard.train.speed
                    self._owed = None if is_only_slower else _QUESTIONS[event.doubt]
                elif Habit.TALKS_OVER_CALLS in self._habits:
                    words = "Received your last call, and I am moving as you have asked me to"
                    self._owed = (words, "Read it back.", "hrsa/7/5.5")
            case HandSignalled(signal=signal) if not by_hand and signal not in (
                None,
                HandSignal.STOP,
            ):
                self._owed = (
                    "I saw a hand signal, but we agreed on the radio",
                    "Query it.",
                    "hrsa/20/4.1",
                )

    def is_time(self) -> bool:
        is_clear = Habit.TALKS_OVER_CALLS in self._habits or not self._yard.train.speed
        return is_clear and not self._railway.radio.on_air

    def intents(self) -> Iterator[Intent]:
        if self._owed:
            yield self._say(*self._owed)

    def seek_contact(self) -> Intent:
        why = "Call the shunter, and do not move until you have new instructions."
        last, now = self._railway.radio.last, self._railway.tick
        has_just = last and last.seat == self._yard.driver and now - last.tick < _CALLS_AGAIN_AFTER
        if has_just or Habit.NEVER_REPORTS in self._habits:
            return Intent("Stay where you are until you hear from the shunter.", "hrsa/7/5.6")
        return self._say("I have stopped, because I had no call. Are you safe", why, "hrsa/7/5.6")

    def _reply_to(self, said: Said) -> tuple[str, str, str] | None:
        message = said.message
        if is_only_a_call(said):
            return ("I am receiving you", "Answer the call.", "hrsa/7/3.3")
        if message.ending == "out" or message.does(Act.ACKNOWLEDGE) or message.mentions("safe"):
            return None
        return ("I did not understand. Say again", "Never guess at a message.", "hrsa/7/3.5")

    def _say(self, words: str, why: str, rule: str) -> Intent:
        yard = self._yard
        return Intent(
            why, rule, self._handset.say(f"{yard.shunter}, {yard.driver}. {words}, over.")
        )

"""What a shunter says and shows to the driver."""

from simulator.engine.events import Event, HandSignalled, Said, Stopped
from simulator.engine.units import METRE, SECOND
from simulator.engine.yard import events as y
from simulator.engine.yard.hearing import is_a_shunting_call
from simulator.marking.findings import Severity
from simulator.marking.monitors.radio import RadioMonitor
from simulator.marking.monitors.yard.base import LAST_CALL, YardMonitor
from simulator.phrases.briefing import Method, Topic
from simulator.phrases.gestures import HandSignal
from simulator.phrases.shunting import Addressed

# Our assumptions: how late an update may be, and how far a distance may be overstated.
REACTION = 3 * SECOND
OVERSTATED_PERCENT, OVERSTATED_BY = 150, 5 * METRE
_CLAUSES = {Topic.DIRECTIONS: "hrsa/7/5.2", Topic.DISTANCES: "hrsa/7/5.3"}
_MOVES_NOTHING = (None, HandSignal.STOP, HandSignal.UNCLEAR, HandSignal.ALL_RIGHT)


class YardRadioMonitor(RadioMonitor):
    """A shunting call needs only the driver's name, as in the examples of 7/5."""

    def notice(self, event: Event) -> None:
        railway = self.railway
        is_a_call = (
            isinstance(event, Said)
            and railway.yard
            and is_a_shunting_call(railway, railway.yard, event.seat, event.text)
        )
        if not is_a_call:
            super().notice(event)


class UnderstandingMonitor(YardMonitor):
    """The job and the method are agreed first, and so is any change of method."""

    def start(self) -> None:
        self.has_changed = False
        self._proposed: set[Topic] = set()
        self._agreed: set[Topic] = set()
        self._method: Method | None = None
        self._used: set[Method] = set()

    def notice(self, event: Event) -> None:
        match event:
            case y.Briefed(briefing=briefing):
                self._proposed |= set(briefing.topics)
            case y.Agreed():
                self._agreed = set(self._proposed)
                self._method = self.yard.channel.method if Topic.METHOD in self._agreed else None
            case y.Called(seat=self.seat, stop=False):
                self._directs(Method.RADIO)
            case HandSignalled(seat=self.seat, signal=signal) if signal not in _MOVES_NOTHING:
                self._directs(Method.HAND)

    def _directs(self, method: Method) -> None:
        if not self._agreed:
            text = "You directed a movement before the driver had agreed to anything."
            self.find_once("hrsa/7/5.1", Severity.CRITICAL, text)
        elif method is not (self._method or method) or (self._used - {method} and not self._method):
            text = f"You changed to {method} before the driver had agreed to that."
            self.find_once("hrsa/20/4.1", Severity.CRITICAL, text)
        elif method not in self._used:
            self.has_changed |= bool(self._used)
            for topic in Topic if method is Method.RADIO else (Topic.WORK, Topic.METHOD):
                if topic not in self._agreed:
                    text = f"You began without agreeing {topic}."
                    self.find_once(_CLAUSES.get(topic, "hrsa/7/5.1"), Severity.MAJOR, text)
        self._used.add(method)


class CallMonitor(YardMonitor):
    """Who, which way, how far, and again by half way."""

    def start(self) -> None:
        self._given: y.Called | None = None
        self._due_since: int | None = None

    def notice(self, event: Event) -> None:
        if isinstance(event, Stopped | y.Struck | y.Briefed):
            self._given = None
        if not isinstance(event, y.Called) or event.seat != self.seat:
            return
        if event.addressed is Addressed.ANOTHER:
            self.find("hrsa/7/3.2", Severity.MAJOR, "You called a driver who is not yours.")
            return
        if event.addressed is Addressed.NOBODY and not event.stop:
            severity = Severity.MINOR if self.train.speed else Severity.MAJOR
            doing = "gave an update" if self.train.speed else "started a movement"
            self.find_once("hrsa/7/3.2", severity, f"You {doing} without naming the driver.")
        if event.doubt is y.Doubt.VAGUE:
            text = "You gave a direction, such as “forward” or “back”, that could mean either way."
            self.find("hrsa/7/5.2", Severity.MAJOR, text)
        if event.doubt is not y.Doubt.NO_DISTANCE:
            self._given, self._due_since = None if event.stop or event.doubt else event, None
        if self._given is event and event.heading:
            ahead = self.yard.ahead_of(self.yard.consist, event.heading)
            since = abs(self.yard.engine.low - event.origin)
            room = abs(ahead.at - self.yard.consist.end(event.heading)) + since
            if event.distance * 100 > room * OVERSTATED_PERCENT + OVERSTATED_BY * 100:
                text = (
                    f"You called {event.distance // METRE} m when only {room // METRE} m was clear."
                )
                self.find("hrsa/7/5.3", Severity.MAJOR, text)

    def look(self) -> None:
        given, now = self._given, self.railway.tick
        if not given or given.distance <= LAST_CALL or not self.train.speed:
            return
        if abs(self.yard.engine.low - given.origin) * 2 <= given.distance:
            return
        self._due_since = self._due_since or now
        is_speaking = any(each.seat == self.seat for each in self.railway.radio.queue)
        if now - self._due_since > REACTION and not is_speaking and not self.yard.channel.is_dead:
            self._given = None
            text = f"You called {given.distance // METRE} m, and gave no update by half way."
            # A driver who is hauling can see, and is owed only word that all is well.
            is_hauled = (
                given.heading and self.yard.consist.leader(given.heading) is self.yard.engine
            )
            self.find("hrsa/7/5.4", Severity.MINOR if is_hauled else Severity.MAJOR, text)

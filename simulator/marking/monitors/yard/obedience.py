"""A driver who is being talked in moves only on a clear call, and only as it says."""

from simulator.engine.events import Event, Said, Started, Stopped, Whistled
from simulator.engine.train import Headlight
from simulator.engine.units import METRE, SECOND
from simulator.engine.yard import events as y
from simulator.marking.findings import Severity
from simulator.marking.monitors.shunting import A_LURCH, REACTION, SLOWLY
from simulator.marking.monitors.yard.base import LAST_CALL, LOW_SPEED, YardMonitor
from simulator.phrases.acts import Act
from simulator.phrases.shunting import Addressed

# Our assumptions: how far a distance may be overrun, and when the next call is close at hand.
OVERRUN = 3 * METRE
CLOSE_WORK = 20 * METRE
_BRAKING = 2
_NO_CALL = ("hrsa/20/2", "You moved without a call from your shunter.")
_STOP = ("hrsa/7/5.5", "You kept moving after the shunter called STOP.")
_SILENCE = ("hrsa/7/5.6", "You kept moving when half the distance had gone with no call.")
_DOUBTS = {
    y.Doubt.GARBLED: ("hrsa/7/5.1", "You moved on a call that you could not have understood."),
    y.Doubt.VAGUE: ("hrsa/7/5.2", "You moved on a direction that could have meant either way."),
}


class RadioObedienceMonitor(YardMonitor):
    def start(self) -> None:
        self.has_queried = self.has_regained_contact = False
        self._call: y.Called | None = None
        self._barred: tuple[str, str] | None = _NO_CALL  # why the train must not move just now
        self._barred_at = self._astray = 0
        self._is_running_down = self._has_sought = False

    def notice(self, event: Event) -> None:
        match event:
            case y.Called(addressed=Addressed.ANOTHER) if self._call is None:
                self._barred = ("hrsa/20/2", "You moved on a call that was for another engine.")
            case y.Called(seat=self.yard.shunter) if event.stop or event.doubt:
                self._bar(_DOUBTS.get(event.doubt, _NO_CALL) if event.doubt else _STOP)
            case y.Called(seat=self.yard.shunter):
                self.has_regained_contact |= self._has_sought
                self._call, self._barred, self._astray = event, None, 0
            case y.Struck():
                self._bar(("hrsa/20/2", "You kept pushing after you had coupled."))
            case Stopped():
                self._is_running_down = False
                if self._barred is _SILENCE or (self._call and self.yard.channel.is_dead):
                    self._bar(("hrsa/7/5.6", "You moved again before contact was restored."))
            case Said(seat=self.seat, to=self.yard.shunter, message=message):
                self._has_sought |= self.yard.channel.is_dead and not self.train.speed
                asks = message.does(Act.SAY_AGAIN, Act.UNCLEAR)
                self.has_queried |= asks and self._barred in _DOUBTS.values()

    def look(self) -> None:
        train, call = self.train, self._call
        if not train.speed:
            return
        if abs(train.speed) > LOW_SPEED:
            self.find_once("hrsa/20/2", Severity.CRITICAL, "You shunted at over 10 MPH.")
        if self._is_running_down:
            is_braking = train.brake >= _BRAKING and not train.power
            if self._barred and self.railway.tick - self._barred_at > REACTION and not is_braking:
                self.find_once(self._barred[0], Severity.CRITICAL, self._barred[1])
        elif call is None or self.yard.heading is not call.heading:
            self._astray += abs(train.speed) // SECOND
            if self._astray > A_LURCH:
                rule, text = self._barred or (
                    "hrsa/7/5.5",
                    "You moved the opposite way to the call.",
                )
                self.find_once(rule, Severity.CRITICAL, text)
        else:
            self._follow(call)

    def _follow(self, call: y.Called) -> None:
        run, speaking = abs(self.yard.engine.low - call.origin), self.railway.radio.on_air
        if run > call.distance + OVERRUN:
            self.find_once("hrsa/7/5.5", Severity.CRITICAL, "You ran past the distance given.")
        elif call.slowly and abs(self.train.speed) > SLOWLY:
            self.find_once("hrsa/7/5.5", Severity.MAJOR, "You did not go slowly when told to.")
        is_coming = speaking and speaking.seat == self.yard.shunter
        if call.distance > LAST_CALL and run * 2 > call.distance and not is_coming:
            self._bar(_SILENCE)

    def _bar(self, reason: tuple[str, str]) -> None:
        self._call, self._barred, self._astray = None, reason, 0
        if not self._is_running_down:
            self._barred_at, self._is_running_down = self.railway.tick, bool(self.train.speed)


class AcknowledgementMonitor(YardMonitor):
    """Calls are answered, never talked over, and silence is met with the whistle."""

    def start(self) -> None:
        self._last: y.Called | None = None
        self._is_answered = self._has_warned = self._was_cut_off = False

    def notice(self, event: Event) -> None:
        last, channel = self._last, self.yard.channel
        match event:
            case y.Called(seat=self.yard.shunter):
                if self._was_cut_off and not self._has_warned:
                    text = "You did not sound the whistle when the calls stopped."
                    self.find("hrsa/7/5.6", Severity.MAJOR, text)
                elif (
                    last
                    and last.distance > CLOSE_WORK
                    and self.train.speed
                    and not self._is_answered
                ):
                    self.find_once("hrsa/7/5.5", Severity.MINOR, "You left a call unanswered.")
                self._last, self._is_answered = event, False
                self._has_warned = self._was_cut_off = False
            case Whistled(long=long):
                self._has_warned |= channel.is_dead and (long or self._is_answered)
                self._is_answered = True
            case Said(seat=self.seat):
                self._is_answered = True
                self._was_cut_off |= channel.is_dead
                if self.train.speed and last and not last.stop and last.distance <= CLOSE_WORK:
                    self._talks_over(channel.is_dead)
            case y.TalkedOver():
                self._talks_over(channel.is_dead)
            case Started() if last and not self._is_answered and not last.stop:
                self.find(
                    "hrsa/7/5.5", Severity.MAJOR, "You moved off without acknowledging the call."
                )
            case Started() if self.train.headlight is not Headlight.DIM:
                text = "You shunted without the headlight on and dimmed."
                self.find_once("hrsa/10/3.2.1", Severity.MINOR, text)

    def _talks_over(self, is_dead: bool) -> None:
        if not is_dead:
            text = "You used the radio on the move, when the next call was due."
            self.find_once("hrsa/7/5.5", Severity.MAJOR, text)

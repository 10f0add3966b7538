"""Shunting by hand signal, from the cab and from the ground (HRSA 8/2, 20/4)."""

from decimal import Decimal

from simulator.engine import events as e
from simulator.engine.units import METRE, SECOND, speed_from
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor, Monitor
from simulator.phrases.acts import Act
from simulator.phrases.gestures import HandSignal

STOP_SHORT = 5 * METRE
# Our assumptions. The book says "promptly", "slowly" and "minimal impact", and gives no figures.
REACTION = 5 * SECOND
A_REFLEX = 2 * SECOND
SLOWLY = speed_from(Decimal("5.5"), "MPH")  # the most that a speedometer shows as 5
CREEPING = speed_from(Decimal("3.5"), "MPH")
A_LURCH = 3 * METRE // 4
PRIOR_TO_REACHING = 25 * METRE
_BRAKING = 2

# Each signal's clause, whether it calls the train on (1) or sends it off (-1), and its speed.
_MOVES = {
    HandSignal.AWAY: ("hrsa/8/2.5.2", -1, None),
    HandSignal.AWAY_SLOWLY: ("hrsa/8/2.5.3", -1, SLOWLY),
    HandSignal.TOWARDS: ("hrsa/8/2.5.4", 1, None),
    HandSignal.TOWARDS_SLOWLY: ("hrsa/8/2.5.5", 1, SLOWLY),
    HandSignal.EASE_UP: ("hrsa/8/2.5.6", 1, CREEPING),
}


class ObedienceMonitor(CabMonitor):
    """A driver moves only while a signal says to, and only as it says."""

    def start(self) -> None:
        self.has_asked = False
        self._signal: HandSignal | None = None
        self._shown_at = self._astray = self._power = 0
        self._too_fast_since: int | None = None
        self._has_answered = self._is_judged = self._was_moving = False

    def notice(self, event: e.Event) -> None:
        if (job := self.railway.shunt) is None:
            return
        match event:
            case e.HandSignalled(seat=job.shunter, signal=signal) if signal is not self._signal:
                if self._signal in _MOVES or signal in _MOVES:
                    self._shown_at, self._was_moving = (
                        event.tick,
                        bool(self.train.speed or self.train.power),
                    )
                self._signal, self._astray, self._is_judged = signal, 0, False
                self._has_answered &= signal in _MOVES
            case e.Whistled():
                self._has_answered = self._signal in _MOVES
            case e.Started() if self._signal in _MOVES and not self._has_answered:
                text = "You moved off without acknowledging the shunter's signal."
                self.find("hrsa/8/2.2", Severity.MAJOR, text)
            case e.Stopped():
                self._was_moving = False
            case e.Said(seat=self.seat, to=job.shunter, message=message):
                asks = message.does(Act.UNCLEAR, Act.SAY_AGAIN, Act.CHALLENGE)
                self.has_asked |= asks and self._signal is HandSignal.UNCLEAR

    def look(self) -> None:
        job, train = self.railway.shunt, self.train
        if job is None or not train.speed or self._is_judged:
            return
        is_braking = train.brake >= _BRAKING and not train.power
        move = _MOVES.get(self._signal) if self._signal else None
        if move and job.closing * move[1] > 0:
            self._check_speed(move[0], move[2], is_braking)
            return
        if self._was_moving:
            since = self.railway.tick - self._shown_at
            # A lever that was already on its way is no disobedience, but opening up later is.
            self._power = train.power if since <= A_REFLEX else self._power
            is_wrong = train.power > self._power or (since > REACTION and not is_braking)
        else:
            self._astray += abs(train.speed) // SECOND
            is_wrong = self._astray > A_LURCH
        if is_wrong:
            self._is_judged = True
            rule, text = self._complaint()
            self.find(rule, Severity.CRITICAL, text)

    def _complaint(self) -> tuple[str, str]:
        if self._signal is None:
            return "hrsa/20/4", "You were moving while you had no signal from the shunter."
        if self._signal is HandSignal.STOP:
            return (
                "hrsa/8/2.5.1",
                "You were moving, and not braking, while the shunter showed STOP.",
            )
        if self._signal not in _MOVES:
            return "hrsa/8/2.2", "You were moving on a signal that is not in the rules."
        rule, way, _ = _MOVES[self._signal]
        asked, went = ("towards", "away") if way > 0 else ("away from", "towards them")
        return rule, f"The shunter signalled you {asked} them, and you moved {went}."

    def _check_speed(self, rule: str, most: int | None, is_braking: bool) -> None:
        now = self.railway.tick
        if most is None or abs(self.train.speed) <= most or is_braking:
            self._too_fast_since = None
        elif now - (since := self._too_fast_since or now) <= REACTION:
            self._too_fast_since = since
        else:
            self._is_judged, self._too_fast_since = True, None
            speed = self.layout.speed_text(self.train.speed)
            self.find(rule, Severity.MAJOR, f"You kept to {speed} when signalled to go slowly.")


class CouplingMonitor(Monitor):
    judges_outcomes = True

    def notice(self, event: e.Event) -> None:
        if isinstance(event, e.Coupled) and event.speed > CREEPING:
            text = f"The engine struck the carriage at {self.layout.speed_text(event.speed)}."
            self.find("hrsa/20/7.1", Severity.CRITICAL, text)


class EaseUpMonitor(Monitor):
    judges_outcomes = True

    def start(self) -> None:
        self._last_move: HandSignal | None = None

    def notice(self, event: e.Event) -> None:
        if isinstance(event, e.HandSignalled) and event.signal in _MOVES:
            self._last_move = event.signal
        elif isinstance(event, e.Coupled) and self._last_move is not HandSignal.EASE_UP:
            text = "You brought the engine on to the carriage without signalling it to ease up."
            self.find("hrsa/8/2.5.6", Severity.MAJOR, text)


class StopShortMonitor(Monitor):
    judges_outcomes = True

    def start(self) -> None:
        self._stopped_at_gap: int | None = None

    def notice(self, event: e.Event) -> None:
        if (job := self.railway.shunt) is None:
            return
        if isinstance(event, e.Stopped) and job.gap >= STOP_SHORT:
            self._stopped_at_gap = job.gap
        elif isinstance(event, e.Coupled) and self._stopped_at_gap is None:
            text = "You coupled without first stopping the engine at least 5 m short."
            self.find("hrsa/20/4.5", Severity.CRITICAL, text)

    def look(self) -> None:
        """A stop a long way off counts only if the engine creeps all the way from there."""
        is_far = (self._stopped_at_gap or 0) > PRIOR_TO_REACHING
        if is_far and abs(self.railway.subject.speed) > CREEPING:
            self._stopped_at_gap = None

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import Command, Drive, HoldSpeed, Whistle
from simulator.engine.events import Event, HandSignalled, Said, Stopped, Whistled
from simulator.engine.outlook import Outlook, Person
from simulator.engine.train import FULL_BRAKE, Headlight, Reverser
from simulator.engine.units import SECOND
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.crew.handling import levers
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.phrases.acts import Act
from simulator.phrases.gestures import HandSignal
from simulator.phrases.parties import Party

_REACTION = SECOND
_PUZZLED_FOR = 4 * SECOND
_SLACK = 200
# Towards the shunter or not, the speed in mm/s, and what a coach would say.
_MOVES = {
    HandSignal.TOWARDS: (True, 3_000, "Come towards the shunter", "hrsa/8/2.5.4"),
    HandSignal.TOWARDS_SLOWLY: (True, 1_600, "Come slowly towards the shunter", "hrsa/8/2.5.5"),
    HandSignal.EASE_UP: (True, 700, "Ease up: creep on to the carriage", "hrsa/8/2.5.6"),
    HandSignal.AWAY: (False, 3_000, "Move away from the shunter", "hrsa/8/2.5.2"),
    HandSignal.AWAY_SLOWLY: (False, 1_600, "Move slowly away from the shunter", "hrsa/8/2.5.3"),
}
_REASONS_TO_STAND = {
    HandSignal.STOP: ("That is STOP. Shut off, brake, and wait.", "hrsa/8/2.5.1"),
    None: ("You have no signal from the shunter. Stop, and stay stopped.", "hrsa/20/4"),
}
_NOT_UNDERSTOOD = ("That is no shunting signal. Stop, and do not guess.", "hrsa/8/2.2")


class ShuntingDriver(Worker):
    """Does what the shunter shows, and only that. It knows nothing of the job."""

    def __init__(
        self, outlook: Outlook, handset: Handset, shunter: Party, habits: Collection[Habit]
    ) -> None:
        super().__init__(handset.seat, habits)
        self._outlook, self._handset, self._shunter = outlook, handset, shunter
        self._shown_at = 0
        self._last_move: HandSignal | None = None
        self._has_answered = self._has_asked = False
        self._is_ahead = True

    @property
    def nap(self) -> int:
        return 0

    def notice(self, event: Event) -> None:
        self._handset.notice(event)
        if shunter := self._in_view():
            self._is_ahead = self._outlook.distance_to(shunter.at) > 0
        match event:
            case HandSignalled(seat=self._shunter, signal=signal):
                self._shown_at, self._has_asked = event.tick, False
                self._has_answered &= signal in _MOVES
                if signal in _MOVES or signal is HandSignal.STOP:
                    self._last_move = signal
            case Whistled(long=False):
                self._has_answered = True
            case Stopped():
                self._has_answered = False
            case Said(seat=self.seat, message=message):
                self._has_asked |= message.does(Act.UNCLEAR, Act.SAY_AGAIN)

    def is_time_for(self, command: Command) -> bool:
        has_seen = self._outlook.tick - self._shown_at >= _REACTION
        return has_seen and self._handset.is_time_for(command)

    def intents(self) -> Iterator[Intent]:
        outlook, train, handset = self._outlook, self._outlook.train, self._handset
        shunter = self._in_view()
        signal = shunter.signal if shunter else None
        if Habit.GUESSES in self.habits and signal is not HandSignal.STOP and signal not in _MOVES:
            signal = self._last_move
        if signal is HandSignal.STOP and train.speed and Habit.IGNORES_SIGNALS in self.habits:
            return
        if train.headlight is not Headlight.DIM:
            why = "Have the headlight on, but dimmed while you shunt."
            yield Intent(why, "hrsa/10/3.2.1", Drive(headlight=Headlight.DIM))
        if signal and signal in _MOVES:
            yield self._move(signal)
        else:
            standing = Intent(
                *_REASONS_TO_STAND.get(signal, _NOT_UNDERSTOOD), levers(train, brake=FULL_BRAKE)
            )
            is_puzzled = (
                signal not in _REASONS_TO_STAND and outlook.tick - self._shown_at >= _PUZZLED_FOR
            )
            if is_puzzled and not (
                train.speed
                or standing.command
                or self._has_asked
                or Habit.NEVER_REPORTS in self.habits
            ):
                why = "Ask the shunter what is meant."
                yield handset.tell(
                    self._shunter, "I do not understand your signal", why, "hrsa/8/2.2"
                )
                return
            yield standing
        if owed := handset.owed:
            yield handset.answer(owed) if is_only_a_call(owed) else handset.sign_off(owed)

    def _in_view(self) -> Person | None:
        return next((each for each in self._outlook.people() if each.seat == self._shunter), None)

    def _move(self, signal: HandSignal) -> Intent:
        train = self._outlook.train
        towards, speed, why, rule = _MOVES[signal]
        if Habit.SPEEDS in self.habits:
            speed = _MOVES[HandSignal.TOWARDS][1]
        forward = (towards == self._is_ahead) != (Habit.CONFUSES_DIRECTIONS in self.habits)
        reverser, moving = (
            (Reverser.FORWARD, train.speed) if forward else (Reverser.REVERSE, -train.speed)
        )
        if (
            not train.speed
            and not self._has_answered
            and Habit.NEVER_ACKNOWLEDGES not in self.habits
        ):
            return Intent(
                f"{why}. First answer with a short whistle.", "hrsa/8/2.2", Whistle(long=False)
            )
        command: Command | None
        if moving < 0 or moving > speed + _SLACK:
            command = levers(train, brake=2)
        elif train.reverser is not reverser:
            command = Drive(reverser=reverser)
        elif moving < speed - _SLACK:
            wanted = (1 if signal is HandSignal.EASE_UP else 2, 0, False)
            is_set = (train.power, train.brake, train.holding) == wanted
            command = None if is_set else Drive(power=wanted[0], brake=0)
        else:
            command = None if train.holding else HoldSpeed()
        about = self._outlook.layout.speed_text(speed)
        return Intent(f"{why}: in {reverser}, at about {about}.", rule, command)

from collections.abc import Collection, Iterator
from dataclasses import replace

from curriculum.schema.habits import Habit
from simulator.engine.commands import Command, Drive, HoldSpeed, Say, Whistle
from simulator.engine.events import Event, HandSignalled, Said, Whistled
from simulator.engine.railway import Railway
from simulator.engine.train import FULL_BRAKE, Headlight, Reverser
from simulator.engine.units import METRE, SECOND, Heading
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.crew.handling import levers
from simulator.engine.workers.yard.replying import Replying
from simulator.engine.yard import events as y
from simulator.engine.yard.state import Yard
from simulator.phrases.briefing import Method
from simulator.phrases.gestures import HandSignal
from simulator.phrases.shunting import Addressed

# Speeds in mm/s.
_SHUNTING, _WALKING, _CREEPING, _SLACK = 3_500, 1_500, 550, 200
_RUNS_OUT_OVER = 22  # seconds: the speed is the distance left, divided by this
_LAST_CALL = 5 * METRE
_GRACE = 4  # seconds that an update may be late
_SEES = 200 * METRE
_SIGNALS = {
    HandSignal.TOWARDS: (1, _SHUNTING),
    HandSignal.TOWARDS_SLOWLY: (1, _WALKING),
    HandSignal.EASE_UP: (1, _CREEPING),
    HandSignal.AWAY: (-1, _SHUNTING),
    HandSignal.AWAY_SLOWLY: (-1, _WALKING),
}


class YardDriver(Worker):
    """Does what the shunter says, and only that. It looks at nothing but the shunter."""

    def __init__(self, railway: Railway, yard: Yard, habits: Collection[Habit]) -> None:
        super().__init__(yard.driver, habits)
        self._railway, self._yard, self._train = railway, yard, yard.train
        self._replying = Replying(railway, yard, habits)
        self._call: y.Called | None = None
        self._signalled: tuple[Heading, int] | None = None
        self._owes_a_whistle = self._has_warned = self._was_stopped = False

    @property
    def nap(self) -> int:
        return 0 if self._train.speed or self._call or self._signalled else SECOND

    def notice(self, event: Event) -> None:
        yard, habits = self._yard, self.habits
        self._replying.notice(event)
        match event:
            case y.Called() if event.addressed is not Addressed.ANOTHER or (
                Habit.TAKES_ANY_CALL in habits
            ):
                self._take(event)
            case HandSignalled(seat=yard.shunter, signal=signal):
                self._see(signal)
            case Whistled(long=long):
                self._owes_a_whistle = False
                self._has_warned |= long
            case y.Struck() | y.Briefed():
                self._call = self._signalled = None
            case Said(seat=yard.shunter) if self._is_silent():
                self._call = None

    def is_time_for(self, command: Command) -> bool:
        return not isinstance(command, Say) or self._replying.is_time()

    def intents(self) -> Iterator[Intent]:
        train, habits = self._train, self.habits
        if train.headlight is not Headlight.DIM and not train.speed:
            why = "Have the headlight on, but dimmed while you shunt."
            yield Intent(why, "hrsa/10/3.2.1", Drive(headlight=Headlight.DIM))
        if self._is_silent():
            yield from self._in_silence()
            return
        going = self._signalled or self._as_called()
        if going and self._owes_a_whistle and Habit.NEVER_ACKNOWLEDGES not in habits:
            why = "Acknowledge with a short whistle, which leaves the radio free."
            yield Intent(why, "hrsa/7/5.5", Whistle(long=False))
        standing = None if going else self._stand()
        if standing and standing.command:
            yield standing
        yield from self._replying.intents()
        yield standing or self._drive(*(going or (train.facing, 0)))

    def _take(self, call: y.Called) -> None:
        habits, last = self.habits, self._call
        if call.stop and Habit.IGNORES_SIGNALS in habits:
            call = replace(call, stop=False, heading=self._yard.heading, distance=40 * METRE)
        elif call.doubt and Habit.GUESSES in habits:
            heading = call.heading or self._yard.heading or self._train.facing
            call = replace(call, doubt=None, heading=heading, distance=call.distance or 60 * METRE)
        elif call.doubt is y.Doubt.NO_DISTANCE and last and call.heading is last.heading:
            # "Steady" changes the speed, and not the distance.
            call = replace(last, slowly=last.slowly or call.slowly)
        if last and self._train.speed and last.slowly:
            call = replace(call, slowly=True)
        is_by_radio = self._yard.channel.method is Method.RADIO
        self._call = call if is_by_radio and not (call.stop or call.doubt) else None
        self._signalled, self._was_stopped = None, call.stop
        self._owes_a_whistle, self._has_warned = True, False

    def _see(self, signal: HandSignal | None) -> None:
        yard = self._yard
        away = yard.on_foot.at - sum(yard.engine.span) // 2
        if abs(away) > _SEES or (signal is None and self._call):
            return
        self._owes_a_whistle = self._signalled is None
        self._call = self._signalled = None
        if signal in _SIGNALS and signal and yard.channel.method is Method.HAND:
            way, speed = _SIGNALS[signal]
            self._signalled = Heading.of(away * way), speed

    def _left(self, call: y.Called) -> int:
        return call.distance - abs(self._yard.engine.low - call.origin)

    def _is_silent(self) -> bool:
        call = self._call
        if call is None or call.distance <= _LAST_CALL or Habit.IGNORES_SILENCE in self.habits:
            return False
        speaking = self._railway.radio.on_air
        if speaking and speaking.seat == self._yard.shunter and not self._has_warned:
            return False
        # A person at the radio is given a moment. A demonstration keeps strictly to the half.
        grace = _GRACE * abs(self._train.speed) * (self.seat not in self._railway.people)
        return self._has_warned or self._left(call) + grace < call.distance // 2

    def _in_silence(self) -> Iterator[Intent]:
        why = "Half the distance has gone with no call."
        if not self._has_warned and Habit.NEVER_WHISTLES_A_WARNING not in self.habits:
            yield Intent(f"{why} Give a long whistle.", "hrsa/7/5.6", Whistle(long=True))
        if Habit.CREEPS_ON in self.habits and self._call and self._replying.has_sought:
            yield self._drive(self._call.heading or self._train.facing, _CREEPING)
            return
        if stopping := levers(self._train, brake=FULL_BRAKE - 1):
            yield Intent(f"{why} Shut off and stop.", "hrsa/7/5.6", stopping)
        if not self._train.speed:
            yield self._replying.seek_contact()
        yield Intent("Stay where you are until you hear from the shunter.", "hrsa/7/5.6")

    def _as_called(self) -> tuple[Heading, int] | None:
        call = self._call
        if call is None or call.heading is None or (left := self._left(call)) <= 0:
            return None
        most = _WALKING if call.slowly else _SHUNTING
        speed = min(most, _CREEPING + left // _RUNS_OUT_OVER)
        return call.heading, 2 * _SHUNTING if Habit.SPEEDS in self.habits else speed

    def _stand(self) -> Intent:
        brake = levers(self._train, brake=FULL_BRAKE)
        if self._was_stopped and brake:
            return Intent("That is STOP. Shut off and brake.", "hrsa/7/5.5", brake)
        return Intent("Stand, with the brake on, until your shunter calls.", "hrsa/20/2", brake)

    def _drive(self, heading: Heading, speed: int) -> Intent:
        train, yard = self._train, self._yard
        forward = (heading is train.facing) != (Habit.CONFUSES_DIRECTIONS in self.habits)
        reverser = Reverser.FORWARD if forward else Reverser.REVERSE
        moving = train.speed if forward else -train.speed
        command: Command | None
        if moving < 0 or moving > speed + _SLACK:
            command = levers(train, brake=1 if 0 < moving < speed + 3 * _SLACK else 3)
        elif train.reverser is not reverser:
            command = Drive(reverser=reverser)
        elif moving < speed - _SLACK:
            notch = 2 if speed > _WALKING or yard.consist.handbrakes or train.braking else 1
            is_set = (train.power, train.brake, train.holding) == (notch, 0, False)
            command = None if is_set else Drive(power=notch, brake=0)
        else:
            command = None if train.holding else HoldSpeed()
        about = self._railway.layout.speed_text(speed)
        why = f"Go {yard.tracks.compass[heading]}: in {reverser}, at about {about}."
        return Intent(why, "hrsa/7/5.5", command)

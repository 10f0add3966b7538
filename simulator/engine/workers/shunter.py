from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import Command, Walk
from simulator.engine.events import Event, HandSignalled, Said, Started, Stopped
from simulator.engine.railway import Railway
from simulator.engine.shunting import ShuntJob
from simulator.engine.units import METRE, SECOND
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.engine.workers.signalling import signalling
from simulator.phrases.acts import Act
from simulator.phrases.gestures import HandSignal

_STOPS_SHORT_BY = 12 * METRE
_NEAR_ENOUGH_TO_EASE_UP = 20 * METRE
_SLOW_FOR_THE_LAST = 14 * METRE
_PLAINLY_MOVING = 1_000  # mm/s
_BETWEEN_MOVES = 3 * SECOND
_FALTERS_AFTER = 14 * SECOND
_STAYS_HIDDEN = 8 * SECOND
_SIGNALS = {
    (True, False): HandSignal.TOWARDS,
    (True, True): HandSignal.TOWARDS_SLOWLY,
    (False, False): HandSignal.AWAY,
    (False, True): HandSignal.AWAY_SLOWLY,
}


class Shunter(Worker):
    """Signals by where the train really is, and so calls back one that overshoots."""

    def __init__(self, railway: Railway, job: ShuntJob, habits: Collection[Habit]) -> None:
        super().__init__(job.shunter, habits)
        self._railway, self._job = railway, job
        self._handset = Handset(railway, job.shunter)
        self._to_falter = railway.scenario.shunt.falters if railway.scenario.shunt else None
        self._is_faltering = self._is_on_a_mark = False
        self._marks_made = 0
        self._changed_at = 0  # when the train last started or stopped

    @property
    def nap(self) -> int:
        return 0

    def notice(self, event: Event) -> None:
        self._handset.notice(event)
        match event:
            case Started() | Stopped():
                self._changed_at = event.tick
                self._is_on_a_mark = self._job.marks_made > self._marks_made
                self._marks_made = self._job.marks_made
            case HandSignalled(seat=self.seat, signal=signal):
                is_hidden = self._railway.standing[self.seat] is None
                was_faltering = self._is_faltering
                self._is_faltering = is_hidden or signal is HandSignal.UNCLEAR
                self._to_falter = None if was_faltering and not is_hidden else self._to_falter
            case Said(to=self.seat, message=message) if self._is_faltering:
                if message.does(Act.UNCLEAR, Act.SAY_AGAIN, Act.CHALLENGE):
                    self._to_falter = None

    def is_time_for(self, command: Command) -> bool:
        return self._handset.is_time_for(command)

    def intents(self) -> Iterator[Intent]:
        railway, job, handset = self._railway, self._job, self._handset
        since = railway.tick - self._changed_at
        falters = self._is_faltering or (job.train.speed and since >= _FALTERS_AFTER)
        if railway.standing[self.seat] is None:
            is_done = not job.train.speed and since >= _STAYS_HIDDEN
            yield Intent("Get back in view.", "hrsa/8/2.1", Walk(to=job.post) if is_done else None)
        elif falters and self._to_falter == "out-of-sight":
            yield Intent("Step behind the carriage.", "hrsa/8/2.1", Walk(to=None))
        else:
            wanted = HandSignal.UNCLEAR if falters and self._to_falter else self._wanted(since)
            shown = railway.gestures.get(self.seat)
            if change := signalling(wanted, shown, self.habits, dark=railway.is_dark):
                yield change
        if owed := handset.owed:
            sorry = f"Received. I will signal again. {self.seat}, out."
            why = "Tell the driver that you will signal again."
            yield (
                handset.answer(owed)
                if is_only_a_call(owed)
                else handset.reply(owed, sorry, why, "hrsa/8/2.2")
            )
        yield Intent("Keep the signal going, and watch the distance.", "hrsa/8/2.3")

    def _wanted(self, since: int) -> HandSignal:
        job, speed = self._job, abs(self._job.train.speed)
        shown = self._railway.hand_signals.get(self.seat)
        # A driver who merely brakes too much is not stopped, but left to get going again.
        has_halted = self._is_on_a_mark or shown in (None, HandSignal.STOP)
        is_resting = has_halted and since < _BETWEEN_MOVES and not speed
        if job.is_coupled or is_resting or (speed and shown is HandSignal.STOP):
            return HandSignal.STOP
        to_go = job.to_mark
        if to_go is None:
            is_near = job.gap <= _NEAR_ENOUGH_TO_EASE_UP
            last = (
                HandSignal.TOWARDS if Habit.COUPLES_AT_SPEED in self.habits else HandSignal.EASE_UP
            )
            if is_near and (not speed or shown is last or Habit.NEVER_STOPS_SHORT in self.habits):
                return last
            to_go = job.gap - _STOPS_SHORT_BY
        # Time for the driver to see it and for the air to act, and then the braking itself.
        stopping = 3 * speed + speed**2 // 1_200
        is_going_wrong = job.closing * to_go < 0 and speed > _PLAINLY_MOVING
        if is_going_wrong or abs(to_go) <= stopping:
            return HandSignal.STOP
        was_slow = speed and shown in (HandSignal.TOWARDS_SLOWLY, HandSignal.AWAY_SLOWLY)
        return _SIGNALS[to_go > 0, bool(was_slow) or abs(to_go) <= _SLOW_FOR_THE_LAST + stopping]

"""Talking a driver along one move, or signalling them along it."""

from collections.abc import Collection

from curriculum.schema.habits import Habit
from simulator.engine.commands import Say
from simulator.engine.events import Event, Said, Stopped
from simulator.engine.railway import Railway
from simulator.engine.units import METRE, SECOND, Heading
from simulator.engine.workers.base import Intent
from simulator.engine.workers.signalling import signalling
from simulator.engine.workers.yard.road import Move
from simulator.engine.yard import events as y
from simulator.engine.yard.state import Yard
from simulator.phrases.acts import Act
from simulator.phrases.briefing import Method
from simulator.phrases.gestures import HandSignal
from simulator.phrases.spoken import speak

_IN_METRES_UP_TO = 45 * METRE
_LAST_CALL = 5 * METRE
_REPEATS_AFTER = 25 * SECOND
_WARNING = 4  # seconds for a person to read the coach and make the call
_SLOWLY_WITHIN = 22 * METRE


class Calling:
    def __init__(self, railway: Railway, yard: Yard, habits: Collection[Habit]) -> None:
        self._railway, self._yard, self._habits = railway, yard, habits
        self._given: y.Called | None = None  # the call that the driver should be acting on
        self._has_said_stop = self._is_unheard = False
        self._is_vague = any(each.kind == "vague" for each in yard.job.troubles)
        self.by_hand = False

    @property
    def _is_coaching(self) -> bool:
        return self._yard.shunter in self._railway.people

    def notice(self, event: Event) -> None:
        shunter = self._yard.shunter
        match event:
            case y.Called(seat=seat) if seat == shunter:
                self._given = None if event.stop else event
                self._has_said_stop, self._is_unheard = event.stop, False
            case y.TalkedOver():
                self._is_unheard = True
            case Stopped() | y.Struck() if not (self._given and self._given.doubt):
                self._given, self._has_said_stop, self._is_unheard = None, False, False
            case Said(to=to, message=message) if to == shunter and not self._yard.train.speed:
                if message.does(Act.SAY_AGAIN, Act.UNCLEAR):
                    self._is_vague &= self._given is None
                    self._given = None
            case y.Briefed(briefing=briefing):
                self.by_hand = (briefing.method or self._yard.channel.method) is Method.HAND
            case y.BatteryWarned() if Habit.CHANGES_UNANNOUNCED in self._habits:
                self.by_hand = True

    @property
    def is_under_way(self) -> bool:
        """The train is moving, or is about to on a call that has been given."""
        shown = self._railway.hand_signals.get(self._yard.shunter)
        given = self._given
        # A driver who has not understood is given time to say so.
        is_fresh = given and self._railway.tick - given.tick < _REPEATS_AFTER * (
            3 if given.doubt else 1
        )
        return bool(self._yard.train.speed or is_fresh or shown not in (None, HandSignal.STOP))

    def stop(self, why: str, rule: str) -> Intent:
        if self.by_hand:
            return self._signal(HandSignal.STOP) or Intent(why, rule)
        return Intent(why, rule, None if self._has_said_stop else self._say("stop"))

    def start(self, move: Move, *, on_foot: bool) -> Intent:
        yard, heading = self._yard, move.leg.route.heading
        if self.by_hand:
            return self.carry_on(move, on_foot=on_foot)
        way = self._way(heading)
        if self._is_vague or Habit.SAYS_FORWARD in self._habits:
            way = "come forward" if heading is yard.train.facing else "come back"
        pace = ", ease up" if move.couples else ", walking pace" if on_foot else ""
        aim = f"on to {move.what}" if move.couples else f"to a stop {move.what}"
        why = f"Call the movement {aim}: who, which way, and how far."
        return Intent(why, "hrsa/7/5.2", self._say(f"{way}{pace}, {self._distance(move)}"))

    def carry_on(self, move: Move, *, on_foot: bool) -> Intent:
        yard, heading, speed = self._yard, move.leg.route.heading, abs(self._yard.train.speed)
        left = (move.to - yard.consist.end(heading)) * heading
        # Time for it to be heard or seen and for the air to act, and then the braking itself.
        stopping = 2 * speed + speed**2 // 1_000 + speed * (self.by_hand or self._is_coaching)
        if speed and left <= stopping and not move.couples:
            return self.stop(f"Stop it {move.what}.", "hrsa/20/4.5")
        watching = Intent("Watch the distance, and the line ahead.", "hrsa/20/4")
        if self.by_hand:
            if speed and self._railway.hand_signals.get(yard.shunter) is HandSignal.STOP:
                return watching
            return self._signal(self._signal_for(move, left, on_foot)) or watching
        given = self._given
        if not given or not speed or self._is_unheard or given.distance <= _LAST_CALL:
            return watching
        run = (yard.engine.low - given.origin) * heading
        warning = min(_WARNING * speed, given.distance // 3) if self._is_coaching else speed
        if run + warning < given.distance // 2 or Habit.NEVER_UPDATES in self._habits:
            return watching
        why = "Half of that distance is nearly run. Give the distance that is left."
        return Intent(why, "hrsa/7/5.4", self._say(f"{self._distance(move)} to run"))

    def _signal_for(self, move: Move, left: int, on_foot: bool) -> HandSignal:
        yard = self._yard
        towards = Heading.of(yard.on_foot.at - sum(yard.engine.span) // 2) is move.leg.route.heading
        if move.couples and towards:
            return HandSignal.EASE_UP
        if on_foot or left <= _SLOWLY_WITHIN:
            return HandSignal.TOWARDS_SLOWLY if towards else HandSignal.AWAY_SLOWLY
        return HandSignal.TOWARDS if towards else HandSignal.AWAY

    def _signal(self, wanted: HandSignal | None) -> Intent | None:
        shown = self._railway.gestures.get(self._yard.shunter)
        return signalling(wanted, shown, (), dark=self._railway.is_dark)

    def _way(self, heading: Heading) -> str:
        yard, marks = self._yard, self._yard.tracks.plan.landmarks
        verb = "pull" if yard.consist.leader(heading) is yard.engine else "push"
        verb = "move" if len(yard.consist.vehicles) == 1 else verb
        far = max(marks, key=lambda each: each.at * heading, default=None)
        is_beyond = far and (far.at * METRE - yard.consist.end(heading)) * heading > 0
        # Both kinds of direction are heard in a lesson, by the engine's number.
        if far and is_beyond and sum(map(int, yard.train.number)) % 4:
            return f"{verb} towards {far.name}"
        return f"{verb} {yard.tracks.compass[heading]}"

    def _distance(self, move: Move) -> str:
        yard, heading = self._yard, move.leg.route.heading
        left = (move.to - yard.consist.end(heading)) * heading + move.couples * METRE
        if Habit.OVERSTATES_DISTANCES in self._habits or (
            move.couples and Habit.COUPLES_AT_SPEED in self._habits
        ):
            left = left * 2 + 60 * METRE
        if left > _IN_METRES_UP_TO:
            return f"{left * 2 // yard.engine.length / 2:g} engine lengths"
        metres = max(1, left // METRE)
        return f"{metres - metres % 5 * (metres > 20)} metre{'s' * (metres > 1)}"

    def _say(self, words: str) -> Say:
        who = "" if Habit.GIVES_NO_NAMES in self._habits else f"{self._yard.driver}, "
        if Habit.COUPLES_AT_SPEED in self._habits:
            words = words.replace(", ease up", "")
        return Say(text=speak(f"{who}{words}, over.", self._railway.layout.gazetteer, spell=False))

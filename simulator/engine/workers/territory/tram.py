"""A tram's driver, who drives on sight and needs the leave of every mode that applies."""

from collections.abc import Iterator
from math import isqrt

from curriculum.schema.habits import Habit
from curriculum.schema.signalling import STOP
from simulator.engine.commands import CallPoints, Drive
from simulator.engine.territory.operating import points_to_call
from simulator.engine.territory.plan import Signal
from simulator.engine.train import EMERGENCY_BRAKE
from simulator.engine.units import METRE
from simulator.engine.workers.base import Intent
from simulator.engine.workers.crew.handling import Target
from simulator.engine.workers.territory.driver import SignalledDriver

_COMFORTABLE = 280  # mm/s²
_ON_SIGHT, _POINTS = "lightrail/6.1", "lightrail/9.4.2"


class TramDriver(SignalledDriver):
    short_of = 10 * METRE

    def intents(self) -> Iterator[Intent]:
        tram = self._train
        is_startled = tram.speed and any(e.is_there for e in self._territory.street.obstacles)
        if is_startled and Habit.BRAKES_IN_A_PANIC in self.habits:
            command = Drive(power=0, brake=EMERGENCY_BRAKE)
            yield Intent("Stop!", _ON_SIGHT, None if tram.brake == EMERGENCY_BRAKE else command)
            return
        yield from self._calling()
        yield from super().intents()

    def _targets(self) -> Iterator[Target]:
        territory, tram, habits = self._territory, self._train, self.habits
        yield from super()._targets()
        if Habit.IGNORES_THE_FOG not in habits:
            why = "Keep to a speed from which you can stop in what you can see."
            yield Target(0, isqrt(2 * _COMFORTABLE * territory.sighting), why, _ON_SIGHT)
        signs = [each for each in territory.signs_for(tram) if each.data.speed]
        passed = [each for each in signs if tram.distance_to(each.at) < 0]
        for sign in [*passed[-1:], *signs[len(passed) :][:2]] if Habit.SPEEDS not in habits else ():
            speed, why = (
                self._railway.layout.speed(sign.data.speed),
                f"Keep to {sign.data.speed} km/h.",
            )
            yield Target(
                tram.distance_to(sign.at) - self.short_of * (sign not in passed),
                speed,
                why,
                sign.data.rule,
            )
        for each in territory.street.obstacles if Habit.IGNORES_OBSTRUCTIONS not in habits else ():
            if each.is_there and tram.distance_to(each.at) <= territory.sighting:
                why = f"A {each.data.looks} is in your way. Stop with the service brake."
                yield self._stop_at(each.at, why, _ON_SIGHT)

    def _reason_to_stop(self, signal: Signal) -> tuple[str, str] | None:
        is_red, habits = self._territory.shown[signal.name].aspect == STOP, self.habits
        match signal.data.kind:
            case "t-light" if is_red and Habit.IGNORES_T_LIGHTS not in habits:
                return "The T is red. Wait for white, whatever else is showing.", "lightrail/8.2"
            case "point-indicator" if is_red and Habit.IGNORES_POINTS not in habits:
                return "The bar is red: the points are not detected. Stop.", _POINTS
            case "point-indicator" if self._wanted() and Habit.IGNORES_POINTS not in habits:
                return "The points are set the wrong way. They unlock when you stop.", _POINTS
        return super()._reason_to_stop(signal)

    def _wanted(self) -> str | None:
        """The track to call for, if the points ahead are set for another."""
        territory, track = self._territory, self._territory.working.track
        points = points_to_call(territory, self._train)
        is_wrong = points and territory.interlocking.lie_of(points) != track
        return track if is_wrong and self.seat == self._railway.person else None

    def _calling(self) -> Iterator[Intent]:
        points, track = points_to_call(self._territory, self._train), self._wanted()
        is_free = points and not self._territory.interlocking.objection_to_moving(points)
        if track and is_free and Habit.IGNORES_POINTS not in self.habits:
            why = f"Call the points for the {track} now, before they lock."
            yield Intent(why, "lightrail/9.2.1", CallPoints(track=track))

    def _chores(self) -> Iterator[Intent]:
        territory, railway = self._territory, self._railway
        track, points = territory.working.track, points_to_call(territory, self._train)
        if not track or not points or points in territory.interlocking.on_hand:
            return
        if railway.holds("report", "stopped") and not self._handset.is_waiting:
            why = f"Work the points by hand, for the {track}."
            yield Intent(why, "lightrail/9.2.4", CallPoints(track=track, by_hand=True))

"""A walkway beside a double line, under train-activated warning lights (ARTC SDS 20).

Positions are from the start of the walkway. Each track is measured in its own running direction.
"""

from dataclasses import dataclass
from math import isqrt

from curriculum.schema.site import Passing, Walkway
from simulator.engine.commands import RefusedError
from simulator.engine.events import Collided, Event
from simulator.engine.units import METRE, SECOND, speed_from

LENGTH, BETWEEN_REFUGES, ACROSS = 120 * METRE, 40 * METRE, 12 * METRE
WALKING = 1_400  # mm/s
TRAIN_LENGTH = 100 * METRE
LINE_SPEED = speed_from(60, "km/h")
WARNING = 30 * SECOND
SIGNALS = {"near": -2 * METRE, "far": -380 * METRE}
TIME_RELEASE = 30 * SECOND
_APPROACH = LINE_SPEED * WARNING // SECOND
_ACCELERATION = 700  # mm/s², either way


@dataclass(frozen=True)
class LightChanged(Event):
    track: str
    is_lit: bool


@dataclass(frozen=True)
class SetOff(Event):
    to: int


@dataclass(frozen=True)
class Arrived(Event):
    at: int


class Track:
    """One track, its signal, its light, and the next train on it."""

    def __init__(self, plan: Passing) -> None:
        self.plan, self.name, self.signal = plan, plan.track, SIGNALS.get(plan.signal)
        self.has_failed = False
        self.front = self.speed = self.stood_for = 0
        self._send(plan.first)
        self.is_lit = self._is_safe()

    def step(self) -> None:
        signal = self.signal
        if signal is not None and not self.is_cleared:
            room = max(0, signal - 10 * METRE - self.front)
            self.speed = min(self.speed, isqrt(2 * _ACCELERATION * room), room * SECOND)
            self.stood_for += self.speed < SECOND
        else:
            self.speed = min(LINE_SPEED, self.speed + _ACCELERATION // SECOND)
        self.front += self.speed // SECOND
        if self.front > LENGTH + 3 * TRAIN_LENGTH:
            self._send(self.plan.every)
        self.is_lit = self._is_safe()

    @property
    def is_called(self) -> bool:
        """The signaller has asked for the signal."""
        return self.stood_for > self.plan.held_for * SECOND

    @property
    def is_cleared(self) -> bool:
        """It waits until the light has been out for the whole warning time (20.2.1)."""
        return self.stood_for > self.plan.held_for * SECOND + WARNING

    @property
    def is_occupied(self) -> bool:
        return 0 < self.front < LENGTH + TRAIN_LENGTH

    def _send(self, seconds: int) -> None:
        self.front, self.speed, self.stood_for = -LINE_SPEED * seconds, LINE_SPEED, 0

    def _is_safe(self) -> bool:
        is_detected = -_APPROACH <= self.front < LENGTH + TRAIN_LENGTH
        is_held = self.signal is not None and not self.is_called
        is_suppressed = is_held and (self.plan.signal == "far" or self.stood_for >= TIME_RELEASE)
        return not self.has_failed and (is_suppressed or not is_detected)


class RestrictedPlace:
    def __init__(self, plan: Walkway) -> None:
        self.plan, self.tracks = plan, [Track(each) for each in plan.tracks]
        self.beside = next(each for each in self.tracks if each.name == plan.beside)
        self.at = self.bound_for = 0  # past LENGTH, the walker is on the crossing
        self.dark_since = 0

    @property
    def is_safe(self) -> bool:
        return self.at == self.bound_for

    @property
    def is_across(self) -> bool:
        return self.at == LENGTH + ACROSS

    def exposed_to(self, at: int) -> list[Track]:
        return self.tracks if at > LENGTH else [self.beside]

    def refuge(self, way: int) -> int | None:
        """The next safe place onward, or back."""
        refuges = [*range(0, LENGTH + 1, BETWEEN_REFUGES), LENGTH + ACROSS][::way]
        return next((each for each in refuges if (each - self.at) * way > 0), None)

    def walk(self, way: int, tick: int) -> Event:
        if (to := self.refuge(way)) is None:
            raise RefusedError("The walkway goes no further that way.")
        self.bound_for = to
        return SetOff(tick, to)

    def step(self, tick: int) -> list[Event]:
        events: list[Event] = []
        self.beside.has_failed |= tick // SECOND == self.plan.fails_after
        for track in self.tracks:
            was_lit = track.is_lit
            track.step()
            if track.is_lit != was_lit:
                events.append(LightChanged(tick, track.name, track.is_lit))
        self.dark_since = tick if self.beside.is_lit or self.beside.is_occupied else self.dark_since
        if self.is_safe:
            return events
        stride = WALKING // SECOND
        self.at += max(-stride, min(stride, self.bound_for - self.at))
        if self.is_safe:
            return [*events, Arrived(tick, self.at)]
        struck = (each for each in self.exposed_to(self.at) if each.is_occupied)
        return events + [Collided(tick, each.name, "you", each.speed) for each in struck]

"""A train's motion. Accelerations are in mm/s²."""

from dataclasses import dataclass, field, replace
from enum import StrEnum

from curriculum.schema.incident import Part
from curriculum.schema.line import Unit
from simulator.engine.layout import MAIN_LINE, Span
from simulator.engine.units import METRE, SECOND, Heading

CAR_LENGTH = 12 * METRE
CAR_TONNES = 22
FULL_POWER = 4
FULL_BRAKE = 4
EMERGENCY_BRAKE = 5
BRAKE_PER_NOTCH = 150
ROLLING_RESISTANCE = 16

# Air takes time: a full application builds over four seconds and leaks off over five.
_APPLIES_PER_TICK = 38
_RELEASES_PER_TICK = 30


class Reverser(StrEnum):
    FORWARD = "forward"
    NEUTRAL = "neutral"
    REVERSE = "reverse"


class Headlight(StrEnum):
    OFF = "off"
    DIM = "dim"
    FULL = "full"


_PUSH = {Reverser.FORWARD: 1, Reverser.NEUTRAL: 0, Reverser.REVERSE: -1}
_TURNED = dict(zip(Reverser, reversed(Reverser), strict=True))


@dataclass
class Train:
    number: str
    unit: Unit
    cars: int
    front: int
    facing: Heading
    speed: int = 0  # negative when moving rear first
    power: int = 0
    brake: int = FULL_BRAKE
    braking: int = FULL_BRAKE * BRAKE_PER_NOTCH
    reverser: Reverser = Reverser.NEUTRAL
    headlight: Headlight = Headlight.OFF
    holding: bool = False
    is_complete: bool = True
    loses_marker_at: int | None = None
    roads: dict[str, str] = field(default_factory=dict)
    failed: set[Part] = field(default_factory=set)
    is_secured: bool = False
    led_from_rear: bool = False

    def __post_init__(self) -> None:
        self.remarshal(self.cars)

    def remarshal(self, cars: int) -> None:
        """The front stays where it is."""
        self.cars = cars
        self.length = int(self.unit.length * METRE) + self.cars * CAR_LENGTH
        self.tonnes = self.unit.tonnes + self.cars * CAR_TONNES

    @property
    def as_led(self) -> "Train":
        """As whoever directs it sees it. From the rear, that is a copy that faces the other way."""
        if not self.led_from_rear:
            return self
        facing, reverser = self.facing.opposite, _TURNED[self.reverser]
        return replace(self, front=self.rear, facing=facing, speed=-self.speed, reverser=reverser)

    @property
    def rear(self) -> int:
        return self.front - self.facing * self.length

    @property
    def span(self) -> Span:
        front, rear = self.front, self.front - self.facing * self.length
        return tuple.__new__(Span, (rear, front) if rear < front else (front, rear))

    @property
    def is_at_rest(self) -> bool:
        """Standing with the brake fully on, which holds it on any grade."""
        is_held = self.brake >= FULL_BRAKE and self.braking == self.brake * BRAKE_PER_NOTCH
        return self.is_secured or (is_held and not self.speed and not self.power)

    @property
    def brakes_are_on(self) -> bool:
        """Fully, at the wheels, which is some seconds after the lever is moved."""
        return self.braking >= FULL_BRAKE * BRAKE_PER_NOTCH

    def distance_to(self, position: int) -> int:
        """Negative once the front has passed it."""
        return (position - self.front) * self.facing

    def road_at(self, place: str) -> str:
        return self.roads.get(place, MAIN_LINE)

    def advance(self, pull: int) -> None:
        """Move for one tick, with gravity pulling in the Down direction."""
        self.work_the_brake()
        if not self.holding:
            driven = self.speed + per_tick(self._traction() + pull * self.facing)
            # Friction can bring a train to rest, but never sends it the other way.
            friction = min(abs(driven), per_tick(self.braking + ROLLING_RESISTANCE))
            self.speed = driven - friction * Heading.of(driven)
        self.front += self.facing * per_tick(self.speed)

    def work_the_brake(self) -> None:
        gap = self.brake * BRAKE_PER_NOTCH - self.braking
        self.braking += max(-_RELEASES_PER_TICK, min(_APPLIES_PER_TICK, gap))

    @property
    def effort(self) -> int:
        """Newtons at the rail, positive towards the front."""
        newtons = min(
            self.unit.kilonewtons * 1_000, self.unit.kilowatts * 1_000_000 // (abs(self.speed) + 1)
        )
        return _PUSH[self.reverser] * (newtons * self.power // FULL_POWER)

    def _traction(self) -> int:
        if not self.power or "engine" in self.failed:
            return 0
        return _PUSH[self.reverser] * (abs(self.effort) // self.tonnes)


def per_tick(rate: int) -> int:
    """Rounds towards zero, so that Up and Down trains behave alike."""
    return abs(rate) // SECOND * (1 if rate >= 0 else -1)

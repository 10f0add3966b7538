"""Vehicles, and the cuts that they form when coupled together."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from simulator.engine.layout import Span
from simulator.engine.train import CAR_LENGTH, CAR_TONNES
from simulator.engine.units import METRE, SECOND, Heading
from simulator.engine.yard.tracks import Stretch, Tracks

WAGON_LENGTH = 8 * METRE
# Length and tonnes.
SIZES = {"car": (CAR_LENGTH, CAR_TONNES), "van": (10 * METRE, 16), "wagon": (WAGON_LENGTH, 14)}
CHARGES_IN = 4 * SECOND
# A real brake takes many minutes to leak off. This is quick enough to be seen in a lesson.
LEAKS_OFF_IN = 20 * SECOND

Joint = tuple[str, str]  # two vehicles that touch, the Up one first


@dataclass(eq=False)
class Vehicle:
    name: str
    kind: str
    length: int
    tonnes: int
    low: int
    tracks: dict[Heading, str]  # under each end
    handbrake: bool = False
    piped_for: int = 0  # ticks for which its brake pipe has been joined to the engine's
    holds_for: int = 0  # ticks until the air that was left in it has leaked away
    is_tagged: bool = False
    is_derailed: bool = False

    @property
    def span(self) -> Span:
        return Span(self.low, self.low + self.length)

    @property
    def has_air(self) -> bool:
        return self.piped_for >= CHARGES_IN

    @property
    def has_platforms(self) -> bool:
        """With handrails, and so somewhere that a shunter may ride (HRSA 20/4.2)."""
        return self.kind != "wagon"

    def end(self, heading: Heading) -> int:
        return self.low + self.length if heading is Heading.DOWN else self.low

    def stretches(self, tracks: Tracks) -> list[Stretch]:
        up, down = self.tracks[Heading.UP], self.tracks[Heading.DOWN]
        if up == down:
            return [Stretch(up, self.span)]
        low, high = self.span
        blades = next(
            e.at
            for e in tracks.points
            if {e.through, e.branch} == {up, down} and low <= e.at <= high
        )
        return [Stretch(up, Span(low, blades)), Stretch(down, Span(blades, high))]


@dataclass(eq=False)
class Cut:
    """Listed from the Up end. Its speed is positive in the Down direction."""

    vehicles: list[Vehicle]
    speed: int = 0

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(each.name for each in self.vehicles)

    @property
    def joints(self) -> list[Joint]:
        return list(pairwise(self.names))

    @property
    def span(self) -> Span:
        return Span(self.end(Heading.UP), self.end(Heading.DOWN))

    @property
    def tonnes(self) -> int:
        return sum(each.tonnes for each in self.vehicles)

    @property
    def handbrakes(self) -> int:
        return sum(each.handbrake for each in self.vehicles)

    def leader(self, heading: Heading) -> Vehicle:
        return self.vehicles[-1 if heading is Heading.DOWN else 0]

    def end(self, heading: Heading) -> int:
        return self.leader(heading).end(heading)

    def stretches(self, tracks: Tracks) -> Iterator[Stretch]:
        for vehicle in self.vehicles:
            yield from vehicle.stretches(tracks)

    def is_on(self, track: str) -> bool:
        return all(under == track for each in self.vehicles for under in each.tracks.values())

    def divided(self, joint: Joint) -> tuple["Cut", "Cut"]:
        at = self.names.index(joint[1])
        return Cut(self.vehicles[:at], self.speed), Cut(self.vehicles[at:], self.speed)

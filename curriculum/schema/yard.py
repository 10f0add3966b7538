"""A yard's tracks and equipment. Figures are metres from the location's own, rising Down."""

from itertools import combinations
from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from curriculum.schema.base import Content, Facing, Slug

Compass = Literal["north", "south", "east", "west"]
Name = Annotated[str, StringConstraints(min_length=1, max_length=30)]
# From the blades of a set of points to its fouling point. No vehicle is as long.
LEAD = 25


class Turnout(Content):
    """Points at one end of a track, by which it leaves another."""

    name: Name
    end: Facing
    off: str


class Fall(Content):
    one_in: int = Field(ge=20)
    towards: Facing


class Road(Content):
    """An end with no points is a dead end, except on the Main Line."""

    name: Name
    row: int = Field(ge=0, le=3, description="Counting out from the Main Line, which is 0")
    start: int = Field(alias="from")
    end: int = Field(alias="to")
    running_line: bool = False
    points: tuple[Turnout, ...] = ()
    falls: Fall | None = None

    def edge(self, end: Facing) -> int:
        return self.start if end == "up" else self.end


class Equipment(Content):
    """A level crossing names no track, because it crosses them all."""

    kind: Literal["derail", "door", "crossing"]
    name: Name
    at: int
    track: str = ""


class Landmark(Content):
    name: Name
    at: int
    aliases: tuple[str, ...] = ()
    looks: Literal["station", "tank"] | None = None


class YardPlan(Content):
    slug: Slug
    location: str
    down_is: Compass
    tracks: tuple[Road, ...] = Field(min_length=1)
    equipment: tuple[Equipment, ...] = ()
    landmarks: tuple[Landmark, ...] = ()

    @model_validator(mode="after")
    def _could_be_built(self) -> Self:
        roads = {road.name: road for road in self.tracks}
        for one, other in combinations(self.tracks, 2):
            if one.row == other.row and one.start < other.end and other.start < one.end:
                raise ValueError(f"{one.name} and {other.name} lie on top of each other")
        blades = [(road, each, road.edge(each.end)) for road in self.tracks for each in road.points]
        for road, turnout, at in blades:
            off = roads.get(turnout.off)
            if off is None or abs(off.row - road.row) != 1 or not off.start < at < off.end:
                raise ValueError(f"{turnout.name}: there is no {turnout.off} beside {road.name}")
        for (_, near, at), (_, far, far_at) in combinations(blades, 2):
            if abs(at - far_at) < LEAD:
                raise ValueError(f"{near.name} and {far.name} must be {LEAD} m apart")
        for each in self.equipment:
            on = roads.get(each.track)
            if each.kind != "crossing" and not (on and on.start < each.at < on.end):
                raise ValueError(f"{each.name} is not on a track")
        return self

"""A railway's survey. Positions are in the line's own posts; lengths and offsets in metres."""

from decimal import Decimal
from itertools import pairwise
from typing import Literal, Self

from pydantic import Field, model_validator

from curriculum.schema.base import Content, Facing, Slug
from curriculum.schema.signalling import Signalling
from curriculum.schema.yard import YardPlan

LONGEST = 500  # miles or kilometres

TrackName = Literal["Crossing Loop", "Goods Loop", "Goods Siding", "Siding", "Depot Road"]


class Signal(Content):
    name: str
    kind: Literal["distant", "home", "train-order"]
    offset: int
    faces: Facing
    calling_on: bool = False


class Location(Content):
    name: str = Field(pattern=r"^[A-Z]+( [A-Z]+)*$")
    at: Decimal
    kind: Literal["territory-end", "crossing", "block", "terminal", "control-point"]
    tracks: tuple[TrackName, ...] = ()
    aliases: tuple[str, ...] = ()
    signals: tuple[Signal, ...] = ()


class Stretch(Content):
    start: Decimal = Field(alias="from")
    end: Decimal = Field(alias="to")

    @model_validator(mode="after")
    def _runs_down(self) -> Self:
        if self.start >= self.end:
            raise ValueError("'from' must be less than 'to'")
        return self


class Gradient(Stretch):
    one_in: int = Field(ge=20)
    rises: Facing


class Curve(Stretch):
    radius: int = Field(ge=80)
    hand: Literal["left", "right"]
    speed: int | None = Field(default=None, gt=0)


class Scenery(Stretch):
    kind: Literal["cutting", "bridge"]


class LevelCrossing(Content):
    name: str
    at: Decimal


class Unit(Content):
    id: str
    kind: Literal["steam", "diesel", "railcar", "road-rail", "tram"]
    length: Decimal = Field(gt=0)
    tonnes: int = Field(gt=0)
    kilonewtons: int = Field(gt=0)
    kilowatts: int = Field(gt=0)


class Line(Content):
    slug: Slug
    name: str
    post: Literal["MP", "KP"]
    speed_unit: Literal["MPH", "km/h"]
    track_speed: int = Field(gt=0, le=200)
    guard_in_charge: bool = False
    country: Literal["ranges", "farmland", "town"]
    locations: tuple[Location, ...] = Field(min_length=2, max_length=100)
    gradients: tuple[Gradient, ...] = ()
    curves: tuple[Curve, ...] = ()
    scenery: tuple[Scenery, ...] = ()
    level_crossings: tuple[LevelCrossing, ...] = ()
    units: tuple[Unit, ...] = Field(min_length=1)
    yards: tuple[YardPlan, ...] = ()
    signalling: Signalling | None = None

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        for near, far in pairwise(self.locations):
            if near.at >= far.at:
                raise ValueError(f"list locations by rising distance: {far.name} is out of order")
        if self.locations[0].at < 0 or self.locations[-1].at - self.locations[0].at > LONGEST:
            raise ValueError(f"keep the figures above 0, and within {LONGEST} of each other")
        if len({each.name for each in self.locations}) < len(self.locations):
            raise ValueError("give each location a name of its own")
        return self

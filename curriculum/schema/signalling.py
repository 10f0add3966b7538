"""A line that is worked by fixed signals: its aspects, its signals and its signs."""

from decimal import Decimal
from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from curriculum.schema.base import Content, Facing, RuleId, Slug

Name = Annotated[str, StringConstraints(pattern=r"^[A-Z0-9-]{1,12}$")]
Colour = Literal["red", "yellow", "green", "white"]
Turn = Literal["straight", "left", "right"]
SignalKind = Literal[
    "controlled",
    "departure",
    "automatic",
    "approach",
    "shunt",
    "repeater",
    "co-acting",
    "unused",
    "t-light",
    "point-indicator",
]
STOP, SHUNT = "stop", "shunt"


class Aspect(Content):
    """A signal shows the first one, of those it has, whose conditions hold."""

    name: Slug
    means: str = Field(description="What the coach says")
    rule: RuleId
    lights: tuple[Colour, ...] = Field(default=(), description="Top first. None: shown by name")
    small: Colour | None = None
    proves: Literal["overlap", "block", "route"] = Field(
        default="overlap", description="What must be clear. Only signals that list it prove less"
    )
    ahead: tuple[Slug, ...] = Field(default=(), description="The next signal shows one of these")
    turns: tuple[Turn, ...] = ("straight", "left", "right")
    warns: bool = Field(default=False, description="The next signal may be at STOP")
    speed: int | None = Field(default=None, gt=0, description="The most, as far as the next signal")


class LineSignal(Content):
    name: Name
    kind: SignalKind
    at: Decimal
    faces: Facing
    track: str = Field(default="Main Line", description="Matters only between clearance points")
    also: tuple[Slug, ...] = Field(default=(), description="Aspects that prove less than overlap")
    of: Name | None = Field(default=None, description="What it repeats, or acts with")
    reach: int | None = Field(default=None, gt=0, description="Metres, if no signal ends its route")
    at_points: bool = Field(default=False, description="A T-light that waits for the next points")
    seen_from: int | None = Field(default=None, gt=0, description="Metres, if it is badly sighted")


class Sign(Content):
    name: Name
    kind: Literal["speed", "warning", "stop", "shunt-limit", "marker"]
    at: Decimal
    faces: Facing
    rule: RuleId
    text: str = ""
    speed: int = Field(default=0, ge=0)


class Clauses(Content):
    """Where this rulebook lays down what every network asks."""

    stop: RuleId
    irregular: RuleId
    partial: RuleId
    speed: RuleId
    lookout: RuleId
    putting_back: RuleId
    telling: RuleId
    shunting: RuleId


class Signalling(Content):
    controller: str = Field(pattern=r"^(network-controller [A-Z ]+|signaller|operations-control)$")
    head: Literal["colour-light", "double-light", "bar-light"]
    sighting: int = Field(gt=0, description="Metres")
    overlap: int = Field(ge=0, description="Metres")
    tells_first: bool = Field(default=False, description="A crew, before a signal is put back")
    clauses: Clauses
    aspects: tuple[Aspect, ...] = Field(description="From least restrictive to STOP")
    signals: tuple[LineSignal, ...]
    signs: tuple[Sign, ...] = ()

    @property
    def rules(self) -> set[str]:
        own = (each.rule for group in (self.aspects, self.signs) for each in group)
        return {*own, *self.clauses.model_dump().values()}

    @property
    def judged(self) -> set[str]:
        """Those under which a finding can be made."""
        limits = (each.rule for each in self.aspects if each.speed)
        signs = (each.rule for each in self.signs if each.kind != "warning")
        return {*limits, *signs, *self.clauses.model_dump().values()}

    @model_validator(mode="after")
    def _names_what_exists(self) -> Self:
        aspects = [each.name for each in self.aspects]
        if aspects[-1:] != [STOP]:
            raise ValueError("the last of the 'aspects' must be 'stop'")
        wanted = {name for each in self.aspects for name in each.ahead}
        if unknown := wanted.union(*(each.also for each in self.signals)) - {*aspects}:
            raise ValueError(f"no aspect '{min(unknown)}': use one of {', '.join(aspects)}")
        names = [each.name for group in (self.signals, self.signs) for each in group]
        if twice := {name for name in names if names.count(name) > 1}:
            raise ValueError(f"two signals or signs are named {min(twice)}")
        mains = {each.name for each in self.signals if each.of is None}
        for each in self.signals:
            if (each.kind in ("repeater", "co-acting")) != (each.of in mains):
                raise ValueError(f"{each.name}: a repeater or co-acting signal is 'of' a main one")
        return self

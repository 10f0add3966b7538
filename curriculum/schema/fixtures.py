"""What a scenario puts on and beside the line, and how its signals are worked."""

from decimal import Decimal
from typing import Literal, Self

from pydantic import Field, field_validator, model_validator

from curriculum.schema.base import Content, Facing
from curriculum.schema.gestures import Holding, Motion

Shown = Literal[
    "stop", "caution", "proceed", "closed", "drooping", "raised", "dark", "crossed", "armless"
]
_CAN_SHOW = {
    "permissive-signal": ("stop", "caution", "proceed", "dark"),
    "old-signal": ("crossed", "armless"),
}


class HeldOrder(Content):
    number: str
    at: str
    text: str


class Restriction(Content):
    """A temporary speed restriction: signed on the ground, but not yet in any notice to crews."""

    start: Decimal = Field(alias="from")
    end: Decimal = Field(alias="to")
    speed: int = Field(gt=0)


class Obstruction(Content):
    at: Decimal
    what: str
    looks: Literal["tree", "carriage", "fire"] = "tree"
    seen_from: int = Field(default=0, ge=0, description="Metres. At 0, nobody sees it in time")


class Fixture(Content):
    """Something that is there for this lesson only."""

    kind: Literal[
        "permissive-signal",
        "old-signal",
        "track-speed",
        "worksite-whistle",
        "person",
        "detonator",
        "derail",
    ]
    at: Decimal
    faces: Facing
    shows: Shown = "stop"
    figure: int = Field(default=1, gt=0, le=200, description="A speed, or how many detonators")
    track: str = Field(default="", description="The one that a derail is on")
    dress: Literal["vest", "uniform", "plain"] = "vest"
    gesture: str = Field(default="nothing out", description="What a person holds, and how")

    @field_validator("gesture")
    @classmethod
    def _can_be_made(cls, gesture: str) -> str:
        holding, _, motion = gesture.partition(" ")
        return f"{Holding(holding)} {Motion(motion)}"

    @model_validator(mode="after")
    def _suits_its_kind(self) -> Self:
        if self.shows not in (allowed := _CAN_SHOW.get(self.kind, ("stop",))):
            raise ValueError(f"a {self.kind} cannot show '{self.shows}': use {', '.join(allowed)}")
        if self.kind == "derail" and not self.track:
            raise ValueError("say which 'track' the derail is on")
        return self


class SignalPlan(Content):
    """What a signal shows at first, and how the station master lets a train past it."""

    location: str
    name: str
    clears: Literal["early", "when-waiting", "calling-on", "by-word", "by-flag", "never"] = "never"
    shows: Shown | None = None
    hands_up: HeldOrder | None = Field(default=None, description="At a train order signal")


class StationPlan(Content):
    """How the station master brings a train in. A `false-flag` is first shown from the platform."""

    road: str | None = None
    admits: Literal["by-word", "by-flag", "after-a-wait", "after-a-false-flag"] = "by-word"


class PointsLeft(Content):
    location: str
    end: Facing
    track: str


class Shunt(Content):
    """Move a train to each mark in turn, then couple it to a carriage.

    Figures are metres from where it starts: ahead of it if positive, and behind if negative.
    """

    train: str
    marks: tuple[int, ...] = ()
    carriage: int
    falters: Literal["unclear", "out-of-sight"] | None = None


FaultKind = Literal["dead-radio", "wrong-read-back", "fog", "dark-signal", "slow-worker"]


class PlannedFault(Content):
    """It happens at the first moment from this minute that leaves everyone a safe way out."""

    kind: FaultKind
    minute: int = Field(default=0, ge=0)

"""What happens on a signalled line. No aspect is given here: each follows from the railway.

Beside an incident's facts, there are those of the form `VERB NAME`, and then a train's number if it
is not the first train's: `standing-at K3`, `passed K1 1552`. `since permit 30` holds 30
seconds after that call.
"""

from decimal import Decimal
from typing import Literal, get_args

from pydantic import Field

from curriculum.schema.base import Content, RuleId
from curriculum.schema.signalling import Colour, Name

Action = Literal["set", "shunt", "put-back", "block", "unblock"]
ABOUT_SIGNALS = (
    *get_args(Action),
    "blocked",
    "standing-at",
    "short-of",
    "nearing",
    "passed",
    "by-hand",
)
VERBS = (*ABOUT_SIGNALS, "behind", "said", "second", "since")


def is_a_signalling_fact(fact: str) -> bool:
    return " " in fact and fact.split()[0] in VERBS


class Move(Content):
    """One thing done at the panel. Moves are made in order."""

    do: Action
    signal: Name
    track: str = Field(default="", description="Where its route leads, if there is a choice")
    after: tuple[str, ...] = ()
    why: str = ""
    rule: RuleId | None = None


class Fault(Content):
    """Only `wrong-side` can make a signal show more than it should."""

    kind: Literal["lamp", "track-circuit", "detection", "road-signal", "wrong-side"]
    signal: Name = Field(description="Or the one that protects what has failed")
    lamps: tuple[int, ...] = Field(default=(0, 1), description="Which are out, from the top")
    lights: tuple[Colour, ...] = ()
    after: tuple[str, ...] = ()
    until: tuple[str, ...] = ()


class Hazard(Content):
    """Someone who gets in a tram's way, and moves off once it has stopped for them."""

    at: Decimal
    looks: Literal["person", "car"]
    seen_from: int = Field(gt=0, description="Metres")


class TopSpeed(Content):
    """How fast a simulated driver chooses to go. Nobody is marked against it."""

    train: str
    speed: int = Field(gt=0)


class Working(Content):
    panel: str | None = Field(default=None, description="The location that the trainee works")
    already: tuple[Move, ...] = ()
    moves: tuple[Move, ...] = Field(default=(), description="At a panel, the model answer")
    faults: tuple[Fault, ...] = ()
    hazards: tuple[Hazard, ...] = ()
    top_speeds: tuple[TopSpeed, ...] = ()
    limit: Name | None = Field(default=None, description="The sign where the authority ends")
    track: str | None = Field(default=None, description="What a tram is to take at the points")
    sighting: int | None = Field(default=None, gt=0, description="Metres, in fog")
    road_phase: int = Field(default=20, ge=0, description="Seconds for road traffic to be stopped")
    affected: tuple[Name, ...] = Field(default=(), description="Signals that must not be used")
    danger: tuple[str, ...] = Field(default=(), description="The facts from which that is so")
    rule: RuleId | None = Field(default=None, description="The clause that keeps them out of use")
    certified: tuple[str, ...] = Field(default=(), description="And those that end it")

    @property
    def facts(self) -> set[str]:
        timed = (*(e.after for e in self.moves), *(e.after + e.until for e in self.faults))
        return {fact for facts in (*timed, self.danger, self.certified) for fact in facts}

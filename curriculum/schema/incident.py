"""Something that goes wrong, and the calls that it must lead to.

A fact is something that has happened: one that the railway notes, or the name of a call that has
been made. Calls and cues wait for facts.
"""

from decimal import Decimal
from typing import Literal, Self, get_args

from pydantic import Field, model_validator

from curriculum.schema.base import Content, Facing, RuleId, Slug
from curriculum.schema.working import is_a_signalling_fact

Part = Literal["engine", "whistle", "headlight"]
Noted = Literal[
    "alarm",  # the crew have been told what is wrong
    "told",  # the first step of the script has been said
    "restrained",  # they hold a Restraint Authority
    "old-order-cancelled",
    "safe",  # stopped, with any train that was close warned
    "lights-seen",
    "stopped",  # holds only while the train stands
    "backing",
    "clear-of-the-fire",
    "secured",
    "divided",
    "evacuated",
    "flagged",
    "signs-out",
    "halted",  # at 1000 m from a disabled train
    "lifted",
    "coupled",
    "tested",
    "switch-dead",
    "road-stopped",
    "crossed",
    "road-open",
    "blocked",
    "overdue",
    "unanswered",
    "arrived",
]
LOG = "log"


class Call(Content):
    """Something that the trainee must tell someone, in any words that cover `must`."""

    name: Slug
    to: str = Field(description=f"A seat, or '{LOG}'")
    must: tuple[str, ...] = Field(default=(), description="Topics, or phrases parted by |")
    words: str = Field(description="The model answer's. If it is empty, the model stays silent")
    why: str
    rule: RuleId
    after: tuple[str, ...] = ()
    allowed_after: tuple[str, ...] | None = Field(
        default=None, description="If it may rightly come sooner than `after`"
    )
    before: str = Field(default="", description="A fact by which it is too late")
    stands_for: tuple[Slug, ...] = Field(default=(), description="Calls that it makes needless")
    answer: str = "Received, out."
    too_soon: str = Field(default="", description="The finding if it is not yet allowed")
    severity: Literal["critical", "major"] = "critical"
    within: int | None = Field(default=None, gt=0, description="Seconds, once it is due")
    vouches: bool = Field(default=False, description="It says that the protection is complete")

    @property
    def needs(self) -> tuple[str, ...]:
        return self.after if self.allowed_after is None else self.allowed_after


class Failure(Content):
    part: Part
    can_take_half: bool = False


class Protection(Content):
    """On the railway's own line."""

    of: Literal["train", "obstruction", "portion"] = "train"
    sides: tuple[Facing, ...] = Field(min_length=1)
    after: tuple[str, ...] = ()


class Stranded(Content):
    """A disabled train that waits for help, and is protected."""

    number: str
    at: Decimal
    cars: int = Field(gt=0, le=12)


class Crossing(Content):
    name: str
    lights: Literal["none", "working", "dark"] = "none"
    seen_from: int = Field(default=330, gt=0, description="Metres, for the lights")
    by_hand: bool = Field(default=False, description="Its manual switch works")
    warned: bool = False
    traffic: bool = Field(default=False, description="A road user who has not noticed the train")


class Incident(Content):
    at: Decimal | None = Field(default=None, description="Where it happens; else at the start")
    alarm: str = Field(default="", description="What the guard says then")
    failure: Failure | None = None
    overran: bool = False
    fire: int | None = Field(default=None, gt=0, description="Metres from it that are safe")
    artc_on: Literal["left", "right"] | None = None
    approaching: Facing | None = Field(
        default=None, description="The side that a train is close on"
    )
    protect: Protection | None = None
    stranded: Stranded | None = None
    crossing: Crossing | None = None
    sets_back: bool = False
    block: str | None = Field(default=None, description="The section that must be blocked")
    overdue_in: int | None = Field(default=None, ge=0, description="Seconds")
    people: tuple[str, ...] = ()
    silent: tuple[str, ...] = Field(default=(), description="Seats that never answer")
    calls: tuple[Call, ...] = ()

    @property
    def facts(self) -> set[str]:
        return {*get_args(Noted), *(call.name for call in self.calls)}

    @property
    def awaited(self) -> set[str]:
        named = [(*e.after, *e.needs, *e.stands_for, e.before) for e in self.calls]
        named += [self.protect.after] if self.protect else []
        return {fact for facts in named for fact in facts if fact}

    @model_validator(mode="after")
    def _waits_for_real_facts(self) -> Self:
        if unknown := {e for e in self.awaited - self.facts if not is_a_signalling_fact(e)}:
            raise ValueError(f"'{min(unknown)}' is neither a fact nor the name of a call")
        return self

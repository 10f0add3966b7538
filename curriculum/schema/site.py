"""Work on the track: a worksite, a patrol behind a train, or a walk under warning lights."""

from decimal import Decimal
from typing import Literal, Self

from pydantic import Field, model_validator

from curriculum.schema.base import Content
from curriculum.schema.fixtures import Restriction

WorkMethod = Literal["TWA", "TOA", "LP", "lookout"]


class Between(Content):
    start: Decimal = Field(alias="from")
    end: Decimal = Field(alias="to")

    @model_validator(mode="after")
    def _runs_down(self) -> Self:
        if self.start >= self.end:
            raise ValueError("'from' must be less than 'to'")
        return self


class Work(Content):
    """What is to be done, which decides the methods that are lawful."""

    what: str
    breaks_the_track: bool = False
    power_tools: bool = False
    has_safe_place: bool = True


class View(Content):
    """For Lookout Working: metres that a lookout can see each way, and seconds to get clear."""

    up: int = Field(default=600, gt=0)
    down: int = Field(default=600, gt=0)
    seconds: int = Field(default=20, gt=0)


class Site(Content):
    seat: str = Field(pattern=r"^protection-officer [A-Z ]+$")
    work: Work
    worksites: tuple[Between, ...] = Field(min_length=1, max_length=2)
    method: WorkMethod | None = Field(description="The model answer's. With none, only signing")
    limits: Between = Field(description="What the model answer asks for")
    begins: Literal["unprotected", "at-work", "admitting"] = "unprotected"
    trains_must_run: bool = Field(default=False, description="So no TOA or LP is to be had")
    granted_behind: str = Field(default="", description="A train that must pass first")
    suspended_for: str = Field(default="", description="A train for which the TOA must be")
    minutes: int | None = Field(default=None, gt=0, description="Of work, if it is to be finished")
    speed: int = Field(default=10, gt=0, description="The most for a train through the worksite")
    mishap: Literal["none", "worker-lags", "tool-left"] = "none"
    holds_far_sign: bool = Field(default=False, description="Until the train has stopped at it")
    restrictions: tuple[Restriction, ...] = Field(default=(), description="That the work leaves")
    view: View = View()
    lookouts_for: int = Field(default=0, ge=0, description="Minutes that they have been on watch")
    fog_after: int | None = Field(default=None, ge=0, description="Seconds")


class Patrol(Content):
    """A track vehicle that holds a TOA to travel behind a train."""

    number: str
    follows: str
    to: Decimal


class Passing(Content):
    """Trains on one track, one after another."""

    track: str
    first: int = Field(ge=0, description="Seconds until the first would reach the walkway")
    every: int = Field(ge=120)
    signal: Literal["none", "near", "far"] = "none"
    held_for: int = Field(default=0, ge=0, description="Seconds at that signal")


class Walkway(Content):
    """A place with refuges and warning lights, and a crossing of both tracks at its far end."""

    beside: str = Field(description="The track that it runs along")
    tracks: tuple[Passing, Passing]
    fails_after: int | None = Field(default=None, ge=0, description="Seconds")

    @model_validator(mode="after")
    def _is_beside_a_track(self) -> Self:
        if self.beside not in (each.track for each in self.tracks):
            raise ValueError(f"'{self.beside}' is not one of the 'tracks'")
        return self

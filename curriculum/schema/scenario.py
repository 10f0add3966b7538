"""One concrete setting of a lesson, after the seed has filled in its variables."""

from decimal import Decimal
from typing import Literal

from pydantic import Field

from curriculum.schema.base import Content, Facing, RuleId
from curriculum.schema.habits import Habit


class PlannedOrder(Content):
    """An order that the simulated Train Controller means to issue."""

    number: str
    train: str
    at: str
    text: str


class TrainSetting(Content):
    number: str = Field(pattern=r"^\d{1,5}$")
    unit: str
    cars: int = Field(default=0, ge=0, le=12)
    at: str
    facing: Facing
    habits: tuple[Habit, ...] = ()


class Restriction(Content):
    """A temporary speed restriction, signed on the ground in both directions."""

    start: Decimal = Field(alias="from")
    end: Decimal = Field(alias="to")
    speed: int = Field(gt=0)


class SignalPlan(Content):
    """When the station master clears a signal for a train that may go past it."""

    location: str
    name: str
    clears: Literal["early", "when-waiting"]


class Objective(Content):
    do: Literal["take-order", "reach-limit", "report-at-limit", "fulfil-order"]
    train: str
    rule: RuleId
    text: str


class Scenario(Content):
    seat: str = Field(pattern=r"^(controller|driver \d+)$")
    task: str
    clock: str = Field(pattern=r"^([01]\d|2[0-3]):[0-5]\d$")
    minutes_allowed: int = Field(gt=0, le=360)
    attended: tuple[str, ...] = ()
    trains: tuple[TrainSetting, ...] = Field(min_length=1)
    restrictions: tuple[Restriction, ...] = ()
    signals: tuple[SignalPlan, ...] = ()
    orders: tuple[PlannedOrder, ...] = ()
    objectives: tuple[Objective, ...] = Field(min_length=1)

"""What a Train Order can say. The grammar in `order.lark` builds these from its text."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, TypeVar


@dataclass(frozen=True)
class Spot:
    """A location, with the track or sign that is meant there."""

    place: str
    track: str | None = None
    yard_limit: bool = False
    end: Literal["Up", "Down"] | None = None

    def __str__(self) -> str:
        sign = f"{self.end} End YLS" if self.end else "Yard Limit" if self.yard_limit else None
        return " ".join(filter(None, [self.place, self.track, sign]))


@dataclass(frozen=True)
class Post:
    unit: str
    figure: Decimal

    def __str__(self) -> str:
        return f"{self.unit} {self.figure}"


Point = Spot | Post


@dataclass(frozen=True)
class TrainId:
    number: str
    unit: str | None = None


class Clause:
    """One instruction or note."""


@dataclass(frozen=True)
class GuardInCharge(Clause):
    pass


@dataclass(frozen=True)
class Proceed(Clause):
    start: Point | None
    end: Point


@dataclass(frozen=True)
class Journeys(Clause):
    trains: tuple[str, ...]
    unit: str
    start: Point
    end: Point


@dataclass(frozen=True)
class Work(Clause):
    start: Point
    end: Point


@dataclass(frozen=True)
class SetBack(Clause):
    start: Point
    end: Point


@dataclass(frozen=True)
class Return(Clause):
    end: Point
    by: str | None


@dataclass(frozen=True)
class Recover(Clause):
    """Haul, propel or recover another train to a point."""

    train: TrainId
    end: Point


@dataclass(frozen=True)
class Remain(Clause):
    at: Point
    until: TrainId | None


@dataclass(frozen=True)
class Cancel(Clause):
    number: str
    at: Point | None


@dataclass(frozen=True)
class FulfilFirst(Clause):
    number: str


@dataclass(frozen=True)
class AfterCrossing(Clause):
    train: TrainId


@dataclass(frozen=True)
class Meet(Clause):
    how: Literal["cross", "pass", "allow to pass"]
    train: TrainId
    at: Point | None = None


@dataclass(frozen=True)
class StopAndReport(Clause):
    places: tuple[str, ...]


@dataclass(frozen=True)
class ReportThrough(Clause):
    places: tuple[str, ...]


@dataclass(frozen=True)
class ReportBeforeDeparture(Clause):
    at: Point


@dataclass(frozen=True)
class StopAt(Clause):
    at: Point
    until_admitted: bool = False
    for_worksite: bool = False


@dataclass(frozen=True)
class Shunt(Clause):
    places: tuple[str, ...]


@dataclass(frozen=True)
class PassSignal(Clause):
    signal: str


@dataclass(frozen=True)
class EnterYard(Clause):
    shunts: bool = False


@dataclass(frozen=True)
class DoNotEnter(Clause):
    at: Point


@dataclass(frozen=True)
class SpeedRestriction(Clause):
    """Between two points, or over the points at a location when `end` is None."""

    speed: Decimal
    unit: str
    start: Point | None
    end: Point | None


@dataclass(frozen=True)
class Attendance(Clause):
    place: str
    attended: bool


@dataclass(frozen=True)
class WorksiteAdvice(Clause):
    start: Point
    end: Point


@dataclass(frozen=True)
class ShuntAdvice(Clause):
    train: TrainId
    places: tuple[str, ...]


@dataclass(frozen=True)
class FollowingAdvice(Clause):
    """A track vehicle is following this train."""


@dataclass(frozen=True)
class OtherOrder(Clause):
    """What the train to be crossed has been given."""

    train: TrainId
    number: str
    end: Point


@dataclass(frozen=True)
class Assistance(Clause):
    train: TrainId
    end: Point


@dataclass(frozen=True)
class Advice(Clause):
    """Information that moves no limit."""

    points: tuple[Point, ...] = ()


Wanted = TypeVar("Wanted", bound=Clause)


@dataclass(frozen=True)
class Order:
    text: str
    clauses: tuple[Clause, ...]

    def all(self, kind: type[Wanted]) -> list[Wanted]:
        return [clause for clause in self.clauses if isinstance(clause, kind)]

    @property
    def points(self) -> list[Point]:
        """Every point that is named anywhere in the order."""
        values = [value for clause in self.clauses for value in vars(clause).values()]
        flat = (
            each for value in values for each in (value if isinstance(value, tuple) else [value])
        )
        return [each for each in flat if isinstance(each, Spot | Post)]

    def first(self, kind: type[Wanted]) -> Wanted | None:
        return next(iter(self.all(kind)), None)

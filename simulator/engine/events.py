"""What happens on the railway. Monitors, workers and the journal all read these."""

from dataclasses import dataclass, field, fields, is_dataclass
from enum import Enum
from typing import Any
from uuid import UUID

from simulator.engine.authorities import Endorsement, Stage
from simulator.engine.graph import Report
from simulator.engine.lineside import Aspect, Feature
from simulator.engine.mishaps import Trouble
from simulator.engine.units import Heading
from simulator.phrases.calls import Message
from simulator.phrases.forms import Form
from simulator.phrases.gestures import Gesture, HandSignal
from simulator.phrases.parties import Party
from simulator.phrases.readback import Marked

_ALREADY_PLAIN = frozenset({int, str, bool, type(None)})


@dataclass(frozen=True)
class Event:
    """A field with `repr=False` is worked out from the others, so the record leaves it out."""

    tick: int

    def record(self) -> dict[str, Any]:
        return {"event": type(self).__name__, **_plain(self)}


@dataclass(frozen=True)
class Began(Event):
    lesson: str
    seed: int
    scenario: str


@dataclass(frozen=True)
class Said(Event):
    """A radio transmission has ended."""

    seat: Party
    to: Party | None
    text: str
    dictation: Form | None
    is_read_back: bool
    message: Message = field(repr=False)
    recording: UUID | None = field(default=None, repr=False)
    missed_by: tuple[Party, ...] = field(default=(), repr=False)


@dataclass(frozen=True)
class Voiced(Event):
    """A recorded clip has gone out. People heard it, but nothing simulated can."""

    seat: Party
    recording: UUID | None = field(repr=False)
    missed_by: tuple[Party, ...] = field(repr=False)


@dataclass(frozen=True)
class Lost(Event):
    """A transmission reached nobody: two people spoke at once, or a radio was dead."""

    seat: Party
    text: str
    is_doubled: bool
    broke_in: bool = False


@dataclass(frozen=True)
class Seated(Event):
    seat: Party
    is_taken: bool
    by_an_instructor: bool


@dataclass(frozen=True)
class MishapChanged(Event):
    kind: Trouble
    target: str
    is_on: bool


@dataclass(frozen=True)
class Told(Event):
    seat: Party
    text: str
    message: Message = field(repr=False)


@dataclass(frozen=True)
class ReadBack(Event):
    seat: Party
    sheet: int
    issued: Form
    copy: Form
    heard: str
    marked: Marked = field(repr=False)
    recording: UUID | None = field(default=None, repr=False)


@dataclass(frozen=True)
class AuthorityMoved(Event):
    sheet: int
    stage: Stage


@dataclass(frozen=True)
class Endorsed(Event):
    """A crew has written across their own copy."""

    seat: Party
    sheet: int
    word: Endorsement


@dataclass(frozen=True)
class HandSignalled(Event):
    seat: Party
    signal: HandSignal | None
    gesture: Gesture | None


@dataclass(frozen=True)
class SignalChanged(Event):
    place: str
    name: str
    aspect: Aspect


@dataclass(frozen=True)
class PointsSet(Event):
    seat: Party
    place: str
    end: Heading
    track: str


@dataclass(frozen=True)
class DerailSet(Event):
    seat: Party
    on: bool


@dataclass(frozen=True)
class GraphChanged(Event):
    what: str


@dataclass(frozen=True)
class BlockChanged(Event):
    section: str
    on: bool


@dataclass(frozen=True)
class HandedOver(Event):
    text: str
    message: Message = field(repr=False)


@dataclass(frozen=True)
class TrainEvent(Event):
    train: str


@dataclass(frozen=True)
class Whistled(TrainEvent):
    long: bool


@dataclass(frozen=True)
class Started(TrainEvent):
    at: int


@dataclass(frozen=True)
class Stopped(TrainEvent):
    at: int


@dataclass(frozen=True)
class Reached(TrainEvent):
    """The leading end has passed a feature."""

    feature: Feature
    speed: int


@dataclass(frozen=True)
class Cleared(TrainEvent):
    """The whole train has passed a feature."""

    feature: Feature


@dataclass(frozen=True)
class Reported(TrainEvent):
    report: Report = field(repr=False)


@dataclass(frozen=True)
class Coupled(TrainEvent):
    speed: int


@dataclass(frozen=True)
class OrderHandedUp(TrainEvent):
    place: str


@dataclass(frozen=True)
class RanThrough(TrainEvent):
    """Trailing points that were set for another track have been forced over."""

    place: str


@dataclass(frozen=True)
class Collided(TrainEvent):
    into: str
    speed: int


def _plain(value: Any) -> Any:
    if type(value) in _ALREADY_PLAIN:
        return value
    if isinstance(value, Party):
        return value.key
    if is_dataclass(value):
        return {each.name: _plain(getattr(value, each.name)) for each in fields(value) if each.repr}
    return value.value if isinstance(value, Enum) else value

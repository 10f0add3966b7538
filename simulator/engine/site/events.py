"""What happens at a worksite."""

from dataclasses import dataclass

from simulator.engine.events import Event, TrainEvent
from simulator.engine.site.kit import Kit, Order


@dataclass(frozen=True)
class SignSet(Event):
    number: int
    kind: Kit
    at: int
    is_up: bool


@dataclass(frozen=True)
class Ordered(Event):
    order: Order


@dataclass(frozen=True)
class TrackChecked(Event):
    was_clear: bool


@dataclass(frozen=True)
class Recorded(Event):
    train: str


@dataclass(frozen=True)
class Suspended(Event):
    """Or, if not `on`, reinstated."""

    on: bool


@dataclass(frozen=True)
class FogCame(Event):
    pass


@dataclass(frozen=True)
class EnteredLimits(TrainEvent):
    pass


@dataclass(frozen=True)
class ClearedLimits(TrainEvent):
    pass

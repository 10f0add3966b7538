from dataclasses import dataclass

from simulator.engine.events import Event, TrainEvent
from simulator.engine.territory.aspects import Indication


@dataclass(frozen=True)
class Shows(Event):
    signal: str
    indication: Indication


@dataclass(frozen=True)
class PassedSignal(TrainEvent):
    signal: str
    indication: Indication


@dataclass(frozen=True)
class PassedSign(TrainEvent):
    sign: str


@dataclass(frozen=True)
class Worked(Event):
    """Something has been done to a signal, which until then showed `before`."""

    action: str
    signal: str
    before: str


@dataclass(frozen=True)
class PointsCalled(TrainEvent):
    track: str
    by_hand: bool


@dataclass(frozen=True)
class InTheWay(Event):
    looks: str
    is_there: bool

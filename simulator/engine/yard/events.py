"""What happens in a yard."""

from dataclasses import dataclass
from enum import StrEnum

from simulator.engine.events import Event
from simulator.engine.units import Heading
from simulator.engine.yard.tasks import Task
from simulator.phrases.briefing import Briefing
from simulator.phrases.parties import Party
from simulator.phrases.shunting import Addressed


class Doubt(StrEnum):
    """Why a call cannot be acted on."""

    GARBLED = "garbled"
    VAGUE = "vague"
    NO_DIRECTION = "no-direction"
    NO_DISTANCE = "no-distance"


class Hazard(StrEnum):
    VEHICLE = "vehicle"
    FOUL = "foul"  # a vehicle on the other leg of some points
    DERAIL = "derail"
    DOOR = "door"
    DEAD_END = "dead-end"
    OPEN_LINE = "open-line"


@dataclass(frozen=True)
class Called(Event):
    """A shunting call, as the driver of our engine would take it. `origin` is where it then was."""

    seat: Party
    addressed: Addressed
    origin: int
    stop: bool = False
    heading: Heading | None = None
    distance: int = 0
    slowly: bool = False
    doubt: Doubt | None = None


@dataclass(frozen=True)
class TalkedOver(Event):
    """A call was lost, because the driver was transmitting."""


@dataclass(frozen=True)
class Briefed(Event):
    briefing: Briefing


@dataclass(frozen=True)
class Agreed(Event):
    """The driver has confirmed the last briefing."""


@dataclass(frozen=True)
class BatteryWarned(Event):
    pass


@dataclass(frozen=True)
class Handled(Event):
    thing: str
    task: Task


@dataclass(frozen=True)
class FitterAnswered(Event):
    vehicle: str
    has_finished: bool


@dataclass(frozen=True)
class Struck(Event):
    """Two cuts have met end to end and coupled, or one has met a dead end."""

    vehicle: str
    struck: str
    speed: int
    was_secured: bool = True
    was_tagged: bool = False


@dataclass(frozen=True)
class Forced(Event):
    """Trailing points have been run through."""

    points: str


@dataclass(frozen=True)
class Entered(Event):
    """The leading end of the train has reached a level crossing."""

    crossing: str
    in_traffic: bool


@dataclass(frozen=True)
class HosesTorn(Event):
    vehicle: str


@dataclass(frozen=True)
class RanAway(Event):
    vehicle: str


@dataclass(frozen=True)
class Wrecked(Event):
    vehicle: str
    hazard: Hazard
    name: str

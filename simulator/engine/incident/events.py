from dataclasses import dataclass

from simulator.engine.events import Event
from simulator.engine.incident.tasks import Job


@dataclass(frozen=True)
class Happened(Event):
    fact: str


@dataclass(frozen=True)
class CallMade(Event):
    name: str
    was_due: bool


@dataclass(frozen=True)
class Despatched(Event):
    job: Job


@dataclass(frozen=True)
class SentOut(Event):
    """Someone has set off with a piece of protection."""

    on_artc: bool


@dataclass(frozen=True)
class Overtaken(Event):
    """What was threatening has come about, and the run is over."""

    by: str

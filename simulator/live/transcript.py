"""What a seat has heard said."""

from dataclasses import dataclass

from simulator.engine.events import Event, Said, Told
from simulator.engine.railway import Railway
from simulator.engine.units import clock_at


@dataclass(frozen=True)
class Utterance:
    tick: int
    clock: str
    speaker: str
    text: str
    mine: bool
    dictated: bool = False
    aside: bool = False


def heard(event: Event, railway: Railway) -> Utterance | None:
    person = railway.person
    if isinstance(event, Said) or (isinstance(event, Told) and event.seat.name == person.name):
        return Utterance(
            event.tick,
            clock_at(railway.scenario.clock, event.tick),
            str(event.seat),
            event.text,
            mine=event.seat == person,
            dictated=isinstance(event, Said) and event.dictation is not None,
            aside=isinstance(event, Told),
        )
    return None

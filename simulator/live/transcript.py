"""What a seat has heard said."""

from dataclasses import dataclass, replace

from simulator.engine.events import Event, Lost, Said, Told, Voiced
from simulator.engine.railway import Railway
from simulator.engine.units import clock_at

_DOUBLED = "Two people spoke at once, and the message was lost."
_DEAD = "A radio was dead, so this did not get through."


@dataclass(frozen=True)
class Utterance:
    tick: int
    clock: str
    speaker: str
    text: str
    mine: bool
    dictated: bool = False
    aside: bool = False
    recording: str = ""
    lost: str = ""  # why nobody heard it


def heard(event: Event, railway: Railway) -> Utterance | None:
    said, person = overheard(event, railway), railway.person
    if said is None or not isinstance(event, Said | Told | Voiced | Lost):
        return None
    if event.seat == person:
        # Nothing tells a speaker that their radio is dead.
        is_noticed = isinstance(event, Lost) and event.is_doubled
        return replace(said, mine=True, recording="", lost=said.lost if is_noticed else "")
    match event:
        case Told():
            return said if event.seat.name == person.name else None
        case Lost():
            is_noise = event.is_doubled and not event.broke_in
            return replace(said, speaker="Radio", text="") if is_noise else None
    return said if person not in event.missed_by or said.dictated else None


def overheard(event: Event, railway: Railway) -> Utterance | None:
    """Whatever anyone said, whether or not it got through."""
    if not isinstance(event, Said | Told | Voiced | Lost):
        return None
    recording = event.recording if isinstance(event, Said | Voiced) else None
    lost = (_DOUBLED if event.is_doubled else _DEAD) if isinstance(event, Lost) else ""
    return Utterance(
        event.tick,
        clock_at(railway.scenario.clock, event.tick),
        str(event.seat),
        "" if isinstance(event, Voiced) else event.text,
        mine=False,
        dictated=isinstance(event, Said) and event.dictation is not None,
        aside=isinstance(event, Told),
        recording=str(recording or ""),
        lost=lost,
    )

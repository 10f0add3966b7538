"""Who is at a screen, and the run as it looks from there."""

from dataclasses import dataclass
from uuid import UUID

from curriculum.schema.lesson import Lesson
from simulator.engine.parts import written_part
from simulator.live.pace import Pace
from simulator.marking.attempt import Attempt
from simulator.records.models import Mode


@dataclass(frozen=True)
class Visit:
    """By default, the trainee whose run it is."""

    worker: int | None = None
    name: str = ""
    seat: str = ""  # the lesson's own, if none is named
    instructs: bool = False
    works: bool = True


@dataclass(slots=True)
class Viewpoint:
    """`mode` says how much this screen is told, and whether it has controls."""

    id: UUID
    attempt: Attempt
    lesson: Lesson
    mode: Mode
    worker_name: str
    paused: bool
    pace: Pace


def mode_for(visit: Visit, attempt: Attempt, run_mode: str, is_coached: bool) -> Mode:
    """A seat that the lesson writes no job for could not be worked without a coach."""
    if visit.instructs:
        return Mode.PRACTISE if visit.works else Mode.SHOW
    if run_mode not in (Mode.INSTRUCT, Mode.CREW):
        return Mode(run_mode)
    has_a_job = written_part(attempt.railway.scenario, attempt.person) is not None
    return Mode.ASSESS if has_a_job and not is_coached else Mode.PRACTISE

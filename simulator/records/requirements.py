"""What each competency asks for, on each railway."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from itertools import chain

from django.core.exceptions import PermissionDenied, ValidationError

from simulator.records import audit
from simulator.records.content import installed, listed
from simulator.records.models import Requirement, Worker
from simulator.records.writing import one_at_a_time

MOST_YEARS = 3  # HRSA 3/11(c)


@dataclass(frozen=True)
class Needs:
    years: int
    lessons: tuple[str, ...]
    prerequisites: tuple[str, ...] = ()
    observed: bool = False

    def __str__(self) -> str:
        titles = [listed(slug).title for slug in self.lessons]
        practical = [*titles, *["an observation on the railway"] * self.observed]
        return (
            f"Interval in years: {self.years}. Practical: {'; '.join(practical)}. "
            f"Prerequisites: {'; '.join(self.prerequisites) or 'none'}."
        )


class Requirements:
    """Read once, and then asked about any number of workers."""

    def __init__(self) -> None:
        self._set = {(each.railway, each.competency): each for each in Requirement.objects.all()}
        self.has_prerequisites = any(each.prerequisites for each in self._set.values())

    def on(self, railway: str, competency: str) -> Needs:
        curriculum, own = installed(), self._set.get((railway, competency))
        if own is None:
            default = curriculum.competencies[competency]
            return Needs(default.years, default.lessons, observed=not default.lessons)
        lessons = tuple(own.lessons)
        return Needs(own.years, lessons, tuple(own.prerequisites), own.observed or not lessons)

    def names(self, lesson: str) -> bool:
        return any(lesson in each.lessons for each in self._set.values())

    def of(self, railways: Collection[str], competency: str) -> Needs:
        """Someone who works on several railways must satisfy them all."""
        each = [self.on(railway, competency) for railway in railways or installed().railways]
        return Needs(
            min(needs.years for needs in each),
            _once(needs.lessons for needs in each),
            _once(needs.prerequisites for needs in each),
            any(needs.observed for needs in each),
        )


def _once(lists: Iterable[tuple[str, ...]]) -> tuple[str, ...]:
    return tuple({each.casefold(): each for each in chain(*lists)}.values())


@one_at_a_time()
def require(railways: Iterable[str], competency: str, needs: Needs, actor: Worker) -> None:
    """Entries already in the register keep their dates."""
    curriculum = installed()
    title = curriculum.competencies[competency].title
    if not actor.is_administrator:
        raise PermissionDenied("Only an administrator sets requirements.")
    if not 1 <= needs.years <= MOST_YEARS:
        raise ValidationError(f"The interval must be 1 to {MOST_YEARS} years (HRSA 3/11).")
    if not needs.lessons and not needs.observed:
        raise ValidationError("Choose a lesson or an observation: HRSA 3/11 needs a practical.")
    if title.casefold() in map(str.casefold, needs.prerequisites):
        raise ValidationError(f"{title} cannot be a prerequisite of itself.")
    for railway in railways:
        Requirement.objects.create(railway=railway, competency=competency, **vars(needs))
        audit.note(actor, None, f"Set {title} on the {curriculum.lines[railway].name}. {needs}")

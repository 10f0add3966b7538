"""What the register says on a given day."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass
from datetime import date

from simulator.records.content import installed
from simulator.records.models import CompetenceRecord, Credential, Status, Worker
from simulator.records.requirements import Requirements


def years_after(day: date, years: int) -> date:
    """In calendar years: 29 February falls due on 28 February."""
    try:
        return day.replace(year=day.year + years)
    except ValueError:
        return day.replace(year=day.year + years, day=28)


def title_of(competency: str) -> str:
    known = installed().competencies.get(competency)
    return known.title if known else competency


@dataclass(frozen=True)
class Standing:
    record: CompetenceRecord
    status: Status
    lapsed: tuple[str, ...] = ()  # prerequisites that are not held

    @property
    def title(self) -> str:
        return title_of(self.record.competency)

    @property
    def is_valid(self) -> bool:
        return self.status in (Status.CURRENT, Status.DUE)

    @property
    def may_be_certified(self) -> bool:
        return self.is_valid and not self.lapsed and self.record.worker.is_active


def register_on(day: date, worker: Worker | None = None) -> list[Standing]:
    records = (worker.competence if worker else CompetenceRecord.objects).all().in_force_on(day)
    ordered = records.select_related("worker").order_by("worker__name", "worker", "competency")
    return standings_of(ordered, day, [worker] if worker else None)


def standings_of(
    records: Iterable[CompetenceRecord], day: date, workers: Collection[Worker] | None = None
) -> list[Standing]:
    """`workers` narrows the search for prerequisites to those whose records these are."""
    requirements, known = Requirements(), installed().competencies
    held = holdings(day, workers) if requirements.has_prerequisites else {}

    def lapsed(record: CompetenceRecord, status: Status) -> tuple[str, ...]:
        if not requirements.has_prerequisites or record.competency not in known:
            return ()
        needed = requirements.of(record.worker.railways, record.competency).prerequisites
        theirs = held.get(record.worker_id, ())
        is_valid = status in (Status.CURRENT, Status.DUE)
        return tuple(name for name in needed if is_valid and name.casefold() not in theirs)

    statuses = ((record, record.status_on(day)) for record in records)
    return [Standing(record, status, lapsed(record, status)) for record, status in statuses]


def holdings(day: date, workers: Collection[Worker] | None = None) -> dict[int, set[str]]:
    """For each worker, the names of the credentials and competencies held, in lower case."""
    whose = {} if workers is None else {"worker__in": workers}
    credentials = Credential.objects.filter(
        obtained_on__lte=day, retraction=None, **whose
    ).reverse()
    latest = {(each.worker_id, each.name.casefold()): each for each in credentials}
    held = defaultdict(set)
    for (worker, name), credential in latest.items():
        if credential.is_held_on(day):
            held[worker].add(name)
    valid = CompetenceRecord.objects.in_force_on(day).filter(withdrawn=False, due_on__gte=day)
    for worker, competency in valid.filter(**whose).values_list("worker", "competency"):
        held[worker].add(title_of(competency).casefold())
    return held

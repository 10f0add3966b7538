"""The register as an administrator plans from it: who falls due, and when the load comes."""

from collections import Counter
from dataclasses import dataclass
from datetime import date, timedelta

from django.db.models import Count, Q, QuerySet

from simulator.records.models import CompetenceRecord, Worker
from simulator.records.requirements import Requirements
from simulator.records.standing import Standing, standings_of

HORIZONS = (30, 90, 180)
_QUARTERS = 13  # what is left of this one, and three years


def in_force(day: date) -> QuerySet[CompetenceRecord]:
    """What has not been withdrawn, of those who are still with the railway."""
    records = CompetenceRecord.objects.in_force_on(day)
    return records.filter(withdrawn=False, worker__is_active=True)


@dataclass(frozen=True)
class Outlook:
    expired: int
    due_within: dict[int, int]
    quarters: list[tuple[date, int]]


def outlook_on(day: date) -> Outlook:
    counts = dict(in_force(day).order_by().values_list("due_on").annotate(Count("pk")))
    ahead = {due_on: count for due_on, count in counts.items() if due_on >= day}
    by_quarter: Counter[int] = Counter()
    for due_on, count in ahead.items():
        by_quarter[_quarter(due_on)] += count
    quarters = range(_quarter(day), _quarter(day) + _QUARTERS)
    return Outlook(
        sum(counts.values()) - sum(ahead.values()),
        {
            days: sum(count for due_on, count in ahead.items() if (due_on - day).days <= days)
            for days in HORIZONS
        },
        [(date(each // 4, each % 4 * 3 + 1, 1), by_quarter[each]) for each in quarters],
    )


def _quarter(day: date) -> int:
    return day.year * 4 + (day.month - 1) // 3


def falling_due(day: date, within: int | None = None) -> QuerySet[CompetenceRecord]:
    """Soonest first. With no number of days it is those that have expired, latest first."""
    records = in_force(day).select_related("worker")
    if within is None:
        return records.filter(due_on__lt=day).order_by("-due_on", "pk")
    return records.filter(due_on__range=(day, day + timedelta(within))).order_by("due_on", "pk")


def workers_matching(words: str, railway: str = "") -> QuerySet[Worker]:
    workers = Worker.objects.all()
    for word in words.split():
        fields = ("name", "worker_number", "username", "email")
        workers = workers.filter(Q(*((f"{f}__icontains", word) for f in fields), _connector=Q.OR))
    if railway:
        workers = workers.filter(Q(railways=[]) | Q(railways__icontains=f'"{railway}"'))
    return workers


def matrix_rows(workers: list[Worker], day: date) -> dict[tuple[int, str], Standing]:
    records = CompetenceRecord.objects.filter(worker__in=workers).in_force_on(day)
    standings = standings_of(records.select_related("worker"), day, workers)
    return {(each.record.worker_id, each.record.competency): each for each in standings}


def without_a_prerequisite(day: date) -> list[Standing]:
    if not Requirements().has_prerequisites:
        return []
    valid = in_force(day).filter(due_on__gte=day).select_related("worker").order_by("worker__name")
    return [each for each in standings_of(valid, day) if each.lapsed]

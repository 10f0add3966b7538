"""The register as rows for a screen, a page at a time."""

from datetime import date

from django.db.models import Count, QuerySet

from simulator.records.models import CompetenceRecord, Status, Worker
from simulator.records.models.competence import status_is
from simulator.records.standing import Standing, standings_of


class Listing:
    """One pass over the records gives the totals, and says whose rows are on each page."""

    def __init__(self, day: date, workers: QuerySet[Worker]) -> None:
        self._day, self._records = day, CompetenceRecord.objects.in_force_on(day)
        counts = {f"is_{each}": Count("pk", filter=status_is(each, day)) for each in Status}
        rows = self._records.order_by().values_list("worker").annotate(**counts)
        tallies = {worker: tally for worker, *tally in rows}
        self.totals = {s: sum(each[n] for each in tallies.values()) for n, s in enumerate(Status)}
        by_name = workers.order_by("name", "pk").values_list("pk", flat=True)
        self._whose = [each for each in by_name for _ in range(sum(tallies.get(each, ())))]

    def __len__(self) -> int:
        return len(self._whose)

    def __getitem__(self, rows: slice) -> list[Standing]:
        if not (whose := self._whose[rows]):
            return []
        theirs = self._records.filter(worker__in=set(whose)).select_related("worker")
        first = (rows.start or 0) - self._whose.index(whose[0])
        records = theirs.order_by("worker__name", "worker", "competency")[first:][: len(whose)]
        return standings_of(records, self._day, {each.worker for each in records})

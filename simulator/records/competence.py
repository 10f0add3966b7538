"""When evidence adds up to a competence, and what the register says on a given day."""

from dataclasses import dataclass
from datetime import date

from django.utils import timezone

from curriculum.loader import built_in
from simulator.records.models import (
    AuditEntry,
    CompetenceRecord,
    SignOff,
    Status,
    TheoryResult,
    Worker,
)


def years_after(day: date, years: int) -> date:
    """In calendar years: 29 February falls due on 28 February."""
    try:
        return day.replace(year=day.year + years)
    except ValueError:
        return day.replace(year=day.year + years, day=28)


def title_of(competency: str) -> str:
    known = built_in().competencies.get(competency)
    return known.title if known else competency


@dataclass(frozen=True)
class Evidence:
    """The latest result of each kind that no earlier entry has used, and that is not too old."""

    competency: str
    practicals: dict[str, SignOff | None]
    theory: TheoryResult | None

    @property
    def lessons_wanting(self) -> list[str]:
        lessons = built_in().lessons
        return [
            lessons[slug].title
            for slug, signed in self.practicals.items()
            if not (signed and signed.passed)
        ]

    @property
    def has_theory(self) -> bool:
        return bool(self.theory and self.theory.passed)

    @property
    def is_enough(self) -> bool:
        return bool(self.practicals) and not self.lessons_wanting and self.has_theory


def evidence_for(worker: Worker, competency: str) -> Evidence:
    required = built_in().competencies[competency]
    oldest = years_after(timezone.localdate(), -required.years)
    practicals = SignOff.objects.filter(run__worker=worker, run__finished_at__date__gte=oldest)
    papers = worker.theory_results.filter(competency=competency, sat_on__gte=oldest)
    if last := worker.competence.filter(competency=competency).first():
        since = last.effective_on if last.withdrawn else last.assessed_on
        practicals = practicals.filter(
            signed_at__gt=last.recorded_at, run__finished_at__date__gte=since
        )
        papers = papers.filter(entered_at__gt=last.recorded_at, sat_on__gte=since)
    latest = {
        each.run.lesson: each
        for each in practicals.select_related("run").order_by("run__finished_at")
    }
    return Evidence(
        competency, {slug: latest.get(slug) for slug in required.lessons}, papers.first()
    )


def grant_if_earned(worker: Worker, competency: str, assessor: Worker) -> CompetenceRecord | None:
    """Both halves are needed, and the period runs from the earlier of them (HRSA 3/11)."""
    evidence = evidence_for(worker, competency)
    if not evidence.is_enough or evidence.theory is None:
        return None
    practicals = [each for each in evidence.practicals.values() if each]
    assessed_on = min(
        evidence.theory.sat_on, *(timezone.localdate(each.run.finished_at) for each in practicals)
    )
    record = CompetenceRecord.objects.create(
        worker=worker,
        competency=competency,
        effective_on=timezone.localdate(),
        assessed_on=assessed_on,
        due_on=years_after(assessed_on, built_in().competencies[competency].years),
        assessor_name=assessor.name,
        assessor_qualifications=assessor.qualifications,
        theory=evidence.theory,
    )
    record.practicals.set(practicals)
    text = f"Recorded as competent: {title_of(competency)}, due {record.due_on}."
    AuditEntry.objects.create(actor=assessor, worker=worker, text=text)
    return record


@dataclass(frozen=True)
class Standing:
    record: CompetenceRecord
    status: Status

    @property
    def title(self) -> str:
        return title_of(self.record.competency)


def register_on(day: date, worker: Worker | None = None) -> list[Standing]:
    records = (worker.competence if worker else CompetenceRecord.objects).all().in_force_on(day)
    ordered = records.select_related("worker").order_by("worker__name", "worker", "competency")
    return [Standing(record, record.status_on(day)) for record in ordered]

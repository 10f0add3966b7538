"""What a worker has done towards a competency, set against what it asks for."""

from dataclasses import dataclass, field
from datetime import date, datetime

from django.db.models import Sum
from django.utils import timezone

from simulator.records.content import listed
from simulator.records.models import (
    CompetenceRecord,
    Observation,
    Run,
    SignOff,
    TheoryResult,
    Worker,
)
from simulator.records.requirements import Needs, Requirements
from simulator.records.standing import holdings, years_after

Kind = CompetenceRecord.Kind


@dataclass(frozen=True)
class Evidence:
    """The latest result of each kind that no earlier entry has used, and that is not too old."""

    competency: str
    practicals: dict[str, SignOff | None]
    theory: TheoryResult | None
    observation: Observation | None = None
    needs: Needs = field(default_factory=lambda: Needs(3, ()))
    prerequisites_wanting: tuple[str, ...] = ()
    unsigned_failures: frozenset[str] = frozenset()  # lessons failed since their signed result

    def has_passed(self, lesson: str) -> bool:
        signed = self.practicals[lesson]
        return bool(signed and signed.passed) and lesson not in self.unsigned_failures

    @property
    def lessons_wanting(self) -> list[str]:
        return [listed(slug).title for slug in self.practicals if not self.has_passed(slug)]

    @property
    def has_theory(self) -> bool:
        return bool(self.theory and self.theory.passed)

    @property
    def has_observation(self) -> bool:
        """One that was not asked for still counts against, if it went badly."""
        return self.observation.passed if self.observation else not self.needs.observed

    @property
    def wanting(self) -> list[str]:
        return [
            *(f"A signed pass in {title}" for title in self.lessons_wanting),
            *["A theory pass"] * (not self.has_theory),
            *["A satisfactory observation on the railway"] * (not self.has_observation),
            *(f"Prerequisite: {name}" for name in self.prerequisites_wanting),
        ]

    @property
    def is_begun(self) -> bool:
        return bool(self.theory or self.observation or any(self.practicals.values()))

    @property
    def is_enough(self) -> bool:
        return bool(self.practicals or self.observation) and not self.wanting

    @property
    def assessed_on(self) -> date:
        """The period runs from the earliest piece that was needed."""
        days = [timezone.localdate(e.run.finished_at) for e in self.practicals.values() if e]
        if self.theory:
            days.append(self.theory.sat_on)
        if self.observation and self.needs.observed:
            days.append(self.observation.observed_on)
        return min(days)


def evidence_for(worker: Worker, competency: str) -> Evidence:
    needs, today = Requirements().of(worker.railways, competency), timezone.localdate()
    since, after = _fresh_from(worker, competency, years_after(today, -needs.years))
    practicals = SignOff.objects.filter(run__worker=worker, run__finished_at__date__gte=since)
    papers = worker.theory_results.filter(competency=competency, sat_on__gte=since)
    seen = worker.observations.filter(competency=competency, observed_on__gte=since)
    papers, seen = papers.filter(retraction=None), seen.filter(retraction=None)
    if after:
        practicals = practicals.filter(signed_at__gt=after)
        papers, seen = papers.filter(entered_at__gt=after), seen.filter(entered_at__gt=after)
    in_turn = practicals.select_related("run").defer("run__report").order_by("run__finished_at")
    latest = {each.run.lesson: each for each in in_turn}
    failed = Run.objects.awaiting_an_assessor().filter(worker=worker, passed=False)
    held = holdings(today, [worker]).get(worker.pk, set()) if needs.prerequisites else set()
    return Evidence(
        competency,
        {slug: latest.get(slug) for slug in needs.lessons},
        papers.first(),
        seen.first(),
        needs,
        tuple(name for name in needs.prerequisites if name.casefold() not in held),
        frozenset(
            lesson
            for lesson, began in failed.values_list("lesson", "started_at")
            if lesson in latest and began > latest[lesson].run.started_at
        ),
    )


def _fresh_from(worker: Worker, competency: str, oldest: date) -> tuple[date, datetime | None]:
    """The first day on which evidence may have been gained, and when it must be entered after."""
    entries = list(worker.competence.standing().filter(competency=competency))
    if not entries:
        return oldest, None
    last = entries[0]
    used = [e.first_recorded_at for e in entries if e.kind == Kind.ASSESSED or e.withdrawn]
    since = last.effective_on if last.withdrawn else last.assessed_on
    return max(oldest, since), max(used, default=None)


def training_minutes(worker: Worker, competency: str, after: datetime | None = None) -> int:
    """Time at work in runs of every kind, and under observation on the railway."""
    runs = worker.runs.filter(competency=competency)
    seen = worker.observations.filter(competency=competency, retraction=None)
    if after:
        runs, seen = runs.filter(started_at__gt=after), seen.filter(entered_at__gt=after)
    seconds = runs.aggregate(total=Sum("seconds_worked", default=0))["total"]
    return int(round(seconds / 60) + seen.aggregate(total=Sum("minutes", default=0))["total"])

"""Signing a worker off: when evidence becomes an entry in the register."""

from django.core.exceptions import ValidationError
from django.utils import timezone

from simulator.records import audit
from simulator.records.content import installed
from simulator.records.evidence import Evidence, evidence_for, training_minutes
from simulator.records.models import Candidate, CompetenceRecord, Decision, Site, Worker
from simulator.records.permissions import insist_on_assessor
from simulator.records.standing import Standing, register_on, title_of, years_after
from simulator.records.writing import one_at_a_time

__all__ = [
    "Evidence",
    "Standing",
    "decide",
    "evidence_for",
    "grant_if_earned",
    "register_on",
    "review",
    "review_everyone",
    "title_of",
    "years_after",
]


@one_at_a_time()
def decide(
    worker: Worker, assessor: Worker, competency: str, *, competent: bool, comment: str = ""
) -> CompetenceRecord | None:
    insist_on_assessor(assessor, worker, competency)
    evidence = evidence_for(worker, competency)
    if competent and not worker.is_active:
        raise ValidationError(f"{worker} has been deactivated.")
    if competent and not evidence.is_enough:
        raise ValidationError(f"The evidence is not complete. {'. '.join(evidence.wanting)}.")
    if competent:
        return _grant(worker, evidence, assessor, comment)
    if not comment.strip():
        raise ValidationError("Tell the worker what they still have to show.")
    _record_decision(worker, assessor, competency, competent=False, comment=comment)
    audit.note(assessor, worker, f"Found not yet competent: {title_of(competency)}. {comment}")
    return None


def grant_if_earned(worker: Worker, competency: str, assessor: Worker) -> CompetenceRecord | None:
    """Both halves are needed, and the period runs from the earlier of them (HRSA 3/11)."""
    evidence = evidence_for(worker, competency)
    return _grant(worker, evidence, assessor) if evidence.is_enough and worker.is_active else None


def review(worker: Worker, competency: str | None = None) -> None:
    """Put the worker in the assessors' queue, or take them out, as their evidence now stands.

    A finding of not yet competent is reopened only by new evidence for that competency.
    """
    refused = {e.competency: not e.competent for e in worker.decisions.order_by("pk")}
    papers = worker.theory_results.filter(competency__in=installed().competencies)
    for slug in set(papers.values_list("competency", flat=True)):
        if not (worker.is_active and evidence_for(worker, slug).is_enough):
            worker.candidacies.filter(competency=slug).delete()
        elif slug == competency or not refused.get(slug):
            Candidate.objects.get_or_create(worker=worker, competency=slug)


def review_everyone() -> None:
    """After a change of requirements or an import. Only an unused theory pass can be affected."""
    unused = Worker.objects.filter(theory_results__passed=True, theory_results__records=None)
    for worker in unused.distinct():
        review(worker)


def _grant(
    worker: Worker, evidence: Evidence, assessor: Worker, comment: str = ""
) -> CompetenceRecord:
    competency = evidence.competency
    last = worker.decisions.filter(competency=competency, competent=True).first()
    record = CompetenceRecord.objects.create(
        worker=worker,
        competency=competency,
        effective_on=timezone.localdate(),
        assessed_on=evidence.assessed_on,
        due_on=years_after(evidence.assessed_on, evidence.needs.years),
        assessor_name=assessor.name,
        assessor_qualifications=assessor.qualifications,
        theory=evidence.theory,
        observation=evidence.observation,
        organisation=Site.current().organisation,
        training_minutes=training_minutes(worker, competency, last.decided_at if last else None),
        note=comment,
    )
    record.practicals.set(filter(None, evidence.practicals.values()))
    _record_decision(worker, assessor, competency, competent=True, comment=comment)
    text = f"Recorded as competent: {title_of(competency)}, due {record.due_on}."
    audit.note(assessor, worker, text)
    review(worker)  # it may be a prerequisite of another
    return record


def _record_decision(worker: Worker, assessor: Worker, competency: str, **outcome: object) -> None:
    Decision.objects.create(worker=worker, assessor=assessor, competency=competency, **outcome)
    worker.candidacies.filter(competency=competency).delete()

"""What an assessor writes: marks, sign-offs and theory results."""

from collections.abc import Collection
from datetime import date

from django.core.exceptions import PermissionDenied, ValidationError
from django.db import transaction
from django.utils import timezone

from simulator.phrases.readback import Match, Verdict
from simulator.records.competence import grant_if_earned, title_of
from simulator.records.models import (
    AuditEntry,
    CompetenceRecord,
    Mark,
    ReadBack,
    Run,
    SignOff,
    TheoryResult,
    Worker,
)
from simulator.records.permissions import may_assess


def suggested_words(read_back: ReadBack) -> list[int]:
    return [at for at, word in enumerate(read_back.words) if word["match"] == Match.SAME]


def suggested_result(run: Run) -> bool:
    """A run does not pass on an order whose read-back the assessor found wrong."""
    wrong = Mark.objects.filter(read_back__run=run, read_back__took_effect=True, correct=False)
    return bool(run.passed) and not wrong.exists()


@transaction.atomic
def mark_read_back(
    read_back: ReadBack, assessor: Worker, confirmed: Collection[int], reason: str = ""
) -> Mark:
    """The read-back is correct only if every word of it is underlined."""
    _claim(read_back.run, assessor)
    if earlier := Mark.objects.filter(read_back=read_back).first():
        raise ValidationError(f"{earlier.assessor} has already marked this read-back.")
    correct = set(confirmed) == set(range(len(read_back.words)))
    overruled = read_back.suggested != Verdict.UNSURE and correct != (
        read_back.suggested == Verdict.CORRECT
    )
    if overruled and not reason.strip():
        raise ValidationError("Your mark differs from the suggested one. Please give a reason.")
    return Mark.objects.create(
        read_back=read_back,
        assessor=assessor,
        confirmed=sorted(confirmed),
        correct=correct,
        reason=reason,
    )


@transaction.atomic
def sign_off(
    run: Run, assessor: Worker, *, passed: bool, comment: str = ""
) -> CompetenceRecord | None:
    _claim(run, assessor)
    if run.read_backs.filter(mark__isnull=True).exists():
        raise ValidationError("Mark every read-back before you sign.")
    if passed != suggested_result(run) and not comment.strip():
        raise ValidationError("Your result differs from the suggested one. Please give a reason.")
    signed = SignOff.objects.create(run=run, assessor=assessor, passed=passed, comment=comment)
    AuditEntry.objects.create(
        actor=assessor, worker=run.worker, text=f"Signed {run.title}: {signed}."
    )
    return grant_if_earned(run.worker, run.competency, assessor)


@transaction.atomic
def enter_theory(
    worker: Worker,
    assessor: Worker,
    competency: str,
    *,
    sat_on: date,
    passed: bool,
    percent: int | None = None,
) -> CompetenceRecord | None:
    if not may_assess(assessor, worker):
        raise PermissionDenied("Another assessor must enter your own results.")
    if sat_on > timezone.localdate():
        raise ValidationError(
            "That date is in the future. Give the day on which the paper was sat."
        )
    result = TheoryResult.objects.create(
        worker=worker,
        competency=competency,
        sat_on=sat_on,
        percent=percent,
        passed=passed,
        assessor=assessor,
    )
    text = f"Entered {title_of(competency)} theory, sat {sat_on}: {result}."
    AuditEntry.objects.create(actor=assessor, worker=worker, text=text)
    return grant_if_earned(worker, competency, assessor)


def _claim(run: Run, assessor: Worker) -> None:
    if not may_assess(assessor, run.worker):
        raise PermissionDenied("Another assessor must mark your own runs.")
    if earlier := SignOff.objects.filter(run=run).first():
        raise ValidationError(f"{earlier.assessor} has already signed this run.")
    if not Run.objects.awaiting_an_assessor().filter(pk=run.pk).exists():
        raise ValidationError("Only a finished assessment can be marked.")

"""What an assessor writes: marks, sign-offs, theory results and observations.

A result that completes the evidence records the competence in that assessor's name, unless they
`hold` it for a decision of its own.
"""

from collections.abc import Collection
from datetime import date

from django.core.exceptions import ValidationError
from django.utils import timezone

from simulator.phrases.readback import Match, Verdict
from simulator.records import audit
from simulator.records.competence import grant_if_earned, review, title_of
from simulator.records.content import installed
from simulator.records.models import (
    CompetenceRecord,
    Mark,
    Observation,
    ReadBack,
    Run,
    SignOff,
    TheoryResult,
    Worker,
)
from simulator.records.permissions import insist_on_assessor
from simulator.records.writing import one_at_a_time

# What only a listener can judge in a spoken read-back.
PROCEDURE = {
    "hrsa/7/2.1": "A number was not said one digit at a time.",
    "hrsa/7/2.2": "A place was not spelled out after it was said.",
    "hrsa/7/2.4": "The standard terms were not used.",
    "hrsa/7/3.1": "It was not clear and steady enough to follow.",
    "hrsa/7/3.4": "It did not end with “over”.",
}


def suggested_words(read_back: ReadBack) -> list[int]:
    return [at for at, word in enumerate(read_back.words) if word["match"] == Match.SAME]


def suggested_result(run: Run) -> bool:
    """A run does not pass on an order whose read-back the assessor found wrong."""
    wrong = Mark.objects.filter(read_back__run=run, read_back__took_effect=True, correct=False)
    return bool(run.passed) and not wrong.exists()


@one_at_a_time()
def mark_read_back(
    read_back: ReadBack,
    assessor: Worker,
    confirmed: Collection[int],
    reason: str = "",
    faults: Collection[str] = (),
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
    mark = Mark.objects.create(
        read_back=read_back,
        assessor=assessor,
        confirmed=sorted(confirmed),
        correct=correct,
        reason=reason,
        faults=[
            {"rule": rule, "citation": installed().cite(rule), "text": text}
            for rule, text in PROCEDURE.items()
            if rule in faults
        ],
    )
    run = read_back.run
    text = f"Marked a read-back in {run.title}: {mark} (suggested: {read_back.suggested}). {reason}"
    audit.note(assessor, run.worker, text.strip())
    return mark


@one_at_a_time()
def sign_off(
    run: Run, assessor: Worker, *, passed: bool, comment: str = "", hold: bool = False
) -> CompetenceRecord | None:
    _claim(run, assessor)
    if run.read_backs.filter(mark__isnull=True).exists():
        raise ValidationError("Mark every read-back before you sign.")
    if passed != suggested_result(run) and not comment.strip():
        raise ValidationError("That is not the suggested result, so give a reason in the comment.")
    signed = SignOff.objects.create(run=run, assessor=assessor, passed=passed, comment=comment)
    audit.note(assessor, run.worker, f"Signed {run.title}: {signed}. {comment}".strip())
    return _weigh(run.worker, run.competency, assessor, hold=hold or not passed)


@one_at_a_time()
def enter_theory(
    worker: Worker,
    assessor: Worker,
    competency: str,
    *,
    sat_on: date,
    passed: bool,
    percent: int | None = None,
    hold: bool = False,
) -> CompetenceRecord | None:
    insist_on_assessor(assessor, worker, competency)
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
    audit.note(assessor, worker, text)
    return _weigh(worker, competency, assessor, hold=hold or not passed)


@one_at_a_time()
def observe(
    worker: Worker,
    assessor: Worker,
    competency: str,
    *,
    observed_on: date,
    minutes: int,
    passed: bool,
    note: str,
) -> Observation:
    insist_on_assessor(assessor, worker, competency)
    if observed_on > timezone.localdate():
        raise ValidationError("That date is in the future. Give the day on which you watched.")
    seen = worker.observations.create(
        competency=competency,
        observed_on=observed_on,
        minutes=minutes,
        passed=passed,
        note=note,
        assessor=assessor,
    )
    audit.note(assessor, worker, f"Observed as {title_of(competency)} on {observed_on}: {seen}.")
    review(worker, competency)
    return seen


def _weigh(
    worker: Worker, competency: str, assessor: Worker, *, hold: bool
) -> CompetenceRecord | None:
    """Once someone has found them not yet competent, only a fresh decision overturns it."""
    last = worker.decisions.filter(competency=competency).first()
    waits = hold or (last is not None and not last.competent)
    record = None if waits else grant_if_earned(worker, competency, assessor)
    review(worker, competency)
    return record


def _claim(run: Run, assessor: Worker) -> None:
    insist_on_assessor(assessor, run.worker, run.competency)
    if earlier := SignOff.objects.filter(run=run).first():
        raise ValidationError(f"{earlier.assessor} has already signed this run.")
    if not Run.objects.awaiting_an_assessor().filter(pk=run.pk).exists():
        raise ValidationError("Only a finished assessment can be marked.")

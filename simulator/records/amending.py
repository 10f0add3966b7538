"""Withdrawing, reinstating and correcting. Each adds an entry, and none changes one."""

from datetime import date, timedelta
from itertools import takewhile

from django.core.exceptions import PermissionDenied, ValidationError
from django.utils import timezone

from simulator.records import audit
from simulator.records.competence import review
from simulator.records.content import installed
from simulator.records.models import (
    CompetenceRecord,
    Credential,
    Observation,
    Retraction,
    TheoryResult,
    Worker,
)
from simulator.records.permissions import may_amend, may_correct, may_vouch_for
from simulator.records.requirements import MOST_YEARS, Requirements
from simulator.records.standing import title_of, years_after
from simulator.records.writing import one_at_a_time

Kind = CompetenceRecord.Kind
Retractable = TheoryResult | Observation | Credential


@one_at_a_time()
def withdraw(
    worker: Worker, competency: str, actor: Worker, *, on: date, reason: str
) -> CompetenceRecord:
    return _change(worker, competency, actor, Kind.WITHDRAWN, on, reason)


@one_at_a_time()
def reinstate(
    worker: Worker, competency: str, actor: Worker, *, on: date, reason: str
) -> CompetenceRecord:
    """The due date is the one that stood before."""
    return _change(worker, competency, actor, Kind.REINSTATED, on, reason)


def _change(
    worker: Worker, competency: str, actor: Worker, kind: Kind, on: date, reason: str
) -> CompetenceRecord:
    if not may_amend(actor, worker, competency):
        raise PermissionDenied("An administrator or another assessor must do that.")
    last = worker.competence.standing().filter(competency=competency).first()
    withdraws = kind is Kind.WITHDRAWN
    if last is None or last.withdrawn == withdraws:
        raise ValidationError(f"There is nothing that can be {kind.value}.")
    if not last.effective_on <= on <= timezone.localdate():
        raise ValidationError(f"Give a date from {last.effective_on:%d/%m/%Y} to today.")
    assessed = next((e for e in _history(worker, competency)[::-1] if e.is_an_assessment), last)
    if not withdraws and on > assessed.due_on:
        raise ValidationError("It had expired by then, so it needs a fresh assessment.")
    record = _copy(assessed, kind=kind, withdrawn=withdraws, effective_on=on, note=_given(reason))
    audit.note(actor, worker, f"{kind.label}: {title_of(competency)}, from {on}. {reason}")
    review(worker)
    return record


@one_at_a_time()
def correct(
    entry: CompetenceRecord,
    actor: Worker,
    *,
    assessed_on: date,
    due_on: date,
    assessor_name: str,
    reason: str,
) -> CompetenceRecord:
    """The register then reads, for every date, as if the entry had always been right."""
    _check(entry, actor)
    if not entry.is_an_assessment:
        raise ValidationError("Strike this entry out, and make it again.")
    if assessed_on > timezone.localdate():
        raise ValidationError("The date of the assessment is in the future.")
    if not assessed_on < due_on <= (latest := years_after(assessed_on, _years_for(entry))):
        raise ValidationError(f"It must fall due after the assessment, and by {latest:%d/%m/%Y}.")
    began = assessed_on if entry.kind == Kind.IMPORTED else max(entry.effective_on, assessed_on)
    history, followers = _history(entry.worker, entry.competency), _followers(entry)
    withdrawals = (each for each in history[history.index(entry) :] if each.withdrawn)
    if any(began + timedelta(each not in followers) > each.effective_on for each in withdrawals):
        raise ValidationError("That is after it was withdrawn. Strike the withdrawal out first.")
    right = {"assessed_on": assessed_on, "due_on": due_on, "assessor_name": assessor_name}
    record = _copy(entry, corrects=entry, effective_on=began, note=_given(reason), **right)
    record.practicals.set(entry.practicals.all())
    for each in followers:
        _copy(each, corrects=each, **right)
    was, now = (
        f"assessed {e.assessed_on} by {e.assessor_name or 'nobody named'}, due {e.due_on}"
        for e in (entry, record)
    )
    text = f"Corrected {title_of(entry.competency)} from {was}, to {now}. {reason}"
    audit.note(actor, entry.worker, text)
    review(entry.worker)
    return record


@one_at_a_time()
def strike_out(entry: CompetenceRecord, actor: Worker, *, reason: str) -> None:
    """For an entry that should never have been made.

    A withdrawal that followed it passes to the assessment before, if there is one.
    """
    _check(entry, actor)
    history, followers = _history(entry.worker, entry.competency), _followers(entry)
    before = [each for each in history[: history.index(entry)] if each.is_an_assessment]
    _copy(entry, corrects=entry, is_void=True, note=_given(reason))
    if not entry.is_an_assessment:
        followers = followers[: entry.withdrawn]  # only the reinstatement that answered it
    for each in followers:
        if before and entry.is_an_assessment:
            _copy(each, corrects=each, assessed_on=before[-1].assessed_on, due_on=before[-1].due_on)
        else:
            _copy(each, corrects=each, is_void=True, note=reason)
    what = f"{title_of(entry.competency)}, {entry.get_kind_display().lower()} {entry.effective_on}"
    audit.note(actor, entry.worker, f"Struck out: {what}. {reason}")
    review(entry.worker)


@one_at_a_time()
def add_credential(
    worker: Worker,
    actor: Worker,
    *,
    name: str,
    obtained_on: date,
    expires_on: date | None = None,
    issuer: str = "",
) -> Credential:
    if not may_vouch_for(actor, worker):
        raise PermissionDenied("Someone else must enter your own qualifications.")
    if obtained_on > min(timezone.localdate(), expires_on or date.max):
        raise ValidationError("It must have been obtained by today, and before it expires.")
    name = " ".join(name.split())
    if name.casefold() in {each.title.casefold() for each in installed().competencies.values()}:
        raise ValidationError(f"{name} is a competency, which an assessor signs off.")
    credential = worker.credentials.create(
        name=name, issuer=issuer, obtained_on=obtained_on, expires_on=expires_on, entered_by=actor
    )
    text = f"Entered {name}, obtained {obtained_on}, expiring {expires_on or 'never'}."
    audit.note(actor, worker, text)
    review(worker)
    return credential


@one_at_a_time()
def retract(evidence: Retractable, actor: Worker, *, reason: str) -> None:
    """For a result or qualification that was entered wrongly. It stays on the file."""
    worker, kind = evidence.worker, type(evidence).__name__.lower()
    if not may_vouch_for(actor, worker):
        raise PermissionDenied("Someone else must correct your own record.")
    if not isinstance(evidence, Credential):
        if not may_amend(actor, worker, evidence.competency):
            raise PermissionDenied("An administrator, or an assessor for it, must do that.")
        if evidence.records.standing().exists():
            raise ValidationError("A competence rests on it. Strike that entry out first.")
    if Retraction.objects.filter(**{kind: evidence}).exists():
        raise ValidationError("It has been struck out already.")
    Retraction.objects.create(**{kind: evidence}, actor=actor, reason=_given(reason))
    audit.note(actor, worker, f"Struck out a {evidence._meta.verbose_name}: {evidence}. {reason}")
    review(worker)


def _check(entry: CompetenceRecord, actor: Worker) -> None:
    if not may_correct(actor, entry.worker):
        raise PermissionDenied("Another administrator must correct your own record.")
    if not CompetenceRecord.objects.standing().filter(pk=entry.pk).exists():
        raise ValidationError("That entry has been corrected already.")


def _years_for(entry: CompetenceRecord) -> int:
    """The railway's interval, unless the entry was made under a longer one."""
    own = entry.due_on.year - entry.assessed_on.year
    if entry.competency not in installed().competencies:
        return own
    return max(
        Requirements().of(entry.worker.railways, entry.competency).years, min(own, MOST_YEARS)
    )


def _history(worker: Worker, competency: str) -> list[CompetenceRecord]:
    return list(worker.competence.standing().filter(competency=competency))[::-1]


def _followers(entry: CompetenceRecord) -> list[CompetenceRecord]:
    """The withdrawals and reinstatements between this entry and the next assessment."""
    in_turn = _history(entry.worker, entry.competency)
    return list(takewhile(lambda e: not e.is_an_assessment, in_turn[in_turn.index(entry) + 1 :]))


def _given(reason: str) -> str:
    if not reason.strip():
        raise ValidationError("Give a reason, for the record.")
    return reason


def _copy(entry: CompetenceRecord, **changes: object) -> CompetenceRecord:
    afresh = ("id", "recorded_at", "corrects")
    kept = {f.name: getattr(entry, f.name) for f in entry._meta.fields if f.name not in afresh}
    return CompetenceRecord.objects.create(**kept | changes)

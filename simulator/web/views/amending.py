"""The short forms that add an entry to a worker's history."""

from collections.abc import Callable
from functools import partial
from typing import cast

from django.core.exceptions import PermissionDenied
from django.forms import BaseForm
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils import timezone

from simulator.records import amending
from simulator.records.amending import Retractable
from simulator.records.models import (
    CompetenceRecord,
    Credential,
    Observation,
    Requirement,
    TheoryResult,
    Worker,
)
from simulator.records.permissions import is_administrator, is_staff, may_amend
from simulator.records.standing import title_of
from simulator.web.access import SignedIn, only, worker_for
from simulator.web.forms.people import CredentialForm
from simulator.web.forms.register import ChangeForm, CorrectionForm, StrikeOutForm
from simulator.web.pages import form_page, posted

_EVIDENCE: dict[str, type[Retractable]] = {
    "theory": TheoryResult,
    "observation": Observation,
    "credential": Credential,
}


@only(is_staff)
def withdraw(request: SignedIn, worker_id: int, competency: str) -> HttpResponse:
    lead = "They may not do this work until it is reinstated, or they are assessed afresh."
    return _change(request, worker_id, competency, amending.withdraw, "Withdraw", lead)


@only(is_staff)
def reinstate(request: SignedIn, worker_id: int, competency: str) -> HttpResponse:
    lead = "It keeps the due date that it had."
    return _change(request, worker_id, competency, amending.reinstate, "Reinstate", lead)


@only(is_administrator)
def correct(request: SignedIn, entry_id: int) -> HttpResponse:
    entry = get_object_or_404(CompetenceRecord, pk=entry_id)
    form = CorrectionForm(posted(request), initial=vars(entry))
    lead = "The wrong entry stays in the history, and the register follows the new one."
    save = partial(amending.correct, entry, request.user)
    return _page(request, entry.worker, entry.competency, form, save, "Correct the entry", lead)


@only(is_administrator)
def strike_out(request: SignedIn, entry_id: int) -> HttpResponse:
    entry = get_object_or_404(CompetenceRecord, pk=entry_id)
    lead = (
        f"The entry of {entry.effective_on:%d/%m/%Y} stays in the history, but counts on no date. "
        "A later withdrawal passes to the assessment before it."
    )
    form, save = StrikeOutForm(posted(request)), partial(amending.strike_out, entry, request.user)
    return _page(request, entry.worker, entry.competency, form, save, "Strike it out", lead)


@only(is_staff)
def add_credential(request: SignedIn, worker_id: int) -> HttpResponse:
    worker = worker_for(request, worker_id)
    named = Requirement.objects.values_list("prerequisites", flat=True)
    return form_page(
        request,
        CredentialForm(posted(request)),
        partial(amending.add_credential, worker, request.user),
        back=worker.get_absolute_url(),
        done="It is saved.",
        about=worker,
        title="Add a medical or qualification",
        lead="Keep only its name and dates here, and no medical details.",
        suggestions=sorted({name for names in named for name in names}),
    )


@only(is_staff)
def retract(request: SignedIn, kind: str, evidence_id: int) -> HttpResponse:
    if kind not in _EVIDENCE:
        raise Http404
    evidence = cast(Retractable, get_object_or_404(_EVIDENCE[kind], pk=evidence_id))
    return form_page(
        request,
        StrikeOutForm(posted(request)),
        partial(amending.retract, evidence, request.user),
        back=evidence.worker.get_absolute_url(),
        done="It is struck out.",
        about=evidence.worker,
        title=f"Strike out a {evidence._meta.verbose_name}",
        lead="For one that was entered wrongly. It stays on the file, but no longer counts.",
        button="Strike it out",
    )


def _change(
    request: SignedIn,
    worker_id: int,
    competency: str,
    change: Callable[..., object],
    title: str,
    lead: str,
) -> HttpResponse:
    worker = worker_for(request, worker_id, competency)
    form = ChangeForm(posted(request), initial={"on": timezone.localdate()})
    save = partial(change, worker, competency, request.user)
    return _page(request, worker, competency, form, save, title, lead)


def _page(
    request: SignedIn,
    worker: Worker,
    competency: str,
    form: BaseForm,
    save: Callable[..., object],
    title: str,
    lead: str,
) -> HttpResponse:
    if not may_amend(request.user, worker, competency):
        raise PermissionDenied("An administrator or another assessor must do that.")
    return form_page(
        request,
        form,
        save,
        back=reverse("competence", args=[worker.pk, competency]),
        done="The new entry is in the history.",
        about=f"{worker} · {title_of(competency)}",
        title=title,
        lead=lead,
        button=title,
    )

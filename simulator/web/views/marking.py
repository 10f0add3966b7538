"""Marking a run: each read-back in turn, then the sign-off."""

from uuid import UUID

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.forms import HiddenInput
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from simulator.records import assessing
from simulator.records.evidence import evidence_for
from simulator.records.models import Mode, Run
from simulator.records.permissions import insist_on_assessor, is_assessor
from simulator.web.access import SignedIn, only
from simulator.web.forms import MarkForm, SignOffForm
from simulator.web.views.worker import announce


def _run(request: SignedIn, run_id: UUID) -> Run:
    run = get_object_or_404(Run, pk=run_id, mode=Mode.ASSESS, passed__isnull=False)
    insist_on_assessor(request.user, run.worker, run.competency)
    return run


@only(is_assessor)
def mark(request: SignedIn, run_id: UUID, read_back_id: int) -> HttpResponse:
    run = _run(request, run_id)
    read_back = get_object_or_404(run.read_backs, pk=read_back_id)
    form = MarkForm(request.POST if request.method == "POST" else None, len(read_back.words))
    confirmed = assessing.suggested_words(read_back)
    if form.is_valid():
        confirmed = form.cleaned_data["confirmed"]
        try:
            assessing.mark_read_back(read_back, request.user, **form.cleaned_data)
            return redirect("sign-off", run.pk)
        except ValidationError as error:
            form.add_error(None, error)
    context = {
        "run": run,
        "read_back": read_back,
        "form": form,
        "confirmed": confirmed,
        "procedure": assessing.PROCEDURE,
        "position": run.read_backs.filter(pk__lte=read_back.pk).count(),
        "count": run.read_backs.count(),
    }
    return render(request, "assessing/mark.html", context)


@only(is_assessor)
def sign_off(request: SignedIn, run_id: UUID) -> HttpResponse:
    run = _run(request, run_id)
    if unmarked := run.read_backs.filter(mark__isnull=True).first():
        return redirect("mark", run.pk, unmarked.pk)
    if request.method == "GET" and hasattr(run, "sign_off"):
        return redirect(run)
    suggested = assessing.suggested_result(run)
    form = SignOffForm(request.POST or None, initial={"passed": "pass" if suggested else "fail"})
    if form.is_valid():
        try:
            record = assessing.sign_off(run, request.user, **form.cleaned_data)
        except ValidationError as error:
            form.add_error(None, error)
        else:
            messages.success(request, f"You signed {run.title} for {run.worker}.")
            announce(request, record)
            return redirect("worker", run.worker_id)
    evidence = evidence_for(run.worker, run.competency)
    completes = evidence.wanting == [f"A signed pass in {run.title}"]
    if not completes:
        form.fields["hold"].widget = HiddenInput()
    context = {"run": run, "form": form, "suggested": suggested}
    context |= {"evidence": evidence, "completes": completes}
    return render(request, "assessing/sign_off.html", context)

"""One worker and one competency: the evidence, the sign-off and the history."""

from functools import partial

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils import timezone

from simulator.records import assessing, permissions
from simulator.records.competence import decide, register_on, title_of
from simulator.records.content import listed
from simulator.records.evidence import Evidence, evidence_for, training_minutes
from simulator.records.models import Mode, Run, Worker
from simulator.web.access import SignedIn, only, worker_for
from simulator.web.forms.assessing import DecisionForm, ObservationForm
from simulator.web.pages import form_page, posted
from simulator.web.views.worker import announce


def competence(request: SignedIn, worker_id: int, competency: str) -> HttpResponse:
    viewer, worker = request.user, worker_for(request, worker_id, competency)
    form = DecisionForm(posted(request))
    if form.is_valid():
        try:
            record = decide(worker, viewer, competency, **form.cleaned_data)
        except ValidationError as error:
            form.add_error(None, error)
        else:
            announce(request, record)
            if record is None:
                messages.success(request, f"You found {worker} not yet competent.")
                _warn_if_still_held(request, worker, competency)
            return redirect(request.path)
    evidence, today = evidence_for(worker, competency), timezone.localdate()
    standings = (e for e in register_on(today, worker) if e.record.competency == competency)
    context = {
        "worker": worker,
        "competency": competency,
        "standing": next(standings, None),
        "evidence": evidence,
        "lessons": _attempts(worker, evidence),
        "papers": worker.theory_results.filter(competency=competency).select_related("assessor"),
        "observations": worker.observations.filter(competency=competency),
        "refusals": worker.decisions.filter(competency=competency, competent=False),
        "history": worker.competence.filter(competency=competency).select_related("correction"),
        "minutes": training_minutes(worker, competency),
        "form": form,
        "objection": permissions.objection_to(viewer, worker, competency),
        "may_amend": permissions.may_amend(viewer, worker, competency),
        "may_correct": permissions.may_correct(viewer, worker),
    }
    return render(request, "people/competence.html", context)


def _warn_if_still_held(request: SignedIn, worker: Worker, competency: str) -> None:
    standings = register_on(timezone.localdate(), worker)
    if any(each.is_valid and each.record.competency == competency for each in standings):
        text = "Their earlier competence still stands. If they must not work, choose Withdraw."
        messages.warning(request, text)


def _attempts(worker: Worker, evidence: Evidence) -> list[tuple[object, bool, list[Run]]]:
    """Every assessment of each lesson, failures too."""
    assessed = Run.objects.filter(worker=worker, mode=Mode.ASSESS, lesson__in=evidence.practicals)
    runs = list(assessed.exclude(state=Run.State.OPEN).listed())
    return [
        (listed(slug), evidence.has_passed(slug), [e for e in runs if e.lesson == slug])
        for slug in evidence.practicals
    ]


@only(permissions.is_assessor)
def observe(request: SignedIn, worker_id: int, competency: str) -> HttpResponse:
    worker = worker_for(request, worker_id, competency)
    permissions.insist_on_assessor(request.user, worker, competency)
    return form_page(
        request,
        ObservationForm(posted(request), initial={"observed_on": timezone.localdate()}),
        partial(assessing.observe, worker, request.user, competency),
        back=reverse("competence", args=[worker_id, competency]),
        done="The observation is saved.",
        about=f"{worker} · {title_of(competency)}",
        title="Record an observation",
        lead="Work that you watched on the real railway.",
    )

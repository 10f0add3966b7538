"""One worker's file: where they stand, the evidence, and entering a theory result."""

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.formats import date_format

from curriculum.loader import built_in
from simulator.records.assessing import enter_theory
from simulator.records.competence import evidence_for, register_on, title_of
from simulator.records.models import CompetenceRecord, Mode, Run, Worker
from simulator.records.permissions import is_staff, may_assess
from simulator.web.access import SignedIn, only
from simulator.web.forms import TheoryForm


def announce(request: SignedIn, record: CompetenceRecord | None) -> None:
    if record:
        title, due = title_of(record.competency), date_format(record.due_on, "j F Y")
        messages.success(request, f"{record.worker} is recorded as competent: {title}, due {due}.")


@only(is_staff)
def worker(request: SignedIn, worker_id: int) -> HttpResponse:
    worker, today = get_object_or_404(Worker, pk=worker_id), timezone.localdate()
    runs = (
        Run.objects.filter(worker=worker, mode=Mode.ASSESS).exclude(state=Run.State.OPEN).listed()
    )
    initial = {"sat_on": today, "competency": runs[0].competency if runs else None}
    form = TheoryForm(request.POST or None, initial=initial)
    if form.is_valid():
        try:
            record = enter_theory(worker, request.user, **form.cleaned_data)
        except ValidationError as error:
            form.add_error("sat_on", error)
        else:
            messages.success(request, "The theory result is saved.")
            announce(request, record)
            return redirect("worker", worker.pk)
    evidence = (evidence_for(worker, slug) for slug in built_in().competencies)
    context = {
        "worker": worker,
        "standings": register_on(today, worker),
        "under_way": [each for each in evidence if each.theory or any(each.practicals.values())],
        "runs": runs,
        "papers": worker.theory_results.select_related("assessor"),
        "trail": worker.audit_trail.select_related("actor"),
        "form": form if may_assess(request.user, worker) else None,
    }
    return render(request, "people/worker.html", context)

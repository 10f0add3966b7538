"""One worker's file: where they stand, the evidence, and entering a theory result."""

from django.contrib import messages
from django.core.exceptions import PermissionDenied, ValidationError
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.formats import date_format

from simulator.records.assessing import enter_theory
from simulator.records.competence import evidence_for, register_on, title_of
from simulator.records.content import installed
from simulator.records.models import CompetenceRecord, Mode, Run, Worker
from simulator.records.models.runs import RunQuerySet
from simulator.records.permissions import is_staff, may_assess, may_vouch_for
from simulator.web.access import SignedIn, only
from simulator.web.forms import TheoryForm
from simulator.web.links import calendar_link, public
from simulator.web.pages import ROWS


def announce(request: SignedIn, record: CompetenceRecord | None) -> None:
    if record:
        title, due = title_of(record.competency), date_format(record.due_on, "j F Y")
        messages.success(request, f"{record.worker} is recorded as competent: {title}, due {due}.")


@only(is_staff)
def worker(request: SignedIn, worker_id: int) -> HttpResponse:
    worker, today = get_object_or_404(Worker, pk=worker_id), timezone.localdate()
    last = _assessments(worker).first()
    initial = {"sat_on": today, "competency": last and last.competency}
    form = TheoryForm(request.POST or None, initial=initial)
    if form.is_valid():
        try:
            record = enter_theory(worker, request.user, **form.cleaned_data)
        except PermissionDenied as error:
            if not may_assess(request.user, worker):
                raise
            form.add_error("competency", str(error))
        except ValidationError as error:
            form.add_error("sat_on", error)
        else:
            messages.success(request, "The theory result is saved.")
            announce(request, record)
            return redirect("worker", worker.pk)
    context = _file(request, worker) | {
        "trail": worker.audit_trail.select_related("actor")[:ROWS],
        "form": form if may_assess(request.user, worker) else None,
    }
    return render(request, "people/worker.html", context)


def my_record(request: SignedIn) -> HttpResponse:
    feed = public(request, calendar_link(request.user))
    return render(request, "people/worker.html", _file(request, request.user) | {"feed": feed})


def _assessments(worker: Worker) -> RunQuerySet:
    assessed = Run.objects.filter(worker=worker, mode=Mode.ASSESS)
    return assessed.exclude(state=Run.State.OPEN).listed()


def _file(request: SignedIn, worker: Worker) -> dict[str, object]:
    today = timezone.localdate()
    standings = {each.record.competency: each for each in register_on(today, worker)}
    evidence = [evidence_for(worker, slug) for slug in installed().competencies]
    latest = {e.name.casefold(): e for e in worker.credentials.filter(retraction=None).reverse()}
    return {
        "worker": worker,
        "standings": list(standings.values()),
        "competencies": [(each, standings.get(each.competency)) for each in evidence],
        "under_way": [each for each in evidence if each.is_begun],
        "has_a_card": any(each.may_be_certified for each in standings.values()),
        "runs": _assessments(worker),
        "papers": worker.theory_results.select_related("assessor", "retraction"),
        "credentials": [(each, each.is_held_on(today)) for each in latest.values()],
        "may_vouch": may_vouch_for(request.user, worker),
    }

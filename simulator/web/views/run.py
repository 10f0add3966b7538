from uuid import UUID

from django.conf import settings
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from curriculum.loader import built_in
from simulator.marking.attempt import Attempt
from simulator.records import recordings
from simulator.records.journal import interrupt
from simulator.records.permissions import may_work
from simulator.web.access import SignedIn, run_for
from simulator.web.presenters.seats import presenter_for


@never_cache
def run(request: SignedIn, run_id: UUID) -> HttpResponse:
    """The page is an empty stage. The socket fills it."""
    run = run_for(request, run_id, may_work)
    lesson = built_in().lessons.get(run.lesson)
    if lesson is None:
        interrupt(run)
    if lesson is None or not run.is_open:
        return redirect("debrief", run.pk)
    attempt = Attempt(lesson, built_in().lines[lesson.line], run.seed)
    context = {
        "run": run,
        "task": attempt.railway.scenario.task,
        "most_seconds": recordings.MOST_SECONDS,
        "frame_ms": round(settings.FRAME_SECONDS * 1000),
    }
    presenter = presenter_for(attempt)
    return render(request, presenter.TEMPLATE, context | presenter.page(attempt))

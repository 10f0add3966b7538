"""The live page is an empty stage. The socket fills it."""

from contextlib import suppress
from urllib.parse import urlencode
from uuid import UUID

from django.conf import settings
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.views.decorators.cache import never_cache

from simulator.engine.commands import RefusedError
from simulator.engine.interventions import seat_named
from simulator.live.visit import Visit, mode_for
from simulator.marking.attempt import Attempt
from simulator.records import recordings
from simulator.records.editions import draft_tried_in, setting_of
from simulator.records.journal import interrupt
from simulator.records.models import Mode, Run
from simulator.records.permissions import may_instruct, may_work
from simulator.web.access import SignedIn, run_for
from simulator.web.presenters.seats import presenter_for
from simulator.web.tickets import instructor_at


@never_cache
def run(request: SignedIn, run_id: UUID) -> HttpResponse:
    run = run_for(request, run_id, may_work)
    if run.mode == Mode.INSTRUCT:
        return redirect("instruct", run.pk)
    hosted = run.shared or run
    if (attempt := _attempt(hosted)) is None:
        return redirect("debrief", run.pk)
    owner = hosted.exercise if run.shared else draft_tried_in(run)
    leave = owner.get_absolute_url() if owner else reverse("lesson", args=[run.lesson])
    socket = f"{reverse('run', args=[hosted.pk])}socket/"
    return _stage(request, run, attempt, Visit(seat=run.seat), leave=leave, socket=socket)


@never_cache
def instruct(request: SignedIn, run_id: UUID) -> HttpResponse:
    run = run_for(request, run_id, may_instruct)
    if (attempt := _attempt(run)) is None:
        return redirect("debrief", run.pk)
    try:
        asked, takes = request.GET.get("seat", ""), "take" in request.GET
        visit = instructor_at(request.user, run, asked, works=takes)
    except RefusedError:
        raise Http404 from None
    if takes and not visit.works:
        messages.info(request, "That seat is a trainee's, so you can only watch it.")
    query = urlencode({"seat": visit.seat} | ({"take": "1"} if visit.works else {}))
    socket = f"{request.path}socket/?{query}"
    return _stage(request, run, attempt, visit, leave=reverse("board"), socket=socket)


def _attempt(run: Run) -> Attempt | None:
    with suppress(KeyError, ValueError):
        if run.is_open:
            return Attempt(*setting_of(run), run.seed)
    interrupt(run)  # also any seat that was taken just as its exercise ended
    return None


def _stage(
    request: SignedIn, run: Run, attempt: Attempt, visit: Visit, **links: str
) -> HttpResponse:
    hosted = run.shared or run
    exercise = hosted.exercise if hosted.mode == Mode.INSTRUCT else None
    if visit.seat:
        attempt = attempt.seen_by(seat_named(attempt.railway, visit.seat))
    context = {
        "run": run,
        "hosted": hosted,
        "exercise": exercise,
        "visit": visit,
        "seat": str(attempt.person),
        "mode": mode_for(visit, attempt, run.mode, bool(exercise and exercise.is_coached)),
        "task": attempt.railway.part.task,
        "most_seconds": recordings.MOST_SECONDS_ON_AIR if exercise else 0,
        "most_read_back_seconds": recordings.MOST_SECONDS,
        "frame_ms": round(settings.FRAME_SECONDS * 1000),
        **links,
    }
    presenter = presenter_for(attempt)
    return render(request, presenter.TEMPLATE, context | presenter.page(attempt))

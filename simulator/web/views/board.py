"""The class board: every run that has been worked in the last while."""

from datetime import timedelta
from http import HTTPStatus

from django.db.models import Prefetch, Q
from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from simulator.records.models import Mode, Run
from simulator.records.offering import offered
from simulator.records.permissions import is_instructor
from simulator.web.access import SignedIn, only
from simulator.web.pages import fingerprint, page_of

_LATELY = timedelta(hours=1)
# A running run is saved every few seconds. One that is silent for longer has lost its server.
_SILENT = timedelta(seconds=20)
_TILES = 48


@only(is_instructor)
def board(request: SignedIn) -> HttpResponse:
    now, user = timezone.now(), request.user
    mine = Q(worker=user) & ~Q(mode=Mode.INSTRUCT)
    runs = (
        Run.objects.unfinished()
        .filter(Q(active_at__gt=now - _LATELY) | Q(worker=user, mode=Mode.INSTRUCT))
        .exclude(mine)
        .exclude(places__worker=user)
        .listed()
        .select_related("exercise")
        .prefetch_related(Prefetch("places", Run.objects.listed()))
        .order_by("worker__name", "started_at")
    )
    page = page_of(request, runs, _TILES)
    tiles = [(run, _is_running(run) and now - (run.active_at or now) < _SILENT) for run in page]
    showing = fingerprint([(e.pk, e.summary, len(e.places.all()), on) for e, on in tiles])
    if request.GET.get("showing") == showing:
        return HttpResponse(status=HTTPStatus.NO_CONTENT)
    context: dict[str, object] = {"tiles": tiles, "page": page, "showing": showing}
    if "showing" in request.GET:
        return render(request, "exercises/tiles.html", context)
    ready_made = [each for each in offered().lessons.values() if each.exercise]
    finished = user.runs.filter(mode=Mode.INSTRUCT, state=Run.State.FINISHED).listed()[:5]
    context |= {"ready_made": ready_made, "runs": finished}
    return render(request, "exercises/board.html", context)


def _is_running(run: Run) -> bool:
    return not run.summary.get("paused", True)

from http import HTTPStatus

from django.http import HttpResponse
from django.shortcuts import render

from simulator.records.content import installed
from simulator.records.models import Candidate, Run
from simulator.records.permissions import bar_on, is_assessor
from simulator.web.access import SignedIn, only
from simulator.web.pages import ROWS, fingerprint


@only(is_assessor)
def queue(request: SignedIn) -> HttpResponse:
    """The list asks again every few seconds, and is replaced only when it has changed."""
    bars = {slug: bar_on(request.user, slug) for slug in installed().competencies}
    theirs = [slug for slug, bar in bars.items() if not bar]
    waiting = Run.objects.awaiting_an_assessor()
    runs = waiting.filter(competency__in=theirs).listed()[:ROWS]
    ready = Candidate.objects.filter(competency__in=theirs).select_related("worker")[:ROWS]
    more = waiting.count() - len(runs)
    showing = fingerprint(more, [each.pk for each in (*runs, *ready)])
    if request.GET.get("showing") == showing:
        return HttpResponse(status=HTTPStatus.NO_CONTENT)
    context = {"runs": runs, "ready": ready, "more": more, "showing": showing}
    context["bar"] = bar_on(request.user, None)
    template = "waiting" if "showing" in request.GET else "queue"
    return render(request, f"assessing/{template}.html", context)

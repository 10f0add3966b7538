from hashlib import sha256
from http import HTTPStatus

from django.http import HttpResponse
from django.shortcuts import render

from simulator.records.models import Run
from simulator.records.permissions import is_assessor
from simulator.web.access import SignedIn, only


@only(is_assessor)
def queue(request: SignedIn) -> HttpResponse:
    """The list asks again every few seconds, and is replaced only when it has changed."""
    runs = Run.objects.awaiting_an_assessor().listed()
    showing = sha256(b"".join(run.pk.bytes for run in runs)).hexdigest()[:12]
    if request.GET.get("showing") == showing:
        return HttpResponse(status=HTTPStatus.NO_CONTENT)
    template = "waiting" if "showing" in request.GET else "queue"
    return render(request, f"assessing/{template}.html", {"runs": runs, "showing": showing})

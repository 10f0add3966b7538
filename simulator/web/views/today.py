from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from simulator.records.models import Candidate, Run
from simulator.records.outlook import HORIZONS, falling_due, outlook_on, without_a_prerequisite
from simulator.records.permissions import is_administrator
from simulator.records.reminding import can_send
from simulator.web.access import SignedIn, only
from simulator.web.pages import page_of

_ROWS = 25
_BAR = 150


@only(is_administrator)
def today(request: SignedIn) -> HttpResponse:
    day = timezone.localdate()
    outlook, lapsed = outlook_on(day), without_a_prerequisite(day)
    horizons = {str(days): days for days in HORIZONS}
    show = request.GET.get("show", "")
    show = show if show in (*horizons, "expired") else "90"
    most = max(count for _, count in outlook.quarters) or 1
    waiting = Run.objects.awaiting_an_assessor()
    context = {
        "day": day,
        "outlook": outlook,
        "show": show,
        "records": page_of(request, falling_due(day, horizons.get(show)), _ROWS),
        "lapsed": lapsed[:_ROWS],
        "lapsed_count": len(lapsed),
        "waiting": waiting.count(),
        "oldest": waiting.listed().first(),
        "ready": Candidate.objects.count(),
        "bars": [(start, count, round(_BAR * count / most)) for start, count in outlook.quarters],
        "can_send": can_send(),
    }
    return render(request, "register/today.html", context)

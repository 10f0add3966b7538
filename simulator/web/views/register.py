from collections import Counter

from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone
from django.utils.http import content_disposition_header

from simulator.records.competence import register_on
from simulator.records.exports import register_csv
from simulator.records.models import Run, Status
from simulator.records.permissions import is_administrator
from simulator.web.access import SignedIn, only
from simulator.web.forms import RegisterForm


@only(is_administrator)
def register(request: SignedIn) -> HttpResponse:
    today = timezone.localdate()
    form = RegisterForm({"on": today.isoformat(), **request.GET.dict()})
    if not form.is_valid():
        return render(request, "register.html", {"form": form}, status=400)
    day, name = form.cleaned_data["on"] or today, form.cleaned_data["name"].casefold()
    if "csv" in request.GET:
        # Without the mark, Excel reads UTF-8 as a Windows code page.
        response = HttpResponse(
            "\N{BOM}" + register_csv(day), content_type="text/csv; charset=utf-8"
        )
        response["Content-Disposition"] = str(
            content_disposition_header(True, f"register-{day}.csv")
        )
        return response
    standings = register_on(day)
    counts = Counter(each.status for each in standings)
    context = {
        "form": form,
        "day": day,
        "standings": [
            each
            for each in standings
            if name in f"{each.record.worker.name} {each.record.worker.worker_number}".casefold()
        ],
        "counts": [(status, counts[status]) for status in Status],
        "waiting": Run.objects.awaiting_an_assessor().count(),
    }
    return render(request, "register.html", context)

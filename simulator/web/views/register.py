from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from simulator.records.exports import register_csv, register_xlsx
from simulator.records.listing import Listing
from simulator.records.models import Run
from simulator.records.outlook import workers_matching
from simulator.records.permissions import is_administrator
from simulator.web.access import SignedIn, only
from simulator.web.forms import RegisterForm
from simulator.web.pages import attachment, page_of

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


@only(is_administrator)
def register(request: SignedIn) -> HttpResponse:
    today = timezone.localdate()
    form = RegisterForm({"on": today.isoformat(), **request.GET.dict()})
    if not form.is_valid():
        return render(request, "register/list.html", {"form": form}, status=400)
    day, name = form.cleaned_data["on"] or today, form.cleaned_data["name"]
    if "csv" in request.GET:
        # Without the mark, Excel reads UTF-8 as a Windows code page.
        text = "\N{BOM}" + register_csv(day, caveats=True)
        return attachment(text, f"register-{day}.csv", "text/csv; charset=utf-8")
    if "xlsx" in request.GET:
        return attachment(register_xlsx(day), f"register-{day}.xlsx", _XLSX)
    listing = Listing(day, workers_matching(name))
    page = page_of(request, listing)
    context = {
        "form": form,
        "day": day,
        "page": page,
        "standings": page.object_list,
        "counts": listing.totals.items(),
        "waiting": Run.objects.awaiting_an_assessor().count(),
    }
    return render(request, "register/list.html", context)

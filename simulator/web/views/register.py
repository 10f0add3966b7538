from django.db.models import Count
from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from simulator.records.exports import register_csv, register_xlsx
from simulator.records.models import CompetenceRecord, Run, Status
from simulator.records.models.competence import status_is
from simulator.records.outlook import workers_matching
from simulator.records.permissions import is_administrator
from simulator.records.standing import standings_of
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
    records = CompetenceRecord.objects.in_force_on(day)
    counts = records.aggregate(
        **{f"is_{each}": Count("pk", filter=status_is(each, day)) for each in Status}
    )
    if name:
        records = records.filter(worker__in=workers_matching(name))
    ordered = records.select_related("worker").order_by("worker__name", "worker", "competency")
    page = page_of(request, ordered, count=None if name else sum(counts.values()))
    context = {
        "form": form,
        "day": day,
        "page": page,
        "standings": standings_of(page, day, {each.worker for each in page}),
        "counts": [(each, counts[f"is_{each}"]) for each in Status],
        "waiting": Run.objects.awaiting_an_assessor().count(),
    }
    return render(request, "register/list.html", context)

from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from simulator.records.content import installed
from simulator.records.models import CompetenceRecord, Status
from simulator.records.models.competence import status_is
from simulator.records.offering import offered
from simulator.records.outlook import matrix_rows, workers_matching
from simulator.records.permissions import is_administrator
from simulator.web.access import SignedIn, only
from simulator.web.forms.register import MatrixForm
from simulator.web.pages import page_of


@only(is_administrator)
def matrix(request: SignedIn) -> HttpResponse:
    today = timezone.localdate()
    form = MatrixForm({"on": today.isoformat(), **request.GET.dict()})
    if not form.is_valid():
        return render(request, "register/matrix.html", {"form": form}, status=400)
    asked = form.cleaned_data
    day, workers = asked["on"] or today, workers_matching(asked["name"], asked["railway"])
    if not asked["former"]:
        workers = workers.filter(is_active=True)
    if asked["competency"] or asked["status"]:
        records = CompetenceRecord.objects.in_force_on(day)
        if asked["competency"]:
            records = records.filter(competency=asked["competency"])
        if asked["status"]:
            records = records.filter(status_is(Status(asked["status"]), day))
        workers = workers.filter(pk__in=records.values("worker"))
    page = page_of(request, workers)
    cells = matrix_rows(list(page), day)
    wanted = {*offered().competencies, *(slug for _, slug in cells)}
    columns = [slug for slug in installed().competencies if slug in wanted]
    rows = [(each, [(slug, cells.get((each.pk, slug))) for slug in columns]) for each in page]
    context = {"form": form, "day": day, "columns": columns, "rows": rows, "page": page}
    return render(request, "register/matrix.html", context)

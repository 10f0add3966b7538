from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import render

from simulator.records.models import AuditEntry
from simulator.records.permissions import is_administrator
from simulator.web.access import SignedIn, only
from simulator.web.forms.register import AuditForm
from simulator.web.pages import page_of


@only(is_administrator)
def audit_log(request: SignedIn) -> HttpResponse:
    form, entries = AuditForm(request.GET), AuditEntry.objects.select_related("actor", "worker")
    if not form.is_valid():
        return render(request, "register/audit.html", {"form": form}, status=400)
    asked = form.cleaned_data
    for word in asked["words"].split():
        names = Q(actor__name__icontains=word) | Q(worker__name__icontains=word)
        entries = entries.filter(names | Q(text__icontains=word))
    if asked["since"]:
        entries = entries.filter(at__date__gte=asked["since"])
    if asked["until"]:
        entries = entries.filter(at__date__lte=asked["until"])
    return render(request, "register/audit.html", {"form": form, "page": page_of(request, entries)})

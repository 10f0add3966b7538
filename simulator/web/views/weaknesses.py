from datetime import timedelta

from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from simulator.records.permissions import is_administrator
from simulator.records.weaknesses import broken_in_lessons, missed_in_papers
from simulator.web.access import SignedIn, only
from simulator.web.forms.register import WeaknessForm


@only(is_administrator)
def weaknesses(request: SignedIn) -> HttpResponse:
    form = WeaknessForm({"days": "365", **request.GET.dict()})
    if not form.is_valid():
        return render(request, "register/weaknesses.html", {"form": form}, status=400)
    since = timezone.now() - timedelta(form.cleaned_data["days"])
    competency = form.cleaned_data["competency"]
    context = {
        "form": form,
        "broken": broken_in_lessons(since, competency),
        "missed": missed_in_papers(since, competency),
    }
    return render(request, "register/weaknesses.html", context)

"""A competency's learning path, from its first lesson to its sign-off."""

from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.utils import timezone

from simulator.records import revising, studying
from simulator.records.content import current, listed
from simulator.records.evidence import evidence_for
from simulator.records.models import Mode, Run
from simulator.records.standing import register_on
from simulator.web.access import SignedIn


def path(request: SignedIn, competency: str) -> HttpResponse:
    curriculum, worker = current(), request.user
    if competency not in curriculum.competencies:
        raise Http404
    asked, evidence = curriculum.competencies[competency], evidence_for(worker, competency)
    own = [slug for slug, each in curriculum.lessons.items() if each.role == competency]
    passes = worker.runs.filter(passed=True, mode__in=(Mode.PRACTISE, Mode.ASSESS))
    practised = set(passes.values_list("lesson", flat=True))
    waiting = Run.objects.awaiting_an_assessor().filter(worker=worker, passed=True)
    unsigned = set(waiting.values_list("lesson", flat=True))
    lessons = [listed(e) for e in dict.fromkeys([*asked.first, *own, *evidence.practicals])]
    cards = studying.cards_for(competency)
    standings = register_on(timezone.localdate(), worker)
    context = {
        "competency": asked,
        "evidence": evidence,
        "lessons": [(each, each.slug in practised) for each in lessons],
        "next_lesson": next((each for each in lessons if each.slug not in practised), None),
        "known": len(cards.keys() & revising.known(worker)),
        "cards": len(cards),
        "is_sitting": worker.papers.filter(competency=competency, result=None).exists(),
        "assessments": [
            (listed(slug), evidence.has_passed(slug), slug in unsigned)
            for slug in evidence.practicals
        ],
        "standing": next((e for e in standings if e.record.competency == competency), None),
    }
    return render(request, "lessons/path.html", context)

from itertools import groupby

from django.http import HttpResponse
from django.shortcuts import render
from django.utils import timezone

from simulator.records import studying
from simulator.records.competence import register_on
from simulator.records.models import Mode, Run
from simulator.records.offering import offered
from simulator.records.revising import due_entries
from simulator.web.access import SignedIn

_RECENT = 6


def home(request: SignedIn) -> HttpResponse:
    runs = Run.objects.filter(worker=request.user).worked().listed()
    assessed = runs.filter(mode=Mode.ASSESS, passed=True).exclude(sign_off__passed=False)
    assessed = assessed.exclude(is_spoken=True, sign_off=None)
    passed = set(assessed.values_list("lesson", flat=True))
    curriculum = offered()
    roles = list(curriculum.competencies)
    lessons = sorted(curriculum.lessons.values(), key=lambda each: roles.index(each.role))
    last = runs.first()
    to_do = [lesson for lesson in lessons if lesson.slug not in passed]
    for_my_role = [lesson for lesson in to_do if last and lesson.role == last.competency]
    return render(
        request,
        "home.html",
        {
            "standings": register_on(timezone.localdate(), request.user),
            "unfinished": runs.unfinished().first(),
            "recent": runs.exclude(state=Run.State.OPEN)[:_RECENT],
            "next_lesson": next(iter(for_my_role or to_do), None),
            "groups": [
                (role, topic.replace("-", " "), list(group))
                for (role, topic), group in groupby(lessons, lambda each: (each.role, each.topic))
            ],
            "passed": passed,
            "competencies": curriculum.competencies.values(),
            "questions_due": len(studying.due(request.user)),
            "to_revise": due_entries(request.user),
        },
    )

from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from curriculum.schema.lesson import Lesson
from simulator.live.crews import may_suit_a_crew
from simulator.records.content import current, line_for
from simulator.records.journal import begin_run
from simulator.records.models import Mode, Run
from simulator.records.permissions import is_instructor
from simulator.web.access import SignedIn

_EARLIER = 20


def _lesson(slug: str) -> Lesson:
    if found := current().lessons.get(slug):
        return found
    raise Http404


def lesson(request: SignedIn, slug: str) -> HttpResponse:
    chosen = _lesson(slug)
    line, instructs = line_for(chosen), is_instructor(request.user)
    runs = Run.objects.filter(worker=request.user, lesson=slug).worked()
    context = {
        "lesson": chosen,
        "line": line,
        "instructs": instructs,
        "suits_a_crew": instructs and may_suit_a_crew(chosen, line),
        "runs": runs.listed()[:_EARLIER],
    }
    return render(request, "lessons/lesson.html", context)


def learn(request: SignedIn, slug: str) -> HttpResponse:
    return render(request, "lessons/learn.html", {"lesson": _lesson(slug)})


@require_POST
def begin(request: SignedIn, slug: str, mode: str) -> HttpResponse:
    if mode not in (Mode.SHOW, Mode.PRACTISE, Mode.ASSESS):
        raise Http404
    # An assessment that is going badly cannot be swapped for a fresh one.
    under_way = Run.objects.unfinished().filter(worker=request.user, lesson=slug, mode=Mode.ASSESS)
    run = under_way.first() if mode == Mode.ASSESS else None
    return redirect(run or begin_run(request.user, _lesson(slug), Mode(mode)))

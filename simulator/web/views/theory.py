"""Theory practice. It never counts towards an assessment."""

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from simulator.records import revising, studying
from simulator.records.content import installed
from simulator.records.offering import offered
from simulator.web.access import SignedIn
from simulator.web.presenters import questions


def theory(request: SignedIn) -> HttpResponse:
    worker, known = request.user, revising.known(request.user)
    results = {e.competency: e for e in worker.theory_results.filter(retraction=None).reverse()}
    under_way = set(worker.papers.filter(result=None).values_list("competency", flat=True))
    rows = [
        (each, len(cards.keys() & known), len(cards), results.get(slug), slug in under_way)
        for slug, each in offered().competencies.items()
        if (cards := studying.cards_for(slug))
    ]
    return render(request, "theory/theory.html", {"rows": rows, "due": len(studying.due(worker))})


@require_POST
def deal(request: SignedIn, scope: str) -> HttpResponse:
    _check(scope)
    if revision := studying.deal(request.user, scope):
        return redirect("question", scope, revision.pk)
    messages.success(request, "You know all of those for now. Each will come back when it is due.")
    return redirect("theory")


@never_cache
def question(request: SignedIn, scope: str, revision_id: int) -> HttpResponse:
    _check(scope)
    revision = get_object_or_404(request.user.revisions, pk=revision_id)
    if revision.card not in studying.cards_for(revising.DUE):
        raise Http404
    context: dict[str, object] = {"scope": scope, "turn": revision.answered}
    if "marked" in request.GET and revision.answered:
        posed = studying.posed(revision, revision.answered - 1)
        try:
            given = posed.read(revision.last_answer.split())
        except ValueError:  # the question has been rewritten since
            return redirect(request.path)
        return render(request, "theory/marked.html", context | questions.marked(posed, given))
    if request.method == "POST":
        turn = revision.answered if request.POST.get("turn") == str(revision.answered) else -1
        try:
            studying.answer(revision, turn, request.POST.getlist("answer"))
            return redirect(f"{request.path}?marked")
        except ValueError as error:
            context["problem"] = str(error)
    asked = questions.asking(studying.posed(revision, revision.answered))
    return render(request, "theory/practice.html", context | asked)


def _check(scope: str) -> None:
    if scope != revising.DUE and scope not in installed().competencies:
        raise Http404

from typing import Any

from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from simulator.live.people import figure_of
from simulator.marking.drills import cards_in
from simulator.phrases.gestures import Gesture
from simulator.records import revising
from simulator.records.content import installed
from simulator.records.models import Revision
from simulator.records.offering import offered
from simulator.web.access import SignedIn
from simulator.web.presenters.gestures import gesture_pad

_LONGEST_ANSWER = 200


def drills(request: SignedIn) -> HttpResponse:
    families = offered().families.values()
    known, cards = revising.known(request.user), cards_in(families).values()
    rows = [
        (family, len(keys & known), len(keys))
        for family in families
        if (keys := {card.key for card in cards if card.family is family})
    ]
    context = {"rows": rows, "to_revise": revising.due_entries(request.user)}
    return render(request, "drills/drills.html", context)


@require_POST
def deal(request: SignedIn, family: str) -> HttpResponse:
    _check(family)
    if revision := revising.deal(request.user, family):
        return redirect("drill", family, revision.pk)
    messages.success(request, "You know all of those for now. Each will come back when it is due.")
    return redirect("drills")


@never_cache
def drill(request: SignedIn, family: str, revision_id: int) -> HttpResponse:
    _check(family)
    mine = request.user.revisions.filter(card__in=revising.deck())
    revision = get_object_or_404(mine, pk=revision_id)
    context: dict[str, Any] = {"family": family, "revision": revision}
    if "marked" in request.GET and revision.answered:
        return render(request, "drills/marked.html", context | _marked(revision))
    if request.method == "POST":
        turn = revision.answered if request.POST.get("turn") == str(revision.answered) else -1
        given = " ".join(request.POST.getlist("answer"))[:_LONGEST_ANSWER]
        try:
            revising.answer(revision, turn, " ".join(given.split()))
            return redirect(f"{request.path}?marked")
        except ValueError as error:
            context["problem"] = str(error)
    question = revising.question(revision, revision.answered)
    context |= {"question": question, "pad": gesture_pad(dark=question.dark)}
    return render(request, "drills/question.html", context)


def _marked(revision: Revision) -> dict[str, Any]:
    question = revising.question(revision, revision.answered - 1)
    shown = question.figure
    if question.card.entry.signal and not question.choices:
        shown = figure_of(Gesture.parse(revision.last_answer), dark=question.dark)
    entry, family = question.card.entry, offered().families.get(question.card.family.slug)
    alike = [each for each in family.entries if each.slug in entry.like] if family else []
    return {"question": question, "entry": entry, "shown": shown, "alike": alike}


def _check(family: str) -> None:
    if family != revising.DUE and family not in installed().families:
        raise Http404

"""A theory paper: one question to a page, then handing in, then the result."""

from http import HTTPStatus
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from simulator.records import examining
from simulator.records.content import installed
from simulator.records.models import Paper
from simulator.records.permissions import may_see
from simulator.web.access import SignedIn
from simulator.web.presenters import questions


@require_POST
def sit(request: SignedIn, competency: str) -> HttpResponse:
    if competency not in installed().competencies:
        raise Http404
    try:
        paper = examining.begin_paper(request.user, competency)
    except ValidationError as error:
        messages.warning(request, error.messages[0])
        return redirect("theory")
    unanswered = paper.answers.filter(given__isnull=True).first()
    return (
        redirect("paper-question", paper.pk, unanswered.number) if unanswered else redirect(paper)
    )


@never_cache
def paper(request: SignedIn, paper_id: UUID) -> HttpResponse:
    paper = get_object_or_404(Paper.objects.select_related("worker", "result"), pk=paper_id)
    if not (may_see(request.user, paper.worker) if paper.result else paper.worker == request.user):
        raise Http404
    if request.method == "POST":
        examining.hand_in(paper)
        return redirect(paper)
    answers = list(paper.answers.all())
    if paper.result is None:
        left = sum(each.given is None for each in answers)
        return render(
            request, "theory/hand_in.html", {"paper": paper, "answers": answers, "left": left}
        )
    # The stored mark stands, whatever later becomes of the marking.
    told = [
        questions.marked(e.posed, e.given) | {"is_right": e.was_right, "number": e.number}
        for e in answers
    ]
    missed = [each for each in told if not each["is_right"]]
    context = {
        "paper": paper,
        "missed": missed,
        "right": [each for each in told if each["is_right"]],
        "vital": sum(e.posed.question.must_pass for e in answers if not e.was_right),
    }
    return render(request, "theory/result.html", context)


@never_cache
def question(request: SignedIn, paper_id: UUID, number: int) -> HttpResponse:
    paper = get_object_or_404(request.user.papers, pk=paper_id)
    if paper.result_id:
        return redirect(paper)
    answer = get_object_or_404(paper.answers, number=number)
    answers = paper.answers.only("number", "given", "paper")
    context: dict[str, object] = {"paper": paper, "number": number, "answers": answers}
    if request.method == "POST":
        try:
            examining.save_answer(answer, request.POST.getlist("answer"))
        except ValueError as error:
            context["problem"] = str(error)
        else:
            if "quietly" in request.POST:
                return HttpResponse(status=HTTPStatus.NO_CONTENT)
            is_last = number == len(answers)
            return redirect(paper) if is_last else redirect("paper-question", paper.pk, number + 1)
    return render(
        request, "theory/sitting.html", context | questions.asking(answer.posed, answer.given)
    )

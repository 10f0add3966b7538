from typing import Any

from django.http import Http404, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from simulator.records.competence import review_everyone, title_of
from simulator.records.content import installed
from simulator.records.offering import offered
from simulator.records.permissions import is_administrator
from simulator.records.requirements import Needs, Requirements, require
from simulator.web.access import SignedIn, only
from simulator.web.forms.register import RequirementForm
from simulator.web.pages import form_page, posted


@only(is_administrator)
def requirements(request: SignedIn) -> HttpResponse:
    curriculum, asked = installed(), Requirements()
    rows = [
        (slug, [(line, asked.on(line.slug, slug)) for line in curriculum.railways.values()])
        for slug in offered().competencies
    ]
    context = {"rows": rows, "railways": curriculum.railways.values()}
    return render(request, "register/requirements.html", context)


@only(is_administrator)
def edit(request: SignedIn, railway: str, competency: str) -> HttpResponse:
    lines = installed().railways
    if railway not in lines or competency not in installed().competencies:
        raise Http404
    asked = Requirements()
    now = asked.on(railway, competency)
    initial = vars(now) | {
        "prerequisites": "\n".join(now.prerequisites),
        "everywhere": all(asked.on(each, competency) == now for each in lines),
    }

    def save(everywhere: bool, lessons: list[str], **rest: Any) -> None:
        needs = Needs(lessons=tuple(lessons), **rest)
        require(lines if everywhere else [railway], competency, needs, request.user)
        review_everyone()

    return form_page(
        request,
        RequirementForm(posted(request), competency, initial),
        save,
        back=reverse("requirements"),
        done=f"The requirements for {title_of(competency)} are saved.",
        template="register/requirement.html",
        about=lines[railway].name,
        title=f"Requirements for {title_of(competency)}",
        lead="They apply to sign-offs from now on. Due dates already in the register stay.",
    )

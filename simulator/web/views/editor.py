"""The lesson editor."""

from io import StringIO
from typing import Any

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST
from ruamel.yaml import YAML

from curriculum.adapting import Changes, Ingredients
from simulator.live import publishing
from simulator.live.checking import DAYS_SET_UP
from simulator.live.overview import diagram_of
from simulator.marking.attempt import Attempt
from simulator.records.content import current
from simulator.records.models import Edition, Mode, OwnLesson
from simulator.records.offering import offered
from simulator.records.permissions import is_instructor
from simulator.web.access import SignedIn, only
from simulator.web.forms.lesson import LessonForm
from simulator.web.pages import attachment, posted


@only(is_instructor)
def own_lessons(request: SignedIn) -> HttpResponse:
    lessons = OwnLesson.objects.select_related("edited_by", "published")
    curriculum = offered()
    roles = list(curriculum.competencies)
    originals = sorted(curriculum.lessons.values(), key=lambda each: roles.index(each.role))
    return render(request, "editor/lessons.html", {"lessons": lessons, "originals": originals})


@only(is_instructor)
@require_POST
def copy(request: SignedIn) -> HttpResponse:
    if (lesson := current().lessons.get(request.POST.get("lesson", ""))) is None:
        messages.error(request, "Choose a lesson to copy.")
        return redirect("own-lessons")
    try:
        return redirect(publishing.copy(lesson, request.user))
    except ValidationError as error:
        messages.error(request, error.messages[0])
        return redirect("own-lessons")


@only(is_instructor)
def edit(request: SignedIn, slug: str) -> HttpResponse:
    """A change to the form asks for a preview, which saves nothing."""
    own, act = get_object_or_404(OwnLesson, slug=slug), request.POST.get("act", "")
    saved, parts = publishing.changes_to(own), Ingredients(*own.original.setting)
    data = posted(request) and request.POST.copy()
    form = LessonForm(data, parts, saved, own.revision)
    day = int(text) if (text := request.POST.get("day", "")).isdecimal() and len(text) < 6 else 0
    changes = form.changes if form.is_valid() else None if form.is_bound else saved
    if "HX-Request" in request.headers:
        context = _preview(own, changes, day + (act == "another-day"))
        return render(request, "editor/preview.html", context | {"form": form})
    if form.is_valid():
        try:
            own = publishing.save(own, form.changes, request.user, form.cleaned_data["revision"])
            return _carry_out(request, own, act, day)
        except ValidationError as error:
            form.add_error(None, error)
            own.refresh_from_db()
            data["revision"] = str(own.revision)
    context = {
        "form": form,
        "own": own,
        "original": own.original.setting[0],
        "editions": Edition.objects.filter(slug=slug).exclude(number=None).order_by("-number"),
    }
    return render(request, "editor/edit.html", context | _preview(own, changes, day))


@only(is_instructor)
def download(request: SignedIn, slug: str) -> HttpResponse:
    """As a file for the data folder, where anything about it can be changed."""
    own = get_object_or_404(OwnLesson, slug=slug)
    try:
        lesson, _ = publishing.adapted(own, publishing.changes_to(own))
    except ValidationError:
        raise Http404 from None
    text = StringIO()
    YAML().dump(lesson.model_dump(mode="json", by_alias=True, exclude_defaults=True), text)
    return attachment(text.getvalue(), f"{slug}.yaml", "application/yaml")


def _carry_out(request: SignedIn, own: OwnLesson, act: str, day: int) -> HttpResponse:
    if act in (Mode.SHOW, Mode.PRACTISE):
        return redirect(publishing.try_it(own, request.user, Mode(act), day))
    if act == "delete":
        publishing.discard(own)
        messages.success(request, f"{own} is deleted.")
        return redirect("own-lessons")
    if act == "publish":
        dropped = ", ".join(publishing.publish(own, request.user)).replace("-", " ")
        note = f" These mistakes can no longer be made in it: {dropped}." if dropped else ""
        messages.success(request, f"Published. Trainees will find it among their lessons.{note}")
    elif act == "withdraw":
        publishing.withdraw(own, request.user)
        messages.success(request, "Withdrawn. Earlier runs keep their results.")
    else:
        messages.success(request, "The draft is saved.")
    return redirect(own)


def _preview(own: OwnLesson, changes: Changes | None, day: int) -> dict[str, Any]:
    if changes is None:
        return {"day": day}
    try:
        lesson, line = publishing.adapted(own, changes)
    except ValidationError as error:
        return {"day": day, "problem": error.messages[0]}
    day %= DAYS_SET_UP
    railway = Attempt(lesson, line, day).railway
    diagram = diagram_of(railway)
    return {
        "day": day,
        "scenario": railway.scenario,
        "line": diagram.fixed(),
        "moving": diagram.moving(railway),
    }

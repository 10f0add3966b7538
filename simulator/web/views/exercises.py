"""Opening a crew exercise, joining one, and its seats."""

from http import HTTPStatus
from io import BytesIO
from typing import Any

import segno
from django.contrib import messages
from django.core.exceptions import PermissionDenied, ValidationError
from django.http import Http404, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_POST

from simulator.live import crews, notices
from simulator.records import exercises
from simulator.records.content import current, line_for
from simulator.records.models import Exercise
from simulator.records.permissions import is_instructor, may_instruct, may_review
from simulator.web.access import SignedIn, only
from simulator.web.links import public
from simulator.web.pages import fingerprint


@only(is_instructor)
@require_POST
def open_exercise(request: SignedIn, slug: str) -> HttpResponse:
    if (lesson := current().lessons.get(slug)) is None:
        raise Http404
    line, is_coached = line_for(lesson), "coached" in request.POST
    try:
        return redirect(crews.open_exercise(request.user, lesson, line, is_coached=is_coached))
    except ValidationError as error:
        messages.error(request, error.messages[0])
        return redirect("lesson", slug)


def join(request: SignedIn) -> HttpResponse:
    code = request.GET.get("code", "").strip()[:20]
    if found := exercises.find(code):
        return redirect(found)
    return render(request, "exercises/join.html", {"code": code})


def exercise(request: SignedIn, code: str) -> HttpResponse:
    """The seats ask again every few seconds, and are replaced only when they have changed."""
    found = _exercise(code)
    run, is_polling = found.run, "showing" in request.GET
    mine = run.places.filter(worker=request.user).first()
    if not run.is_open and may_review(request.user, run) and not is_polling:
        return redirect(mine or run)
    seats = _seats(found, request.user.pk) if run.is_open else []
    showing = fingerprint(seats, found.has_begun)
    if request.GET.get("showing") == showing:
        return HttpResponse(status=HTTPStatus.NO_CONTENT)
    context = {
        "exercise": found,
        "run": run,
        "seats": seats,
        "showing": showing,
        "mine": mine,
        "instructs": run.worker_id == request.user.pk,
        "address": public(request, "/join/"),
    }
    return render(request, f"exercises/{'seats' if is_polling else 'exercise'}.html", context)


@require_POST
def take_seat(request: SignedIn, code: str) -> HttpResponse:
    found = _exercise(code)
    try:
        place = exercises.take_seat(found, request.user, request.POST.get("seat", ""))
    except ValidationError as error:
        messages.error(request, error.messages[0])
        return redirect(found)
    notices.send_now()
    return redirect(place)


@require_POST
def free_seat(request: SignedIn, code: str) -> HttpResponse:
    found = _exercise(code)
    if not may_instruct(request.user, found.run):
        raise PermissionDenied("Only an instructor may free a seat.")
    try:
        exercises.free_seat(found, request.POST.get("seat", ""))
    except ValidationError as error:
        messages.error(request, error.messages[0])
    notices.send_now()
    return redirect(found)


def qr_code(request: SignedIn, code: str) -> HttpResponse:
    picture = BytesIO()
    address = public(request, _exercise(code).get_absolute_url())
    segno.make_qr(address, error="m").save(picture, kind="svg", omitsize=True, light="#fff")
    return HttpResponse(picture.getvalue(), "image/svg+xml")


def _exercise(code: str) -> Exercise:
    if found := exercises.find(code):
        return found
    raise Http404


def _seats(found: Exercise, viewer: int) -> list[dict[str, Any]]:
    sitters = {each.seat: each.worker for each in found.run.places.listed()}
    return [
        offer
        | {
            "who": sitter.name if (sitter := sitters.get(offer["key"])) else "",
            "is_mine": bool(sitter and sitter.pk == viewer),
            "is_withheld": offer["key"] in found.withheld,
        }
        for offer in found.seats
    ]

from collections.abc import Callable
from functools import wraps
from ipaddress import ip_address
from typing import Any
from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.http import Http404, HttpRequest, HttpResponseBase
from django.shortcuts import get_object_or_404

from simulator.records.content import installed
from simulator.records.models import Run, Worker
from simulator.records.permissions import (
    is_administrator,
    is_assessor,
    is_instructor,
    is_staff,
    may_see,
)

View = Callable[..., HttpResponseBase]
_ROLES: dict[Callable[[Worker], bool], str] = {
    is_administrator: "administrators",
    is_assessor: "assessors",
    is_instructor: "assessors whose appointment is current",
    is_staff: "assessors and administrators",
}


class SignedIn(HttpRequest):
    """Middleware sends anyone else to the sign-in page, unless a view opts out."""

    user: Worker


def address_behind_proxy(request: HttpRequest) -> str | None:
    """The last entry is the proxy's own word. Any before it came from the client."""
    try:
        return str(ip_address(request.headers.get("X-Forwarded-For", "").split(",")[-1].strip()))
    except ValueError:
        return request.META.get("REMOTE_ADDR")


def only(permitted: Callable[[Worker], bool]) -> Callable[[View], View]:
    def guard(view: View) -> View:
        @wraps(view)
        def guarded(request: SignedIn, **arguments: Any) -> HttpResponseBase:
            if not permitted(request.user):
                raise PermissionDenied(f"This page is for {_ROLES.get(permitted, 'another role')}.")
            return view(request, **arguments)

        return guarded

    return guard


def run_for(request: SignedIn, run_id: UUID, permitted: Callable[[Worker, Run], bool]) -> Run:
    """Someone else's run looks no different from one that does not exist."""
    run = Run.objects.select_related("worker").filter(pk=run_id).first()
    if run is None or not permitted(request.user, run):
        raise Http404
    return run


def worker_for(request: SignedIn, worker_id: int, competency: str | None = None) -> Worker:
    """Oneself or, for staff, anyone."""
    worker = get_object_or_404(Worker, pk=worker_id)
    if not may_see(request.user, worker) or competency not in (None, *installed().competencies):
        raise Http404
    return worker

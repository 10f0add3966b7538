from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.core.mail import send_mail
from django.http import HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from simulator.live import notices
from simulator.records import audit, enrolling
from simulator.records.models import Site, Worker
from simulator.records.outlook import workers_matching
from simulator.records.permissions import is_administrator, is_staff
from simulator.records.reminding import can_send
from simulator.web.access import SignedIn, only
from simulator.web.forms.people import PersonForm, SearchForm
from simulator.web.links import password_link, public
from simulator.web.pages import page_of


@only(is_staff)
def people(request: SignedIn) -> HttpResponse:
    form = SearchForm(request.GET)
    found = workers_matching(form.cleaned_data["name"]) if form.is_valid() else []
    return render(request, "people/people.html", {"people": page_of(request, found), "form": form})


@only(is_administrator)
def edit_person(request: SignedIn, worker_id: int | None = None) -> HttpResponse:
    worker = get_object_or_404(Worker, pk=worker_id) if worker_id else Worker()
    form = PersonForm(request.POST or None, instance=worker)
    if worker == request.user:
        # So that a site can never be left without an administrator.
        form.fields["is_administrator"].disabled = form.fields["is_active"].disabled = True
    if not form.is_valid():
        return render(request, "people/edit.html", {"form": form, "is_new": worker_id is None})
    if form.has_changed():
        enrolling.save_person(worker, request.user, list(form.changes()))
    messages.success(request, f"{worker} is saved.")
    return redirect(worker)


@only(is_administrator)
@require_POST
@never_cache
def invite(request: SignedIn, worker_id: int) -> HttpResponse:
    worker = get_object_or_404(Worker, pk=worker_id)
    link = public(request, password_link(worker))
    can_email = bool(can_send() and worker.email)
    context = {"worker": worker, "link": link, "can_email": can_email}
    if "email" not in request.POST or not can_email:
        audit.note(request.user, worker, "Made a link to set a password.")
        return render(request, "people/invite.html", context)
    body = render_to_string("mail/invitation.txt", context | {"site": Site.current()})
    try:
        send_mail("Choose your password for the Safeworking Simulator", body, None, [worker.email])
    except (OSError, ValueError) as error:
        return render(request, "people/invite.html", context | {"problem": error})
    audit.note(request.user, worker, f"Emailed a link to set a password to {worker.email}.")
    messages.success(request, f"The link was emailed to {worker.email}.")
    return redirect(worker)


@only(is_administrator)
@require_POST
def reset(request: SignedIn, worker_id: int) -> HttpResponseBase:
    enrolling.forget_password(_someone_else(request, worker_id), request.user)
    notices.send_now()
    messages.success(request, "The old password no longer works, and they are signed out.")
    return invite(request, worker_id=worker_id)


@only(is_administrator)
@require_POST
def set_active(request: SignedIn, worker_id: int) -> HttpResponse:
    worker, active = _someone_else(request, worker_id), request.POST.get("active") == "yes"
    enrolling.set_active(worker, request.user, active=active)
    notices.send_now()
    messages.success(request, f"{worker} is {'active' if active else 'deactivated'}.")
    return redirect(worker)


@only(is_administrator)
@require_POST
def cancel_card(request: SignedIn, worker_id: int) -> HttpResponse:
    worker = get_object_or_404(Worker, pk=worker_id)
    enrolling.cancel_card(worker, request.user)
    messages.success(request, "The old QR code no longer works. The next card has a new one.")
    return redirect(worker)


def _someone_else(request: SignedIn, worker_id: int) -> Worker:
    if worker_id == request.user.pk:
        raise PermissionDenied("Another administrator must do that, or you could be locked out.")
    return get_object_or_404(Worker, pk=worker_id)

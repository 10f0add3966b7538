from django.contrib import messages
from django.db import transaction
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST

from simulator.records.models import AuditEntry, Worker
from simulator.records.permissions import is_administrator, is_staff
from simulator.web.access import SignedIn, only
from simulator.web.forms import PersonForm
from simulator.web.links import password_link


@only(is_staff)
def people(request: SignedIn) -> HttpResponse:
    return render(request, "people/people.html", {"people": Worker.objects.all()})


@only(is_administrator)
@transaction.atomic
def edit_person(request: SignedIn, worker_id: int | None = None) -> HttpResponse:
    worker = get_object_or_404(Worker, pk=worker_id) if worker_id else Worker()
    form = PersonForm(request.POST or None, instance=worker)
    if worker == request.user:
        # So that a site can never be left without an administrator.
        form.fields["is_administrator"].disabled = form.fields["is_active"].disabled = True
    if not form.is_valid():
        return render(request, "people/edit.html", {"form": form, "is_new": worker_id is None})
    if worker_id is None:
        worker.set_unusable_password()
    form.save()
    changes = "; ".join(
        f"{form[name].label}: {form.cleaned_data[name]}" for name in form.changed_data
    )
    text = f"{'Changed' if worker_id else 'Added'}. {changes}"
    AuditEntry.objects.create(actor=request.user, worker=worker, text=text)
    messages.success(request, f"{worker} is saved.")
    return redirect("worker", worker.pk)


@only(is_administrator)
@require_POST
@never_cache
def invite(request: SignedIn, worker_id: int) -> HttpResponse:
    worker = get_object_or_404(Worker, pk=worker_id)
    AuditEntry.objects.create(
        actor=request.user, worker=worker, text="Made a link to set a password."
    )
    link = request.build_absolute_uri(password_link(worker))
    return render(request, "people/invite.html", {"worker": worker, "link": link})

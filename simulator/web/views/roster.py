"""Importing a roster: choose a file, see what it would change, confirm."""

from uuid import UUID

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache

from simulator.records import roster
from simulator.records.models import RosterUpload
from simulator.records.permissions import is_administrator
from simulator.records.writing import one_at_a_time
from simulator.web.access import SignedIn, only
from simulator.web.forms.register import RosterForm
from simulator.web.pages import page_of, posted


@only(is_administrator)
def choose(request: SignedIn) -> HttpResponse:
    form = RosterForm(posted(request), request.FILES or None)
    if not form.is_valid():
        return _choose_again(request, form)
    file = form.cleaned_data["file"]
    with one_at_a_time():
        RosterUpload.objects.filter(uploader=request.user).delete()
        content = file.read(roster.MOST_BYTES + 1)
        upload = RosterUpload.objects.create(uploader=request.user, name=file.name, content=content)
    return redirect("preview", upload.pk)


@only(is_administrator)
@never_cache
def preview(request: SignedIn, upload_id: UUID) -> HttpResponse:
    upload = RosterUpload.objects.filter(pk=upload_id, uploader=request.user).first()
    if upload is None:
        messages.success(request, "That file has been dealt with already.")
        return redirect("import")
    if request.method == "POST":
        return _confirm(request, upload)
    try:
        plan = roster.plan_for(upload.name, bytes(upload.content))
    except roster.RosterError as error:
        upload.delete()
        return _choose_again(request, RosterForm(), name=upload.name, problems=error.problems)
    context = {"plan": plan, "people": page_of(request, plan.people)}
    return render(request, "register/preview.html", context)


def _confirm(request: SignedIn, upload: RosterUpload) -> HttpResponse:
    shown = request.POST.get("shown", "")
    try:
        done = roster.carry_out(upload.name, bytes(upload.content), request.user, previewed=shown)
    except roster.RosterError as error:
        messages.warning(request, f"Nothing was imported. {error.problems[0]}")
        return redirect(request.path)
    upload.delete()
    messages.success(request, f"{upload.name} is imported. {done}")
    return redirect("today")


def _choose_again(request: SignedIn, form: RosterForm, **context: object) -> HttpResponse:
    limits = {"most_rows": f"{roster.MOST_ROWS:,}", "most_mib": roster.MOST_BYTES // 2**20}
    return render(request, "register/import.html", {"form": form, **limits, **context})

"""What leaves the site on paper or in someone's calendar, and the page behind a QR code."""

from functools import partial

from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils import timezone
from django.utils.crypto import constant_time_compare
from django.utils.text import slugify
from django.views.decorators.cache import never_cache

from simulator.records import audit
from simulator.records.enrolling import card_key
from simulator.records.exports import certificates
from simulator.records.exports.calendar import calendar_for
from simulator.records.exports.dossier import write_dossier
from simulator.records.models import CompetenceRecord, Site, Worker
from simulator.records.standing import register_on
from simulator.web.access import SignedIn, worker_for
from simulator.web.links import calendar_link, public
from simulator.web.pages import attachment, large_attachment


def certificate(request: SignedIn, worker_id: int, competency: str) -> HttpResponse:
    worker = worker_for(request, worker_id, competency)
    url = _behind_the_code(request, worker)
    record = next((each for each in _valid(worker) if each.competency == competency), None)
    if record is None:
        raise Http404
    name = f"certificate-{slugify(worker.name)}-{competency}.pdf"
    return attachment(certificates.certificate(record, url), name, "application/pdf")


def card(request: SignedIn, worker_id: int) -> HttpResponse:
    worker = worker_for(request, worker_id)
    if not (records := _valid(worker)):
        raise Http404
    pdf = certificates.wallet_card(worker, records, _behind_the_code(request, worker))
    return attachment(pdf, f"card-{slugify(worker.name)}.pdf", "application/pdf")


def dossier(request: SignedIn, worker_id: int) -> HttpResponseBase:
    worker = worker_for(request, worker_id)
    audit.note(request.user, worker, "Downloaded the whole file.")
    name = f"file-{slugify(worker.name)}-{timezone.localdate()}.zip"
    return large_attachment(request, partial(write_dossier, worker), name)


@login_not_required
@never_cache
def verify(request: HttpRequest, key: str) -> HttpResponse:
    """For anyone who is shown the card, so it has no name, number or reason."""
    worker = Worker.objects.filter(card_key=key).first()
    if worker is None:
        return render(request, "verify.html", status=404)
    context = {
        "number": certificates.card_number(worker),
        "initials": " ".join(f"{word[0]}." for word in worker.name.split()),
        "organisation": Site.current().organisation,
        "standings": register_on(timezone.localdate(), worker) if worker.is_active else [],
    }
    return render(request, "verify.html", context)


@login_not_required
@never_cache
def calendar(request: HttpRequest, worker_id: int, token: str) -> HttpResponse:
    worker = get_object_or_404(Worker, pk=worker_id, is_active=True)
    if not constant_time_compare(calendar_link(worker), request.path):
        raise Http404
    return HttpResponse(calendar_for(worker), content_type="text/calendar; charset=utf-8")


def _valid(worker: Worker) -> list[CompetenceRecord]:
    return [
        each.record for each in register_on(timezone.localdate(), worker) if each.may_be_certified
    ]


def _behind_the_code(request: SignedIn, worker: Worker) -> str:
    return public(request, reverse("verify", args=[card_key(worker)]))

"""Links that are their own key, so that nobody is ever given a password."""

from django.contrib.auth.tokens import default_token_generator
from django.http import HttpRequest
from django.urls import reverse
from django.utils.crypto import constant_time_compare, salted_hmac
from django.utils.http import urlsafe_base64_encode

from simulator.records.models import Site, Worker


def first_administrator_link() -> str | None:
    """It works only until the site has an administrator."""
    if Worker.objects.filter(is_administrator=True).exists():
        return None
    token = salted_hmac("first administrator", "", algorithm="sha256").hexdigest()[:40]
    return reverse("first-administrator", args=[token])


def opens_first_administrator(path: str) -> bool:
    link = first_administrator_link()
    return link is not None and constant_time_compare(link, path)


def password_link(worker: Worker) -> str:
    who = urlsafe_base64_encode(str(worker.pk).encode())
    return reverse("choose-password", args=[who, default_token_generator.make_token(worker)])


def calendar_link(worker: Worker) -> str:
    """A calendar cannot sign in, so the link is the key. A new password makes a new one."""
    token = salted_hmac("calendar", f"{worker.pk} {worker.password}", algorithm="sha256")
    return reverse("calendar", args=[worker.pk, token.hexdigest()[:40]])


def public(request: HttpRequest, path: str) -> str:
    """For a link that will be opened somewhere else."""
    address = Site.current().address
    return f"{address.rstrip('/')}{path}" if address else request.build_absolute_uri(path)

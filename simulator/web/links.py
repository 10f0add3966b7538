"""One-time links, so that nobody is ever given a password."""

from django.contrib.auth.tokens import default_token_generator
from django.urls import reverse
from django.utils.crypto import constant_time_compare, salted_hmac
from django.utils.http import urlsafe_base64_encode

from simulator.records.models import Worker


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

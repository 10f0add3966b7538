"""Turning two-factor sign-in on and off, and asking for the code."""

from base64 import b32encode
from collections.abc import Callable
from typing import Any
from urllib.parse import urlencode

import django_otp
import segno
from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.deprecation import MiddlewareMixin
from django.utils.http import url_has_allowed_host_and_scheme
from django.views.decorators.cache import never_cache
from django_otp.plugins.otp_totp.models import TOTPDevice

from simulator.records import second_factor
from simulator.records.models import Worker
from simulator.records.permissions import is_staff
from simulator.web.access import SignedIn, only
from simulator.web.pages import posted


class CodeForm(forms.Form):
    code = forms.CharField(
        label="Code from your app",
        max_length=20,
        widget=forms.TextInput({"inputmode": "numeric", "autocomplete": "one-time-code"}),
    )

    def __init__(self, data: Any, device: TOTPDevice) -> None:
        super().__init__(data)
        self._device = device
        self.fields["code"].widget.attrs["autofocus"] = device.confirmed

    def clean_code(self) -> None:
        if not second_factor.accepts(self._device, self.cleaned_data["code"].replace(" ", "")):
            raise forms.ValidationError("That code was not accepted. Wait for the next, and retry.")


class CodeRequiredMiddleware(MiddlewareMixin):
    """However they signed in, by password or by link."""

    def process_view(
        self, request: HttpRequest, view: Callable[..., object], *_: object
    ) -> HttpResponse | None:
        is_open = not getattr(view, "login_required", True) or view is ask
        user = request.user
        if is_open or request.path == reverse("sign-out") or not isinstance(user, Worker):
            return None
        if not second_factor.is_owed(user, request.session):
            return None
        return redirect(f"{reverse('code')}?{urlencode({'next': request.get_full_path()})}")


@never_cache
def ask(request: SignedIn) -> HttpResponse:
    wanted = request.GET.get("next", "")
    onward = wanted if wanted[:1] == "/" and url_has_allowed_host_and_scheme(wanted, None) else "/"
    device = second_factor.device_of(request.user)
    if device is None or not second_factor.is_owed(request.user, request.session):
        return redirect(onward)
    form = CodeForm(posted(request), device)
    if not form.is_valid():
        return render(request, "accounts/code.html", {"form": form})
    django_otp.login(request, device)
    return redirect(onward)


@never_cache
@only(is_staff)
def two_factor(request: SignedIn) -> HttpResponse:
    worker = request.user
    device = second_factor.offer(worker)
    form, was_on = CodeForm(posted(request), device), device.confirmed
    if not form.is_valid():
        secret = None if was_on else _for_the_app(device)
        return render(request, "accounts/two_factor.html", {"form": form, "secret": secret})
    if was_on:
        second_factor.turn_off(worker, worker)
    else:
        second_factor.turn_on(device, worker)
        django_otp.login(request, device)
    messages.success(request, f"Two-factor sign-in is {'off' if was_on else 'on'}.")
    return redirect("my-record")


def _for_the_app(device: TOTPDevice) -> dict[str, str]:
    key = b32encode(device.bin_key).decode()
    picture = segno.make_qr(device.config_url).svg_inline(omitsize=True, light="#fff")
    return {"key": " ".join(key[at : at + 4] for at in range(0, len(key), 4)), "picture": picture}

from typing import Any

from django.conf import settings
from django.contrib.auth import login
from django.contrib.auth import views as auth
from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse_lazy
from django.views.decorators.http import require_POST

from simulator.live import notices
from simulator.records import audit
from simulator.records.models import Worker
from simulator.records.writing import one_at_a_time
from simulator.web.demo import ACCOUNTS
from simulator.web.forms import FirstAdministratorForm
from simulator.web.links import opens_first_administrator

_BACKEND = "django.contrib.auth.backends.ModelBackend"
_FIRST_PAGE = {"trainee": "home", "assessor": "queue", "administrator": "today"}

sign_in = auth.LoginView.as_view(template_name="accounts/sign_in.html")


class SignOut(auth.LogoutView):
    def post(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        response = super().post(request, *args, **kwargs)
        notices.send_now()
        return response


sign_out = SignOut.as_view()


class ChoosePassword(auth.PasswordResetConfirmView):
    def form_valid(self, form: Any) -> HttpResponse:
        audit.note(form.user, form.user, "Chose a password.")
        return super().form_valid(form)


choose_password = ChoosePassword.as_view(
    template_name="accounts/choose_password.html",
    post_reset_login=True,
    post_reset_login_backend=_BACKEND,
    success_url=reverse_lazy("home"),
)


@login_not_required
@require_POST
def enter_demo(request: HttpRequest, role: str) -> HttpResponse:
    if not settings.DEMO or role not in ACCOUNTS:
        raise Http404
    login(request, get_object_or_404(Worker, username=role), _BACKEND)
    return redirect(_FIRST_PAGE[role])


@login_not_required
@one_at_a_time()
def first_administrator(request: HttpRequest, token: str) -> HttpResponse:
    if not opens_first_administrator(request.path):
        raise Http404
    form = FirstAdministratorForm(request.POST or None, instance=Worker(is_administrator=True))
    if not form.is_valid():
        return render(request, "accounts/first_administrator.html", {"form": form})
    worker = form.save()
    audit.note(worker, worker, "Became the first administrator.")
    login(request, worker, _BACKEND)
    return redirect("people")

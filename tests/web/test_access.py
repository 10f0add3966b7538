"""Every route, as every role."""

import pytest
from django.test import Client
from django.urls import reverse

from simulator.records import revising
from simulator.records.models import Mode, Worker
from simulator.web.urls import urlpatterns
from tests.support import FIRST, give_up

PUBLIC = {"healthz", "sign-in", "sign-out", "enter-demo", "first-administrator", "choose-password"}
EVERYONE = {"trainee", "other", "assessor", "admin"}
STAFF = {"assessor", "admin"}
ALLOWED = {
    "home": EVERYONE,
    "drawing": EVERYONE,
    "lesson": EVERYONE,
    "learn": EVERYONE,
    "begin": EVERYONE,
    "reference": EVERYONE,
    "drills": EVERYONE,
    "deal": EVERYONE,
    "drill": {"trainee"},
    "run": {"trainee"},
    "debrief": {"trainee", *STAFF},
    "practise": {"trainee"},
    "queue": {"assessor"},
    "sign-off": {"assessor"},
    "mark": {"assessor"},
    "people": STAFF,
    "worker": STAFF,
    "add-person": {"admin"},
    "edit-person": {"admin"},
    "invite": {"admin"},
    "register": {"admin"},
}
POSTED = {"begin", "practise", "invite", "deal"}


def test_every_route_is_accounted_for():
    assert {route.name for route in urlpatterns} == PUBLIC | ALLOWED.keys()


@pytest.mark.parametrize(
    "route", [r for r in urlpatterns if r.name in ALLOWED], ids=lambda r: r.name
)
def test_who_may_use_a_route(route, signed_in, trainee, other_trainee, assessor, administrator):
    run = give_up(trainee)
    values = {
        "name": "keystone",
        "slug": FIRST.slug,
        "mode": Mode.PRACTISE,
        "run_id": run.pk,
        "finding_id": run.findings.last().pk,
        "read_back_id": run.read_backs.get().pk,
        "family": "shunting",
        "revision_id": revising.deal(trainee, "shunting").pk,
        "worker_id": trainee.pk,
    }
    url = reverse(route.name, kwargs={name: values[name] for name in route.pattern.converters})
    method = "post" if route.name in POSTED else "get"
    statuses = {
        each.username: getattr(signed_in(each), method)(url).status_code
        for each in Worker.objects.all()
    }
    assert {who for who, status in statuses.items() if status in (200, 302)} == ALLOWED[route.name]
    assert set(statuses.values()) <= {200, 302, 403, 404}
    assert getattr(Client(), method)(url).url.startswith("/sign-in/")


def test_an_administrator_cannot_enter_a_theory_result(signed_in, trainee, administrator):
    paper = {"competency": "driver", "sat_on": "2024-01-01", "passed": "pass"}
    assert signed_in(administrator).post(f"/people/{trainee.pk}/", paper).status_code == 403
    assert not trainee.theory_results.exists()


def test_one_click_entry_exists_only_in_the_demo(client, trainee):
    assert client.post("/demo/trainee/").status_code == 404
    assert b"Enter as" not in client.get("/sign-in/").content


def test_pages_may_load_nothing_from_elsewhere(client, db):
    assert "default-src 'self'" in client.get("/sign-in/")["Content-Security-Policy"]

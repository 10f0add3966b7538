"""Every route, as every role."""

import pytest
from django.test import Client
from django.urls import reverse
from django.utils import timezone

from simulator.live import publishing
from simulator.records import backups, examining, exercises, journal, recordings, revising, studying
from simulator.records.models import Mode, RosterUpload
from simulator.web.urls import urlpatterns
from tests.records.people import entry
from tests.support import FIRST, SOUND, give_up

PUBLIC = {"healthz", "sign-in", "sign-out", "enter-demo"}
# The link is the key. Each has its own test of a wrong one.
PUBLIC |= {"first-administrator", "choose-password", "verify", "calendar"}
EVERYONE = {"trainee", "other", "assessor", "admin"}
THEIRS = {"trainee", "assessor", "admin"}
STAFF, ADMIN, ASSESSOR = {"assessor", "admin"}, {"admin"}, {"assessor"}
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
    "debrief": THEIRS,
    "practise": {"trainee"},
    "queue": {"assessor"},
    "sign-off": {"assessor"},
    "mark": {"assessor"},
    "people": STAFF,
    "worker": STAFF,
    "add-person": {"admin"},
    "edit-person": {"admin"},
    "invite": {"admin"},
    "record": {"trainee"},
    **dict.fromkeys(["my-record", "path", "theory", "deal-question", "sit"], EVERYONE),
    **dict.fromkeys(["glossary", "coverage"], EVERYONE),
    "question": {"trainee"},
    "paper": {"trainee"},
    "paper-question": {"trainee"},
    "weaknesses": ADMIN,
    "code": EVERYONE,
    "two-factor": STAFF,
    **dict.fromkeys(["instruct", "board", "open-exercise", "free-seat"], ASSESSOR),
    **dict.fromkeys(["own-lessons", "copy-lesson", "edit-lesson", "download-lesson"], ASSESSOR),
    **dict.fromkeys(["join", "exercise", "take-seat", "exercise-code"], EVERYONE),
    "observe": {"assessor"},
    **dict.fromkeys(["recording", "competence", "certificate", "card", "dossier"], THEIRS),
    **dict.fromkeys(["withdraw", "reinstate", "add-credential", "retract"], STAFF),
    **dict.fromkeys(["reset", "set-active", "cancel-card", "correct", "strike-out"], ADMIN),
    **dict.fromkeys(["today", "matrix", "register", "import", "preview", "audit"], ADMIN),
    **dict.fromkeys(["requirements", "requirement", "site", "backup"], ADMIN),
}
POSTED = {
    "begin",
    "practise",
    "invite",
    "deal",
    "record",
    "reset",
    "set-active",
    "cancel-card",
    "backup",
    "sit",
    "open-exercise",
    "take-seat",
    "copy-lesson",
    "free-seat",
    "deal-question",
}


def test_every_route_is_accounted_for():
    assert {route.name for route in urlpatterns} == PUBLIC | ALLOWED.keys()


@pytest.mark.parametrize(
    "route", [r for r in urlpatterns if r.name in ALLOWED], ids=lambda r: r.name
)
def test_who_may_use_a_route(
    route, signed_in, trainee, other_trainee, assessor, administrator, monkeypatch
):
    monkeypatch.setattr(backups, "write", lambda file: None)  # it would wait for this transaction
    run = journal.begin_run(trainee, FIRST, Mode.ASSESS)
    recording = recordings.keep(run, SOUND, "audio/webm")
    run = run if route.name.startswith("record") else give_up(trainee)
    upload = RosterUpload.objects.create(uploader=administrator, name="a.csv", content=b"name")
    values = {
        "name": "keystone",
        "slug": FIRST.slug,
        "mode": Mode.PRACTISE,
        "run_id": run.pk,
        "finding_id": run.findings.values_list("pk", flat=True).last(),
        "read_back_id": run.read_backs.values_list("pk", flat=True).last(),
        "recording_id": recording.pk,
        "competency": "driver",
        "kind": "credential",
        "evidence_id": trainee.credentials.create(
            obtained_on=run.started_at, entered_by=assessor
        ).pk,
        "railway": "prr",
        "scope": "guard",
        "paper_id": examining.begin_paper(trainee, "guard").pk,
        "code": exercises.open_exercise(assessor, FIRST, 1, [], is_coached=True).code,
        "number": 1,
        "entry_id": entry(trainee, timezone.localdate()).pk,
        "upload_id": upload.pk,
        "family": "shunting",
        "revision_id": revising.deal(trainee, "shunting").pk,
        "worker_id": trainee.pk,
    }
    if route.name in ("edit-lesson", "download-lesson"):
        values["slug"] = publishing.copy(FIRST, assessor).slug
    if route.name == "question":
        values["revision_id"] = studying.deal(trainee, "guard").pk
    url = reverse(route.name, kwargs={name: values[name] for name in route.pattern.converters})
    method = "post" if route.name in POSTED else "get"
    body = {"data": SOUND, "content_type": "audio/webm"} if route.name == "record" else {}
    in_turn = [trainee, other_trainee, assessor, administrator]
    statuses = {
        each.username: getattr(signed_in(each), method)(url, **body).status_code for each in in_turn
    }
    assert {who for who, status in statuses.items() if status < 400} == ALLOWED[route.name]
    assert set(statuses.values()) <= {200, 201, 302, 403, 404}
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

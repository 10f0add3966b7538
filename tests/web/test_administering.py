import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from simulator.records.models import AuditEntry, Worker
from simulator.records.requirements import Needs, require
from tests.records.people import ago, entry


def enrol(count):
    for number in range(Worker.objects.count(), Worker.objects.count() + count):
        worker = Worker.objects.create(username=f"w{number}", name=f"Sample Worker {number}")
        entry(worker, ago(1050))
        entry(worker, ago(10), competency="guard")
        AuditEntry.objects.create(actor=worker, worker=worker, text="Added.")


@pytest.mark.parametrize(
    "path", ["/matrix/", "/matrix/?status=due", "/today/", "/register/", "/people/", "/audit/"]
)
def test_the_query_count_does_not_grow_with_the_rows(administrator, signed_in, path):
    require(["prr"], "driver", Needs(3, (), ("Medical",), observed=True), administrator)
    client, counts = signed_in(administrator), []
    for more in (2, 20):
        enrol(more)
        with CaptureQueriesContext(connection) as queries:
            assert client.get(path).content.count(b"Sample Worker") >= more
        counts.append(len(queries))
    assert counts[0] == counts[1]


def test_today_counts_by_horizon_and_by_quarter(administrator, signed_in):
    for days in (-1, 0, 30, 31, 90, 91, 180, 181):
        entry(Worker.objects.create(username=days, name="Sample"), ago(900), due_on=ago(-days))
    entry(Worker.objects.create(username="left", is_active=False), ago(1200))
    outlook = signed_in(administrator).get("/today/").context["outlook"]
    assert (outlook.expired, outlook.due_within) == (1, {30: 2, 90: 4, 180: 6})
    assert sum(count for _, count in outlook.quarters) == 7


@pytest.mark.parametrize(
    ("asked", "names"),
    [
        ({"name": "trainee 004"}, ["Test Trainee"]),
        ({"status": "expired"}, ["Other Trainee"]),
        ({"status": "expired", "on": ago(200)}, []),
        ({"competency": "guard"}, ["Test Trainee"]),
        ({"name": "trainee", "railway": "prr"}, ["Other Trainee"]),
    ],
)
def test_the_matrix_filters(trainee, other_trainee, administrator, signed_in, asked, names):
    Worker.objects.filter(pk=trainee.pk).update(railways=["shr"])
    entry(trainee, ago(5), competency="guard")
    entry(other_trainee, ago(1200))
    rows = signed_in(administrator).get("/matrix/", asked).context["rows"]
    assert [worker.name for worker, _ in rows] == names


@pytest.mark.parametrize("action", ["reset", "active"])
def test_a_reset_or_a_deactivation_signs_them_out_but_never_oneself(
    trainee, administrator, signed_in, action
):
    theirs, office = signed_in(trainee), signed_in(administrator)
    office.post(f"/people/{trainee.pk}/{action}/")
    assert theirs.get("/").url.startswith("/sign-in/")
    assert office.post(f"/people/{administrator.pk}/{action}/").status_code == 403


def test_an_emailed_invitation_works(trainee, administrator, signed_in, client, mailoutbox):
    Worker.objects.filter(pk=trainee.pk).update(email="home@example.org")
    signed_in(administrator).post(f"/people/{trainee.pk}/invite/", {"email": "1"})
    form = client.get(re.search(r"/password/\S+", mailoutbox[0].body)[0]).url
    client.post(form, dict.fromkeys(["new_password1", "new_password2"], "a long sample phrase"))
    assert [each.text for each in trainee.audit_trail.all()] == [
        "Chose a password.",
        "Emailed a link to set a password to home@example.org.",
    ]


def test_the_log_says_what_a_detail_was_before(trainee, administrator, signed_in):
    details = {"name": "Test Trainee", "username": "trainee", "is_active": "on"}
    details |= {"worker_number": "0043", "railways": ["prr"]}
    signed_in(administrator).post(f"/people/{trainee.pk}/edit/", details)
    found = signed_in(administrator).get("/audit/", {"words": "trainee 0043"}).context["page"]
    assert [each.text for each in found] == [
        "Changed. Worker number: 0043 (was 0042); Works on: prr (was blank)"
    ]

import gc
from io import StringIO

import pytest
from django.core.management import call_command
from django.test import Client
from hypothesis import settings

from simulator.records.models import Worker

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

NO_CHROMIUM = "Chromium was not found"


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """So that `-m django_db` also finds the tests that come by the database through a fixture."""
    for item in items:
        if "db" in item.fixturenames and not item.get_closest_marker("django_db"):
            item.add_marker(pytest.mark.django_db)


def pytest_collection_finish():
    """The collector would otherwise walk every test and lesson, again and again."""
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.fixture
def trainee(db):
    return Worker.objects.create(username="trainee", name="Test Trainee", worker_number="0042")


@pytest.fixture
def other_trainee(db):
    return Worker.objects.create(username="other", name="Other Trainee")


@pytest.fixture
def assessor(db):
    return Worker.objects.create(
        username="assessor", name="Test Assessor", is_assessor=True, qualifications="Cert IV"
    )


@pytest.fixture
def administrator(db):
    return Worker.objects.create(username="admin", name="Test Administrator", is_administrator=True)


@pytest.fixture
def signed_in():
    def client_for(worker):
        client = Client()
        client.force_login(worker, "django.contrib.auth.backends.ModelBackend")
        return client

    return client_for


@pytest.fixture
def command():
    def run(*arguments):
        printed = StringIO()
        call_command(*map(str, arguments), stdout=printed)
        return printed.getvalue()

    return run


def pytest_terminal_summary(terminalreporter):
    skips = terminalreporter.stats.get("skipped", [])
    if skipped := [report.nodeid for report in skips if NO_CHROMIUM in str(report.longrepr)]:
        terminalreporter.section(f"{len(skipped)} BROWSER TESTS WERE SKIPPED", "!", red=True)
        for test in skipped:
            terminalreporter.line(test, red=True)
        terminalreporter.line(
            "Install Chromium (`sudo apt install chromium`, or `brew install --cask chromium`), "
            "or set SAFEWORKING_CHROMIUM to the path of any Chrome or Chromium.",
            bold=True,
        )

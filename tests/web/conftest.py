import pytest
from asgiref.sync import sync_to_async
from channels.layers import channel_layers
from django.db import connections

from simulator.live import host as hosting
from simulator.web import doorman


@pytest.fixture
async def quick_host(settings, monkeypatch):
    settings.FRAME_SECONDS = 0.01
    host, guard = hosting.Host(), doorman.Doorman()
    monkeypatch.setattr("simulator.web.consumers.host", host)
    monkeypatch.setattr("simulator.web.consumers.doorman", guard)
    monkeypatch.setattr(hosting, "SILENCE_SECONDS", 60)
    monkeypatch.setattr(channel_layers, "backends", {})
    yield host
    guard._guests.clear()
    for task in filter(None, [*host._tasks, guard._rounds]):
        task.cancel()
    if writing := host._scribe._writing:
        await writing
    await sync_to_async(connections.close_all)()  # the scribe keeps its own open


@pytest.fixture
def still_host(quick_host, settings, monkeypatch):
    """Time passes only when the test advances it."""
    settings.FRAME_SECONDS = 3600
    monkeypatch.setattr(hosting, "STALE_SECONDS", 10**9)
    return quick_host


@pytest.fixture
def cookies(signed_in, trainee, other_trainee, assessor, administrator):
    people = (trainee, other_trainee, assessor, administrator)
    return {each.username: signed_in(each).cookies["safeworking"].value for each in people}

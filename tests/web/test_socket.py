import asyncio
import gc
import json
import re
import threading
import weakref

import pytest
from autobahn.exception import Disconnected
from channels.db import database_sync_to_async
from django.db import OperationalError
from django.test import Client

from simulator.live import host as hosting
from simulator.live import recovery
from simulator.live.live_run import LiveRun
from simulator.live.scribe import Scribe
from simulator.records import journal
from simulator.records.models import JournalEntry, Mode, Run
from tests.support import CURRICULUM, FIRST, sit
from tests.web.sockets import Browser

pytestmark = [pytest.mark.django_db(transaction=True), pytest.mark.usefixtures("quick_host")]
WHISTLE = {"do": "whistle", "long": True}


@pytest.fixture
def run(trainee):
    return journal.begin_run(trainee, FIRST, Mode.ASSESS, seed=1)


async def driving(run, cookies):
    browser = await Browser(run, cookies["trainee"]).open()
    assert await browser.do({"do": "resume"}) == ""
    return browser


@database_sync_to_async
def commands_in_journal():
    return [entry.body["command"] for entry in JournalEntry.objects.filter(kind="command")]


@pytest.mark.parametrize("who", ["other", "assessor", "admin", "nobody"])
async def test_only_its_trainee_can_open_a_run(run, cookies, who):
    assert not (await Browser(run, cookies.get(who, "")).socket.connect(10))[0]


@pytest.mark.parametrize(
    "origin", ["http://elsewhere.example", "http://testserver:81", "null", "", "http://["]
)
async def test_another_origin_cannot_use_the_trainees_cookie(run, cookies, origin):
    assert not (await Browser(run, cookies["trainee"], origin).socket.connect(10))[0]


async def test_a_command_is_committed_before_it_is_acknowledged(run, cookies):
    browser = await driving(run, cookies)
    assert await browser.do(WHISTLE) == ""
    assert await commands_in_journal() == [WHISTLE]


async def test_a_read_back_needs_a_recording_of_this_run(run, cookies):
    browser = await driving(run, cookies)
    assert "did not arrive" in await browser.do({"do": "read-aloud", "recording": str(run.pk)})


async def test_bad_messages_are_refused_and_the_run_goes_on(run, cookies):
    browser = await driving(run, cookies)
    repeated = browser.request(WHISTLE)
    assert await browser.raw(text_data=repeated) == ""
    refusals = [
        (await browser.raw(text_data=repeated), "done already"),
        (await browser.raw(text_data="{nope"), "Invalid JSON"),
        (await browser.raw(text_data="[" * 9_000), "Invalid JSON"),
        (await browser.raw(text_data="[]"), "should be an object"),
        (await browser.raw(text_data="x" * 100_000), "at most 16000 characters"),
        (await browser.raw(bytes_data=b"\xff"), "must be text"),
        (await browser.do({"do": "drive", "power": 9}), "(power)"),
        (await browser.do({"do": "pass-me"}), "(action)"),
        (
            await browser.do({"do": "work-signal", "name": "Departure Home", "clear": True}),
            "your seat",
        ),
        (await browser.do({"do": "rewind"}), "Only a practice run"),
        (await browser.do(WHISTLE, epoch="earlier"), "too late"),
        (await browser.do(WHISTLE, frame=-1_000), "too late"),
        (await browser.do(WHISTLE, frame=10**400), "too late"),
    ]
    assert [(refusal, cause) for refusal, cause in refusals if cause not in refusal] == []
    assert await browser.do(WHISTLE) == ""
    assert await commands_in_journal() == [WHISTLE, WHISTLE]


async def test_only_what_changed_is_sent(run, cookies):
    browser = await driving(run, cookies)
    assert re.findall(r' id="([\w-]+)"', await browser.until('id="frame"')) == ["frame"]


async def test_a_second_tab_takes_the_run_over_paused(run, cookies):
    first = await driving(run, cookies)
    await first.do({"do": "drive", "headlight": "dim"})
    second = await Browser(run, cookies["trainee"]).open()
    await first.until("OPENED_ELSEWHERE")
    assert 'data-paused="true"' in second.received
    assert 'data-headlight="dim"' in second.received


async def test_silence_pauses_the_run(run, cookies, monkeypatch):
    browser = await driving(run, cookies)
    monkeypatch.setattr(hosting, "SILENCE_SECONDS", 0.05)
    await browser.until('data-paused="true"')
    assert "paused" in await browser.do(WHISTLE)


async def test_a_command_that_cannot_be_saved_is_not_acknowledged(run, cookies, monkeypatch):
    def full_disk(pages):
        if any(entry.kind == "command" for page in pages for entry in page.entries):
            raise OperationalError("database or disk is full")

    browser = await driving(run, cookies)
    browser.received = browser.received.replace('id="answer"', "")
    monkeypatch.setattr(journal, "commit", full_disk)
    await browser.socket.send_to(browser.request(WHISTLE))
    await browser.until("NOT_SAVED")
    assert 'id="answer"' not in browser.received
    assert (await browser.socket.receive_output(10))["type"] == "websocket.close"


async def test_ending_a_run_saves_its_result(run, cookies):
    browser = await driving(run, cookies)
    await browser.socket.send_to(browser.request({"do": "end"}))
    await browser.until("ENDED")
    assert (await Run.objects.aget()).passed is False


@pytest.mark.parametrize(("mode", "shown"), [(Mode.ASSESS, False), (Mode.PRACTISE, True)])
async def test_an_assessment_keeps_no_dictation_on_screen_and_gives_no_hints(
    trainee, cookies, mode, shown
):
    def dictated(live):
        last = live.attempt.railway.radio.last
        return last and last.dictation

    run = await database_sync_to_async(sit)(trainee, mode, until=dictated)
    page = (await Browser(run, cookies["trainee"]).open()).received
    assert [
        "Proceed from QUORN, Q-U-O-R-N" in page,
        'id="coach"' in page,
        'id="correction"' in page,
    ] == [shown] * 3


async def test_what_a_trainee_types_stays_text(run, cookies):
    browser = await driving(run, cookies)
    await browser.do({"do": "say", "text": "<img src=x> over"})
    assert "&lt;img src=x&gt;" in await asyncio.wait_for(browser.until("img src=x"), 20)


INSIDE_A_FRAGMENT = {"hatch", "underline-next", "left", "right", "walk-to", "swap"}


@pytest.mark.parametrize("slug", CURRICULUM.lessons)
async def test_every_lesson_can_be_shown_from_start_to_debrief(
    trainee, cookies, slug, signed_in, settings
):
    run = await database_sync_to_async(journal.begin_run)(
        trainee, CURRICULUM.lessons[slug], Mode.SHOW, 1
    )
    client = await database_sync_to_async(signed_in)(trainee)
    fetch = database_sync_to_async(
        lambda: client.get(f"/runs/{run.pk}/", follow=True).content.decode()
    )
    stage, browser = await fetch(), await driving(run, cookies)
    settings.FRAME_SECONDS = 0.0001
    await browser.do({"do": "faster"})
    await browser.until("ENDED")
    sent = set(re.findall(r'<\w+ id="([a-z-]+)"', browser.received))
    assert {each for each in sent if f'id="{each}"' not in stage} <= INSIDE_A_FRAGMENT
    assert "no rule was broken" in await fetch()


async def test_the_desk_is_never_sent_where_a_train_really_is(trainee, cookies):
    def under_way(live):
        return live.attempt.tick > 1_600

    run = await database_sync_to_async(sit)(
        trainee, lesson=CURRICULUM.lessons["arrange-a-cross"], until=under_way
    )
    browser = await driving(run, cookies)
    frames = [await browser.until('id="frame"') for _ in range(20)]
    assert {each for frame in frames for each in re.findall(r' id="([\w-]+)"', frame)} <= {
        "frame",
        "clock",
        "graph",
        "hatch",
    }
    assert "actual" not in browser.received


def close_unannounced(seat, error):
    """As when a tab is shut: the socket is dead before its consumer has been told."""

    async def refuse(message):
        raise error

    seat.screen.base_send = refuse


@pytest.mark.parametrize("error", [Disconnected(), OSError()], ids=["closed", "broken"])
async def test_a_dead_socket_stops_no_other_run(
    run, other_trainee, cookies, quick_host, caplog, error
):
    theirs = await database_sync_to_async(journal.begin_run)(other_trainee, FIRST, Mode.ASSESS, 2)
    await driving(run, cookies)
    other = await Browser(theirs, cookies[other_trainee.username]).open()
    await other.do({"do": "resume"})
    close_unannounced(quick_host.rooms[run.pk].seats[0], error)
    seat = quick_host.rooms[theirs.pk].seats[0]
    later = seat.frame + 20
    while seat.frame < later:
        await other.until('id="frame"')
    assert not quick_host._clock.done()
    assert bool(caplog.records) is isinstance(error, OSError)


async def test_a_run_that_breaks_stops_alone_and_can_be_opened_again(
    run, other_trainee, cookies, quick_host
):
    theirs = await database_sync_to_async(journal.begin_run)(other_trainee, FIRST, Mode.ASSESS, 2)
    broken, other = await driving(run, cookies), await Browser(theirs, cookies["other"]).open()
    await other.do({"do": "resume"})
    quick_host.rooms[run.pk].run.attempt.advance = lambda: 1 / 0
    await broken.until("NOT_SAVED")
    await other.until('id="frame"')
    assert not quick_host._clock.done()
    assert list(quick_host.rooms) == [theirs.pk]
    await driving(run, cookies)


async def test_a_page_that_cannot_be_saved_costs_no_other_run_its_own(run, other_trainee):
    theirs = await database_sync_to_async(journal.begin_run)(other_trainee, FIRST, Mode.ASSESS, 2)
    stale, sound, _ = [await recovery.take_over(each.pk) for each in (run, theirs, run)]
    sound.frame()
    scribe = Scribe()
    commits = (scribe.commit(each.turn_page()) for each in (stale, sound))
    outcomes = await asyncio.gather(*commits, return_exceptions=True)
    assert [type(each) for each in outcomes] == [journal.NotTheOwnerError, type(None)]
    assert (await Run.objects.aget(pk=theirs.pk)).tick == 1


@pytest.mark.parametrize("how", ["sign-out", "active", "reset"])
async def test_signing_out_or_losing_the_account_closes_the_socket(
    run, cookies, trainee, quick_host, how
):
    browser, client = await driving(run, cookies), Client()
    client.cookies["safeworking"] = cookies["trainee" if how == "sign-out" else "admin"]
    path = "/sign-out/" if how == "sign-out" else f"/people/{trainee.pk}/{how}/"
    await database_sync_to_async(client.post)(path)
    await browser.until("TURNED_AWAY")
    assert (await browser.socket.receive_output(10))["type"] == "websocket.close"


async def test_one_person_can_hold_only_so_many_sockets(trainee, cookies):
    begin = database_sync_to_async(lambda: journal.begin_run(trainee, FIRST, Mode.PRACTISE))
    browsers = [await Browser(await begin(), cookies["trainee"]).open() for _ in range(9)]
    await browsers[0].until("OPENED_ELSEWHERE")
    assert await browsers[1].do({"do": "resume"}) == ""


async def test_a_run_that_is_left_is_freed_without_the_garbage_collector(run, cookies, quick_host):
    browser = await driving(run, cookies)
    train = weakref.ref(quick_host.rooms[run.pk].run.attempt.railway.subject)
    gc.disable()
    try:
        await browser.socket.disconnect()
        await asyncio.wait_for(quick_host._clock, 10)
        assert train() is None
    finally:
        gc.enable()


async def test_a_rewind_holds_up_no_other_run(run, other_trainee, cookies, monkeypatch):
    begun, may_end, rewind = threading.Event(), threading.Event(), LiveRun.rewind

    def long_rewind(live):
        begun.set()
        assert may_end.wait(30), "the other run was held up"
        rewind(live)

    monkeypatch.setattr(LiveRun, "rewind", long_rewind)
    practice = await database_sync_to_async(journal.begin_run)(other_trainee, FIRST, Mode.PRACTISE)
    working, practising = (
        await driving(run, cookies),
        await Browser(practice, cookies["other"]).open(),
    )
    rewinding = asyncio.create_task(practising.do({"do": "rewind"}))
    assert await asyncio.to_thread(begun.wait, 30)
    assert await working.do(WHISTLE) == ""
    may_end.set()
    assert await rewinding == ""


async def test_long_messages_are_a_flood_sooner_than_short_ones(run, cookies):
    browser = await driving(run, cookies)
    for _ in range(50):
        await browser.socket.send_to("x" * 100)
    await browser.socket.send_to(request := browser.request(WHISTLE))
    await browser.until(json.loads(request)["id"])
    assert "FLOODED" not in browser.received
    for _ in range(50):
        await browser.socket.send_to("x" * 15_000)
    await browser.until("FLOODED")

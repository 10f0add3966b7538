"""An instructor at one trainee's run."""

import pytest
from channels.db import database_sync_to_async as in_db

from simulator.engine.interventions import Inject
from simulator.live import recovery
from simulator.live.room import Room
from simulator.marking.attempt import Attempt
from simulator.marking.crew import workable
from simulator.records import journal
from simulator.records.models import Mode, Run
from simulator.web.presenters.frames import Frames
from simulator.web.tickets import instructor_at
from tests.support import CURRICULUM, FIRST
from tests.web.sockets import Browser

pytestmark = [pytest.mark.django_db(transaction=True), pytest.mark.usefixtures("quick_host")]
RESUME, PAUSE, WHISTLE = {"do": "resume"}, {"do": "pause"}, {"do": "whistle", "long": True}


@pytest.fixture
def run(trainee, still_host):
    return journal.begin_run(trainee, FIRST, Mode.ASSESS, seed=1)


async def both(run, cookies, query=""):
    trainee = await Browser(run, cookies["trainee"]).open()
    await trainee.do(RESUME)
    desk = Browser(run, cookies["assessor"], path=f"instruct/socket/?{query}")
    return trainee, await desk.open()


async def test_the_trainee_knows_and_cannot_resume_while_it_is_held(run, cookies):
    trainee, instructor = await both(run, cookies)
    await trainee.until("Test Assessor is with you")
    await instructor.do(PAUSE)
    assert "instructor will" in await trainee.do(RESUME)
    await instructor.socket.disconnect()
    assert await trainee.do(RESUME) == ""


async def test_an_instructor_cannot_work_end_or_start_the_trainees_run(run, cookies):
    seat = Attempt(FIRST, CURRICULUM.lines["prr"], 1).person.key.replace(" ", "+")
    trainee, instructor = await both(run, cookies, f"seat={seat}&take=1")
    assert "only watching" in await instructor.do(WHISTLE)
    await trainee.do(PAUSE)
    for action in ("end", "resume", "rewind", "skip"):
        assert "for the trainee" in await instructor.do({"do": action})


async def test_nobody_has_the_desk_for_their_own_run(assessor, cookies):
    own = await in_db(journal.begin_run)(assessor, FIRST, Mode.ASSESS)
    desk = Browser(own, cookies["assessor"], path="instruct/socket/")
    assert not (await desk.socket.connect(10))[0]


async def test_all_of_it_is_in_the_debrief_and_an_unfinished_job_is_no_fail(
    run, cookies, quick_host, signed_in, assessor
):
    trainee, instructor = await both(run, cookies, "seat=controller&take=1")
    await quick_host.advance(1)
    assert await instructor.do({"do": "say", "text": "Standby, out"}) == ""
    assert await instructor.do({"do": "inject", "kind": "dead-radio", "target": "controller"}) == ""
    assert await instructor.do({"do": "bookmark", "text": "<b>Look</b>"}) == ""
    await trainee.socket.send_to(trainee.request({"do": "end"}))
    await instructor.until("ENDED")
    await run.arefresh_from_db()
    assert [each["text"] for each in run.report["notes"]] == [
        "Took the seat of Train Control.",
        "Injected. Dead radio: Train Control.",
        "<b>Look</b>",
    ]
    assert (run.state, run.passed) == ("finished", None)
    assert not await Run.objects.awaiting_an_assessor().aexists()
    page = await in_db(lambda: signed_in(assessor).get(run.get_absolute_url()).content.decode())()
    assert ["No result" in page, "&lt;b&gt;Look" in page] == [True, True]


def test_a_rewind_takes_back_a_fault_but_not_the_note_of_it(trainee):
    live = recovery.resume(journal.begin_run(trainee, FIRST, Mode.PRACTISE, 1).pk)
    live.instruct("a", Inject(kind="dead-radio", target="controller"), "Test Assessor")
    live.frame()
    live.rewind()
    journal.commit([live.turn_page()])
    resumed = recovery.resume(live.id)
    assert (resumed.attempt.railway.mishaps, len(resumed.ledger.notes)) == ({}, 1)


async def test_the_board_shows_each_live_run_and_is_sent_only_when_it_changes(
    run, cookies, quick_host, signed_in, assessor
):
    get = in_db(lambda **query: signed_in(assessor).get("/class/", query))
    assert b"Test Trainee" not in (await get()).content
    trainee, _ = await both(run, cookies)
    page = await get()
    assert [b"Test Trainee" in page.content, b"Running" in page.content] == [True, True]
    assert (await get(showing=page.context["showing"])).status_code == 204
    await quick_host.advance(1)
    await trainee.do(PAUSE)
    assert b"Paused" in (await get(showing=page.context["showing"])).content


@pytest.mark.parametrize("slug", CURRICULUM.lessons)
def test_every_seat_with_a_screen_can_be_watched_and_taken(slug, trainee, assessor, signed_in):
    run = journal.begin_run(trainee, CURRICULUM.lessons[slug], Mode.PRACTISE, 1)
    room, client = Room(recovery.resume(run.pk)), signed_in(assessor)
    for _ in range(200):
        room.run.frame()
    for seat in workable(room.run.attempt.railway):
        page = client.get(f"/runs/{run.pk}/instruct/", {"seat": seat.key, "take": 1})
        assert str(seat) in page.content.decode()
        for works in (False, True):
            screen = room.admit(None, instructor_at(assessor, run, seat.key, works=works))
            assert 'id="roster"' in Frames().next(screen)

"""A crew on one railway, through its pages and sockets."""

import pytest
from channels.db import database_sync_to_async as in_db
from django.core.exceptions import ValidationError

from simulator.engine.commands import Say
from simulator.live import crews, recovery
from simulator.live.visit import Visit
from simulator.records import exercises, journal, recordings
from simulator.records.evidence import evidence_for
from simulator.records.models import JournalEntry, Run
from tests.support import CURRICULUM, SOUND
from tests.web.sockets import Browser

pytestmark = [pytest.mark.django_db(transaction=True), pytest.mark.usefixtures("quick_host")]
RESUME = {"do": "resume"}


def opened(assessor, slug="issue-an-order", *, is_coached=False):
    lesson = CURRICULUM.lessons[slug]
    line = CURRICULUM.lines[lesson.line]
    return crews.open_exercise(assessor, lesson, line, is_coached=is_coached)


def driver_in(exercise):
    return next(each["key"] for each in exercise.seats if each["key"].startswith("driver"))


@pytest.fixture(autouse=True)
def one_day(monkeypatch):
    monkeypatch.setattr(crews, "new_seed", lambda: 1)


@pytest.fixture
def exercise(assessor, trainee, other_trainee):
    exercise = opened(assessor)
    exercises.take_seat(exercise, trainee, "controller")
    exercises.take_seat(exercise, other_trainee, driver_in(exercise))
    return exercise


@pytest.fixture
async def crew(exercise, cookies, still_host):
    """The instructor, the controller and the driver."""
    doors = [("assessor", "instruct/socket/"), ("trainee", "socket/"), ("other", "socket/")]
    people = [await Browser(exercise.run, cookies[e], path=path).open() for e, path in doors]
    assert await people[0].do(RESUME) == ""
    return people


async def test_only_the_instructor_starts_or_ends_it(exercise, cookies):
    trainee = await Browser(exercise.run, cookies["trainee"]).open()
    assert "Waiting for the instructor" in trainee.received
    assert "instructor will set it going" in await trainee.do(RESUME)
    assert "instructor ends" in await trainee.do({"do": "end"})
    assert "Only an instructor" in await trainee.do({"do": "inject", "kind": "fog"})
    assert "(action)" in await trainee.do({"do": "sit", "seat": "controller", "is_taken": False})


@pytest.mark.parametrize(
    ("who", "path"),
    [("admin", "socket/"), ("assessor", "socket/")]
    + [(who, "instruct/socket/") for who in ("trainee", "admin", "nobody")]
    + [("assessor", "instruct/socket/?seat=nobody")],
)
async def test_nobody_else_gets_in(exercise, cookies, who, path):
    browser = Browser(exercise.run, cookies.get(who, ""), path=path)
    assert not (await browser.socket.connect(10))[0]


async def test_each_sees_their_own_view_and_hears_the_other(crew, quick_host):
    _, controller, driver = crew
    assert await driver.do({"do": "say", "text": "Train Control, radio check, over"}) == ""
    await quick_host.advance(12)
    await controller.until("radio check, over\n")
    assert ['id="graph"' in each.received for each in (controller, driver)] == [True, False]
    assert ['id="motion"' in each.received for each in (controller, driver)] == [False, True]
    assert 'id="roster"' not in controller.received + driver.received
    assert "your seat" in await controller.do({"do": "whistle", "long": True})


async def test_two_people_at_once_is_a_lost_message(crew, quick_host):
    _, controller, driver = crew
    await driver.do({"do": "press-to-talk", "is_down": True})
    await controller.do({"do": "say", "text": "A secret, over"})
    await driver.do({"do": "say", "text": "Another, over"})
    await quick_host.advance(12)
    await driver.until("the message was lost")
    await controller.until("· Radio")
    assert "A secret" not in driver.received
    assert "Another" not in controller.received


async def test_a_clip_reaches_the_crew_and_nobody_else(
    crew, exercise, quick_host, signed_in, trainee, django_user_model
):
    _, controller, driver = crew
    clip = await in_db(recordings.keep)(exercise.run, SOUND, "audio/webm")
    assert "did not arrive" in await driver.do({"do": "talk", "recording": str(exercise.pk)})
    assert await driver.do({"do": "talk", "recording": str(clip.pk)}) == ""
    await quick_host.advance(12)
    assert "data-fresh" in await controller.until(clip.get_absolute_url())
    stranger = await django_user_model.objects.acreate(username="stranger", name="Stranger")
    fetch = in_db(lambda who: signed_in(who).get(clip.get_absolute_url()).status_code)
    assert [await fetch(trainee), await fetch(stranger)] == [200, 404]


async def test_someone_who_drops_out_is_covered_and_gets_their_seat_back(
    crew, exercise, cookies, quick_host
):
    await quick_host.advance(1)
    await crew[2].socket.disconnect()
    railway = quick_host.rooms[exercise.pk].run.attempt.railway
    await quick_host.advance(19)
    assert len(railway.people) == 2
    await quick_host.advance(2)
    assert [each.key for each in railway.people] == ["controller"]
    back = await Browser(exercise.run, cookies["other"]).open()
    assert await back.do({"do": "whistle", "long": True}) == ""
    assert len(railway.people) == 2


async def test_it_resumes_from_its_journal_with_all_that_the_instructor_did(
    crew, exercise, quick_host
):
    instructor, _, driver = crew
    guard = driver_in(exercise).replace("driver", "guard")
    await driver.do({"do": "whistle", "long": True})
    assert await instructor.do({"do": "inject", "kind": "fog"}) == ""
    assert await instructor.do({"do": "speak-as", "seat": guard, "text": "Hello, over"}) == ""
    assert "A person is working" in await instructor.do(
        {"do": "speak-as", "seat": "controller", "text": "Go, over"}
    )
    await quick_host.advance(40)
    before = quick_host.rooms[exercise.pk].run.attempt
    after = (await in_db(recovery.resume)(exercise.pk)).attempt
    assert (after.digest, after.tick, after.railway.fog) == (before.digest, 40, 120_000)


async def test_a_freed_seat_closes_its_socket(exercise, cookies, signed_in, assessor):
    trainee = await Browser(exercise.run, cookies["trainee"]).open()
    free = in_db(
        lambda: signed_in(assessor).post(f"/join/{exercise}/free/", {"seat": "controller"})
    )
    await free()
    await trainee.until("TURNED_AWAY")


def worked_by_model_workers(exercise, erring=lambda live: None):
    live = recovery.resume(exercise.pk)
    live.paused = False
    seats = [live.party(each.seat) for each in exercise.run.places.all()]
    live.seat_people(dict.fromkeys(seats, Visit()))
    while not live.attempt.result:
        erring(live)
        for seat in seats:
            if command := live.attempt.seen_by(seat).shadow.act():
                live.command(f"{seat}{live.attempt.tick}", command, seat)
        live.frame()
    journal.commit([live.turn_page()])


@pytest.mark.parametrize("slug", [e.slug for e in CURRICULUM.lessons.values() if e.exercise])
def test_a_whole_crew_gets_a_record_each_and_one_debrief(
    slug, assessor, django_user_model, signed_in, trainee
):
    exercise = opened(assessor, slug)
    for number, offer in enumerate(exercise.seats):
        worker = django_user_model.objects.create(username=f"crew{number}", name=f"Crew {number}")
        place = exercises.take_seat(exercise, worker, offer["key"])
        assert signed_in(worker).get(place.get_absolute_url()).status_code == 200
    worked_by_model_workers(exercise)
    places = list(exercise.run.places.all())
    assert [(each.passed, each.findings.count()) for each in places] == [(True, 0)] * len(places)
    for place in places:
        client = signed_in(place.worker)
        assert b"Replay the whole railway" in client.get(place.get_absolute_url()).content
        assert b"Crew 0" in client.get(f"/runs/{exercise.pk}/debrief/").content
        evidence = evidence_for(place.worker, place.competency)
        assert not any(map(evidence.has_passed, evidence.practicals))
    assert signed_in(trainee).get(f"/runs/{exercise.pk}/debrief/").status_code == 404
    assert not Run.objects.awaiting_an_assessor().exists()
    assert {each.run_id for each in JournalEntry.objects.all()} == {exercise.pk}


def test_a_finding_goes_only_to_whoever_made_it(exercise, trainee, other_trainee):
    def signs_off_wrongly(live):
        if live.attempt.tick == 0:
            words = Say(text="Train Control, radio check, over and out")
            live.command("slip", words, live.party(driver_in(exercise)))
            for _ in range(12):
                live.frame()

    worked_by_model_workers(exercise, signs_off_wrongly)
    assert [each.runs.get().findings.exists() for each in (trainee, other_trainee)] == [False, True]


def test_seats_are_one_each_and_are_kept_once_it_has_begun(
    exercise, trainee, other_trainee, assessor, administrator
):
    driver = driver_in(exercise)
    for worker, seat in [(administrator, driver), (administrator, "nonsense"), (assessor, driver)]:
        with pytest.raises(ValidationError):
            exercises.take_seat(exercise, worker, seat)
    exercises.free_seat(exercise, driver)
    assert exercises.take_seat(exercise, trainee, driver).competency == "driver"
    assert exercises.withhold(exercise, "controller")
    assert not exercises.withhold(exercise, driver)
    with pytest.raises(ValidationError, match="not free"):
        exercises.take_seat(exercise, other_trainee, "controller")
    Run.objects.filter(pk=exercise.pk).update(tick=1)
    with pytest.raises(ValidationError, match="has begun"):
        exercises.free_seat(exercise, driver)


def test_a_code_may_be_typed_in_any_case_and_with_spaces(exercise, signed_in, trainee):
    client = signed_in(trainee)
    assert (
        client.get("/join/", {"code": " ".join(exercise.code.lower())}).url == f"/join/{exercise}/"
    )
    assert b"No exercise has the code &lt;b&gt;" in client.get("/join/", {"code": "<b>"}).content


def test_an_exercise_that_cannot_resume_fails_nobody(exercise):
    Run.objects.filter(pk=exercise.pk).update(digest="changed")
    assert recovery.resume(exercise.pk) is None
    assert set(Run.objects.values_list("state", "passed")) == {("interrupted", None)}

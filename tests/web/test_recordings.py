from dataclasses import replace

import pytest

from simulator.engine.commands import ReadAloud, RefusedError, Say
from simulator.live.live_run import LiveRun
from simulator.records import assessing, journal, recordings
from simulator.records.models import Mode, Recording
from tests.records.people import sign
from tests.support import CURRICULUM, FIRST, SOUND, set_scene


@pytest.fixture
def run(trainee):
    return journal.begin_run(trainee, FIRST, Mode.ASSESS, 1)


def spoken(run):
    """The model answer, but with its read-back given by voice."""
    recording, live = recordings.keep(run, SOUND, "audio/webm"), LiveRun(run, [])
    live.paused = False
    while not live.attempt.result:
        if command := live.attempt.simulation.shadow.act():
            is_read_back = isinstance(command, Say) and "I read back" in command.text
            command = ReadAloud(recording=recording.pk) if is_read_back else command
            live.command(f"c{live.attempt.tick}", command)
        live.frame()
    journal.commit([live.turn_page()])
    run.refresh_from_db()
    return run


@pytest.mark.parametrize(
    ("sound", "kind", "refusal"),
    [
        (SOUND + bytes(recordings.MOST_BYTES), "audio/webm", "at most 4 MiB"),
        (b"<script>" * 99, "audio/webm", "must be WebM, Ogg or MP4"),
        (SOUND, "text/html", "must be WebM, Ogg or MP4"),
        (SOUND[:40], "audio/webm", "Nothing was recorded"),
    ],
    ids=["large", "not sound", "another type", "empty"],
)
def test_an_upload_past_its_limits_is_refused(run, signed_in, sound, kind, refusal):
    answer = signed_in(run.worker).post(f"/runs/{run.pk}/recordings/", sound, content_type=kind)
    assert refusal in answer.json()["refusal"]
    assert not Recording.objects.exists()


def test_a_recording_comes_back_whole_or_by_range(run, signed_in):
    client = signed_in(run.worker)
    client.post(f"/runs/{run.pk}/recordings/", SOUND, content_type="audio/webm;codecs=opus")
    url = Recording.objects.get().get_absolute_url()
    assert client.get(url).content == SOUND
    part = client.get(url, headers={"Range": "bytes=1000-"})
    assert (part.content, part["Content-Range"]) == (SOUND[1000:], "bytes 1000-1027/1028")


@pytest.mark.parametrize("slug", [FIRST.slug, "set-up-a-twa"])
def test_speech_counts_only_once_a_person_has_marked_it(trainee, assessor, signed_in, slug):
    run = spoken(journal.begin_run(trainee, CURRICULUM.lessons[slug], Mode.ASSESS, 1))
    client = signed_in(trainee)
    assert (run.passed, run.read_backs.get().recording) == (True, Recording.objects.get())
    assert client.get("/").context["passed"] == set()
    assert b">Passed<" not in client.get(run.get_absolute_url()).content
    sign(run, assessor)
    assert client.get("/").context["passed"] == {slug}


def test_the_trainee_sees_what_the_assessor_heard(run, assessor, signed_in):
    read_back = spoken(run).read_backs.get()
    all_but_one = range(1, len(read_back.words))
    assessing.mark_read_back(read_back, assessor, all_but_one, "You began late.", ["hrsa/7/2.1"])
    assert not assessing.suggested_result(run)
    page = signed_in(run.worker).get(run.get_absolute_url()).content.decode()
    feedback = ["marked incorrect. You began late.", "one digit at a time", "Not confirmed"]
    assert [each for each in feedback if each not in page] == []


def test_the_railway_hears_the_written_copy_with_its_mistakes(run):
    scene, aloud = set_scene(), ReadAloud(recording=run.pk)
    order = scene.hear_the_order()
    with pytest.raises(RefusedError, match="Write the authority down"):
        scene.attempt.command(aloud)
    scene.write(replace(order, train="1552"))
    scene.attempt.command(aloud)
    scene.wait(5)
    assert ("hrsa/11/5", "minor") in scene.found

from xml.etree import ElementTree

import pytest
from django.utils.html import escape

from simulator.live import drawings
from simulator.records.competence import register_on
from simulator.records.models import Run, Status, Worker
from simulator.web import demo
from tests.support import CURRICULUM, FIRST, give_up


@pytest.mark.parametrize("name", drawings._LOOKS)
def test_each_drawing_is_sound_svg_whatever_its_wording(signed_in, trainee, name):
    response = signed_in(trainee).get(f"/drawings/{name}.svg", {"text": "<script>&"})
    tags = [element.tag for element in ElementTree.fromstring(response.content).iter()]
    assert tags[0].endswith("svg")
    assert not any(tag.endswith("script") for tag in tags)


@pytest.mark.parametrize("slug", CURRICULUM.lessons)
def test_a_brief_cites_its_clauses(signed_in, trainee, slug):
    page = signed_in(trainee).get(f"/lessons/{slug}/learn/").content.decode()
    cited = [rule for part in CURRICULUM.lessons[slug].brief for rule in part.rules]
    assert [rule for rule in cited if CURRICULUM.cite(rule) not in page] == []


def test_an_unfinished_assessment_cannot_be_swapped_for_a_fresh_one(signed_in, trainee):
    client = signed_in(trainee)
    first, second = (client.post(f"/lessons/{FIRST.slug}/begin/assess/").url for _ in range(2))
    assert (first, Run.objects.count()) == (second, 1)


def test_a_debrief_outlives_its_lesson_and_rules(signed_in, trainee, monkeypatch):
    run = give_up(trainee)
    needs = CURRICULUM.rules["hrsa/12/7.2"].needs
    monkeypatch.delitem(CURRICULUM.lessons, FIRST.slug)
    monkeypatch.delitem(CURRICULUM.rules, "hrsa/12/7.2")
    page = signed_in(trainee).get(run.get_absolute_url()).content.decode()
    assert [text for text in (FIRST.title, "HRSA 12/7.2", escape(needs)) if text not in page] == []


def test_the_queue_is_oldest_first_and_is_sent_again_only_when_it_changes(
    signed_in, trainee, assessor
):
    client, first = signed_in(assessor), give_up(trainee)
    showing = client.get("/queue/").context["showing"]
    assert client.get("/queue/", {"showing": showing}).status_code == 204
    second = give_up(trainee)
    assert list(client.get("/queue/", {"showing": showing}).context["runs"]) == [first, second]


def test_the_demo_has_someone_in_every_state_and_a_run_to_mark(db):
    demo.stock()
    demo.stock()
    today = Run.objects.get().started_at.date()
    assert {each.status for each in register_on(today)} == set(Status)
    assert Run.objects.awaiting_an_assessor().get().passed
    assert not any(worker.has_usable_password() for worker in Worker.objects.all())


def test_the_register_filters_exports_and_explains_a_bad_date(signed_in, db):
    demo.stock()
    client = signed_in(Worker.objects.get(username="administrator"))
    found = client.get("/register/", {"name": "0043"}).context["standings"]
    assert [(each.record.worker.name, each.status) for each in found] == [
        ("Sample Worker C", "expired")
    ]
    assert b"Sample Worker C,0043,,guard," in client.get("/register/", {"csv": 1}).content
    assert b"Enter a valid date" in client.get("/register/", {"on": "soon"}).content

from datetime import timedelta

import pytest
from django.utils import timezone

from simulator.live.live_run import LiveRun
from simulator.records import journal, revising
from simulator.records.models import Mode
from tests.support import CURRICULUM

FAMILY = "main-line-points"


@pytest.fixture
def client(signed_in, trainee):
    return signed_in(trainee)


def answer(client, *, rightly, family=FAMILY):
    page = client.post(f"/drills/{family}/next/", follow=True)
    question, revision = page.context["question"], page.context["revision"]
    choice = next(each for each in question.choices if question.is_right(each) is rightly)
    marked = client.post(
        page.request["PATH_INFO"], {"turn": revision.answered, "answer": choice}, follow=True
    )
    assert marked.context["revision"].was_right is rightly
    return question.card.entry


def test_what_is_missed_comes_back_on_the_home_page_until_it_is_got_right(client):
    answer(client, rightly=True)
    missed = answer(client, rightly=False)
    assert client.get("/").context["to_revise"] == [missed]
    assert answer(client, rightly=True, family="due") == missed
    assert client.get("/").context["to_revise"] == []


def test_a_drill_asks_each_card_once_and_then_what_was_missed(client):
    asked = [answer(client, rightly=each).slug for each in (False, True, True, True)]
    assert (len(set(asked)), asked[3]) == (3, asked[0])
    assert b"You know all of those" in client.post(f"/drills/{FAMILY}/next/", follow=True).content


def test_what_is_known_comes_back_at_longer_and_longer_intervals(client, trainee, monkeypatch):
    answer(client, rightly=True)
    waits = []
    for _ in range(3):
        due_at = trainee.revisions.get().due_at
        waits.append(due_at - timezone.now())
        monkeypatch.setattr(timezone, "now", lambda then=due_at: then)
        revision = revising.deal(trainee, "due")
        revising.answer(revision, revision.answered, revising.deck()[revision.card].entry.act)
    assert timedelta(days=1) < waits[0] < waits[1] < waits[2]


def test_an_answer_sent_twice_counts_once_and_nonsense_not_at_all(client, trainee):
    revision = revising.deal(trainee, FAMILY)
    url, question = f"/drills/{FAMILY}/{revision.pk}/", revising.question(revision, 0)
    assert b"Choose one of the answers" in client.post(url, {"turn": 0, "answer": "<b>"}).content
    for choice in sorted(question.choices, key=question.is_right):
        client.post(url, {"turn": 0, "answer": choice})
    revision.refresh_from_db()
    assert (revision.answered, revision.was_right) == (1, False)


def test_a_card_that_has_left_the_catalogue_is_passed_over(client, trainee):
    trainee.revisions.create(card="gone/act", answered=1, due_at=timezone.now())
    assert client.get("/").context["to_revise"] == []


@pytest.mark.parametrize(
    ("search", "found"),
    [
        ("Blue DIAMOND", ["derail-on"]),
        ("9/13.2", ["decommissioned"]),
        ("cheese-knob red", ["cheese-knob-reverse"]),
        ("<script>", []),
    ],
)
def test_the_reference_is_searched_by_look_clause_or_name(client, search, found):
    page = client.get("/signals/", {"q": search})
    assert [entry.slug for _, entries in page.context["families"] for entry in entries] == found
    assert b"<script>" not in page.content


def test_a_signal_passed_at_stop_in_a_lesson_comes_back_as_a_drill(client, trainee):
    live = LiveRun(
        journal.begin_run(trainee, CURRICULUM.lessons["held-at-a-home-signal"], Mode.PRACTISE, 1),
        [],
    )
    while not live.attempt.result:
        live.frame()
    journal.commit([live.turn_page()])
    assert "home-stop" in [each.slug for each in client.get("/").context["to_revise"]]
    assert client.post("/drills/due/next/", follow=True).context["question"].choices

from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from simulator.records import examining, studying, weaknesses
from simulator.records.models import Mode
from tests.support import give_up

LONG_AGO = timezone.now() - timedelta(days=365)


def answered(worker, miss=lambda answers: []):
    paper = examining.begin_paper(worker, "guard")
    answers = list(paper.answers.all())
    missed = miss(answers)
    for each in answers:
        if each not in missed:
            examining.save_answer(each, [*map(str, each.posed.key)])
    return paper


def ordinary(count):
    return lambda answers: [e for e in answers if not e.posed.question.must_pass][:count]


def one_vital(answers):
    return [each for each in answers if each.posed.question.must_pass][:1]


@pytest.mark.parametrize(
    ("miss", "percent", "passed"),
    [
        (ordinary(0), 100, True),
        (ordinary(6), 80, True),
        (ordinary(7), 76, False),
        (one_vital, 96, False),
        (list, 0, False),
    ],
)
def test_a_pass_takes_the_pass_mark_and_every_vital_question(trainee, miss, percent, passed):
    result = examining.hand_in(answered(trainee, miss))
    assert (result.competency, result.percent, result.passed) == ("guard", percent, passed)


def test_a_paper_cannot_be_swapped_changed_after_handing_in_or_handed_in_twice(trainee):
    paper = answered(trainee, one_vital)
    assert examining.begin_paper(trainee, "guard") == paper
    result = examining.hand_in(paper)
    missed = paper.answers.get(was_right=False)
    examining.save_answer(missed, [*map(str, missed.posed.key)])
    assert paper.answers.get(pk=missed.pk).given is None
    assert examining.hand_in(paper) == result
    assert [each.passed for each in trainee.theory_results.all()] == [False]
    assert examining.begin_paper(trainee, "guard") != paper


def test_what_a_paper_misses_comes_back_in_practice_until_it_is_answered(trainee, signed_in):
    paper = answered(trainee, one_vital)
    examining.hand_in(paper)
    (revision,) = studying.due(trainee)
    posed = studying.posed(revision, 0)
    assert posed.question == paper.answers.get(was_right=False).posed.question
    page = signed_in(trainee).post(
        reverse("question", args=["due", revision.pk]),
        {"turn": 0, "answer": posed.key},
        follow=True,
    )
    assert "<h1>Right</h1>" in page.text
    assert studying.due(trainee) == []
    assert trainee.theory_results.count() == 1


def test_an_open_paper_saves_each_answer_and_gives_none_away(trainee, signed_in):
    client = signed_in(trainee)
    client.post(reverse("sit", args=["guard"]))
    for answer in trainee.papers.get().answers.all():
        url = reverse("paper-question", args=[answer.paper_id, answer.number])
        page = client.get(url).text
        assert answer.posed.question.slug not in page
        assert answer.posed.question.why[:40] not in page
        assert 'role="alert"' in client.post(url, {"answer": "rubbish"}).text
        assert client.post(url, {"answer": answer.posed.key, "quietly": 1}).status_code == 204
        answer.refresh_from_db()
        assert answer.given == answer.posed.key


def test_only_its_sitter_sees_an_open_paper_and_staff_see_a_finished_one(
    trainee, other_trainee, assessor, signed_in
):
    paper = answered(trainee)

    def statuses():
        people = (trainee, other_trainee, assessor)
        return [signed_in(each).get(paper.get_absolute_url()).status_code for each in people]

    assert statuses() == [200, 404, 404]
    assert signed_in(assessor).post(paper.get_absolute_url()).status_code == 404
    examining.hand_in(paper)
    assert statuses() == [200, 404, 200]


def test_weak_spots_count_people_and_leave_out_open_papers_and_demonstrations(
    trainee, other_trainee
):
    paper = answered(trainee, one_vital)
    examining.hand_in(paper)
    answered(other_trainee, list)
    (missed,) = weaknesses.missed_in_papers(LONG_AGO)
    assert (missed.rule, missed.people) == (paper.answers.get(was_right=False).rule, 1)
    assert weaknesses.missed_in_papers(LONG_AGO, "driver") == []

    for worker, mode in [
        (trainee, Mode.ASSESS),
        (trainee, Mode.PRACTISE),
        (other_trainee, Mode.PRACTISE),
    ]:
        give_up(worker, mode).findings.create(rule="hrsa/16/5", severity="major", tick=1)
    other_trainee.runs.update(mode=Mode.SHOW)
    broken = {each.rule: each for each in weaknesses.broken_in_lessons(LONG_AGO)}
    assert (broken["hrsa/16/5"].people, broken["hrsa/16/5"].times) == (1, 2)
    assert weaknesses.broken_in_lessons(timezone.now()) == []

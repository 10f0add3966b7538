"""Each fault that an instructor can inject, and what a competent worker then does."""

import pytest

from simulator.engine.commands import RefusedError, Say
from simulator.engine.events import Collided, Lost, ReadBack, Said
from simulator.engine.injecting import RADIO_DIES_FOR, possible
from simulator.engine.interventions import Inject, SpeakAs
from simulator.engine.mishaps import Trouble
from simulator.engine.simulation import StandIn
from simulator.engine.units import MINUTE, SECOND
from simulator.marking.attempt import Attempt
from simulator.phrases.readback import Verdict
from tests.support import CURRICULUM


def begin(slug, stand_in=StandIn()):  # noqa: B008
    lesson = CURRICULUM.lessons[slug]
    return Attempt(lesson, CURRICULUM.lines[lesson.line], 1, stand_in)


def inject(attempt, kind, target=""):
    mishap = next(e for e in possible(attempt.railway) if e.kind is kind and target in e.target)
    attempt.intervene(Inject(kind=kind, target=mishap.target))
    return mishap


def events(attempt, kind):
    return [each for each in attempt.events if isinstance(each, kind)]


@pytest.mark.parametrize(
    ("slug", "kind", "target", "words"),
    [
        ("speed-signs", Trouble.OBSTRUCTION, "", "obstructed"),
        ("speed-signs", Trouble.ENGINE, "", "has failed"),
    ],
)
def test_a_model_driver_stops_and_reports_and_gets_no_result(slug, kind, target, words):
    attempt = begin(slug)
    inject(attempt, kind, target)
    attempt.advance(12 * MINUTE)
    said = [each.text for each in events(attempt, Said)]
    assert words in said[-2]
    assert "Stay where you are" in said[-1]
    assert not attempt.railway.subject.speed
    assert (attempt.end().counts, attempt.findings) == (False, [])


def test_an_idle_driver_hits_the_obstruction_and_fails():
    attempt = begin("speed-signs", stand_in=None)
    inject(attempt, Trouble.OBSTRUCTION)
    attempt.advance(12 * MINUTE)
    assert events(attempt, Collided)
    assert (attempt.result.passed, attempt.result.counts) == (False, True)


def test_a_failed_engine_that_is_not_reported_fails():
    attempt = begin("take-an-order", stand_in=None)
    inject(attempt, Trouble.ENGINE)
    attempt.advance(6 * MINUTE)
    assert "hrsa/13/3.1" in [each.rule for each in attempt.findings]


def test_a_model_controller_catches_the_wrong_read_back():
    attempt = begin("arrange-a-cross")
    inject(attempt, Trouble.READ_BACK)
    attempt.advance(90 * MINUTE)
    verdicts = [each.marked.verdict for each in events(attempt, ReadBack)]
    assert verdicts[:2] == [Verdict.INCORRECT, Verdict.CORRECT]
    assert (attempt.result.passed, attempt.findings) == (True, [])


def test_a_model_officer_waits_for_the_slow_worker():
    plain, slowed = begin("issue-a-twa"), begin("issue-a-twa")
    inject(slowed, Trouble.WORKER)
    for attempt in (plain, slowed):
        attempt.advance(60 * MINUTE)
    assert slowed.result.passed
    fetches = lambda attempt: sum("fetch" in str(e.record()) for e in attempt.events)  # noqa: E731
    assert (fetches(plain), fetches(slowed)) == (0, 1)


def test_a_dead_radio_loses_messages_both_ways_and_then_recovers():
    attempt = begin("take-an-order", stand_in=None)
    inject(attempt, Trouble.RADIO, "driver")
    attempt.command(Say(text="Train Control, are you there, over"))
    attempt.advance(RADIO_DIES_FOR - SECOND)
    assert not events(attempt, Said)
    assert len({each.seat for each in events(attempt, Lost)}) == 2
    attempt.advance(MINUTE)
    assert events(attempt, Said)
    assert not attempt.findings


def test_fog_shortens_the_view_until_it_is_lifted():
    attempt = begin("speed-signs")
    clear = attempt.railway.sighting
    inject(attempt, Trouble.FOG)
    assert attempt.railway.sighting < clear
    attempt.intervene(Inject(kind=Trouble.FOG, is_on=False))
    assert attempt.railway.sighting == clear


def test_nobody_can_be_spoken_for_while_a_person_has_the_seat():
    attempt = begin("take-an-order", stand_in=None)
    with pytest.raises(RefusedError, match="A person is working as"):
        attempt.intervene(SpeakAs(seat=attempt.person.key, text="Ready to copy, over"))


@pytest.mark.parametrize("slug", CURRICULUM.lessons)
def test_no_fault_that_is_offered_makes_the_model_answer_fail(slug):
    probe = begin(slug)
    probe.advance(10 * SECOND)
    for mishap in {each.kind: each for each in possible(probe.railway)}.values():
        attempt = begin(slug)
        attempt.advance(10 * SECOND)
        attempt.intervene(Inject(kind=mishap.kind, target=mishap.target))
        attempt.advance(8 * MINUTE)
        if attempt.result:
            assert attempt.result.passed or not attempt.result.counts, (mishap, attempt.findings)
        assert not attempt.cards[attempt.person].failed_by, (mishap, attempt.findings)

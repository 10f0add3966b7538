import pytest

from simulator.engine.commands import Drive, RefusedError, Whistle
from simulator.live import recovery
from simulator.live.pace import Pace
from simulator.live.scene import sight
from simulator.records import journal
from simulator.records.models import Mode, Run
from tests.support import CURRICULUM, FIRST, give_up, lesson_with, sit


def part_way(worker, mode=Mode.PRACTISE, tick=1_600):
    return sit(worker, mode, until=lambda live: live.attempt.tick == tick)


def going(run):
    live = recovery.resume(run.pk)
    live.paused = False
    return live


def test_a_run_resumes_paused_in_the_same_state(trainee):
    seen = {}
    run = sit(trainee, until=lambda live: seen.update(live=live) or live.attempt.tick == 1_600)
    before, after = seen["live"].attempt, recovery.resume(run.pk)
    assert after.paused
    assert (after.attempt.digest, after.attempt.railway.trains) == (
        before.digest,
        before.railway.trains,
    )


def test_the_journal_numbers_commands_and_events_in_one_sequence(trainee):
    entries = list(part_way(trainee).journal.all())
    assert [entry.number for entry in entries] == list(range(len(entries)))
    assert [entry.tick for entry in entries] == sorted(entry.tick for entry in entries)
    assert {entry.kind for entry in entries} == {"command", "event"}


def test_a_command_is_not_obeyed_twice_even_after_a_restart(trainee):
    run = part_way(trainee)
    live = going(run)
    live.command("once", Whistle(long=True))
    journal.commit([live.turn_page()])
    with pytest.raises(RefusedError, match="already"):
        going(run).command("once", Whistle(long=True))


def test_a_run_whose_lesson_has_changed_closes_with_no_fail(trainee, monkeypatch):
    run = part_way(trainee, Mode.ASSESS)
    monkeypatch.setitem(CURRICULUM.lessons, FIRST.slug, lesson_with(clock="06:00"))
    assert recovery.resume(run.pk) is None
    run.refresh_from_db()
    assert (run.state, run.passed) == ("interrupted", None)
    assert not Run.objects.awaiting_an_assessor().exists()


def test_rewinding_takes_back_a_mistake_for_good(trainee):
    run = part_way(trainee)
    live = going(run)
    live.command("fast", Drive(power=4))
    for _ in range(80):
        live.frame()
    assert live.attempt.findings
    live.rewind()
    journal.commit([live.turn_page()])
    resumed = going(run)
    assert (resumed.attempt.tick, resumed.attempt.digest) == (1_560, live.attempt.digest)
    for _ in range(120):
        resumed.frame()
    assert resumed.attempt.findings == []


def test_an_assessment_cannot_be_rewound(trainee):
    with pytest.raises(RefusedError, match="Only a practice run"):
        going(part_way(trainee, Mode.ASSESS)).rewind()


def test_a_demonstration_takes_no_commands(trainee):
    with pytest.raises(RefusedError, match="demonstration"):
        going(journal.begin_run(trainee, FIRST, Mode.SHOW)).command("x", Whistle(long=True))


def test_skipping_stops_before_each_sign_shows_and_at_places_where_none_does(trainee):
    live = going(part_way(trainee, Mode.ASSESS, tick=1_400))
    railway, followed_by_a_sign = live.attempt.railway, []

    def signs():
        return [thing for thing in sight(railway)["things"] if thing["notable"]]

    while railway.subject.speed:
        if command := live.attempt.simulation.shadow.act():
            live.command(f"c{live.attempt.tick}", command)
        try:
            live.set_pace(f"s{live.attempt.tick}", Pace.SKIP)
        except RefusedError:
            live.frame()
            continue
        while live.pace is Pace.SKIP:
            live.frame()
        assert signs() == []
        for _ in range(28):
            live.frame()
        followed_by_a_sign.append(bool(signs()))
    assert set(followed_by_a_sign) == {True, False}


def test_practise_that_starts_the_same_day_half_a_minute_before_the_finding(trainee):
    run = give_up(trainee)
    finding = run.findings.last()
    practice = recovery.practise_from(run, finding.tick)
    live = recovery.resume(practice.pk)
    assert (practice.mode, practice.seed, live.attempt.tick) == (
        "practise",
        run.seed,
        finding.tick - 120,
    )
    assert live.attempt.railway.being_issued()

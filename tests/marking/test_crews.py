"""Several people on one railway: each is marked alone, and they share one radio."""

from contextlib import suppress
from random import Random
from uuid import uuid4

import pytest

from curriculum.schema.lesson import Mistake
from simulator.engine.commands import Drive, PressToTalk, RefusedError, Say, Talk
from simulator.engine.events import Lost, Said, Voiced
from simulator.engine.interventions import Sit
from simulator.engine.simulation import StandIn
from simulator.engine.units import MINUTE, SECOND
from simulator.marking.attempt import Attempt
from simulator.marking.crew import candidates, fair_seats, play_together
from simulator.marking.findings import Severity
from simulator.phrases.parties import CONTROL, Role
from tests.support import CURRICULUM

EXERCISES = [slug for slug, each in CURRICULUM.lessons.items() if each.exercise]


def setting(slug, seed=1):
    lesson = CURRICULUM.lessons[slug]
    line = CURRICULUM.lines[lesson.line]
    return lesson, line, seed, candidates(Attempt(lesson, line, seed).railway)


def first(role, seats):
    return next(each for each in seats if each.role is role)


def exercise(slug, *roles):
    """With a person, who does only what the test says, in the first seat of each role."""
    lesson, line, seed, crew = setting(slug)
    attempt = Attempt(lesson, line, seed, crew=crew)
    seats = [first(role, crew) for role in roles]
    for seat in seats:
        attempt.intervene(Sit(seat=seat.key, is_taken=True))
    return attempt, *map(attempt.seen_by, seats)


def events(attempt, kind):
    return [each for each in attempt.events if isinstance(each, kind)]


def test_a_cross_a_shunt_and_a_twa_are_shipped():
    titles = {CURRICULUM.lessons[slug].exercise for slug in EXERCISES}
    assert titles == {"A cross", "A shunt", "A TWA"}


@pytest.mark.parametrize("slug", EXERCISES)
@pytest.mark.parametrize("seed", range(3))
def test_model_workers_pass_in_every_written_seat(slug, seed):
    lesson, line, seed, crew = setting(slug, seed)
    assert len(crew) > 1
    assert fair_seats(lesson, line, seed) == crew


def test_a_seat_with_nothing_to_do_or_a_planned_error_is_not_offered():
    roles = lambda slug: [each.role for each in fair_seats(*setting(slug)[:3])]  # noqa: E731
    assert roles("quorn-to-summit") == [Role.DRIVER, Role.CONTROLLER, Role.GUARD]
    assert roles("take-an-order") == [Role.DRIVER, Role.CONTROLLER]
    assert roles("speed-signs") == [Role.DRIVER]


@pytest.mark.parametrize(
    ("slug", "role", "habit"),
    [
        ("arrange-a-cross", Role.DRIVER, "overruns"),
        ("arrange-a-cross", Role.DRIVER, "leaves-without-order"),
        ("arrange-a-cross", Role.DRIVER, "leaves-without-guard"),
        ("arrange-a-cross", Role.CONTROLLER, "never-plots"),
        ("run-round", Role.SHUNTER, "ignores-trailing-points"),
        ("run-round", Role.SHUNTER, "overstates-distances"),
        ("run-round", Role.SHUNTER, "couples-at-speed"),
        ("run-round", Role.SHUNTER, "never-secures"),
        ("run-round", Role.DRIVER, "speeds"),
        ("issue-a-twa", Role.DRIVER, "ignores-stop-signs"),
        ("issue-a-twa", Role.PROTECTION_OFFICER, "waves-them-through"),
        ("issue-a-twa", Role.PROTECTION_OFFICER, "signs-too-close"),
        ("issue-a-twa", Role.CONTROLLER, "never-warns"),
    ],
)
def test_only_whoever_makes_the_mistake_fails(slug, role, habit):
    lesson, line, seed, crew = setting(slug)
    culprit = first(role, crew)
    mistake = Mistake(name="test", habits=[habit], rule="hrsa/5/3")
    played = play_together(lesson, line, seed, crew, StandIn(mistake, culprit))
    serious = {
        seat: [each.text for each in card.findings if each.severity is not Severity.MINOR]
        for seat, card in played.cards.items()
    }
    assert serious.pop(culprit)
    assert not any(serious.values()), serious


def test_an_idle_controller_fails_and_the_drivers_who_waited_do_not():
    attempt, controller = exercise("arrange-a-cross", Role.CONTROLLER)
    attempt.advance(5 * MINUTE)
    attempt.end()
    assert (controller.result.passed, controller.result.counts) == (False, True)
    assert [seat for seat, card in attempt.cards.items() if card.findings] == [CONTROL]


@pytest.mark.parametrize("slug", EXERCISES)
def test_nobody_passes_by_idleness(slug):
    lesson, line, seed, crew = setting(slug)
    for idler in crew:
        attempt = Attempt(lesson, line, seed, crew=crew)
        attempt.intervene(Sit(seat=idler.key, is_taken=True))
        attempt.advance(8 * MINUTE)
        assert not attempt.seen_by(idler).end().passed


def test_a_simulated_worker_covers_a_seat_but_earns_nobody_a_pass():
    attempt, shunter = exercise("run-round", Role.SHUNTER)
    attempt.intervene(Sit(seat=shunter.person.key, is_taken=False))
    attempt.advance(60 * MINUTE)
    assert not shunter.outstanding
    assert (shunter.result.passed, shunter.result.counts) == (False, False)


def test_two_people_at_once_lose_both_messages_and_the_second_is_noted():
    attempt, controller, driver = exercise("arrange-a-cross", Role.CONTROLLER, Role.DRIVER)
    controller.command(Say(text=f"{driver.person}, Train Control calls, over"))
    attempt.advance(SECOND)
    driver.command(Say(text=f"Train Control, {driver.person} calls, over"))
    attempt.advance(3 * SECOND)
    assert not events(attempt, Said)
    assert {each.seat for each in events(attempt, Lost)} == {CONTROL, driver.person}
    assert [each.rule for each in driver.findings] == ["hrsa/7/3.1"]
    assert not controller.findings


def test_an_emergency_call_gets_through_over_someone_else():
    attempt, controller, driver = exercise("arrange-a-cross", Role.CONTROLLER, Role.DRIVER)
    controller.command(Say(text="All trains, Train Control calls, over"))
    driver.command(Say(text="Emergency, emergency, emergency. We are on fire, over"))
    attempt.advance(3 * SECOND)
    assert events(attempt, Said)[0].seat == driver.person


@pytest.mark.parametrize("text", ["", "Train Control calls, over"])
@pytest.mark.parametrize("is_talked_over", [False, True])
def test_a_held_key_occupies_the_channel_until_its_clip_goes(text, is_talked_over):
    attempt, controller, driver = exercise("arrange-a-cross", Role.CONTROLLER, Role.DRIVER)
    clip = uuid4()
    controller.command(PressToTalk(is_down=True))
    attempt.advance(20 * SECOND)
    if is_talked_over:
        driver.command(Say(text="Train Control, are you there, over"))
    controller.command(Talk(recording=clip, text=text))
    attempt.advance(3 * SECOND)
    heard = [each.recording for each in events(attempt, Said if text else Voiced)]
    assert heard == ([] if is_talked_over else [clip])


@pytest.mark.parametrize("slug", EXERCISES)
def test_people_coming_and_going_replay_to_the_same_digest(slug):
    def play():
        lesson, line, seed, crew = setting(slug)
        attempt, chance = Attempt(lesson, line, seed, crew=crew), Random(5)
        for _ in range(60):
            seat = chance.choice(crew)
            if attempt.result:
                break
            attempt.intervene(Sit(seat=seat.key, is_taken=chance.random() < 0.3))
            with suppress(RefusedError):
                attempt.seen_by(seat).command(chance.choice([Drive(brake=4), Say(text="Stop")]))
            attempt.advance(20 * SECOND)
        attempt.end()
        return attempt.digest

    assert play() == play()

"""What every lesson must do."""

import re
from pathlib import Path
from random import Random

import pytest

import simulator
from curriculum.schema.gestures import Holding, Motion
from simulator.engine import commands as c
from simulator.engine.yard.tasks import Task
from simulator.marking.attempt import Attempt
from simulator.marking.playing import complaints, play
from simulator.phrases.gestures import Gesture
from tests.support import CURRICULUM

LESSONS = CURRICULUM.lessons
# As many seeds as CI has time for. `check_curriculum --seeds` plays any number.
FULLY_CHECKED, MODEL_CHECKED = 4, 12


def played(slug, *args, **kwargs):
    return play(LESSONS[slug], CURRICULUM.lines[LESSONS[slug].line], *args, **kwargs)


@pytest.mark.parametrize("seed", range(FULLY_CHECKED))
@pytest.mark.parametrize("slug", LESSONS)
def test_the_model_passes_and_idleness_and_each_mistake_fail_for_their_clause(slug, seed):
    lesson = LESSONS[slug]
    assert list(complaints(lesson, CURRICULUM.lines[lesson.line], seed)) == []


@pytest.mark.parametrize("slug", LESSONS)
def test_the_model_is_faultless_over_more_seeds_and_only_the_seed_changes_its_digest(slug):
    plays = {seed: played(slug, seed) for seed in range(FULLY_CHECKED, MODEL_CHECKED)}
    assert {seed: each.findings for seed, each in plays.items() if each.findings} == {}
    assert len({each.digest for each in plays.values()}) == len(plays)
    assert played(slug, FULLY_CHECKED, speed=1).digest == plays[FULLY_CHECKED].digest


@pytest.mark.parametrize("slug", LESSONS)
def test_one_seeds_right_answer_fails_on_another(slug):
    lesson = LESSONS[slug]

    def passes_from_memory(seed):
        learnt, memorised = (Attempt(lesson, CURRICULUM.lines[lesson.line], s) for s in (1, seed))
        while not learnt.result:
            if command := learnt.simulation.shadow.act():
                learnt.command(command)
                attempt_command(memorised, command)
            learnt.advance()
            memorised.advance()
        assert learnt.result.passed
        return memorised.end().passed

    # Two seeds may draw the same case.
    assert not all(map(passes_from_memory, range(2, 8)))


def attempt_command(attempt, command):
    try:
        attempt.command(command)
    except c.RefusedError:
        return False
    return True


def wild_command(generator):
    words = "control driver 1551 1552 ready say again read back arrived SUMMIT GOOLWA MP 9.9.9 fulfilled error correct over out south 20 metres stop . - ½"
    text = " ".join(generator.choices(words.split(), k=generator.randrange(9)))
    sheet = generator.randrange(3)
    return generator.choice(
        [
            c.Drive(power=generator.randrange(5), brake=generator.choice([0, 0, 5])),
            c.Drive(reverser=generator.choice(["forward", "neutral", "reverse"])),
            c.HoldSpeed(),
            c.Say(text=text),
            c.Write(sheet=sheet, text=text),
            c.Dictate(number="1", train="1551", text=text),
            c.Endorse(sheet=sheet, word=generator.choice(["FULFILLED", "CANCELLED", "NOT ISSUED"])),
            c.WorkSignal(
                name=generator.choice(["Departure Home", "Inner Home"]),
                clear=bool(sheet),
                calling_on=sheet == 2,
            ),
            c.ShowHandSignal(
                gesture=Gesture(generator.choice([*Holding]), generator.choice([*Motion]))
            ),
            c.SetDerail(on=bool(sheet)),
            c.GoTo(
                spot=generator.choice(["", "Road 2 points", "Up End points", "W933, north end"])
            ),
            c.Handle(thing="Road 2 points", task=generator.choice([*Task])),
            c.Walk(to=generator.choice([None, 0])),
        ]
    )


@pytest.mark.parametrize("slug", LESSONS)
def test_wild_commands_among_right_ones_never_crash_and_always_replay(slug):
    lesson = LESSONS[slug]
    for seed in range(2):
        generator = Random(seed)
        first, again = (Attempt(lesson, CURRICULUM.lines[lesson.line], seed) for _ in range(2))
        while not first.result and first.tick < 2_400:
            command = (
                wild_command(generator)
                if generator.random() < 0.02
                else first.simulation.shadow.act()
            )
            if command and attempt_command(first, command):
                again.command(command)
            first.advance(2)
            again.advance(2)
        assert first.digest == again.digest


def test_every_clause_that_the_code_cites_is_described():
    sources = Path(simulator.__file__).parent.rglob("*.py")
    cited = {
        rule for path in sources for rule in re.findall(r'"(hrsa/[\d/.]+\d)"', path.read_text())
    }
    assert len(cited) > 30
    assert cited - CURRICULUM.rules.keys() == set()

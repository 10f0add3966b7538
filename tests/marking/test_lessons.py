"""What every lesson must do."""

import re
from pathlib import Path

import pytest

import simulator
from simulator.engine import commands as c
from simulator.marking.attempt import Attempt
from simulator.marking.playing import complaints, play
from tests.support import CURRICULUM

LESSONS = CURRICULUM.lessons
# As many seeds as CI has time for. `check_curriculum --seeds` plays any number.
FULLY_CHECKED, MODEL_CHECKED = 2, 8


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


def test_every_clause_that_the_code_cites_is_described():
    sources = Path(simulator.__file__).parent.rglob("*.py")
    cited = {
        rule for path in sources for rule in re.findall(r'"(hrsa/[\d/.]+\d)"', path.read_text())
    }
    assert len(cited) > 30
    assert cited - CURRICULUM.rules.keys() == set()

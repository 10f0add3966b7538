"""The question bank, and how a question is posed and marked."""

from collections import Counter
from random import Random

import pytest

from curriculum.schema.theory import Question
from simulator.marking.coverage import coverage
from simulator.marking.theory import Posed, draw_paper, pose
from tests.support import CURRICULUM

BANK = list(CURRICULUM.questions.values())
CHOICES = [each for each in BANK if each.kind == "choice" and not each.pictures]
SECTIONS = {f"hrsa/{number}" for number in range(2, 22)}


def question(**answer):
    return Question(slug="a", rule="hrsa/16/5", ask="?", why=".", **answer)


def section_of(each):
    return each.rule.rpartition("/")[0]


def test_the_bank_covers_every_section_in_every_kind_of_question():
    assert len(BANK) >= 250
    assert {section_of(each) for each in BANK} >= SECTIONS
    assert {each.kind for each in BANK} == {"choice", "several", "order", "number", "place"}


def test_no_question_is_left_out_of_every_paper():
    asked = {each for slug in CURRICULUM.competencies for each in CURRICULUM.bank_for(slug)}
    assert [each.slug for each in BANK if each not in asked] == []


@pytest.mark.parametrize("pick", [min, max])
def test_picking_an_option_by_its_length_is_little_better_than_guessing(pick):
    by_length = sum(pick(each.wrong + each.right, key=len) in each.right for each in CHOICES)
    by_chance = sum(1 / (1 + len(each.wrong)) for each in CHOICES)
    assert by_length < 1.25 * by_chance


def test_the_right_option_falls_evenly_in_each_position():
    fours = [each for each in CHOICES if len(each.wrong) == 3]
    generator = Random(0)
    places = Counter(pose(each, generator).key[0] for each in fours * 40)
    assert len(places) == 4
    assert max(places.values()) < 1.2 * min(places.values())


def test_every_key_can_be_given_and_is_right_and_a_changed_one_is_wrong():
    generator = Random(0)
    for each in BANK * 3:
        posed = pose(each, generator)
        assert posed.is_right(posed.read([*map(str, posed.key)])), each.slug
        changed = [posed.key[0] + (posed.reach * 2 if each.place else 1), *posed.key[1:]]
        assert not posed.is_right(changed), each.slug


def test_a_question_left_as_it_is_shown_is_never_right():
    generator = Random(0)
    for each in BANK * 10:
        posed = pose(each, generator)
        if each.place:
            assert not posed.is_right([0] * len(each.place.things)), each.slug
        elif each.order or each.kind == "several":
            assert not posed.is_right(range(len(posed.options))), each.slug


@pytest.mark.parametrize("typed", ["1000", " 1,000 ", "1 000", "1000 m", "1000.0", "1000metres"])
def test_a_number_is_read_as_people_type_it(typed):
    assert Posed(question(number={"value": 1000, "unit": "m"})).read([typed]) == [1000]


@pytest.mark.parametrize("typed", ["ten", "-5", "1.5", "500 or 1000", "9" * 5000, "²"])
def test_what_is_no_whole_number_is_refused(typed):
    with pytest.raises(ValueError, match="whole number"):
        Posed(question(number={"value": 1000, "unit": "m"})).read([typed])


@pytest.mark.parametrize("given", [[], ["0", "1"], ["3"], ["-1"], ["yes"]])
def test_a_choice_cannot_be_hedged_or_made_up(given):
    posed = Posed(question(right=["a"], wrong=["b", "c"]), ("a", "b", "c"))
    with pytest.raises(ValueError, match="Choose"):
        posed.read(given)


@pytest.mark.parametrize(
    ("is_mirrored", "at", "is_right"),
    [
        (False, -490, False),
        (False, -500, True),
        (False, -600, True),
        (False, -610, False),
        (False, 500, False),
        (True, 500, True),
        (True, -500, False),
    ],
)
def test_a_thing_is_placed_within_its_range_on_the_side_that_is_shown(is_mirrored, at, is_right):
    things = [{"name": "STOP", "at": -500, "up_to": -600}]
    asked = question(place={"middle": "Tree", "approach": "Trains", "things": things})
    assert Posed(asked, is_mirrored=is_mirrored).is_right([at]) is is_right


@pytest.mark.parametrize("competency", CURRICULUM.competencies.values(), ids=lambda e: e.slug)
def test_a_paper_is_drawn_afresh_from_all_of_its_own_sections(competency):
    bank = CURRICULUM.bank_for(competency.slug)
    sections = {f"hrsa/{each}" for each in competency.sections}
    papers = [draw_paper(bank, competency.questions, Random(seed)) for seed in range(10)]
    for paper in papers:
        assert len(set(paper)) == len(paper) == competency.questions
        assert sum(each.must_pass for each in paper) >= 5
        assert {*map(section_of, paper)} == (sections or {competency.rulebook})
    assert len({each for paper in papers for each in paper}) > 2 * competency.questions


def test_coverage_says_what_exercises_a_clause_and_admits_to_the_bare_ones():
    sections = coverage(CURRICULUM)
    assert {section.id for section, its in sections if any(e.questions for e in its)} >= SECTIONS
    clauses = {each.rule: each for _, its in sections for each in its}
    bridge = clauses["hrsa/16/5.2.1"]
    assert "an-obstruction-near-a-bridge" in [each.slug for each in bridge.lessons]
    assert bridge.watched_by == ["incident protection"]
    assert not bridge.is_bare
    assert any(each.is_bare for each in clauses.values())
    assert sum(each.questions for each in clauses.values()) == len(BANK)

from collections import Counter
from random import Random

import pytest

from simulator.live import drawings, figure
from simulator.marking.drills import ask, cards_in
from simulator.phrases.gestures import Gesture, gesture_for, read
from tests.support import CURRICULUM

CARDS = cards_in(CURRICULUM.families.values())
ENTRIES = {card.entry.slug: card.entry for card in CARDS.values()}
# Each indication, marker and sign of sections 8, 9 and 10, counted from the rulebook by clause.
IN_THE_BOOK = {
    "8/2.2": 1,
    "8/2.3.3": 1,
    **{f"8/2.4.{n}": 1 for n in range(1, 8)},
    **{f"8/2.5.{n}": 1 for n in range(1, 7)},
    **{"8/3.1.2": 4, "8/3.3": 3, "8/3.4.2": 3},
    **{f"9/5.{n}": 1 for n in range(1, 5)},
    **{
        "9/9.1.1": 1,
        "9/9.1.2": 1,
        "9/9.2.1": 1,
        "9/9.2.2": 1,
        "9/9.3.1": 1,
        "9/9.4.1": 1,
        "9/9.4.2": 2,
    },
    **{f"9/9.5.{n}": 1 for n in range(1, 5)},
    **{"9/12": 2, "9/13.2": 1},
    **{"10/2.1.1": 3, "10/2.1.2": 2, "10/2.1.3": 2, "10/2.2.1": 2},
    **{
        "10/3.2": 1,
        "10/3.2.1": 1,
        "10/3.2.2": 1,
        "10/3.2.4": 1,
        "10/3.3": 2,
        "10/4.1.1": 2,
        "10/4.13.1.1": 2,
    },
    **{
        f"10/4.{n}": 1 for n in ("2.1", "3", "4.1", "5.1", "6.1", "7", "8", "9", "10", "11.1", "12")
    },
    **{f"10/4.{n}": 1 for n in ("13.2.1", "14.1", "15.1", "16.1.1", "16.2.1", "16.3.1")},
}


def test_every_indication_and_sign_is_in_the_reference_and_a_drill(signed_in, trainee):
    drilled = [card.entry for card in CARDS.values() if card.skill == "act"]
    own = (each.rule for each in drilled if each.rule.startswith("hrsa/") and not each.like)
    assert Counter(each.removeprefix("hrsa/") for each in own) == IN_THE_BOOK
    page = signed_in(trainee).get("/signals/").content.decode()
    assert [each.slug for each in drilled if f'id="{each.slug}"' not in page] == []


@pytest.mark.parametrize("entry", [e for e in ENTRIES.values() if e.signal], ids=lambda e: e.slug)
def test_each_hand_signal_is_drawn_by_day_and_night_as_it_is_read(entry):
    drawn = [drawings.parse(each)[1] for each in entry.figures]
    giver = {
        "by_guard": entry.slug.startswith("guards"),
        "in_charge": entry.slug == "guards-admission",
    }
    readings = {
        (
            each["night"],
            read(
                Gesture.parse(f"{each['holding']} {each['motion']}"),
                dark=bool(each["night"]),
                **giver,
            ),
        )
        for each in drawn
    }
    assert readings == {("", entry.signal), ("1", entry.signal)}


def test_no_two_motions_are_drawn_alike():
    poses = [figure.pose(motion, None) for motion in figure.WAYS]
    assert len({str((each["hand"], each["other_hand"])) for each in poses}) == 13


@pytest.mark.parametrize("family", CURRICULUM.families.values(), ids=lambda each: each.slug)
def test_a_picture_with_two_meanings_is_never_shown_without_its_context(family):
    acts = {}
    for entry in family.entries:
        for each in entry.figures:
            assert acts.setdefault((drawings.describe(each), entry.context), entry.act) == entry.act


def test_one_choice_is_right_and_its_place_gives_nothing_away():
    places = Counter()
    for card in (each for each in CARDS.values() if each.skill == "act"):
        for seed in range(20):
            question = ask(card, Random(f"{card.key} {seed}"))
            right = [at for at, choice in enumerate(question.choices) if question.is_right(choice)]
            assert len(right) == 1
            places.update(right * (len(question.choices) == 4))
    assert max(places.values()) < 1.25 * min(places.values())


@pytest.mark.parametrize(
    "card", [e for e in CARDS.values() if e.skill == "give" and e.entry.signal], ids=lambda e: e.key
)
def test_a_signal_must_be_given_with_the_right_thing_for_the_light(card):
    for question in (ask(card, Random(seed)) for seed in range(6)):
        right, wrong = (
            gesture_for(card.entry.signal, dark=dark) for dark in (question.dark, not question.dark)
        )
        assert question.is_right(f"{right.holding} {right.motion}")
        assert not question.is_right(f"{wrong.holding} {wrong.motion}")


def test_a_code_must_be_sounded_exactly():
    question = ask(CARDS["long-short-long/give"], Random(0))
    tried = ["long short long", "long long", "short long short", "long short long long"]
    assert [question.is_right(each) for each in tried] == [True, False, False, False]

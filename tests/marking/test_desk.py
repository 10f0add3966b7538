"""The Train Controller's monitors."""

import pytest

from simulator.engine import commands as c
from tests.support import at_the_desk, train_at

ORDER = "Proceed from WOOLSHED FLAT Main Line to SALTIA Main Line"
GANG = {
    "seat": "protection-officer SALTIA",
    "kind": "TOA",
    "from": "MP 246.0",
    "to": "MP 246.5",
    "asks": {"minute": 199},
}


@pytest.fixture
def desk():
    notice = {"text": "The tank at SALTIA is empty.", "named_by": ["tank"]}
    return at_the_desk(train_at("WOOLSHED FLAT Main Line"), gangs=[GANG], notices=[notice])


def issue_toa(desk):
    command = c.DictateWork(
        kind="TOA",
        number="5",
        holder=GANG["seat"],
        start="MP 246.0",
        end="MP 246.5",
        clear_by="1200",
    )
    desk.attempt.command(command)
    desk.hear_them_out()
    desk.confirm()


def plot(desk, start="WOOLSHED FLAT", end="SALTIA"):
    desk.attempt.command(c.Plot(who="driver 1551", trace="authorised", start=start, end=end))


@pytest.mark.parametrize(
    ("spaces", "found"),
    [
        ({}, []),
        ({"at": "SUMMIT"}, [("hrsa/12/6.5", "critical")]),
        ({"at": ""}, [("hrsa/12/6.5", "critical")]),
    ],
)
def test_the_heading_must_be_true(desk, spaces, found):
    desk.issue(ORDER, **spaces)
    assert desk.found == found


def test_lower_case_places_are_a_minor_fault(desk):
    desk.issue(ORDER.title())
    assert desk.found == [("hrsa/7/7.1.3", "minor")]


def test_a_crew_challenges_the_wrong_loco_and_withdrawing_the_order_costs_nothing(desk):
    desk.dictate(ORDER, unit="W22")
    assert "The Loco is wrong" in desk.last_heard
    desk.endorse(0, "NOT ISSUED")
    assert (
        desk.say("Write NOT ISSUED across it. Say when ready to copy, over")
        == "Ready to copy, over."
    )
    desk.issue(ORDER, number="1")
    assert desk.found == []


def test_an_order_that_is_not_understood_cannot_be_dictated(desk):
    with pytest.raises(c.RefusedError, match='"SALTAI" is not understood'):
        desk.dictate(ORDER.replace("SALTIA", "SALTAI"))


def test_nothing_can_be_underlined_before_it_is_read_back(desk):
    desk.attempt.command(
        c.Dictate(number="1", train="1551", unit="W933", at="WOOLSHED FLAT", text=ORDER)
    )
    with pytest.raises(c.RefusedError, match="only as you hear it"):
        desk.attempt.command(c.Underline(word=0))


def test_one_authority_is_finished_before_another_is_begun(desk):
    desk.dictate(ORDER)
    with pytest.raises(c.RefusedError, match="still being issued"):
        issue_toa(desk)


def test_confirming_takes_every_word_underlined_and_the_time(desk):
    desk.dictate(ORDER)
    desk.say("Correct, over")
    assert desk.found == [("hrsa/11/5", "major"), ("hrsa/11/5", "minor")]


def test_a_wrong_read_back_is_asked_for_again_and_the_crew_is_told_of_the_withdrawal():
    desk = at_the_desk(train_at("WOOLSHED FLAT Main Line", habits=["miscopies"]))
    desk.dictate(ORDER)
    desk.endorse(0, "NOT ISSUED")
    desk.dictate(ORDER, number="2")
    assert [severity for rule, severity in desk.found if rule == "hrsa/11/5.1"] == [
        "minor",
        "major",
        "minor",
    ]


@pytest.mark.parametrize(
    ("word", "rule"), [("FULFILLED", "hrsa/11/8.2"), ("CANCELLED", "hrsa/11/9")]
)
def test_an_order_is_not_closed_on_the_controllers_own_say_so(desk, word, rule):
    desk.issue(ORDER)
    desk.endorse(0, word)
    assert desk.found == [(rule, "critical")]


def test_an_order_in_effect_cannot_be_marked_not_issued(desk):
    desk.issue(ORDER)
    with pytest.raises(c.RefusedError, match="is in effect"):
        desk.endorse(0, "NOT ISSUED")


@pytest.mark.parametrize(
    ("end", "is_right"),
    [("SALTIA", True), ("MP 248.7", True), ("MP 247.5", False), ("STIRLING NORTH", False)],
)
def test_an_authority_is_plotted_with_its_right_limits(desk, end, is_right):
    desk.issue(ORDER)
    plot(desk, end=end)
    desk.attempt.end()
    assert (("hrsa/12/5.1", "major") not in desk.found) is is_right


def test_a_block_keeps_orders_out_and_must_stay_while_the_toa_does(desk):
    desk.attempt.command(c.Block(section="WOOLSHED FLAT to SALTIA", on=True))
    issue_toa(desk)
    with pytest.raises(c.RefusedError, match="blocked on your graph"):
        desk.dictate(ORDER)
    assert desk.found == []
    desk.attempt.command(c.Block(section="WOOLSHED FLAT to SALTIA", on=False))
    assert desk.found == [("hrsa/17/6.4.1", "critical")]


@pytest.mark.parametrize(
    ("briefing", "found"),
    [
        ("TO 1 is in effect, and the tank is empty", []),
        ("Train order one is live. No water in the tank.", []),
        ("TO 1 is in effect", [("hrsa/4/5", "major")]),
        ("TO 1 is fulfilled, and the tank is empty", [("hrsa/4/5", "critical")]),
        ("TO 2 is in effect, and the tank is empty", [("hrsa/4/5", "critical")]),
        ("TOA 1 is in effect, and the tank is empty", [("hrsa/4/5", "critical")]),
    ],
)
def test_a_handover_names_each_authority_and_each_notice(desk, briefing, found):
    desk.issue(ORDER)
    plot(desk)
    desk.attempt.command(c.HandOver(text=briefing))
    desk.wait(2)
    assert desk.found == found
    assert desk.attempt.result.passed is (("hrsa/4/5", "critical") not in found)

"""Crosses, attended locations, and one order following another."""

import pytest

from tests.occupancy.cases import broken, order

DOWN = "Proceed from SUMMIT Main Line to WOOLSHED FLAT Main Line"
UP = "Proceed from SALTIA Main Line to WOOLSHED FLAT Goods Loop"
CROSS_UP, CROSS_DOWN = " Cross Train 1552 Loco W934", " Cross Train 1551 Loco W933"
BEYOND = " After crossing Train 1551 proceed to SUMMIT Goods Siding"
REPORT = " Report before departure from WOOLSHED FLAT Goods Loop"


@pytest.mark.parametrize(
    ("text", "rules"),
    [
        (UP + CROSS_DOWN, []),
        (UP + CROSS_DOWN + BEYOND + REPORT, []),
        (UP, ["12/10"]),
        (UP + " Allow Train 1551 Loco W933 to pass", ["12/10"]),
        (UP + CROSS_DOWN + " Train 1551 has been issued with TO 1 for WOOLSHED FLAT Main Line", []),
        (UP + CROSS_DOWN + " Train 1551 has been issued with TO 9 for SALTIA Siding", ["12/10.1"]),
        ("Proceed from STIRLING NORTH Main Line to SALTIA Siding" + CROSS_DOWN, ["12/10"]),
        (UP + " Cross Train 1551", ["12/10.1"]),
        (UP + " Cross Train 1551 Loco W22", ["12/10.1"]),
        (UP + " Cross Train 1553 Loco W22", ["12/10"]),
        (UP.replace("Goods Loop", "Main Line") + CROSS_DOWN, ["12/10"]),
        (UP + CROSS_DOWN + BEYOND, ["12/10"]),
        (UP + CROSS_DOWN + BEYOND + REPORT + " Cross Train 1553 Loco W22", ["12/10"]),
        (UP + CROSS_DOWN + " Shunt as required at WOOLSHED FLAT", ["12/8.3"]),
        ("Proceed from SALTIA Main Line to SUMMIT Goods Siding" + CROSS_DOWN, ["12/3", "12/10"]),
    ],
)
def test_the_second_order_of_a_cross(text, rules):
    assert broken(order(text, "1552"), order(DOWN + CROSS_UP)) == rules


def test_the_first_train_must_know_of_the_cross_unless_it_is_there_already():
    assert broken(order(UP + CROSS_DOWN, "1552"), order(DOWN)) == ["12/10"]
    assert broken(order(UP + CROSS_DOWN, "1552"), order(DOWN, at="WOOLSHED FLAT")) == []


@pytest.mark.parametrize(
    "text",
    [
        f"{DOWN}{CROSS_UP} After crossing Train 1552 proceed to SALTIA Main Line Report before departure from WOOLSHED FLAT",
        f"Proceed from SUMMIT Main Line to SALTIA Main Line{CROSS_UP} at WOOLSHED FLAT",
        f"Proceed from SUMMIT Main Line to DEVILS PEAK{CROSS_UP}",
        f"{DOWN}{CROSS_UP} at SALTIA",
    ],
)
def test_a_cross_needs_a_crossing_place_and_no_running_on_from_the_main_line(text):
    assert broken(order(text)) == ["12/10"]


def test_a_conditional_order_must_wait_for_the_train_that_holds_the_section():
    text = (
        "After crossing Train {} proceed from WOOLSHED FLAT Goods Loop to SUMMIT Goods Siding"
        + REPORT
    )
    assert broken(order(text.format("1551 Loco W933"), "1552"), order(DOWN)) == []
    assert broken(order(text.format("1553 Loco W22"), "1552"), order(DOWN))[0] == "12/3"


ATTENDED = "Proceed from SALTIA Main Line to WOOLSHED FLAT Down End YLS"
NOTE = " Note WOOLSHED FLAT is attended"


@pytest.mark.parametrize(
    ("text", "rules"),
    [
        (ATTENDED + NOTE, []),
        (ATTENDED + CROSS_DOWN + NOTE, []),
        (ATTENDED, ["12/7.3"]),
        (ATTENDED + NOTE.replace("attended", "unattended"), ["12/7.3"]),
        ("Proceed from SALTIA Main Line to SUMMIT Main Line" + NOTE, ["12/7"]),
        (UP + CROSS_DOWN + NOTE, ["12/10.2"]),
        (ATTENDED + NOTE + " Shunt as required at WOOLSHED FLAT", ["12/8"]),
        ("Proceed from WOOLSHED FLAT Main Line to SUMMIT Main Line", []),
    ],
)
def test_an_attended_location(text, rules):
    assert broken(order(text, "1552"), attended=["Woolshed Flat"]) == rules


LONG = "Proceed from QUORN Yard Limit to SALTIA Main Line"
REPLACEMENT = "TO 1 is cancelled at SUMMIT Main Line Now proceed to WOOLSHED FLAT Main Line"


@pytest.mark.parametrize(
    ("text", "report", "rules"),
    [
        (REPLACEMENT, {"at": "SUMMIT Main Line"}, []),
        (REPLACEMENT, {"at": "SUMMIT Main Line", "moving": True}, ["11/9"]),
        (REPLACEMENT, {"at": "MP 237.0"}, ["11/9"]),
        (REPLACEMENT.replace("TO 1", "TO 6"), {}, ["11/9", "12/3"]),
        (f"TO 1 is cancelled Now {DOWN}", {}, ["11/9"]),
        ("TO 1 is cancelled at SUMMIT Main Line", {}, ["12/7"]),
        (
            "TO 1 is cancelled at SUMMIT Main Line Now proceed from SALTIA Main Line to PT AUGUSTA Main Line",
            {},
            ["12/7.1"],
        ),
        (DOWN, {}, ["12/3"]),
        ("Proceed from STIRLING NORTH Main Line to PT AUGUSTA Main Line", {}, ["12/7.1"]),
        ("TO 1 is cancelled at MP 254.0 Now proceed to PT AUGUSTA Main Line", {}, ["11/9"]),
        ("TO 1 is cancelled at MP 241.0 Now proceed to SUMMIT Main Line", {}, ["14/3"]),
        (REPLACEMENT, {"at": "SUMMIT Up End YLS"}, ["11/9"]),
        ("Remain at MP 238.0", {}, ["12/6.4.2", "12/3"]),
        ("Fulfil TO 1 then proceed from SALTIA Main Line to SUMMIT Main Line", {}, []),
        (f"Fulfil TO 1 then {DOWN}", {}, ["12/6.2.1"]),
    ],
)
def test_a_second_order_for_the_same_train(text, report, rules):
    assert broken(order(text, number=2), order(LONG, **report)) == rules


def test_an_order_cannot_cancel_another_trains():
    assert broken(order(REPLACEMENT, "1553"), order(LONG))[:2] == ["11/9", "12/3"]


def test_a_crossing_place_is_changed_by_shortening_one_journey_before_extending_the_other():
    down = order("Proceed from SUMMIT Main Line to SALTIA Main Line" + CROSS_UP)
    up = order("Proceed from STIRLING NORTH Main Line to SALTIA Siding" + CROSS_DOWN, "1552")
    shortened = order(REPLACEMENT + CROSS_UP, number=3)
    extended = order(
        "TO 2 is cancelled at STIRLING NORTH Main Line Now proceed to WOOLSHED FLAT Goods Loop"
        + CROSS_DOWN,
        "1552",
        4,
    )
    assert broken(extended, down, up)[0] == "12/10.7"
    assert broken(shortened, down, up) == []
    assert broken(extended, shortened, up) == []


def test_the_rulebooks_own_cross_at_a_terminal():
    arriving = order(
        "Proceed from MIDDLETON Main Line to VICTOR HARBOUR Yard Limit" + CROSS_DOWN, "1552"
    )
    leaving = order(
        f"Remain at VICTOR HARBOUR and{CROSS_UP} After crossing Train 1552 proceed from VICTOR HARBOUR Yard Limit to MIDDLETON Main Line"
    )
    assert broken(leaving, arriving, railway="shr", attended=["VICTOR HARBOUR"]) == []


def test_opposing_trains_cannot_both_be_sent_to_a_control_point():
    up = order("Proceed from WOOLSHED FLAT Main Line to DEVILS PEAK", "1552")
    assert broken(order("Proceed from SUMMIT Main Line to DEVILS PEAK"), up) == ["12/10"]


def test_no_train_runs_through_a_yard_that_is_given_to_a_shunt():
    shunt = order("Shunt as required in WOOLSHED FLAT Yard Limits", "1552")
    through = order("Proceed from SUMMIT Main Line to SALTIA Main Line")
    told = order(f"{DOWN} Note Train 1552 is authorised to shunt as required at WOOLSHED FLAT")
    assert [broken(through, shunt), broken(shunt, through), broken(told, shunt)] == [
        ["12/8.3"],
        ["12/8.3"],
        [],
    ]


def test_a_train_held_at_a_location_on_no_named_track_may_be_on_any():
    assert broken(order(DOWN), order("Remain at WOOLSHED FLAT", "1552")) == ["12/10"]


@pytest.mark.parametrize(
    ("more", "rule"),
    [
        ("Pass Outer Home Signal at STOP. Note SUMMIT is unattended", "9/11.1.1"),
        ("Enter Yard Limits and shunt as required", "12/8"),
    ],
)
def test_an_order_cannot_give_what_is_the_station_masters_to_give(more, rule):
    assert broken(
        order(f"Proceed from SUMMIT Main Line to QUORN Yard Limit. {more}"), attended=["QUORN"]
    ) == [rule]

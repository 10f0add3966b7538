"""HRSA 12/3, cell by cell, in the section from SALTIA (MP 248.7) to STIRLING NORTH (MP 256)."""

import pytest

from tests.occupancy.cases import broken, decide, order, work

KINDS = ["PA", "CPA", "WA", "RA", "TOA", "TWA", "LP"]
PRINTED = """
    0 1 0 0 2 4 0
    1 0 0 0 0 4 0
    0 1 3 3 0 4 0
    0 0 3 3 2 4 0
    0 0 0 3 3 6 0
    4 4 4 4 5 3 0
    0 0 0 0 0 0 0
"""
CELLS = [
    (held, proposed, int(cell))
    for held, row in zip(KINDS, PRINTED.strip().splitlines(), strict=True)
    for proposed, cell in zip(KINDS, row.split(), strict=True)
]
NOTE = ". Note TWA Worksite located between MP 253.0 and MP 254.0"


def in_effect(kind):
    """Each at the STIRLING NORTH end, or on its way there."""
    return {
        "PA": order("Proceed from SALTIA Main Line to STIRLING NORTH Main Line", at="MP 253.0"),
        "CPA": order(
            "After crossing Train 1552 Loco W934 proceed from STIRLING NORTH Main Line to SALTIA Main Line"
        ),
        "WA": order("Work as required between MP 253.0 and STIRLING NORTH Main Line"),
        "RA": order("Remain at MP 253.5"),
    }.get(kind) or work(kind, "MP 253.0", "MP 254.0")


def proposal(kind, *, careful, held):
    """Careful, it meets every condition that it can. Careless, it meets none."""
    near, far = ("MP 250.0", "MP 251.0") if careful else ("MP 253.2", "MP 254.5")
    cross = " Cross Train 1551 Loco W933" * careful
    wait = "After crossing Train 1551 Loco W933" if careful else "Fulfil TO 9 then"
    text = {
        "PA": f"Proceed from MP 249.5 to STIRLING NORTH Crossing Loop{cross}",
        "CPA": f"{wait} proceed from STIRLING NORTH Crossing Loop to SALTIA Siding. Report before departure from STIRLING NORTH",
        "WA": f"Work as required between {near} and {far}",
        "RA": f"Remain at {'MP 250.0' if careful else 'MP 253.5'}",
    }.get(kind)
    if text is None:
        return work(kind, near, far, number=2)
    return order(text + NOTE * (careful and held == "TWA"), "1552")


@pytest.mark.parametrize(("held", "proposed", "cell"), CELLS)
def test_a_cell_permits_only_when_its_condition_is_met(held, proposed, cell):
    careful, careless = (
        decide(proposal(proposed, careful=careful, held=held), in_effect(held))
        for careful in (True, False)
    )
    assert (careful["kind"], careless["kind"]) == (proposed, proposed)
    assert careful["permitted"] == (cell != 0), careful
    # Condition 4 asks nothing of a TWA that is proposed, beyond telling people.
    assert careless["permitted"] == (cell == 4 and proposed == "TWA"), careless
    for refused in (each for each in (careful, careless) if not each["permitted"]):
        assert {"hrsa/12/3", "hrsa/17/7.3"} & {each["rule"] for each in refused["findings"]}
    if cell == 4:
        assert any("Tell the protection officer" in duty["text"] for duty in careful["duties"])


@pytest.mark.parametrize("held", KINDS)
@pytest.mark.parametrize(
    "elsewhere",
    [
        order("Proceed from QUORN Yard Limit to SUMMIT Main Line", "1553"),
        work("LP", "MP 246", "MP 247", 2),
    ],
)
def test_nothing_conflicts_with_another_section(held, elsewhere):
    assert broken(elsewhere, in_effect(held)) == []


DOWN = "Proceed from QUORN Yard Limit to WOOLSHED FLAT Main Line"


@pytest.mark.parametrize(
    ("at", "rules"),
    [
        (None, ["12/3"]),
        ("MP 237.0", ["12/3"]),
        ("MP 238.0", ["12/3"]),
        ("MP 238.1", []),
        ("SUMMIT", []),
        ("SALTIA", ["12/3"]),
    ],
)
def test_a_toa_goes_behind_a_train_only_once_it_is_reported_wholly_past(at, rules):
    assert broken(work("TOA", "MP 237.0", "MP 238.0"), order(DOWN, at=at)) == rules


@pytest.mark.parametrize(
    ("at", "rules"), [(None, ["12/3"]), ("QUORN Yard Limit", ["12/3"]), ("MP 235.6", [])]
)
def test_a_track_vehicle_follows_once_the_train_has_passed_its_start(at, rules):
    patrol = work("TOA", "QUORN Yard Limit", "SUMMIT Up End YLS", purpose="travel")
    assert broken(patrol, order(DOWN, at=at)) == rules


@pytest.mark.parametrize(
    ("report", "rules"),
    [
        ({"at": "SUMMIT Up End YLS"}, ["12/3"]),
        ({"at": "MP 240.5"}, []),
        ({"at": "SUMMIT Main Line"}, ["12/10"]),
    ],
)
def test_a_following_train_gets_only_track_that_has_been_reported_clear(report, rules):
    following = order("Proceed from QUORN Yard Limit to SUMMIT Main Line", "1553")
    assert broken(following, order(DOWN, **report))[:1] == rules


@pytest.mark.parametrize(("moving", "rules"), [(False, ["12/3"]), (True, [])])
def test_a_train_standing_at_a_control_point_still_holds_the_section_behind(moving, rules):
    following = order("Proceed from SUMMIT Main Line to DEVILS PEAK", "1553")
    assert broken(following, order(DOWN, at="DEVILS PEAK", moving=moving)) == rules


def test_limits_that_only_meet_do_not_overlap():
    assert broken(work("TWA", "MP 250", "MP 251", 2), work("TWA", "MP 251", "MP 252")) == []
    assert (
        broken(
            order("Work as required between SALTIA Main Line and MP 253.5", "1552"), in_effect("RA")
        )
        == []
    )


@pytest.mark.parametrize(
    ("start", "rules"), [("KP 100.0", ["17/6.2.1"]), ("KP 100.399", ["17/6.2.1"]), ("KP 100.4", [])]
)
def test_toas_need_400_metres_between_them(start, rules):
    assert (
        broken(work("TOA", start, "KP 102", 2), work("TOA", "KP 99", "KP 100"), railway="shr")
        == rules
    )


def test_a_toa_for_travel_may_share_a_twa_if_people_are_told():
    travel = work("TOA", "MP 249", "MP 255", purpose="travel")
    for decision in decide(travel, in_effect("TWA")), decide(in_effect("TWA"), travel):
        assert decision["permitted"]
        assert sum("Tell the" in duty["text"] for duty in decision["duties"]) == 2


def test_a_suspended_toa_does_not_count_but_nothing_else_can_be_suspended():
    train = order("Proceed from SALTIA Main Line to STIRLING NORTH Main Line")
    assert broken(train, in_effect("TOA") | {"suspended": True}) == []
    assert broken(train, in_effect("LP") | {"suspended": True}) == ["12/3"]


@pytest.mark.parametrize(
    "limits", ["MP 250.0 and MP 251.0", "MP 253.0 and MP 253.5", "MP 249.0 and MP 255.0"]
)
def test_a_note_of_the_wrong_place_is_no_advice_of_a_twa(limits):
    text = f"Proceed from SALTIA Main Line to STIRLING NORTH Main Line. Note TWA Worksite located between {limits}"
    assert broken(order(text), in_effect("TWA")) == ["17/7.3"]


def test_a_multiple_journey_order_shares_its_limits_with_nothing():
    shuttle = order(
        "Work Train Numbers 1551 and 1555 Loco W933 from SALTIA Main Line to STIRLING NORTH Main Line"
    )
    assert broken(in_effect("TWA"), shuttle) == ["12/6.2.2"]


def test_track_work_in_a_yard_excludes_trains_from_its_tracks_only():
    loop = work("TOA", "WOOLSHED FLAT Goods Loop", "WOOLSHED FLAT Goods Loop")
    yard = work("TOA", "WOOLSHED FLAT Up End YLS", "WOOLSHED FLAT Down End YLS")
    assert broken(order(DOWN), loop) == []
    assert broken(order(DOWN), yard) == ["12/3"]
    assert broken(order(f"{DOWN}. Shunt as required at WOOLSHED FLAT"), loop) == ["12/3"]
    assert (
        broken(
            order(
                f"{DOWN}. Shunt as required at WOOLSHED FLAT. Do not enter WOOLSHED FLAT Goods Loop"
            ),
            loop,
        )
        == []
    )


def test_blocks_and_trains_without_orders_are_in_the_way_too():
    assert broken(order(DOWN), blocked=[{"from": "SUMMIT", "to": "DEVILS PEAK"}]) == ["4/6"]
    assert broken(order(DOWN), standing=[{"train": "1553", "at": "SUMMIT Main Line"}]) == ["12/6.2"]
    assert broken(order(DOWN), standing=[{"train": "1553", "at": "SUMMIT Goods Siding"}]) == []


def test_nothing_is_permitted_beside_an_authority_that_cannot_be_read():
    assert broken(order(DOWN), order("Go to SALTIA", "1552")) == ["11/3.1"]


def test_a_guard_in_charge_shares_the_line_with_a_fire_patrol_only():
    train = order(f"Guard in Charge Working is in effect. {DOWN}", at="MP 236")
    patrol = work("TOA", "QUORN Yard Limit", "SUMMIT Up End YLS", purpose="travel")
    assert broken(patrol, train) == []
    assert (
        broken(in_effect("TWA"), train)
        == broken(train | {"at": None}, in_effect("TOA"))
        == ["12/5.4.1"]
    )


def test_a_twa_is_not_issued_on_top_of_a_train():
    assert broken(work("TWA", "MP 241", "MP 241.5"), order(DOWN, at="MP 241.2")) == ["17/7.1"]


def test_work_just_inside_a_yard_does_not_exclude_a_train_that_stops_short_of_it():
    assert (
        broken(
            order("Proceed from QUORN Yard Limit to SUMMIT Main Line"),
            work("TOA", "MP 240.0", "MP 241.0"),
        )
        == []
    )


def test_an_order_to_set_back_may_name_the_place_to_stop_for_a_twa():
    text = "TO 9 is cancelled at MP 252.0 Now set back from MP 252.0 to STIRLING NORTH Main Line Stop at MP {} account TWA Worksite"
    assert [broken(order(text.format(post)), in_effect("TWA")) for post in ("252.9", "255.5")] == [
        [],
        ["17/7.3"],
    ]

"""Simulated crews act on the text that was really issued, whatever the lesson had in mind."""

import pytest

from simulator.engine.events import Reached, Stopped
from tests.support import at_the_desk, train_at

FROM_SUMMIT = "Proceed from SUMMIT Main Line to"


@pytest.mark.parametrize(
    ("text", "ends_at"),
    [
        (f"{FROM_SUMMIT} WOOLSHED FLAT Goods Siding", "WOOLSHED FLAT Goods Siding"),
        (f"{FROM_SUMMIT} WOOLSHED FLAT Up End YLS", "MP 245.10"),
        (f"{FROM_SUMMIT} DEVILS PEAK", "MP 242.98"),
        (f"{FROM_SUMMIT} MP 241.0", "MP 240.98"),
        (f"{FROM_SUMMIT} QUORN Yard Limit", "MP 235.45"),
        (
            f"{FROM_SUMMIT} QUORN Yard Limit. Pass Outer Home Signal at STOP. Pass Inner Home Signal at STOP. Enter Yard Limits. Note QUORN is unattended",
            "QUORN Main Line",
        ),
        (
            "Work as required between SUMMIT Main Line and MP 240.6 Return to SUMMIT Goods Siding by 1200 Hrs",
            "SUMMIT Goods Siding",
        ),
        (
            "Proceed from SUMMIT Main Line to WOOLSHED FLAT Main Line Work as required between MP 241.0 and MP 242.0",
            "WOOLSHED FLAT Main Line",
        ),
        (
            "Work Train Numbers 1551 and 1553 Loco W933 from SUMMIT Main Line to MP 240.6 Work Train Numbers 1552 and 1554 Loco W933 from MP 240.6 to SUMMIT Main Line",
            "SUMMIT Main Line",
        ),
    ],
)
def test_a_crew_goes_where_the_order_says_and_fulfils_it(text, ends_at):
    desk = at_the_desk(train_at("SUMMIT Main Line"))
    desk.issue(text)
    desk.run_until_fulfilled()
    assert desk.found == []
    if ends_at.startswith("MP"):
        assert float(desk.where()[3:]) == pytest.approx(float(ends_at[3:]), abs=0.02)
    else:
        assert desk.where() == ends_at


def test_a_crew_makes_each_report_that_the_order_asks_for():
    desk = at_the_desk(train_at("SUMMIT Main Line"))
    desk.issue(
        f"{FROM_SUMMIT} SALTIA Siding. Report through DEVILS PEAK. Stop and report at WOOLSHED FLAT"
    )
    desk.run_until_fulfilled()
    assert [each for each in desk.said_by("1551") if each.startswith("train 1551")] == [
        "train 1551 is through @DEVILS_PEAK complete over",
        "train 1551 has arrived complete at @WOOLSHED_FLAT main line over",
        "train 1551 has arrived complete at @SALTIA siding over",
    ]


def test_a_crew_keeps_to_a_written_speed_and_stops_where_told():
    desk = at_the_desk(train_at("SUMMIT Main Line"))
    desk.issue(
        f"{FROM_SUMMIT} WOOLSHED FLAT Main Line. Stop at MP 241.0. TSR 5 MPH over points at WOOLSHED FLAT"
    )
    desk.run_until_fulfilled()
    events = desk.attempt.events
    stops = [
        str(desk.railway.layout.post_at(each.at)) for each in events if isinstance(each, Stopped)
    ]
    at_points = next(
        e for e in events if isinstance(e, Reached) and e.feature.kind == "facing-points"
    )
    assert stops[0][:8] == "MP 240.9"
    assert at_points.speed <= 5 * 447


def test_a_second_order_waits_for_the_first_to_be_fulfilled():
    desk = at_the_desk(train_at("WOOLSHED FLAT Main Line"))
    desk.issue("Proceed from WOOLSHED FLAT Main Line to SALTIA Main Line")
    desk.run_until(lambda: desk.railway.graph.plotted)
    desk.issue("Fulfil TO 1 then proceed from SALTIA Main Line to MP 249.5")
    desk.run_until_fulfilled()
    fulfilled = [each for each in desk.said_by("1551") if "fulfilled" in each]
    assert (fulfilled, desk.found) == (
        ["order 1 is fulfilled over", "order 2 is fulfilled over"],
        [],
    )


@pytest.mark.parametrize(
    ("replacement", "moves"),
    [("Remain at HERE", False), ("Now set back from HERE to SUMMIT Main Line", True)],
)
def test_a_train_is_stopped_then_restrained_or_set_back(replacement, moves):
    holds = {"number": "1", "at": "SUMMIT", "text": f"{FROM_SUMMIT} WOOLSHED FLAT Main Line"}
    desk = at_the_desk(train_at("MP 240.3", speed=15, holds=holds))
    desk.say("Driver of Train 1551, Train Control. Stop your train, over")
    desk.run_until(
        lambda: not desk.railway.graph.last_report("1551").moving and desk.railway.graph.plotted
    )
    desk.wait(20)
    here = desk.where()
    desk.dictate(f"TO 1 is cancelled at HERE {replacement}".replace("HERE", here))
    desk.confirm("Write CANCELLED across Train Order 1,")
    started, fastest = desk.attempt.tick, []
    desk.run_until(
        lambda: (
            fastest.append(desk.railway.trains["1551"].speed) or desk.attempt.tick > started + 1_600
        )
    )
    assert (desk.where(), desk.found) == ("SUMMIT Main Line" if moves else here, [])
    assert max(fastest) <= 20 * 278
    assert desk.railway.pads[desk.railway.book[0].holder][0].endorsement == "CANCELLED"


def test_a_station_master_gives_the_road_at_an_attended_location():
    desk = at_the_desk(
        train_at("WOOLSHED FLAT Main Line"),
        train_at("SALTIA Main Line", "up", "1552", "W934"),
        attended=["SALTIA"],
    )
    desk.issue(
        "Proceed from WOOLSHED FLAT Main Line to SALTIA Up End YLS. Cross Train 1552 Loco W934. Note SALTIA is attended"
    )
    desk.run_until_fulfilled()
    assert (desk.where(), desk.found) == ("SALTIA Siding", [])


def test_a_crew_whose_error_is_missed_acts_on_its_own_copy():
    desk = at_the_desk(train_at("WOOLSHED FLAT Main Line", habits=["miscopies"]))
    desk.issue("Proceed from WOOLSHED FLAT Main Line to SALTIA Main Line")
    desk.run_until_fulfilled()
    assert (desk.where(), desk.found[0]) == ("SALTIA Siding", ("hrsa/11/5", "critical"))


def test_two_trains_given_one_section_really_meet_in_it():
    desk = at_the_desk(
        train_at("WOOLSHED FLAT Main Line"), train_at("SALTIA Main Line", "up", "1552", "W934")
    )
    desk.issue("Proceed from WOOLSHED FLAT Main Line to SALTIA Siding")
    desk.run_until(lambda: desk.railway.graph.plotted)
    desk.issue("Proceed from SALTIA Main Line to WOOLSHED FLAT Goods Loop", "1552")
    desk.run_until(lambda: desk.attempt.result)
    one, two = desk.railway.trains.values()
    assert ("hrsa/12/3", "critical") in desk.found
    assert abs(one.front - two.front) < 100_000

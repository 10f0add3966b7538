"""The cab's monitors, with the rulebook's values stated literally."""

import pytest

from tests.support import set_scene


def out_on_the_line(**choices):
    scene = set_scene(**choices)
    scene.model_until_short_of("tsr-ahead", 400)
    return scene


@pytest.mark.parametrize(
    ("mph", "seconds", "found"),
    [
        (20, 40, []),
        (20.9, 40, []),
        (22, 10, [("hrsa/10/4.5.1", "major")]),
        (22, 40, [("hrsa/10/4.5.1", "major"), ("hrsa/10/4.5.1", "critical")]),
        (26, 1, [("hrsa/10/4.5.1", "critical")]),
    ],
)
def test_track_speed_is_20_mph(mph, seconds, found):
    scene = out_on_the_line()
    scene.run_at(mph)
    scene.wait(seconds)
    assert scene.found == found


def test_speeding_twice_fails_and_once_does_not():
    results = []
    for times in (1, 2):
        scene = out_on_the_line()
        for mph in (22, 19) * times:
            scene.run_at(mph)
            scene.wait(2)
        results.append(scene.finish_as_model().passed)
    assert results == [True, False]


def test_a_tsr_binds_from_its_start_sign():
    scene = set_scene(speed=10)
    scene.model_until_short_of("tsr-start", 12)
    scene.run_at(14)
    scene.wait(1)
    assert scene.found == []
    scene.wait(2)
    assert scene.found == [("hrsa/10/4.16.2.1", "critical")]


@pytest.mark.parametrize(
    ("metres_past", "found"), [(55, [("hrsa/10/4.16.3.1", "critical")]), (68, [])]
)
def test_a_tsr_binds_until_the_whole_67_metre_train_is_clear(metres_past, found):
    scene = set_scene(speed=10)
    end = next(
        e.at for e in scene.railway.lineside.features if e.kind == "tsr-end" and e.faces == 1
    )
    scene.model_until(lambda: scene.train.front > end + metres_past * 1000)
    scene.run_at(18)
    scene.wait(1)
    assert scene.found == found


@pytest.mark.parametrize(
    ("code", "found"),
    [
        ("long short long", []),
        ("long", [("hrsa/8/3.1.2", "major")]),
        ("short long short", [("hrsa/8/3.1.2", "major")]),
        ("", [("hrsa/10/4.13.1", "critical")]),
    ],
)
def test_the_whistle_for_a_level_crossing_is_long_short_long(code, found):
    scene = set_scene()
    scene.model_until_short_of("whistle-sign", 20)
    scene.whistle(code)
    scene.wait(40)
    assert scene.found == found


def test_a_whistle_long_before_the_sign_warns_nobody():
    scene = set_scene()
    scene.model_until_short_of("whistle-sign", 300)
    scene.whistle("long short long")
    scene.wait(70)
    assert scene.found == [("hrsa/10/4.13.1", "critical")]


def test_driving_off_with_nothing_breaks_each_rule_in_turn():
    scene = set_scene()
    scene.drive(reverser="forward", power=1, brake=0)
    scene.until(lambda: ("hrsa/12/6", "critical") in scene.found)
    assert scene.found == [
        ("hrsa/8/3.1.2", "minor"),
        ("hrsa/8/2.3.1", "critical"),
        ("hrsa/10/3.2", "minor"),
        ("hrsa/9/9.1.1", "critical"),
        ("hrsa/9/11.1.3", "major"),
        ("hrsa/9/11.1.3", "critical"),
        ("hrsa/12/6", "critical"),
    ]


@pytest.mark.parametrize(
    ("limit", "metres_from_summit"), [("SUMMIT Up End YLS", -300), ("SUMMIT Main Line", 140)]
)
def test_an_authority_ends_at_the_sign_or_at_the_far_clearance_point(limit, metres_from_summit):
    scene = set_scene(limit=limit)
    scene.model_until_short_of("yard-entry", 200)
    scene.run_at(5)
    scene.until(lambda: scene.found)
    assert scene.found == [("hrsa/15/2.1", "critical")]
    assert (
        scene.train.front - scene.railway.layout.places["SUMMIT"].at
    ) // 1000 == metres_from_summit


def test_rolling_back_down_the_grade_is_setting_back_without_authority():
    scene = out_on_the_line()
    scene.drive(power=0, brake=0)
    scene.until(lambda: ("hrsa/14/3", "critical") in scene.found)
    assert scene.train.speed < 0


def test_running_off_the_end_of_the_line_ends_the_run():
    scene = set_scene()
    scene.drive(reverser="reverse", power=1, brake=0)
    scene.until(lambda: scene.attempt.result)
    assert ("hrsa/5/3", "critical") in scene.found


def test_a_driver_who_waits_at_the_platform_for_the_signal_is_not_left_there():
    scene = set_scene(signal="when-waiting")
    scene.model_until(scene.railway.in_effect)
    scene.wait(80)
    assert scene.railway.aspects["QUORN", "Departure Home"] == "proceed"

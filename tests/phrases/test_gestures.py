"""The gestures of HRSA 8/2.4 and 8/2.5, written out apart from the code that reads them."""

import pytest

from curriculum.schema.gestures import Holding, Motion
from simulator.phrases.gestures import Gesture, HandSignal, gesture_for, read

BY_DAY = {
    "nothing both-up": "stop",
    "nothing out": "all-right",
    "green-flag high": "admission",
    "nothing arc": "release-brakes",
    "nothing vertical": "away",
    "nothing raised-vertical": "away-slowly",
    "nothing across": "towards",
    "nothing raised-across": "towards-slowly",
    "nothing arch": "ease-up",
} | {f"red-flag {motion}": "stop" for motion in Motion}
IN_THE_DARK = {
    "white-lamp low": "all-right",
    "white-lamp out": "all-right",
    "white-lamp high": "all-right",
    "green-lamp high": "admission",
    "white-lamp arc": "release-brakes",
    "white-lamp vertical": "away",
    "green-lamp vertical": "away-slowly",
    "white-lamp across": "towards",
    "green-lamp across": "towards-slowly",
    "green-lamp wrist": "ease-up",
}
AT_ANY_HOUR = {f"red-lamp {motion}": "stop" for motion in Motion} | {
    "white-lamp wild": "stop",
    "green-lamp wild": "stop",
}


@pytest.mark.parametrize(("dark", "meanings"), [(False, BY_DAY), (True, IN_THE_DARK)])
def test_these_gestures_and_no_others_mean_something(dark, meanings):
    every = {f"{holding} {motion}" for holding in Holding for motion in Motion}
    readings = {each: read(Gesture.parse(each), dark=dark) for each in every}
    assert readings == dict.fromkeys(every, "unclear") | meanings | AT_ANY_HOUR


@pytest.mark.parametrize(("thing", "dark"), [("green-flag", False), ("green-lamp", True)])
@pytest.mark.parametrize(
    ("motion", "giver", "meaning"),
    [
        ("high", {"by_guard": True}, "starting"),
        ("high", {}, "admission"),
        ("out", {"by_guard": True}, "joining"),
        ("out", {"by_guard": True, "in_charge": True}, "guards-admission"),
        ("out", {}, "unclear"),
    ],
)
def test_who_gives_a_steady_green_decides_its_meaning(thing, dark, motion, giver, meaning):
    assert read(Gesture.parse(f"{thing} {motion}"), dark=dark, **giver) == meaning


@pytest.mark.parametrize("dark", [False, True])
def test_a_workers_vague_wave_is_no_signal(dark):
    assert read(gesture_for(HandSignal.UNCLEAR, dark=dark), dark=dark) is HandSignal.UNCLEAR

"""What a gesture says (HRSA 8/2.4, 8/2.5)."""

from dataclasses import dataclass
from enum import StrEnum

from curriculum.schema.gestures import Holding, Motion


class HandSignal(StrEnum):
    STOP = "stop"
    ALL_RIGHT = "all-right"
    STARTING = "starting"
    JOINING = "joining"
    ADMISSION = "admission"
    GUARDS_ADMISSION = "guards-admission"
    RELEASE_BRAKES = "release-brakes"
    AWAY = "away"
    AWAY_SLOWLY = "away-slowly"
    TOWARDS = "towards"
    TOWARDS_SLOWLY = "towards-slowly"
    EASE_UP = "ease-up"
    UNCLEAR = "unclear"


@dataclass(frozen=True)
class Gesture:
    holding: Holding
    motion: Motion

    @classmethod
    def parse(cls, text: str) -> "Gesture":
        """From a lesson's wording: `green-flag high`."""
        holding, motion = text.split()
        return cls(Holding(holding), Motion(motion))


# The usual way to give each signal: by day, and in the dark.
_WAYS = {
    HandSignal.STOP: ("nothing both-up", "red-lamp high"),
    HandSignal.ALL_RIGHT: ("nothing out", "white-lamp low"),
    HandSignal.STARTING: ("green-flag high", "green-lamp high"),
    HandSignal.JOINING: ("green-flag out", "green-lamp out"),
    HandSignal.ADMISSION: ("green-flag high", "green-lamp high"),
    HandSignal.GUARDS_ADMISSION: ("green-flag out", "green-lamp out"),
    HandSignal.RELEASE_BRAKES: ("nothing arc", "white-lamp arc"),
    HandSignal.AWAY: ("nothing vertical", "white-lamp vertical"),
    HandSignal.AWAY_SLOWLY: ("nothing raised-vertical", "green-lamp vertical"),
    HandSignal.TOWARDS: ("nothing across", "white-lamp across"),
    HandSignal.TOWARDS_SLOWLY: ("nothing raised-across", "green-lamp across"),
    HandSignal.EASE_UP: ("nothing arch", "green-lamp wrist"),
    HandSignal.UNCLEAR: ("nothing circle", "white-lamp circle"),
}
_STEADY = (Motion.HIGH, Motion.OUT, Motion.LOW)


def gesture_for(signal: HandSignal, *, dark: bool) -> Gesture:
    return Gesture.parse(_WAYS[signal][dark])


def read(
    gesture: Gesture, *, dark: bool, by_guard: bool = False, in_charge: bool = False
) -> HandSignal:
    """Who gives a steady green decides its meaning. `in_charge` is a Guard in Charge at a stand."""
    holding, motion = gesture.holding, gesture.motion
    if holding is Holding.RED_LAMP or (holding.is_lamp and motion is Motion.WILD):
        return HandSignal.STOP
    if holding.is_lamp != dark:
        return HandSignal.UNCLEAR
    if holding is Holding.RED_FLAG:
        return HandSignal.STOP
    if holding is Holding.WHITE_LAMP and motion in _STEADY:
        return HandSignal.ALL_RIGHT
    meanings = [signal for signal in _WAYS if gesture_for(signal, dark=dark) == gesture]
    if HandSignal.STARTING in meanings:
        return HandSignal.STARTING if by_guard else HandSignal.ADMISSION
    if HandSignal.JOINING in meanings:
        from_the_van = HandSignal.GUARDS_ADMISSION if in_charge else HandSignal.JOINING
        return from_the_van if by_guard else HandSignal.UNCLEAR
    return meanings[0] if meanings else HandSignal.UNCLEAR

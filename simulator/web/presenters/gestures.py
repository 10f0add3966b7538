"""The pad on which a hand signal is given: by what is held and how it moves, never by name."""

from typing import Any

from curriculum.schema.gestures import Holding, Motion
from simulator.live.drawings import MOTIONS, reference

_SHORT = {
    Motion.BOTH_UP: "Both up",
    Motion.HIGH: "High",
    Motion.OUT: "Out",
    Motion.LOW: "Low",
    Motion.VERTICAL: "Up-down",
    Motion.RAISED_VERTICAL: "Up-down, arm up",
    Motion.ACROSS: "Across",
    Motion.RAISED_ACROSS: "Across, arm up",
    Motion.ARCH: "Arch",
    Motion.ARC: "Elbow arc",
    Motion.WRIST: "Wrist",
    Motion.CIRCLE: "Circle",
    Motion.WILD: "Wildly",
}
# Clear of the keys that every live seat uses.
_MOTION_KEYS = "qweruioasdhjk"


def gesture_pad(*, dark: bool) -> dict[str, Any]:
    return {
        "dark": dark,
        "holdings": [
            (each.value, "Arms" if each is Holding.NOTHING else each.replace("-", " ").capitalize())
            for each in Holding
        ],
        "motions": [
            {
                "value": each.value,
                "label": _SHORT[each],
                "how": MOTIONS[each],
                "key": key,
                "drawing": reference("person", motion=each.value),
            }
            for each, key in zip(Motion, _MOTION_KEYS, strict=True)
        ],
    }

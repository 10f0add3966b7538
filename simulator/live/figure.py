"""The jointed figure that gives hand signals: where its hands and elbows are, frame by frame.

Units are centimetres from between the feet, with y downwards, as the figure is seen from in front.
"""

from math import cos, dist, pi, sin, sqrt
from typing import Any, NamedTuple

from curriculum.schema.gestures import Motion

Point = tuple[float, float]

FRAMES = 12
_SHOULDER: Point = (22, -143)
_BONE = 37
_HANGING = ((29, -71),)
_RAISED = ((36, -215),)
_UP_AND_DOWN = ((54, -198), (54, -86))
_SIDE_TO_SIDE = ((-48, -122), (80, -122))
_OVERHEAD = ((95, -146), (80, -188), (46, -212), (4, -214))
_ROUND = tuple((62 + 30 * cos(n * pi / 6), -140 + 36 * sin(n * pi / 6)) for n in range(FRAMES))
_JERKS = ((50, -206), (88, -120), (-18, -168), (84, -180), (30, -84), (-34, -120))


class Way(NamedTuple):
    """The paths of the working hand and the other, which is given as its mirror image."""

    hand: tuple[Point, ...]
    other: tuple[Point, ...] = _HANGING
    seconds: float = 1.2
    loops: bool = False  # otherwise it goes there and back
    elbow: Point | None = None  # where it stays, if only the forearm moves


WAYS = {
    Motion.BOTH_UP: Way(_RAISED, _RAISED),
    Motion.HIGH: Way(((58, -198),)),
    Motion.OUT: Way(((96, -143),)),
    Motion.LOW: Way(((68, -96),)),
    Motion.VERTICAL: Way(_UP_AND_DOWN),
    Motion.RAISED_VERTICAL: Way(_UP_AND_DOWN, _RAISED),
    Motion.ACROSS: Way(_SIDE_TO_SIDE),
    Motion.RAISED_ACROSS: Way(_SIDE_TO_SIDE, _RAISED),
    Motion.ARCH: Way(_OVERHEAD, _OVERHEAD, 2.2),
    Motion.ARC: Way(((20, -198), (40, -211), (66, -209), (86, -188)), elbow=(50, -170)),
    Motion.WRIST: Way(((44, -104), (68, -104)), seconds=2.4, elbow=(36, -110)),
    Motion.CIRCLE: Way(_ROUND, seconds=1.4, loops=True),
    Motion.WILD: Way(_JERKS, seconds=1.1, loops=True),
}
_AT_EASE = Way(_HANGING)


def period(motion: Motion | None) -> float:
    """Seconds for one cycle, or 0 if the figure keeps still."""
    way = WAYS[motion] if motion else _AT_EASE
    return way.seconds if len(way.hand) > 1 else 0


def pose(motion: Motion | None, frame: int | None) -> dict[str, Any]:
    """One frame or, with None, all of them to be played in turn."""
    way = WAYS[motion] if motion else _AT_EASE
    plays = frame is None and period(motion)
    phases = [n / FRAMES for n in (range(FRAMES + 1) if plays else [frame or 0])]
    hands = [_along(way.hand, phase, way.loops) for phase in phases]
    others = [_along(way.other, phase, way.loops) for phase in phases]
    return {
        "seconds": way.seconds if plays else 0,
        "arm": [_arm(hand, way.elbow) for hand in hands],
        "other": [_arm(hand, None) for hand in others],
        "hand": [_pair(hand) for hand in hands],
        "other_hand": [_pair(hand) for hand in others],
        "trail": _trail(way.hand, way.loops),
        "other_trail": _trail(way.other, way.loops),
        "loops": way.loops,
        "is_out": motion in (Motion.OUT, Motion.LOW),
    }


def _along(path: tuple[Point, ...], phase: float, loops: bool) -> Point:
    points = [*path, path[0]] if loops else [*path]
    reach = (phase if loops else (1 - cos(2 * pi * phase)) / 2) * (len(points) - 1)
    (x, y), (to_x, to_y) = points[int(reach)], points[min(int(reach) + 1, len(points) - 1)]
    return x + (to_x - x) * (reach % 1), y + (to_y - y) * (reach % 1)


def _arm(hand: Point, elbow: Point | None) -> str:
    return f"M{_pair(_SHOULDER)} {_pair(elbow or _elbow(hand))} {_pair(hand)}"


def _elbow(hand: Point) -> Point:
    """An arm that is not at full stretch is partly bent, and partly pointing at the viewer."""
    (x, y), reach = _SHOULDER, max(1.0, dist(_SHOULDER, hand))
    slack = sqrt(max(0.0, _BONE**2 - (reach / 2) ** 2))
    return (x + hand[0]) / 2 + slack * 0.45, (y + hand[1]) / 2 + slack * 0.6


def _trail(path: tuple[Point, ...], loops: bool) -> str:
    return f"M{' '.join(map(_pair, path))}{'z' * loops}" if len(path) > 1 else ""


def _pair(point: Point) -> str:
    return f"{point[0]:.0f},{point[1]:.0f}"

"""Working the levers so as to meet each speed and stopping place ahead."""

from collections.abc import Iterable
from typing import NamedTuple

from simulator.engine.commands import Command, Drive, HoldSpeed
from simulator.engine.outlook import Outlook
from simulator.engine.train import (
    BRAKE_PER_NOTCH,
    FULL_BRAKE,
    FULL_POWER,
    ROLLING_RESISTANCE,
    Reverser,
    Train,
)
from simulator.engine.units import METRE

SHORT_OF = 20 * METRE

# Decelerations in mm/s²: begin braking at the first, and keep on while the second is needed.
_BEGIN_BRAKING = 260
_KEEP_BRAKING = 130
_LAG_SECONDS = 2
_MARGIN = 250  # mm/s under a limit
_SLACK = 450
_WALKING_PACE = 1_400
_THERE = 12 * METRE


class Target(NamedTuple):
    """A speed to be at or under within a distance."""

    distance: int
    speed: int
    why: str
    rule: str


def stop_short_of(outlook: Outlook, position: int, why: str, rule: str) -> Target:
    return Target(outlook.distance_to(position) - SHORT_OF, 0, why, rule)


def govern(train: Train, pull: int, targets: Iterable[Target]) -> tuple[Target, Command | None]:
    """The target that matters most just now, and the lever to move for it, if any."""
    targets = list(targets)
    limit = min((each for each in targets if each.distance <= 0), key=lambda each: each.speed)
    urgent = max(targets, key=lambda each: _slowing_for(train, each))
    slowing = _slowing_for(train, urgent)
    stop = next((each for each in targets if not each.speed and each.distance < _THERE), None)
    if stop and (train.speed < _WALKING_PACE // 2 or stop.distance <= 0):
        return stop, levers(train, brake=FULL_BRAKE)
    if slowing >= (_KEEP_BRAKING if train.brake else _BEGIN_BRAKING):
        notch = -(-(slowing + pull * train.facing - ROLLING_RESISTANCE) // BRAKE_PER_NOTCH)
        return urgent, levers(train, brake=max(1, min(FULL_BRAKE, notch)))
    in_view = urgent if slowing > _KEEP_BRAKING // 3 else limit
    wants_more = train.speed < limit.speed - _MARGIN - _SLACK and slowing < _KEEP_BRAKING // 2
    if wants_more or train.speed < _WALKING_PACE // 2:
        return in_view, levers(train, power=FULL_POWER)
    return in_view, None if train.holding else HoldSpeed()


def levers(train: Train, *, power: int = 0, brake: int = 0) -> Drive | None:
    if power and train.reverser is not Reverser.FORWARD and train.speed >= 0:
        return Drive(reverser=Reverser.REVERSE if train.led_from_rear else Reverser.FORWARD)
    unchanged = (train.power, train.brake, train.holding) == (power, brake, False)
    return None if unchanged else Drive(power=power, brake=brake)


def _slowing_for(train: Train, target: Target) -> int:
    aim = max(0, target.speed - _MARGIN)
    if train.speed <= aim + _MARGIN // 2 * bool(aim):
        return 0
    if target.distance <= 0:
        return _BEGIN_BRAKING
    room = max(METRE, target.distance - train.speed * _LAG_SECONDS)
    return (train.speed**2 - aim**2) // (2 * room)

"""The engine counts in integers, so that a run is the same on every machine.

Distances are millimetres, speeds millimetres a second, and time is in ticks of 250 ms.
"""

from decimal import Decimal
from enum import IntEnum
from typing import Literal

METRE = 1_000
SECOND = 4
MINUTE = 60 * SECOND

MILLIMETRES_IN = {"MP": 1_609_344, "KP": 1_000_000}
_PER_HOUR = {"MPH": MILLIMETRES_IN["MP"], "km/h": MILLIMETRES_IN["KP"]}


class Heading(IntEnum):
    """Down is the direction of rising distance."""

    DOWN = 1
    UP = -1

    @classmethod
    def named(cls, name: str) -> "Heading":
        return cls[name.upper()]

    @classmethod
    def of(cls, change: int) -> "Heading":
        return cls.DOWN if change >= 0 else cls.UP

    @property
    def word(self) -> Literal["up", "down"]:
        return "down" if self is Heading.DOWN else "up"

    @property
    def opposite(self) -> "Heading":
        return Heading.UP if self is Heading.DOWN else Heading.DOWN


def speed_from(figure: int | Decimal, unit: str) -> int:
    return int(figure * _PER_HOUR[unit] // 3600)


def speed_in(speed: int, unit: str) -> float:
    """For showing to people only."""
    return abs(speed) * 3600 / _PER_HOUR[unit]


def clock_at(start: str, tick: int) -> str:
    hours, minutes = map(int, start.split(":"))
    hours, minutes = divmod(hours * 60 + minutes + tick // MINUTE, 60)
    return f"{hours % 24:02}{minutes:02}"

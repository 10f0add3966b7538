"""What a person can do with arms, flag or lamp. Nothing here says what it means."""

from enum import StrEnum


class Holding(StrEnum):
    NOTHING = "nothing"
    RED_FLAG = "red-flag"
    GREEN_FLAG = "green-flag"
    RED_LAMP = "red-lamp"
    GREEN_LAMP = "green-lamp"
    WHITE_LAMP = "white-lamp"

    @property
    def is_lamp(self) -> bool:
        return self.endswith("lamp")


class Motion(StrEnum):
    BOTH_UP = "both-up"
    HIGH = "high"
    OUT = "out"
    LOW = "low"
    VERTICAL = "vertical"
    RAISED_VERTICAL = "raised-vertical"
    ACROSS = "across"
    RAISED_ACROSS = "raised-across"
    ARCH = "arch"
    ARC = "arc"
    WRIST = "wrist"
    CIRCLE = "circle"
    WILD = "wild"

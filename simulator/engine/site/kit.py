"""What a protection officer can put out, and what the gang can be told to do."""

from enum import StrEnum


class Kit(StrEnum):
    STOP = "stop-sign"
    STOP_AHEAD = "stop-ahead"
    WHISTLE = "worksite-whistle"
    DETONATORS = "detonator"
    TSR_AHEAD = "tsr-ahead"
    TSR_START = "tsr-start"
    TSR_END = "tsr-end"
    LOOKOUT = "lookout"
    OFFICER = "officer"

    @property
    def is_a_person(self) -> bool:
        return self in (Kit.LOOKOUT, Kit.OFFICER)

    @property
    def faces_both_ways(self) -> bool:
        """A STOP sign stands between the rails, so it stops a train from either side."""
        return self is Kit.STOP or self.is_a_person

    @property
    def has_a_figure(self) -> bool:
        return self is Kit.DETONATORS or self.startswith("tsr")


class Order(StrEnum):
    IN = "in"
    OUT = "out"
    FETCH = "fetch"  # anyone who has not heard
    TOOLS = "tools"
    CHECK = "check"
    RELIEVE = "relieve"

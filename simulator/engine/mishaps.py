"""The kinds of fault that an instructor can inject."""

from enum import StrEnum
from typing import NamedTuple


class Trouble(StrEnum):
    SIGNAL = "dark-signal"
    RADIO = "dead-radio"
    READ_BACK = "wrong-read-back"
    FOG = "fog"
    OBSTRUCTION = "obstruction"
    ENGINE = "failed-engine"
    WORKER = "slow-worker"

    @property
    def stops_the_job(self) -> bool:
        return self in (Trouble.SIGNAL, Trouble.OBSTRUCTION, Trouble.ENGINE)

    @property
    def can_be_lifted(self) -> bool:
        """An obstruction or a failed engine needs more than a word to put right (HRSA 13, 16)."""
        return self not in (Trouble.OBSTRUCTION, Trouble.ENGINE)


class Mishap(NamedTuple):
    kind: Trouble
    target: str = ""  # a signal's name, a seat or a train's number

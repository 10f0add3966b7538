"""An authority's life, in the Train Controller's book and on the crew's pad (HRSA section 11)."""

from dataclasses import dataclass, field
from enum import StrEnum

from simulator.phrases.forms import Form, OrderForm
from simulator.phrases.parties import Party
from simulator.phrases.readback import Marked


class Endorsement(StrEnum):
    """What is written across the face of a form."""

    FULFILLED = "FULFILLED"
    CANCELLED = "CANCELLED"
    NOT_ISSUED = "NOT ISSUED"


class Stage(StrEnum):
    WRITTEN = "written"
    DICTATED = "dictated"
    READ_BACK = "read back"
    IN_EFFECT = "in effect"
    FULFILLED = "fulfilled"
    CANCELLED = "cancelled"
    NOT_ISSUED = "not issued"


# Nothing leads back to WRITTEN: an authority is never altered, only replaced (11/6, 11/9).
NEXT_STAGES: dict[Stage, set[Stage]] = {
    Stage.WRITTEN: {Stage.DICTATED, Stage.NOT_ISSUED},
    Stage.DICTATED: {Stage.READ_BACK, Stage.NOT_ISSUED},
    Stage.READ_BACK: {Stage.READ_BACK, Stage.IN_EFFECT, Stage.NOT_ISSUED},
    Stage.IN_EFFECT: {Stage.FULFILLED, Stage.CANCELLED},
    Stage.FULFILLED: set(),
    Stage.CANCELLED: set(),
    Stage.NOT_ISSUED: set(),
}
MOST_SHEETS = 60
BEING_ISSUED = frozenset({Stage.WRITTEN, Stage.DICTATED, Stage.READ_BACK})


@dataclass(eq=False)
class Authority:
    """The Train Controller's copy, which is what was really issued."""

    sheet: int
    form: Form
    holder: Party
    issued_at: str
    stage: Stage = Stage.WRITTEN
    read_backs: list[Marked] = field(default_factory=list)
    last_heard: str = ""
    underlined: set[int] = field(default_factory=set)
    in_effect_at: str = ""
    endorsed_at: str = ""
    written_at: int = 0  # the tick
    inherited: bool = False  # it was in effect before the run began
    replaced: bool = False  # a later order has cancelled it, whether or not that is marked yet

    @property
    def endorsement(self) -> Endorsement | None:
        return Endorsement.__members__.get(self.stage.name)


@dataclass(eq=False)
class Paper:
    """A crew's copy, which says whatever they wrote."""

    sheet: int
    form: OrderForm = field(default_factory=OrderForm)
    read_back_as: Authority | None = None
    time: str = ""
    endorsement: Endorsement | None = None
    endorsed_at: str = ""

    @property
    def is_sealed(self) -> bool:
        """Forms are in ink: once read back or endorsed, a copy cannot be mended (7/7.1.1)."""
        return self.read_back_as is not None or self.endorsement is not None

    @property
    def took_effect(self) -> bool:
        return bool(self.read_back_as and self.read_back_as.in_effect_at)

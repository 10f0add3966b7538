"""Everything that a seat can do. People and simulated workers have these and nothing else."""

from dataclasses import asdict
from typing import Annotated, Literal, Self
from uuid import UUID

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, TypeAdapter

from curriculum.schema.working import Action, Move
from simulator.engine.authorities import Endorsement
from simulator.engine.graph import Trace
from simulator.engine.incident.tasks import Guarding, Job
from simulator.engine.site.kit import Kit, Order
from simulator.engine.train import EMERGENCY_BRAKE, FULL_POWER, Headlight, Reverser
from simulator.engine.yard.tasks import Task
from simulator.phrases.forms import OrderForm, Purpose, WorkKind
from simulator.phrases.gestures import Gesture
from simulator.phrases.grammar import MOST_CHARACTERS

MOST_SPOKEN = 3_000


class RefusedError(Exception):
    """The command cannot be carried out. Being against the rules is never the reason."""


def _printable(text: str) -> str:
    if text.isprintable():
        return text.strip()
    return "".join(char if char.isprintable() or char == "\n" else " " for char in text).strip()


Blank = Annotated[str, Field(max_length=40), AfterValidator(_printable)]
Lines = Annotated[str, Field(max_length=MOST_CHARACTERS), AfterValidator(_printable)]
Speech = Annotated[str, Field(max_length=MOST_SPOKEN), AfterValidator(_printable)]


class _Command(BaseModel):
    model_config = ConfigDict(frozen=True)


class Drive(_Command):
    """Move any of the cab's levers and switches."""

    do: Literal["drive"] = "drive"
    power: int | None = Field(default=None, ge=0, le=FULL_POWER)
    brake: int | None = Field(default=None, ge=0, le=EMERGENCY_BRAKE)
    reverser: Reverser | None = None
    headlight: Headlight | None = None


class HoldSpeed(_Command):
    """Keep to the present speed until a lever is moved."""

    do: Literal["hold-speed"] = "hold-speed"


class Whistle(_Command):
    do: Literal["whistle"] = "whistle"
    long: bool


class Say(_Command):
    do: Literal["say"] = "say"
    text: Speech


class ReadAloud(_Command):
    """Read back by voice. The railway hears the written copy; an assessor hears the recording."""

    do: Literal["read-aloud"] = "read-aloud"
    recording: UUID


class PressToTalk(_Command):
    do: Literal["press-to-talk"] = "press-to-talk"
    is_down: bool


class Talk(_Command):
    """A recorded clip. Simulated workers and monitors go by its text, if it has any."""

    do: Literal["talk"] = "talk"
    recording: UUID
    text: Speech = ""


class Tell(_Command):
    """Speak to one's own crew, off the radio."""

    do: Literal["tell"] = "tell"
    text: Speech


class _OnForm(_Command):
    number: Blank = ""
    train: Blank = ""
    unit: Blank = ""
    at: Blank = ""
    text: Lines = ""

    @classmethod
    def of(cls, form: OrderForm, **rest: int) -> Self:
        return cls.model_validate(asdict(form) | rest)

    @property
    def form(self) -> OrderForm:
        return OrderForm(self.number, self.train, self.unit, self.at, self.text)


class Write(_OnForm):
    do: Literal["write"] = "write"
    sheet: int = Field(ge=0)


class WriteTime(_Command):
    do: Literal["write-time"] = "write-time"
    sheet: int = Field(ge=0)
    time: Blank


class Endorse(_Command):
    do: Literal["endorse"] = "endorse"
    sheet: int = Field(ge=0)
    word: Endorsement


class ChangeEnds(_Command):
    do: Literal["change-ends"] = "change-ends"


class SetPoints(_Command):
    """At one end of the yard where one is."""

    do: Literal["set-points"] = "set-points"
    end: Literal["up", "down"]
    track: Blank


class SetDerail(_Command):
    do: Literal["set-derail"] = "set-derail"
    on: bool


class ShowHandSignal(_Command):
    """Keep on making this gesture, or with none, stop signalling."""

    do: Literal["hand-signal"] = "hand-signal"
    gesture: Gesture | None = None


class Walk(_Command):
    """To a position beside the line or, with none, out of sight."""

    do: Literal["walk"] = "walk"
    to: int | None


class GoTo(_Command):
    """Walk to a named spot in a yard or, with none, stand still."""

    do: Literal["go-to"] = "go-to"
    spot: Blank = ""


class Handle(_Command):
    do: Literal["handle"] = "handle"
    thing: Blank
    task: Task


class WorkSignal(_Command):
    do: Literal["work-signal"] = "work-signal"
    name: Blank
    clear: bool
    calling_on: bool = False


class PlaceSign(_Command):
    """`faces` is the direction of the trains that it is for."""

    do: Literal["place-sign"] = "place-sign"
    kind: Kit
    post: Blank
    faces: Literal["up", "down"] = "down"
    figure: int = Field(default=0, ge=0, le=200)


class MoveSign(_Command):
    do: Literal["move-sign"] = "move-sign"
    number: int = Field(ge=0)
    up: bool


class Direct(_Command):
    do: Literal["direct"] = "direct"
    order: Order


class Record(_Command):
    """Note a train's passage through the worksite."""

    do: Literal["record"] = "record"
    train: Blank


class WriteWork(_Command):
    """On one's own copy of a Track Work form."""

    do: Literal["write-work"] = "write-work"
    kind: WorkKind
    number: Blank
    start: Blank
    end: Blank
    clear_by: Blank


class Despatch(_Command):
    """Send someone to do a job on the ground."""

    do: Literal["despatch"] = "despatch"
    job: Job


class Protect(_Command):
    """`metres` are from the nearer end of what is being protected."""

    do: Literal["protect"] = "protect"
    kind: Guarding
    side: Literal["up", "down"]
    metres: int = Field(ge=1, le=2_000)
    on_artc: bool = False
    count: int = Field(default=3, ge=1, le=6)


class TakeIn(_Command):
    do: Literal["take-in"] = "take-in"
    number: int = Field(ge=0)


class WorkPanel(_Command):
    do: Literal["work-panel"] = "work-panel"
    action: Action
    signal: Blank
    track: Blank = ""

    @classmethod
    def of(cls, move: Move) -> Self:
        return cls(action=move.do, signal=move.signal, track=move.track)


class CallPoints(_Command):
    """The facing points ahead of a tram."""

    do: Literal["call-points"] = "call-points"
    track: Blank
    by_hand: bool = False


class StepOut(_Command):
    """Walk to the next safe place, onward or back."""

    do: Literal["step-out"] = "step-out"
    onward: bool


class Draft(_OnForm):
    """Write on the Train Controller's pad."""

    do: Literal["draft"] = "draft"


class Dictate(_OnForm):
    do: Literal["dictate"] = "dictate"


class DictateWork(_Command):
    do: Literal["dictate-work"] = "dictate-work"
    kind: WorkKind
    number: Blank
    holder: Blank
    start: Blank
    end: Blank
    purpose: Purpose = "work"
    clear_by: Blank = ""
    train_ahead: Blank = ""
    guard_in_charge: bool = False


class DictateAgain(_Command):
    do: Literal["dictate-again"] = "dictate-again"


class Underline(_Command):
    do: Literal["underline"] = "underline"
    word: int = Field(ge=0)
    on: bool = True


class Plot(_Command):
    do: Literal["plot"] = "plot"
    who: Blank
    trace: Trace
    start: Blank
    end: Blank = ""


class RubOut(_Command):
    do: Literal["rub-out"] = "rub-out"


class Block(_Command):
    do: Literal["block"] = "block"
    section: Lines
    on: bool


class HandOver(_Command):
    """Brief the relieving Train Controller, and go off duty."""

    do: Literal["hand-over"] = "hand-over"
    text: Speech


_InTheCab = Drive | HoldSpeed | ChangeEnds | Whistle | Write | WriteTime
_OnTheGround = SetPoints | SetDerail | ShowHandSignal | Walk | WorkSignal | GoTo | Handle
_OnTheTrack = PlaceSign | MoveSign | Direct | Record | WriteWork | StepOut
_InAnIncident = Despatch | Protect | TakeIn
_AtTheDesk = (
    Draft | Dictate | DictateWork | DictateAgain | Underline | Plot | RubOut | Block | HandOver
)
_UnderSignals = WorkPanel | CallPoints
_Anywhere = Say | ReadAloud | PressToTalk | Talk | Tell | Endorse
Command = (
    _Anywhere | _InTheCab | _OnTheGround | _OnTheTrack | _InAnIncident | _AtTheDesk | _UnderSignals
)
COMMANDS: TypeAdapter[Command] = TypeAdapter(Annotated[Command, Field(discriminator="do")])

TRANSMITS = (Say, Dictate, DictateWork, DictateAgain)
ONLY_WRITES = (Write, WriteTime, WriteWork, Draft)

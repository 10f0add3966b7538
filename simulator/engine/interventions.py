"""What is done to a railway from outside any seat."""

from typing import Annotated, Literal

from pydantic import BaseModel, Field, TypeAdapter

from simulator.engine import injecting
from simulator.engine.actions import carry_out
from simulator.engine.commands import RefusedError, Say, Speech
from simulator.engine.events import Seated
from simulator.engine.mishaps import Mishap, Trouble
from simulator.engine.railway import Railway
from simulator.phrases.parties import Party


class Sit(BaseModel):
    """A person takes a seat from its simulated worker, or gives it back."""

    do: Literal["sit"] = "sit"
    seat: str
    is_taken: bool
    by_an_instructor: bool = False


class SpeakAs(BaseModel):
    do: Literal["speak-as"] = "speak-as"
    seat: str = Field(max_length=100)
    text: Speech


class Inject(BaseModel):
    do: Literal["inject"] = "inject"
    kind: Trouble
    target: str = Field(default="", max_length=100)
    is_on: bool = True

    @property
    def mishap(self) -> Mishap:
        return Mishap(self.kind, self.target)


Intervention = Sit | SpeakAs | Inject
INTERVENTIONS: TypeAdapter[Intervention] = TypeAdapter(
    Annotated[Intervention, Field(discriminator="do")]
)


def intervene(railway: Railway, intervention: Intervention) -> None:
    match intervention:
        case Sit(is_taken=is_taken):
            seat = seat_named(railway, intervention.seat)
            (railway.people.add if is_taken else railway.people.discard)(seat)
            railway.emit(Seated(railway.tick, seat, is_taken, intervention.by_an_instructor))
        case SpeakAs():
            if (seat := seat_named(railway, intervention.seat)) in railway.people:
                raise RefusedError(f"A person is working as {seat}. Speak as someone else.")
            carry_out(railway, seat, Say(text=intervention.text))
        case Inject(is_on=is_on):
            (injecting.inject if is_on else injecting.lift)(railway, intervention.mishap)
            kind = intervention.kind
            railway.is_meddled_with |= kind.stops_the_job or kind is Trouble.RADIO


def seat_named(railway: Railway, key: str) -> Party:
    if seat := next((each for each in railway.seats if each.key == key), None):
        return seat
    raise RefusedError("There is no such seat on this railway.")

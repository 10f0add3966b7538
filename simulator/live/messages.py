"""What a browser may send down a run's socket."""

from collections.abc import Callable
from typing import Annotated, Literal

from pydantic import BaseModel, Field, ValidationError

from simulator.engine.commands import Command, RefusedError, Speech
from simulator.engine.interventions import Inject, SpeakAs

MOST_CHARACTERS = 16_000
HEARTBEAT = "beat"


class Control(BaseModel):
    """Something done to the run, not on the railway."""

    do: Literal["pause", "resume", "rewind", "end", "normal", "faster", "skip"]


class Bookmark(BaseModel):
    do: Literal["bookmark"] = "bookmark"
    text: Speech = ""


class Request(BaseModel):
    """`epoch` and `frame` say what the sender was looking at."""

    id: str = Field(pattern=r"^[\w-]{1,40}$")
    epoch: str = Field(max_length=40)
    frame: int
    action: Annotated[Command | Control | Bookmark | SpeakAs | Inject, Field(discriminator="do")]

    @property
    def replays(self) -> bool:
        """Whether the run must be played again from its start, which can take a second."""
        return self.action.do == "rewind"


def parse(text: str | None, reword: Callable[[str], str] = str) -> Request:
    if text is None or len(text) > MOST_CHARACTERS:
        raise RefusedError(f"A message must be text of at most {MOST_CHARACTERS} characters.")
    try:
        return Request.model_validate_json(reword(text))
    except ValidationError as error:
        problem = error.errors()[0]
        where = f" ({problem['loc'][-1]})" if problem["loc"] else ""
        raise RefusedError(f"That message was refused{where}: {problem['msg'][:120]}.") from None

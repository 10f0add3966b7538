from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, StringConstraints

Slug = Annotated[str, StringConstraints(pattern=r"^[a-z0-9]+(-[a-z0-9]+)*$", max_length=60)]
RuleId = Annotated[str, StringConstraints(pattern=r"^[a-z0-9]+(/[a-z0-9.-]+)+$")]
Facing = Literal["down", "up"]


class Content(BaseModel):
    """Immutable, and strict about keys, so that a misspelt one is an error and not a default."""

    model_config = ConfigDict(frozen=True, extra="forbid", coerce_numbers_to_str=True)

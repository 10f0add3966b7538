"""What a railway says in place of the rulebook's terms."""

import re
from typing import Annotated, Literal, Self, get_args

from pydantic import StringConstraints, model_validator

from curriculum.schema.base import Content

Standard = Literal[
    "Train Order",
    "Proceed Authority",
    "Conditional Proceed Authority",
    "Work Authority",
    "Restraint Authority",
    "Track Work Authority",
    "Track Occupancy Authority",
    "Local Possession",
    "Temporary Speed Restriction",
    "Train Control",
    "Train Controller",
    "Protection Officer",
    "Station Master",
    "Guard in Charge",
]
STANDARD: tuple[str, ...] = get_args(Standard)
Local = Annotated[str, StringConstraints(strip_whitespace=True, max_length=40)]

# One word, such as "Control", is too often part of something else to be changed back safely.
_WELL_FORMED = re.compile(r"[A-Za-z]+( [A-Za-z]+){1,3}")


class Words(Content):
    words: dict[Standard, Local]

    @model_validator(mode="after")
    def _can_be_told_apart(self) -> Self:
        taken = {each.casefold() for each in STANDARD}
        for standard, local in self.words.items():
            if not _WELL_FORMED.fullmatch(local):
                raise ValueError(f"write the term for '{standard}' as two to four plain words")
            if local.casefold() in taken and local != standard:
                raise ValueError(f"'{local}' already means something else: choose another term")
            taken.add(local.casefold())
        return self

"""Picks out of a message what a crew says about where their own train is."""

import re
from typing import NamedTuple

from simulator.phrases.acts import Act, occurrences
from simulator.phrases.calls import Message

_VERBS = (Act.ARRIVED, Act.STOPPED, Act.THROUGH, Act.RUNNING)
# "From SALTIA" and "to SUMMIT" are where the train is not, unless it has "departed from" there.
_ELSEWHERE = (
    r"(?<!\bto )(?<!\bfor )(?<!towards )(?<!approaching )(?:(?<=departed from )|(?<!from ))"
)
_PLACE = re.compile(rf"{_ELSEWHERE}@(\w+)")
_OTHER_TRAIN = re.compile(r"\b(\d{3,5}) (?:(?:has|is|have|now) )*$")
_FAILURE = re.compile(
    r"\b(?:fail(?:ed|ure)|broken? down|breakdown|disabled|(?:no|lost)(?: all)? power)"
)


class Statement(NamedTuple):
    verb: Act
    place: str | None


def statement_in(message: Message, train: str) -> Statement | None:
    """The first thing said of this train's movement, and the place that goes with it."""
    text = message.plain
    said = sorted(
        (found.start(), order, verb)
        for order, verb in enumerate(_VERBS)
        for found in occurrences(verb, text)
        if not (subject := _OTHER_TRAIN.search(text, 0, found.start())) or subject[1] == train
    )
    if not said:
        return None
    start, _, verb = said[0]
    # "Clear of the section at SUMMIT, arrived complete" is an arrival.
    if verb is Act.THROUGH and not re.match(r"\w+(?: of| from| complete)* @", text[start:]):
        verb = next((later for _, _, later in said if later is not Act.THROUGH), verb)
    place = _PLACE.search(text, start) or _PLACE.search(text)
    return Statement(verb, place[1].replace("_", " ") if place else None)


def tells_of_a_failure(message: Message) -> bool:
    return bool(_FAILURE.search(message.plain))

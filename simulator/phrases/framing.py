"""Finds the calls and standard terms around a message, which are no part of its content."""

import re
from collections.abc import Sequence
from itertools import pairwise

from simulator.phrases.gazetteer import Gazetteer
from simulator.phrases.numbers import group_at
from simulator.phrases.vocabulary import LETTERS

_MOST_WORDS = 60

# Matched against the words with each digit group as #, each place as @ and each letter as %.
_NUMBER = r"(?:(?:no|number) )?(?:# )+"
_UNIT = rf"(?:(?:loco|locomotive|engine|rc|rail car|railcar) )?(?:(?:%|nm|nsu) )*{_NUMBER}"
_TRAIN = rf"(?:train )?{_NUMBER}(?:{_UNIT})?"
_AT = r"(?:at @ (?:% )*)?"
_CONTROL = r"(?:the )?(?:(?:train )?(?:control|controller) )"
_CREW = rf"(?:the )?(?:driver|guard|crew) (?:(?:of |on )?(?:{_TRAIN}|{_UNIT}))?{_AT}"
_GROUND = (
    r"(?:the )?(?:station master|(?:worksite )?protection officer|worksite supervisor"
    r"|wpo|fire patrol) " + _AT
)
_PERSON = rf"(?:{_CONTROL}|{_CREW}|{_GROUND})"
_JOINING = r"(?:this is|from|to|calls|calling|here|receives you|receiving you|receiving) "
_TERM = r"(?:roger|received|correct|loud and clear|i say again) "
_CALL = rf"(?:(?:this is )?(?:{_PERSON}|(?=train ){_TRAIN})(?:{_JOINING})?|{_TERM}|receiving )"
_MARKER = r"(?:i (?:will )?read back|reading back|read back|readback|i readback) (?:as follows )?"
# A bare number is a call sign only where "I read back" parts it from the content.
_OPENING = re.compile(
    rf"{_CALL}{{0,6}}|(?:{_CALL}|(?:this is )?{_TRAIN}(?:{_JOINING})?){{0,6}}{_MARKER}(?:{_TERM})?"
)
_ENDING = r"(?:over (?:and )?out|over|out) "
_ASKING = r"(?:(?:please )?read back (?:when ready )?|end of (?:order|message|read back) )"
_CLOSING = re.compile(rf"(?:{_ASKING})?(?:(?:this is )?{_PERSON}){{0,2}}(?:{_ENDING})?")


def openings(words: Sequence[str], gazetteer: Gazetteer) -> list[int]:
    """Every position at which the content could begin."""
    found, shape = [0], ""
    for (end, mark), (_, following) in pairwise(_shapes(words[:_MOST_WORDS], 0, gazetteer)):
        shape = _extend(shape, mark)
        if not mark == following == "#" and _OPENING.fullmatch(shape):
            found.append(end)
    return found


def closings(words: Sequence[str], gazetteer: Gazetteer) -> set[int]:
    """Every position at which the content could end."""
    found = {len(words)}
    for start in range(max(0, len(words) - _MOST_WORDS // 2), len(words)):
        shape = ""
        for _, mark in _shapes(words, start, gazetteer):
            shape = _extend(shape, mark)
        if _CLOSING.fullmatch(shape):
            found.add(start)
    return found


def _extend(shape: str, mark: str) -> str:
    # A run of digits or letters counts once, which keeps the patterns from backtracking.
    return shape if mark in "#%" and shape.endswith(f"{mark} ") else f"{shape}{mark} "


def _shapes(words: Sequence[str], at: int, gazetteer: Gazetteer) -> list[tuple[int, str]]:
    shapes = []
    while at < len(words):
        following = words[at + 1] if at + 1 < len(words) else ""
        if named := gazetteer.name_at(words, at):
            at, mark = named[1], "@"
        elif group := group_at(words, at):
            at, mark = group.end, "#"
        elif words[at] in LETTERS and not (words[at] == "i" and len(following) > 1):
            at, mark = at + 1, "%"
        else:
            at, mark = at + 1, words[at]
        shapes.append((at, mark))
    return shapes

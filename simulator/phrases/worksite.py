"""What a protection officer's words say (HRSA section 17)."""

import re
from decimal import Decimal
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from curriculum.schema.site import WorkMethod
from simulator.phrases.acts import is_denied
from simulator.phrases.calls import Message
from simulator.phrases.clauses import Post

_FEW = r"(?: (?!not\b|still\b|will\b)\w+){0,4}?"
_SIGNS = r"(?:protection|signs)"


class Says(Enum):
    """Each is a pattern for the plain form of a message."""

    WANTS = r"request\w*|need|want|would like|(?:can|could|may) (?:i|we) (?:have|get)"
    PROTECTED = (
        rf"{_SIGNS}{_FEW} (?:in place|placed|up|out|applied|restored|erected)"
        rf"|(?:placed|put out|erected|restored){_FEW} {_SIGNS}"
    )
    CLEARED = (
        rf"(?:worksites?|site|workers|gang|everyone|people|crew){_FEW} (?:clear(?:ed)?|off)"
        rf"|cleared{_FEW} (?:worksites?|site)"
    )
    LIFTED = (
        rf"{_SIGNS}{_FEW} (?:removed|lifted|down|collected)"
        rf"|(?:removed|lifted|collected){_FEW} {_SIGNS}"
    )
    CERTIFIED = r"certif(?:y|ied)|(?:fit|available|safe) for (?:use|\w*\s?traffic|trains|service)"
    SUSPENDED = r"suspend(?:ed|ing)?"
    REINSTATED = r"re ?instat\w+"
    FINISHED = rf"(?:work|working|job|we){_FEW} (?:completed?|finished|ended|done|stopped)"
    CAUTION = r"proceed with caution"
    COME_ON = (
        r"proceed|(?:clear|ok|okay|right|free) to (?:enter|come|pass|go)|away you go"
        r"|(?:may|can) (?:enter|come|go|pass)|come (?:on )?(?:through|in|on|ahead)"
    )
    RESUME = r"(?:normal|track|line|full) speed|(?:you are|youre|is) (?:now |all )?clear(?! to)"
    STOP_SIGN = r"stop signs?"
    SAFE_PLACE = r"safe places?|place of safety|refuge"
    CONTACT = r"channel|phone|mobile|contact"
    NAME = r"my name|name is"


class Speed(NamedTuple):
    figure: int
    unit: str


_PATTERNS = {each: re.compile(rf"\b(?:{each.value})\b") for each in Says}
_CONDITIONAL = re.compile(r"\b(?:until|when|once|before|after|if)\b")
_FIGURE = r"\d{1,3}(?:\.\d{1,4})?\b"
_POSTS = re.compile(rf"\b([mk]p) ({_FIGURE})(?: (?:and|to) ({_FIGURE})(?! kmh| mph))?")
_SPEED = re.compile(r"(?<![\d.])(\d{1,3}) (kmh|km|ks|k|mph)\b|\bwalking (?:pace|speed)\b")
_METHODS: dict[str, WorkMethod] = {"twa": "TWA", "toa": "TOA", "lp": "LP", "look ?outs?": "lookout"}


@lru_cache(maxsize=1024)
def says(message: Message) -> frozenset[Says]:
    text = message.plain
    found = {
        each
        for each, pattern in _PATTERNS.items()
        if any(not is_denied(text, at.start()) for at in pattern.finditer(text))
    }
    # "Until I tell you that you are clear" is not yet the word to resume.
    if Says.CAUTION in found or _CONDITIONAL.search(text):
        found.discard(Says.RESUME)
    if Says.RESUME in found:
        found.discard(Says.COME_ON)
    return frozenset(found)


def posts_in(message: Message) -> list[Post]:
    return [
        Post(unit.upper(), Decimal(figure))
        for unit, *figures in _POSTS.findall(message.plain)
        for figure in filter(None, figures)
    ]


def speeds_in(message: Message) -> list[Speed]:
    return [
        Speed(int(figure or 5), "MPH" if unit == "mph" else "km/h")
        for figure, unit in _SPEED.findall(message.plain)
    ]


def method_in(message: Message) -> WorkMethod | None:
    """The first that is named, and not refused."""
    found = [
        (at.start(), method)
        for pattern, method in _METHODS.items()
        for at in re.finditer(rf"(?<!not )(?<!no )(?<!not use )\b{pattern}\b", message.plain)
    ]
    return min(found)[1] if found else None


def times_in(message: Message) -> list[str]:
    found: list[str] = re.findall(r"(?<!train )(?<![\d.])([0-2]\d[0-5]\d|now)\b", message.plain)
    return found

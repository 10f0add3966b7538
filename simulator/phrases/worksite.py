"""What a protection officer's words say (HRSA section 17).

A train moves on these, so each counts only in a clause that states it plainly: not one that denies
it, asks it, promises it or makes it wait on something.
"""

import re
from decimal import Decimal
from enum import Enum
from functools import lru_cache
from typing import NamedTuple

from curriculum.schema.site import WorkMethod
from simulator.phrases.calls import Message
from simulator.phrases.clauses import Post

_FEW = r"(?: \w+){0,4}?"
_SIGNS = r"(?:protection|signs|boards)"


class Says(Enum):
    """Each is a pattern for the plain form of a clause."""

    WANTS = r"request\w*|need|want|would like|(?:can|could|may) (?:i|we) (?:have|get)"
    PROTECTED = (
        rf"{_SIGNS}{_FEW} (?:in place|placed|up|out|applied|restored|erected|at [mk]p)"
        rf"|(?:placed|put out|erected|restored){_FEW} {_SIGNS}|(?:is|are) (?:now )?protected"
    )
    CLEARED = (
        rf"(?:worksites?|site|workers|gang|everyone|people|crew|all|we){_FEW} (?:clear(?:ed)?|off)"
        rf"|cleared{_FEW} (?:worksites?|site)"
    )
    LIFTED = (
        rf"{_SIGNS}{_FEW} (?:removed|lifted|down|collected|in(?! place))"
        rf"|(?:removed|lifted|collected){_FEW} {_SIGNS}"
    )
    CERTIFIED = r"certif(?:y|ied)|(?:fit|available|safe) for (?:use|\w*\s?traffic|trains|service)"
    SUSPENDED = r"suspend(?:ed|ing)?"
    REINSTATED = r"re ?instat\w+|(?:have|get) (?:my|the|our) toa back"
    FINISHED = rf"(?:work|working|jobs?|we){_FEW} (?:completed?|finished|ended|done)|stopped work"
    CAUTION = r"proceed with caution"
    COME_ON = (
        r"proceed|away you go|(?:may|can) (?:enter|come|go|pass)|come (?:on )?(?:through|in|on)"
        r"|(?:clear|ok|okay|right|free|permission|authori[sz]ed) to (?:enter|come|pass|go)"
    )
    RESUME = (
        r"(?:normal|track|line|full) speed|^all clear(?: over| out)?$"
        r"|(?:you are|youre|train is|rear is|train has|rear has) (?:now |all )?clear(?:ed)?(?! to)"
    )
    HOLD = r"stop(?! signs?| boards?| ahead| at)|red light|hold|stay|wait|not(?: \w+){0,2} proceed"
    STOP_SIGN = r"stop (?:signs?|boards?)"
    SAFE_PLACE = r"safe (?:places?|spot|area)|place of safety|refuge"
    CONTACT = r"channel|phone|mobile|contact|on 0\d{3}"
    NAME = r"my name|name is|\w+ (?:here|speaking)"


class Speed(NamedTuple):
    figure: int
    unit: str


_PATTERNS = {each: re.compile(rf"\b(?:{each.value})\b") for each in Says}
# These are true of a message however they are put.
_ONLY_NAMED = {Says.WANTS, Says.HOLD, Says.STOP_SIGN, Says.SAFE_PLACE, Says.CONTACT, Says.NAME}
_HEDGE = re.compile(
    r"\b(?:not|never|no(?! (?:further|more|other))|will|ill|well|should|to be|about to|still"
    r"|until|when|once|as soon as|before|if|wait|are you)\b"
)
_FIGURE = r"\d{1,3}(?:\.\d{1,4})?\b"
_POSTS = re.compile(
    rf"\b([mk]p) ({_FIGURE})(?: (?:and|to) ({_FIGURE})(?! kmh| mph))?"
    rf"|\b(\d{{2,3}}\.\d{{1,4}}\b(?! kmh| mph)"
    r"|\d{2,3}(?= (?:km|kilometre|mile) post| [mk]p\b(?! \d)))"
)
_SPEED = re.compile(
    r"(?<![\d.])(?<!not )(\d{1,3}) (kmh|kays|ks|mph)\b|\bwalking (?:pace|speed)\b"
    r"|\b(?:exceeding|exceed|(?:travel|proceed|caution|go|run) at|speed(?: is| of)?) (\d{1,2})\b"
    r"(?![.\d]| kmh| kays| ks| mph)"
)
_METHODS: dict[str, WorkMethod] = {"twa": "TWA", "toa": "TOA", "lp": "LP", "look ?outs?": "lookout"}


@lru_cache(maxsize=1024)
def says(message: Message) -> frozenset[Says]:
    found = {
        each
        for clause in message.clauses
        for each, pattern in _PATTERNS.items()
        if (at := pattern.search(clause)) and (each in _ONLY_NAMED or _is_plain(each, clause, at))
    }
    if Says.CAUTION in found or (Says.COME_ON in found and _SPEED.search(message.plain)):
        found.discard(Says.RESUME)
    if Says.RESUME in found:
        found.discard(Says.COME_ON)
    if Says.COME_ON in found or _SPEED.search(message.plain):
        found.discard(Says.HOLD)
    return frozenset(found)


def _is_plain(what: Says, clause: str, at: re.Match[str]) -> bool:
    is_asked = clause.endswith("?") and what is not Says.REINSTATED
    # "Normal speed when you are past the sign" is hedged from behind.
    hedged_up_to = len(clause) if what is Says.RESUME else at.end()
    return not is_asked and not _HEDGE.search(clause, 0, hedged_up_to)


def posts_in(message: Message, unit: str) -> list[Decimal]:
    """A bare figure such as 114.4 is taken as a post of this line."""
    found = [
        Post(named.upper() or unit, Decimal(figure))
        for named, *figures in _POSTS.findall(message.plain)
        for figure in filter(None, figures)
    ]
    return [each.figure for each in found if each.unit == unit]


def speeds_in(message: Message, unit: str) -> list[Speed]:
    return [
        Speed(int(bare), unit)
        if bare
        else Speed(int(figure or 5), "MPH" if named == "mph" else "km/h")
        for figure, named, bare in _SPEED.findall(message.plain)
    ]


def method_in(message: Message) -> WorkMethod | None:
    """An authority that is named outweighs lookouts, which may be named only to rule them out."""
    named = (
        method
        for pattern, method in _METHODS.items()
        if re.search(rf"(?<!not )(?<!no )(?<!not use )(?<!not a )\b{pattern}\b", message.plain)
    )
    return next(named, None)


def times_in(message: Message) -> list[str]:
    found: list[str] = re.findall(
        r"(?<!train )(?<![\d.])([0-2]?\d[0-5]\d|now)\b(?!\.)", message.plain
    )
    return found

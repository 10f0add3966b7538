"""What a shunter and driver settle before they start (HRSA 7/5.1 to 7/5.3, 20/4.1)."""

import re
from dataclasses import dataclass
from enum import StrEnum


class Topic(StrEnum):
    WORK = "the work to be done"
    METHOD = "whether you would use the radio or hand signals"
    ANSWERS = "how the driver would acknowledge"
    DIRECTIONS = "how you would give directions"
    DISTANCES = "how you would give distances"


class Method(StrEnum):
    RADIO = "radio"
    HAND = "hand signals"


@dataclass(frozen=True)
class Briefing:
    topics: tuple[Topic, ...]
    method: Method | None


_WAYS = r"radio(?! check)|hand ?signals?|(?<=by )hand|hands"
_ANSWERS = re.compile(
    r"\b(?:acknowledg\w+|answer|reply|confirm|respond)(?: \w+){0,3}? (?:by|with|on|using)"
    rf" (?:(?:a|the|one|short) )*(?:whistl\w+|horn|toot|repeating|{_WAYS})"
    r"|\b(?:whistle|toot|repeat|read back)(?: \w+){0,2} (?:acknowledg\w+|each|every|my calls)"
)
_TOPICS = {
    Topic.WORK: re.compile(
        r"\b(?:(?:un)?coupl(?:e|ing)|(?:at|de)tach\w*|pick\w* up|run\w* a?round|mak\w+ up"
        r"|marshal\w*|plac(?:e|ing)|put\w*|leav(?:e|ing)|stow\w*|stabl\w+|fetch\w*|collect\w*|drop\w*|hook\w*"
        r"|(?:push|propel|pull|shunt|mov|tak|bring)\w* (?:namedx*|back on ?to|on ?to))\b"
    ),
    Topic.DIRECTIONS: re.compile(
        r"\b(?:compass|landmarks?|(?:directions|direction (?:by|will|as|is))(?: \w+){0,5}"
        r" (?:places?|locations?|north|south|east|west|towards?|namedx*)"
        r"|(?:say|use|call|give) (?:you )?(?:north|south|east|west|towards))\b"
    ),
    Topic.DISTANCES: re.compile(
        r"\b(?:met(?:re|er)s|lengths|in (?:cars|carriages|wagons|locos))\b"
    ),
}
_PLANS = re.compile(r"\b(?:we will|well|we are|were going|job|plan|work is)\b")
_FAILING = re.compile(r"\bradio\w? (?:\w+ ){0,3}(?:fail\w*|flat|dead|dying|died|faulty|playing up)")
_METHOD = re.compile(
    rf"\b(?:(from|not|no|instead of)(?: us\w+)? |(to|by|use|using|with|on) )?(?:the |my )?"
    rf"({_WAYS})\b( if| only if| as a)?"
)


def briefing_in(plain: str, *, is_a_move: bool) -> Briefing | None:
    """`plain` has had its distances taken out, so a unit that is left is being agreed."""
    rest, answers = _ANSWERS.subn("", plain)
    method = _method(rest)
    found = {topic for topic, pattern in _TOPICS.items() if pattern.search(rest)}
    found |= {Topic.ANSWERS} if answers else set()
    found |= {Topic.METHOD} if method else set()
    # "Six metres to couple" is a move, although it names the work.
    if not found or (found == {Topic.WORK} and is_a_move and not _PLANS.search(rest)):
        return None
    return Briefing(tuple(each for each in Topic if each in found), method)


def _method(plain: str) -> Method | None:
    """The one that is chosen, as against one that is given up or kept in reserve."""
    named = [
        each for each in _METHOD.finditer(_FAILING.sub("", plain)) if not each[1] and not each[4]
    ]
    chosen = next((each for each in named if each[2]), next(iter(named), None))
    if chosen is None:
        return None
    return Method.RADIO if chosen[3] == "radio" else Method.HAND

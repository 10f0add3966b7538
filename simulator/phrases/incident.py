"""What a message about an incident covers."""

import re
from typing import NamedTuple

from simulator.phrases.acts import Act
from simulator.phrases.calls import Message
from simulator.phrases.gazetteer import Gazetteer
from simulator.phrases.plain import plain

HERE = "here"  # only the railway can judge it


class Topic(NamedTuple):
    pattern: str
    query: str  # what a listener asks when it is left out
    act: Act | None = None


_OUT = r"(?:in place|placed|put out|out|set|applied|complete|done|up)"
TOPICS = {
    HERE: Topic("(?!)", "What is your exact location"),
    "disabled": Topic(
        r"disabled|failed|failure|broken? down|stalled|(?:lost|no) (?:\w+ )?(?:power|steam)"
        r"|not (?:move|go on|continue|lift|haul|pull|make)|unable to",
        "What is the trouble",
    ),
    "protected": Topic(
        rf"(?:protection|signs?|flag|light|detonators) (?:\w+ ){{0,4}}(?:is|are|been|now) {_OUT}"
        rf"|protection {_OUT}"
        r"|(?:placed|put out|set up|applied) (?:\w+ ){0,2}(?:protection|signs?)"
        r"|protected",
        "Is your protection in place",
    ),
    "obstructed": Topic(
        r"foul\w*|derail\w*|wash(?:away|ed|out)|rockfall", "What is the trouble", Act.OBSTRUCTION
    ),
    "artc": Topic(r"artc|a r t c|(?:adjacent|other) (?:main )?line", "Which line is obstructed"),
    "fire": Topic(r"(?:bush|grass)?fire|flames", "What is the emergency"),
    "emergency": Topic("(?!)", "Is this an emergency", Act.EMERGENCY),
    "setting-back": Topic(r"set(?:ting)? back|revers\w+|back(?:ed|ing)", "What are you doing"),
    "overran": Topic(
        r"(?:passed|past|beyond|over|overshot) (?:\w+ ){0,2}(?:limit|authority)",
        "What has happened",
        Act.OVERRUN,
    ),
    "faulty": Topic(
        r"not (?:\w+ )?(?:work|operat|flash)\w*|failed|failure|out of order|dead|no lights"
        r"|(?:is|are) (?:out|off)",
        "What is wrong with it",
        Act.IRREGULAR,
    ),
    "working": Topic(r"working|operating|flashing|normal|ok(?:ay)?|fine", "Are the lights working"),
    "front-portion": Topic(
        r"(?:front|forward|first) (?:portion|part|half)|portion|half (?:of )?(?:the|our)",
        "Is your train complete",
        Act.INCOMPLETE,
    ),
    "stop": Topic(
        r"stay (?:where|there|put|at|stopped)|remain (?:where|there|stopped|stationary|at)"
        r"|not move|hold",
        "What are your instructions",
        Act.STOP,
    ),
    "in-touch": Topic(
        r"(?:stay|remain|keep) (?:\w+ )?(?:in|on|by) (?:\w+ ){0,2}"
        r"(?:contact|touch|communication|radio|channel|air)|keep listening|(?:and|stand) ?by",
        "Do you need us on the radio",
    ),
    "where": Topic(r"overdue|position|location|how far", "What do you need", Act.WHERE),
    "search": Topic(r"search\w*|look(?:ing)? for|find|locate", "What do you need me to do"),
    "safe": Topic(
        r"crossing (?:is )?(?:now )?(?:safe|clear|protected)|(?:clear|safe) to (?:proceed|cross)",
        "Is the crossing safe",
    ),
}
_PATTERNS = {name: re.compile(rf"\b(?:{each.pattern})\b") for name, each in TOPICS.items()}
# A denial, a promise or a question does not report a thing as so.
_NOT_SO = re.compile(
    r"\b(?:not|no|never|will|going to|about to|when|once|until|if|need to|shall|should)\b"
)
_MUST_BE_SO = {"protected", "working", "safe", "disabled", "overran", "obstructed"}


def covers(message: Message, wanted: str, gazetteer: Gazetteer) -> bool:
    """`wanted` is a topic, or phrases parted by `|`."""
    if wanted not in TOPICS:
        return any(message.mentions(plain(each, gazetteer).text) for each in wanted.split("|"))
    if (act := TOPICS[wanted].act) and message.does(act):
        return True
    return any(
        wanted not in _MUST_BE_SO or not (clause.endswith("?") or _is_hedged(clause, found))
        for clause in message.clauses
        if (found := _PATTERNS[wanted].search(clause))
    )


def _is_hedged(clause: str, found: re.Match[str]) -> bool:
    return bool(_NOT_SO.search(clause, 0, found.start())) or (
        found.re is _PATTERNS["protected"] and bool(_NOT_SO.search(found[0]))
    )


def query_about(wanted: str) -> str:
    return (
        TOPICS[wanted].query if wanted in TOPICS else "I need more than that. Give me the details"
    )

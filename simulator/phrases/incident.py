"""What a message about an incident covers."""

import re
from typing import NamedTuple

from simulator.phrases.acts import Act
from simulator.phrases.calls import Message
from simulator.phrases.gazetteer import Gazetteer
from simulator.phrases.plain import plain
from simulator.phrases.vocabulary import LETTERS

HERE = "here"  # only the railway can judge it

_NEVER = "(?!)"
# A denial, a promise or a condition does not report a thing as so.
_NOT_SO = r"not|no|never|will|going to|about to|when|once|until|if|needs? to|shall|should"
_NOT_YET = rf"{_NOT_SO}|well|ill|want|put|putting|get|getting|taking|sending|gone|going|which"


class Topic(NamedTuple):
    pattern: str
    query: str  # what a listener asks when it is left out
    act: Act | None = None
    hedges: str = ""  # words that undo it when they come before it in a clause
    contrary: str = _NEVER  # words that undo it wherever they are

    @property
    def is_answered_by_yes(self) -> bool:
        return self.query.startswith(("Is ", "Are ", "Do "))


_DONE = r"(?:in place|in position|placed|put out|out|set|applied|provided|completed?|done|up)"
_KIT = r"(?:protections?|signs?|flag|light|detonators)"
_FAULTY = (
    r"not (?:\w+ )?(?:work|operat|flash|activat|sound)\w*|not (?:come )?on|stopped working|failed"
    r"|failure|out of order|dead|inoperative|broken|no (?:lights|whistle|horn|head ?light)"
    r"|\w*(?:light|lamp)s? (?:\w+ ){0,3}(?:is|are) (?:out|off)|lights (?:out|off)"
)
TOPICS = {
    HERE: Topic(_NEVER, "What is your exact location"),
    "disabled": Topic(
        r"disabled|failed|failure|broken? down|stalled|(?:lost|no) (?:\w+ )?(?:power|steam)"
        r"|not (?:move|go on|continue|lift|haul|pull|make)|unable to|died|stuck|beyond repair",
        "What is the trouble",
        hedges=_NOT_SO,
    ),
    "protected": Topic(
        rf"{_KIT} (?:(?!(?:{_NOT_YET})\b)\w+ ){{0,4}}(?:is|are|been|now) {_DONE}|{_KIT} {_DONE}"
        r"|(?:have|has|we|i|ive|weve) (?:now |just )?(?:placed|put|set up|applied)"
        rf" (?:\w+ ){{0,3}}{_KIT}"
        r"|(?:is|are|been|now|fully|train|line|obstruction) protected|^protected",
        "Is your protection in place",
        hedges=_NOT_YET,
    ),
    "obstructed": Topic(
        r"foul\w*|derail\w*|wash(?:away|ed|out)|rockfall|obstruct\w+|block(?:ed|ing)|tree"
        r"|off the rails|(?:across|over|on) (?:the|your) (?:line|track)|not clear",
        "What is the trouble",
        hedges=_NOT_SO,
        contrary=r"(?:your|artc) (?:line|track) is (?:all )?clear|not (?:foul|obstruct|block)\w*",
    ),
    "artc": Topic(r"artc|a r t c|(?:adjacent|other) (?:main )?line", "Which line is obstructed"),
    "tell-artc": Topic(
        r"(?:tell|advise|inform|notify|call|contact|warn|alert) (?:the )?(?:artc|a r t c|network)",
        "Who is to tell ARTC",
        hedges=rf"{_NOT_SO}|well|ill|i|we",
    ),
    "fire": Topic(r"(?:bush|grass)?fire|flames", "What has happened"),
    "emergency": Topic(_NEVER, "If this is an emergency, say so three times", Act.EMERGENCY),
    "overran": Topic(
        r"(?:passed|past|beyond|over) (?:\w+ ){0,4}(?:limit|authority|order)|overshot|spad",
        "What has happened",
        Act.OVERRUN,
        hedges=_NOT_SO,
    ),
    "faulty": Topic(
        _FAULTY,
        "What is wrong with it",
        Act.IRREGULAR,
        hedges=r"not|never|if",
        contrary=r"(?:is|are|lights) (?:working|operating|flashing)",
    ),
    "working": Topic(
        r"working|operating|flashing|activated|lights (?:are )?on|normal|ok(?:ay)?|fine",
        "Are the lights working",
        hedges=_NOT_SO,
        contrary=rf"(?<!not )(?:{_FAULTY}|faulty|defective|dark)|working not",
    ),
    "whistle": Topic(r"whistle|horn|audible warning", "What has failed"),
    "headlight": Topic(r"head ?(?:light|lamp)s?", "What has failed"),
    "front-portion": Topic(
        r"(?:front|forward|first) part|portion",
        "What have you brought in",
        Act.INCOMPLETE,
    ),
    "coming-up": Topic(
        r"coupl\w+|attach|(?:come|coming|draw|move) (?:up|on|in|forward)|approach\w*|proceed"
        r"|towards you",
        "Are you coming up to us",
        hedges=r"not|never",
    ),
    "stop": Topic(
        r"stay (?:where|there|put|at|stopped)|remain (?:where|there|stopped|stationary|at)"
        r"|not move|hold (?:your (?:train|position)|there|where|at)|wait (?:at|there|where)",
        "What are your instructions",
        Act.STOP,
        contrary=r"(?<!not )(?<!to )(?:pass|proceed)|(?<!until )(?<!unless )you are authori[sz]ed",
    ),
    "in-touch": Topic(
        r"(?:stay|remain|keep) (?:\w+ )?(?:in|on|by) (?:\w+ ){0,2}"
        r"(?:contact|touch|communication|radio|channel|air)|keep listening|(?:and|stand) ?by"
        r"|maintain (?:\w+ )?(?:contact|communications?)",
        "Do you need us on the radio",
    ),
    "about-the-crew": Topic(
        r"(?:may|can|should|could|whether|if|about|with) (?:\w+ ){0,3}(?:crew|driver|they)"
        r"|(?:crew|driver) (?:\w+ ){0,3}(?:relie\w+|stood down|fit)|advi[cs]e|deci(?:de|sion)",
        "Do you need a decision about the crew",
        contrary=r"told (?:\w+ ){0,3}to (?:carry on|continue)",
    ),
    "where": Topic(r"overdue|position|location|how far", "What do you need", Act.WHERE),
    "search": Topic(
        r"search\w*|look(?:ing)? for|find|locate|check on|send (?:some\w+|a \w+)",
        "What do you need me to do",
    ),
    "out-of-use": Topic(
        r"out of (?:use|service)|not (?:be )?(?:used?|available)|closed|booked out|oou"
        r"|decommissioned|unavailable",
        "What has changed about it",
        contrary=r"(?:no longer|not) (?:out of|closed|booked)|back in",
    ),
    "correction": Topic(
        r"no|not|wrong|correction|i say again|i said|should be",
        "Do we have it wrong",
        Act.NEGATIVE,
        contrary=r"(?:is|thats|all) (?:correct|right)",
    ),
    "safe": Topic(
        r"crossing (?:is )?(?:now )?(?:safe|clear|protected)|all right"
        r"|(?:clear|safe|right) to (?:proceed|cross)",
        "Is the crossing safe",
        hedges=_NOT_SO,
    ),
    "putting-back": Topic(
        r"(?:put|plac|restor|return|chang|go|set)\w* (?:\w+ ){0,5}to (?:stop|red|danger)"
        r"|(?:put|tak)\w* (?:\w+ ){0,3}back|(?:be|is|now) at stop|stop (?:your train|at)"
        r"|(?:alter|chang)\w* (?:the|your) route",
        "What is to happen to the signal",
        contrary=r"back to you|not (?:be )?(?:put|going|chang|alter)\w*",
    ),
    "at-stop": Topic(
        r"at stop|to stop|put back|blocked|blocking|protected",
        "What have you done",
        hedges=rf"{_NOT_SO}|ill|well|get|getting|going|putting|want|you",
        contrary=r"stand ?by",
    ),
    "refusal": Topic(
        r"no|too (?:close|late)|not (?:do|change|alter|put|possible|able)|already"
        r"|(?:gone past|has passed|stays? on)",
        "Can you do it",
        Act.NEGATIVE,
        contrary=r"no (?:problem|worries)|not a problem|yes|will (?:put|do)",
    ),
    "test": Topic(r"test\w*", "What is going on"),
    "finished": Topic(
        r"completed?|finished|done|ended|is over", "Is the testing over", hedges=_NOT_SO
    ),
    "permission": Topic(
        r"go ahead|you (?:may|can)|(?:ok|okay|clear|right|free) to|permission|authori[sz]ed"
        r"|approved|proceed|yes|affirmative|start the test",
        "May I begin",
        hedges=_NOT_SO,
        contrary=r"(?:may|can) not|not yet|negative|wait|denied|refused|stand ?by|once|after|until",
    ),
    "irregular": Topic(
        rf"{_FAULTY}|blank|unlit|not (?:lit|showing)|show\w* nothing|no aspect|missing|partial"
        r"|(?:lamp|light|is) out|red (?:and|over) green|green (?:and|over) red",
        "What is wrong with it",
        Act.IRREGULAR,
        contrary=r"not faulty|nothing wrong|is working",
    ),
    "stuck": Topic(
        rf"{_FAULTY}|(?:stuck|still|stay\w*|remain\w*|been|is|show\w*) (?:on |at )?red|red bar"
        r"|not (?:chang|clear|turn|detect)\w*|undetected|(?:no|lost) detection",
        "What is wrong with it",
        Act.IRREGULAR,
        contrary=r"not faulty|nothing wrong|is working",
    ),
    "leaving": Topic(
        r"(?:i am|im) (?:now )?(?:leaving|going home|heading off)|i have left", "Are you leaving"
    ),
}


def covers(message: Message, wanted: str, gazetteer: Gazetteer) -> bool:
    """`wanted` is a topic, or phrases parted by `|`."""
    if (topic := TOPICS.get(wanted)) is None:
        return any(_mentions(message, plain(each, gazetteer).text) for each in wanted.split("|"))
    if _find(topic.contrary, message.plain):
        return False
    if topic.act and message.does(topic.act):
        return True
    return any(_states(topic, clause) for clause in message.clauses)


def _mentions(message: Message, phrase: str) -> bool:
    """A signal's name may be spoken: "Delta one four"."""
    lettered = " ".join(LETTERS.get(word, word).casefold() for word in message.plain.split())
    return message.mentions(phrase) or f" {phrase} " in f" {lettered} "


def _states(topic: Topic, clause: str) -> bool:
    if not (found := _find(topic.pattern, clause)):
        return False
    is_asked = clause.endswith("?") and _NOT_SO in topic.hedges
    return not (is_asked or (topic.hedges and _find(topic.hedges, clause[: found.start()])))


def _find(pattern: str, text: str) -> re.Match[str] | None:
    return re.search(rf"\b(?:{pattern})\b", text)


def is_about_protection(message: Message) -> bool:
    return _find(r"protect(?:ed|ion|ing)?|stop sign", message.plain) is not None


def is_yes_to(message: Message, asked: str) -> bool:
    is_yes = _find("yes|affirmative", message.plain) and not _find(_NOT_YET, message.plain)
    return bool(is_yes) and asked in TOPICS and TOPICS[asked].is_answered_by_yes


def query_about(wanted: str) -> str:
    return (
        TOPICS[wanted].query if wanted in TOPICS else "I need more than that. Give me the details"
    )

"""The things that a transmission can do, and the words that do them. One may do several."""

import re
from collections.abc import Iterator
from enum import Enum


class Act(Enum):
    """Each is a pattern for the plain form of a message."""

    CALL = r"calls|calling"
    ANSWER = r"receiv(?:es|ing)|go ahead"
    ACKNOWLEDGE = r"received|roger|understood|acknowledged|wilco|agreed"
    AGREE = r"i agree|yes|affirmative|ok(?:ay)?|copy that|righto|will do"
    SAY_AGAIN = (
        r"(?<!\bi )(?:say again|repeat)|(?:were|are) breaking up|broke up"
        r"|missed (?:that|the|some|part)|come again|not catch|unreadable"
    )
    SLOWER = r"slower|more slowly"
    STANDBY = r"stand ?by|not ready|(?<!will )wait"
    NEGATIVE = r"negative|incorrect|not (?:\w+ )?correct|unable|refused|not (?:give|grant|issue)"
    EMERGENCY = r"emergency emergency emergency"
    EMERGENCY_OVER = r"emergency (?:traffic )?(?:is |has )?(?:ended|finished|dealt with)"

    REQUEST = r"requests?|requesting"
    OFFER = (
        r"(?:have|prepare for|copy) (?:an?|the|your) (?:\w+ )?(?:order|toa|twa|lp|authority)"
        r"|when ready|are you ready|(?:stand ?by|prepare) to copy|order for you"
    )
    READY = r"(?<!when )ready"
    READ_BACK = r"i (?:will )?read back|reading back"
    ASK_READ_BACK = r"(?<!\bi )read (?:it |that |the order )?back(?! (?:is |was )?correct)"
    CORRECT = r"(?<!the )correct(?! (?:that|it|your|this|the)\b)"
    COPY_ERROR = r"(?:i|ive|we|weve) (?:\w+ ){0,3}(?:error|mistake)|(?:my|our) copy|miscopied"
    CHALLENGE = r"challeng\w+|query|wrong|should (?:be|say)|not (?:our|my)|has no|no such|error"
    NOT_ISSUED = r"not issued"
    CANCELLED = r"cancel(?:l?ed)?"
    FULFILLED = r"fulfill?ed"

    WHERE = r"(?:report|state|give|what is|whats) (?:me )?your (?:position|location)|where are you"
    STOP = r"stop(?! at(?! once)| and report at)|bring (?:your|the) train to a"
    CARRY_ON = r"carry on|continue|resume"
    ARRIVED = r"arrived|(?<!on )arrival|in clear"
    STOPPED = r"stopped|standing|stationary|at a stand|(?:is|are|am|were) (?:now )?at(?= @| [mk]p)"
    RUNNING = r"moving|running|on the move"
    THROUGH = r"through|departed|left(?= @)|clear of|cleared|(?:passed|past)(?= @)"
    DEPARTING = r"(?:ready|about|permission) to (?:depart|leave|proceed)|before departure|departing"
    COMPLETE = r"complete"
    INCOMPLETE = (
        r"incomplete|not (?:\w+ ){0,5}complete|parted|divided"
        r"|(?:front|forward|first|rear) (?:portion|half)|half (?:of )?(?:the|our) train"
        r"|left (?:\w+ ){0,3}in the section"
        r"|(?:marker|lamp|light|disc)s? (?:\w+ ){0,2}(?:missing|gone)"
        r"|(?:no|lost|without|missing) (?:\w+ ){0,4}(?:marker|lamp|disc)s?"
    )
    OVERRUN = r"overr[ua]n|over r[ua]n|exceeded"
    IRREGULAR = (
        r"irregular|illegal|faulty|defective|droop\w+|half ?way|no (?:indication|light)|dark"
        r"|light (?:is )?out|signal (?:\w+ ){0,3}(?:failed|broken|wrong|raised)"
    )
    DETONATORS = r"detonators?|track signals?|exploded|bangs?"
    OBSTRUCTION = (
        r"obstruct\w+|blocked|occupied|tree|carriages?|wagons?|cars|rolling ?stock"
        r"|vehicles? (?:\w+ )?on|standing on it|(?:is|its) not clear|isnt clear"
    )
    UNCLEAR = (
        r"(?:not|dont) underst\w+|unclear|not clear|clarif\w+|what do you|which way"
        r"|which direction|do you mean|confirm (?:the )?direction"
    )

    SHUNTED = (
        r"shunt(?:ing)? (?:(?!(?:not|will|when|almost|nearly|be)\b)\S+ ){0,5}"
        r"(?:completed?|finished|done)"
        r"|(?:completed|finished|done) (?:\w+ ){0,2}shunt(?:ing)?|we (?:have|are) finished"
    )
    RESTORED = r"restored|reset|normali[sz]ed|(?:to|at|are) normal|(?:set|back|locked) for the main"
    LOCKED = r"(?:pad)?locked|secured"
    WE_FIRST = r"(?:we|i|us) (?:(?!you)\w+ ){0,4}first"
    YOU_FIRST = r"you (?:(?!we)\w+ ){0,3}first"
    WAITING = (
        r"waiting|to be admitted|(?:may|can) we (?:come in|enter|pass)(?! first)"
        r"|(?<!have )permission to (?:pass|enter)|held at"
    )
    ADMIT = (
        r"clear to (?:enter|pass)|you are admitted|you (?:may|can) enter(?! first)"
        r"|(?<!we )come (?:on )?in(?! first)"
    )


_DENIABLE = {
    Act.ACKNOWLEDGE,
    Act.ADMIT,
    Act.ARRIVED,
    Act.CANCELLED,
    Act.CARRY_ON,
    Act.CORRECT,
    Act.DEPARTING,
    Act.FULFILLED,
    Act.IRREGULAR,
    Act.LOCKED,
    Act.OBSTRUCTION,
    Act.OVERRUN,
    Act.RESTORED,
    Act.SHUNTED,
    Act.READY,
    Act.STOP,
    Act.STOPPED,
    Act.THROUGH,
}
_PATTERNS = {act: re.compile(rf"\b(?:{act.value})\b") for act in Act}
# "Not yet arrived", "no need to stop" and "when you are clear to enter" do none of those things.
_DENIAL = re.compile(
    r"\b(?:(?:not|never)(?: (?:yet|been|quite|fully|read back))*|no need to"
    r"|(?:when|until|once|will)(?: \w+){0,2}|(?:not(?: yet)?|to be|will be)(?: \w+ (?:and|or))?) $"
)
# Where both seem to be said, the first is what is meant.
_OUTWEIGHS = [
    (Act.INCOMPLETE, Act.COMPLETE),
    (Act.COPY_ERROR, Act.CHALLENGE),
    (Act.DEPARTING, Act.READY),
    (Act.DEPARTING, Act.REQUEST),
    (Act.OFFER, Act.STANDBY),
    (Act.STANDBY, Act.ADMIT),
]


def is_denied(plain: str, at: int) -> bool:
    return _DENIAL.search(plain, 0, at) is not None


def occurrences(act: Act, plain: str) -> Iterator[re.Match[str]]:
    for found in _PATTERNS[act].finditer(plain):
        if act not in _DENIABLE or not is_denied(plain, found.start()):
            yield found


def acts_in(plain: str) -> frozenset[Act]:
    acts = {act for act in Act if any(occurrences(act, plain))}
    return frozenset(acts - {lesser for greater, lesser in _OUTWEIGHS if greater in acts})

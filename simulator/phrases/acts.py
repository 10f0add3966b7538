"""The things that a transmission can do, and the words that do them. One may do several."""

import re
from enum import Enum


class Act(Enum):
    """Each is a pattern for the plain form of a message."""

    CALL = r"calls|calling"
    ANSWER = r"receiv(?:es|ing)|go ahead"
    ACKNOWLEDGE = r"received|roger|understood|acknowledged|wilco|agreed"
    SAY_AGAIN = r"(?<!\bi )say again|(?<!\bi )repeat"
    SLOWER = r"slower|more slowly"
    STANDBY = r"stand ?by|not ready|(?<!will )wait"
    NEGATIVE = r"negative|incorrect|not (?:\w+ )?correct|unable|refused|not (?:give|grant|issue)"
    EMERGENCY = r"emergency emergency emergency"
    EMERGENCY_OVER = r"emergency (?:traffic )?(?:is |has )?(?:ended|finished|dealt with)"

    REQUEST = r"requests?|requesting"
    OFFER = (
        r"(?:have|prepare for) (?:an?|the|your) (?:\w+ )?(?:order|toa|twa|lp|authority)|when ready"
    )
    READY = r"(?<!when )ready"
    READ_BACK = r"i (?:will )?read back|reading back"
    ASK_READ_BACK = r"(?<!\bi )read (?:it |that |the order )?back(?! (?:is |was )?correct)"
    CORRECT = r"correct"
    COPY_ERROR = r"(?:i|ive|we|weve) (?:\w+ ){0,3}(?:error|mistake)|(?:my|our) copy|miscopied"
    CHALLENGE = r"challeng\w+|query|wrong|should (?:be|say)|not (?:our|my)|has no|no such|error"
    NOT_ISSUED = r"not issued"
    CANCELLED = r"cancell?ed"
    FULFILLED = r"fulfill?ed"
    LOST = r"lost(?! time| \d)"

    WHERE = r"(?:report|state|give|what is|whats) (?:me )?your (?:position|location)|where are you"
    STOP = r"stop (?:your train|now|immediately|where you are)|bring your train to a"
    CARRY_ON = r"carry on|continue|resume"
    ARRIVED = r"arrived|arrival|in clear"
    STOPPED = r"stopped|standing|stationary|at a stand"
    RUNNING = r"moving|running|on the move"
    THROUGH = r"through|departed|left(?= @)|clear of|cleared|passed(?= @)"
    DEPARTING = r"(?:ready|about) to (?:depart|leave)|before departure|departing"
    COMPLETE = r"complete"
    INCOMPLETE = r"incomplete|not (?:\w+ ){0,5}complete|parted|divided|marker"
    OVERRUN = r"overr[ua]n|over r[ua]n|exceeded"

    WE_FIRST = r"(?:we|i|us) (?:(?!you)\w+ ){0,4}first"
    YOU_FIRST = r"you (?:(?!we)\w+ ){0,3}first"
    WAITING = r"waiting|to be admitted"
    ADMIT = r"clear to enter|you are admitted|you may enter(?! first)"


_DENIABLE = {
    Act.ACKNOWLEDGE,
    Act.ADMIT,
    Act.ARRIVED,
    Act.CANCELLED,
    Act.CARRY_ON,
    Act.CORRECT,
    Act.DEPARTING,
    Act.FULFILLED,
    Act.READY,
    Act.STOPPED,
    Act.THROUGH,
}
_PATTERNS = {act: re.compile(rf"\b(?:{act.value})\b") for act in Act}
_DENIAL = re.compile(r"\b(?:not|never)(?: (?:yet|been|quite|fully|read back))* $")
# Where both seem to be said, the first is what is meant.
_OUTWEIGHS = [
    (Act.INCOMPLETE, Act.COMPLETE),
    (Act.COPY_ERROR, Act.CHALLENGE),
    (Act.DEPARTING, Act.READY),
]


def acts_in(plain: str) -> frozenset[Act]:
    acts = {
        act
        for act, pattern in _PATTERNS.items()
        for found in pattern.finditer(plain)
        if act not in _DENIABLE or not _DENIAL.search(plain, 0, found.start())
    }
    return frozenset(acts - {lesser for greater, lesser in _OUTWEIGHS if greater in acts})

"""Understands a radio transmission: who calls whom, what it does, and how it ends."""

import re
from dataclasses import dataclass
from decimal import Decimal
from enum import Enum, auto
from functools import lru_cache
from typing import Literal

from simulator.phrases.clauses import Post
from simulator.phrases.gazetteer import Gazetteer
from simulator.phrases.parties import CONTROL, Party, Role
from simulator.phrases.plain import plain


class Act(Enum):
    """Something that a transmission does. One may do several."""

    CALL = auto()
    ANSWER = auto()
    ACKNOWLEDGE = auto()
    SAY_AGAIN = auto()
    SLOWER = auto()
    STANDBY = auto()
    NEGATIVE = auto()
    OFFER = auto()
    READY = auto()
    READ_BACK = auto()
    ASK_READ_BACK = auto()
    CORRECT = auto()
    COPY_ERROR = auto()
    NOT_ISSUED = auto()
    ARRIVED = auto()
    STOPPED = auto()
    THROUGH = auto()
    COMPLETE = auto()
    INCOMPLETE = auto()
    FULFILLED = auto()
    OVERRUN = auto()


_PATTERNS = {
    Act.CALL: r"calls|calling",
    Act.ANSWER: r"receiv(?:es|ing)|go ahead",
    Act.ACKNOWLEDGE: r"received|roger|understood|acknowledged|wilco",
    Act.SAY_AGAIN: r"(?<!\bi )say again|(?<!\bi )repeat",
    Act.SLOWER: r"slower|more slowly",
    Act.STANDBY: r"stand ?by|not ready|wait",
    Act.NEGATIVE: r"negative|incorrect|not (?:\w+ )?correct",
    Act.OFFER: r"(?:have|prepare for) (?:an?|the|your) (?:\w+ )?order|when ready to copy",
    Act.READY: r"(?<!when )ready",
    Act.READ_BACK: r"i (?:will )?read back|reading back",
    Act.ASK_READ_BACK: r"read (?:it |the order )?back (?:\w+ ){0,3}again|again your read back",
    Act.CORRECT: r"correct",
    Act.COPY_ERROR: r"error|mistake|miscopied|spoil(?:t|ed)",
    Act.NOT_ISSUED: r"not issued",
    Act.ARRIVED: r"arrived|arrival|in clear",
    Act.STOPPED: r"stopped|standing|stationary|at a stand",
    Act.THROUGH: r"through|departed|clear of|cleared|passed(?= @)",
    Act.COMPLETE: r"complete",
    Act.INCOMPLETE: r"incomplete|not complete|parted|divided",
    Act.FULFILLED: r"fulfill?ed",
    Act.OVERRUN: r"overr[ua]n|over r[ua]n|exceeded",
}
_DENIABLE = {Act.READY, Act.CORRECT, Act.ARRIVED, Act.STOPPED, Act.THROUGH, Act.COMPLETE}
_DENIABLE |= {Act.FULFILLED, Act.ACKNOWLEDGE}
_ACTS = {act: re.compile(rf"\b(?:{pattern})\b") for act, pattern in _PATTERNS.items()}
_DENIAL = re.compile(r"\b(?:not|never)(?: (?:yet|been|quite|fully|read back))* $")

_PARTY = re.compile(
    r"""\s*(?:(?:this\ is|the|to|from|calls|calling)\ )*(?:
        (?P<control>(?:train\ )?control(?:ler)?)
      | (?P<crew>driver|guard)(?:\ (?:of|on))?(?:\ train)?(?:\ (?P<number>\d+))?
      | (?P<ground>station\ master|(?:worksite\ )?protection\ officer|wpo)(?:\ at)?
        (?:\ (?P<where>@\w+|[mk]p\ [\d.]+))?
      | (?:train\ )?(?P<train>\d{3,5})
    )\b""",
    re.VERBOSE,
)

Ending = Literal["over", "out", "over and out", ""]


@dataclass(frozen=True)
class Message:
    plain: str
    called: Party | None
    caller: Party | None
    acts: frozenset[Act]
    ending: Ending
    said_whole: tuple[str, ...]

    def does(self, *acts: Act) -> bool:
        return not self.acts.isdisjoint(acts)

    @property
    def places(self) -> list[str]:
        return [name.replace("_", " ") for name in re.findall(r"@(\w+)", self.plain)]

    @property
    def post(self) -> Post | None:
        found = re.search(r"\b([mk]p) (\d{1,4}(?:\.\d{1,4})?)\b", self.plain)
        return Post(found[1].upper(), Decimal(found[2])) if found else None

    @property
    def at_yard_limit(self) -> bool:
        return bool(re.search(r"(?<!within )(?<!inside )(?<!in )\byls\b|home signal", self.plain))

    @property
    def end(self) -> str | None:
        found = re.search(r"\b(up|down) end\b", self.plain)
        return found[1] if found else None

    @property
    def orders(self) -> list[str]:
        return re.findall(r"\border 0*(\d+)", self.plain)

    @property
    def time(self) -> str | None:
        found = re.search(r"\b(?:at|time|is) (\d{4})\b|\b(\d{4}) (?:hours|hrs)", self.plain)
        return found[1] or found[2] if found else None


@lru_cache(maxsize=2048)
def understand(speech: str, gazetteer: Gazetteer) -> Message:
    text, said_whole = plain(speech, gazetteer)
    named: list[Party] = []
    at, self_first = 0, False
    while len(named) < 2 and (found := _PARTY.match(text, at)):
        joining = found[0].split()[0]
        # "Driver of 1551 to Control" and "This is Control" name the caller first.
        self_first |= joining in ({"to", "calling", "calls"} if named else {"this"})
        named.append(_party(found))
        at = found.end()
    if len(named) == 1 and re.match(r" (?:receiving|receives|here)\b", text[at:]):
        self_first = True
    first, second = (*named, None, None)[:2]
    called, caller = (second, first) if self_first else (first, second)
    acts = frozenset(act for act in Act if _does(act, text))
    return Message(text[at:].strip(), called, caller, acts, _ending(text), said_whole)


def _party(found: re.Match[str]) -> Party:
    if found["control"]:
        return CONTROL
    if found["ground"]:
        role = Role.STATION_MASTER if "station" in found["ground"] else Role.PROTECTION_OFFICER
        return Party(role, (found["where"] or "").lstrip("@").replace("_", " ").upper())
    return Party(Role(found["crew"] or "driver"), found["number"] or found["train"] or "")


def _does(act: Act, text: str) -> bool:
    return any(
        act not in _DENIABLE or not _DENIAL.search(text, 0, found.start())
        for found in _ACTS[act].finditer(text)
    )


def _ending(text: str) -> Ending:
    if re.search(r"\bover (?:and )?out$", text):
        return "over and out"
    last = text.rpartition(" ")[2]
    return "over" if last == "over" else "out" if last == "out" else ""

"""Understands a radio transmission: who calls whom, what it does, and how it ends."""

import re
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from simulator.phrases.acts import Act, acts_in
from simulator.phrases.clauses import Post
from simulator.phrases.gazetteer import Gazetteer
from simulator.phrases.parties import CONTROL, Party, Role
from simulator.phrases.plain import plain

_PARTY = re.compile(
    r"""\s*(?:(?:this\ is|the|to|from|calls|calling)\ )*(?:
        (?P<control>(?:train\ )?control(?:ler)?|guard\ in\ charge(?!\ working))
      | (?P<patrol>fire\ patrol)
      | (?P<network>(?:artc|a\ r\ t\ c)(?:\ network|\ train)?(?:\ control(?:ler)?)?
          |network\ control(?:ler)?)
      | (?P<signaller>signall?er)
      | (?P<operations>operations\ control(?:\ centre)?|occ|o\ c\ c)
      | (?P<keeper>(?:crossing\ )?keeper)
      | (?P<manager>(?:operations|rail\ safety)\ manager|supervisor)
      | (?P<maintainer>(?:signals?\ |track\ )?(?:maintainer|maintenance\ rep(?:resentative)?))
      | (?P<services>emergency\ services|police)
      | (?:(?:operator|driver)\ (?:of\ )?)?(?:rrv|r\ r\ v|road\ rail\ vehicle)\ (?P<vehicle>\d+)
      | (?P<crew>driver|guard)(?:\ (?:of|on))?(?:\ train)?(?:\ (?P<number>\d+))?
      | (?P<ground>station\ master|shunter|track\ worker|(?:worksite\ )?protection\ officer|wpo
          |possession\ coordinator)(?:\ at)?
        (?:\ (?P<where>@\w+|[mk]p\ [\d.]+))?
      | (?:train\ )?(?P<train>\d{3,5})
    )\b""",
    re.VERBOSE,
)

# "Train 1552 is approaching" speaks of that train, not to it.
_SPOKEN_OF = re.compile(r" (?:is|has|was|will|at|requests|approaching|arrived|stopped|left)\b")
_ON_THE_GROUND = {
    "station master": Role.STATION_MASTER,
    "shunter": Role.SHUNTER,
    "track worker": Role.TRACK_WORKER,
}
_ONLY_ONE = {
    "patrol": Role.FIRE_PATROL,
    "network": Role.NETWORK,
    "signaller": Role.SIGNALLER,
    "operations": Role.OPERATIONS,
    "keeper": Role.KEEPER,
    "manager": Role.MANAGER,
    "maintainer": Role.MAINTAINER,
    "services": Role.SERVICES,
}

_POST = re.compile(r"\b([mk]p) (\d{1,4}(?:\.\d{1,4})?)\b")
# "Km 71.8" and "the 238.7 milepost" are posts, but "12.5 km from GOOLWA" is a distance.
_LOOSE_POST = re.compile(
    r"\b(?:(km|mile) (\d{2,3}\.\d{1,4})"
    r"|(\d{2,3}\.\d{1,4}) ([mk]p|km|kilomet(?:re|er)s?|miles?))\b(?! (?:from|past|short|before))"
)
_CLAUSE = re.compile(r"(?:[^.,;!?\n]|\.(?=\d))+\??")
_MOST_IN_CLAUSES = 600
Ending = Literal["over", "out", "over and out", ""]


@dataclass(frozen=True)
class Message:
    plain: str
    called: Party | None
    caller: Party | None
    acts: frozenset[Act]
    ending: Ending
    said_whole: tuple[str, ...]
    clauses: tuple[str, ...] = ()  # each in plain form, and with its question mark if it had one

    def does(self, *acts: Act) -> bool:
        return not self.acts.isdisjoint(acts)

    def mentions(self, phrase: str) -> bool:
        """Whether these words, in plain form, are in it."""
        return f" {phrase} " in f" {self.plain} "

    @property
    def track(self) -> str | None:
        found = re.search(
            r"\b(main line|(?:crossing|goods) loop|(?:goods )?siding|depot road)\b", self.plain
        )
        return found[1].title() if found else None

    @property
    def places(self) -> list[str]:
        return [name.replace("_", " ") for name in re.findall(r"@(\w+)", self.plain)]

    @property
    def posts(self) -> list[Post]:
        found = _POST.findall(self.plain) or [
            (before or after, first or second)
            for before, first, second, after in _LOOSE_POST.findall(self.plain)
        ]
        return [Post(f"{unit[0].upper()}P", Decimal(figure)) for unit, figure in found]

    @property
    def post(self) -> Post | None:
        return next(iter(self.posts), None)

    @property
    def at_yard_limit(self) -> bool:
        return bool(re.search(r"(?<!within )(?<!inside )(?<!in )\byls\b|home signal", self.plain))

    @property
    def end(self) -> Literal["Up", "Down"] | None:
        found = re.search(r"\b(up|down) end\b", self.plain)
        return None if not found else "Up" if found[1] == "up" else "Down"

    @property
    def orders(self) -> list[str]:
        return re.findall(r"\border 0*(\d+)", self.plain)

    @property
    def time(self) -> str | None:
        found = re.search(r"\b(?:at|time|is|correct) (\d{4})\b|\b(\d{4}) hrs", self.plain)
        return found[1] or found[2] if found else None


@lru_cache(maxsize=2048)
def understand(speech: str, gazetteer: Gazetteer) -> Message:
    text, said_whole = plain(speech, gazetteer)
    named: list[Party] = []
    alarm = re.match(r"(?:emergency (?!services))+", text)
    at, self_first = alarm.end() if alarm else 0, False
    while len(named) < 2 and (found := _PARTY.match(text, at)):
        if found["train"] and not named and _SPOKEN_OF.match(text, found.end()):
            break
        joining = found[0].split()[0]
        # "Driver of 1551 to Control" and "This is Control" name the caller first.
        self_first |= joining in ({"to", "calling", "calls"} if named else {"this"})
        named.append(_party(found))
        at = found.end()
    if len(named) == 1 and re.match(r" (?:receiving|receives|here)\b", text[at:]):
        self_first = True
    first, second = (*named, None, None)[:2]
    called, caller = (second, first) if self_first else (first, second)
    parts = _CLAUSE.findall(speech[:_MOST_IN_CLAUSES])
    clauses = tuple(plain(each, gazetteer).text + "?" * each.endswith("?") for each in parts)
    return Message(
        text[at:].strip(), called, caller, acts_in(text), _ending(text), said_whole, clauses
    )


def _party(found: re.Match[str]) -> Party:
    if found["control"]:
        return CONTROL
    if role := next((role for group, role in _ONLY_ONE.items() if found[group]), None):
        return Party(role)
    if found["vehicle"]:
        return Party(Role.DRIVER, f"RRV {found['vehicle']}")
    if found["ground"]:
        role = _ON_THE_GROUND.get(found["ground"], Role.PROTECTION_OFFICER)
        return Party(role, (found["where"] or "").lstrip("@").replace("_", " ").upper())
    return Party(Role(found["crew"] or "driver"), found["number"] or found["train"] or "")


def _ending(text: str) -> Ending:
    if re.search(r"\bover (?:and )?out$", text):
        return "over and out"
    last = text.rpartition(" ")[2]
    return "over" if last == "over" else "out" if last == "out" else ""

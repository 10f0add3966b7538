"""Understands a shunter's call: who it is for, which way, and how far (HRSA 7/5)."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

from simulator.phrases.briefing import Briefing, briefing_in
from simulator.phrases.gazetteer import Gazetteer
from simulator.phrases.plain import plain
from simulator.phrases.vocabulary import DIGIT_NAMES

ME = "me"
BREAKING_UP = "… (breaking up) …"


class Measure(StrEnum):
    """Each is a pattern for the words that name it. A bare length is a vehicle's."""

    LOCOMOTIVES = r"(?:loco|engine)(?:s? lengths?|s)?|locomotives(?: lengths?)?"
    WAGONS = r"(?:wagon|truck)s?(?: lengths?)?"
    CARS = r"(?:car|carriage|vehicle)s?(?: lengths?)?|coach(?:es)?(?: lengths?)?"
    LENGTHS = r"lengths?"
    METRES = r"met(?:re|er)s?|mtrs?|m"
    YARDS = r"yards?|yds"
    FEET = r"feet|foot|ft"


class Addressed(StrEnum):
    US = "us"
    ANOTHER = "another"
    NOBODY = "nobody"


class Bearing(NamedTuple):
    """A compass point, `up`, `down`, ME, a known name, or "" for a place that is not known."""

    name: str
    away: bool = False


class Distance(NamedTuple):
    amount: Decimal
    measure: Measure | None


@dataclass(frozen=True)
class Call:
    addressed: Addressed
    stop: bool = False
    bearings: tuple[Bearing, ...] = ()
    is_vague: bool = False  # it says "forward" or "back", and nothing clearer
    distances: tuple[Distance, ...] = ()
    slowly: bool = False
    is_garbled: bool = False
    briefing: Briefing | None = None
    carries_on: bool = False

    @property
    def directs(self) -> bool:
        """Whether it is about moving, or stopping, now."""
        asks = self.bearings or self.is_vague or self.distances or self.is_garbled
        return bool(self.stop or asks or self.slowly or self.carries_on)


_NUMBER = r"\d{0,4}\.\d{1,2}|\d{1,4}"
_IN_WORDS = {"half": "0.5", "a": "1", "an": "1", "couple": "2", "few": "3"}
_MEASURES = "|".join(f"(?P<{each.name}>{each.value})" for each in Measure)
_DISTANCE = re.compile(
    rf"(?<![\w.])(?P<count>{_NUMBER}|half|couple|few|an?(?! half| couple| few))"
    rf"(?: (?:or|to) \d+)?(?: of)?(?: an?)?(?: more)? (?:{_MEASURES})\b(?P<and_a_half> \.5)?"
)
_BARE = re.compile(
    rf"(?:(?:about|now|another) )?({_NUMBER})(?: more)?(?: to(?: \w+){{1,3}})?(?: over)?$"
)
_STOP = re.compile(
    r"\b(?:stop\w*|whoa|woah|halt|red light|hold (?:it|there)|that(?:ll| will) do|emergency"
    r"|not|dont|stay|wait|stand ?by|hold|hang on|pull up|cancel|enough|brakes|in between)\b"
)
# Talk about a move is not a call to make it.
_NOT_YET = re.compile(r"\b(?:when|once|after|if|next|later|will|well|im|i am|is far|are far)\b")
# Here "stop" names where the distance ends.
_STOPPING_PLACE = re.compile(
    r"\b(?:to|until|before|from|then|and) (?:(?:the|a|you) )?stop(?:ping)?\b|\bstop (?:in|after)\b"
    r"|\b(?:stop blocks?|buffer stops?)\b"
    r"|(?<=far) (?:and |then )?(?:wait|stop (?:short|at|clear))\b"
)
_COMPASS = re.compile(
    r"\b(away from (?:the )?)?(north|south|east|west)(?:erly|wards?|bound|ern)?\b(?! end of)"
    r"|\b(up|down) (?:direction|end|the line)\b"
)
_PLACE = re.compile(r"\b(towards?|away from|(?:in|on) ?to|to) (?:the )?(?:\w+ end of )?(\S+)")
_VAGUE = re.compile(r"\b(?:forwards?|backwards?|back|(?<!go )ahead|reverse)\b")
_NOT_A_WAY = re.compile(r"\bread back\b")
_CARRY_ON = re.compile(r"\b(?:keep (?:coming|going)|all clear|road is clear)\b")
_SLOWLY = re.compile(r"\b(?:slow\w*|eas[ey]|easing|steady|gently|creep|walking)\b")
_WHOEVER = r"(?:(?:driver|loco|engine|train)(?: of| on)? )+(?:[a-z]{1,3} )?"
_ANOTHER = re.compile(rf"{_WHOEVER}\d+\b|(?:w|nm|nsu) \d+\b|\d{{4,5}}\b")


def name_pattern(name: str) -> str:
    """Matches it as typed or as said: Car 90 is also "car nine zero"."""
    parts = [
        f"(?:{each}|{DIGIT_NAMES[int(each)]})" if each.isdecimal() else re.escape(each)
        for each in re.findall(r"\d|[^\W\d]+", name.lower().removeprefix("the "))
    ]
    return r"\b" + r"[\s-]*".join(parts) + r"(?!\w)"


class Listener:
    """Knows what one engine answers to, and the names of the things around it."""

    def __init__(
        self, train: str, unit: str, names: Mapping[str, str], gazetteer: Gazetteer
    ) -> None:
        self._train, self._gazetteer = train, gazetteer
        figures = re.sub(r"\D", "", unit)
        ours = [train, unit, *[figures] * (len(figures) > 2)]
        self._ours = re.compile(
            rf"(?:\b(?:train|loco|locomotive|engine)\s+)?(?:{'|'.join(map(name_pattern, ours))})",
            re.IGNORECASE,
        )
        longest_first = sorted(names, key=len, reverse=True)
        self._names = [(re.compile(name_pattern(each)), names[each]) for each in longest_first]

    def by_train_number(self, speech: str) -> str:
        """A driver may be called by the locomotive's number, but the seat has the train's."""
        return self._ours.sub(f"Train {self._train},", speech)

    def hear(self, speech: str) -> Call:
        text, is_named = self._ours.subn(" ; ", speech.lower())
        text = re.sub(r"(?<=\d)\s*(?:1/2|½)", ".5", re.sub(r"(?<=\d)1/2", " 1/2", text))
        text = re.sub(r"1/2|½", " half ", text).replace("a hundred", "100")
        # "2-3 metres" may be a range or digits said one by one. The lesser is the safe reading.
        text = re.sub(r"(?<=\d) ?[-–] ?(?=[1-9])", " or ", text)
        # Names go first, so that the 2 of "Road 2" cannot run into a distance.
        known: dict[str, str] = {}
        for pattern, name in self._names:
            token = f"named{'x' * len(known)}"
            text, count = pattern.subn(f" {token} ", text)
            known |= {token: name} if count else {}
        text = plain(text, self._gazetteer).text
        distances = tuple(map(_distance, _DISTANCE.finditer(text)))
        rest = _DISTANCE.sub("far", text)
        addressed = Addressed.US if is_named or rest.startswith("driver") else Addressed.NOBODY
        if not is_named and _ANOTHER.match(rest):
            addressed = Addressed.ANOTHER
        bearings = _bearings(rest, known)
        says_stop = bool(_STOP.search(_STOPPING_PLACE.sub("", rest) if distances else rest))
        if briefing := briefing_in(rest, is_a_move=bool(distances or bearings)):
            return Call(addressed, stop=bool(re.search(r"\bstop\b", rest)), briefing=briefing)
        if _NOT_YET.search(rest):
            return Call(addressed, says_stop)
        if not distances and addressed is not Addressed.ANOTHER and (bare := _BARE.search(rest)):
            distances = (Distance(Decimal(bare[1]), None),)
        return Call(
            addressed,
            says_stop,
            bearings,
            not bearings and bool(_VAGUE.search(_NOT_A_WAY.sub("", text))),
            distances,
            bool(_SLOWLY.search(rest)),
            "breaking up" in rest and "…" in speech,
            carries_on=bool(_CARRY_ON.search(rest)),
        )


def _distance(found: re.Match[str]) -> Distance:
    count = Decimal(_IN_WORDS.get(found["count"], found["count"]))
    measure = next(each for each in Measure if found[each.name])
    return Distance(count + Decimal("0.5") * bool(found["and_a_half"]), measure)


def _bearings(text: str, known: Mapping[str, str]) -> tuple[Bearing, ...]:
    found = [Bearing(each[2] or each[3], bool(each[1])) for each in _COMPASS.finditer(text)]
    has_compass = bool(found)
    for joining, word in _PLACE.findall(text):
        name = ME if word == ME else known.get(word, "")
        if name or not (joining.endswith("to") or has_compass):
            found.append(Bearing(name, joining == "away from"))
    return tuple(found)

"""Written text as a list of terms: the units that are dictated, underlined and parsed."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto

from simulator.phrases.gazetteer import Gazetteer
from simulator.phrases.tokens import Token, tidy, tokenise, words_of
from simulator.phrases.vocabulary import ABBREVIATIONS, DIGIT_NAMES

_SHORT = {words_of(short): short for short in ABBREVIATIONS}
_LONG = {words_of(full): short for short, fulls in ABBREVIATIONS.items() for full in fulls}
_ALWAYS = {form: short for form, short in _SHORT.items() if short not in {"TO", "No", "C", "m"}}
_FORMS = _ALWAYS | _LONG | {("mile", "post"): "MP", ("railcar",): "RC"}
_LONGEST = max(map(len, _FORMS))
NUMBERED = frozenset({"train", "signal", "TO", "Loco", "RC", "TN", "STN", "TOA", "TWA", "LP", "C"})


class Kind(Enum):
    WORD = auto()
    NUMBER = auto()
    PREFIX = auto()  # the letters of an identifier such as NSU52
    ABBREVIATION = auto()
    PLACE = auto()


@dataclass(frozen=True, slots=True)
class Term:
    kind: Kind
    key: str
    written: str
    start: int
    end: int
    optional: bool = False


def terms_of(text: str, gazetteer: Gazetteer) -> list[Term]:
    text = tidy(text)
    tokens = tokenise(text)
    words = [token.word for token in tokens]
    terms: list[Term] = []
    at = 0
    while at < len(tokens):
        kind, key, end = _term_at(text, tokens, words, at, gazetteer)
        start, stop = tokens[at].start, tokens[end - 1].end
        # "Train No 1552" and "Train 1552" say the same.
        optional = key == "No" and bool(terms) and terms[-1].key in NUMBERED
        terms.append(Term(kind, key, text[start:stop], start, stop, optional))
        at = end
    return terms


def _term_at(
    text: str, tokens: Sequence[Token], words: Sequence[str], at: int, gazetteer: Gazetteer
) -> tuple[Kind, str, int]:
    token = tokens[at]
    following = tokens[at + 1] if at + 1 < len(tokens) else None
    if token.is_numeral:
        return Kind.NUMBER, token.word, at + 1
    if token.word in DIGIT_NAMES:
        return Kind.NUMBER, str(DIGIT_NAMES.index(token.word)), at + 1
    if named := gazetteer.name_at(words, at):
        return Kind.PLACE, *named
    for end in range(min(at + _LONGEST, len(words)), at, -1):
        if short := _FORMS.get(tuple(words[at:end])):
            return Kind.ABBREVIATION, short, end
    if _abbreviates_here(text, tokens, at):
        return Kind.ABBREVIATION, _SHORT[(token.word,)], at + 1
    if following and following.is_numeral and following.start == token.end and len(token.word) < 4:
        return Kind.PREFIX, token.word, at + 1
    return Kind.WORD, token.word, at + 1


def _abbreviates_here(text: str, tokens: Sequence[Token], at: int) -> bool:
    """TO, No, C and m are words or letters too: their position decides."""
    token = tokens[at]
    following = tokens[at + 1].word if at + 1 < len(tokens) else ""
    match token.word:
        case "to":
            numbered = following.isdecimal() or following in {"no", "number"}
            return numbered and (text[token.start : token.end] == "TO" or at == 0)
        case "no" | "c":
            return following[-1:].isdecimal()
        case "m":
            return at > 0 and tokens[at - 1].is_numeral
    return False

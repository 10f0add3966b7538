"""The spoken form of written text: digits one by one, names spelled, abbreviations in full."""

from functools import lru_cache
from typing import NamedTuple

from simulator.phrases.gazetteer import IN_FULL, Gazetteer
from simulator.phrases.numbers import say_number
from simulator.phrases.terms import Kind, Term, terms_of
from simulator.phrases.tokens import tidy
from simulator.phrases.vocabulary import ABBREVIATIONS

_BREATH_BEFORE = frozenset({"to", "at", "between", "and", "until", "where", "Loco", "for"})
_LONG_ENOUGH = 12


class Phrase(NamedTuple):
    """As much as is dictated between two pauses."""

    spoken: str
    start: int
    end: int


@lru_cache(maxsize=1024)
def speak(written: str, gazetteer: Gazetteer, *, spell: bool = True) -> str:
    return " ".join(phrase.spoken for phrase in phrases(written, gazetteer, spell=spell))


def phrases(written: str, gazetteer: Gazetteer, *, spell: bool = True) -> list[Phrase]:
    text = tidy(written)
    terms = terms_of(text, gazetteer)
    found: list[Phrase] = []
    said: list[str] = []
    start = 0
    for term, following in zip(terms, [*terms[1:], None], strict=False):
        gap = text[term.end : following.start if following else None]
        stop = "." if "." in gap or "\n" in gap else "," if "," in gap else ""
        words = _say(term, spell)
        said.append(words.rstrip(",") + stop if stop or not following else words)
        breath = following and following.key in _BREATH_BEFORE and term.end - start >= _LONG_ENOUGH
        if stop == "." or breath or not following:
            found.append(Phrase(" ".join(said), start, term.end))
            said, start = [], following.start if following else 0
    return found


def _say(term: Term, spell: bool) -> str:
    match term.kind:
        case Kind.NUMBER:
            return say_number(term.key)
        case Kind.PREFIX:
            return " ".join(term.key.upper())
        case Kind.ABBREVIATION:
            return ABBREVIATIONS[term.key][0]
        case Kind.PLACE:
            words = [IN_FULL.get(word, word).upper() for word in term.key.lower().split()]
            name = " ".join(words)
            return f"{name}, {' '.join('-'.join(word) for word in words)}," if spell else name
        case Kind.WORD:
            return term.written

"""The ways in which one written term may rightly be said.

Speech is ambiguous ("to", "too" and "TO"; VICTOR the letter and the place), so nothing here
guesses what was said. It only answers: do the words at this position say this term?
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from simulator.phrases.gazetteer import IN_FULL, Gazetteer
from simulator.phrases.numbers import Group, group_at
from simulator.phrases.terms import NUMBERED, Kind, Term
from simulator.phrases.tokens import words_of
from simulator.phrases.vocabulary import ABBREVIATIONS, LETTERS, SAME_WORD, SOUNDS_LIKE_A_DIGIT

_ABBREVIATED = {*IN_FULL, *IN_FULL.values()}
_READINGS = {
    short: ["".join(words_of(form)) for form in (short, *fulls)]
    for short, fulls in ABBREVIATIONS.items()
}


class Fault(NamedTuple):
    """A breach of radio procedure, apart from what the message means."""

    rule: str
    text: str


class Hearing(NamedTuple):
    end: int
    fault: Fault | None = None


def said_whole(numeral: str) -> Fault:
    return Fault("hrsa/7/2.1", f"{numeral} was not said one digit at a time.")


def hearings(
    term: Term, previous: Term | None, words: Sequence[str], at: int, gazetteer: Gazetteer
) -> Iterator[Hearing]:
    match term.kind:
        case Kind.NUMBER:
            if previous and previous.key in NUMBERED and words[at] in {"no", "number"}:
                at += 1
            yield from _number(term.key, words, at)
        case Kind.PLACE:
            yield from _place(term.key, gazetteer.forms[term.key], words, at)
        case Kind.ABBREVIATION:
            readings = _READINGS[term.key]
            ends = [_said(reading, words, at) for reading in readings]
            ends.append(_spelled(readings[0], words, at))
            yield from (Hearing(end) for end in ends if end)
        case Kind.PREFIX:
            ends = [_said(term.key, words, at), _spelled(term.key, words, at)]
            yield from (Hearing(end) for end in ends if end)
        case Kind.WORD:
            if end := _said(term.key, words, at):
                yield Hearing(end)
                if term.written.isupper() and (spelled := _spelled(term.key, words, end)):
                    yield Hearing(spelled)
            elif {term.key, words[at]} in SAME_WORD or (
                (term.key, words[at]) == ("to", "too") and not _is_number(previous)
            ):
                yield Hearing(at + 1)


def _is_number(term: Term | None) -> bool:
    return term is not None and term.kind is Kind.NUMBER


def _number(numeral: str, words: Sequence[str], at: int) -> Iterator[Hearing]:
    digits, whole, typed, guessed = "", False, False, False
    while at < len(words) and len(digits) < len(numeral):
        group = group_at(words, at)
        if group is None and words[at] in SOUNDS_LIKE_A_DIGIT:
            group, guessed = Group(SOUNDS_LIKE_A_DIGIT[words[at]], at + 1), True
        if group is None:
            return
        typed |= words[at][-1].isdecimal()
        digits, whole, at = digits + group.digits, whole or group.whole, group.end
    # Among spoken digits "to" can only be 2. After a typed numeral it is a word.
    if digits == numeral and not (typed and guessed):
        yield Hearing(at, said_whole(numeral) if whole else None)


def _place(
    name: str, forms: list[tuple[str, ...]], words: Sequence[str], at: int
) -> Iterator[Hearing]:
    spellings = {"".join(form) for form in forms}
    spellings |= {"".join(form[1:]) for form in forms if form[0] in _ABBREVIATED}
    unspelled = Fault("hrsa/7/2.2", f"{name} was not spelled out after it was said.")
    for form in forms:
        if end := _spelled("".join(form), words, at):
            yield Hearing(end)
        if end := _said("".join(form), words, at):
            yield Hearing(end, unspelled)
            ends = [_spelled(spelling, words, end) for spelling in sorted(spellings)]
            yield from (Hearing(spelled) for spelled in ends if spelled)
        if len(form) > 1:
            yield from _word_by_word(form, words, at, unspelled)


def _word_by_word(
    form: tuple[str, ...], words: Sequence[str], at: int, unspelled: Fault
) -> Iterator[Hearing]:
    """WOOLSHED W-O-O-L-S-H-E-D FLAT F-L-A-T."""
    fault = None
    for word in form:
        if not (end := _said(word, words, at)):
            return
        short = next((key for key, full in IN_FULL.items() if full == word), word)
        spelled = _spelled(word, words, end) or _spelled(short, words, end)
        if not spelled and word not in _ABBREVIATED:
            fault = unspelled
        at = spelled or end
    yield Hearing(at, fault)


def _said(joined: str, words: Sequence[str], at: int) -> int | None:
    """Where the words that make up this text end, however they were spaced."""
    rest = joined
    while rest and at < len(words) and rest.startswith(words[at]):
        rest, at = rest.removeprefix(words[at]), at + 1
    return None if rest else at


def _spelled(letters: str, words: Sequence[str], at: int) -> int | None:
    if tuple(words[at : at + 2]) == ("i", "spell"):
        return _spelled(letters, words, at + 2) or _said(letters, words, at + 2)
    if words[at : at + 1] and words[at] in {"spelled", "spelt"}:
        at += 1
    rest = letters
    while rest and at < len(words):
        times = 2 if words[at] == "double" and at + 1 < len(words) else 1
        at += times
        heard = LETTERS.get(words[at - 1], "?") * times
        if heard == "uu" and rest.startswith("w"):
            heard = "w"
        if not rest.startswith(heard):
            return None
        rest = rest.removeprefix(heard)
    return None if rest else at

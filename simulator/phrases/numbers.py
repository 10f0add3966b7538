"""Numbers as they are said: digit by digit, which is right, or whole, which is a fault."""

from collections.abc import Sequence
from typing import NamedTuple

from simulator.phrases.vocabulary import DIGIT_NAMES, DIGITS, FRACTIONS, POINT, TEENS, TENS

_REPEATS = {"double": 2, "triple": 3}


class Group(NamedTuple):
    """Words that stand for some digits."""

    digits: str
    end: int
    whole: bool = False


def say_number(numeral: str) -> str:
    return " ".join("point" if char == "." else DIGIT_NAMES[int(char)] for char in numeral)


def group_at(words: Sequence[str], at: int) -> Group | None:
    """The longest group here, so that "twenty five" is 25 and never 20 then 5."""
    word = _word(words, at)
    if word[-1:].isdecimal():
        return Group(word, at + 1)
    if word in POINT:
        return Group(".", at + 1)
    if fraction := FRACTIONS.get(tuple(words[at : at + 3])):
        return Group(fraction, at + 3, whole=True)
    if word in _REPEATS and (digit := DIGITS.get(_word(words, at + 1))):
        return Group(digit * _REPEATS[word], at + 2, whole=True)
    if (counted := _count(words, at, 1000)) and (counted[1] > at + 1 or word not in DIGITS):
        return Group(str(counted[0]), counted[1], whole=True)
    return Group(DIGITS[word], at + 1) if word in DIGITS else None


def _count(words: Sequence[str], at: int, scale: int) -> tuple[int, int] | None:
    """A number said whole, using no multiplier larger than `scale`."""
    if scale == 10:
        return _below_a_hundred(words, at)
    head = _count(words, at, scale // 10)
    multiplier = "thousand" if scale == 1000 else "hundred"
    if head is None or _word(words, head[1]) != multiplier:
        return head
    total, end = head[0] * scale, head[1] + 1
    if tuple(words[end : end + 3]) in FRACTIONS:
        return total, end
    rest = _count(words, end + (_word(words, end) == "and"), scale // 10)
    return (total + rest[0], rest[1]) if rest and rest[0] < scale else (total, end)


def _below_a_hundred(words: Sequence[str], at: int) -> tuple[int, int] | None:
    word, following = _word(words, at), _word(words, at + 1)
    if word in TENS:
        if following in DIGIT_NAMES[1:]:
            return TENS[word] + DIGIT_NAMES.index(following), at + 2
        return TENS[word], at + 1
    if word in TEENS:
        return TEENS[word], at + 1
    return (DIGIT_NAMES.index(word), at + 1) if word in DIGIT_NAMES[1:] else None


def _word(words: Sequence[str], at: int) -> str:
    return words[at] if at < len(words) else ""

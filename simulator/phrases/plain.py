"""Reduces speech to a plain form for matching: numerals, short abbreviations, `@PLACE_NAMES`."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from simulator.phrases.gazetteer import Gazetteer
from simulator.phrases.numbers import group_at
from simulator.phrases.tokens import Token, tidy, tokenise
from simulator.phrases.vocabulary import DIGITS, LETTERS

_SHORTENED = [
    (re.compile(rf"\b(?:{pattern})\b"), short)
    for pattern, short in [
        ("mile ?post|m p(?! h)", "mp"),
        ("kilomet(?:re|er) post|k p", "kp"),
        ("yard limits? signs?|y l s|yard limits?", "yls"),
        (r"train order|t o(?= \d)", "order"),
        ("t w a|track work authority", "twa"),
        ("t o a|track occupancy authority", "toa"),
        ("local possession(?: authority)?|l p", "lp"),
        ("temporary speed restriction|t s r", "tsr"),
        ("rail ?car|r c", "rc"),
        ("miles (?:per|an) hour|m p h", "mph"),
        ("kilomet(?:re|er)s (?:per|an) hour|km h|kph", "kmh"),
        ("hours", "hrs"),
        ("locomotive", "loco"),
        ("readback", "read back"),
        (r" (?:no|number)(?= \d)", ""),
        (r"(?:is|are|was|has|have|do|did|wo)nt|cant|cannot", "not"),
    ]
]


class Plain(NamedTuple):
    text: str
    said_whole: tuple[str, ...]


def plain(speech: str, gazetteer: Gazetteer) -> Plain:
    speech = tidy(speech)
    tokens = tokenise(speech)
    words = [token.word for token in tokens]
    kept: list[str] = []
    whole: list[str] = []
    at = 0
    while at < len(words):
        if named := gazetteer.name_at(words, at):
            kept.append("@" + named[0].replace(" ", "_"))
            at = _past_spelling(words, named[1], named[0])
        elif words[at] not in {"point", "oh"} and group_at(words, at):
            numeral, at, was_whole = _numeral(speech, tokens, words, at)
            kept.append(numeral)
            whole += [numeral] * was_whole
        elif speech[tokens[at].start : tokens[at].end] == "TO" and _numbered(words, at):
            kept.append("order")
            at += 1
        else:
            kept.append(words[at])
            at += 1
    text = " ".join(kept)
    for pattern, short in _SHORTENED:
        text = pattern.sub(short, text)
    return Plain(text, tuple(whole))


def _numbered(words: Sequence[str], at: int) -> bool:
    group = group_at(words, at + 1)
    return group is not None and len(group.digits) < 4


def _past_spelling(words: Sequence[str], at: int, name: str) -> int:
    start = end = at + 2 * (tuple(words[at : at + 2]) == ("i", "spell"))
    while end < len(words) and words[end] in LETTERS and end - start < len(name) + 3:
        end += 1
    if end - start < 4:
        return at
    # The "I" of "I read back" or "I say again" is no part of a spelling.
    return end - (words[end - 1] == "i" and not name.endswith("I"))


def _numeral(
    speech: str, tokens: Sequence[Token], words: Sequence[str], at: int
) -> tuple[str, int, bool]:
    """A run of digits. Punctuation between two of them, or a typed numeral, ends it."""
    digits, whole = "", False
    while group := group_at(words, at):
        gap = speech[tokens[at - 1].end : tokens[at].start]
        is_point = "." in (group.digits, digits[-1:])
        long_numeral = tokens[at].is_numeral and len(group.digits) > 1
        if digits and (set(gap) & set(",.;") or (long_numeral and not is_point)):
            break
        digits, whole, at = digits + group.digits, whole or group.whole, group.end
        if long_numeral and not (at < len(words) and words[at] not in DIGITS):
            break
    return digits.rstrip("."), at, whole

"""Parses the text of a Train Order. What it does not understand is pointed at, never skipped."""

import re
from collections.abc import Collection, Sequence
from functools import cache, lru_cache
from importlib.resources import files

from lark import Lark, Token
from lark.exceptions import UnexpectedToken
from lark.parsers.lalr_interactive_parser import InteractiveParser
from rapidfuzz import fuzz

from simulator.phrases.building import Builder
from simulator.phrases.clauses import Order
from simulator.phrases.gazetteer import Gazetteer
from simulator.phrases.terms import Kind, Term, terms_of
from simulator.phrases.tokens import tidy

MOST_CHARACTERS = 1_000
_MOST_SUGGESTIONS = 5
_ALIKE = 70
_FIGURE = re.compile(r"\d{1,7}(\.\d{1,4})?")
_ABBREVIATED = {"MP": "POST", "KP": "POST", "MPH": "SPEED_UNIT", "km/h": "SPEED_UNIT"}
_ABBREVIATED |= dict.fromkeys(("RC", "SMC", "MIC", "RRV", "HTV", "LTV"), "VEHICLE")
_DESCRIPTIONS = {
    "PLACE": "a location on this line",
    "NUMBER": "a number",
    "PREFIX": "a locomotive number",
    "POST": "MP or KP",
    "SPEED_UNIT": "MPH or km/h",
    "VEHICLE": "RC",
    "$END": "the end of the order",
}


class NotUnderstoodError(ValueError):
    """The place in the text at which the order stops making sense."""

    def __init__(self, text: str, start: int, end: int, expected: Sequence[str]) -> None:
        self.before, self.found, self.after = text[:start], text[start:end], text[end:]
        self.expected = tuple(expected)
        near = " ".join(self.before.split()[-3:])
        what = f'"{self.found}" is not understood' if self.found else "The order stops short"
        where = f' after "{near}"' if near else ""
        choices = " or ".join(filter(None, [", ".join(expected[:-1]), expected[-1]]))
        super().__init__(f"{what}{where}. Expected {choices}.")


@lru_cache(maxsize=1024)
def parse_order(text: str, gazetteer: Gazetteer) -> Order:
    if len(text) > MOST_CHARACTERS:
        limit = f"no more than {MOST_CHARACTERS} characters"
        raise NotUnderstoodError(text, MOST_CHARACTERS, MOST_CHARACTERS + 20, [limit])
    text = tidy(text)
    terms = _terms(text, gazetteer)
    parser = _parser().parse_interactive()
    at = 0
    try:
        while at < len(terms):
            token, size = _next_token(terms, at, parser.choices(), gazetteer)
            parser.feed_token(token)
            at += size
        return Order(text, parser.feed_eof())
    except UnexpectedToken:
        raise _explain(text, terms, at, parser, gazetteer) from None


def _terms(text: str, gazetteer: Gazetteer) -> list[Term]:
    """The terms that the grammar sees. A comma between two places reads as "and"."""
    terms: list[Term] = []
    for term in terms_of(text, gazetteer):
        listed = bool(terms) and terms[-1].kind is term.kind is Kind.PLACE
        if listed and "," in text[terms[-1].end : term.start]:
            terms.append(Term(Kind.WORD, "and", ",", terms[-1].end, term.start))
        if not term.optional:
            terms.append(term)
    return terms


@cache
def _parser() -> Lark:
    grammar = (files(__package__) / "order.lark").read_text(encoding="utf-8")
    return Lark(grammar, start="order", parser="lalr", lexer="basic", transformer=Builder())


@cache
def _phrases(gazetteer: Gazetteer) -> list[tuple[tuple[str, ...], Token]]:
    """Each quoted phrase of the grammar as the keys of its terms, longest first."""
    phrases = [
        (
            tuple(term.key for term in terms_of(terminal.pattern.value, gazetteer)),
            Token(terminal.name, terminal.pattern.value),
        )
        for terminal in _parser().terminals
    ]
    return sorted(phrases, key=lambda phrase: -len(phrase[0]))


def _next_token(
    terms: Sequence[Term], at: int, choices: Collection[str], gazetteer: Gazetteer
) -> tuple[Token, int]:
    keys = tuple(term.key for term in terms[at:])
    for phrase, token in _phrases(gazetteer):
        if token.type in choices and keys[: len(phrase)] == phrase:
            return token, len(phrase)
    term = terms[at]
    if term.kind is Kind.NUMBER and not _FIGURE.fullmatch(term.key):
        return Token("WORD", term.key), 1
    return Token(_ABBREVIATED.get(term.key, term.kind.name), term.key), 1


def _explain(
    text: str, terms: Sequence[Term], at: int, parser: InteractiveParser, gazetteer: Gazetteer
) -> NotUnderstoodError:
    """Point into a half-matched phrase where there is one; otherwise offer the nearest choices."""
    accepted = parser.accepts()
    keys = [term.key for term in terms[at:]]
    options = [(0, _DESCRIPTIONS[name]) for name in sorted(accepted & _DESCRIPTIONS.keys())]
    for phrase, token in _phrases(gazetteer):
        if token.type in accepted:
            shared = next((n for n, key in enumerate(phrase) if keys[n : n + 1] != [key]), 0)
            options.append((shared, f'"{token}"'))
    furthest = max(shared for shared, _ in options)
    at += furthest
    start, end = (terms[at].start, terms[at].end) if at < len(terms) else (len(text), len(text))
    found = text[start:end].lower()
    nearest = sorted(
        (option for shared, option in options if shared == furthest),
        key=lambda option: _unlikeness(found, option),
    )
    expected = nearest[:_MOST_SUGGESTIONS]
    if len(nearest) > len(expected):
        expected.append("another instruction")
    return NotUnderstoodError(text, start, end, expected)


def _unlikeness(found: str, option: str) -> tuple[bool, bool, float, int]:
    """What looks like a mistyping of it first, then kinds of thing, then the other phrases."""
    likeness = fuzz.ratio(found, option.strip('"').lower())
    return likeness < _ALIKE, option.startswith('"'), -likeness, len(option)

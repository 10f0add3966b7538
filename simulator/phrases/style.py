"""How an authority must be written, whatever it says (HRSA 7/7.1, 11/3.2)."""

from simulator.phrases.gazetteer import Gazetteer
from simulator.phrases.hearing import Fault
from simulator.phrases.terms import Kind, terms_of
from simulator.phrases.tokens import tidy
from simulator.phrases.vocabulary import DIGIT_NAMES, TEENS, TENS

_NUMBER_WORDS = {*DIGIT_NAMES, *TEENS, *TENS, "hundred", "thousand"}
_BRACKETS = "()[]{}<>"
_PLAIN_PUNCTUATION = ".,-/'’:"


def style_faults(text: str, gazetteer: Gazetteer) -> list[Fault]:
    terms = terms_of(text, gazetteer)
    marks = [char for char in tidy(text) if not char.isalnum() and not char.isspace()]
    checks = [
        (
            "hrsa/7/7.1.3",
            "Write places in BLOCK CAPITALS",
            [
                term.written
                for term in terms
                if term.kind is Kind.PLACE and not term.written.isupper()
            ],
        ),
        (
            "hrsa/7/7.1.4",
            "Write numbers as numerals",
            [term.written for term in terms if term.written.lower() in _NUMBER_WORDS],
        ),
        ("hrsa/11/3.2", "Put nothing in brackets", [char for char in marks if char in _BRACKETS]),
        (
            "hrsa/7/7.1",
            "Use plain punctuation only",
            [char for char in marks if char not in _BRACKETS + _PLAIN_PUNCTUATION],
        ),
    ]
    return [
        Fault(rule, f"{advice}, not {' '.join(dict.fromkeys(found))[:80]}.")
        for rule, advice, found in checks
        if found
    ]

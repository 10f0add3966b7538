"""Splits text into words and numerals, without regard to case, punctuation or spacing."""

import re
import unicodedata
from typing import NamedTuple

_TOKEN = re.compile(
    r"""
      \d{1,3}(?:,\d{3})+(?![\d.]\d|\d)
    | \d{1,2}:\d\d(?!\d)
    | \d+(?:\.\d+)*
    | (?<![\w.])\.\d+
    | \b(?:zee[\s-]+roh|thuh[\s-]+ree|fo[\s-]+wer|fi[\s-]+yiv|sev[\s-]+en|nine[\s-]+er|x[\s-]+ray)\b
    | [^\W\d_]+(?:['’][^\W\d_]{1,2}\b)?
    | [^\w\s]
    """,
    re.IGNORECASE | re.VERBOSE,
)
_JOINERS = re.compile(r"[\s,:'’-]")
_FRACTIONS = {"½": ".5", "¼": ".25", "¾": ".75"}


class Token(NamedTuple):
    word: str
    start: int
    end: int

    @property
    def is_numeral(self) -> bool:
        return self.word[-1].isdecimal()


def tidy(text: str) -> str:
    """The text that token positions refer to: as typed, less what keyboards add unseen."""
    if text.isascii():
        return text
    text = re.sub(r"\s*([½¼¾])", lambda match: _FRACTIONS[match[1]], text)
    text = re.sub(r"[‐-―−]", "-", unicodedata.normalize("NFKC", text))
    return "".join(char for char in text if unicodedata.category(char) != "Cf")


def tokenise(tidied: str) -> list[Token]:
    tokens = []
    for match in _TOKEN.finditer(tidied):
        text = match[0]
        if text == "&":
            text = "and"
        elif len(text) == 1 and unicodedata.category(text).startswith("P"):
            continue
        tokens.append(Token(_JOINERS.sub("", text.lower()), match.start(), match.end()))
    return tokens


def words_of(text: str) -> tuple[str, ...]:
    return tuple(token.word for token in tokenise(tidy(text)))

"""Puts text into a railway's own words and back, so that the engine knows only the rulebook's."""

import re
from collections.abc import Mapping

from curriculum.schema.words import STANDARD


class Dialect:
    def __init__(self, words: Mapping[str, str]) -> None:
        self.local = _Swap(words)
        self.standard = _Swap({local: standard for standard, local in words.items()})


class _Swap:
    def __init__(self, words: Mapping[str, str]) -> None:
        words = {**words, **{_plural(old): _plural(new) for old, new in words.items()}}
        self._words = {old.casefold(): new for old, new in words.items()}
        # Every term is matched, so that "Work Authority" is not found in "Track Work Authority".
        terms = "|".join(
            sorted({*STANDARD, *map(_plural, STANDARD), *words}, key=len, reverse=True)
        )
        self._pattern = re.compile(rf"(?:\b|(?<=\\n))(an? )?({terms})\b", re.I | re.ASCII)

    def __call__(self, text: str) -> str:
        return self._pattern.sub(self._replace, text) if self._words else text

    def _replace(self, found: re.Match[str]) -> str:
        article, old = found.groups("")
        if (new := self._words.get(old.casefold())) is None:
            return found[0]
        new = new.upper() if old.isupper() else new.lower() if old.islower() else new
        return f"{article and article[0] + 'n' * (new[0] in 'AEIOaeio') + ' '}{new}"


def _plural(term: str) -> str:
    return re.sub(r"(?<=[^aeiou])y$", "ie", term) + "s"

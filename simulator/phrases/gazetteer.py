"""The names of locations, and the ways in which each may be written."""

from collections.abc import Iterable, Sequence
from itertools import product

from curriculum.schema.line import Line
from simulator.phrases.tokens import words_of

IN_FULL = {"pt": "port", "mt": "mount"}


class Gazetteer:
    def __init__(self, lines: Iterable[Line]) -> None:
        self.forms: dict[str, list[tuple[str, ...]]] = {}
        for location in (location for line in lines for location in line.locations):
            self.forms[location.name] = [
                form
                for name in (location.name, *location.aliases)
                for form in product(*map(_readings, words_of(name)))
            ]
        self._names = {"".join(form): name for name, forms in self.forms.items() for form in forms}
        self._longest = max(len(form) for forms in self.forms.values() for form in forms)

    def name_at(self, words: Sequence[str], at: int) -> tuple[str, int] | None:
        """The longest name here, so that GOOLWA DEPOT is never taken for GOOLWA."""
        for end in range(min(at + self._longest, len(words)), at, -1):
            if name := self._names.get("".join(words[at:end])):
                return name, end
        return None


def _readings(word: str) -> tuple[str, ...]:
    return (word, IN_FULL[word]) if word in IN_FULL else (word,)

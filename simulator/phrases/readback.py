"""Marks a read-back against the order, term by term.

The verdict is `correct` only when every term is heard, in order, with nothing left over. The
search for the cheapest alignment serves to explain what went wrong; it never excuses it.
"""

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from itertools import count, groupby
from typing import NamedTuple

from rapidfuzz.distance import OSA

from simulator.phrases.framing import closings, openings
from simulator.phrases.gazetteer import Gazetteer
from simulator.phrases.hearing import Fault, hearings
from simulator.phrases.numbers import group_at
from simulator.phrases.terms import Kind, Term, terms_of
from simulator.phrases.tokens import Token, tidy, tokenise
from simulator.phrases.vocabulary import DIGITS, LETTERS, SLIGHT, VITAL

MOST_ISSUED = 2_000
MOST_HEARD = 8_000
OVER_AND_OUT = Fault(
    "hrsa/7/3.4", '"Over and out" both asks for a reply and ends the exchange. Say one of them.'
)

# Past this the read-back is hopeless, and the rest is shown as one difference.
_MOST_STATES = 4_000


class Verdict(StrEnum):
    CORRECT = "correct"
    INCORRECT = "incorrect"
    UNSURE = "unsure"


class Match(StrEnum):
    SAME = "same"
    SLIP = "slip"
    CHANGED = "changed"
    MISSING = "missing"
    ADDED = "added"


class Pair(NamedTuple):
    issued: str
    heard: str
    match: Match

    def __str__(self) -> str:
        if not self.heard:
            return f'"{self.issued}" was left out'
        if not self.issued:
            return f'"{self.heard}" was added'
        return f'"{self.heard}" in place of "{self.issued}"'


@dataclass(frozen=True)
class Marked:
    pairs: tuple[Pair, ...]
    faults: tuple[Fault, ...]

    @property
    def verdict(self) -> Verdict:
        matches = {pair.match for pair in self.pairs} - {Match.SAME}
        if not matches:
            return Verdict.CORRECT
        return Verdict.UNSURE if matches == {Match.SLIP} else Verdict.INCORRECT

    @property
    def differences(self) -> list[Pair]:
        """What was not the same, with neighbouring differences of one kind joined."""
        found = []
        for match, group in groupby(self.pairs, key=lambda pair: pair.match):
            if match is not Match.SAME:
                issued, heard, _ = zip(*group, strict=True)
                found.append(Pair(" ".join(issued).strip(), " ".join(heard).strip(), match))
        return found


class _Move(NamedTuple):
    terms: int
    end: int
    match: Match
    fault: Fault | None = None


class _Path(NamedTuple):
    term: int
    word: int
    move: _Move | None = None
    before: "_Path | None" = None


_COST = {Match.SAME: 0, Match.SLIP: 10, Match.CHANGED: 100, Match.MISSING: 90, Match.ADDED: 90}


@lru_cache(maxsize=512)
def mark(issued: str, heard: str, gazetteer: Gazetteer) -> Marked:
    terms = terms_of(issued, gazetteer)
    heard = tidy(heard)
    tokens = _respace(tokenise(heard), terms)
    words = [token.word for token in tokens]
    pairs, faults = [], []
    path = _align(terms, words, gazetteer)
    if says_over_and_out(words):
        faults.append(OVER_AND_OUT)
    while path.move and path.before:
        said = tokens[path.before.word : path.word]
        pairs.append(
            Pair(
                " ".join(term.written for term in terms[path.before.term : path.term]),
                heard[said[0].start : said[-1].end] if said else "",
                path.move.match,
            )
        )
        if path.move.fault:
            faults.append(path.move.fault)
        path = path.before
    return Marked(tuple(reversed(pairs)), tuple(dict.fromkeys(reversed(faults))))


def says_over_and_out(words: Sequence[str]) -> bool:
    return tuple(word for word in words[-3:] if word != "and")[-2:] == ("over", "out")


def _respace(tokens: list[Token], terms: Sequence[Term]) -> list[Token]:
    """Split "mainline" where the order has "Main Line"."""
    written = [term.written.lower() for term in terms]
    runs = (written[at : at + size] for size in (2, 3) for at in range(len(written) - size + 1))
    joined = {"".join(run): run for run in runs if all(map(str.isalpha, run))}
    spaced = []
    for token in tokens:
        start = token.start
        if token.word in joined and token.word not in written:
            for word in joined[token.word]:
                spaced.append(Token(word, start, start := start + len(word)))
        else:
            spaced.append(token)
    return spaced


def _align(terms: Sequence[Term], words: Sequence[str], gazetteer: Gazetteer) -> _Path:
    ends, chunks = closings(words, gazetteer), _chunks(words, gazetteer)
    order = count()
    queue = [(0, 0, next(order), _Path(0, start)) for start in openings(words, gazetteer)]
    seen: set[tuple[int, int]] = set()
    while True:
        cost, _, _, path = heapq.heappop(queue)
        if path.term == len(terms) and path.word in ends:
            return path
        if len(seen) > _MOST_STATES:
            rest = _Move(len(terms) - path.term, len(words), Match.CHANGED)
            return _Path(len(terms), len(words), rest, path)
        if (path.term, path.word) in seen:
            continue
        seen.add((path.term, path.word))
        for move in _moves(terms, path.term, words, path.word, gazetteer, chunks):
            after = _Path(path.term + move.terms, move.end, move, path)
            heapq.heappush(queue, (cost + _COST[move.match], -after.word, next(order), after))


def _moves(
    terms: Sequence[Term],
    index: int,
    words: Sequence[str],
    at: int,
    gazetteer: Gazetteer,
    chunks: Sequence[Sequence[int]],
) -> Iterator[_Move]:
    term = terms[index] if index < len(terms) else None
    if term:
        left_out = Match.SLIP if term.key in SLIGHT else Match.MISSING
        yield _Move(1, at, Match.SAME if term.optional else left_out)
    if at == len(words):
        return
    if term:
        previous = terms[index - 1] if index else None
        heard = hearings(term, previous, words, at, gazetteer)
        for hearing in sorted(heard, key=lambda hearing: hearing.fault is not None):
            yield _Move(1, hearing.end, Match.SAME, hearing.fault)
        if _is_slip(term, words, at, gazetteer):
            yield _Move(1, at + 1, Match.SLIP)
    if words[at] in SLIGHT:
        yield _Move(0, at + 1, Match.SLIP)
    for end in chunks[at]:
        yield _Move(0, end, Match.ADDED)
        if term:
            yield _Move(1, end, Match.CHANGED)


def _is_slip(term: Term, words: Sequence[str], at: int, gazetteer: Gazetteer) -> bool:
    word = words[at]
    if term.kind is not Kind.WORD or term.key in VITAL or word in VITAL or word in DIGITS:
        return False
    if len(term.key) < 3 or not word.isalpha() or gazetteer.name_at(words, at):
        return False
    # A name that the gazetteer lacks is a place all the same, and "un-" reverses a meaning.
    if term.written.isupper() or word.removeprefix("un") == term.key.removeprefix("un"):
        return False
    return OSA.distance(term.key, word) <= (1 if len(term.key) < 8 else 2)


def _chunks(words: Sequence[str], gazetteer: Gazetteer) -> list[list[int]]:
    """Where what is said at each word could end: a word, a number, or a name and its spelling."""
    last = len(words)
    numbers, spellings = list(range(last + 1)), list(range(last + 1))
    for at in reversed(range(last)):
        numbers[at] = numbers[group.end] if (group := group_at(words, at)) else at
        spellings[at] = spellings[at + 1] if words[at] in LETTERS else at
    found = (gazetteer.name_at(words, at) for at in range(last))
    names = (each[1] if each else at + 1 for at, each in enumerate(found))
    return [sorted({at + 1, numbers[at], e, spellings[e]} - {at}) for at, e in enumerate(names)]

"""Posing and marking theory questions, and drawing a paper from them."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from random import Random

from curriculum.schema.theory import STEP, Question

LEAST_MUST_PASS = 5
# A diagram's length must not hint at its answer, so there are only a few.
_REACHES = (100, 1_600, 3_000, 6_000)
_NUMBER = re.compile(r"(\d{1,3}(?:[ ,]?\d{3})?)(?:\.0+)?\s*[a-z/ ]*", re.ASCII | re.IGNORECASE)


@dataclass(frozen=True)
class Posed:
    """An answer is in terms of what is shown: the options' places, or metres to the right."""

    question: Question
    options: tuple[str, ...] = ()
    is_mirrored: bool = False

    @property
    def reach(self) -> int:
        place = self.question.place
        ends = [end for each in place.things for end in each.ends] if place else []
        furthest = max(map(abs, [0, *ends, *((place and place.bridge) or ())]))
        return next((each for each in _REACHES if furthest < each), 2 * furthest)

    @property
    def key(self) -> list[int]:
        """A right answer."""
        question = self.question
        if question.place:
            return [self.across(each.at) for each in question.place.things]
        if question.number:
            return [question.number.value]
        if question.order:
            return [self.options.index(step) for step in question.order]
        return sorted(map(self.options.index, question.right))

    def across(self, metres: int) -> int:
        return -metres if self.is_mirrored else metres

    def read(self, given: Sequence[str]) -> list[int]:
        """Raises ValueError, in words for the trainee, for what is no answer at all."""
        question, places = self.question, [str(at) for at in range(len(self.options))]
        if question.number:
            if len(given) != 1 or not (found := _NUMBER.fullmatch(given[0].strip())):
                raise ValueError("Type a whole number.")
            return [int(re.sub(r"\D", "", found[1]))]
        if question.place:
            marks = {str(metres) for metres in range(-self.reach, self.reach + 1, STEP)}
            if len(given) != len(question.place.things) or not marks.issuperset(given):
                raise ValueError("Put each thing somewhere on the line.")
            return [*map(int, given)]
        if question.order:
            if sorted(given) != places:
                raise ValueError("Put every step in its place.")
            return [*map(int, given)]
        if not given or not set(given) <= set(places) or (question.kind == "choice" and given[1:]):
            raise ValueError("Choose an answer first.")
        return sorted({*map(int, given)})

    def is_right(self, answer: Sequence[int]) -> bool:
        if place := self.question.place:
            pairs = zip(place.things, map(self.across, answer), strict=True)
            return all(each.ends[0] <= at <= each.ends[1] for each, at in pairs)
        return list(answer) == self.key


def pose(question: Question, generator: Random) -> Posed:
    options = [*question.right, *question.wrong, *question.order]
    generator.shuffle(options)
    while question.order and tuple(options) == question.order:
        generator.shuffle(options)
    return Posed(question, tuple(options), is_mirrored=generator.random() < 0.5)


def draw_paper(bank: Iterable[Question], size: int, generator: Random) -> list[Question]:
    """Spread evenly over the sections, with some that must be right."""
    shuffled = list(bank)
    generator.shuffle(shuffled)
    vital = [each for each in shuffled if each.must_pass][:LEAST_MUST_PASS]
    by_section = defaultdict(list)
    for question in [*vital, *(each for each in shuffled if each not in vital)]:
        by_section[question.rule.rpartition("/")[0]].append(question)
    in_turn = (each for round_ in zip_longest(*by_section.values()) for each in round_ if each)
    paper = [*vital, *(each for each in in_turn if each not in vital)][:size]
    generator.shuffle(paper)
    return paper

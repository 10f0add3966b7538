"""Proves content by playing it, and says how to mend what is wrong."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from random import Random

from pydantic import ValidationError

from curriculum.loader import Curriculum
from curriculum.schema.lesson import Lesson
from curriculum.schema.line import Line
from curriculum.source import Problem
from curriculum.variation import UnknownVariableError
from simulator.engine.itinerary import read_order
from simulator.engine.marshalling import ScenarioError, check_wording, set_up
from simulator.live import drawings
from simulator.marking.playing import IDLE, MODEL, complaints, model_complaints

DAYS_SET_UP = 40
_MENDS = {
    MODEL: "Check that the orders suit the line and the scenario, and that there is time.",
    IDLE: "Add an objective that takes some doing.",
}
_MEND_A_MISTAKE = (
    "`play --answer NAME` lists its findings. If there are none, this day gives it no chance: "
    "change the day or drop it. If the finding is slight, list its clause under 'strict'."
)


@dataclass(frozen=True)
class Flaw:
    text: str
    mend: str
    near: str = ""  # words on the line of the file that it concerns


def flaws(
    lesson: Lesson, line: Line, seeds: Iterable[int], *, fully: bool = True
) -> Iterator[Flaw]:
    """Unless `fully`, only the model answer is played."""
    if flaw := cannot_be_set_up(lesson, line):
        yield flaw
        return
    for seed in seeds:
        try:
            for answer, text in (complaints if fully else model_complaints)(lesson, line, seed):
                yield from _facing_away(lesson, line, seed)
                part = "orders:" if "orders" in lesson.template else "objectives:"
                near = {MODEL: part, IDLE: "objectives:"}.get(answer, f"name: {answer}")
                yield Flaw(f"with seed {seed}, {text}", _MENDS.get(answer, _MEND_A_MISTAKE), near)
        except Exception as error:
            yield _flaw_in(error, seed)


def cannot_be_set_up(lesson: Lesson, line: Line) -> Flaw | None:
    """This is quick, so it tries enough days to meet a slip in any one option."""
    for seed in range(DAYS_SET_UP):
        try:
            railway = set_up(line, lesson.scenario(Random(seed)))
            for order in railway.scenario.orders:
                check_wording(order.text, railway.layout)
        except Exception as error:
            return _flaw_in(error, seed)
    return None


def _facing_away(lesson: Lesson, line: Line, seed: int) -> Iterator[Flaw]:
    """It is allowed, but when a lesson goes wrong it is the likely cause."""
    railway = set_up(line, lesson.scenario(Random(seed)))
    for train in railway.scenario.trains:
        texts = (each.text for each in railway.scenario.orders if each.train == train.number)
        plan = read_order(next(texts, "").replace("HERE", train.at), train.at, railway.layout)
        if plan and plan.legs and (way := plan.legs[0].heading.word) != train.facing:
            text = f"a train faces {train.facing}, but its order sends it {way}"
            yield Flaw(text, f"Write 'facing: {way}'.", f"facing: {train.facing}")


def _flaw_in(error: Exception, seed: int) -> Flaw:
    """Content can ask for things that no check foresaw, and its author must still be told."""
    match error:
        case ScenarioError():
            return Flaw(str(error), error.mend, error.value)
        case UnknownVariableError():
            return Flaw(str(error), error.mend, f"${error.name}")
        case ValidationError():
            detail = error.errors()[0]
            text = f"scenario.{'.'.join(map(str, detail['loc']))}: {detail['msg']}"
            return Flaw(text, "Change that value.", "scenario:")
    return Flaw(
        f"with seed {seed}, the scenario cannot be played ({type(error).__name__}: {error})",
        "Take its parts out one at a time, to find which does not fit the rest.",
        "scenario:",
    )


def problems_in(
    curriculum: Curriculum, lessons: Iterable[Lesson], seeds: int, *, fully: bool = True
) -> list[Problem]:
    problems = list(_unknown_drawings(curriculum))
    for lesson in lessons:
        source, line = curriculum.sources[lesson.slug], curriculum.lines[lesson.line]
        found = flaws(lesson, line, range(seeds), fully=fully)
        problems += [source.problem_with(each.near, each.text, each.mend) for each in found]
    return problems


def touched_by(folder: Path, curriculum: Curriculum) -> list[Lesson]:
    """The lessons in a folder, and those on its lines."""
    sources = curriculum.sources
    return [
        each
        for each in curriculum.lessons.values()
        if any(
            sources[key].path.is_relative_to(folder) for key in (each.slug, f"lines/{each.line}")
        )
    ]


def _unknown_drawings(curriculum: Curriculum) -> Iterator[Problem]:
    figures = [
        (lesson.slug, figure.drawing)
        for lesson in curriculum.lessons.values()
        for part in lesson.brief
        for figure in part.figures
    ] + [
        (f"signals/{family.slug}", drawing)
        for family in curriculum.families.values()
        for entry in family.entries
        for drawing in entry.figures
    ]
    figures += [
        (f"theory/{each.slug}", drawing)
        for each in curriculum.questions.values()
        for drawing in (each.figure, *(each.right + each.wrong) * each.pictures)
        if drawing
    ]
    for source, drawing in figures:
        try:
            drawings.parse(drawing)
        except LookupError as error:
            mend = "Copy the name of a drawing from a built-in lesson."
            yield curriculum.sources[source].problem_with(drawing, str(error), mend)

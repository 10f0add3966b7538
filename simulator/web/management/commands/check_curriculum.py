from collections.abc import Iterator
from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser
from pydantic import ValidationError

from curriculum.loader import BUILT_IN, Curriculum, load
from curriculum.schema.lesson import Lesson
from curriculum.source import CurriculumError, Problem
from curriculum.variation import UnknownVariableError
from simulator.engine.marshalling import ScenarioError
from simulator.live import drawings
from simulator.marking.playing import complaints
from simulator.web.management.base import PlainCommand


class Command(PlainCommand):
    help = "Validate content, and play each lesson's model answer, idleness and mistakes."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("folder", nargs="?", type=Path, default=BUILT_IN)
        parser.add_argument("--seeds", type=int, default=2)

    def handle(self, folder: Path, seeds: int, **options: Any) -> str:
        folder = Path(folder)
        if seeds < 1:
            raise CommandError(f"--seeds must be 1 or more, not {seeds}")
        if not folder.is_dir():
            raise CommandError(f"{folder} is not a folder")
        patterns = (
            "rules/*",
            "lines/*",
            "lessons/*",
            "signals/*",
            "theory/*",
            "competencies",
            "glossary",
        )
        if not any(any(folder.glob(f"{pattern}.y*ml")) for pattern in patterns):
            raise CommandError(
                f"{folder} has no YAML files in lessons/, lines/, rules/, signals/ or theory/"
            )
        curriculum = load(*dict.fromkeys([BUILT_IN, folder]))
        lessons = [
            lesson
            for lesson in curriculum.lessons.values()
            if curriculum.sources[lesson.slug].path.is_relative_to(folder)
            or any(folder.glob("lines/*"))
        ]
        problems = list(_check_figures(curriculum))
        problems += [each for lesson in lessons for each in _check(lesson, curriculum, seeds)]
        if problems:
            raise CurriculumError(problems)
        return f"No problems. Lessons played: {len(lessons)}. Seeds for each: {seeds}."


def _check_figures(curriculum: Curriculum) -> Iterator[Problem]:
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
            yield curriculum.sources[source].problem_with(drawing, str(error))


def _check(lesson: Lesson, curriculum: Curriculum, seeds: int) -> Iterator[Problem]:
    source = curriculum.sources[lesson.slug]
    for seed in range(seeds):
        try:
            for answer, complaint in complaints(lesson, curriculum.lines[lesson.line], seed):
                yield source.problem_with(f"name: {answer}", f"with seed {seed}, {complaint}")
        except ScenarioError as error:
            yield source.problem_with(error.value, str(error))
        except UnknownVariableError as error:
            yield source.problem_with(f"${error.name}", str(error))
        except ValidationError as error:
            yield from source.explain(error, under=["scenario"])

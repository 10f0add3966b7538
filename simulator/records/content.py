"""This site's curriculum: what is built in, then its own folder, then what it has published."""

from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from django.conf import settings

from curriculum.loader import Curriculum, built_in, in_order, load
from curriculum.schema.lesson import Lesson
from curriculum.schema.line import Line
from simulator.records.models import Edition, OwnLesson


class Gone(NamedTuple):
    """A lesson that a requirement still names."""

    slug: str
    title: str


def folder() -> Path:
    return Path(settings.DATA_FOLDER) / "curriculum"


@cache
def installed() -> Curriculum:
    """Read once, when the process starts. It needs no database."""
    return load(folder(), onto=built_in()) if folder().is_dir() else built_in()


def current() -> Curriculum:
    return with_editions(published())


def published() -> tuple[tuple[int, str], ...]:
    lessons = OwnLesson.objects.exclude(published=None).order_by("pk")
    return tuple(lessons.values_list("published", "published__digest"))


@lru_cache(maxsize=2)
def with_editions(keys: tuple[tuple[int, str], ...]) -> Curriculum:
    whole = installed()
    if not keys:
        return whole
    settings = (each.setting for each in Edition.objects.filter(pk__in=dict(keys)))
    usable = [
        (lesson, line)
        for lesson, line in settings
        if lesson.role in whole.competencies and {*lesson.rules} <= whole.rules.keys()
    ]
    return replace(
        whole,
        lessons=in_order(whole.lessons | {lesson.slug: lesson for lesson, _ in usable}),
        lines={line.slug: line for _, line in usable} | whole.lines,
    )


def line_for(lesson: Lesson) -> Line:
    """A published lesson keeps the line that it was proved on."""
    edition = published_edition(lesson)
    return edition.setting[1] if edition else installed().lines[lesson.line]


def published_edition(lesson: Lesson) -> Edition | None:
    own = OwnLesson.objects.select_related("published").filter(slug=lesson.slug).first()
    return own.published if own and own.published and own.published.setting[0] == lesson else None


def listed(slug: str) -> Lesson | Gone:
    lessons = installed().lessons if slug in installed().lessons else current().lessons
    return lessons.get(slug) or Gone(slug, f"{slug} (no longer installed)")

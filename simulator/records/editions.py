"""A run of a railway's own lesson keeps that lesson as it then was."""

from hashlib import sha256

from django.db.models import Max

from curriculum.loader import built_in
from curriculum.schema.lesson import Lesson
from curriculum.schema.line import Line
from simulator.records.content import installed, published_edition
from simulator.records.models import Edition, OwnLesson, Run
from simulator.records.writing import one_at_a_time


def setting_of(run: Run) -> tuple[Lesson, Line]:
    if run.edition:
        return run.edition.setting
    lesson = built_in().lessons[run.lesson]
    return lesson, built_in().lines[lesson.line]


def draft_tried_in(run: Run) -> OwnLesson | None:
    is_a_draft = run.edition and run.edition.number is None
    return OwnLesson.objects.filter(slug=run.lesson).first() if is_a_draft else None


def edition_for(lesson: Lesson) -> Edition | None:
    """None for a built-in lesson on a built-in line."""
    ours, line = built_in(), installed().lines.get(lesson.line)
    if lesson == ours.lessons.get(lesson.slug) and line == ours.lines[lesson.line]:
        return None
    return published_edition(lesson) or keep(lesson, installed().lines[lesson.line])


@one_at_a_time()
def keep(lesson: Lesson, line: Line, *, is_a_draft: bool = False) -> Edition:
    """The same content is the same edition. A draft is not given a number."""
    texts = {"lesson": as_text(lesson), "line": as_text(line)}
    digest = sha256(repr((texts, is_a_draft)).encode()).hexdigest()
    latest = Edition.objects.filter(slug=lesson.slug).aggregate(n=Max("number", default=0))["n"]
    details = {"slug": lesson.slug, "number": None if is_a_draft else latest + 1, **texts}
    return Edition.objects.get_or_create(details, digest=digest)[0]


def as_text(content: Lesson | Line) -> str:
    return content.model_dump_json(by_alias=True, exclude_defaults=True)

"""Copying a lesson, changing it, trying it, and offering it to trainees."""

from itertools import count

from django.core.exceptions import ValidationError
from pydantic import ValidationError as SchemaError

from curriculum.adapting import Changes, adapt
from curriculum.schema.lesson import Lesson, Mistake
from curriculum.schema.line import Line
from simulator.live.checking import cannot_be_set_up, flaws
from simulator.marking.playing import mistake_complaint, passes_by_idling
from simulator.records import audit, content, editions, journal
from simulator.records.models import Mode, OwnLesson, Run, Worker
from simulator.records.requirements import Requirements
from simulator.records.writing import one_at_a_time

MOST_LESSONS = 500
DAYS_PLAYED = 8


@one_at_a_time()
def copy(lesson: Lesson, author: Worker) -> OwnLesson:
    taken = {*OwnLesson.objects.values_list("slug", flat=True)}
    if len(taken) >= MOST_LESSONS:
        raise ValidationError(f"A site keeps at most {MOST_LESSONS} lessons of its own.")
    slugs = (f"{lesson.slug[:50].rstrip('-')}-{number}" for number in count(2))
    return OwnLesson.objects.create(
        slug=next(e for e in slugs if e not in taken and e not in content.installed().lessons),
        original=editions.keep(lesson, content.line_for(lesson), is_a_draft=True),
        changes=Changes(title=f"{lesson.title[:100]} (our version)").model_dump(mode="json"),
        edited_by=author,
    )


def changes_to(own: OwnLesson) -> Changes:
    return Changes.model_validate(own.changes)


def adapted(own: OwnLesson, changes: Changes) -> tuple[Lesson, Line]:
    """Refused unless every day that it tries can be set up."""
    original, line = own.original.setting
    try:
        lesson = adapt(original, line, own.slug, changes)
    except SchemaError:
        raise ValidationError("That leaves nothing to get wrong. Keep more of the cases.") from None
    if flaw := cannot_be_set_up(lesson, line):
        raise ValidationError(f"{flaw.text}. {flaw.mend}")
    return lesson, line


@one_at_a_time()
def save(own: OwnLesson, changes: Changes, author: Worker, revision: int) -> OwnLesson:
    own = OwnLesson.objects.get(pk=own.pk)
    if changes == changes_to(own):
        return own
    if revision != own.revision:
        raise ValidationError(
            f"{own.edited_by} has saved this lesson since you opened it. "
            "Save again to replace their changes with yours."
        )
    own.changes, own.edited_by = changes.model_dump(mode="json", by_alias=True), author
    own.revision += 1
    own.save()
    return own


def try_it(own: OwnLesson, author: Worker, mode: Mode, seed: int) -> Run:
    lesson, line = adapted(own, changes_to(own))
    draft = editions.keep(lesson, line, is_a_draft=True)
    return journal.begin_run(author, lesson, mode, seed, draft)


def publish(own: OwnLesson, author: Worker) -> list[str]:
    """Gives the named mistakes that the changes have made impossible, which are left out."""
    lesson, line = adapted(own, changes_to(own))
    if flaw := next(flaws(lesson, line, range(DAYS_PLAYED), fully=False), None):
        _, _, text = flaw.text.partition(", ")
        raise ValidationError(f"It was not published, because on one day {text or flaw.text}")
    if passes_by_idling(lesson, line, 0):
        raise ValidationError("It was not published, because a trainee who does nothing passes.")
    kept = tuple(each for each in lesson.mistakes if _still_fails(lesson, line, each))
    if not kept:
        raise ValidationError("It was not published, because none of its named mistakes fails it.")
    with one_at_a_time():
        edition = editions.keep(lesson.model_copy(update={"mistakes": kept}), line)
        lessons = OwnLesson.objects.filter(pk=own.pk)
        lessons.update(published=edition, published_revision=own.revision)
        audit.note(author, None, f"Published the lesson {lesson.title}, {edition}.")
    return [each.name for each in lesson.mistakes if each not in kept]


def _still_fails(lesson: Lesson, line: Line, mistake: Mistake) -> bool:
    try:
        return mistake_complaint(lesson, line, 0, mistake) is None
    except ValueError:  # its wrong values may not exist at the new places
        return False


@one_at_a_time()
def withdraw(own: OwnLesson, author: Worker) -> None:
    """Its runs keep their edition, and so their meaning."""
    if Requirements().names(own.slug):
        raise ValidationError(
            "A competency requires this lesson. An administrator can change that."
        )
    if OwnLesson.objects.filter(pk=own.pk).exclude(published=None).update(published=None):
        audit.note(author, None, f"Withdrew the lesson {own}.")


def discard(own: OwnLesson) -> None:
    """One that was ever published keeps its slug, or another could take over its results."""
    if own.published_revision is not None:
        raise ValidationError("A lesson that has been published can be withdrawn, but not deleted.")
    own.delete()

"""Opening an exercise, and who sits where in it."""

import re
import secrets
from collections.abc import Sequence
from typing import TypedDict

from django.core.exceptions import ValidationError

from curriculum.schema.lesson import Lesson
from simulator.records.journal import begin_run
from simulator.records.models import Exercise, Mode, Run, Worker
from simulator.records.writing import one_at_a_time

# None is easily taken for another on a projector, and with no vowels they spell nothing.
_CHARACTERS = "BCDFGHJKMNPQRTVWXY3479"
_LENGTH = 5


class Offer(TypedDict):
    key: str
    title: str
    task: str
    competency: str


@one_at_a_time()
def open_exercise(
    instructor: Worker, lesson: Lesson, seed: int, seats: Sequence[Offer], *, is_coached: bool
) -> Exercise:
    run = begin_run(instructor, lesson, Mode.INSTRUCT, seed)
    run.title, run.competency = lesson.exercise or lesson.title, ""
    run.save()
    return Exercise.objects.create(run=run, code=_code(), seats=seats, is_coached=is_coached)


def find(code: str) -> Exercise | None:
    exercises = Exercise.objects.select_related("run__worker").defer("run__report")
    return exercises.filter(code=re.sub(r"[^A-Z0-9]", "", code.upper())).first()


@one_at_a_time()
def take_seat(exercise: Exercise, worker: Worker, key: str) -> Run:
    """Until the exercise begins, a trainee may move to another."""
    exercise = _afresh(exercise)
    shared, places = exercise.run, exercise.run.places
    offer = next((each for each in exercise.seats if each["key"] == key), None)
    if offer and (mine := places.filter(worker=worker, seat=key).first()):
        return mine
    if not shared.is_open:
        raise ValidationError("This exercise has ended.")
    if worker.pk == shared.worker_id:
        raise ValidationError("You are the instructor. Take a seat from your desk.")
    if offer is None or key in exercise.withheld or places.filter(seat=key).exists():
        raise ValidationError("That seat is not free. Choose another.")
    if earlier := places.filter(worker=worker).first():
        free_seat(exercise, earlier.seat)
    return places.create(
        worker=worker,
        lesson=shared.lesson,
        edition_id=shared.edition_id,
        title=f"{shared.title}: {offer['title']}"[:200],
        competency=offer["competency"],
        mode=Mode.CREW,
        seed=shared.seed,
        seat=key,
    )


@one_at_a_time()
def free_seat(exercise: Exercise, key: str) -> None:
    exercise = _afresh(exercise)
    if exercise.has_begun or not exercise.run.is_open:
        raise ValidationError("The exercise has begun, so everyone keeps their seat.")
    for place in exercise.run.places.all():
        if place.seat == key:
            place.delete()


@one_at_a_time()
def withhold(exercise: Exercise, key: str) -> bool:
    """Keep a seat for an instructor, or a later trainee would answer for what was done in it."""
    exercise = _afresh(exercise)
    if exercise.run.places.filter(seat=key).exists():
        return False
    exercise.withheld = sorted({*exercise.withheld, key})
    exercise.save()
    return True


def _afresh(exercise: Exercise) -> Exercise:
    return Exercise.objects.get(pk=exercise.pk)


def _code() -> str:
    while True:
        code = "".join(secrets.choice(_CHARACTERS) for _ in range(_LENGTH))
        if not Exercise.objects.filter(code=code).exists():
            return code

"""Sets a lesson up for a crew."""

from django.core.exceptions import ValidationError

from curriculum.schema.lesson import Lesson
from curriculum.schema.line import Line
from simulator.engine.parts import part_of
from simulator.marking.attempt import Attempt
from simulator.marking.crew import candidates, fair_seats
from simulator.phrases.parties import Role
from simulator.records import exercises
from simulator.records.journal import new_seed
from simulator.records.models import Exercise, Worker

_TRIES = 3


def may_suit_a_crew(lesson: Lesson, line: Line) -> bool:
    return len(candidates(Attempt(lesson, line, 0).railway)) > 1


def open_exercise(instructor: Worker, lesson: Lesson, line: Line, *, is_coached: bool) -> Exercise:
    """Model workers play the day through first, and only seats that they pass are offered."""
    for seed in (new_seed() for _ in range(_TRIES)):
        if len(seats := fair_seats(lesson, line, seed)) > 1:
            break
    else:
        raise ValidationError(f"“{lesson.title}” has work for only one person.")
    scenario = Attempt(lesson, line, seed).railway.scenario
    offers = [
        exercises.Offer(
            key=seat.key,
            title=str(seat),
            task=part_of(scenario, seat).task,
            competency=lesson.role if seat == seats[0] else _competency(seat.role),
        )
        for seat in seats
    ]
    return exercises.open_exercise(instructor, lesson, seed, offers, is_coached=is_coached)


def _competency(role: Role) -> str:
    return "train-controller" if role is Role.CONTROLLER else role.value

from curriculum.loader import built_in
from curriculum.schema.lesson import Lesson
from curriculum.schema.line import Line
from simulator.records.models import Run


def setting_of(run: Run) -> tuple[Lesson, Line]:
    lesson = built_in().lessons[run.lesson]
    return lesson, built_in().lines[lesson.line]

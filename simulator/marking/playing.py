"""Plays a lesson with nobody at the controls but a simulated worker."""

from collections.abc import Iterator

from curriculum.schema.lesson import Lesson
from curriculum.schema.line import Line
from simulator.engine.simulation import StandIn
from simulator.marking.attempt import Attempt
from simulator.marking.findings import Severity

MODEL, IDLE = "model", "idle"


def answers(lesson: Lesson) -> dict[str, StandIn | None]:
    mistakes = {each.name: StandIn(each.habits, each.given) for each in lesson.mistakes}
    return {MODEL: StandIn(), IDLE: None, **mistakes}


def play(lesson: Lesson, line: Line, seed: int, answer: str = MODEL, speed: int = 50) -> Attempt:
    attempt = Attempt(lesson, line, seed, answers(lesson)[answer])
    while attempt.result is None:
        attempt.advance(speed)
    return attempt


def complaints(lesson: Lesson, line: Line, seed: int) -> Iterator[tuple[str, str]]:
    """Each answer that does not turn out as the lesson says it will, and what it did."""
    for finding in play(lesson, line, seed).findings:
        yield MODEL, f"the model answer breaks {finding.rule}: {finding.text}"
    if play(lesson, line, seed, IDLE).end().passed:
        yield IDLE, "doing nothing passes"
    for mistake in lesson.mistakes:
        attempt = play(lesson, line, seed, mistake.name)
        serious = {each.rule for each in attempt.findings if each.severity is not Severity.MINOR}
        if attempt.end().passed:
            yield mistake.name, f"the mistake '{mistake.name}' passes"
        elif mistake.rule not in serious:
            failed_for = ", ".join(sorted(serious))
            yield (
                mistake.name,
                f"the mistake '{mistake.name}' fails for {failed_for}, not {mistake.rule}",
            )

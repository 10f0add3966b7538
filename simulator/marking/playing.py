"""Plays a lesson with nobody at the controls but a simulated worker."""

from collections.abc import Iterator

from curriculum.schema.lesson import Lesson
from curriculum.schema.line import Line
from simulator.engine.simulation import StandIn
from simulator.marking.attempt import Attempt
from simulator.marking.findings import Severity

MODEL, IDLE = "model", "idle"
_STEPS = 50


def answers(lesson: Lesson) -> dict[str, StandIn | None]:
    mistakes = {each.name: StandIn(each) for each in lesson.mistakes}
    return {MODEL: StandIn(), IDLE: None, **mistakes}


def play(
    lesson: Lesson, line: Line, seed: int, answer: str = MODEL, speed: int = _STEPS
) -> Attempt:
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
        attempt = Attempt(lesson, line, seed, StandIn(mistake))
        while attempt.result is None and not _has_failed_for(mistake.rule, attempt):
            attempt.advance(_STEPS)
        serious = {each.rule for each in attempt.findings if each.severity is not Severity.MINOR}
        if attempt.end().passed:
            yield mistake.name, f"the mistake '{mistake.name}' passes"
        elif mistake.rule not in serious:
            failed_for = ", ".join(sorted(serious))
            yield (
                mistake.name,
                f"the mistake '{mistake.name}' fails for {failed_for}, not {mistake.rule}",
            )


def _has_failed_for(rule: str, attempt: Attempt) -> bool:
    """Nothing after a critical finding can change the result, so there is no need to play on."""
    return any((each.rule, each.severity) == (rule, Severity.CRITICAL) for each in attempt.findings)

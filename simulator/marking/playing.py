"""Plays a lesson with nobody at the controls but a simulated worker."""

from collections.abc import Iterator

from curriculum.schema.lesson import Lesson, Mistake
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
    yield from model_complaints(lesson, line, seed)
    if passes_by_idling(lesson, line, seed):
        yield IDLE, "doing nothing passes"
    for mistake in lesson.mistakes:
        if complaint := mistake_complaint(lesson, line, seed, mistake):
            yield mistake.name, complaint


def model_complaints(lesson: Lesson, line: Line, seed: int) -> Iterator[tuple[str, str]]:
    attempt = play(lesson, line, seed)
    for finding in attempt.findings:
        yield MODEL, f"the model answer breaks {finding.rule}: {finding.text}"
    for fault in attempt.railway.faults_to_come:
        yield MODEL, f"the fault '{fault.kind}' has no chance to happen from minute {fault.minute}."


def passes_by_idling(lesson: Lesson, line: Line, seed: int) -> bool:
    return play(lesson, line, seed, IDLE).end().passed


def mistake_complaint(lesson: Lesson, line: Line, seed: int, mistake: Mistake) -> str | None:
    attempt = Attempt(lesson, line, seed, StandIn(mistake))
    while attempt.result is None and not _has_failed_for(mistake.rule, attempt):
        attempt.advance(_STEPS)
    serious = {each.rule for each in attempt.findings if each.severity is not Severity.MINOR}
    if attempt.end().passed:
        return f"the mistake '{mistake.name}' passes"
    if mistake.rule in serious:
        return None
    return (
        f"the mistake '{mistake.name}' fails for {', '.join(sorted(serious))}, not {mistake.rule}"
    )


def _has_failed_for(rule: str, attempt: Attempt) -> bool:
    """Nothing after a critical finding can change the result, so there is no need to play on."""
    return any((each.rule, each.severity) == (rule, Severity.CRITICAL) for each in attempt.findings)

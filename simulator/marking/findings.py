from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

MAJORS_THAT_FAIL = 2


class Severity(StrEnum):
    CRITICAL = "critical"
    MAJOR = "major"
    MINOR = "minor"


@dataclass(frozen=True)
class Finding:
    """What happened. What was needed, and why, belongs to the rule."""

    tick: int
    seat: str
    rule: str
    severity: Severity
    text: str
    is_an_outcome: bool = False  # it could have followed from somebody else's error


@dataclass(frozen=True)
class Result:
    passed: bool
    reason: str
    counts: bool = True  # if not, it is no pass, but no failure either


def decide(findings: Sequence[Finding]) -> Result:
    """Nothing done well makes up for a critical finding, and an objective not met is one."""
    critical, major, minor = ([f for f in findings if f.severity is each] for each in Severity)
    if critical:
        return Result(False, critical[0].text)
    if len(major) >= MAJORS_THAT_FAIL:
        return Result(
            False, f"There were {len(major)} major findings, and a run may have only one."
        )
    if noted := len(major) + len(minor):
        points = "one point" if noted == 1 else f"{noted} points"
        return Result(True, f"You did the job safely, with {points} to work on.")
    return Result(True, "You did the whole job, and broke no rule.")

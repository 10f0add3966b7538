"""Writes what happens in runs. Nothing is acknowledged to a browser until it is committed here."""

import secrets
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any
from uuid import UUID

from django.db import transaction
from django.utils import timezone

from curriculum.schema.lesson import Lesson
from simulator.records.models import Finding, JournalEntry, Mode, ReadBack, Run, Worker
from simulator.records.revising import bring_back

_SEEDS = 2**31


@dataclass(frozen=True)
class Ending:
    passed: bool
    reason: str
    report: dict[str, Any]
    findings: Sequence[Finding]
    read_backs: Sequence[ReadBack]


@dataclass(frozen=True)
class Page:
    """All that has happened in one run since its last commit."""

    run: UUID
    tick: int
    digest: str
    seconds_worked: int
    entries: Sequence[JournalEntry] = field(default_factory=list)
    ending: Ending | None = None


def begin_run(worker: Worker, lesson: Lesson, mode: Mode, seed: int | None = None) -> Run:
    return Run.objects.create(
        worker=worker,
        lesson=lesson.slug,
        title=lesson.title,
        competency=lesson.role,
        mode=mode,
        seed=secrets.randbelow(_SEEDS) if seed is None else seed,
    )


@transaction.atomic
def commit(pages: Iterable[Page]) -> None:
    for page in pages:
        JournalEntry.objects.bulk_create(page.entries)
        changes: dict[str, Any] = {
            "tick": page.tick,
            "digest": page.digest,
            "seconds_worked": page.seconds_worked,
        }
        if ending := page.ending:
            Finding.objects.bulk_create(ending.findings)
            ReadBack.objects.bulk_create(ending.read_backs)
            worker = Run.objects.values_list("worker", flat=True).get(pk=page.run)
            bring_back(worker, {finding.rule for finding in ending.findings})
            changes |= {
                "state": Run.State.FINISHED,
                "finished_at": timezone.now(),
                "passed": ending.passed,
                "reason": ending.reason,
                "report": ending.report,
                "is_spoken": any(each.recording_id for each in ending.read_backs),
            }
        Run.objects.unfinished().filter(pk=page.run).update(**changes)


def interrupt(run: Run) -> None:
    """Close a run that cannot be resumed. It is neither a pass nor a fail."""
    Run.objects.unfinished().filter(pk=run.pk).update(
        state=Run.State.INTERRUPTED,
        finished_at=timezone.now(),
        reason="The lesson or the simulator has changed since this run began, so it cannot go on.",
    )

"""Writes what happens in runs. Nothing is acknowledged to a browser until it is committed here."""

import json
import secrets
from collections.abc import Callable, Iterable, Sequence
from copy import copy
from dataclasses import dataclass, field
from functools import partial
from typing import Any, NamedTuple
from uuid import UUID

from django.db import connection, transaction
from django.db.models import Q
from django.utils import timezone

from curriculum.schema.lesson import Lesson
from simulator.records.editions import edition_for
from simulator.records.models import Edition, Finding, JournalEntry, Mode, ReadBack, Run, Worker
from simulator.records.revising import bring_back

_SEEDS = 2**31

# These run hundreds of times a second, and the ORM would spend far longer than the database.
_ADVANCE = """
    UPDATE records_run SET tick = %s, digest = %s, seconds_worked = %s, summary = %s, active_at = %s
    WHERE id = %s AND owner = %s AND state = 'open'
"""
_APPEND = """
    INSERT INTO records_journalentry (run_id, number, tick, kind, body) VALUES (%s, %s, %s, %s, %s)
"""


class NotTheOwnerError(Exception):
    """The run has been loaded again since, perhaps by another process, or it has been closed."""


@dataclass(frozen=True)
class Ending:
    passed: bool | None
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
    owner: str = ""
    summary: dict[str, Any] = field(default_factory=dict)
    ending_for: Callable[[Run], Ending] | None = None  # each trainee's own run, in an exercise


def new_seed() -> int:
    return secrets.randbelow(_SEEDS)


def begin_run(
    worker: Worker,
    lesson: Lesson,
    mode: Mode,
    seed: int | None = None,
    edition: Edition | None = None,
) -> Run:
    return Run.objects.create(
        worker=worker,
        lesson=lesson.slug,
        edition=edition or edition_for(lesson),
        title=lesson.title,
        competency=lesson.role,
        mode=mode,
        seed=new_seed() if seed is None else seed,
    )


class Claim(NamedTuple):
    run: Run
    entries: list[JournalEntry]
    had_an_owner: bool


def claim(run_id: UUID) -> Claim | None:
    """Become the one owner of an unfinished run. Its journal is read after that, so it is whole."""
    wanted = Run.objects.unfinished().filter(pk=run_id)
    mine = {"owner": (owner := secrets.token_hex(8)), "active_at": timezone.now()}
    had_an_owner = not wanted.filter(owner="").update(**mine) and bool(wanted.update(**mine))
    if run := wanted.select_related("worker", "exercise", "edition").first():
        run.owner = owner
        return Claim(run, list(run.journal.all()), had_an_owner)
    return None


def owners_of(runs: Iterable[UUID]) -> dict[UUID, str]:
    return dict(Run.objects.filter(pk__in=list(runs)).order_by().values_list("pk", "owner"))


@transaction.atomic
def commit(pages: Iterable[Page]) -> None:
    pages, now = list(pages), connection.ops.adapt_datetimefield_value(timezone.now())
    key = partial(Run._meta.pk.get_db_prep_value, connection=connection)
    with connection.cursor() as cursor:
        cursor.executemany(
            _ADVANCE,
            [
                (
                    e.tick,
                    e.digest,
                    e.seconds_worked,
                    json.dumps(e.summary),
                    now,
                    key(e.run),
                    e.owner,
                )
                for e in pages
            ],
        )
        if pages and cursor.rowcount != len(pages):
            raise NotTheOwnerError
        cursor.executemany(
            _APPEND,
            [
                (key(page.run), each.number, each.tick, str(each.kind), json.dumps(each.body))
                for page in pages
                for each in page.entries
            ],
        )
    for page in pages:
        if page.ending:
            run = Run.objects.get(pk=page.run)
            _finish(run, page.ending, page)
            for place in run.places.select_related("worker"):
                assert page.ending_for is not None
                _finish(place, page.ending_for(place), page)


def _finish(run: Run, ending: Ending, page: Page) -> None:
    # Copies, since a commit that is rolled back is tried again, and these would have its keys.
    Finding.objects.bulk_create(map(copy, ending.findings))
    ReadBack.objects.bulk_create(map(copy, ending.read_backs))
    bring_back(run.worker_id, {finding.rule for finding in ending.findings})
    Run.objects.filter(pk=run.pk).update(
        state=Run.State.FINISHED,
        finished_at=timezone.now(),
        tick=page.tick,
        seconds_worked=page.seconds_worked,
        passed=ending.passed,
        reason=ending.reason,
        report=ending.report,
        is_spoken=any(each.recording_id for each in ending.read_backs),
    )


def interrupt(run: Run) -> None:
    """Close a run that cannot be resumed. It is neither a pass nor a fail."""
    Run.objects.unfinished().filter(Q(pk=run.pk) | Q(shared=run)).update(
        state=Run.State.INTERRUPTED,
        finished_at=timezone.now(),
        reason="The lesson or the simulator has changed since this run began, so it cannot go on.",
    )

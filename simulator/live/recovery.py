"""Brings a run back from its journal, or starts a new one from part of another's."""

from uuid import UUID

from django.db import transaction

from curriculum.loader import built_in
from simulator.live.live_run import REWIND, CannotResumeError, LiveRun, standing_commands
from simulator.records import journal
from simulator.records.models import JournalEntry, Mode, Run


def resume(run_id: UUID) -> LiveRun | None:
    """The run, paused where its journal ends. None if it is over, or has had to be closed."""
    run = Run.objects.unfinished().filter(pk=run_id).first()
    if run is None:
        return None
    try:
        return LiveRun(run, list(run.journal.all()))
    except CannotResumeError:
        journal.interrupt(run)
        return None


@transaction.atomic
def practise_from(run: Run, tick: int) -> Run:
    """A practice run of the same day, wound on to a little before this moment of it."""
    lesson = built_in().lessons[run.lesson]
    practice = journal.begin_run(run.worker, lesson, Mode.PRACTISE, run.seed)
    practice.tick = max(0, tick - REWIND)
    before = [each for each in standing_commands(run.journal.all()) if each.tick < practice.tick]
    copies = [
        JournalEntry(run=practice, number=number, tick=each.tick, kind=each.kind, body=each.body)
        for number, each in enumerate(before)
    ]
    try:
        LiveRun(practice, copies)
    except CannotResumeError:
        practice.tick, copies = 0, []
    JournalEntry.objects.bulk_create(copies)
    practice.save()
    return practice

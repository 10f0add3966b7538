"""Brings a run back from its journal, or starts a new one from part of another's."""

import asyncio
from uuid import UUID

from channels.db import database_sync_to_async
from django.db import transaction

from simulator.live import notices
from simulator.live.live_run import REWIND, CannotResumeError, LiveRun, standing_commands
from simulator.records import journal
from simulator.records.editions import setting_of
from simulator.records.models import JournalEntry, Mode, Run


def resume(run_id: UUID) -> LiveRun | None:
    """The run, paused where its journal ends. None if it is over, or has had to be closed."""
    if (claimed := journal.claim(run_id)) is None:
        return None
    try:
        return LiveRun(claimed.run, claimed.entries)
    except CannotResumeError:
        journal.interrupt(claimed.run)
        return None


async def take_over(run_id: UUID) -> LiveRun | None:
    """As `resume`, but a long replay holds up neither the other runs nor their commits."""
    if (claimed := await database_sync_to_async(journal.claim)(run_id)) is None:
        return None
    run, entries, had_an_owner = claimed
    if had_an_owner:
        await notices.send()
    try:
        return await asyncio.to_thread(LiveRun, run, entries)
    except CannotResumeError:
        await database_sync_to_async(journal.interrupt)(run)
        return None


@transaction.atomic
def practise_from(run: Run, tick: int) -> Run:
    """A practice run of the same day, wound on to a little before this moment of it."""
    lesson, _ = setting_of(run)
    practice = journal.begin_run(run.worker, lesson, Mode.PRACTISE, run.seed, run.edition)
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

"""Commits the pages of many runs together, so that they share one wait for the disk."""

import asyncio
from collections.abc import Sequence
from contextvars import Context

from asgiref.sync import sync_to_async
from django.db import InterfaceError, OperationalError, connection

from simulator.records import journal
from simulator.records.journal import Page

_GATHER = 0.01  # when it is busy, fewer and larger commits cost much less


class Scribe:
    def __init__(self) -> None:
        self._waiting: list[tuple[Page, asyncio.Future[Exception | None]]] = []
        self._writing: asyncio.Task[None] | None = None

    async def commit(self, page: Page) -> None:
        outcome: asyncio.Future[Exception | None] = asyncio.get_running_loop().create_future()
        self._waiting.append((page, outcome))
        if self._writing is None or self._writing.done():
            self._writing = asyncio.create_task(self._write(), context=Context())
        if error := await asyncio.shield(outcome):
            raise error

    async def _write(self) -> None:
        while batch := self._waiting:
            self._waiting = []
            errors = await sync_to_async(_commit_all)([page for page, _ in batch])
            for (_, outcome), error in zip(batch, errors, strict=True):
                outcome.set_result(error)
            await asyncio.sleep(_GATHER * (len(batch) > 1 or bool(self._waiting)))


def _commit_all(pages: Sequence[Page]) -> list[Exception | None]:
    error = _attempt(pages)
    if isinstance(error, OperationalError | InterfaceError):
        # The connection is kept between commits, and the database may have restarted since.
        connection.close()
        error = _attempt(pages)
    if error is None or isinstance(error, OperationalError | InterfaceError):
        return [error] * len(pages)
    # The fault is in a page, and must cost no other run its own.
    return [_attempt([page]) for page in pages]


def _attempt(pages: Sequence[Page]) -> Exception | None:
    try:
        journal.commit(pages)
    except Exception as error:
        return error
    return None

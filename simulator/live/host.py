"""One task steps every run of this process, commits what happened, and only then shows it."""

import asyncio
import logging
import secrets
from collections.abc import Sequence
from contextvars import Context
from dataclasses import dataclass, field
from enum import Enum, auto
from time import monotonic
from typing import Protocol
from uuid import UUID

from channels.db import database_sync_to_async
from django.conf import settings

from simulator.engine.commands import RefusedError
from simulator.live import recovery
from simulator.live.live_run import LiveRun
from simulator.live.messages import Control, Request
from simulator.live.pace import Pace
from simulator.records import journal

SILENCE_SECONDS = 3.0
STALE_SECONDS = 5.0
CHECKPOINT_FRAMES = 4

logger = logging.getLogger(__name__)


class Parting(Enum):
    ENDED = auto()
    OPENED_ELSEWHERE = auto()
    NOT_SAVED = auto()


class Screen(Protocol):
    async def show(self, seat: "Seat") -> None: ...

    async def part(self, why: Parting) -> None: ...


@dataclass(eq=False)
class Seat:
    """A run and the one screen that is working it."""

    run: LiveRun
    screen: Screen
    epoch: str = field(default_factory=lambda: secrets.token_hex(4))
    frame: int = 0
    heard_at: float = field(default_factory=monotonic)


class Host:
    def __init__(self) -> None:
        self._seats: dict[UUID, Seat] = {}
        # Held from a change until its commit, so that nobody is shown what could still be lost.
        self._lock = asyncio.Lock()
        self._clock: asyncio.Task[None] | None = None

    async def join(self, run_id: UUID, screen: Screen) -> Seat | None:
        async with self._lock:
            if earlier := self._seats.get(run_id):
                await self._save([earlier])
                await self._drop(earlier, Parting.OPENED_ELSEWHERE)
            run = await database_sync_to_async(recovery.resume)(run_id)
            if run is None:
                await screen.part(Parting.ENDED)
                return None
            seat = self._seats[run_id] = Seat(run, screen)
            await screen.show(seat)
        if self._clock is None or self._clock.done():
            # In a context of its own, because it outlives the connection that starts it.
            self._clock = asyncio.create_task(self._keep_time(), context=Context())
        return seat

    async def leave(self, seat: Seat) -> None:
        async with self._lock:
            if self._holds(seat):
                await self._save([seat])
                self._seats.pop(seat.run.id, None)

    async def handle(self, seat: Seat, request: Request) -> bool:
        """True once the request is carried out and committed."""
        async with self._lock:
            if not self._holds(seat):
                return False
            oldest = seat.frame - STALE_SECONDS / settings.FRAME_SECONDS
            if request.epoch != seat.epoch or not oldest <= request.frame <= seat.frame:
                raise RefusedError("That arrived too late to be acted on. Look again, then retry.")
            _carry_out(seat, request)
            return await self._save([seat]) and await self._show(seat)

    async def _keep_time(self) -> None:
        due = monotonic()
        while self._seats:
            due = max(due + settings.FRAME_SECONDS, monotonic())
            await asyncio.sleep(due - monotonic())
            await self.advance()

    async def advance(self, frames: int = 1) -> None:
        async with self._lock:
            await self._frame(frames)

    async def _frame(self, frames: int) -> None:
        running = [seat for seat in self._seats.values() if not seat.run.paused]
        for seat in running:
            try:
                seat.run.paused = monotonic() - seat.heard_at > SILENCE_SECONDS
                for _ in range(0 if seat.run.paused else frames):
                    seat.run.frame()
                    seat.frame += 1
            except Exception:
                logger.exception("Run %s failed", seat.run.id)
                await self._drop(seat, Parting.NOT_SAVED)
        await self._save([seat for seat in running if self._holds(seat) and _is_due(seat)])
        for seat in filter(self._holds, running):
            await self._show(seat)

    async def _save(self, seats: Sequence[Seat]) -> bool:
        try:
            if pages := [seat.run.turn_page() for seat in seats if seat.run.is_behind]:
                await database_sync_to_async(journal.commit)(pages)
        except Exception:
            # What is in memory is now ahead of the journal, so the run must reload from it.
            logger.exception("The journal could not be written")
            for seat in seats:
                await self._drop(seat, Parting.NOT_SAVED)
            return False
        return True

    async def _show(self, seat: Seat) -> bool:
        try:
            await seat.screen.show(seat)
        except Exception:
            logger.exception("Run %s could not be shown", seat.run.id)
            await self._drop(seat, Parting.NOT_SAVED)
        if seat.run.attempt.result:
            await self._drop(seat, Parting.ENDED)
        return True

    async def _drop(self, seat: Seat, why: Parting) -> None:
        if not self._holds(seat):
            return
        del self._seats[seat.run.id]
        try:
            await seat.screen.part(why)
        except Exception:
            logger.exception("The screen of run %s could not be closed", seat.run.id)

    def _holds(self, seat: Seat) -> bool:
        return self._seats.get(seat.run.id) is seat


def _is_due(seat: Seat) -> bool:
    return seat.run.has_news or seat.run.paused or seat.frame % CHECKPOINT_FRAMES == 0


def _carry_out(seat: Seat, request: Request) -> None:
    run, action = seat.run, request.action
    if not isinstance(action, Control):
        run.command(request.id, action)
    elif action.do in ("pause", "resume"):
        run.paused, run.pace = action.do == "pause", Pace.NORMAL
    elif action.do == "rewind":
        run.rewind()
        seat.epoch = secrets.token_hex(4)
    elif action.do == "end":
        run.attempt.end()
    else:
        run.set_pace(request.id, Pace(action.do))


host = Host()

"""One task steps every run of this process. What happened is committed, and only then shown."""

import asyncio
import logging
from collections.abc import Coroutine, Iterable
from contextvars import Context
from functools import partial
from heapq import heappop, heappush, heapreplace
from itertools import count
from time import monotonic
from typing import Any, TypeVar
from uuid import UUID
from weakref import WeakValueDictionary, finalize

from django.conf import settings

from simulator.engine.commands import RefusedError
from simulator.live import recovery
from simulator.live.messages import Request
from simulator.live.room import Parting, Room, Screen, Seat
from simulator.live.scribe import Scribe
from simulator.live.visit import Visit
from simulator.records.journal import NotTheOwnerError

__all__ = ["Host", "Parting", "Screen", "Seat", "host"]

SILENCE_SECONDS = 3.0
STALE_SECONDS = 5.0
CHECKPOINT_FRAMES = 24
# After a longer stall the time is lost, since a train must not leap ahead of its driver.
MOST_FRAMES_OWED = 8
_WAKES_IN_A_FRAME = 25
_LONGEST_STINT = 0.005
_HOPS = 5  # turns of the event loop that a command takes, from its socket to the scribe

Result = TypeVar("Result")

logger = logging.getLogger(__name__)


class Host:
    def __init__(self) -> None:
        self.rooms: dict[UUID, Room] = {}
        self._doors: WeakValueDictionary[UUID, asyncio.Lock] = WeakValueDictionary()
        # When each room's next frame is due, soonest first. So the work is spread over the frame.
        self._rota: list[tuple[float, int, Room]] = []
        self._turns = count()
        self._scribe = Scribe()
        self._tasks: set[asyncio.Task[Any]] = set()
        self._clock: asyncio.Task[None] | None = None

    async def join(self, run_id: UUID, screen: Screen, visit: Visit | None = None) -> Seat | None:
        async with self._doors.setdefault(run_id, asyncio.Lock()):
            while room := self.rooms.get(run_id) or await self._open(run_id):
                async with room.lock:
                    if self._holds(room):
                        return await self._admit(room, screen, visit or Visit())
        await screen.part(Parting.ENDED)
        return None

    async def leave(self, seat: Seat) -> None:
        if room := self.rooms.get(seat.run.id):
            # daphne cancels a consumer that is slow to close, but the seat must still be freed.
            await asyncio.shield(self._spawn(self._dismiss(room, seat)))

    async def handle(self, seat: Seat, request: Request) -> bool:
        """True once the request is carried out and committed."""
        if (room := self.rooms.get(seat.run.id)) is None:
            return False
        if request.replays:
            # Its thread cannot be cancelled, so the room must stay locked until that is done.
            return await asyncio.shield(self._spawn(self._handle(room, seat, request)))
        return await self._handle(room, seat, request)

    async def advance(self, frames: int = 1) -> None:
        """Step every run now, whatever the time."""
        for room in list(self.rooms.values()):
            async with room.lock:
                room.frames_owed += frames
                if await self._step(room):
                    await self._publish(room)

    async def let_go(self, rooms: Iterable[Room]) -> None:
        """Of runs that another process has taken."""
        for room in rooms:
            await self._close(room, Parting.MOVED)

    async def _open(self, run_id: UUID) -> Room | None:
        if (run := await recovery.take_over(run_id)) is None:
            return None
        room = self.rooms[run_id] = Room(run)
        heappush(self._rota, (monotonic() + settings.FRAME_SECONDS, next(self._turns), room))
        if self._clock is None or self._clock.done():
            self._clock = self._spawn(self._keep_time())
        return room

    async def _admit(self, room: Room, screen: Screen, visit: Visit) -> Seat:
        for earlier in room.displaced_by(visit):
            room.dismiss(earlier)
            await _part(earlier, Parting.OPENED_ELSEWHERE)
        seat = room.admit(screen, visit)
        await self._publish(room)
        return seat

    async def _handle(self, room: Room, seat: Seat, request: Request) -> bool:
        async with room.lock:
            if seat not in room.seats:
                return False
            oldest = seat.frame - STALE_SECONDS / settings.FRAME_SECONDS
            if request.epoch != seat.epoch or not oldest <= request.frame <= seat.frame:
                raise RefusedError("That arrived too late to be acted on. Look again, then retry.")
            act = partial(room.carry_out, seat, request, monotonic() - SILENCE_SECONDS)
            try:
                if request.replays:
                    await asyncio.to_thread(act)
                else:
                    act()
            except RefusedError:
                raise
            except Exception:
                await self._fail(room, "Run %s failed")
                return False
            return await self._publish(room)

    async def _dismiss(self, room: Room, seat: Seat) -> None:
        async with room.lock:
            if seat in room.seats:
                room.dismiss(seat)
                await self._publish(room)

    async def _keep_time(self) -> None:
        """With too much to do, it sends fewer frames of more steps each, and so keeps time."""
        rota, rested_at = self._rota, monotonic()
        while rota:
            period, now, (due, turn, room) = settings.FRAME_SECONDS, monotonic(), rota[0]
            if due > now:
                await asyncio.sleep(max(due - now, period / _WAKES_IN_A_FRAME))
                rested_at = monotonic()
            elif now - rested_at > _LONGEST_STINT:
                for _ in range(_HOPS):
                    await asyncio.sleep(0)
                rested_at = monotonic()
            elif self._holds(room):
                frames = 1 + int((now - due) / period)
                heapreplace(rota, (due + frames * period, turn, room))
                await self._frame(room, frames)
            else:
                heappop(rota)

    async def _frame(self, room: Room, frames: int) -> None:
        """The clock waits for no disk: a run that is being saved catches up afterwards."""
        if room.run.paused:
            return
        room.frames_owed = min(room.frames_owed + frames, MOST_FRAMES_OWED)
        if room.lock.locked() or not await self._step(room):
            return
        if room.run.has_news or room.run.frames_unsaved >= CHECKPOINT_FRAMES:
            self._spawn(self._publish_in_turn(room))
        else:
            await self._show(room, has_news=False)

    async def _step(self, room: Room) -> bool:
        try:
            room.step(monotonic() - SILENCE_SECONDS)
        except Exception:
            await self._fail(room, "Run %s failed")
        return self._holds(room)

    async def _publish_in_turn(self, room: Room) -> None:
        async with room.lock:
            await self._publish(room)

    async def _publish(self, room: Room) -> bool:
        if not self._holds(room):
            return False
        try:
            if room.run.is_behind:
                await self._scribe.commit(room.run.turn_page())
        except NotTheOwnerError:
            await self._close(room, Parting.MOVED)
            return False
        except Exception:
            await self._fail(room, "The journal of run %s could not be written")
            return False
        await self._show(room, has_news=True)
        if room.run.attempt.result or not room.seats:
            await self._close(room, Parting.ENDED)
        return True

    async def _show(self, room: Room, *, has_news: bool) -> None:
        for seat in tuple(room.seats):
            seat.has_news = has_news
            try:
                await seat.screen.show(seat)
            except Exception:
                logger.exception("Run %s could not be shown", room.run.id)
                await _part(seat, Parting.NOT_SAVED)
                self._spawn(self.leave(seat))

    async def _fail(self, room: Room, message: str) -> None:
        """What is in memory is now ahead of the journal, so the run must reload from it."""
        logger.exception(message, room.run.id)
        await self._close(room, Parting.NOT_SAVED)

    async def _close(self, room: Room, why: Parting) -> None:
        if self._holds(room):
            del self.rooms[room.run.id]
            finalize(room, room.run.attempt.take_apart)
        while room.seats:
            await _part(room.seats.pop(), why)

    def _holds(self, room: Room) -> bool:
        return self.rooms.get(room.run.id) is room

    def _spawn(self, work: Coroutine[Any, Any, Result]) -> asyncio.Task[Result]:
        """In a context of its own, because it outlives the connection that starts it."""
        task = asyncio.create_task(work, context=Context())
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)
        return task


async def _part(seat: Seat, why: Parting) -> None:
    try:
        await seat.screen.part(why)
    except Exception:
        logger.exception("A screen of run %s could not be closed", seat.run.id)


host = Host()

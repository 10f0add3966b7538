import asyncio
import logging
from contextlib import suppress
from time import monotonic
from typing import Any
from urllib.parse import urlsplit
from uuid import UUID

from autobahn.exception import Disconnected
from channels.consumer import get_handler_name
from channels.db import database_sync_to_async
from channels.exceptions import StopConsumer
from channels.generic.websocket import AsyncWebsocketConsumer
from django.conf import settings
from django.db import Error as DatabaseFailure
from django.http import QueryDict
from django.http.request import split_domain_port, validate_host
from django.template.loader import render_to_string

from simulator.engine.commands import ReadAloud, RefusedError, Talk
from simulator.live import messages
from simulator.live.host import Parting, Seat, host
from simulator.records import second_factor
from simulator.records.models import Recording, Run, Worker
from simulator.web import tickets
from simulator.web.doorman import doorman
from simulator.web.local_words import dialect
from simulator.web.presenters.fragment import reading
from simulator.web.presenters.frames import Frames
from simulator.web.tickets import Ticket

MOST_IN_A_SECOND = 20
MOST_AT_ONCE = 200
COUNTS_AGAIN_EVERY = 1_000  # characters, since long speech takes longer to understand

_PULSE = '<i id="pulse" hidden></i>'
_QUIET = 1.2
# htmx reconnects after neither, so two tabs never fight over a seat.
_DONE, _TROUBLE = 1000, 4000

logger = logging.getLogger(__name__)


class RunConsumer(AsyncWebsocketConsumer):
    seat: Seat | None = None
    _has_parted = False
    _told_at = 0.0

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        """Frames go straight to the socket. Channels' own loop would make a task of each message,
        so as to listen to a channel layer too."""
        self.scope, self.base_send = scope, send
        with suppress(StopConsumer):
            while True:
                await self.dispatch(await receive())

    async def connect(self) -> None:
        self.run_id: UUID = self.scope["url_route"]["kwargs"]["run_id"]
        ticket = await self._ticket() if self._is_from_this_site() else None
        if ticket is None:
            await self.close()
            return
        await self.accept()
        self._in_local_words = dialect().local
        self.ticket, self.frames = ticket, Frames()
        self._allowance, self._counted_at = float(MOST_AT_ONCE), monotonic()
        try:
            self.seat = await host.join(self.run_id, self, ticket.visit)
        except DatabaseFailure:
            logger.exception("Run %s could not be loaded", self.run_id)
            await self.part(Parting.NOT_SAVED)
        if not self._has_parted:
            await doorman.admit(self, ticket, host)

    async def disconnect(self, code: int) -> None:
        self._has_parted = True
        doorman.forget(self)
        seat, self.seat, self.frames = self.seat, None, Frames()
        if seat:
            await host.leave(seat)

    async def dispatch(self, message: Any) -> None:
        """Channels would first wait its turn on the database's thread, even for a heartbeat."""
        try:
            await getattr(self, get_handler_name(message))(message)
        except StopConsumer:
            raise
        except Exception:
            await self.disconnect(_TROUBLE)
            raise

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        if (seat := self.seat) is None or self._has_parted:
            return
        seat.heard_at = monotonic()
        if self._is_flooding(seat.heard_at, len(text_data or "")):
            await self.turn_away(Parting.FLOODED)
        elif text_data == messages.HEARTBEAT:
            # A frame is as good as a pulse.
            if seat.heard_at - self._told_at > _QUIET:
                await self._tell(_PULSE)
        else:
            await self._answer(seat, text_data)
            await asyncio.sleep(0)  # a refusal waits for nothing, and more may be queued

    async def show(self, seat: Seat) -> None:
        if not self._has_parted and (frame := self.frames.next(seat)):
            await self._tell(frame)

    async def part(self, why: Parting) -> None:
        if self._has_parted:
            return
        self._has_parted = True
        doorman.forget(self)
        context = {"why": why.name, "run": self.ticket.own_run, "visit": self.ticket.visit}
        await self._tell(render_to_string("live/parting.html", context))
        await self.close(_DONE if why is Parting.ENDED else _TROUBLE)

    async def turn_away(self, why: Parting) -> None:
        await self.part(why)
        if self.seat:
            await host.leave(self.seat)

    def ticket_for(self, worker: Worker, run: Run, session: str) -> Ticket | None:
        return tickets.to_work(worker, run, session)

    async def _answer(self, seat: Seat, text: str | None) -> None:
        answer = {"answers": "", "refusal": ""}
        try:
            request = messages.parse(text, dialect().standard)
            answer["answers"] = request.id
            if isinstance(request.action, ReadAloud | Talk):
                await self._check_recording(request.action.recording)
            if not await host.handle(seat, request):
                return
        except RefusedError as refusal:
            answer["refusal"] = str(refusal)
        if not self._has_parted:
            await self._tell(reading("answer", **answer).render(is_new=False))

    async def _tell(self, fragments: str) -> None:
        self._told_at = monotonic()
        # daphne refuses to send on a closing socket a moment before it says that it has closed.
        with suppress(Disconnected):
            await self.send(self._in_local_words(fragments))

    def _is_flooding(self, now: float, length: int) -> bool:
        earned = (now - self._counted_at) * MOST_IN_A_SECOND
        spent = 1 + min(length, messages.MOST_CHARACTERS) // COUNTS_AGAIN_EVERY
        self._allowance, self._counted_at = min(MOST_AT_ONCE, self._allowance + earned) - spent, now
        return self._allowance < 0

    def _is_from_this_site(self) -> bool:
        """A page on any other origin could otherwise open this socket with the user's cookie."""
        headers = {name: value.decode("latin-1").lower() for name, value in self.scope["headers"]}
        asked_for = headers.get(b"host", "")
        try:
            origin = urlsplit(headers.get(b"origin", "")).netloc
        except ValueError:
            return False
        return origin == asked_for and validate_host(
            split_domain_port(asked_for)[0], settings.ALLOWED_HOSTS
        )

    @database_sync_to_async
    def _check_recording(self, recording: UUID) -> None:
        if not Recording.objects.filter(pk=recording, run=self.run_id).exists():
            raise RefusedError("That recording did not arrive. Say it again.")

    @database_sync_to_async
    def _ticket(self) -> Ticket | None:
        worker, run = self.scope["user"], Run.objects.defer("report").filter(pk=self.run_id).first()
        session = self.scope["session"]
        if not isinstance(worker, Worker) or run is None or second_factor.is_owed(worker, session):
            return None
        return self.ticket_for(worker, run, session.session_key or "")


class InstructorConsumer(RunConsumer):
    def ticket_for(self, worker: Worker, run: Run, session: str) -> Ticket | None:
        asked = QueryDict(self.scope["query_string"])
        try:
            key, works = asked.get("seat", ""), "take" in asked
            return tickets.to_instruct(worker, run, session, key, works=works)
        except (KeyError, RefusedError):
            return None

from contextlib import suppress
from time import monotonic
from urllib.parse import urlsplit
from uuid import UUID

from autobahn.exception import Disconnected
from channels.db import database_sync_to_async
from channels.generic.websocket import AsyncWebsocketConsumer
from django.conf import settings
from django.http.request import split_domain_port, validate_host
from django.template.loader import render_to_string

from simulator.engine.commands import ReadAloud, RefusedError
from simulator.live import messages
from simulator.live.host import Parting, Seat, host
from simulator.records.models import Recording, Run, Worker
from simulator.records.permissions import may_work
from simulator.web.presenters.frames import Frames

_PULSE = '<i id="pulse" hidden></i>'
# htmx reconnects after neither, so two tabs never fight over a seat.
_DONE, _TROUBLE = 1000, 4000


class RunConsumer(AsyncWebsocketConsumer):
    seat: Seat | None = None

    async def connect(self) -> None:
        self.run_id: UUID = self.scope["url_route"]["kwargs"]["run_id"]
        if not self._is_from_this_site() or not await self._may_work():
            await self.close()
            return
        await self.accept()
        self.frames = Frames()
        self.seat = await host.join(self.run_id, self)

    async def disconnect(self, code: int) -> None:
        if self.seat:
            await host.leave(self.seat)

    async def receive(self, text_data: str | None = None, bytes_data: bytes | None = None) -> None:
        if self.seat is None:
            return
        self.seat.heard_at = monotonic()
        if text_data == messages.HEARTBEAT:
            await self._tell(_PULSE)
            return
        answer = {"answers": "", "refusal": ""}
        try:
            request = messages.parse(text_data)
            answer["answers"] = request.id
            if isinstance(request.action, ReadAloud):
                await self._check_recording(request.action.recording)
            if not await host.handle(self.seat, request):
                return
        except RefusedError as refusal:
            answer["refusal"] = str(refusal)
        if self.seat:
            await self._tell(render_to_string("live/answer.html", answer))

    async def show(self, seat: Seat) -> None:
        if frame := self.frames.next(seat):
            await self._tell(frame)

    async def part(self, why: Parting) -> None:
        self.seat = None
        await self._tell(
            render_to_string("live/parting.html", {"why": why.name, "run": self.run_id})
        )
        await self.close(_DONE if why is Parting.ENDED else _TROUBLE)

    async def _tell(self, fragments: str) -> None:
        # daphne refuses to send on a closing socket a moment before it says that it has closed.
        with suppress(Disconnected):
            await self.send(fragments)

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
            raise RefusedError("That recording did not arrive. Read back again.")

    @database_sync_to_async
    def _may_work(self) -> bool:
        worker, run = self.scope["user"], Run.objects.defer("report").filter(pk=self.run_id).first()
        return isinstance(worker, Worker) and run is not None and may_work(worker, run)

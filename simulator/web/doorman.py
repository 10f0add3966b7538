"""Closes a socket once its person has signed out, been deactivated or lost their seat."""

import asyncio
import logging
from contextvars import Context
from typing import Protocol

from channels.db import database_sync_to_async

from simulator.live import notices
from simulator.live.host import Host, Parting
from simulator.records import journal
from simulator.web.tickets import Ticket, lapsed

ROUNDS_EVERY = 15.0
REST = 0.5  # so that many notices at once make few rounds
MOST_SOCKETS_EACH = 8

logger = logging.getLogger(__name__)


class Guest(Protocol):
    async def turn_away(self, why: Parting) -> None: ...


class Doorman:
    def __init__(self) -> None:
        self._guests: dict[Guest, Ticket] = {}
        self._rounds: asyncio.Task[None] | None = None

    async def admit(self, guest: Guest, ticket: Ticket, host: Host) -> None:
        theirs = [e for e, held in self._guests.items() if held.visit.worker == ticket.visit.worker]
        self._guests[guest] = ticket
        if self._rounds is None or self._rounds.done():
            self._rounds = asyncio.create_task(self._make_rounds(host), context=Context())
        for oldest in theirs[: 1 - MOST_SOCKETS_EACH]:
            await oldest.turn_away(Parting.OPENED_ELSEWHERE)

    def forget(self, guest: Guest) -> None:
        self._guests.pop(guest, None)

    async def _make_rounds(self, host: Host) -> None:
        listener = notices.Listener()
        while self._guests:
            await listener.wait(ROUNDS_EVERY)
            try:
                await self._check(host)
            except Exception:
                logger.exception("The open sockets could not be checked")
            await asyncio.sleep(REST)

    async def _check(self, host: Host) -> None:
        guests, rooms = dict(self._guests), dict(host.rooms)
        over = await database_sync_to_async(lapsed)(guests.values())
        for guest in (each for each, ticket in guests.items() if ticket in over):
            await guest.turn_away(Parting.TURNED_AWAY)
        owners = await database_sync_to_async(journal.owners_of)(rooms)
        await host.let_go(e for key, e in rooms.items() if owners.get(key) != e.run.owner)


doorman = Doorman()

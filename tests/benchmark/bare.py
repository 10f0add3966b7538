"""The floor: a Channels consumer that does nothing but send 300 bytes four times a second."""

import asyncio
import sys
from time import monotonic

from channels.generic.websocket import AsyncWebsocketConsumer
from django.conf import settings

from simulator import serving


class Bare(AsyncWebsocketConsumer):
    async def connect(self):
        await self.accept()
        self.sending = asyncio.create_task(self.keep_sending())

    async def disconnect(self, code):
        self.sending.cancel()

    async def keep_sending(self):
        due = monotonic()
        while True:
            due += 0.25
            await asyncio.sleep(due - monotonic())
            await self.send("x" * 300)


if __name__ == "__main__":
    settings.configure()
    serving.tune()
    from daphne.server import Server

    Server(
        Bare.as_asgi(),
        endpoints=[f"tcp:port={sys.argv[1]}:interface=127.0.0.1"],
        ready_callable=lambda: print("Ctrl+C", flush=True),
    ).run()

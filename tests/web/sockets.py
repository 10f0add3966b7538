"""A browser's end of a run's socket."""

import json
import re
from itertools import count

from channels.testing import WebsocketCommunicator

from simulator.asgi import application

IDS = count()


class Browser:
    def __init__(self, run, session, origin="http://testserver", path="socket/"):
        headers = {"host": "testserver", "origin": origin, "cookie": f"safeworking={session}"}
        self.socket = WebsocketCommunicator(
            application,
            f"/runs/{run.pk}/{path}",
            [(name.encode(), value.encode()) for name, value in headers.items()],
        )
        self.received = ""

    async def open(self):
        assert (await self.socket.connect(10))[0]
        await self.until('id="frame"')
        return self

    async def until(self, text):
        while True:
            message = await self.socket.receive_from(10)
            self.received += message
            if text in message:
                return message

    async def raw(self, **data):
        await self.socket.send_to(**data)
        return re.search(r'data-refusal="(.*?)"', await self.until('id="answer"'))[1]

    def request(self, action, **changes):
        epoch, frame = re.findall(r'data-epoch="(\w+)" data-frame="(\d+)"', self.received)[-1]
        return json.dumps(
            {"id": f"m{next(IDS)}", "epoch": epoch, "frame": frame, "action": action} | changes
        )

    async def do(self, action, **changes):
        """The refusal, which is empty if it was done."""
        return await self.raw(text_data=self.request(action, **changes))

"""Trainees as the server sees them: a socket, a pulse, and a command every so often."""

import asyncio
import json
import re
import ssl
from dataclasses import dataclass, field
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from random import Random
from secrets import token_hex
from time import monotonic
from urllib.parse import urlencode

from websockets.asyncio.client import connect
from websockets.exceptions import WebSocketException

_FRAME = re.compile(r'id="frame" data-epoch="(\w+)" data-frame="(\d+)"')
_ANSWER = re.compile(r'data-answers="([\w-]*)" data-refusal="(.*?)"')
_TOKEN = "t" * 32
LOST = (OSError, WebSocketException, HTTPException)


class Secure(int):
    """A port that speaks TLS, with a certificate that the test itself made."""

    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname, context.verify_mode = False, ssl.CERT_NONE


def _origin(port):
    return f"http{'s' * isinstance(port, Secure)}://127.0.0.1:{port}"


def fetch(port, session, path, form=None):
    """The status, where it leads, and the body."""
    headers = {"Cookie": f"safeworking={session}; csrftoken={_TOKEN}", "X-CSRFToken": _TOKEN}
    headers |= {"Content-Type": "application/x-www-form-urlencoded", "Origin": _origin(port)}
    if isinstance(port, Secure):
        connection = HTTPSConnection("127.0.0.1", int(port), timeout=60, context=port.context)
    else:
        connection = HTTPConnection("127.0.0.1", port, timeout=60)
    try:
        body = None if form is None else urlencode(form, doseq=True)
        connection.request("GET" if form is None else "POST", path, body, headers)
        reply = connection.getresponse()
        return reply.status, reply.getheader("Location"), reply.read()
    finally:
        connection.close()


def open_socket(port, path, session=""):
    return connect(
        _origin(port).replace("http", "ws") + path,
        origin=_origin(port),
        ssl=getattr(port, "context", None),
        additional_headers={"Cookie": f"safeworking={session}"},
        compression=None,
        ping_interval=None,
        open_timeout=60,
        close_timeout=0,
        proxy=None,
    )


@dataclass
class Tally:
    waits: list = field(default_factory=list)  # from each command to its frame
    refused: int = 0
    frames: int = 0
    characters: int = 0
    ended: int = 0
    lost: int = 0


class Crowd:
    def __init__(self, port, places, every=5.0):
        self.port, self.every = port, every
        self.tally, self.acknowledged = Tally(), []
        self.trainees = [Trainee(self, Random(n), **each) for n, each in enumerate(places)]
        self._tasks = []

    @property
    def live(self):
        return sum(each.is_live for each in self.trainees)

    @property
    def seconds_behind(self):
        """The most time that any run's clock has lost."""
        zeros = (each.zeros for each in self.trainees if len(each.zeros) > 3)
        return max(min(each[-4:]) - min(each) for each in zeros)

    async def grow_to(self, size):
        while len(self._tasks) < min(size, len(self.trainees)):
            while len(self._tasks) - self.live > 8:
                await self._wait()
            self.let_in(1)
        await self.all_in()

    def let_in(self, more):
        coming = self.trainees[len(self._tasks) :][:more]
        self._tasks += [asyncio.create_task(each.attend()) for each in coming]

    async def all_in(self):
        async with asyncio.timeout(120):
            while self.live < len(self._tasks):
                await self._wait()

    def start_counting(self):
        self.tally = Tally()
        for trainee in self.trainees:
            trainee.zeros.clear()

    async def disperse(self):
        for task in self._tasks:
            task.cancel()
        await asyncio.gather(*self._tasks, return_exceptions=True)

    async def _wait(self):
        await asyncio.sleep(0.01)
        for task in self._tasks:
            if task.done():
                task.result()


class Trainee:
    def __init__(self, crowd, generator, session, run, lesson, commands):
        self.crowd, self.session, self.run, self.lesson = crowd, session, run, lesson
        self._generator, self._commands = generator, commands
        self.is_live = False
        self.zeros = []  # when its clock would have begun, judging by each frame

    async def attend(self):
        """When a run ends, another is begun. When a socket is lost, it is opened again."""
        while True:
            try:
                if self.run is None:
                    path = f"/lessons/{self.lesson}/begin/assess/"
                    reply = await asyncio.to_thread(fetch, self.crowd.port, self.session, path, {})
                    self.run = reply[1].split("/")[2]
                await self._work()
            except LOST:
                self.crowd.tally.lost += self.is_live
            self.is_live = False
            await asyncio.sleep(0.2)

    async def _work(self):
        self._sent, self._seen, self.zeros = {}, None, []
        async with open_socket(
            self.crowd.port, f"/runs/{self.run}/socket/", self.session
        ) as socket:
            self.socket, acting = socket, None
            try:
                async for message in socket:
                    self._read(message)
                    acting = acting or asyncio.create_task(self._act(socket))
            finally:
                if acting:
                    acting.cancel()
                    await asyncio.gather(acting, return_exceptions=True)

    async def _act(self, socket):
        await self._send(socket, {"do": "resume"})
        every, beat_at = self.crowd.every, monotonic() + self._generator.random()
        act_at = monotonic() + every * self._generator.random()
        while True:
            await asyncio.sleep(min(beat_at, act_at) - monotonic())
            if beat_at < act_at:
                beat_at += 1
                await socket.send("beat")
            else:
                act_at += every
                await self._send(socket, self._generator.choice(self._commands))

    async def _send(self, socket, action):
        if self._seen:
            identifier, (epoch, frame) = token_hex(6), self._seen
            self._sent[identifier] = (monotonic(), action)
            request = {"id": identifier, "epoch": epoch, "frame": frame, "action": action}
            await socket.send(json.dumps(request))

    def _read(self, message):
        tally, now = self.crowd.tally, monotonic()
        tally.characters += len(message)
        if found := _FRAME.search(message):
            self._seen = found.groups()
            tally.frames += 1
            if self.is_live:
                self.zeros.append(now - int(found[2]) / 4)
        elif found := _ANSWER.search(message):
            assert found[1], found[2]
            sent_at, action = self._sent.pop(found[1])
            if found[2]:
                tally.refused += 1
            elif action["do"] == "resume":
                self.is_live = True
            else:
                tally.waits.append(now - sent_at)
                self.crowd.acknowledged.append(found[1])
        elif 'data-why="ENDED"' in message:
            tally.ended, self.run = tally.ended + 1, None

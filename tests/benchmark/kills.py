"""Kills a busy server at random moments, then looks for everything that it had acknowledged."""

import asyncio
import json
from itertools import count
from random import Random

from tests.benchmark.crowd import LOST, Crowd, fetch
from tests.benchmark.servers import Server, ask


class Assessor:
    """Marks read-backs and enters records, and notes each that the server said it had saved."""

    def __init__(self, port, session, run, worker, words, read_backs):
        self._port, self._session, self._run, self._worker = port, session, run, worker
        self._words, self._waiting = words, read_backs
        self.marks, self.records = [], []

    async def work(self):
        for number in count():
            if self._waiting:
                read_back = self._waiting.pop()
                form = {"reason": "As heard.", "confirmed": range(self._words)}
                if await self._is_saved(f"/queue/{self._run}/read-backs/{read_back}/", form):
                    self.marks.append(read_back)
            form = {"name": f"Ticket {number}", "obtained_on": "2024-01-01"}
            if await self._is_saved(f"/people/{self._worker}/credentials/", form):
                self.records.append(form["name"])
            await asyncio.sleep(0.05)

    async def _is_saved(self, path, form):
        try:
            status, _, page = await asyncio.to_thread(fetch, self._port, self._session, path, form)
        except LOST:
            await asyncio.sleep(0.3)
            return False
        assert status == 302, page
        return True


async def kills(folder, times, runs):
    generator, places = Random(1), json.loads(ask(folder, "trainees", runs))
    waiting = json.loads(ask(folder, "marking", 30 * times))
    with Server(folder) as server:
        crowd, assessor = Crowd(server.port, places, every=0.25), Assessor(server.port, **waiting)
        marking = asyncio.create_task(assessor.work())
        await crowd.grow_to(runs)
        for _ in range(times):
            await asyncio.sleep(generator.uniform(0.3, 1.5))
            server.kill()
            await asyncio.to_thread(server.start)
            await crowd.all_in()
        assert not marking.done(), marking.exception()
        marking.cancel()
        await crowd.disperse()
    kept = json.loads(ask(folder, "kept"))
    told = {"commands": crowd.acknowledged, "marks": assessor.marks, "records": assessor.records}
    return {
        "kills": times,
        "acknowledged": {kind: len(each) for kind, each in told.items()},
        "lost": sum(len(set(each) - set(kept[kind])) for kind, each in told.items()),
        "interrupted": kept["interrupted"],
    }

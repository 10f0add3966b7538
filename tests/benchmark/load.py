"""Many live runs in one process, beside the bare consumer."""

import asyncio
import json
from statistics import quantiles
from time import monotonic

import psutil

from tests.benchmark.crowd import Crowd, open_socket
from tests.benchmark.servers import Server, ask


async def cost(server, seconds):
    """The server's CPU in each second."""
    began, used = monotonic(), server.cpu_seconds
    await asyncio.sleep(seconds)
    return (server.cpu_seconds - used) / (monotonic() - began)


async def bare(folder, sockets, seconds):
    async def listen(socket):
        async for _ in socket:
            pass

    with Server(folder, bare=True) as server:
        listening = [
            asyncio.create_task(listen(await open_socket(server.port, "/"))) for _ in range(sockets)
        ]
        busy = await cost(server, seconds)
        for task in listening:
            task.cancel()
    return busy / sockets


async def window(server, crowd, runs, seconds):
    crowd.start_counting()
    psutil.cpu_times_percent()
    busy = await cost(server, seconds)
    tally = crowd.tally
    percentiles = quantiles(tally.waits, n=100)
    return {
        "runs": runs,
        "p50_ms": round(percentiles[49] * 1000, 1),
        "p95_ms": round(percentiles[94] * 1000, 1),
        "cpu_us_per_run_second": round(busy / runs * 1e6),
        "rss_mb": round(server.megabytes),
        "clock_behind_ms": round(crowd.seconds_behind * 1000),
        "commands": len(tally.waits),
        "refused": tally.refused,
        "frames_per_run_second": round(tally.frames / runs / seconds, 1),
        "bytes_per_run_second": round(tally.characters / runs / seconds),
        "runs_ended": tally.ended,
        "sockets_lost": tally.lost,
        # What the host of a virtual machine kept for others.
        "cpu_stolen_percent": getattr(psutil.cpu_times_percent(), "steal", 0),
    }


async def live_runs(folder, runs, seconds):
    floor = await bare(folder, runs, seconds / 2)
    places = json.loads(ask(folder, "trainees", runs))
    with Server(folder) as server:
        crowd = Crowd(server.port, places)
        await crowd.grow_to(runs)
        figures = await window(server, crowd, runs, seconds)
        await crowd.disperse()
    ratio = figures["cpu_us_per_run_second"] / (floor * 1e6)
    return figures | {"bare_cpu_us_per_second": round(floor * 1e6), "cpu_ratio": round(ratio, 2)}


async def soak(folder, runs, minutes):
    """Runs end and are begun again, as they would through a day."""
    places = json.loads(ask(folder, "trainees", runs))
    with Server(folder) as server:
        crowd = Crowd(server.port, places)
        await crowd.grow_to(runs)
        windows = [await window(server, crowd, runs, 60) for _ in range(minutes)]
        await crowd.disperse()
    return {name: [each[name] for each in windows] for name in windows[0]}


async def turnover(folder, trainees=20, seconds=60):
    """Each run is ended within a second, so that anything that it leaves behind soon shows."""
    places = json.loads(ask(folder, "trainees", trainees))
    with Server(folder) as server:
        crowd = Crowd(server.port, [e | {"commands": [{"do": "end"}]} for e in places], every=1)
        crowd.let_in(trainees)
        await asyncio.sleep(seconds)
        crowd.start_counting()
        before, busy = server.megabytes, await cost(server, seconds)
        ended, grown = crowd.tally.ended, server.megabytes - before
        await crowd.disperse()
    each = round(busy * seconds / ended * 1000)
    return {"runs_ended": ended, "cpu_ms_each": each, "rss_grown_mb": round(grown, 1)}

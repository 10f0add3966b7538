"""`manage.py start`, with a clock that a test can take turns with.

Each line of input is a number of frames to run and the seconds for which to hold the clock
afterwards. The answer is the frame that the running screens should reach, or 0.
"""

import asyncio
import sys
from threading import Thread
from time import monotonic

from simulator import serving
from simulator.cli import main

serving.tune()
from daphne.server import Server, twisted_loop  # noqa: E402

run = Server.run


def run_taking_turns(server):
    from simulator.live import host as hosting
    from simulator.web import consumers

    # A busy machine can miss enough heartbeats for a run to pause itself.
    hosting.SILENCE_SECONDS = 60
    consumers.MOST_IN_A_SECOND = 1000  # a test works many times faster than a person
    host = hosting.host

    frame, held_until = host._frame, 0

    async def frame_unless_held(room, frames):
        if monotonic() > held_until:
            await frame(room, 1)

    async def turn(frames):
        await host.advance(frames)
        running = (room for room in host.rooms.values() if not room.run.paused)
        return max((seat.frame for room in running for seat in room.seats), default=0)

    def listen():
        nonlocal held_until
        for line in sys.stdin:
            frames, seconds = map(int, line.split())
            held_until = monotonic() + seconds
            reached = (
                frames and asyncio.run_coroutine_threadsafe(turn(frames), twisted_loop).result()
            )
            print(reached, flush=True)

    host._frame = frame_unless_held
    Thread(target=listen, daemon=True).start()
    run(server)


if __name__ == "__main__":
    Server.run = run_taking_turns
    main()

"""`manage.py start`, with a clock that a test can take turns with.

Each line of input is a number of frames to run and the seconds for which to hold the clock
afterwards. The answer is the frame that the running screens should reach, or 0.
"""

import asyncio
import sys
from threading import Thread
from time import monotonic

from daphne.server import Server, twisted_loop

from simulator.cli import main

run = Server.run


def run_taking_turns(server):
    from simulator.live import host as hosting

    # A busy machine can miss enough heartbeats for a run to pause itself.
    hosting.SILENCE_SECONDS = 60
    host = hosting.host

    advance, held_until = host.advance, 0

    async def advance_unless_held():
        if monotonic() > held_until:
            await advance()

    async def turn(frames):
        await advance(frames)
        return max((each.frame for each in host._seats.values() if not each.run.paused), default=0)

    def listen():
        nonlocal held_until
        for line in sys.stdin:
            frames, seconds = map(int, line.split())
            held_until = monotonic() + seconds
            reached = (
                frames and asyncio.run_coroutine_threadsafe(turn(frames), twisted_loop).result()
            )
            print(reached, flush=True)

    host.advance = advance_unless_held
    Thread(target=listen, daemon=True).start()
    run(server)


if __name__ == "__main__":
    Server.run = run_taking_turns
    main()

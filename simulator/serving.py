"""Sets the interpreter up to serve many sockets. Call it before daphne is imported."""

import asyncio
import gc
import sys
from contextlib import suppress

_MOST_FILES = 10_000


def tune() -> None:
    with suppress(ImportError):  # there is none for Windows
        import uvloop

        asyncio.set_event_loop_policy(uvloop.EventLoopPolicy())
    # The database's thread gives up the interpreter at each statement, and must soon get it back.
    sys.setswitchinterval(0.0002)
    # The curriculum never changes, so the collector need not walk it.
    gc.freeze()
    gc.set_threshold(20_000)
    with suppress(ImportError, OSError, ValueError):
        import resource

        soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
        wanted = _MOST_FILES if hard == resource.RLIM_INFINITY else min(_MOST_FILES, hard)
        resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, wanted), hard))

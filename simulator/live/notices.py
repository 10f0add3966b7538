"""How one process tells all, itself included, to check who is connected to which run.

A notice can be lost, so the check is also made every so often without one.
"""

import asyncio
import logging
from contextlib import suppress

from asgiref.sync import async_to_sync
from channels.layers import get_channel_layer

_GROUP = "hosts"
_PATIENCE = 2

logger = logging.getLogger(__name__)


async def send() -> None:
    try:
        async with asyncio.timeout(_PATIENCE):
            if layer := get_channel_layer():
                await layer.group_send(_GROUP, {"type": "check"})
    except Exception as error:
        logger.warning("The channel layer took no notice: %r", error)


def send_now() -> None:
    async_to_sync(send)()


class Listener:
    def __init__(self) -> None:
        self._channel = ""

    async def wait(self, seconds: float) -> None:
        """Until a notice comes, or for this long."""
        layer = get_channel_layer()
        assert layer is not None
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                try:
                    self._channel = self._channel or await layer.new_channel()
                    await layer.group_add(_GROUP, self._channel)
                    await layer.receive(self._channel)
                except Exception as error:
                    logger.warning("The channel layer gave no notice: %r", error)
                    await asyncio.sleep(seconds)
        # A layer can swallow a cancellation, and whoever loops on this would then never stop.
        if (task := asyncio.current_task()) and task.cancelling():
            raise asyncio.CancelledError

"""daphne, with limits on what it takes in before the site is asked. Import it after `tune`."""

from collections.abc import Callable
from typing import Any

from daphne import http_protocol
from daphne.server import Server

MOST_MIB = 40
# A browser reads no reply until it has sent everything, so the rest is let go by for a while.
_LINGER_SECONDS = 10
_WHY = f"That is more than the {MOST_MIB} MiB that this site takes. Nothing was saved."
_TOO_LARGE = (
    "HTTP/1.1 413 Content Too Large\r\nConnection: close\r\nContent-Type: text/plain\r\n"
    f"Content-Length: {len(_WHY)}\r\n\r\n{_WHY}"
).encode()


class _Request(http_protocol.WebRequest):  # type: ignore[misc]
    def __init__(self, *arguments: Any) -> None:
        # Twisted would parse each upload on the event loop, for nobody, and stop every run.
        super().__init__(*arguments, parsePOSTFormSubmission=False)
        self._taken, self._is_refused = 0, False

    def gotLength(self, length: int | None) -> None:  # noqa: N802
        super().gotLength(length)
        self._check(length or 0)

    def handleContentChunk(self, data: bytes) -> None:  # noqa: N802
        self._taken += len(data)
        self._check(self._taken)
        if not self._is_refused:
            super().handleContentChunk(data)

    def requestReceived(self, *line: bytes) -> None:  # noqa: N802
        if self._is_refused:
            self.channel.loseConnection()
        else:
            super().requestReceived(*line)

    def _check(self, size: int) -> None:
        if size > MOST_MIB * 2**20 and not self._is_refused:
            self._is_refused = True
            self.channel.transport.write(_TOO_LARGE)
            self.channel.callLater(_LINGER_SECONDS, self.channel.transport.loseConnection)


def serve(application: object, endpoints: list[str], ready: Callable[[], None]) -> None:
    http_protocol.WebRequest = _Request  # daphne has no setting for it
    Server(application, endpoints=endpoints, ready_callable=ready).run()

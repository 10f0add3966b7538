import json
import zlib
from typing import Any

_SPOOL = 30


class Reel:
    """A list that only grows, kept packed. As objects, replays would fill the memory."""

    def __init__(self) -> None:
        self._spools: list[bytes] = []
        self._loose: list[str] = []
        self._last_scene = ""

    def add(self, *row: object) -> None:
        self._keep(json.dumps(row))

    def add_if_changed(self, tick: int, scene: object) -> None:
        if (text := json.dumps(scene)) != self._last_scene:
            self._last_scene = text
            self._keep(f"[{tick},{text}]")

    def rows(self) -> list[Any]:
        wound = (zlib.decompress(each).decode() for each in self._spools)
        return list(json.loads(f"[{','.join([*wound, *self._loose])}]"))

    def _keep(self, row: str) -> None:
        self._loose.append(row)
        if len(self._loose) == _SPOOL:
            self._spools.append(zlib.compress(",".join(self._loose).encode(), 1))
            self._loose.clear()

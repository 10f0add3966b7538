"""What moves in the view of any seat that is out on the railway."""

import json
from typing import Any

from simulator.live.scene import metres
from simulator.web.presenters.fragment import Fragment, reading


def eye(at: int, speed: str = "0") -> Fragment:
    return reading("motion", at=metres(at), speed=speed)


def others(trains: list[dict[str, Any]]) -> Fragment:
    return reading("others", trains=json.dumps(trains) if trains else "[]")

"""The drawings, named and described for how they look and never for what they mean.

A reference is a name with its wording as a query: `triangle-down?text=10`.
"""

from functools import lru_cache
from urllib.parse import parse_qsl, urlencode

_LOOKS = {
    "home": "A red semaphore arm with a white stripe, {arm}",
    "distant": "A yellow fish-tailed semaphore arm with a black chevron, level",
    "signal-back": "The back of a semaphore signal, white with a black marking",
    "yard-limit": "A white oval sign that reads YARD LIMIT",
    "notice": "A white rectangular sign that reads {text}",
    "white-diamond": "A white diamond that reads CONTROL POINT, {text}",
    "boards": "A square of upright white boards that reads {text}",
    "white-square": "A white square sign with the number {text}",
    "pointed-board": "A white sign, pointed at one end, with the number {text}",
    "keystone": "A white keystone-shaped sign with a black W",
    "crossbuck": "A road across the line, with crossed white boards beside it",
    "triangle-down": "A yellow triangle, point down, with the number {text}",
    "yellow-square": "A yellow square with the number {text}",
    "triangle-up": "A yellow triangle, point up, with the number {text}",
    "white-disc": "A low white disc beside the track",
    "green-arrow": "A green arrow on a stand beside the points",
    "dumbbell": "A {colour} dumbbell on a stand beside the points",
    "steam-front": (
        "A steam locomotive, facing you, numbered {text}, with a board that reads {board}"
    ),
    "railcar-front": (
        "A cab with wide windows, facing you, numbered {text}, with a board that reads {board}"
    ),
    "tail": "The last carriage of a train, with its red marker",
    "post": "A small white post marked {text}",
    "flag-high": "A person on the platform holding a green flag steady above the shoulder",
    "flag-out": "A person in the last carriage holding a green flag straight out from the train",
}
_ARMS = {"level": "level", "lowered": "lowered to 45 degrees"}
_MOST_TEXT = 40


def reference(name: str, **wording: object) -> str:
    return f"{name}?{urlencode(wording)}" if wording else name


def parse(drawing: str) -> tuple[str, dict[str, str]]:
    """Raises LookupError for a drawing that does not exist."""
    name, _, query = drawing.partition("?")
    if name not in _LOOKS:
        raise LookupError(f"no drawing '{name}': use one of {', '.join(_LOOKS)}")
    given = dict(parse_qsl(query))
    return name, {
        "text": given.get("text", "")[:_MOST_TEXT],
        "arm": given["arm"] if given.get("arm") in _ARMS else "level",
        "board": given.get("board", "")[:_MOST_TEXT],
        "colour": "red" if given.get("colour") == "red" else "yellow",
        "below": "short-arm" if given.get("below") else "",
    }


@lru_cache(maxsize=1024)
def describe(drawing: str) -> str:
    name, wording = parse(drawing)
    below = ", with a shorter arm level beneath it" if wording["below"] else ""
    return _LOOKS[name].format(**wording | {"arm": _ARMS[wording["arm"]]}) + below

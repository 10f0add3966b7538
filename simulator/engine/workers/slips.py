"""The errors that creep into a copy of an order."""

import re
from dataclasses import replace
from random import Random

from simulator.phrases.forms import OrderForm

_FIGURE = re.compile(r"(?<![\d.])\d[\d.]*\d")
_TRACK = re.compile(r"(?<=[A-Z] )(Main Line|Crossing Loop|Goods Loop|Goods Siding|Siding)")


def miscopy(form: OrderForm, generator: Random) -> OrderForm:
    """The same order with one thing wrong: two digits swapped, a track changed, a line dropped."""
    texts = [[*slips] for slips in (_swaps(form.text), _tracks(form.text), _drops(form.text))]
    if kinds := [slips for slips in texts if slips]:
        return replace(form, text=generator.choice(generator.choice(kinds)))
    return replace(form, number=f"{form.number}1")


def _swaps(text: str) -> list[str]:
    found = []
    for figure in _FIGURE.finditer(text):
        digits = [figure.start() + at for at, char in enumerate(figure[0]) if char != "."]
        first, second = digits[-2:]
        if text[first] != text[second] and not (first == figure.start() and text[second] == "0"):
            chars = list(text)
            chars[first], chars[second] = chars[second], chars[first]
            found.append("".join(chars))
    return found


def _tracks(text: str) -> list[str]:
    return [
        text[: track.start()]
        + ("Crossing Loop" if track[0] == "Main Line" else "Main Line")
        + text[track.end() :]
        for track in _TRACK.finditer(text)
    ][-1:]


def _drops(text: str) -> list[str]:
    lines = text.splitlines()
    return ["\n".join(lines[:at] + lines[at + 1 :]) for at in range(1, len(lines))]

"""The errors that creep into a copy of an order."""

import re
from dataclasses import replace
from itertools import permutations
from random import Random

from simulator.engine.layout import MAIN_LINE, Layout
from simulator.phrases.forms import OrderForm

_FIGURE = re.compile(r"(?<![\d.])\d[\d.]*\d")


def miscopy(form: OrderForm, layout: Layout, generator: Random) -> OrderForm:
    """The same order with one thing wrong: two digits swapped, a track changed, a line dropped."""
    texts = (_swaps(form.text), _tracks(form.text, layout), _drops(form.text))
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


def _tracks(text: str, layout: Layout) -> list[str]:
    return [
        text.replace(f"to {place.name} {right}", f"to {place.name} {wrong}", 1)
        for place in layout.places.values()
        for right, wrong in permutations((MAIN_LINE, *place.tracks), 2)
        if f"to {place.name} {right}" in text and "Depot" not in wrong
    ]


def _drops(text: str) -> list[str]:
    lines = text.splitlines()
    return ["\n".join(lines[:at] + lines[at + 1 :]) for at in range(1, len(lines))]

"""A theory question as it is shown, and an answer to it in words."""

from collections.abc import Sequence
from typing import Any

from curriculum.schema.theory import STEP
from simulator.marking.theory import Posed

_WIDTH = 1_000


def asking(posed: Posed, given: Sequence[int] | None = None) -> dict[str, Any]:
    """Nothing here says which answer is right."""
    question, chosen = posed.question, given or ()
    options = list(enumerate(posed.options))
    shown: dict[str, Any] = {
        "kind": question.kind,
        "ask": question.ask,
        "figure": question.figure,
        "pictures": question.pictures,
        "must_pass": question.must_pass,
        "options": [options[at] for at in chosen] if question.order and given else options,
        "chosen": chosen,
        "unit": question.number and question.number.unit,
    }
    return shown | (_diagram(posed, chosen) if question.place else {})


def _diagram(posed: Posed, chosen: Sequence[int]) -> dict[str, Any]:
    place, reach = posed.question.place, posed.reach
    assert place, "only a question with a diagram is drawn as one"

    def x(metres: int) -> int:
        return (metres + reach) * _WIDTH // (2 * reach)

    every = 20 if reach <= 100 else 500 if reach <= 2_000 else 1_000
    left, right = (place.approach, place.beyond)[:: -1 if posed.is_mirrored else 1]
    low, high = sorted(map(posed.across, place.bridge or (0, 0)))
    return {
        "middle": place.middle,
        "left": left,
        "right": right,
        "reach": reach,
        "step": STEP,
        "ticks": [
            (x(e), abs(e)) for e in range(-(reach // every) * every, reach, every) if e > -reach
        ],
        "bridge": place.bridge
        and {"x": x(low), "width": x(high) - x(low), "ends": _between(low, high)},
        "things": list(zip(place.things, chosen or [0] * len(place.things), strict=True)),
    }


def _between(low: int, high: int) -> str:
    return f"from {_where(low)} to {_where(high)}"


def _where(metres: int) -> str:
    return f"{abs(metres)} m to the {'left' if metres < 0 else 'right'}" if metres else "the middle"


def marked(posed: Posed, given: Sequence[int] | None) -> dict[str, Any]:
    return {
        "question": posed.question,
        "is_right": given is not None and posed.is_right(given),
        "given": _in_words(posed, given) if given is not None else [],
        "right": _in_words(posed, posed.key, with_leeway=True),
    }


def _in_words(posed: Posed, answer: Sequence[int], *, with_leeway: bool = False) -> list[str]:
    question = posed.question
    if question.number:
        return [f"{answer[0]} {question.number.unit}"]
    if not question.place:
        return [posed.options[at] for at in answer]
    told = []
    for thing, at in zip(question.place.things, map(posed.across, answer), strict=True):
        ends = sorted({*map(abs, thing.ends if with_leeway else [at])})
        side = question.place.approach if at < 0 else question.place.beyond or "the far side"
        told.append(f"{thing.name}: {' to '.join(map(str, ends))} m" + f" ({side})" * bool(at))
    return told

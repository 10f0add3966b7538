"""The crew's sketch of an incident: what is protected, and what has been put out."""

from typing import Any

from simulator.engine.incident.state import Incident, Placed
from simulator.engine.incident.tasks import Guarding
from simulator.engine.railway import Railway
from simulator.engine.units import METRE, Heading
from simulator.live.drawings import reference
from simulator.live.signs import STOP_SIGN

NAMES = {
    Guarding.STOP_SIGN: "STOP sign",
    Guarding.RED_LIGHT: "Red light",
    Guarding.STOP_AHEAD: "STOP AHEAD sign",
    Guarding.DETONATORS: "Detonators",
}
_DRAWINGS = {
    Guarding.STOP_SIGN: STOP_SIGN,
    Guarding.RED_LIGHT: reference("person", holding="red-lamp", motion="high", night=True),
    Guarding.STOP_AHEAD: "striped-board",
    Guarding.DETONATORS: "detonators",
}
_WHAT = {"train": "Train", "portion": "Rear portion", "obstruction": "Obstruction"}
REACH = 1_400  # metres each way
_MIDDLE, _HALF_THE_SITE, _SIDE, _ICON = 500, 62, 420, 38


def places(railway: Railway, incident: Incident) -> dict[str, str]:
    """The next location on each side."""
    site, layout = incident.site, railway.layout
    return {side.word: layout.next_place(site.edge(side), side).name for side in reversed(Heading)}


def sketch(railway: Railway, incident: Incident) -> dict[str, Any]:
    plan, ends = incident.plan, places(railway, incident)
    return {
        "ends": ends,
        "what": _WHAT[plan.protect.of if plan.protect else "train"],
        "ticks": [
            (_x(side * metres), metres if metres % 500 == 0 else "")
            for side in Heading
            for metres in range(100, REACH + 1, 100)
        ],
        # The sketch has Down to the right, which puts a Down train's left at the top.
        "artc": plan.artc_on and (-78 if (plan.artc_on == "left") == _runs_down(incident) else 96),
        "bridges": _bridges(incident, ends),
        "placed": _placed(railway, incident, ends),
    }


def _runs_down(incident: Incident) -> bool:
    return incident.train.facing is Heading.DOWN


def _x(metres: int) -> int:
    metres = max(-REACH, min(REACH, metres))
    return _MIDDLE + Heading.of(metres) * _HALF_THE_SITE + metres * _SIDE // REACH


def _bridges(incident: Incident, ends: dict[str, str]) -> list[dict[str, Any]]:
    found = []
    for bridge in incident.bridges:
        low, high = ((end - incident.site.low) // METRE for end in bridge)
        if min(abs(low), abs(high)) >= REACH:
            continue
        if low <= 0 <= high:
            words = f"It is on a bridge, which runs {-low} m towards {ends['up']}, and {high} m "
            words += f"towards {ends['down']}."
        else:
            near, far = sorted((abs(low), abs(high)))
            words = (
                f"There is a bridge from {near} m to {far} m towards {ends[Heading.of(low).word]}."
            )
        found.append({"x": _x(low), "width": max(8, _x(high) - _x(low)), "words": words})
    return found


def _placed(railway: Railway, incident: Incident, ends: dict[str, str]) -> list[dict[str, Any]]:
    """Those that would cover each other are moved outward."""
    icons: dict[Placed, int] = {}
    for each in sorted(incident.placed, key=lambda each: each.distance):
        x = _x(each.side * each.distance // METRE)
        for other, taken in icons.items():
            if (other.side, other.on_artc) == (each.side, each.on_artc):
                x = each.side * max(each.side * x, each.side * taken + _ICON)
        icons[each] = x
    return [
        {
            "name": f"{each.count} detonators"
            if each.kind is Guarding.DETONATORS
            else NAMES[each.kind],
            "drawing": _DRAWINGS[each.kind],
            "metres": each.distance // METRE,
            "towards": ends[each.side.word],
            "on_artc": each.on_artc,
            "at": _x(each.side * each.distance // METRE),
            "x": icons[each],
            "is_out": each.ready_at <= railway.tick,
        }
        for each in incident.placed
    ]

"""What a protection officer can see: the worksite, and a map of the line around it."""

from decimal import Decimal
from typing import Any

from simulator.engine.layout import Span
from simulator.engine.railway import Railway
from simulator.engine.site.kit import Kit
from simulator.engine.site.state import WORKERS, Sign, Worksite
from simulator.engine.train import Train
from simulator.engine.units import METRE, Heading
from simulator.live import scene
from simulator.live.drawings import reference
from simulator.live.ground import SEES, Standpoint
from simulator.live.signs import STOP_SIGN

NAMES = {
    Kit.STOP: "STOP",
    Kit.STOP_AHEAD: "STOP AHEAD",
    Kit.WHISTLE: "WHISTLE",
    Kit.DETONATORS: "Detonators",
    Kit.TSR_AHEAD: "TSR AHEAD",
    Kit.TSR_START: "TSR START",
    Kit.TSR_END: "TSR END",
    Kit.LOOKOUT: "Lookout",
    Kit.OFFICER: "Protection officer",
}
_DRAWINGS = {
    Kit.STOP: STOP_SIGN,
    Kit.STOP_AHEAD: "striped-board",
    Kit.WHISTLE: "edged-keystone",
    Kit.DETONATORS: "detonators",
    Kit.TSR_AHEAD: "triangle-down",
    Kit.TSR_START: "yellow-square",
    Kit.TSR_END: "triangle-up",
    Kit.LOOKOUT: "person",
    Kit.OFFICER: "person",
}
HEARD_FROM = 1_300 * METRE
_WIDTH, _ICON = 1_000, 38
_BETWEEN_WORKERS = 3 * METRE
_TENTH = Decimal("0.1")


def nearest_train(railway: Railway, site: Worksite) -> Train | None:
    """One that can be seen or heard."""
    near = Span(site.limits.low - HEARD_FROM, site.limits.high + HEARD_FROM)
    trains = (each for each in railway.trains.values() if each.span.overlaps(near))
    return min(trains, key=lambda each: abs(each.front - site.span.low), default=None)


def standpoint(railway: Railway, site: Worksite) -> Standpoint:
    """In the middle of the work, watching whatever train there is."""
    at, train = sum(site.worksites[0]) // 2, nearest_train(railway, site)
    return Standpoint(at, Heading.of(sum(train.span) // 2 - at) if train else Heading.UP)


def sight(railway: Railway, site: Worksite) -> dict[str, Any]:
    (at, looking), gang = standpoint(railway, site), site.gang
    sees, worker = railway.fog or SEES, reference("person", night=railway.is_dark)
    things = []
    for n in range(WORKERS):
        side = 0.2 * (-1) ** n if n in gang.on_track else 1.1 + n / 8
        where = at + looking * (n + 1) * _BETWEEN_WORKERS
        things.append(scene.thing(worker, where) | {"side": side, "near": True})
    if gang.is_at_work or gang.has_left_a_tool:
        things.append(scene.thing("jack", at + looking * 2 * METRE) | {"side": -0.1, "near": True})
    stops = (each.at for each in site.up(Kit.STOP) if 0 < (each.at - at) * looking < sees)
    things += [scene.thing(STOP_SIGN, each, 0) for each in stops]
    return {
        "things": things,
        "behind": None,
        "roads": {},
        "trains": trains(railway, site),
        "heading": int(looking),
        "fog": bool(railway.fog),
    }


def trains(railway: Railway, site: Worksite) -> list[dict[str, Any]]:
    (at, looking), sees = standpoint(railway, site), railway.fog or SEES
    near = (e for e in railway.trains.values() if e.span.overlaps(Span(at - sees, at + sees)))
    return [scene.other_train(each, looking, railway) for each in near]


def drawing_of(sign: Sign) -> str:
    shows_a_speed = sign.kind.has_a_figure and sign.kind is not Kit.DETONATORS
    return (
        reference(_DRAWINGS[sign.kind], text=sign.figure) if shows_a_speed else _DRAWINGS[sign.kind]
    )


def x_of(site: Worksite, at: int) -> int:
    return (at - site.reach.low) * _WIDTH // (site.reach.high - site.reach.low)


def map_of(railway: Railway, site: Worksite) -> dict[str, Any]:
    """Signs for Down trains stand above the line, and those for Up trains below it."""
    layout = railway.layout
    low, high = (layout.post_at(each).figure for each in site.reach)
    tenths = [n * _TENTH for n in range(int(low / _TENTH) + 1, int(high / _TENTH) + 1)]
    places = sorted(layout.places.values(), key=lambda each: each.at)
    return {
        "low": str(low),
        "high": str(high),
        "post": layout.line.post,
        "ticks": [
            (x_of(site, layout.position(each)), str(each) if each * 2 % 1 == 0 else "")
            for each in tenths
        ],
        "ends": [
            [each.name for each in places if each.at < site.span.low][-1],
            next(each.name for each in places if each.at > site.span.high),
        ],
        "worksites": [_bar(site, each) for each in site.worksites],
        "limits": _bar(site, site.limits) if site.authority and site.method else None,
        "signs": _signs(site),
    }


def _bar(site: Worksite, span: Span) -> dict[str, int]:
    return {"x": x_of(site, span.low), "width": x_of(site, span.high) - x_of(site, span.low)}


def _signs(site: Worksite) -> list[dict[str, Any]]:
    """Those that would cover each other are moved aside, and joined to their place by a line."""
    found, taken = [], {True: -_ICON, False: -_ICON}
    for sign in sorted((each for each in site.signs if each.is_up), key=lambda each: each.at):
        is_above = sign.faces is Heading.DOWN or sign.kind.faces_both_ways
        x = x_of(site, sign.at)
        taken[is_above] = max(x, taken[is_above] + _ICON)
        found.append(
            {"at": x, "x": taken[is_above], "above": is_above, "drawing": drawing_of(sign)}
        )
    return found

"""What is to be seen from a cab, as plain data for the view and its replay. Lengths in metres."""

from functools import cache
from typing import Any

from simulator.engine.commands import HandSignal
from simulator.engine.layout import CLEARANCE, MAIN_LINE, POINTS, Layout
from simulator.engine.lineside import Aspect, Feature, Thing
from simulator.engine.outlook import Outlook
from simulator.engine.train import Train
from simulator.engine.units import METRE
from simulator.live.drawings import describe, reference

_PLAIN = {
    Thing.DISTANT_SIGNAL: "distant",
    Thing.YARD_ENTRY: "yard-limit",
    Thing.YARD_EXIT: "yard-limit",
    Thing.TERRITORY_START: reference("notice", text="START OF TRAIN ORDER WORKING"),
    Thing.TERRITORY_END: reference("notice", text="END OF TRAIN ORDER WORKING"),
    Thing.WHISTLE_SIGN: "keystone",
    Thing.LEVEL_CROSSING: "crossbuck",
    Thing.CLEARANCE_POINT: "white-disc",
}
_WORDED = {
    Thing.CONTROL_POINT: "white-diamond",
    Thing.LOCATION_AHEAD: "boards",
    Thing.POST: "post",
    Thing.TRACK_SPEED: "white-square",
    Thing.CURVE_SPEED: "pointed-board",
    Thing.TSR_AHEAD: "triangle-down",
    Thing.TSR_START: "yellow-square",
    Thing.TSR_END: "triangle-up",
}
_CLEARED_BY_THE_REAR = {
    Thing.TSR_END,
    Thing.YARD_ENTRY,
    Thing.YARD_EXIT,
    Thing.CONTROL_POINT,
    Thing.CLEARANCE_POINT,
}
_GUARD = {HandSignal.STARTING: "flag-high", HandSignal.JOINING: "flag-out"}


def metres(position: int) -> float:
    return round(position / METRE, 2)


@cache
def scenery(layout: Layout) -> dict[str, Any]:
    """The lie of the land, which is sent once. It holds no sign or signal."""
    line = layout.line
    return {
        "country": line.country,
        "extent": [*map(metres, layout.extent)],
        "curves": [
            [*map(metres, layout.span(curve)), curve.radius * (1 if curve.hand == "right" else -1)]
            for curve in line.curves
        ],
        "works": [[*map(metres, layout.span(each)), each.kind] for each in line.scenery],
        "roads": [metres(layout.position(crossing.at)) for crossing in line.level_crossings],
        "yards": [
            {"name": place.name, "at": metres(place.at), "tracks": place.tracks}
            for place in layout.places.values()
            if place.has_yard
        ],
        "points": metres(POINTS),
        "clearance": metres(CLEARANCE),
    }


def sight(outlook: Outlook) -> dict[str, Any]:
    """The signs, signals and people now within sight, nearest first."""
    things = [
        _thing(drawing, feature, notable=feature.kind is not Thing.POST)
        for feature in outlook.ahead()
        if (drawing := _drawing(feature, outlook))
    ]
    for signal in outlook.signals_from_behind():
        shape = "fishtail" if signal.kind is Thing.DISTANT_SIGNAL else "square"
        things.append(
            _thing(reference("signal-back", text=shape), signal, notable=False) | {"side": 1}
        )
    reach = outlook.train.facing * outlook.train.length
    guard = _GUARD[shown] if (shown := outlook.guard_shows) else None
    to_clear = [
        _thing(drawing, feature, notable=True) | {"at": metres(feature.at + reach)}
        for feature in outlook.alongside()
        if feature.kind in _CLEARED_BY_THE_REAR and (drawing := _drawing(feature, outlook))
    ]
    return {
        "things": things,
        "to_clear": to_clear[-1:],
        "behind": guard and {"drawing": guard, "looks": describe(guard)},
        "roads": _roads(outlook.train, outlook.layout),
        "trains": [_train(other, outlook) for other in outlook.other_trains()],
        "heading": int(outlook.train.facing),
    }


def _roads(train: Train, layout: Layout) -> dict[str, int]:
    """Which track the train takes at each yard, counting out from the Main Line."""
    return {
        name: (MAIN_LINE, *layout.places[name].tracks).index(road)
        for name, road in train.roads.items()
    }


def _train(other: Train, outlook: Outlook) -> dict[str, Any]:
    front = "steam-front" if other.unit.kind == "steam" else "railcar-front"
    is_facing_us = other.facing is not outlook.train.facing
    drawing = reference(front, text=other.unit.id, board=other.number) if is_facing_us else "tail"
    return {
        "number": other.number,
        "drawing": drawing,
        "looks": describe(drawing),
        "at": metres(other.front if is_facing_us else other.rear),
        "length": metres(other.length),
        "roads": _roads(other, outlook.layout),
    }


def _thing(drawing: str, feature: Feature, *, notable: bool) -> dict[str, Any]:
    looks = describe(drawing)
    return {
        "drawing": drawing,
        "looks": looks,
        "at": metres(feature.at),
        "side": -1,
        "notable": notable,
    }


def _drawing(feature: Feature, outlook: Outlook) -> str | None:
    if feature.kind is Thing.HOME_SIGNAL:
        arm = "level" if outlook.aspect(feature) is Aspect.STOP else "lowered"
        return reference("home", arm=arm, **({"below": 1} if feature.calling_on else {}))
    if feature.kind in (Thing.FACING_POINTS, Thing.TRAILING_POINTS):
        end = feature.faces if feature.kind is Thing.TRAILING_POINTS else feature.faces.opposite
        road = outlook.road(feature.place, end)
        colour = "yellow" if road.endswith("Loop") else "red"
        return "green-arrow" if road == MAIN_LINE else reference("dumbbell", colour=colour)
    if feature.kind in _WORDED:
        return reference(_WORDED[feature.kind], text=feature.figure or feature.label)
    return _PLAIN.get(feature.kind)

"""What is to be seen from a cab, as plain data for the view and its replay. Lengths in metres."""

from functools import cache
from typing import Any

from curriculum.schema.gestures import Motion
from simulator.engine.layout import CLEARANCE, MAIN_LINE, POINTS, Layout
from simulator.engine.lineside import Aspect, Feature, Thing
from simulator.engine.outlook import Outlook, Person
from simulator.engine.railway import Railway
from simulator.engine.site.state import WORKERS
from simulator.engine.train import Train
from simulator.engine.units import METRE, Heading
from simulator.live.drawings import describe, reference
from simulator.live.figure import period
from simulator.live.people import figure_of
from simulator.live.signs import back_of, front_of
from simulator.phrases.gestures import HandSignal

_CLEARED_BY_THE_REAR = {
    Thing.TSR_END,
    Thing.TRACK_SPEED,
    Thing.YARD_ENTRY,
    Thing.YARD_EXIT,
    Thing.CONTROL_POINT,
    Thing.CLEARANCE_POINT,
}
_BETWEEN_THE_RAILS = (Thing.OBSTRUCTION, Thing.STOP_SIGN, Thing.STRANDED)
_ON_THE_TRACK = 0
_LEFT, _RIGHT = -1, 1
_PLATFORM = 96 * METRE  # each side of a location's figure
_STILL_IN_MIND = 1_500 * METRE
_BETWEEN_WORKERS = 3 * METRE
_BY_THE_POINTS = 30 * METRE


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


def sight(railway: Railway) -> dict[str, Any]:
    """The signs, signals and people now within sight of the cab, nearest first."""
    outlook = Outlook(railway, railway.subject.number)
    ahead, train = outlook.ahead(), outlook.train
    things = [each for feature in ahead if (each := front(feature, railway))]
    things += [back(signal, railway) for signal in outlook.signals_from_behind()]
    things += [_with_the_hoop(e, railway) for e in ahead if _has_an_order(e, railway)]
    people = outlook.people()
    things += [_figure(each, railway) for each in people if outlook.distance_to(each.at) > 0]
    things += _gang(railway, train)
    if (face := outlook.carriage_to_couple) and outlook.distance_to(face) >= 0:
        things.append(thing("tail", face, _ON_THE_TRACK, notable=False))
    return {
        "things": things,
        "to_clear": _to_clear(outlook, railway)[-1:],
        "behind": _looking_back(outlook),
        "signallers": [
            _close_up(each, outlook) for each in people if each.dress == "vest" or each.gesture
        ][:2],
        "bangs": [metres(each.at) for each in last_detonators(railway)],
        "roads": roads(train, outlook.layout),
        "trains": trains_ahead(railway),
        "heading": int(train.facing),
        "fog": bool(railway.fog),
    }


def trains_ahead(railway: Railway) -> list[dict[str, Any]]:
    if len(railway.trains) == 1:
        return []
    outlook = Outlook(railway, railway.subject.number)
    return [other_train(each, outlook.train.facing, railway) for each in outlook.other_trains()]


def _gang(railway: Railway, train: Train) -> list[dict[str, Any]]:
    if (site := railway.site) is None:
        return []
    worker, middle = reference("person", night=railway.is_dark), sum(site.worksites[0]) // 2
    ats = {n: middle + n * _BETWEEN_WORKERS for n in range(WORKERS)}
    return [
        thing(worker, at, notable=False) | {"side": 0.1 if n in site.gang.on_track else -2}
        for n, at in ats.items()
        if 0 < train.distance_to(at) < railway.sighting
    ]


def last_detonators(railway: Railway) -> list[Feature]:
    """Those that the train has lately run over."""
    train = railway.subject
    behind = railway.lineside.swept(train.front - train.facing * _STILL_IN_MIND, train.front)
    return [each for each in behind if each.kind is Thing.DETONATOR]


def roads(train: Train, layout: Layout) -> dict[str, int]:
    """Which track the train takes at each yard, counting out from the Main Line."""
    return {
        name: (MAIN_LINE, *layout.places[name].tracks).index(road)
        for name, road in train.roads.items()
    }


def other_train(other: Train, looking: Heading, railway: Railway) -> dict[str, Any]:
    head_on = "steam-front" if other.unit.kind == "steam" else "railcar-front"
    is_facing_us = other.facing is not looking
    lamps = other.headlight.value if railway.is_dark else ""
    drawing = "tail" if other.cars else "tender"
    if is_facing_us:
        drawing = reference(head_on, text=other.unit.id, board=other.number, lamps=lamps)
    return {
        "number": other.number,
        "drawing": drawing,
        "looks": describe(drawing),
        "at": metres(other.front if is_facing_us else other.rear),
        "length": metres(other.length),
        "roads": roads(other, railway.layout),
    }


def thing(drawing: str, at: int, side: int = _LEFT, *, notable: bool = True) -> dict[str, Any]:
    looks = describe(drawing)
    return {"drawing": drawing, "looks": looks, "at": metres(at), "side": side, "notable": notable}


def front(feature: Feature, railway: Railway) -> dict[str, Any] | None:
    if (drawing := front_of(feature, railway)) is None:
        return None
    side = _ON_THE_TRACK if feature.kind in _BETWEEN_THE_RAILS else _LEFT
    return thing(drawing, feature.at, side, notable=feature.kind is not Thing.POST)


def back(signal: Feature, railway: Railway) -> dict[str, Any]:
    return thing(back_of(signal, railway), signal.at, _RIGHT, notable=False)


def _to_clear(outlook: Outlook, railway: Railway) -> list[dict[str, Any]]:
    """What the rear has yet to pass, placed where the front will be when it has."""
    train, alongside = outlook.train, outlook.alongside()
    reach = train.facing * train.length
    found = [
        thing(drawing, feature.at + reach)
        for feature in alongside
        if feature.kind in _CLEARED_BY_THE_REAR and (drawing := front_of(feature, railway))
    ]
    # The end of a curve has no sign of its own.
    for curve, speed in railway.layout.speed_curves:
        start, end = curve[:: train.facing]
        if outlook.distance_to(start) < 0 <= outlook.distance_to(end + reach):
            found.append(thing(reference("pointed-board", text=speed), end + reach))
    return found


def _looking_back(outlook: Outlook) -> dict[str, str] | None:
    if (gesture := outlook.guard_gesture) is None:
        return None
    is_aboard = outlook.guard_shows in (HandSignal.JOINING, HandSignal.GUARDS_ADMISSION)
    view = "van" if is_aboard else "platform"
    drawing = figure_of(gesture, dark=outlook.is_dark, dress="uniform", view=view)
    return {"drawing": drawing, "looks": describe(drawing)}


def _figure(person: Person, railway: Railway) -> dict[str, Any]:
    drawing = figure_of(person.gesture, dark=railway.is_dark, dress=person.dress)
    motion = person.gesture.motion if person.gesture else None
    return thing(drawing, person.at, notable=False) | {"period": period(motion), "near": True}


def _close_up(person: Person, outlook: Outlook) -> dict[str, str]:
    """A signaller, large enough to read, and where they stand."""
    drawing = figure_of(person.gesture, dark=outlook.is_dark, dress=person.dress)
    place = outlook.layout.nearest(person.at)
    signals = (each for each in outlook.ahead() if each.kind is Thing.HOME_SIGNAL)
    if person.dress == "vest":
        where = "Ahead of you" if outlook.distance_to(person.at) > 0 else "Behind you"
    elif any(each.at == person.at for each in signals):
        where = "At the signal"
    elif abs(abs(person.at - place.at) - POINTS) <= _BY_THE_POINTS:
        where = "At the points"
    else:
        where = "On the platform" if abs(person.at - place.at) <= _PLATFORM else "Ahead of you"
    return {"drawing": drawing, "looks": describe(drawing), "where": where}


def _has_an_order(feature: Feature, railway: Railway) -> bool:
    is_signal = feature.kind is Thing.ORDER_SIGNAL
    return is_signal and railway.aspect(feature) in (Aspect.STOP, Aspect.CAUTION)


def _with_the_hoop(signal: Feature, railway: Railway) -> dict[str, Any]:
    held = {"holding": "hoop", "motion": Motion.HIGH.value, "night": railway.is_dark}
    drawing = reference("person", dress="uniform", **held)
    return thing(drawing, signal.at - signal.faces * METRE, notable=False) | {"near": True}

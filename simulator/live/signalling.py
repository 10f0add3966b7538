"""What is to be seen from a cab on a signalled line."""

from typing import Any

from curriculum.schema.signalling import SHUNT, STOP
from simulator.engine.lineside import Thing
from simulator.engine.railway import Railway
from simulator.engine.territory.aspects import Indication
from simulator.engine.territory.plan import Sign, Signal
from simulator.engine.territory.state import Territory
from simulator.engine.units import METRE
from simulator.live.drawings import reference
from simulator.live.scene import front, other_train, roads, thing

_PLATES = {"automatic": "square", "approach": "triangle", "repeater": "", "co-acting": ""}
_BOARDS = {"repeater": "REPEATER", "co-acting": "CO-ACTING"}
_BARS = {STOP: "level", "straight": "upright"}
_AT_THE_KERB = 20 * METRE


def sight(railway: Railway, territory: Territory) -> dict[str, Any]:
    train = railway.subject
    things = [
        thing(drawing_of(each, territory), each.at, _side(each, territory))
        for each in territory.signals_ahead(train)
        if territory.can_see(train, each)
    ]
    things += [
        thing(_sign(e), e.at) for e in territory.signs_for(train) if territory.can_see(train, e)
    ]
    for each in territory.street.obstacles:
        if 0 < train.distance_to(each.at) <= territory.sighting:
            drawing = "car" if each.data.looks == "car" else "person?dress=plain"
            side = 0 if each.is_there else 1 if each.has_come else -1
            things.append(thing(drawing, each.at, side, notable=each.is_there) | {"near": True})
    for feature in railway.lineside.ahead(train.front, train.facing, territory.sighting):
        if feature.kind is Thing.POST and not territory.is_a_tramway:
            things += filter(None, [front(feature, railway)])
    ahead = train.facing * territory.sighting // 2
    yard = railway.layout.nearest(train.front + ahead)
    taken = roads(train, railway.layout) | {
        yard.name: ("Main Line", *yard.tracks).index(territory.track_of(train, yard))
    }
    return {
        "things": sorted(things, key=lambda each: each["at"] * train.facing),
        "roads": taken,
        "trains": trains_near(railway, territory),
        "heading": int(train.facing),
        "fog": bool(territory.working.sighting),
    }


def trains_near(railway: Railway, territory: Territory) -> list[dict[str, Any]]:
    train = railway.subject
    others = (e for e in railway.trains.values() if e is not train)
    near = [
        e
        for e in others
        if any(-_AT_THE_KERB < train.distance_to(at) < territory.sighting for at in e.span)
    ]
    return [other_train(each, train.facing, railway) for each in near]


def drawing_of(signal: Signal, territory: Territory) -> str:
    shown, kind, head = territory.shown[signal.name], signal.data.kind, territory.plan.data.head
    if kind == "unused":
        return reference(head, state="crossed")
    if kind == "t-light":
        return reference("t-light", colour=shown.lights[0], text=signal.name)
    if head == "bar-light":
        bar = _BARS.get(shown.aspect, shown.aspect)
        return reference(head, colour=shown.lights[0], bar=bar, text=signal.name)
    if kind == SHUNT:
        return reference("ground-light", lit=shown.small or shown.lights[0], text=signal.name)
    if not shown.lights:
        return reference("named-signal", text=_name_of(shown), board=signal.name)
    lights = dict(zip(("lit", "lower"), shown.lights, strict=False))
    plate = _PLATES.get(kind, "centre") if head == "colour-light" else ""
    board = _BOARDS.get(kind)
    return reference(head, **lights, small=shown.small, plate=plate, text=signal.name, board=board)


def _name_of(shown: Indication) -> str:
    return "SUBSIDIARY SHUNT" if shown.aspect == SHUNT else shown.aspect.replace("-", " ").upper()


def _sign(sign: Sign) -> str:
    data = sign.data
    return (
        reference("white-square", text=data.speed)
        if data.speed
        else reference("notice", text=data.text)
    )


def _side(signal: Signal, territory: Territory) -> int:
    """A bar shares its place with a T-light, so it stands across the track from it."""
    return 1 if territory.is_a_tramway and signal.data.kind != "t-light" else -1

"""A yard seen from the side, as plain data for the view and its replay. Lengths in metres."""

from collections.abc import Sequence
from typing import Any

from simulator.engine.events import Event
from simulator.engine.layout import MAIN_LINE, YARD_LIMITS, Span
from simulator.engine.units import METRE, SECOND, Heading
from simulator.engine.yard import events as y
from simulator.engine.yard.state import Yard
from simulator.engine.yard.stock import Vehicle
from simulator.engine.yard.tracks import TRACK_CENTRES, Fitting, Points, Tracks
from simulator.live.drawings import reference
from simulator.live.scene import metres
from simulator.live.signs import indicator
from simulator.marking.monitors.shunting import CREEPING

_PAST_A_VEHICLE, _IN_THE_OPEN = 7 * METRE, 60 * METRE  # what a driver sees, from the engine
_BETWEEN_ROWS = 6.4
_PLAN_WIDTH = 1_000
_LOOKS_AHEAD = 30 * METRE
_NAME_EVERY, _A_NAME = 70 * METRE, 9 * METRE
_OUT_OF_SIGHT = 100 * METRE
_STAYS_IN_MIND = 8 * SECOND
_WRECKS = {
    y.Hazard.DERAIL: "{0} is off the rails at the {1}!",
    y.Hazard.DOOR: "{0} has gone through the {1}!",
    y.Hazard.DEAD_END: "{0} has gone through the dead end!",
    y.Hazard.FOUL: "{0} has struck the side of {1}!",
    y.Hazard.OPEN_LINE: "{0} has run out of the yard!",
}


def scenery(yard: Yard) -> dict[str, Any]:
    """What never moves, and each vehicle without its place."""
    tracks, (low, high) = yard.tracks, map(metres, yard.tracks.extent)
    marks = sorted(tracks.plan.landmarks, key=lambda each: each.at)
    return {
        "low": low,
        "high": high,
        "plan_scale": round(_PLAN_WIDTH / (high - low), 3),
        "ends": [
            {"compass": tracks.compass[end], "place": marks[::end][-1].name if marks else ""}
            for end in (Heading.UP, Heading.DOWN)
        ],
        "tracks": [_track(tracks, name) for name in tracks.roads],
        "points": [_points(tracks, each) for each in tracks.points],
        "fittings": [_fitting(yard, each) for each in tracks.fittings],
        "buildings": [{"looks": each.looks, "x": each.at} for each in marks if each.looks],
        "limits": [at for at in map(metres, (-YARD_LIMITS, YARD_LIMITS)) if low < at < high],
        "vehicles": [_vehicle(yard, each) for each in yard.vehicles.values()],
    }


def frame(yard: Yard, *, from_the_cab: bool = False) -> dict[str, Any]:
    """Where everything is. A driver is sent only the train, and what it does not hide."""
    engine, me, train = yard.engine.span, yard.on_foot, yard.consist
    sees = {e: _IN_THE_OPEN if train.leader(e) is yard.engine else _PAST_A_VEHICLE for e in Heading}
    near = Span(engine.low - sees[Heading.UP], engine.high + sees[Heading.DOWN])

    def is_seen(span: Span) -> bool:
        return not from_the_cab or near.overlaps(span)

    eye = sum(engine) // 2 if from_the_cab else me.at
    return {
        "eye": metres(eye),
        "sees": [metres(at - eye) for at in near] * from_the_cab,
        "ahead": 0 if from_the_cab else metres(_looks_ahead(yard)),
        "me": [metres(me.at), _depth(me.offset), bool(me.riding)] * is_seen(Span.of(me.at)),
        "vehicles": {
            each.name: _place(yard, each)
            for each in yard.vehicles.values()
            if each in train.vehicles or is_seen(each.span)
        },
        "equipment": {
            name: _setting(yard, each)
            for name, each in yard.tracks.equipment.items()
            if is_seen(Span.of(each.at))
        },
    }


def news(events: Sequence[Event], now: int) -> str:
    """The latest thing that anyone in the yard would have heard or seen."""
    for event in reversed(events):
        if now - event.tick > _STAYS_IN_MIND:
            break
        if words := _caption(event):
            return words
    return ""


def _caption(event: Event) -> str:
    match event:
        case y.Wrecked():
            return _WRECKS[event.hazard].format(event.vehicle, event.name)
        case y.Struck():
            return "CRASH! That was far too hard." if event.speed > CREEPING else "Clunk."
        case y.Forced():
            return f"CRACK! The {event.points} have been run through."
        case y.HosesTorn():
            return "BANG! The hoses have been torn apart."
        case y.RanAway():
            return f"{event.vehicle} is rolling away!"
        case y.Entered(in_traffic=True):
            return "Tyres screech on the level crossing!"
        case y.BatteryWarned():
            return "Beep, beep: your radio's battery is nearly flat."
        case y.FitterAnswered(has_finished=True):
            return "The fitter: “I have finished, and I am clear. I have taken my tag off.”"
        case y.FitterAnswered():
            return "The fitter: “I am still working under it. The tag stays on.”"
    return ""


def _depth(offset: int) -> float:
    return round(offset * _BETWEEN_ROWS / TRACK_CENTRES, 2)


def _y(tracks: Tracks, track: str, at: int) -> float:
    return _depth(tracks.offset(track, at))


def _track(tracks: Tracks, name: str) -> dict[str, Any]:
    road, span = tracks.roads[name], tracks.spans[name]
    bends = [each.foul.edge(each.opens) for each in tracks.points if each.branch == name]
    drawn = Span(span.low - _OUT_OF_SIGHT, span.high + _OUT_OF_SIGHT) if name == MAIN_LINE else span
    label = name
    if road.falls:
        towards = tracks.compass[Heading.named(road.falls.towards)]
        label = f"{name}, falls 1 in {road.falls.one_in} to the {towards}"
    return {
        "name": name,
        "label": label,
        "path": "M"
        + " ".join(f"{metres(e)},{_y(tracks, name, e)}" for e in sorted([*drawn, *bends])),
        "y": _depth(road.row * TRACK_CENTRES),
        "named_at": _room_for(label, name, tracks),
        "dead_ends": [metres(span.edge(end)) for end in Heading if tracks.is_dead_end(name, end)],
    }


def _room_for(label: str, track: str, tracks: Tracks) -> list[float]:
    """Places along a track where its name covers no points and no other name."""
    taken = [each.foul for each in tracks.points if track in (each.through, each.branch)]
    taken += [each.span for each in tracks.fittings if each.track in ("", track)]
    half, (low, high) = len(label) * METRE // 2, tracks.spans[track]
    found: list[int] = []
    for at in range(low + half, high - half, METRE):
        around = Span(at - half - _A_NAME, at + half + _A_NAME)
        if not any(map(around.overlaps, taken)) and (not found or at - found[-1] >= _NAME_EVERY):
            found.append(at)
    return [*map(metres, found)]


def _points(tracks: Tracks, points: Points) -> dict[str, Any]:
    at, clear = points.at, points.foul.edge(points.opens)
    y, turned = _y(tracks, points.through, at), _y(tracks, points.branch, clear)
    return {
        "name": points.name,
        "x": metres(at),
        "y": y,
        "reach": metres(clear - at),
        "turn": round(turned - y, 2),
    }


def _fitting(yard: Yard, fitting: Fitting) -> dict[str, Any]:
    tracks = yard.tracks
    shed = tracks.inside(fitting) if fitting.kind == "door" else Span.of(fitting.at)
    return {
        "kind": fitting.kind,
        "name": fitting.name,
        "x": metres(fitting.at),
        "y": _y(tracks, fitting.track, fitting.at) if fitting.track else 0,
        "shed": [metres(each - fitting.at) for each in shed],
    }


def _vehicle(yard: Yard, vehicle: Vehicle) -> dict[str, Any]:
    length = metres(vehicle.length)
    return {
        "name": vehicle.name,
        "label": vehicle.name.removeprefix("Wagon "),
        "kind": vehicle.kind,
        "length": length,
        "half": length / 2,
        # Each kind is drawn 10 units long and facing right, then stretched.
        "stretch": round(length / 10 * (yard.train.facing if vehicle is yard.engine else 1), 3),
    }


def _place(yard: Yard, vehicle: Vehicle) -> list[Any]:
    up, down = (
        _y(yard.tracks, vehicle.tracks[e], vehicle.end(e)) for e in (Heading.UP, Heading.DOWN)
    )
    states = {
        "handbrake": vehicle.handbrake,
        "tagged": vehicle.is_tagged,
        "derailed": vehicle.is_derailed,
        "hosed": any(hose[0] == vehicle.name for hose in yard.hoses),
        "coupled": any(joint[0] == vehicle.name for joint in yard.cut_of(vehicle).joints),
    }
    return [metres(sum(vehicle.span) // 2), up, down, " ".join(k for k in states if states[k])]


def _setting(yard: Yard, thing: Points | Fitting) -> list[str]:
    """Its states, and the drawing on its indicator."""
    is_over = thing.name in yard.reversed | yard.opened
    states = {"over": is_over, "damaged": thing.name in yard.damaged}
    if isinstance(thing, Fitting):
        states["busy"] = thing.kind == "crossing" and yard.has_traffic(thing)
        banner = {"colour": "white"} if is_over else {"colour": "blue", "shape": "diamond"}
        drawing = reference("banner", **banner) if thing.kind == "derail" else ""
    elif thing.is_on_the_main:
        states["locked"] = thing.name not in yard.unlocked
        drawing = indicator(thing.branch if is_over else thing.through)
    else:
        colour, shape = ("white", "squares") if is_over else ("yellow", "round")
        drawing = reference("banner", colour=colour, shape=shape)
    return [" ".join(state for state, holds in states.items() if holds), drawing]


def _looks_ahead(yard: Yard) -> int:
    """From an end of the train the shunter looks outwards, and from anywhere else, towards it."""
    train, me = yard.consist, yard.on_foot
    for end in Heading:
        if abs(me.at - train.end(end)) < 3 * METRE:
            return end * _LOOKS_AHEAD
    return max(-_LOOKS_AHEAD, min(_LOOKS_AHEAD, (sum(train.span) // 2 - me.at) // 2))

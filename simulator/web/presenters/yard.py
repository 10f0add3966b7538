"""What a shunter, or a shunting driver, can see and work in a yard."""

import json
from collections.abc import Iterator
from typing import Any

from simulator.engine.railway import Railway
from simulator.engine.units import METRE, Heading
from simulator.engine.yard.events import Hazard
from simulator.engine.yard.footwork import Offer, is_walking, is_within_reach, offers
from simulator.engine.yard.state import Yard
from simulator.engine.yard.tasks import Task
from simulator.engine.yard.tracks import Points
from simulator.live import ground
from simulator.live.visit import Viewpoint
from simulator.live.yard import frame, news, scenery
from simulator.marking.attempt import Attempt
from simulator.phrases.parties import CONTROL
from simulator.records.models import Mode
from simulator.web.presenters import cab
from simulator.web.presenters.fragment import Fragment
from simulator.web.presenters.gestures import gesture_pad

TEMPLATE = "live/yard.html"
# Clear of the keys for calls, for hand signals, and for every live seat.
_REACH_KEYS = "cnmyl"
_LENGTHS, _METRES = ("8", "5", "3", "2"), ("30", "20", "15", "10", "6", "3")
_LABELS = {
    Task.LOCK: "Lock the points",
    Task.STOP_TRAFFIC: "Stop the road traffic",
    Task.APPLY_HANDBRAKE: "{}: handbrake on",
    Task.RELEASE_HANDBRAKE: "{}: handbrake off",
    Task.JOIN_HOSES: "Join hoses",
    Task.PART_HOSES: "Part hoses",
    Task.UNCOUPLE: "Uncouple",
    Task.DROP_THE_PIN: "Couple again",
    Task.ASK_THE_FITTER: "Ask the fitter",
    Task.REMOVE_TAG: "Take the tag off",
    Task.RIDE_PLATFORM: "Ride on the platform",
    Task.RIDE_STEP: "Ride on the end step",
    Task.STEP_OFF: "Step off",
}


def page(attempt: Attempt) -> dict[str, Any]:
    railway, yard = attempt.railway, _yard(attempt)
    shared = {"yard": scenery(yard), "phrases": _phrases(railway, yard)}
    if railway.person == yard.driver:
        return shared | cab.speedometer(railway) | {"driving": True}
    distances = [(e, f"{e} engine lengths") for e in _LENGTHS] + [
        (e, f"{e} metres") for e in _METRES
    ]
    return shared | {
        "driver": str(yard.driver),
        "distances": [(*each, (n + 1) % 10) for n, each in enumerate(distances)],
        "lengths": len(_LENGTHS),
        "spots": _spots(yard),
        "pad": gesture_pad(dark=railway.is_dark),
    }


def motion(run: Viewpoint) -> list[Fragment] | None:
    return None


def fragments(run: Viewpoint) -> Iterator[Fragment]:
    railway, yard = run.attempt.railway, _yard(run.attempt)
    is_driving = railway.person == yard.driver
    scene = json.dumps(frame(yard, from_the_cab=is_driving), separators=(",", ":"))
    yield Fragment("scene", "scene", {"json": scene})
    yield Fragment("news", "news", {"news": news(run.attempt.events, railway.tick)})
    # An assessment keeps the task in view where the coach would be.
    task = "" if run.mode is Mode.ASSESS else railway.part.task
    if is_driving:
        yield from cab.controls(railway)
        yield Fragment("watching", "watching", {"notes": _from_the_cab(yard), "task": task})
        return
    notes = [_whereabouts(yard), _train(yard), *_radio(yard)]
    notes += [] if run.mode is Mode.ASSESS else _measured(yard)
    yield Fragment("watching", "watching", {"notes": notes, "task": task})
    yield Fragment("reach", "reach", _reach(yard))
    shown = {"gesture": railway.gestures.get(railway.person), **ground.my_signal(railway)}
    yield Fragment("me", "me", shown)


def _yard(attempt: Attempt) -> Yard:
    assert attempt.railway.yard, "only a scenario with a yard is given this presenter"
    return attempt.railway.yard


def _spots(yard: Yard) -> dict[str, list[tuple[str, str]]]:
    """Everywhere that can be walked to, as each button's spot and label."""
    groups = {"Yard": [(name, name) for name in yard.tracks.equipment]}
    for each in yard.vehicles.values():
        ends = (yard.end_of(each, end).name for end in (Heading.UP, Heading.DOWN))
        groups[each.name] = [(name, name.partition(", ")[2].capitalize()) for name in ends]
    return groups


def _reach(yard: Yard) -> dict[str, Any]:
    me, found = yard.on_foot, offers(yard)
    aim = yard.spot(me.bound_for) if me.bound_for else None
    at = aim.at if aim else me.at
    spots = sorted(yard.spots(), key=lambda each: (each.at, abs(each.offset - me.offset)))
    return {
        "offers": [
            (*offer, _label(yard, offer), _REACH_KEYS[n : n + 1]) for n, offer in enumerate(found)
        ],
        "left": next((each.name for each in spots[::-1] if each.at < at - METRE), ""),
        "right": next((each.name for each in spots if each.at > at + METRE), ""),
    }


def _label(yard: Yard, offer: Offer) -> str:
    thing = yard.tracks.equipment.get(offer.thing)
    if offer.task in _LABELS or thing is None:
        return _LABELS[offer.task].format(offer.thing)
    if isinstance(thing, Points):
        return f"Set for {thing.through if thing.name in yard.reversed else thing.branch}"
    if thing.kind == "door":
        return f"{offer.task.capitalize()} the door"
    return "Take the derail off" if offer.task is Task.OPEN else "Put the derail on"


def _whereabouts(yard: Yard) -> str:
    me = yard.on_foot
    aim = yard.spot(me.bound_for) if me.bound_for else None
    if aim and me.riding:
        return f"You are riding: {aim.name}."
    if aim and is_walking(yard):
        return f"You are walking to: {aim.name}."
    here = aim or next((each for each in yard.spots() if is_within_reach(yard, each)), None)
    return f"You are at: {here.name}." if here else "You are beside the track."


def _train(yard: Yard) -> str:
    described = []
    for each in yard.consist.vehicles:
        states = ["no air"] * (not each.has_air) + ["handbrake on"] * each.handbrake
        described.append(each.name + f" ({', '.join(states)})" * bool(states))
    doing = f"moving {yard.tracks.compass[yard.heading]}" if yard.heading else "standing"
    return f"The train is {doing}: {', '.join(described)}."


def _radio(yard: Yard) -> list[str]:
    if yard.channel.is_dead:
        return ["Your radio is dead."]
    return ["Your radio's battery is nearly flat."] * bool(yard.channel.changes_at)


def _measured(yard: Yard) -> list[str]:
    """Help in practice with what must be judged by eye in an assessment."""
    train, me = yard.consist, yard.on_foot
    heading = yard.heading or min(Heading, key=lambda end: abs(train.end(end) - me.at))
    ahead = yard.ahead_of(train, heading)
    if ahead.hazard is Hazard.OPEN_LINE:
        return [f"Nothing is in the way to the {yard.tracks.compass[heading]}."]
    what = "The dead end" if ahead.hazard is Hazard.DEAD_END else ahead.name
    room = abs(ahead.at - train.end(heading)) // METRE
    return [f"{what} is {room} m {yard.tracks.compass[heading]} of the train."]


def _from_the_cab(yard: Yard) -> list[str]:
    run = abs(yard.engine.low - yard.channel.keyed_at) // METRE
    facing = yard.tracks.compass[yard.train.facing]
    return [f"Since the last call you have run {run} m.", f"Your engine faces {facing}."]


def _phrases(railway: Railway, yard: Yard) -> dict[str, list[str]]:
    """Right and wrong ones side by side, so that building a call is still a test."""
    ending = ["over and out.", "over.", "out."]
    if railway.person == yard.driver:
        return {
            "Who": [f"{yard.shunter},", f"{yard.driver}."],
            "Reply": ["Agreed,", "Received,", "Negative,", "Say again,", "Which way,"],
            "Silence": ["I have stopped,", "Are you safe,", "I will keep coming,"],
            "Ending": ending,
        }
    return {
        "Who": [f"{yard.driver},", f"{CONTROL},", f"{yard.shunter}.", "calls,", "Received,"],
        "Work": [
            "We will couple to",
            "We will leave",
            "We will run round.",
            "We will make up the train.",
        ],
        "Vehicles": [f"{name}." for name in yard.vehicles if name != yard.engine.name],
        "Method": [
            "I will use the radio.",
            "I am changing to hand signals.",
            "Acknowledge by whistle.",
        ],
        "Calls": [
            "Directions by compass or landmark.",
            "Directions as forward and back.",
            "Distances in lengths, then metres.",
        ],
        "Report": [
            "Shunting is complete.",
            "The points are restored and locked.",
            "The train is now",
        ],
        "Ending": ending,
    }

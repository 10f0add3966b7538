"""What a shunter, guard or station master can see and work."""

import json
from collections.abc import Iterator
from typing import Any

from simulator.engine.layout import MAIN_LINE
from simulator.engine.lineside import Aspect
from simulator.engine.outlook import Outlook
from simulator.engine.railway import Railway
from simulator.engine.units import METRE
from simulator.live import ground, signs
from simulator.live.recorder import stage
from simulator.live.visit import Viewpoint
from simulator.marking.attempt import Attempt
from simulator.phrases.parties import CONTROL, Role, driver_of
from simulator.records.models import Mode
from simulator.web.presenters import window
from simulator.web.presenters.fragment import Fragment
from simulator.web.presenters.gestures import gesture_pad

TEMPLATE = "live/ground.html"


def page(attempt: Attempt) -> dict[str, Any]:
    railway = attempt.railway
    has_levers = railway.person.role is Role.STATION_MASTER
    return {
        "stage": stage(attempt),
        "pad": None if has_levers else gesture_pad(dark=railway.is_dark),
        "phrases": _phrases(railway),
    }


def motion(run: Viewpoint) -> list[Fragment] | None:
    railway = run.attempt.railway
    if railway.shunt:
        return None
    return [window.eye(ground.standpoint(railway).at), window.others(ground.trains(railway))]


def fragments(run: Viewpoint) -> Iterator[Fragment]:
    railway = run.attempt.railway
    yield window.eye(ground.standpoint(railway).at)
    seen = ground.sight(railway)
    yield window.others(seen.pop("trains"))
    yield Fragment("sight", "sight", lambda: {"json": json.dumps(seen)}, key=seen)
    yield Fragment("plan", "plan", ground.Plan(railway).draw())
    # An assessment keeps the task in view where the coach would be.
    task = "" if run.mode is Mode.ASSESS else railway.part.task
    yield Fragment("watching", "watching", {"notes": _notes(railway), "task": task})
    if railway.person.role is Role.STATION_MASTER:
        yield Fragment("frame-levers", "frame_levers", _levers(railway))
    else:
        shown = {"gesture": railway.gestures.get(railway.person), **ground.my_signal(railway)}
        yield Fragment("me", "me", shown)


def _notes(railway: Railway) -> list[str]:
    """The plan and the view, in words."""
    train, layout, person = railway.subject, railway.layout, railway.person
    doing = f"moving at {layout.speed_text(train.speed)}" if train.speed else "standing"
    if job := railway.shunt:
        notes = [f"The engine is {doing}, {job.gap // METRE} m from the carriage."]
        if job.to_mark is not None:
            mark = (job.gap - job.to_mark) // METRE
            notes.append(f"Mark {job.marks_made + 1} is {mark} m from the carriage.")
        return notes
    if person.role is Role.GUARD:
        is_on = train.brakes_are_on
        brakes = "hard on" if is_on else "partly on" if train.braking else "off"
        orders = [each.form.name for each in Outlook(railway, train.number).orders]
        held = f"Your carbon copy of {orders[0]} is in effect." if orders else "You hold no order."
        return [f"The train is {doing}. The brakes on your van are {brakes}.", held]
    homes = [each for each in railway.homes(person.name) if each.faces is train.facing]
    ahead = [e for e in homes[:: train.facing] if (e.at - train.front) * train.facing >= 0]
    beside = [e for e in homes if train.span.low < e.at < train.span.high]
    if beside:
        where = f"passing the {beside[0].label}"
    elif ahead:
        where = f"{abs(ahead[0].at - train.front) // (10 * METRE) * 10} m from the {ahead[0].label}"
    else:
        where = "inside your signals"
    blocked = [f"On the Main Line you can see {each.what}." for each in railway.obstructions]
    return [f"Train {train.number} is {doing}, {where}.", *blocked]


def _levers(railway: Railway) -> dict[str, Any]:
    place, train = railway.layout.places[railway.person.name], railway.subject
    end = train.facing.opposite
    road = railway.road(place.name, end)
    signals = [
        {
            "name": each.label,
            "drawing": signs.front_of(each, railway),
            "calling_on": each.calling_on,
            "is_off": railway.aspect(each) is Aspect.PROCEED,
            "is_calling": railway.aspect(each) is Aspect.CAUTION,
        }
        for each in sorted(railway.homes(place.name), key=lambda e: (e.faces is end, -e.at * end))
    ]
    tracks = (MAIN_LINE, *place.tracks)
    return {
        "signals": signals,
        "end": end.word,
        "road": road,
        "tracks": tracks,
        "indicator": signs.indicator(road),
    }


def _phrases(railway: Railway) -> dict[str, list[str]]:
    place = railway.layout.places.get(railway.person.name)
    yard = {
        "Road": [
            f"You are going to the {e}," for e in (MAIN_LINE, *(place.tracks if place else ()))
        ],
        "State": [
            "which is clear,",
            "which is occupied,",
            "Clear to pass signal,",
            "Stay where you are,",
        ],
    }
    return {
        "Who": [f"{driver_of(railway.subject.number)},", f"{CONTROL},", str(railway.person)],
        "Calling": ["calls,", "receives you,", "Received,", "Say again,", "I will signal again,"],
        **(yard if railway.person.role is Role.STATION_MASTER else {}),
        "Ending": ["over and out.", "over.", "out."],
    }

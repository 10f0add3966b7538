"""What a Crossing Keeper can see and do."""

import json
from collections.abc import Iterator
from typing import Any

from simulator.engine.incident.tasks import Job
from simulator.engine.railway import Railway
from simulator.engine.units import METRE, SECOND
from simulator.live import ground
from simulator.live.recorder import stage
from simulator.live.visit import Viewpoint
from simulator.marking.attempt import Attempt
from simulator.phrases.parties import CONTROL, driver_of
from simulator.records.models import Mode
from simulator.web.presenters import window
from simulator.web.presenters.fragment import Fragment
from simulator.web.presenters.gestures import gesture_pad

TEMPLATE = "live/ground.html"
_HEARD_FROM = 800 * METRE
_JOBS = [
    (Job.STOP_ROAD, "Stop the road traffic", "c"),
    (Job.OPEN_ROAD, "Open the road", "n"),
    (Job.LEAVE, "Leave the crossing", ""),
]


def page(attempt: Attempt) -> dict[str, Any]:
    railway = attempt.railway
    phrases = {
        "Who": [f"{CONTROL},", f"{driver_of(railway.subject.number)},", str(railway.person)],
        "Calling": ["calls,", "receives you,", "Received,", "Say again,"],
        "Crossing": [
            "What is coming,",
            "The crossing is safe,",
            "The road is open,",
            "May I leave,",
        ],
        "Ending": ["over and out.", "over.", "out."],
    }
    pad = gesture_pad(dark=railway.is_dark)
    return {"stage": stage(attempt), "pad": pad, "phrases": phrases, "jobs": _JOBS}


def motion(run: Viewpoint) -> list[Fragment] | None:
    return [window.others(ground.trains(run.attempt.railway))]


def fragments(run: Viewpoint) -> Iterator[Fragment]:
    railway = run.attempt.railway
    at, seen = ground.standpoint(railway).at, ground.sight(railway)
    yield window.eye(at)
    yield window.others(seen.pop("trains"))
    yield Fragment("sight", "sight", lambda: {"json": json.dumps(seen)}, key=seen)
    # An assessment keeps the task in view where the coach would be.
    task = "" if run.mode is Mode.ASSESS else railway.part.task
    yield Fragment("watching", "watching", {"notes": [*_notes(railway)], "task": task})
    shown = {"gesture": railway.gestures.get(railway.person), **ground.my_signal(railway)}
    yield Fragment("me", "me", shown)


def _notes(railway: Railway) -> Iterator[str]:
    if not (incident := railway.incident) or incident.road is None:
        return
    if (since := incident.facts.get("road-stopped")) is None:
        yield "The road is open."
    else:
        yield f"The road has been stopped for {(railway.tick - since) // (5 * SECOND) * 5} seconds."
    for train in railway.trains.values():
        gap, what = (
            train.distance_to(incident.road),
            "A train" if train.cars else "A road-rail truck",
        )
        if -train.length < gap <= 0:
            yield f"{what} is on the crossing."
        elif 0 < gap < _HEARD_FROM:
            doing = "coming" if train.speed else "standing"
            yield f"{what} is {doing}, {gap // (50 * METRE) * 50 or 'under 50'} m away."

"""What someone walking under warning lights can see."""

import json
from collections.abc import Iterator
from typing import Any

from simulator.engine.units import METRE
from simulator.engine.warning_lights import LENGTH, RestrictedPlace
from simulator.live.visit import Viewpoint
from simulator.live.walkway import frame, is_in_sight, scenery
from simulator.marking.attempt import Attempt
from simulator.phrases.parties import CONTROL
from simulator.records.models import Mode
from simulator.web.presenters.fragment import Fragment

TEMPLATE = "live/walkway.html"


def page(attempt: Attempt) -> dict[str, Any]:
    place = _place(attempt)
    return {
        "walkway": scenery(place),
        "phrases": {
            "Who": [f"{CONTROL},", str(attempt.railway.person), "calls,", "Received,"],
            "Light": [f"The {each.name} warning light" for each in place.tracks],
            "State": ["has failed.", "is working.", "I am in a safe place,"],
            "Ending": ["over and out.", "over.", "out."],
        },
    }


def motion(run: Viewpoint) -> list[Fragment] | None:
    return None


def fragments(run: Viewpoint) -> Iterator[Fragment]:
    place = _place(run.attempt)
    yield Fragment("scene", "scene", {"json": json.dumps(frame(place))})
    notes = [
        _whereabouts(place),
        " ".join(f"{e.name} light: {'on' if e.is_lit else 'out'}." for e in place.tracks),
        *(
            f"A train is {'moving' if each.speed else 'standing'} on the {each.name}."
            for each in place.tracks
            if is_in_sight(each)
        ),
    ]
    # An assessment keeps the task in view where the coach would be.
    task = "" if run.mode is Mode.ASSESS else run.attempt.railway.part.task
    yield Fragment("watching", "watching", {"notes": notes, "task": task})


def _place(attempt: Attempt) -> RestrictedPlace:
    assert attempt.railway.walkway, "only a walk is given this presenter"
    return attempt.railway.walkway


def _whereabouts(place: RestrictedPlace) -> str:
    if place.is_safe:
        names = {0: "at the start", LENGTH: "at the crossing"}
        where = "on the far side" if place.is_across else names.get(place.at, "in a refuge")
        return f"You are {where}, in a safe place."
    back, on = (abs((place.refuge(way) or 0) - place.at) // (5 * METRE) * 5 for way in (-1, 1))
    return f"You are on the track. A safe place is {on} m ahead, and another {back} m behind."

"""What a protection officer can see and work."""

import json
from collections.abc import Iterator
from typing import Any

from simulator.engine.railway import Railway
from simulator.engine.site.kit import Kit, Order
from simulator.engine.site.state import WORKERS, Worksite
from simulator.engine.units import METRE, Heading, clock_at
from simulator.live import site as view
from simulator.live.recorder import stage
from simulator.live.visit import Viewpoint
from simulator.marking.attempt import Attempt
from simulator.phrases.parties import CONTROL, driver_of
from simulator.records.models import Mode
from simulator.web.presenters import window
from simulator.web.presenters.fragment import Fragment

TEMPLATE = "live/site.html"
_ORDERS = [
    (Order.IN, "Send in", "i"),
    (Order.OUT, "Call out", "u"),
    (Order.FETCH, "Fetch anyone left", "e"),
    (Order.TOOLS, "Clear tools", "l"),
    (Order.CHECK, "Check track", "c"),
]


def page(attempt: Attempt) -> dict[str, Any]:
    railway, site = attempt.railway, _site(attempt)
    ends = view.map_of(railway, site)["ends"]
    return {
        "stage": stage(attempt),
        "railway": railway.layout.line.name,
        "post": railway.layout.line.post,
        "holder": str(site.officer),
        "orders": _ORDERS,
        "kit": [
            (kind.value, name, kind.faces_both_ways, kind.has_a_figure)
            for kind, name in view.NAMES.items()
        ],
        "ways": [("down", f"Down, from {ends[0]}"), ("up", f"Up, from {ends[1]}")],
        "phrases": _phrases(railway, site),
    }


def motion(run: Viewpoint) -> list[Fragment] | None:
    return [window.others(view.trains(run.attempt.railway, _site(run.attempt)))]


def fragments(run: Viewpoint) -> Iterator[Fragment]:
    railway, site = run.attempt.railway, _site(run.attempt)
    at = view.standpoint(railway, site).at
    yield window.eye(at)
    seen = view.sight(railway, site)
    yield window.others(seen.pop("trains"))
    yield Fragment("sight", "sight", lambda: {"json": json.dumps(seen)}, key=seen)
    signs = [(e.kind, e.at, e.faces, e.figure, e.is_up, e.since) for e in site.signs]
    yield Fragment("map", "map", lambda: {"map": view.map_of(railway, site)}, (signs, site.method))
    yield Fragment("kit", "kit", lambda: _kit(railway, site), signs)
    # An assessment keeps the task in view where the coach would be.
    task = "" if run.mode is Mode.ASSESS else railway.part.task
    yield Fragment("watching", "watching", {"notes": [*_notes(railway, site)], "task": task})
    held = site.authority
    form = {
        "form": site.copy,
        "held": held,
        "kinds": ("TWA", "TOA", "LP"),
        "ink": held is not None or run.mode is Mode.SHOW,
    }
    # A field that is being typed in must never be swapped.
    state = (held and held.stage, run.mode is Mode.SHOW and site.copy)
    yield Fragment("work-copy", "work_copy", form, state)
    yield Fragment("passages", "passages", {"record": list(site.record)})


def _site(attempt: Attempt) -> Worksite:
    assert attempt.railway.site, "only a scenario with a worksite is given this presenter"
    return attempt.railway.site


def _kit(railway: Railway, site: Worksite) -> dict[str, Any]:
    signs = [
        {
            "name": view.NAMES[each.kind],
            "drawing": view.drawing_of(each),
            "post": railway.layout.post_at(each.at).figure,
            "way": "" if each.kind.faces_both_ways else each.faces.word,
            "is_up": each.is_up,
        }
        for each in site.signs
    ]
    since = min((each.since for each in site.up(Kit.LOOKOUT)), default=None)
    return {"signs": signs, "since": since is not None and clock_at(railway.scenario.clock, since)}


def _notes(railway: Railway, site: Worksite) -> Iterator[str]:
    """The view and the map, in words."""
    gang, layout, on_track = site.gang, railway.layout, len(site.gang.on_track)
    where = " and ".join("{} to {}".format(*map(layout.post_at, each)) for each in site.worksites)
    weather = "Thick fog." if railway.fog else "It is dark." if railway.is_dark else "A clear day."
    if site.check_ends:
        doing = "You are walking the worksite."
    elif gang.is_at_work:
        doing = "The gang is on the track."
    else:
        doing = f"{WORKERS - on_track} of {WORKERS} workers are by the fence."
    yield f"{doing} {'A jack is on the rail.' * gang.has_left_a_tool}"
    if train := view.nearest_train(railway, site):
        lead = train.distance_to(site.limits.edge(train.facing.opposite))
        place = f"{lead // (50 * METRE) * 50 or 'under 50'} m before your limit"
        if lead < 0:
            place = "inside your limits" if train.number in site.inside else "past your limits"
        side = "a Down" if train.facing is Heading.DOWN else "an Up"
        doing = "moving" if train.speed else "standing"
        yield f"Train {train.number}, {side} train, is {doing} {place}."
    yield f"{weather} Work: {where}." + " Your TOA is suspended." * site.is_suspended


def _phrases(railway: Railway, site: Worksite) -> dict[str, list[str]]:
    """Right and wrong ones side by side, so that building a call is still a test."""
    line = railway.layout.line
    drivers = [f"{driver_of(number)}," for number in railway.trains]
    admitting = [
        "Travel at",
        f"{line.speed_unit}.",
        "There is a further STOP sign at",
        "Come on through,",
        "Clear to proceed with caution,",
        "You are clear. Resume normal speed,",
    ]
    return {
        "Who": [f"{CONTROL},", *drivers, str(site.officer), "calls,", "receives you,", "Received,"],
        "Method": [
            "I request",
            "We are under",
            "a TWA",
            "a TOA",
            "an LP",
            "Lookout Working",
            "between",
            line.post,
            "and",
        ],
        "Start": [
            "Ready to copy,",
            "I read back.",
            "Your safe place is by the fence.",
            "Protection is in place,",
        ],
        **({"Train": admitting} if drivers else {}),
        "Finish": [
            "The worksite is cleared,",
            "protection is removed,",
            "the track is certified fit for use.",
            "It is fulfilled,",
            "It is suspended,",
            "Please reinstate it,",
        ],
        "Ending": ["over and out.", "over.", "out."],
    }

"""What a driver can see on a signalled line."""

import json
from collections.abc import Iterator
from typing import Any

from simulator.engine.layout import MAIN_LINE
from simulator.engine.railway import Railway
from simulator.engine.territory.facts import stands_within
from simulator.engine.territory.operating import points_to_call
from simulator.engine.territory.state import Territory
from simulator.engine.units import METRE
from simulator.live.recorder import stage
from simulator.live.signalling import sight, trains_near
from simulator.live.visit import Viewpoint
from simulator.marking.attempt import Attempt
from simulator.records.models import Mode
from simulator.web.presenters import window
from simulator.web.presenters.cab import controls, position, speedometer
from simulator.web.presenters.fragment import Fragment

TEMPLATE = "live/signalled_cab.html"


def territory_of(attempt: Attempt) -> Territory:
    assert attempt.railway.territory, "only a signalled line is given this presenter"
    return attempt.railway.territory


def page(attempt: Attempt) -> dict[str, Any]:
    railway, territory = attempt.railway, territory_of(attempt)
    ahead = [each.name for each in territory.signals_ahead(railway.subject)]
    phrases = {
        "Who": [f"{territory.controller},", str(railway.person), "calls,", "Received,"],
        "What": ["Signal", *ahead[:8], *["The points"] * territory.is_a_tramway],
        "State": ["is dark,", "is irregular,", "is staying red,", "are not detected,", "is clear,"],
        "Ending": ["over.", "out."],
    }
    return {"stage": stage(attempt), "phrases": phrases} | speedometer(railway)


def motion(run: Viewpoint) -> list[Fragment] | None:
    railway, territory = run.attempt.railway, territory_of(run.attempt)
    if territory.is_a_tramway:
        return None
    return [position(railway), window.others(trains_near(railway, territory))]


def fragments(run: Viewpoint) -> Iterator[Fragment]:
    railway, territory = run.attempt.railway, territory_of(run.attempt)
    yield from controls(railway)
    seen = sight(railway, territory)
    yield window.others(seen.pop("trains"))
    notable = [thing for thing in seen["things"] if thing["notable"]]
    yield Fragment(
        "sight", "sight", lambda: {"json": json.dumps(seen), "notable": notable}, key=seen
    )
    # An assessment keeps the task in view where the coach would be.
    task = "" if run.mode is Mode.ASSESS else railway.part.task
    yield Fragment("watching", "watching", {"notes": [*_notes(railway, territory)], "task": task})
    points = points_to_call(territory, railway.subject)
    tracks = (MAIN_LINE, *railway.layout.places[points[0]].tracks) if points else ()
    yield Fragment("calling", "calling", {"tracks": tracks, "watching": run.mode is Mode.SHOW})


def _notes(railway: Railway, territory: Territory) -> Iterator[str]:
    """What route knowledge and a look ahead would tell them."""
    train, line = railway.subject, railway.layout.line
    yield f"Line speed is {line.track_speed} {line.speed_unit}."
    if territory.working.sighting:
        yield f"Fog: you can see about {territory.working.sighting} m."
    if not territory.is_a_tramway and (signal := territory.next_signal(train)):
        step = 10 if territory.can_see(train, signal) else 50
        if (gap := train.distance_to(signal.at) // (step * METRE) * step) < 1_500:
            yield f"Next signal: {signal.name}, in {gap} m."
    if not train.speed:
        yield f"To stand at a signal or a sign, be within {stands_within(territory) // METRE} m."
    if (clear := territory.gap_ahead(train)) is not None:
        yield f"A train is on your track, {clear // (5 * METRE) * 5} m ahead."

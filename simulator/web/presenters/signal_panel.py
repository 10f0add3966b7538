"""What a Network Controller or a Signaller has in front of them."""

import json
from collections.abc import Iterator
from typing import Any

from simulator.engine.territory.operating import actions_of
from simulator.engine.territory.plan import Signal
from simulator.engine.territory.state import Territory
from simulator.live.panel import Diagram
from simulator.live.visit import Viewpoint
from simulator.marking.attempt import Attempt
from simulator.records.models import Mode
from simulator.web.presenters.fragment import Fragment
from simulator.web.presenters.signalled_cab import territory_of

TEMPLATE = "live/panel.html"


def page(attempt: Attempt) -> dict[str, Any]:
    railway, territory = attempt.railway, territory_of(attempt)
    diagram = Diagram(territory)
    others = [f"{each}," for each in railway.seats if each != railway.person]
    phrases = {
        "Who": [*others, f"{railway.person}.", "Received,"],
        "Signal": [each.name for each in diagram.worked],
        "State": ["is going back to stop,", "is blocked,", "is irregular,", "was tested,"],
        "Testing": ["Testing is about to begin,", "You may test it,", "Testing is complete,"],
        "Crew": ["Do not move,", "Carry on,"],
        "Ending": ["over.", "out."],
    }
    return {"panel": diagram.fixed(), "phrases": phrases}


def motion(run: Viewpoint) -> list[Fragment] | None:
    return []


def fragments(run: Viewpoint) -> Iterator[Fragment]:
    railway, territory = run.attempt.railway, territory_of(run.attempt)
    diagram = Diagram(territory)
    yield Fragment("scene", "scene", {"json": json.dumps(diagram.frame())})
    in_order = sorted(diagram.worked, key=lambda each: (-each.faces, each.at * each.faces))
    signals = [_buttons(each, diagram, territory) for each in in_order]
    yield Fragment("buttons", "buttons", {"signals": signals})
    notes = [diagram.whereabouts(each) for each in railway.trains.values()]
    # An assessment keeps the task in view where the coach would be.
    task = "" if run.mode is Mode.ASSESS else railway.part.task
    yield Fragment("watching", "watching", {"notes": notes, "task": task})


def _buttons(signal: Signal, diagram: Diagram, territory: Territory) -> dict[str, Any]:
    routes, lock = territory.plan.routes[signal.name], territory.interlocking.locks.get(signal.name)
    is_set = (lock.route, "shunt" if lock.is_shunt else "set") if lock and lock.is_open else None
    return {
        "name": signal.name,
        "state": diagram.state_of(signal),
        "where": signal.data.track if signal.is_in_the_yard else "Home",
        "faces": signal.faces.word,
        "routes": [
            {
                "action": action,
                "track": route.track,
                "to": route.track.split()[-1].replace("Line", "Main") * (len(routes) > 1),
                "is_set": is_set == (route, action),
            }
            for action in actions_of(signal)
            for route in routes
        ],
    }

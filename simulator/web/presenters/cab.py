"""What a driver can see and hold."""

import json
from collections.abc import Iterator
from functools import partial
from typing import Any

from simulator.engine.authorities import Endorsement, Paper
from simulator.engine.layout import MAIN_LINE
from simulator.engine.outlook import Outlook
from simulator.engine.railway import Railway
from simulator.engine.units import METRE, Heading, speed_in
from simulator.live.recorder import stage
from simulator.live.report import sheet_of
from simulator.live.scene import sight, trains_ahead
from simulator.live.visit import Viewpoint
from simulator.marking.attempt import Attempt
from simulator.phrases.forms import Form
from simulator.phrases.parties import CONTROL, Role, driver_of
from simulator.records.models import Mode
from simulator.web.presenters import incident, window
from simulator.web.presenters.fragment import Fragment, reading
from simulator.web.presenters.strip import Strip

TEMPLATE = "live/cab.html"
_ON_FOOT = (Role.STATION_MASTER, Role.SHUNTER, Role.PROTECTION_OFFICER, Role.NETWORK)


def motion(run: Viewpoint) -> list[Fragment] | None:
    railway = run.attempt.railway
    if railway.shunt:
        return None
    return [position(railway), window.others(trains_ahead(railway))]


def fragments(run: Viewpoint) -> Iterator[Fragment]:
    railway = run.attempt.railway
    outlook = Outlook(railway, railway.person.name)
    yield from controls(railway)
    seen = sight(railway)
    # Other trains move in every frame, so they go apart from the signs, which seldom change.
    others = seen.pop("trains")
    yield window.others(others)
    seen["plates"] = [{"drawing": each["drawing"], "looks": each["looks"]} for each in others]
    yield Fragment("points", "points", _points(outlook))
    notable = [thing for thing in seen["things"] if thing["notable"]]
    yield Fragment(
        "sight", "sight", lambda: seen | {"json": json.dumps(seen), "notable": notable}, key=seen
    )
    held: list[Form] = [paper.form for paper in outlook.orders]
    if patrol := railway.scenario.patrol:
        held = [each.form for each in railway.in_effect(railway.person)]
        gap = outlook.distance_to(railway.trains[patrol.follows].rear) // (10 * METRE) * 10
        yield Fragment("smoke", "smoke", {"train": patrol.follows, "gap": gap})
    # An assessment keeps the task in view where the coach would be.
    task = "" if run.mode is Mode.ASSESS else railway.part.task
    yield Fragment("authority", "authority", {"orders": held, "task": task})
    yield from incident.fragments(railway, railway.incident) if railway.incident else ()
    yield from Strip(railway.layout, outlook.train).fragments()
    yield from _pad(outlook, run.worker_name, watching=run.mode is Mode.SHOW)


def page(attempt: Attempt) -> dict[str, Any]:
    """What never changes during the run."""
    railway = attempt.railway
    crew = railway.incident and incident.page(railway, railway.incident)
    fixed = {"stage": stage(attempt), "phrases": _phrases(railway), "crew": crew}
    return fixed | speedometer(railway)


def speedometer(railway: Railway) -> dict[str, Any]:
    unit = railway.layout.line.speed_unit
    top = (16 if railway.yard else 40) * (1 if unit == "MPH" else 2)
    top += 40 * (railway.layout.line.track_speed >= top and not railway.yard)
    return {
        "dial": [{"figure": top * n // 8, "angle": n * 30 - 120} for n in range(9)],
        "top_speed": top,
        "speed_unit": unit,
    }


def position(railway: Railway) -> Fragment:
    train = railway.subject
    speed = speed_in(train.speed, railway.layout.line.speed_unit)
    return window.eye(train.as_led.front, f"{speed:.1f}")


def controls(railway: Railway) -> Iterator[Fragment]:
    train = railway.subject
    yield position(railway)
    levers = {name: getattr(train, name) for name in ("power", "brake", "reverser", "headlight")}
    yield reading("levers", **levers, holding=str(train.holding).lower())


def _points(outlook: Outlook) -> dict[str, Any]:
    place = outlook.points_within_reach
    is_anothers_job = place and (outlook.is_attended(place.name) or outlook.carriage_to_couple)
    if place is None or outlook.train.speed or is_anothers_job:
        return {}
    ends = [(end.word, outlook.road(place.name, end)) for end in (Heading.UP, Heading.DOWN)]
    derail = outlook.derail_within_reach
    return {
        "derail": derail and {"track": derail.label, "on": outlook.is_on(derail)},
        "place": place.name,
        "ends": ends[:: outlook.train.facing],
        "tracks": (MAIN_LINE, *place.tracks),
    }


def _pad(outlook: Outlook, recipient: str, *, watching: bool) -> Iterator[Fragment]:
    yield Fragment("sheets", "sheets", {})
    for paper in outlook.pad:
        # A field that is being typed in must never be swapped.
        key = sheet_of(paper) if watching else (paper.is_sealed, paper.endorsement)
        context = partial(_sheet, paper, outlook.layout.line.name, recipient, watching=watching)
        yield Fragment(f"sheet-{paper.sheet}", "sheet", context, key, parent="sheets")
    tabs = [(paper.sheet, _label(paper)) for paper in outlook.pad[-4:]]
    yield Fragment("sheet-tabs", "sheet_tabs", {"tabs": tabs, "current": _current(outlook).sheet})


def _sheet(paper: Paper, railway: str, recipient: str, *, watching: bool) -> dict[str, Any]:
    return {
        "form": sheet_of(paper),
        "railway": railway,
        "recipient": recipient,
        "open": not paper.is_sealed and not watching,
        "live": not paper.endorsement and not watching,
        "endorsements": list(Endorsement),
    }


def _label(paper: Paper) -> str:
    if not paper.is_sealed:
        return "Fresh form"
    return f"Order {paper.form.number}" + (
        f" ({paper.endorsement.lower()})" if paper.endorsement else ""
    )


def _current(outlook: Outlook) -> Paper:
    """The sheet that the driver most likely wants in front of them."""
    sealed = [paper for paper in outlook.pad if paper.is_sealed]
    spoiled = [paper for paper in sealed if not paper.endorsement and not paper.took_effect]
    if outlook.is_being_issued_afresh:
        return outlook.pad[-1]
    return [*spoiled, *outlook.orders, *[e for e in sealed[-1:] if e.took_effect], outlook.pad[-1]][
        0
    ]


def _phrases(railway: Railway) -> dict[str, list[str]]:
    """Right and wrong ones side by side, so that building a call is still a test."""
    me, front = railway.person, railway.trains[railway.person.name].front
    nearest = sorted(railway.layout.places.values(), key=lambda place: abs(place.at - front))
    others = [f"{driver_of(number)}," for number in railway.trains if number != me.name]
    on_foot = [f"{each}," for each in railway.seats if each.role in _ON_FOOT]
    stranded = railway.incident and railway.incident.plan.stranded
    on_foot += [f"{driver_of(stranded.number)},"] if stranded else []
    trouble = [
        "We are waiting at the signal,",
        "The signal is irregular,",
        "I do not understand your signal,",
        "We have exploded detonators,",
        "The line is obstructed,",
    ]
    has_trouble = railway.shunt or railway.scenario.fixtures or railway.obstructions
    troubles = {"Signals": trouble} if has_trouble else {}
    if railway.incident:
        troubles = {"Trouble": incident.phrases(railway)}
    crossing = [
        "May we enter first,",
        "You enter first,",
        "We are waiting to be admitted,",
        "Clear to enter yard,",
    ]
    return {
        "Who": [f"{CONTROL},", *others, *on_foot, str(me)],
        "Calling": [
            "calls,",
            "receives you,",
            "Say again,",
            "Speak slower,",
            "Received,",
            "Emergency, emergency, emergency.",
        ],
        "Orders": [
            "Ready to copy,",
            "I read back.",
            "I have made an error in my copy,",
            "I challenge that order.",
            "The order is fulfilled,",
        ],
        "Reports": [
            "arrived complete at",
            "stopped at",
            "in clear at",
            "through",
            "not complete,",
            "ready to depart",
        ],
        **troubles,
        **({"Crossing": crossing} if others else {}),
        "Places": [place.name for place in nearest[:3]] + ["Up End YLS,", "Down End YLS,"],
        "Ending": ["over and out.", "over.", "out."],
    }

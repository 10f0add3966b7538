"""The Crew panel: sending people to do things in an emergency, and putting out protection."""

from collections.abc import Iterator
from typing import Any

from simulator.engine.incident.state import Incident
from simulator.engine.incident.tasks import Job
from simulator.engine.railway import Railway
from simulator.live import incident as view
from simulator.web.presenters.fragment import Fragment

_UNDER_WAY = {
    "secured": "The handbrakes are being put on.",
    "tested": "The brakes are being tested.",
    "lifted": "The protection is being removed.",
    "road-stopped": "The road is being protected.",
    "signs-out": "Protection is being carried out along the line.",
}


def page(railway: Railway, incident: Incident) -> dict[str, Any]:
    """Wrong jobs are offered beside right ones, but only those that the place allows."""
    plan, ends = incident.plan, view.places(railway, incident)
    jobs = {
        "The train": [
            (Job.SECURE, "Handbrakes on"),
            (Job.RELEASE, "Handbrakes off"),
            (Job.DIVIDE, "Uncouple the rear"),
            (Job.TEST_BRAKES, "Test the brakes"),
            (Job.LEAD_FROM_THE_REAR, "Guard to lead from the rear"),
        ],
        "Show STOP": [(Job(f"flag-{side}"), f"Run towards {name}") for side, name in ends.items()],
    }
    if plan.artc_on:
        jobs["Passengers"] = [
            (Job.EVACUATE_LEFT, "Off to the left"),
            (Job.EVACUATE_RIGHT, "Off to the right"),
        ]
    if plan.crossing:
        jobs["The road"] = [
            (Job.WORK_LIGHTS, "Work the lights by hand"),
            (Job.STOP_ROAD, "Stop the road traffic"),
        ]
    if plan.stranded:
        jobs["Ahead"] = [(Job.LIFT_PROTECTION, "Remove their protection")]
    return {
        "jobs": jobs,
        "kit": view.NAMES.items() if plan.protect else (),
        "sides": ends.items(),
        "has_artc": bool(plan.artc_on),
    }


def fragments(railway: Railway, incident: Incident) -> Iterator[Fragment]:
    train = incident.train
    notes = [words for fact, words in _UNDER_WAY.items() if incident.is_under_way(fact)]
    notes += ["You are in thick fog."] * bool(railway.fog)
    notes += ["The handbrakes are on."] * train.is_secured
    notes += ["This is your guard's view, from the rear."] * train.led_from_rear
    notes += [f"The {part} has failed." for part in sorted(train.failed - {"engine"})]
    state = {"notes": notes, "unlit": "headlight" in train.failed, "led": train.led_from_rear}
    yield Fragment("doing", "doing", state)
    if incident.plan.protect:
        out = [(each, each.ready_at <= railway.tick) for each in incident.placed]
        yield Fragment("sketch", "sketch", lambda: view.sketch(railway, incident), out)


def phrases(railway: Railway) -> list[str]:
    post = railway.layout.line.post
    return [
        "We are disabled,",
        "The line is obstructed,",
        "The ARTC line is obstructed,",
        "We have overrun our limit,",
        "We are setting back from a fire,",
        f"stopped at {post}",
        "Protection is in place,",
        "Only the front portion is here,",
        "We will come up to couple,",
        "The lights are working,",
        "The lights are not working,",
        "Our whistle has failed,",
        "Our headlight has failed,",
    ]

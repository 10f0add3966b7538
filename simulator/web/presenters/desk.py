"""What a Train Controller knows: the book, the graph, and what has been said. Never the trains."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any

from simulator.engine.authorities import Authority, Endorsement, Stage
from simulator.engine.railway import Railway
from simulator.engine.units import MINUTE
from simulator.engine.workers.control.plan import next_number
from simulator.live.graph import Sheet, places_in_play
from simulator.live.report import sheet_of
from simulator.live.visit import Viewpoint
from simulator.marking.attempt import Attempt
from simulator.marking.desk import faults_in
from simulator.phrases.forms import GUARD_IN_CHARGE
from simulator.phrases.grammar import NotUnderstoodError, parse_order
from simulator.phrases.parties import CONTROL, Party, Role
from simulator.phrases.terms import terms_of
from simulator.records.models import Mode
from simulator.web.presenters.fragment import Fragment

TEMPLATE = "live/desk.html"
_KINDS = {
    "PA": "a Proceed Authority",
    "CPA": "a Conditional Proceed Authority",
    "WA": "a Work Authority",
    "RA": "a Restraint Authority",
}


def motion(run: Viewpoint) -> list[Fragment] | None:
    return []


def fragments(run: Viewpoint) -> Iterator[Fragment]:
    railway, watching = run.attempt.railway, run.mode is Mode.SHOW
    graph, pending = railway.graph, railway.being_issued()
    stages = [each.stage for each in railway.book]
    drawn = (list(graph.plotted), set(graph.blocked), stages, railway.tick // MINUTE)
    yield Fragment("graph", "graph", lambda: {"graph": Sheet(railway).draw()}, drawn)
    yield Fragment("trains", "trains", lambda: {"trains": _trains(railway)}, len(graph.reports))
    yield Fragment("book", "book", lambda: _book(railway, run.worker_name), stages)
    # The pad is replaced only when a sheet is torn off it, never while it is being written on.
    torn_off = (len(railway.book), stages.count(Stage.NOT_ISSUED), watching and railway.draft)
    yield Fragment("order-pad", "order_pad", lambda: _pad(railway), torn_off)
    known = (railway.draft, stages, len(graph.reports))
    yield Fragment(
        "proof", "proof", lambda: _proof(railway, advises=run.mode is Mode.PRACTISE), known
    )
    yield Fragment("checking", "checking", lambda: _checking(pending, railway), (pending,))
    yield Fragment("read-back", "read_back", {"heard": _heard(pending, railway)})
    state = {
        "underlined": " ".join(map(str, sorted(pending.underlined))) if pending else "",
        "blocked": "|".join(section.name for section in sorted(graph.blocked)),
        "number": next_number(railway),
        "tab": _tab(run),
    }
    yield Fragment("desk", "desk_state", state)


def page(attempt: Attempt) -> dict[str, Any]:
    """What never changes during the run."""
    railway = attempt.railway
    scenario, line, places = railway.scenario, railway.layout.line, places_in_play(railway)
    holders = [
        seat for seat in railway.seats if seat.role in (Role.PROTECTION_OFFICER, Role.FIRE_PATROL)
    ]
    drivers = [seat for seat in railway.seats if seat.role is Role.DRIVER]
    notices = [
        *(f"{name} is attended." for name in scenario.attended if name in {e.name for e in places}),
        *(
            f"New TSR, not yet advised to crews: {e.speed} {line.speed_unit} "
            f"between {line.post} {e.start} and {line.post} {e.end}."
            for e in scenario.restrictions
        ),
        *(notice.text for notice in scenario.notices),
    ]
    people = scenario.incident.people if scenario.incident else ()
    return {
        "has_a_log": railway.incident is not None,
        "places": places,
        "sections": [
            e.name for e in railway.layout.sections if places[0].at < e.span.low < places[-1].at
        ],
        "holders": holders,
        "plottable": [(e.key, f"Train {e.name}") for e in drivers]
        + [(e.key, str(e)) for e in holders],
        "notices": notices,
        "guard_in_charge": line.guard_in_charge,
        "hands_over": any(objective.do == "hand-over" for objective in scenario.objectives),
        "clauses": _clauses(railway),
        "phrases": _phrases([*drivers, *holders, *map(Party.parse, people)]),
    }


def _trains(railway: Railway) -> list[dict[str, Any]]:
    return [
        {"number": number, "unit": train.unit.id, "report": railway.graph.last_report(number)}
        for number, train in railway.trains.items()
    ]


def _book(railway: Railway, issuer: str) -> dict[str, Any]:
    entries = [sheet_of(each) | {"stage": each.stage} for each in reversed(railway.book)]
    return {
        "entries": entries,
        "issuer": issuer,
        "endorsements": [Endorsement.FULFILLED, Endorsement.CANCELLED],
    }


def _pad(railway: Railway) -> dict[str, Any]:
    draft = railway.draft
    return {
        "form": asdict(draft) | {"number": draft.number or next_number(railway)},
        "sheet": len(railway.book),
    }


def _proof(railway: Railway, *, advises: bool) -> dict[str, Any]:
    """Everyone is shown what is not understood. Only in practice is anyone shown what is wrong."""
    draft = railway.draft
    if not draft.text:
        return {}
    try:
        parse_order(draft.text, railway.layout.gazetteer)
    except NotUnderstoodError as error:
        return {"error": error, "before": " ".join(error.before.split()[-4:])}
    itinerary = railway.itinerary(draft)
    faults = faults_in(draft, railway) if advises else []
    return {"kind": _KINDS[itinerary.kind] if itinerary else "", "fault": next(iter(faults), None)}


def _checking(order: Authority | None, railway: Railway) -> dict[str, Any]:
    if order is None:
        return {}
    words = [term.written for term in terms_of(order.form.wording, railway.layout.gazetteer)]
    return {"name": order.form.name, "sheet": order.sheet, "words": words}


def _heard(order: Authority | None, railway: Railway) -> str:
    speaking = railway.radio.on_air
    if order and speaking and speaking.seat == order.holder:
        return speaking.so_far
    return order.last_heard if order else ""


def _tab(run: Viewpoint) -> str:
    """The part of the desk to turn to. A demonstration follows the stand-in's hand."""
    if run.attempt.railway.being_issued():
        return "check"
    intent = next(run.attempt.shadow.intents(), None) if run.mode is Mode.SHOW else None
    doing = intent.command.do if intent and intent.command else ""
    return {
        "plot": "plot",
        "block": "plot",
        "endorse": "book",
        "draft": "order",
        "dictate": "order",
    }.get(doing, "")


def _clauses(railway: Railway) -> dict[str, list[str]]:
    line, places = railway.layout.line, places_in_play(railway)
    tracks = dict.fromkeys(
        track for place in places for track in place.tracks if track != "Depot Road"
    )
    trains = [
        f"Train {number} {'' if train.unit.kind == 'railcar' else 'Loco '}{train.unit.id}"
        for number, train in railway.trains.items()
    ]
    return {
        "Clauses": [
            "Proceed from",
            "Cross",
            "After crossing",
            "Report through",
            "Stop and report at",
            "TSR",
            "TO",
            "Note TWA Worksite located between",
            *[GUARD_IN_CHARGE, "Note Fire Patrol is following"] * railway.scenario.guard_in_charge,
        ],
        "Joining": [
            "to",
            "between",
            "and",
            "is cancelled at",
            "Now",
            line.post,
            line.speed_unit,
            "Report before departure from",
        ],
        "Places": [place.name for place in places],
        "Tracks": ["Main Line", *tracks, "Yard Limit", "Up End YLS", "Down End YLS"],
        "Trains": trains,
    }


def _phrases(others: list[Party]) -> dict[str, list[str]]:
    """Right and wrong ones side by side, so that building a call is still a test."""
    is_an_emergency = any(seat.role in (Role.MANAGER, Role.MAINTAINER) for seat in others)
    trouble = [
        "Stop your train at once,",
        "Stay on the radio,",
        "has overrun its authority,",
        "is overdue,",
        "Please start a search,",
        "is out of use,",
        "Repeat that back,",
    ]
    return {
        "Who": [*(f"{seat}," for seat in others), str(CONTROL)],
        "Calling": ["calls,", "receives you,", "Received,", "Say again,", "Standby,"],
        "Issuing": [
            "I have an authority for you. Say when ready to copy,",
            "Correct at (time now),",
            "Negative. Read back again,",
            "Write NOT ISSUED across it. Say when ready to copy,",
            "Write CANCELLED across the old order,",
            "Amend your copy,",
        ],
        "Trains": [
            "Stop your train, and report where you are,",
            "Report your position,",
            "Carry on,",
            "Negative, not yet,",
        ],
        **({"Trouble": trouble} if is_an_emergency else {}),
        "Ending": ["over and out.", "over.", "out."],
    }

"""The instructor's desk: every seat, every finding, and what can be made to go wrong."""

from collections.abc import Iterator
from typing import Any

from simulator.engine import injecting
from simulator.engine.mishaps import Mishap
from simulator.engine.units import clock_at
from simulator.live.overview import in_words
from simulator.live.room import Seat
from simulator.marking.crew import workable
from simulator.phrases.parties import Party
from simulator.records.models import Mode
from simulator.web.presenters.fragment import Fragment

_LATEST = 5


def fragments(seat: Seat) -> Iterator[Fragment]:
    run = seat.run
    railway = run.attempt.railway
    state = {
        "paused": run.paused,
        "fresh": not railway.tick,
        "may_resume": run.is_held or run.is_an_exercise,
        "is_held": run.is_held,
    }
    yield Fragment("running", "instructor/running", state)
    seats = [_seat(seat, each) for each in workable(railway)]
    yield Fragment("roster", "instructor/roster", {"seats": seats})
    yield Fragment("truth", "instructor/truth", {"lines": in_words(railway)})
    voices = [(each.key, str(each)) for each in railway.seats if each not in railway.people]
    yield Fragment("voices", "instructor/voices", {"voices": voices})
    active = [_fault(each) for each in railway.mishaps]
    yield Fragment("injected", "instructor/injected", {"faults": active})
    possible = [_fault(each) for each in injecting.possible(railway)]
    yield Fragment("faults", "instructor/faults", {"faults": possible})
    made = (run.attempt.findings_made, len(run.ledger.notes))
    yield Fragment("log", "instructor/log", lambda: {"entries": _log(seat)}, made)


def _seat(mine: Seat, party: Party) -> dict[str, Any]:
    run, attempt = mine.run, mine.run.attempt
    sitter = next((e for e in mine.company if e.visit.works and e.party == party), None)
    is_the_trainees = not run.is_an_exercise and party == attempt.person
    away = f"{run.worker_name}, away" if is_the_trainees else "Simulated"
    return {
        "key": party.key,
        "title": str(party),
        "who": "You" if sitter is mine else sitter.visit.name if sitter else away,
        "is_shown": party == mine.party,
        "is_mine": sitter is mine,
        "is_free": not (sitter or is_the_trainees or run.mode is Mode.SHOW),
    }


def _fault(mishap: Mishap) -> dict[str, Any]:
    return mishap._asdict() | {"title": injecting.describe(mishap)}


def _log(seat: Seat) -> list[dict[str, Any]]:
    attempt = seat.run.attempt
    start = attempt.railway.scenario.clock
    findings: list[dict[str, Any]] = [
        {
            "tick": each.tick,
            "clock": clock_at(start, each.tick),
            "by": str(party),
            "text": each.text,
            "finding": each,
        }
        for party, card in attempt.cards.items()
        for each in card.findings
    ]
    marks = [each for each in seat.run.ledger.notes if each.get("is_a_bookmark")]
    return sorted([*findings, *marks], key=lambda each: -each["tick"])[:_LATEST]

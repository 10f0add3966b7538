"""What a finished run keeps. It stays as it is, whatever later happens to lessons or the engine."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import Any
from uuid import UUID

from simulator.engine import events
from simulator.engine.authorities import Authority, Paper
from simulator.engine.units import clock_at
from simulator.live.transcript import heard, overheard
from simulator.marking.attempt import Attempt
from simulator.phrases.forms import OrderForm, WorkForm
from simulator.phrases.parties import CONTROL
from simulator.phrases.readback import Marked, Match, mark
from simulator.records.content import installed
from simulator.records.journal import Ending
from simulator.records.models import Finding, ReadBack

FORMAT = 1


def ending(run: UUID, attempt: Attempt, worker: str, replay: dict[str, Any]) -> Ending:
    result, railway = attempt.end(), attempt.railway
    utterances = filter(None, (heard(event, railway) for event in attempt.events))
    work = [e for e in railway.book if e.holder == railway.person and isinstance(e.form, WorkForm)]
    copies = work or railway.pads.get(railway.person) or railway.book
    report = {
        **_heading(attempt),
        "issuer" if railway.person == CONTROL else "recipient": worker,
        "task": railway.part.task,
        "objectives": [
            {"text": each.text, "met": each not in attempt.outstanding}
            for each in railway.part.objectives
        ],
        "transcript": [asdict(each) for each in utterances],
        "forms": [sheet_of(each) for each in copies if each.form != OrderForm()],
        **replay,
    }
    return Ending(
        result.passed if result.counts else None,
        result.reason,
        report,
        [*_findings(run, attempt)],
        [*_read_backs(run, attempt)],
    )


def shared_ending(attempt: Attempt, replay: dict[str, Any]) -> Ending:
    """An exercise has no result of its own. Each trainee's run has theirs."""
    railway = attempt.railway
    utterances = filter(None, (overheard(event, railway) for event in attempt.events))
    report = {
        **_heading(attempt),
        "transcript": [asdict(each) for each in utterances],
        "forms": [sheet_of(each) for each in railway.book],
        **replay,
    }
    is_done = not any(card.outstanding for card in attempt.cards.values())
    return Ending(
        None, "The job was done." if is_done else "The job was not finished.", report, [], []
    )


def _heading(attempt: Attempt) -> dict[str, Any]:
    railway = attempt.railway
    return {
        "format": FORMAT,
        "lesson": attempt.lesson.model_dump(mode="json", include={"title", "summary", "brief"}),
        "railway": railway.layout.line.name,
        "clock": railway.scenario.clock,
    }


def summary(attempt: Attempt) -> dict[str, Any]:
    """What the class board shows of a run."""
    cards = attempt.cards.values()
    findings = [each for card in cards for each in card.findings]
    jobs = sum(len(card.objectives) for card in cards)
    return {
        "clock": attempt.railway.clock,
        "jobs": jobs,
        "done": jobs - sum(len(card.outstanding) for card in cards),
        "next": next((each.text for card in cards for each in card.outstanding), ""),
        "findings": len(findings),
        "has_failed": any(card.failed_by for card in cards),
        "latest": max(findings, key=lambda each: each.tick).text if findings else "",
    }


def sheet_of(copy: Paper | Authority) -> dict[str, Any]:
    issued = copy.read_back_as if isinstance(copy, Paper) else copy
    return asdict(copy.form) | {
        "name": copy.form.name,
        "text": copy.form.text,
        "other": str(issued.holder) if issued else "",
        "issued_at": issued.issued_at if issued else "",
        "sheet": copy.sheet,
        "time": copy.time if isinstance(copy, Paper) else copy.in_effect_at,
        "endorsement": str(copy.endorsement or ""),
        "endorsed_at": copy.endorsed_at,
    }


def _findings(run: UUID, attempt: Attempt) -> Iterator[Finding]:
    curriculum = installed()
    for finding in attempt.findings:
        rule = curriculum.rules[finding.rule]
        yield Finding(
            run_id=run,
            tick=finding.tick,
            clock=clock_at(attempt.railway.scenario.clock, finding.tick),
            rule=rule.id,
            severity=finding.severity.value,
            text=finding.text,
            citation=curriculum.cite(rule.id),
            title=rule.title,
            needs=rule.needs,
            why=rule.why,
        )


def _read_backs(run: UUID, attempt: Attempt) -> Iterator[ReadBack]:
    railway = attempt.railway
    mine = [
        e for e in attempt.events if isinstance(e, events.ReadBack) and e.seat == railway.person
    ]
    last = {event.sheet: event for event in mine}
    for event in mine:
        copied = mark(event.issued.wording, event.copy.wording, railway.layout.gazetteer)
        yield ReadBack(
            run_id=run,
            clock=clock_at(railway.scenario.clock, event.tick),
            issued=event.issued.wording,
            copy=event.copy.wording,
            heard=event.heard,
            words=_side_by_side(event.marked, copied),
            faults=[
                {"rule": fault.rule, "citation": installed().cite(fault.rule), "text": fault.text}
                for fault in event.marked.faults
            ],
            recording_id=event.recording,
            suggested=event.marked.verdict.value,
            took_effect=event is last[event.sheet] and bool(railway.book[event.sheet].in_effect_at),
        )


def _side_by_side(said: Marked, copied: Marked) -> list[dict[str, Any]]:
    """Each term as issued, as copied and as read back. What the copy adds joins the term before."""
    copy: list[tuple[str, bool]] = []
    for pair in copied.pairs:
        if pair.issued:
            copy.append((pair.heard, pair.match is Match.SAME))
        elif copy:
            copy[-1] = (f"{copy[-1][0]} {pair.heard}", False)
    written = iter(copy)
    words = []
    for pair in said.pairs:
        text, agrees = next(written, ("", False)) if pair.issued else ("", True)
        words.append(
            {
                "issued": pair.issued,
                "copy": text,
                "copied": agrees,
                "heard": pair.heard,
                "match": pair.match.value,
            }
        )
    return words

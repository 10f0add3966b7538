"""One run in play: its attempt, its pace, and the journal entries that wait to be committed."""

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from simulator.engine.commands import COMMANDS, ONLY_WRITES, Command, HoldSpeed, RefusedError
from simulator.engine.events import Cleared, Reached
from simulator.engine.injecting import describe
from simulator.engine.interventions import (
    INTERVENTIONS,
    Inject,
    Intervention,
    Sit,
    SpeakAs,
    seat_named,
)
from simulator.engine.simulation import StandIn
from simulator.engine.units import SECOND
from simulator.live import report
from simulator.live.ledger import Kind, Ledger, standing_commands
from simulator.live.messages import Bookmark
from simulator.live.pace import STEPS, Pace, QuietForAll
from simulator.live.recorder import Recorder, recorder_for, whole_railway
from simulator.live.visit import Viewpoint, Visit, mode_for
from simulator.marking.attempt import Attempt
from simulator.phrases.parties import Party
from simulator.records.editions import setting_of
from simulator.records.journal import Ending, Page
from simulator.records.models import JournalEntry, Mode, Run

__all__ = ["MOST_COMMANDS", "REWIND", "CannotResumeError", "Kind", "LiveRun", "standing_commands"]

REWIND = 30 * SECOND
MOST_COMMANDS = 20_000
# Unless they draw a finding, these wait for the next page. A replay gives them again in any case.
_ROUTINE = (Reached, Cleared)
_PAUSED = "The run is paused. Resume it first."


class CannotResumeError(Exception):
    """Replaying the journal no longer gives the events that it recorded."""


class LiveRun:
    def __init__(self, run: Run, entries: Sequence[JournalEntry]) -> None:
        self.id, self.mode, self.seed, self.owner = run.pk, Mode(run.mode), run.seed, run.owner
        self.worker_name = "Simulated worker" if self.mode is Mode.SHOW else run.worker.name
        self.is_an_exercise = self.mode is Mode.INSTRUCT
        self.paused, self.pace = True, Pace.NORMAL
        self.is_held = False  # by an instructor
        self.frames_worked, self.frames_unsaved = run.seconds_worked * SECOND, 0
        self.ledger = Ledger(run.pk, entries)
        self._exercise = run.exercise if self.is_an_exercise else None
        try:
            self.lesson, self._line = setting_of(run)
            self._replay(run.tick)
        except (KeyError, ValueError, RefusedError) as error:
            raise CannotResumeError from error
        if run.digest not in ("", self.attempt.digest) or self.attempt.tick != run.tick:
            raise CannotResumeError
        self._saved_tick, self._saved_paused = run.tick, True

    @property
    def has_news(self) -> bool:
        """Whether something has happened that must be committed before anyone is shown it."""
        attempt = self.attempt
        return (
            any(not isinstance(e, _ROUTINE) for e in attempt.events[self._events_saved :])
            or attempt.findings_made > self._findings_seen
            or bool(self.ledger.unsaved)
            or self.paused != self._saved_paused
            or (attempt.result is not None) != self._saved_ending
        )

    @property
    def is_behind(self) -> bool:
        return self.has_news or self.attempt.tick != self._saved_tick

    @property
    def waits_for_an_instructor(self) -> bool:
        return self.is_held or (self.is_an_exercise and not self.attempt.tick)

    def party(self, key: str) -> Party:
        return seat_named(self.attempt.railway, key) if key else self.attempt.person

    def seen_by(self, visit: Visit) -> Viewpoint:
        attempt = self.attempt.seen_by(self.party(visit.seat)) if visit.seat else self.attempt
        mode = mode_for(
            visit, attempt, self.mode, bool(self._exercise and self._exercise.is_coached)
        )
        is_its_trainees = not self.is_an_exercise and attempt.person == self.attempt.person
        name = self.worker_name if is_its_trainees else visit.name if visit.works else ""
        return Viewpoint(self.id, attempt, self.lesson, mode, name, self.paused, self.pace)

    def command(self, identifier: str, command: Command, seat: Party | None = None) -> None:
        self._insist_on_new(identifier)
        if self.mode is Mode.SHOW:
            raise RefusedError("This is a demonstration. Choose Practise to try it yourself.")
        if self.paused and not isinstance(command, ONLY_WRITES):
            raise RefusedError(_PAUSED)
        self._obey(identifier, command, seat or self.attempt.person)
        self.pace = Pace.NORMAL

    def instruct(self, identifier: str, action: Bookmark | SpeakAs | Inject, by: str) -> None:
        self._insist_on_new(identifier)
        if isinstance(action, Bookmark):
            self.note(by, action.text or "Marked this moment.", id=identifier, is_a_bookmark=True)
            return
        self._intervene(action, id=identifier)
        self.pace = Pace.NORMAL
        if isinstance(action, SpeakAs):
            self.note(by, f"Spoke as {self.party(action.seat)}: {action.text}")
        else:
            self.note(by, f"{'Injected' if action.is_on else 'Lifted'}. {describe(action.mishap)}.")

    def note(self, by: str, text: str, *, once: bool = False, **more: object) -> None:
        """What an instructor did. No rewind takes it back."""
        if not (once and any((e["by"], e["text"]) == (by, text) for e in self.ledger.notes)):
            self._note_events()
            body = {"by": by, "text": text, "clock": self.attempt.railway.clock, **more}
            self.ledger.add(Kind.NOTE, body, self.attempt.tick)

    def seat_people(self, present: Mapping[Party, Visit | None]) -> None:
        """Simulated workers fill every other seat, except the one of a trainee who is alone."""
        wanted = {*present} if self.is_an_exercise else {*present, self.attempt.person}
        for party in sorted(wanted ^ self.attempt.railway.people):
            visit = present.get(party)
            instructs = bool(visit and visit.instructs)
            self._intervene(
                Sit(seat=party.key, is_taken=party in wanted, by_an_instructor=instructs)
            )
            if visit and instructs:
                self.note(visit.name, f"Took the seat of {party}.")

    def pause(self) -> None:
        self.paused, self.pace = True, Pace.NORMAL

    def set_pace(self, identifier: str, pace: Pace) -> None:
        if pace is not Pace.NORMAL and self.mode is not Mode.SHOW:
            if self.paused:
                raise RefusedError(_PAUSED)
            if objection := self._quiet.objection():
                raise RefusedError(objection)
            # Nobody can work levers at many times life speed, so a train keeps its own.
            for party in sorted(self.attempt.railway.people):
                with suppress(RefusedError):
                    self._obey(identifier, HoldSpeed(), party)
        self.pace = pace

    def frame(self) -> None:
        self.frames_worked += 1
        self.frames_unsaved += 1
        if self.pace is Pace.NORMAL:
            self._step()
            return
        attempt = self.attempt
        watches = self.mode is not Mode.SHOW or self.pace is Pace.SKIP
        for _ in range(STEPS[self.pace]):
            heard = len(attempt.events)
            self._step()
            stirred = any(map(self._quiet.is_broken_by, attempt.events[heard:]))
            if watches and (stirred or self._quiet.objection()):
                self.pace = Pace.NORMAL
            if self.pace is Pace.NORMAL or attempt.result:
                return

    def rewind(self) -> None:
        if self.mode is not Mode.PRACTISE:
            raise RefusedError("Only a practice run can be rewound.")
        tick = max(0, self.attempt.tick - REWIND)
        self._note_events()
        self.ledger.add(Kind.REWIND, {}, tick)
        self._replay(tick)
        self.pause()

    def turn_page(self) -> Page:
        """Everything since the last page. If it cannot be committed, this run must be dropped."""
        self._note_events()
        attempt = self.attempt
        self._saved_tick, self._saved_paused, self.frames_unsaved = attempt.tick, self.paused, 0
        self._findings_seen, self._saved_ending = attempt.findings_made, attempt.result is not None
        return Page(
            self.id,
            attempt.tick,
            attempt.digest,
            self.frames_worked // SECOND,
            self.ledger.take_unsaved(),
            self._ending() if attempt.result else None,
            self.owner,
            report.summary(attempt) | {"paused": self.paused},
            self._ending_for if attempt.result else None,
        )

    def _ending(self) -> Ending:
        kept = self._recorders[None].replay() | {"notes": self.ledger.notes}
        if self.is_an_exercise:
            return report.shared_ending(self.attempt, kept)
        return report.ending(self.id, self.attempt, self.worker_name, kept)

    def _ending_for(self, place: Run) -> Ending:
        party = self.party(place.seat)
        kept = self._recorders[party].replay() | {"notes": self.ledger.notes}
        return report.ending(place.pk, self.attempt.seen_by(party), place.worker.name, kept)

    def _insist_on_new(self, identifier: str) -> None:
        if identifier in self.ledger.ids:
            raise RefusedError("That has been done already.")
        if len(self.ledger.ids) >= MOST_COMMANDS:
            raise RefusedError(f"A run takes at most {MOST_COMMANDS} commands.")

    def _obey(self, identifier: str, command: Command, seat: Party) -> None:
        self._note_events()
        self.attempt.seen_by(seat).command(command)
        body = {"id": identifier, "command": command.model_dump(mode="json")}
        body |= {} if seat == self.attempt.person else {"seat": seat.key}
        self.ledger.add(Kind.COMMAND, body, self.attempt.tick)

    def _intervene(self, intervention: Intervention, **more: str) -> None:
        self._note_events()
        self.attempt.intervene(intervention)
        body = {"intervention": intervention.model_dump(mode="json"), **more}
        self.ledger.add(Kind.COMMAND, body, self.attempt.tick)

    def _step(self) -> None:
        self.attempt.advance()
        for recorder in self._recorders.values():
            recorder.sample()

    def _replay(self, tick: int) -> None:
        stand_in = StandIn() if self.mode is Mode.SHOW else None
        crew = [Party.parse(each["key"]) for each in self._exercise.seats] if self._exercise else []
        self.attempt = attempt = Attempt(self.lesson, self._line, self.seed, stand_in, crew)
        self._recorders: dict[Party | None, Recorder] = {
            None: whole_railway(attempt) if crew else recorder_for(attempt),
            **{seat: recorder_for(attempt.seen_by(seat)) for seat in crew},
        }
        self._quiet = QuietForAll(attempt, self.seed)
        for at, body in self.ledger.commands:
            self._run_to(at)
            self._do_again(json.loads(body))
        self._run_to(tick)
        self._events_saved, self._findings_seen = len(attempt.events), attempt.findings_made
        self._saved_ending = False

    def _do_again(self, body: Mapping[str, Any]) -> None:
        if "intervention" in body:
            self.attempt.intervene(INTERVENTIONS.validate_python(body["intervention"]))
        else:
            seat = self.party(body.get("seat", ""))
            self.attempt.seen_by(seat).command(COMMANDS.validate_python(body["command"]))

    def _run_to(self, tick: int) -> None:
        while self.attempt.tick < tick and not self.attempt.result:
            self._step()

    def _note_events(self) -> None:
        for event in self.attempt.events[self._events_saved :]:
            self.ledger.add(Kind.EVENT, event.record(), event.tick)
        self._events_saved = len(self.attempt.events)

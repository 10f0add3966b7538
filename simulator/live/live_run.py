"""One run in play: its attempt, its pace, and the journal entries that wait to be committed."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Any

from curriculum.loader import built_in
from simulator.engine.commands import COMMANDS, ONLY_WRITES, Command, HoldSpeed, RefusedError
from simulator.engine.simulation import StandIn
from simulator.engine.units import SECOND
from simulator.live import report
from simulator.live.pace import STEPS, Pace, Quiet
from simulator.live.recorder import recorder_for
from simulator.marking.attempt import Attempt
from simulator.records.journal import Page
from simulator.records.models import JournalEntry, Mode, Run

REWIND = 30 * SECOND
MOST_COMMANDS = 20_000
Kind = JournalEntry.Kind


class CannotResumeError(Exception):
    """Replaying the journal no longer gives the events that it recorded."""


def standing_commands(entries: Iterable[JournalEntry]) -> list[JournalEntry]:
    """The commands that no rewind has taken back."""
    commands: list[JournalEntry] = []
    for entry in entries:
        if entry.kind == Kind.COMMAND:
            commands.append(entry)
        elif entry.kind == Kind.REWIND:
            commands = [each for each in commands if each.tick < entry.tick]
    return commands


class LiveRun:
    def __init__(self, run: Run, entries: Sequence[JournalEntry]) -> None:
        self.id, self.mode, self.seed = run.pk, Mode(run.mode), run.seed
        self.worker_name = "Simulated worker" if self.mode is Mode.SHOW else run.worker.name
        self.paused, self.pace = True, Pace.NORMAL
        self.frames_worked = run.seconds_worked * SECOND
        self._commands = standing_commands(entries)
        self._ids = {entry.body["id"] for entry in entries if entry.kind == Kind.COMMAND}
        self._next_number = len(entries)
        self._unsaved: list[JournalEntry] = []
        try:
            self.lesson = built_in().lessons[run.lesson]
            self._replay(run.tick)
        except (KeyError, ValueError, RefusedError) as error:
            raise CannotResumeError from error
        if run.digest not in ("", self.attempt.digest) or self.attempt.tick != run.tick:
            raise CannotResumeError
        self._saved_tick = run.tick

    @property
    def has_news(self) -> bool:
        """Whether something has happened that must be committed before anyone is shown it."""
        attempt = self.attempt
        news = (
            len(attempt.events) > self._events_saved or len(attempt.findings) > self._findings_seen
        )
        return news or bool(self._unsaved) or attempt.result is not None

    @property
    def is_behind(self) -> bool:
        return self.has_news or self.attempt.tick != self._saved_tick

    def command(self, identifier: str, command: Command) -> None:
        if identifier in self._ids:
            raise RefusedError("That has been done already.")
        if self.mode is Mode.SHOW:
            raise RefusedError("This is a demonstration. Choose Practise to try it yourself.")
        if self.paused and not isinstance(command, ONLY_WRITES):
            raise RefusedError("The run is paused. Resume it first.")
        if len(self._ids) >= MOST_COMMANDS:
            raise RefusedError(f"A run takes at most {MOST_COMMANDS} commands.")
        self._obey(identifier, command)
        self.pace = Pace.NORMAL

    def set_pace(self, identifier: str, pace: Pace) -> None:
        if pace is not Pace.NORMAL and self.mode is not Mode.SHOW:
            if self.paused:
                raise RefusedError("The run is paused. Resume it first.")
            if objection := self._quiet.objection():
                raise RefusedError(objection)
            # Nobody can work levers at many times life speed, so the train keeps its own.
            with suppress(RefusedError):
                self._obey(identifier, HoldSpeed())
        self.pace = pace

    def frame(self) -> None:
        self.frames_worked += 1
        attempt = self.attempt
        watches = self.mode is not Mode.SHOW or self.pace is Pace.SKIP
        for _ in range(STEPS[self.pace]):
            heard = len(attempt.events)
            self._step()
            stirred = any(map(self._quiet.is_broken_by, attempt.events[heard:]))
            if self.pace is not Pace.NORMAL and watches and (stirred or self._quiet.objection()):
                self.pace = Pace.NORMAL
            if self.pace is Pace.NORMAL or attempt.result:
                return

    def rewind(self) -> None:
        if self.mode is not Mode.PRACTISE:
            raise RefusedError("Only a practice run can be rewound.")
        tick = max(0, self.attempt.tick - REWIND)
        self._note_events()
        self._commands = standing_commands([*self._commands, self._note(Kind.REWIND, {}, tick)])
        self._replay(tick)
        self.paused, self.pace = True, Pace.NORMAL

    def turn_page(self) -> Page:
        """Everything since the last page. If it cannot be committed, this run must be dropped."""
        self._note_events()
        attempt, entries = self.attempt, self._unsaved
        self._unsaved, self._saved_tick = [], attempt.tick
        self._findings_seen = len(attempt.findings)
        ending = None
        if attempt.result:
            ending = report.ending(self.id, attempt, self.worker_name, self._recorder.replay())
        return Page(
            self.id, attempt.tick, attempt.digest, self.frames_worked // SECOND, entries, ending
        )

    def _obey(self, identifier: str, command: Command) -> None:
        self._note_events()
        self.attempt.command(command)
        self._ids.add(identifier)
        body = {"id": identifier, "command": command.model_dump(mode="json")}
        self._commands.append(self._note(Kind.COMMAND, body, self.attempt.tick))

    def _step(self) -> None:
        self.attempt.advance()
        self._recorder.sample()

    def _replay(self, tick: int) -> None:
        stand_in = StandIn() if self.mode is Mode.SHOW else None
        self.attempt = Attempt(self.lesson, built_in().lines[self.lesson.line], self.seed, stand_in)
        self._recorder = recorder_for(self.attempt)
        self._quiet = Quiet(self.attempt.railway, self.seed)
        for entry in self._commands:
            self._run_to(entry.tick)
            self.attempt.command(COMMANDS.validate_python(entry.body["command"]))
        self._run_to(tick)
        self._events_saved, self._findings_seen = (
            len(self.attempt.events),
            len(self.attempt.findings),
        )

    def _run_to(self, tick: int) -> None:
        while self.attempt.tick < tick and not self.attempt.result:
            self._step()

    def _note_events(self) -> None:
        for event in self.attempt.events[self._events_saved :]:
            self._note(Kind.EVENT, event.record(), event.tick)
        self._events_saved = len(self.attempt.events)

    def _note(self, kind: JournalEntry.Kind, body: dict[str, Any], tick: int) -> JournalEntry:
        entry = JournalEntry(
            run_id=self.id, number=self._next_number, tick=tick, kind=kind, body=body
        )
        self._next_number += 1
        self._unsaved.append(entry)
        return entry

"""A live run's journal: what stands of it, and what waits to be committed."""

import json
from collections.abc import Iterable, Sequence
from typing import Any
from uuid import UUID

from simulator.records.models import JournalEntry

Kind = JournalEntry.Kind


def standing_commands(entries: Iterable[JournalEntry]) -> list[JournalEntry]:
    """The commands that no rewind has taken back."""
    commands: list[JournalEntry] = []
    for entry in entries:
        if entry.kind == Kind.COMMAND:
            commands.append(entry)
        elif entry.kind == Kind.REWIND:
            commands = [each for each in commands if each.tick < entry.tick]
    return commands


class Ledger:
    def __init__(self, run: UUID, entries: Sequence[JournalEntry]) -> None:
        self._run, self._next_number = run, len(entries)
        # As text, which is smaller, since only a replay reads them.
        self.commands = [(each.tick, json.dumps(each.body)) for each in standing_commands(entries)]
        self.notes = [each.body | {"tick": each.tick} for each in entries if each.kind == Kind.NOTE]
        self.ids = {e.body["id"] for e in entries if e.kind != Kind.EVENT and "id" in e.body}
        self.unsaved: list[JournalEntry] = []

    def add(self, kind: JournalEntry.Kind, body: dict[str, Any], tick: int) -> None:
        self.unsaved.append(
            JournalEntry(
                run_id=self._run, number=self._next_number, tick=tick, kind=kind, body=body
            )
        )
        self._next_number += 1
        if kind is not Kind.EVENT and "id" in body:
            self.ids.add(body["id"])
        if kind is Kind.COMMAND:
            self.commands.append((tick, json.dumps(body)))
        elif kind is Kind.NOTE:
            self.notes.append(body | {"tick": tick})
        elif kind is Kind.REWIND:
            self.commands = [each for each in self.commands if each[0] < tick]

    def take_unsaved(self) -> list[JournalEntry]:
        entries, self.unsaved = self.unsaved, []
        return entries

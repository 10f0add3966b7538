from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from simulator.records import roster
from simulator.records.database import prepare
from simulator.web.management.base import PlainCommand

_MOST_LISTED = 200


class Command(PlainCommand):
    help = "Import workers and earlier assessments from CSV or XLSX, all or nothing."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--dry-run", action="store_true", help="only say what would change")
        parser.add_argument("--encoding", help="of a CSV file that names none, such as cp1250")

    def handle(self, file: Path, dry_run: bool, encoding: str | None, **options: Any) -> str:
        try:
            with file.open("rb") as opened:
                raw = opened.read(roster.MOST_BYTES + 1)
        except OSError as error:
            raise CommandError(f"{file} cannot be read: {error.strerror}") from None
        prepare()
        try:
            if dry_run:
                plan = roster.plan_for(file.name, raw, encoding)
            else:
                plan = roster.carry_out(file.name, raw, None, encoding=encoding)
        except roster.RosterError as error:
            raise CommandError(f"nothing was imported from {file}.\n{error}") from None
        for note in plan.notes[:_MOST_LISTED]:
            self.stderr.write(note, style_func=str)
        if not dry_run:
            return f"Imported. {plan}"
        lines = [
            f"{' '.join(filter(None, [e.worker.name, e.worker.worker_number, e.worker.email]))}: "
            f"{e.account}"
            for e in plan.people[:_MOST_LISTED]
        ]
        if unlisted := len(plan.people) - len(lines):
            lines.append(f"… and {unlisted} more.")
        return "\n".join([*lines, f"Dry run: nothing was changed. {plan}"])

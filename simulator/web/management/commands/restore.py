import sqlite3
from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser
from django.db import DatabaseError

from simulator.records import audit, backups
from simulator.records.database import prepare
from simulator.web.management.base import PlainCommand


class Command(PlainCommand):
    help = "Replace the site's data with a backup. What it replaces is backed up first."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, file: Path, **options: Any) -> str:
        try:
            kept = backups.restore(file)
        except backups.BackupError as error:
            raise CommandError(f"nothing was restored. {error}") from None
        except (OSError, sqlite3.Error, DatabaseError) as error:
            cause = getattr(error, "strerror", None) or error
            raise CommandError(f"{file} could not be restored: {cause}") from None
        prepare()
        audit.note(None, None, f"Restored the backup {file.name}.")
        return f"Restored {file}." + (f" What it replaced is kept in {kept}" if kept else "")

import sqlite3
from pathlib import Path
from typing import Any
from zipfile import is_zipfile

from django.conf import settings
from django.core.management import CommandError, CommandParser

from simulator.records import audit, backups
from simulator.records.database import prepare
from simulator.web.management.base import PlainCommand


class Command(PlainCommand):
    help = "Write the database, the recordings and the secret key to one archive."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, file: Path, **options: Any) -> str:
        prepare()
        if file.is_dir():
            raise CommandError(f"{file} is a folder. Name a file, such as {file / 'backup.zip'}")
        if file.exists() and file.stat().st_size and not is_zipfile(file):
            raise CommandError(f"{file} exists and is not a backup, so it was left alone")
        try:
            backups.save(file)
        except (OSError, sqlite3.Error) as error:
            cause = getattr(error, "strerror", None) or error
            raise CommandError(f"{file} could not be written: {cause}") from None
        audit.note(None, None, "Took a backup.")
        return f"Backed up {settings.DATA_FOLDER} to {file}"

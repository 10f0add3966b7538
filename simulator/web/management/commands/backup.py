import sqlite3
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management import CommandError, CommandParser

from simulator.records import audit, backups
from simulator.records.database import prepare
from simulator.records.models import Worker
from simulator.web.management.base import PlainCommand


class Command(PlainCommand):
    help = "Write the database, the recordings and the secret key to one archive."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("file", type=Path)

    def handle(self, file: Path, **options: Any) -> str:
        prepare()
        if file.is_dir():
            raise CommandError(f"{file} is a folder. Name a file, such as {file / 'backup.zip'}")
        try:
            _check_it_may_be_replaced(file)
            backups.save(file)
        except (OSError, sqlite3.Error) as error:
            cause = getattr(error, "strerror", None) or error
            raise CommandError(f"{file} could not be written: {cause}") from None
        audit.note(None, None, "Took a backup.")
        return f"Backed up {settings.DATA_FOLDER} to {file}"


def _check_it_may_be_replaced(file: Path) -> None:
    if not file.exists() or not file.stat().st_size:
        return
    if not backups.is_a_backup(file):
        raise CommandError(f"{file} exists and is not a backup, so it was left alone")
    if not Worker.objects.exists():
        raise CommandError(f"{settings.DATA_FOLDER} has nobody in it, so {file} was left alone")

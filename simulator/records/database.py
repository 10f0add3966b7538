import sqlite3

from django.conf import settings
from django.core.management import CommandError, call_command
from django.db import DatabaseError

from simulator import data_folder
from simulator.records import dumps


def prepare() -> None:
    """Create or migrate the database, for a command that needs it."""
    try:
        data_folder.create(settings.DATA_FOLDER)
        call_command("migrate", interactive=False, verbosity=0)
    except (OSError, DatabaseError, sqlite3.Error) as error:
        if dumps.is_needed() and isinstance(error, DatabaseError):
            raise CommandError(f"The database at DATABASE_URL cannot be used: {error}") from error
        raise CommandError(
            f"The data folder {settings.DATA_FOLDER} cannot be used: {error}. "
            "Mend it, or set SAFEWORKING_DATA to another folder."
        ) from error

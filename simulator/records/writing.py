from collections.abc import Iterator
from contextlib import contextmanager

from django.db import connection, transaction

_RECORDS, _SCHEMA = 0x5AFE01, 0x5AFE02


@contextmanager
def one_at_a_time() -> Iterator[None]:
    """A transaction whose checks still hold when it writes, since no other runs beside it.

    SQLite has only one writer in any case. On PostgreSQL, runs go on being saved meanwhile.
    """
    with transaction.atomic():
        if connection.vendor == "postgresql":
            with connection.cursor() as cursor:
                cursor.execute("SELECT pg_advisory_xact_lock(%s)", [_RECORDS])
        yield


@contextmanager
def one_migration_at_a_time() -> Iterator[None]:
    """The processes of a site all start together after an upgrade."""
    if connection.vendor != "postgresql":
        yield
        return
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_SCHEMA])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_SCHEMA])

"""The database as one file in a backup, for each kind of database."""

import sqlite3
from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from typing import Any, Protocol

from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from simulator.records import dumps

Migrations = set[tuple[str, ...]]


class Store(Protocol):
    name: str
    file: str
    how_to_choose: str

    def save(self, path: Path) -> dict[str, Any]:
        """Gives what the backup's manifest must hold."""

    def migrations_in(self, path: Path, manifest: dict[str, Any]) -> Migrations:
        """None at all, if the file is damaged."""

    def load(self, path: Path) -> None: ...

    def keep(self, back_up: Callable[[], Path], aside: Callable[[], Path]) -> Path | None:
        """Keeps what is there now, if anything is, and says where."""


class SQLite:
    name, file, how_to_choose = "SQLite", "safeworking.sqlite3", "Unset DATABASE_URL"

    def save(self, path: Path) -> dict[str, Any]:
        _copy(self._live, path)
        return {}

    def migrations_in(self, path: Path, manifest: dict[str, Any]) -> Migrations:
        try:
            with closing(_open(path)) as restored:
                if restored.execute("PRAGMA integrity_check").fetchone() == ("ok",):
                    return set(restored.execute("SELECT app, name FROM django_migrations"))
        except sqlite3.DatabaseError:
            pass
        return set()

    def load(self, path: Path) -> None:
        _copy(path, self._live)

    def keep(self, back_up: Callable[[], Path], aside: Callable[[], Path]) -> Path | None:
        live = Path(self._live)
        try:
            return back_up() if live.exists() else None
        except sqlite3.OperationalError:
            raise
        except sqlite3.DatabaseError:
            # Too damaged to copy, which is often why someone is restoring.
            (folder := aside()).mkdir()
            for part in live.parent.glob(f"{live.name}*"):
                part.replace(folder / part.name)
            return folder

    @property
    def _live(self) -> str:
        return str(connection.settings_dict["NAME"])


class PostgreSQL:
    name, file, how_to_choose = "PostgreSQL", "safeworking.pgdump", "Set DATABASE_URL"

    def save(self, path: Path) -> dict[str, Any]:
        dumps.dump(path)
        return {"migrations": sorted(MigrationRecorder(connection).applied_migrations())}

    def migrations_in(self, path: Path, manifest: dict[str, Any]) -> Migrations:
        return set(map(tuple, manifest["migrations"]))

    def load(self, path: Path) -> None:
        dumps.load(path)

    def keep(self, back_up: Callable[[], Path], aside: Callable[[], Path]) -> Path | None:
        return back_up() if connection.introspection.table_names() else None


STORES: tuple[Store, ...] = (SQLite(), PostgreSQL())


def in_use() -> Store:
    return PostgreSQL() if dumps.is_needed() else SQLite()


def _copy(source: str | Path, target: str | Path) -> None:
    """SQLite's own backup, which other connections see as one transaction."""
    with closing(_open(source)) as original, closing(_open(target)) as copy:
        original.backup(copy)


def _open(name: str | Path) -> sqlite3.Connection:
    return sqlite3.connect(name, timeout=60, uri=str(name).startswith("file:"))

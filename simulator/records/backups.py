"""One archive of everything, and the reverse. Both are safe while the server runs."""

import json
import re
import shutil
import sqlite3
import zlib
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from django.conf import settings
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone

from simulator import data_folder
from simulator.records import content, dumps, recordings

FORMAT = 1
_MANIFEST, _DATABASE, _KEY = "manifest.json", "safeworking.sqlite3", "secret-key"
_DUMP = "safeworking.pgdump"
_RECORDING = re.compile(r"recordings/[0-9a-f-]{36}\.\w{3,4}")
_OWN_CONTENT = re.compile(r"curriculum/(?:\w+/)?[^./\\][^/\\]*\.ya?ml", re.IGNORECASE)
_MOST_MANIFEST = 100_000


class BackupError(Exception):
    """Its message names the cause. Nothing has been changed."""


def write(file: IO[bytes]) -> None:
    """The database goes first: a recording is on the disk before its row, so none is missed."""
    folder = Path(settings.DATA_FOLDER)
    manifest: dict[str, object] = {"format": FORMAT, "made_at": timezone.now().isoformat()}
    with TemporaryDirectory(dir=folder) as scratch, ZipFile(file, "w", ZIP_DEFLATED) as archive:
        database = Path(scratch) / _database_name()
        if dumps.is_needed():
            dumps.dump(database)
            manifest["migrations"] = sorted(MigrationRecorder(connection).applied_migrations())
        else:
            _copy(_live(), database)
        archive.writestr(_MANIFEST, json.dumps(manifest))
        archive.write(database, database.name)
        archive.writestr(_KEY, data_folder.secret_key(folder))
        for path in sorted(recordings.folder().glob("*")):
            archive.write(path, f"recordings/{path.name}", ZIP_STORED)
        for path in sorted(content.folder().rglob("*")):
            if (
                _OWN_CONTENT.fullmatch(name := path.relative_to(folder).as_posix())
                and path.is_file()
            ):
                archive.write(path, name)


def save(path: Path) -> None:
    """A backup that fails part-way never replaces a good one."""
    partial = path.with_name(f"{path.name}.partial")
    try:
        partial.touch(mode=0o600)
        with partial.open("wb") as file:
            write(file)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def is_a_backup(path: Path) -> bool:
    try:
        with ZipFile(path) as archive:
            names = set(archive.namelist())
            return _MANIFEST in names and bool({_DATABASE, _DUMP} & names)
    except BadZipFile:
        return False


def safeguard(occasion: str) -> Path:
    path = _aside(occasion).with_suffix(".zip")
    save(path)
    return path


def restore(path: Path) -> Path | None:
    """Gives where the data that it replaced has been kept, if there was any."""
    folder = Path(settings.DATA_FOLDER)
    data_folder.create(folder)
    with TemporaryDirectory(dir=folder) as name:
        scratch = Path(name)
        _unpack(path, scratch)
        if not dumps.is_needed():
            _check(scratch / _DATABASE)
        connection.close()
        kept = _keep_what_is_there()
        recordings.folder().mkdir(mode=0o700, exist_ok=True)
        for sound in scratch.glob("recordings/*"):
            sound.replace(recordings.folder() / sound.name)
        if dumps.is_needed():
            dumps.load(scratch / _DUMP)
        else:
            _copy(scratch / _DATABASE, _live())
        if (scratch / "curriculum").is_dir():
            if content.folder().exists():
                content.folder().replace(_aside("restore-curriculum"))
            (scratch / "curriculum").replace(content.folder())
        (scratch / _KEY).chmod(0o600)
        (scratch / _KEY).replace(folder / _KEY)
        data_folder.secret_key.cache_clear()
    return kept


def _database_name() -> str:
    return _DUMP if dumps.is_needed() else _DATABASE


def _live() -> str:
    return str(connection.settings_dict["NAME"])


def _copy(source: str | Path, target: str | Path) -> None:
    """SQLite's own backup, which other connections see as one transaction."""
    with closing(_open(source)) as original, closing(_open(target)) as copy:
        original.backup(copy)


def _open(name: str | Path) -> sqlite3.Connection:
    return sqlite3.connect(name, timeout=60, uri=str(name).startswith("file:"))


def _aside(occasion: str) -> Path:
    folder = Path(settings.DATA_FOLDER) / "backups"
    folder.mkdir(mode=0o700, exist_ok=True)
    return folder / f"{timezone.localtime():%Y-%m-%d-%H%M%S-%f}-before-{occasion}"


def _keep_what_is_there() -> Path | None:
    if dumps.is_needed():
        return safeguard("restore") if connection.introspection.table_names() else None
    live = Path(_live())
    if not live.exists():
        return None
    try:
        return safeguard("restore")
    except sqlite3.OperationalError:
        raise
    except sqlite3.DatabaseError:
        # Too damaged to copy, which is often why someone is restoring.
        aside = _aside("restore")
        aside.mkdir()
        for part in live.parent.glob(f"{live.name}*"):
            part.replace(aside / part.name)
        return aside


def _unpack(path: Path, scratch: Path) -> None:
    try:
        with ZipFile(path) as archive:
            with archive.open(_MANIFEST) as manifest:
                about = json.loads(manifest.read(_MOST_MANIFEST))
            is_other_format = about["format"] != FORMAT
            if is_other_format or _has_unknown(map(tuple, about.get("migrations", ()))):
                raise BackupError(f"{path} was made by a newer release. Upgrade, then restore it.")
            if (_DUMP in archive.namelist()) != dumps.is_needed():
                kind, mend = ("SQLite", "Unset") if dumps.is_needed() else ("PostgreSQL", "Set")
                raise BackupError(f"{path} is from {kind}. {mend} DATABASE_URL to restore it.")
            names = [_database_name(), _KEY, *filter(_RECORDING.fullmatch, archive.namelist())]
            names += filter(_OWN_CONTENT.fullmatch, archive.namelist())
            size = sum(archive.getinfo(name).file_size for name in names)
            if 2 * size > shutil.disk_usage(scratch).free:
                raise BackupError(f"Restoring {path} needs {size // 2**19} MiB of free space.")
            archive.extractall(scratch, names)
    except (BadZipFile, KeyError, TypeError, ValueError, EOFError, zlib.error) as error:
        raise BackupError(f"{path} is damaged, or is not a backup of this simulator.") from error


def _check(database: Path) -> None:
    try:
        with closing(_open(database)) as restored:
            is_sound = restored.execute("PRAGMA integrity_check").fetchone() == ("ok",)
            query = "SELECT app, name FROM django_migrations WHERE app = 'records'"
            applied = set(restored.execute(query))
    except sqlite3.DatabaseError:
        is_sound, applied = False, set()
    if not is_sound or not applied:
        raise BackupError("The database in that backup is damaged.")
    if _has_unknown(applied):
        raise BackupError("That backup was made by a newer release. Upgrade, then restore it.")


def _has_unknown(migrations: Iterable[tuple[str, ...]]) -> bool:
    ours = {each for each in migrations if each[0] == "records"}
    return bool(ours - MigrationLoader(None).disk_migrations.keys())

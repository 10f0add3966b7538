"""One archive of everything, and the reverse. Both are safe while the server runs."""

import json
import re
import shutil
import zlib
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO
from zipfile import ZIP_DEFLATED, ZIP_STORED, BadZipFile, ZipFile

from django.conf import settings
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from simulator import data_folder
from simulator.records import content, recordings, stores

FORMAT = 1
_MANIFEST, _KEY = "manifest.json", "secret-key"
_RECORDING = re.compile(r"recordings/[0-9a-f-]{36}\.\w{3,4}")
_OWN_CONTENT = re.compile(r"curriculum/(?:\w+/)?[^./\\][^/\\]*\.ya?ml", re.IGNORECASE)
_MOST_MANIFEST = 100_000


class BackupError(Exception):
    """Its message names the cause. Nothing has been changed."""


def write(file: IO[bytes]) -> None:
    """The database goes first: a recording is on the disk before its row, so none is missed."""
    folder, store = Path(settings.DATA_FOLDER), stores.in_use()
    manifest: dict[str, object] = {"format": FORMAT, "made_at": timezone.now().isoformat()}
    with TemporaryDirectory(dir=folder) as scratch, ZipFile(file, "w", ZIP_DEFLATED) as archive:
        database = Path(scratch) / store.file
        archive.writestr(_MANIFEST, json.dumps(manifest | store.save(database)))
        archive.write(database, store.file)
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
            return _MANIFEST in names and any(each.file in names for each in stores.STORES)
    except BadZipFile:
        return False


def safeguard(occasion: str) -> Path:
    path = _aside(occasion).with_suffix(".zip")
    save(path)
    return path


def restore(path: Path) -> Path | None:
    """Gives where the data that it replaced has been kept, if there was any."""
    folder, store = Path(settings.DATA_FOLDER), stores.in_use()
    data_folder.create(folder)
    with TemporaryDirectory(dir=folder) as name:
        scratch = Path(name)
        _unpack(path, scratch, store)
        connection.close()
        kept = store.keep(lambda: safeguard("restore"), lambda: _aside("restore"))
        recordings.folder().mkdir(mode=0o700, exist_ok=True)
        for sound in scratch.glob("recordings/*"):
            sound.replace(recordings.folder() / sound.name)
        store.load(scratch / store.file)
        if (scratch / "curriculum").is_dir():
            if content.folder().exists():
                content.folder().replace(_aside("restore-curriculum"))
            (scratch / "curriculum").replace(content.folder())
        (scratch / _KEY).chmod(0o600)
        (scratch / _KEY).replace(folder / _KEY)
        data_folder.secret_key.cache_clear()
    return kept


def _aside(occasion: str) -> Path:
    folder = Path(settings.DATA_FOLDER) / "backups"
    folder.mkdir(mode=0o700, exist_ok=True)
    return folder / f"{timezone.localtime():%Y-%m-%d-%H%M%S-%f}-before-{occasion}"


def _unpack(path: Path, scratch: Path, store: stores.Store) -> None:
    newer = BackupError(f"{path} was made by a newer release. Upgrade, then restore it.")
    try:
        with ZipFile(path) as archive:
            with archive.open(_MANIFEST) as manifest:
                about = json.loads(manifest.read(_MOST_MANIFEST))
            if about["format"] != FORMAT:
                raise newer
            archive.extractall(scratch, _wanted(archive, scratch, store))
        applied = store.migrations_in(scratch / store.file, about)
        ours = {each for each in applied if each[0] == "records"}
    except (BadZipFile, LookupError, TypeError, ValueError, EOFError, zlib.error) as error:
        raise BackupError(f"{path} is damaged, or is not a backup of this simulator.") from error
    if not ours:
        raise BackupError("The database in that backup is damaged.")
    if ours - MigrationLoader(None).disk_migrations.keys():
        raise newer


def _wanted(archive: ZipFile, scratch: Path, store: stores.Store) -> list[str]:
    path, held = archive.filename, archive.namelist()
    for other in stores.STORES:
        if other.file in held and store.file not in held:
            raise BackupError(f"{path} is from {other.name}. {other.how_to_choose} to restore it.")
    names = [store.file, _KEY, *filter(_RECORDING.fullmatch, held)]
    names += filter(_OWN_CONTENT.fullmatch, held)
    size = sum(archive.getinfo(name).file_size for name in names)
    if 2 * size > shutil.disk_usage(scratch).free:
        raise BackupError(f"Restoring {path} needs {size // 2**19} MiB of free space.")
    return names

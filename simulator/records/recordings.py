"""Keeping the sound of spoken read-backs."""

import os
from pathlib import Path

from django.conf import settings
from django.core.exceptions import ValidationError
from django.db import transaction

from simulator.records.models import Mode, Recording, Run

MOST_BYTES = 4 * 2**20
MOST_SECONDS = 180
MOST_SECONDS_ON_AIR = 60
MOST_IN_A_RUN = 30
MOST_IN_AN_EXERCISE = 300
_LEAST_BYTES = 400

# What browsers record in, and the mark that each kind of file has near its start.
_MARKS = {
    "audio/webm": (0, b"\x1a\x45\xdf\xa3"),
    "audio/ogg": (0, b"OggS"),
    "audio/mp4": (4, b"ftyp"),
}


def folder() -> Path:
    return Path(settings.DATA_FOLDER) / "recordings"


def path_of(recording: Recording) -> Path:
    return folder() / str(recording)


def check_size(size: int) -> None:
    if size > MOST_BYTES:
        raise ValidationError(f"A recording may be at most {MOST_BYTES // 2**20} MiB.")


@transaction.atomic
def keep(run: Run, sound: bytes, content_type: str) -> Recording:
    """The file is on the disk before its row is committed."""
    check_size(len(sound))
    if not run.is_open or run.mode in (Mode.SHOW, Mode.CREW):
        raise ValidationError("Only a run that you are working takes a recording.")
    if len(sound) < _LEAST_BYTES:
        raise ValidationError("Nothing was recorded. Hold the key for as long as you speak.")
    at, mark = _MARKS.get(content_type, (0, b""))
    if not mark or not sound.startswith(mark, at):
        raise ValidationError("A recording must be WebM, Ogg or MP4 audio.")
    most = MOST_IN_AN_EXERCISE if run.mode == Mode.INSTRUCT else MOST_IN_A_RUN
    if run.recordings.count() >= most:
        raise ValidationError(f"A run keeps at most {most} recordings. Type it instead.")
    recording = Recording.objects.create(run=run, content_type=content_type)
    folder().mkdir(mode=0o700, parents=True, exist_ok=True)
    with path_of(recording).open("wb") as file:
        file.write(sound)
        file.flush()
        os.fsync(file.fileno())
    return recording

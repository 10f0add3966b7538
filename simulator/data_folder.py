"""Where a site keeps its database and secret key."""

import os
import secrets
from functools import cache
from pathlib import Path

from platformdirs import user_data_path


def locate(*, demo: bool) -> Path:
    chosen = os.environ.get("SAFEWORKING_DATA")
    folder = Path(chosen).expanduser() if chosen else user_data_path("safeworking", appauthor=False)
    return (folder / "demo" if demo else folder).absolute()


def create(folder: Path) -> None:
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)


@cache
def secret_key(folder: Path) -> str:
    """Made on first use, and readable only by the account that runs the site."""
    path = folder / "secret-key"
    if not path.exists() or not path.read_text(encoding="ascii").strip():
        create(folder)
        # Several processes may start together, and only the first to write must set the key.
        path.touch(mode=0o600)
        with path.open("a", encoding="ascii") as file:
            file.write(f"{secrets.token_urlsafe(50)}\n")
    return path.read_text(encoding="ascii").strip().partition("\n")[0]

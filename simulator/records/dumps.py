"""A PostgreSQL database as a file and back, by PostgreSQL's own programs."""

import os
import subprocess
from pathlib import Path

from django.db import connection
from django.db.backends.postgresql.client import DatabaseClient


def is_needed() -> bool:
    return connection.vendor == "postgresql"


def dump(path: Path) -> None:
    _run("pg_dump", "--format=custom", "--no-owner", "--no-privileges", f"--file={path}")


def load(path: Path) -> None:
    """In one transaction, so a failure changes nothing."""
    script = path.with_suffix(".sql")
    _run("pg_restore", "--no-owner", f"--file={script}", str(path), connects=False)
    tables = ", ".join(map(connection.ops.quote_name, connection.introspection.table_names()))
    connection.close()
    clear = [f"--command=DROP TABLE {tables} CASCADE"] if tables else []
    careful = ["--no-psqlrc", "--quiet", "--single-transaction", "--set=ON_ERROR_STOP=1"]
    _run("psql", *careful, *clear, f"--file={script}")


def _run(program: str, *arguments: str, connects: bool = True) -> None:
    (_, *address), secrets = DatabaseClient.settings_to_cmd_args_env(connection.settings_dict, [])
    command = [program, *arguments, *(["--no-password", *address] if connects else [])]
    try:
        done = subprocess.run(command, env=os.environ | (secrets or {}), capture_output=True)
    except FileNotFoundError:
        raise OSError(f"{program} is not installed. It is in postgresql-client") from None
    if done.returncode:
        raise OSError(done.stderr.decode(errors="replace").strip()[-300:])

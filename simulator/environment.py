"""Settings from environment variables. A bad one stops the program with its name."""

import os
from importlib.util import find_spec
from typing import Any
from zoneinfo import available_timezones

import dj_database_url


def port(variable: str, default: int) -> int:
    text = os.environ.get(variable, "").strip() or str(default)
    if not (text.isdecimal() and len(text) <= 5 and 0 < int(text) < 65536):
        raise SystemExit(f"{variable} must be a port from 1 to 65535, not '{text}'")
    return int(text)


def time_zone(variable: str, default: str) -> str:
    name = os.environ.get(variable, "").strip() or default
    if name != default and name not in available_timezones():
        raise SystemExit(f"{variable} must name a time zone, such as {default}, not '{name}'")
    return name


def postgresql(variable: str) -> dict[str, Any] | None:
    if not (url := _url(variable, ("postgres", "postgresql"), "psycopg_pool")):
        return None
    try:
        database = dict(dj_database_url.parse(url, conn_health_checks=True))
    except ValueError:
        raise SystemExit(f"{variable} is not a URL. Percent-encode its password.") from None
    given: Any = database.get("OPTIONS", {})
    pool = {"min_size": 1, "max_size": 20, "timeout": 10}
    return database | {"OPTIONS": {"pool": pool, "connect_timeout": 10, **given}}


def redis(variable: str) -> dict[str, Any] | None:
    if not (url := _url(variable, ("redis", "rediss", "unix"), "channels_redis")):
        return None
    # The layer waits five seconds at a time for a message, and the socket must outlast that.
    host = {"address": url, "socket_timeout": 15}
    config = {"hosts": [host], "prefix": "safeworking", "group_expiry": 120}
    return {"BACKEND": "channels_redis.core.RedisChannelLayer", "CONFIG": config}


def _url(variable: str, schemes: tuple[str, ...], needs: str) -> str:
    """A URL may hold a password, so no message repeats it."""
    url = os.environ.get(variable, "").strip()
    if url and url.partition("://")[0] not in schemes:
        raise SystemExit(f"{variable} must begin with {schemes[0]}://")
    if url and find_spec(needs) is None:
        raise SystemExit(f"{variable} is set, so install the extra: safeworking[cluster]")
    return url

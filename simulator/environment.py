"""Settings from environment variables. A bad one stops the program with its name."""

import os
from zoneinfo import available_timezones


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

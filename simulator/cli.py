"""The `safeworking` command, and `manage.py`."""

import gc
import os
import sys
from io import TextIOWrapper

from django.core.management import execute_from_command_line


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "simulator.settings")
    # A name may have any letter, whatever the locale.
    if isinstance(sys.stdout, TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="replace")
    # The demo has its own data folder, which the settings must know before any command loads.
    if sys.argv[1:2] == ["start"]:
        os.environ["SAFEWORKING_DEMO"] = "1" if "--demo" in sys.argv else ""
    # Loading makes many objects and little garbage.
    gc.set_threshold(20_000)
    execute_from_command_line(sys.argv)

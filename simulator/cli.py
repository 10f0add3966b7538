"""The `safeworking` command, and `manage.py`."""

import os
import sys

from django.core.management import execute_from_command_line


def main() -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "simulator.settings")
    # The demo has its own data folder, which the settings must know before any command loads.
    if sys.argv[1:2] == ["start"]:
        os.environ["SAFEWORKING_DEMO"] = "1" if "--demo" in sys.argv else ""
    execute_from_command_line(sys.argv)

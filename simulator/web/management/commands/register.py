from datetime import date
from typing import Any

from django.core.management import CommandError, CommandParser
from django.utils import timezone

from simulator.records.database import prepare
from simulator.records.exports import register_csv
from simulator.web.management.base import PlainCommand


class Command(PlainCommand):
    help = "Print the competence register for a date, as CSV."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--on", metavar="DATE", help="YYYY-MM-DD; today by default")
        parser.add_argument(
            "--caveats", action="store_true", help="add who is inactive, or lacks a prerequisite"
        )

    def handle(self, on: str | None, caveats: bool = False, **options: Any) -> str:
        try:
            day = timezone.localdate() if on is None else date.fromisoformat(on)
        except ValueError:
            raise CommandError(f"--on '{on}' is not a date: write it as YYYY-MM-DD") from None
        prepare()
        return register_csv(day, caveats=caveats)

from typing import Any

from django.core.management import CommandError, CommandParser

from simulator.records import second_factor
from simulator.records.database import prepare
from simulator.records.models import Worker
from simulator.web.management.base import PlainCommand


class Command(PlainCommand):
    help = "For the only administrator, who has lost their phone."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("name", help="their sign-in name")

    def handle(self, name: str, **options: Any) -> str:
        prepare()
        if (worker := Worker.objects.filter(username__iexact=name).first()) is None:
            raise CommandError(f"nobody signs in as '{name}'")
        was_on = second_factor.turn_off(worker, None)
        return f"Two-factor sign-in {'is now' if was_on else 'was already'} off for {worker}."

import json
from typing import Any

from django.core.management import CommandParser

from simulator.records.content import installed
from simulator.web.management.base import PlainCommand


class Command(PlainCommand):
    help = "List the scenario lessons."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("--json", action="store_true")

    def handle(self, **options: Any) -> str:
        lessons = installed().lessons.values()
        if not options["json"]:
            return "\n".join(f"{each.slug:30} {each.role:17} {each.title}" for each in lessons)
        fields = {"slug", "title", "topic", "rulebook", "role", "line", "minutes"}
        return json.dumps(
            [
                each.model_dump(include=fields)
                | {"rules": each.rules, "mistakes": [mistake.name for mistake in each.mistakes]}
                for each in lessons
            ]
        )

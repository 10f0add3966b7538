from typing import Any

from django.core.management import BaseCommand, CommandError

from curriculum.schema.line import Line
from curriculum.source import CurriculumError
from simulator.records.content import installed


class PlainCommand(BaseCommand):
    """Starts without Django's checks, and reports broken content without a traceback."""

    requires_system_checks = []

    def execute(self, *args: Any, **options: Any) -> str | None:
        try:
            return super().execute(*args, **options)
        except CurriculumError as error:
            raise CommandError(f"The curriculum has problems:\n{error}") from None


def line_named(slug: str) -> Line:
    lines = installed().railways
    if slug.lower() not in lines:
        raise CommandError(f"no railway '{slug}': use one of {', '.join(lines)}")
    return lines[slug.lower()]

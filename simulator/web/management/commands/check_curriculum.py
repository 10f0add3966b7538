from pathlib import Path
from typing import Any

from django.core.management import CommandError, CommandParser

from curriculum.loader import BUILT_IN, built_in, has_content, load
from curriculum.source import CurriculumError
from simulator.live.checking import problems_in, touched_by
from simulator.records import content
from simulator.web.management.base import PlainCommand


class Command(PlainCommand):
    help = "Validate content, and play each lesson's model answer, idleness and mistakes."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument(
            "folder",
            nargs="?",
            type=Path,
            help="by default the site's own, or else what is built in",
        )
        parser.add_argument("--seeds", type=int, default=2)

    def handle(self, folder: Path | None, seeds: int, **options: Any) -> str:
        own = content.folder()
        folder = Path(folder or (own if has_content(own) else BUILT_IN))
        if seeds < 1:
            raise CommandError(f"--seeds must be 1 or more, not {seeds}")
        if not folder.is_dir():
            raise CommandError(f"{folder} is not a folder")
        folder = BUILT_IN if folder.samefile(BUILT_IN) else folder
        curriculum = load(BUILT_IN) if folder == BUILT_IN else load(folder, onto=built_in())
        if not has_content(folder):
            raise CommandError(
                f"{folder} has no YAML files in lessons/, lines/, rules/, signals/ or theory/"
            )
        lessons = touched_by(folder, curriculum)
        if problems := problems_in(curriculum, lessons, seeds):
            raise CurriculumError(problems)
        return f"No problems. Lessons played: {len(lessons)}. Seeds for each: {seeds}."

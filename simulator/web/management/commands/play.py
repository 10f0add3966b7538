import json
from typing import Any

from django.core.management import CommandError, CommandParser

from simulator.engine.units import clock_at
from simulator.marking.playing import MODEL, answers, play
from simulator.records.content import installed
from simulator.web.management.base import PlainCommand


class Command(PlainCommand):
    help = "Play a lesson with no browser."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("slug")
        parser.add_argument("--seed", type=int, default=0)
        parser.add_argument("--answer", default=MODEL, help="model, idle, or a mistake's name")
        parser.add_argument("--speed", type=int, default=50, help="steps per frame")
        parser.add_argument("--json", action="store_true")

    def handle(self, slug: str, seed: int, answer: str, speed: int, **options: Any) -> str:
        curriculum = installed()
        if (lesson := curriculum.lessons.get(slug)) is None:
            raise CommandError(f"no lesson '{slug}': use one of {', '.join(curriculum.lessons)}")
        if answer not in answers(lesson):
            raise CommandError(f"no --answer '{answer}': use one of {', '.join(answers(lesson))}")
        if speed < 1:
            raise CommandError(f"--speed must be 1 or more, not {speed}")
        attempt = play(lesson, curriculum.lines[lesson.line], seed, answer, speed)
        result, start = attempt.end(), attempt.railway.scenario.clock
        findings = [
            {
                "rule": f.rule,
                "severity": f.severity,
                "text": f.text,
                "time": clock_at(start, f.tick),
            }
            for f in attempt.findings
        ]
        if options["json"]:
            summary = {"passed": result.passed, "reason": result.reason, "digest": attempt.digest}
            return json.dumps(summary | {"findings": findings})
        lines = ["  {time} {severity:8} {rule:18} {text}".format(**each) for each in findings]
        return "\n".join([f"{'Passed' if result.passed else 'Failed'}. {result.reason}", *lines])

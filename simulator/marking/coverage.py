"""Which clauses the lessons, monitors, drills and questions exercise, and which they do not."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from random import Random

from curriculum.loader import SEEDS_VALIDATED, Curriculum
from curriculum.schema.lesson import Lesson
from curriculum.schema.theory import Section

_PACKAGE = Path(__file__).parents[1]
# Whatever can raise a finding names its clause as a literal.
_JUDGES = {
    "marking/monitors/**/*.py": "",
    "marking/desk.py": "authorities",
    "engine/occupancy/*.py": "authorities",
    "phrases/hearing.py": "read-backs",
    "phrases/readback.py": "read-backs",
    "phrases/style.py": "written copies",
}
_CITED = re.compile(r'"([a-z0-9]+(?:/[0-9.]*[0-9])+)"')


@dataclass
class Clause:
    rule: str
    title: str
    lessons: list[Lesson] = field(default_factory=list)
    monitors: set[str] = field(default_factory=set)
    drills: int = 0
    questions: int = 0

    @property
    def watched_by(self) -> list[str]:
        return sorted(self.monitors)

    @property
    def is_bare(self) -> bool:
        return not (self.lessons or self.monitors or self.drills or self.questions)


def coverage(curriculum: Curriculum) -> list[tuple[Section, list[Clause]]]:
    titles = {rule: each.title for rule, each in curriculum.rules.items()}
    for section in curriculum.sections.values():
        titles |= section.rules
    clauses = {rule: Clause(rule, title) for rule, title in titles.items()}

    def clause(rule: str) -> Clause:
        return clauses.setdefault(rule, Clause(rule, ""))

    for lesson in curriculum.lessons.values():
        for rule in _cited_by(lesson):
            clause(rule).lessons.append(lesson)
    for rule, monitor in _judged():
        clause(rule).monitors.add(monitor)
    for line in curriculum.lines.values():
        for rule in line.signalling.judged if line.signalling else ():
            clause(rule).monitors.add("signalling")
    for family in curriculum.families.values():
        for entry in family.entries:
            clause(entry.rule).drills += 1
            clause(entry.rule).title = clause(entry.rule).title or entry.name
    for question in curriculum.questions.values():
        clause(question.rule).questions += 1
    by_section = defaultdict(list)
    for each in sorted(clauses.values(), key=lambda e: [*map(int, re.findall(r"\d+", e.rule))]):
        by_section[each.rule.rpartition("/")[0]].append(each)
    return [(section, by_section[section.id]) for section in curriculum.sections.values()]


def _cited_by(lesson: Lesson) -> set[str]:
    scenarios = (lesson.scenario(Random(seed)) for seed in range(SEEDS_VALIDATED))
    return {*lesson.rules, *(goal.rule for each in scenarios for goal in each.objectives)}


def _judged() -> Iterator[tuple[str, str]]:
    for pattern, name in _JUDGES.items():
        for path in _PACKAGE.glob(pattern):
            where = path.relative_to(_PACKAGE).with_suffix("").parts[2:]
            for rule in _CITED.findall(path.read_text(encoding="utf-8")):
                yield rule, name or " ".join(where).replace("_", " ")

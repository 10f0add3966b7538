"""Loads folders of content and checks that their parts refer to each other rightly."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cache
from itertools import islice
from pathlib import Path
from random import Random

from pydantic import ValidationError

from curriculum.mends import nearest, one_of
from curriculum.schema.catalogue import Catalogue, Family
from curriculum.schema.lesson import Lesson
from curriculum.schema.line import Line
from curriculum.schema.reference import Competencies, Competency, Rule, Rulebook
from curriculum.schema.theory import Glossary, Question, Section, Term
from curriculum.schema.words import Words
from curriculum.source import CurriculumError, Model, Problem, Source
from curriculum.variation import UnknownVariableError

BUILT_IN = Path(__file__).parent
SEEDS_VALIDATED = 12
MOST_FILES = 1_000
_RENAME = "Give one of them another."
_KINDS = ("rules", "signals", "theory", "lines", "lessons")
_SINGLES = ("competencies", "glossary", "words")


@dataclass
class Curriculum:
    rulebooks: dict[str, Rulebook] = field(default_factory=dict)
    rules: dict[str, Rule] = field(default_factory=dict)
    lines: dict[str, Line] = field(default_factory=dict)
    lessons: dict[str, Lesson] = field(default_factory=dict)
    competencies: dict[str, Competency] = field(default_factory=dict)
    families: dict[str, Family] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    sections: dict[str, Section] = field(default_factory=dict)
    questions: dict[str, Question] = field(default_factory=dict)
    terms: dict[str, Term] = field(default_factory=dict)
    words: dict[str, str] = field(default_factory=dict)

    @property
    def railways(self) -> dict[str, Line]:
        """The lines that people work on. A signalled one is only a training ground."""
        return {slug: each for slug, each in self.lines.items() if each.signalling is None}

    def bank_for(self, competency: str) -> list[Question]:
        asked = self.competencies[competency]
        sections = {f"{asked.rulebook}/{each}" for each in asked.sections} or {asked.rulebook}
        return [
            each
            for each in self.questions.values()
            if each.rule.rpartition("/")[0] in sections
            and competency in (each.roles or [competency])
        ]

    def cite(self, rule_id: str) -> str:
        """`hrsa/11/5.1` as people write it: HRSA 11/5.1."""
        book, _, clause = rule_id.partition("/")
        short = self.rulebooks[book].short if book in self.rulebooks else book
        joint = ", " if short[-1:].isdecimal() else " "  # or two numbers would run together
        return f"{short}{joint}{clause.replace('-', ' ')}" if clause else short


@cache
def built_in() -> Curriculum:
    """Its lessons are not checked at each start, since the tests have done that."""
    return load(BUILT_IN, seeds=0)


def load(
    *folders: Path, onto: Curriculum | None = None, seeds: int = SEEDS_VALIDATED
) -> Curriculum:
    """Content in a later folder adds to, or replaces by slug, that in an earlier one."""
    earlier_lessons = onto.lessons if onto else {}
    found = Curriculum(**{name: dict(each) for name, each in vars(onto or Curriculum()).items()})
    problems: list[Problem] = []
    required: dict[str, Source] = {}
    for folder in folders:
        problems += _strays(folder)
        for local, _ in _read(folder, "words", Words, problems):
            found.words |= {str(standard): each for standard, each in local.words.items()}
        for book, _ in _read(folder, "rules/*", Rulebook, problems):
            found.rulebooks[book.slug] = book
            found.rules |= {rule.id: rule for rule in book.rules}
        for listed, source in _read(folder, "competencies", Competencies, problems):
            found.competencies |= {each.slug: each for each in listed.competencies}
            required |= {
                slug: source
                for each in listed.competencies
                for slug in (*each.lessons, *each.first)
            }
        for catalogue, source in _read(folder, "signals/*", Catalogue, problems):
            found.families |= {family.slug: family for family in catalogue.families}
            found.sources |= {f"signals/{family.slug}": source for family in catalogue.families}
        for section, source in _read(folder, "theory/*", Section, problems):
            problems += _add_section(section, source, found)
        for glossary, _ in _read(folder, "glossary", Glossary, problems):
            found.terms |= {each.term.casefold(): each for each in glossary.terms}
        for line, source in _read(folder, "lines/*", Line, problems):
            found.lines[line.slug], found.sources[f"lines/{line.slug}"] = line, source
            problems += _undescribed(
                line.signalling.rules if line.signalling else (), source, found
            )
        for lesson, source in _read(folder, "lessons/*", Lesson, problems):
            earlier = found.sources.get(lesson.slug)
            if earlier and earlier.path.parent == source.path.parent:
                problems.append(
                    source.problem(["slug"], f"{earlier.path.name} has this slug too", _RENAME)
                )
            found.lessons[lesson.slug], found.sources[lesson.slug] = lesson, source
    # A line or rulebook that could not be read would seem to be missing from every lesson.
    is_whole = not any(each.path.parent.name in ("lines", "rules") for each in problems)
    for slug, lesson in found.lessons.items():
        if is_whole and lesson is not earlier_lessons.get(slug):
            problems += _check_lesson(lesson, found.sources[slug], found, seeds)
    if not problems:
        missing = required.keys() - found.lessons.keys()
        mend = "Write that lesson, or take it off the list."
        problems += [required[e].problem_with(e, f"no lesson '{e}'", mend) for e in missing]
    if problems:
        raise CurriculumError(problems)
    found.lessons = in_order(found.lessons)
    return found


def in_order(lessons: dict[str, Lesson]) -> dict[str, Lesson]:
    return dict(sorted(lessons.items(), key=lambda each: (each[1].role, each[1].step)))


def has_content(folder: Path) -> bool:
    return any(_files(folder, each) for each in (*_SINGLES, *(f"{kind}/*" for kind in _KINDS)))


def _files(folder: Path, pattern: str) -> list[Path]:
    """Editors and file servers leave hidden files of their own beside the real ones."""
    found = (each for each in folder.glob(f"{pattern}.*") if not each.name.startswith("."))
    files = (each for each in found if each.suffix.lower() in (".yaml", ".yml"))
    return sorted(files, key=lambda each: (each.name[0].isdigit(), each))  # HRSA before 6005


def _strays(folder: Path) -> Iterator[Problem]:
    """A file in the wrong place would otherwise be passed over in silence."""
    paths = list(islice(folder.rglob("*.[yY]*[mM][lL]*"), MOST_FILES + 1))
    if len(paths) > MOST_FILES:
        text = f"the folder has more than {MOST_FILES} files"
        raise CurriculumError([Problem(folder, 1, text, "Move some out.")])
    patterns = (*_SINGLES, *(f"{kind}/*" for kind in _KINDS))
    read = {path for pattern in patterns for path in _files(folder, pattern)}
    for path in sorted(set(paths) - read):
        is_hidden = any(each.startswith(".") for each in path.relative_to(folder).parts)
        if not is_hidden and path.suffix.lower() in (".yaml", ".yml", ".txt"):
            places = ", ".join([*(f"{e}/" for e in _KINDS), *(f"{e}.yaml" for e in _SINGLES)])
            mend = f"Its name must end in .yaml, and its place be one of: {places}"
            yield Problem(path, 1, "this file would not be read", mend)


def _read(
    folder: Path, pattern: str, model: type[Model], problems: list[Problem]
) -> Iterator[tuple[Model, Source]]:
    for path in _files(folder, pattern):
        try:
            source = Source(path)
            yield source.parse(model), source
        except CurriculumError as error:
            problems += error.problems


def _add_section(section: Section, source: Source, found: Curriculum) -> Iterator[Problem]:
    earlier = found.sections.get(section.id)
    clauses = {**(earlier.clauses if earlier else {}), **section.clauses}
    found.sections[section.id] = section.model_copy(update={"clauses": clauses})
    for at, question in enumerate(section.questions):
        key = f"theory/{question.slug}"
        if key in found.sources and found.sources[key].path.parent == source.path.parent:
            text = f"{found.sources[key].path.name} has this slug too"
            yield source.problem(["questions", at, "slug"], text, _RENAME)
        for role in sorted(set(question.roles) - found.competencies.keys()):
            yield source.problem(
                ["questions", at, "roles"], f"no competency '{role}'", one_of(found.competencies)
            )
        found.questions[question.slug], found.sources[key] = question, source


def _check_lesson(
    lesson: Lesson, source: Source, found: Curriculum, seeds: int
) -> Iterator[Problem]:
    for key, value, known in [
        ("line", lesson.line, found.lines.keys()),
        ("rulebook", lesson.rulebook, found.rulebooks.keys()),
        ("role", lesson.role, found.competencies.keys()),
    ]:
        if value not in known:
            yield source.problem([key], f"no {key} '{value}'", one_of(known))
    cited = set(lesson.rules)
    for seed in range(seeds):
        try:
            scenario = lesson.scenario(Random(seed))
            cited |= {*scenario.strict, *(objective.rule for objective in scenario.objectives)}
            cited |= {call.rule for call in scenario.incident.calls} if scenario.incident else set()
        except UnknownVariableError as error:
            yield source.problem_with(f"${error.name}", str(error), error.mend)
        except ValidationError as error:
            yield from source.explain(error, under=["scenario"])
    yield from _undescribed(cited, source, found)


def _undescribed(cited: Iterable[str], source: Source, found: Curriculum) -> Iterator[Problem]:
    for rule in sorted({*cited} - found.rules.keys()):
        text = f"rule {rule} is not described in any file under rules/"
        yield source.problem_with(rule, text, nearest(rule, found.rules) or "Describe it there.")

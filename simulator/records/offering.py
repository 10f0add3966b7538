"""The part of the curriculum that a site shows its people."""

from dataclasses import replace
from functools import lru_cache

from curriculum.loader import Curriculum
from curriculum.schema.catalogue import Family
from curriculum.schema.reference import Rulebook
from simulator.records.content import installed, published, with_editions
from simulator.records.models import Site


def choices() -> list[Rulebook]:
    """Those that have a competency. Any other goes with the competency whose lessons use it."""
    curriculum = installed()
    slugs = dict.fromkeys(each.rulebook for each in curriculum.competencies.values())
    return [curriculum.rulebooks[slug] for slug in slugs]


def offered() -> Curriculum:
    """Only for listing. Runs, papers and records under a hidden rulebook still open."""
    return _without(frozenset(Site.current().hidden_rulebooks), published())


@lru_cache(maxsize=4)
def _without(hidden: frozenset[str], editions: tuple[tuple[int, str], ...]) -> Curriculum:
    whole = with_editions(editions)
    roles = {k: e for k, e in whole.competencies.items() if e.rulebook not in hidden}
    return replace(
        whole,
        competencies=roles,
        lessons={k: e for k, e in whole.lessons.items() if e.role in roles},
        families={k: cut for k, e in whole.families.items() if (cut := _family(e, hidden))},
        sections={k: e for k, e in whole.sections.items() if e.rulebook not in hidden},
        questions={k: e for k, e in whole.questions.items() if _book(e.rule) not in hidden},
        terms={k: e for k, e in whole.terms.items() if _book(e.rule) not in hidden},
    )


def _family(family: Family, hidden: frozenset[str]) -> Family | None:
    """A look-alike goes when all that it could be mistaken for have gone."""
    shown = {each.slug for each in family.entries if _book(each.rule) not in hidden}
    kept = [e for e in family.entries if e.slug in shown and (not e.like or shown & {*e.like})]
    return family.model_copy(update={"entries": tuple(kept)}) if kept else None


def _book(rule: str) -> str:
    return rule.partition("/")[0]

"""Rules and competencies: what lessons cite, and what they count towards."""

from pydantic import Field

from curriculum.schema.base import Content, RuleId, Slug


class Rule(Content):
    id: RuleId
    title: str
    needs: str
    why: str


class Rulebook(Content):
    slug: Slug
    title: str
    short: str
    rules: tuple[Rule, ...]


class Competency(Content):
    slug: Slug
    title: str
    years: int = Field(default=3, ge=1)
    lessons: tuple[Slug, ...] = Field(default=(), description="Each must be signed as passed")


class Competencies(Content):
    competencies: tuple[Competency, ...]

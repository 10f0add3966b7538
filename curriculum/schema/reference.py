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
    first: tuple[Slug, ...] = Field(default=(), description="Other roles' lessons to begin with")
    rulebook: Slug = "hrsa"
    sections: tuple[str, ...] = Field(default=(), description="What its theory paper is drawn from")
    questions: int = Field(default=24, ge=1, le=200)
    pass_mark: int = Field(default=80, ge=1, le=100)


class Competencies(Content):
    competencies: tuple[Competency, ...]

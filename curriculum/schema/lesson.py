from random import Random
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from curriculum.schema.base import Content, RuleId, Slug
from curriculum.schema.habits import Habit
from curriculum.schema.scenario import Scenario
from curriculum.variation import Options, case_of, draw, fill

Topic = Literal[
    "hand-signals", "fixed-signals", "authorities", "shunting", "work-on-track", "emergencies"
]


class Figure(Content):
    drawing: str
    caption: str


class BriefPart(Content):
    heading: str
    text: str
    rules: tuple[RuleId, ...] = Field(min_length=1)
    example: tuple[str, ...] = ()
    figures: tuple[Figure, ...] = ()


class Mistake(Content):
    """A named wrong way to play the lesson, and the clause for which it must fail."""

    name: Slug
    habits: tuple[Habit, ...] = ()
    rule: RuleId
    given: dict[str, str] = Field(default={}, description="Cases without which it cannot be made")
    instead: dict[str, Any] = Field(default={}, description="Wrong values for the plan's variables")


class Lesson(Content):
    slug: Slug
    title: str = Field(max_length=150)
    summary: str
    topic: Topic
    rulebook: Slug
    line: Slug
    where: str = Field(default="", description="Shown in place of the line's name")
    role: Slug
    step: int = Field(description="Its place among the lessons for its role")
    minutes: int = Field(gt=0)
    exercise: str = Field(default="", description="Its title, if it is written for a crew too")
    brief: tuple[BriefPart, ...] = Field(min_length=1)
    vary: dict[str, Options]
    template: dict[str, Any] = Field(alias="scenario")
    mistakes: tuple[Mistake, ...] = Field(min_length=1)

    @property
    def rules(self) -> tuple[str, ...]:
        cited = [rule for part in self.brief for rule in part.rules]
        return tuple(dict.fromkeys(cited + [mistake.rule for mistake in self.mistakes]))

    @model_validator(mode="after")
    def _mistakes_name_real_cases(self) -> Self:
        for name, case in (pair for mistake in self.mistakes for pair in mistake.given.items()):
            options = self.vary.get(name, ())
            if not isinstance(options, tuple) or case not in map(case_of, options):
                raise ValueError(f"a mistake is given '{name}: {case}': add that case under 'vary'")
        for name in (name for mistake in self.mistakes for name in mistake.instead):
            if name not in self.vary:
                raise ValueError(f"a mistake has '{name}' instead, which is not under 'vary'")
        return self

    def scenario(self, generator: Random, mistake: Mistake | None = None) -> Scenario:
        given, instead = (mistake.given, mistake.instead) if mistake else ({}, {})
        values = draw(self.vary, generator, given, instead)
        return Scenario.model_validate(fill(self.template, values))

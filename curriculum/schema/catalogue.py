"""A rulebook's signals and signs. The reference shows them, and the drills ask about them."""

from typing import Literal, Self

from pydantic import Field, model_validator

from curriculum.schema.base import Content, RuleId, Slug

CHOICES = 3  # the fewest that a drill may offer


class Entry(Content):
    slug: Slug
    name: str
    rule: RuleId
    means: str
    act: str = Field(description="The right answer, which must be wrong for the rest of its family")
    near: tuple[Slug, ...] = Field(default=(), description="Their acts are too alike to offer")
    like: tuple[Slug, ...] = Field(default=(), description="They look the same, on other networks")
    context: str = Field(default="", description="What must be known before it can be read")
    figures: tuple[str, ...] = ()
    sounder: Literal["whistle", "buzzer", "detonator"] | None = None
    code: tuple[Literal["long", "short"], ...] = ()
    spoken: str = ""
    signal: Slug | None = Field(default=None, description="The hand signal that it is")
    occasions: tuple[str, ...] = Field(default=(), description="When one gives it oneself")

    @model_validator(mode="after")
    def _can_be_seen_or_heard(self) -> Self:
        if sum(map(bool, (self.figures, self.spoken, self.sounder and self.code))) != 1:
            raise ValueError("give one of 'figures', 'spoken', or a 'sounder' with its 'code'")
        if self.occasions and not (self.signal or self.code):
            raise ValueError("only a hand 'signal' or a 'code' can have 'occasions'")
        return self


class Family(Content):
    """Things that could be mistaken for each other."""

    slug: Slug
    title: str
    ask: str = "What do you do?"
    decoys: tuple[str, ...] = Field(default=(), description="Acts that are wrong for every entry")
    entries: tuple[Entry, ...] = Field(min_length=1)

    def wrong_for(self, entry: Entry) -> list[str]:
        if entry.like:
            alike = (each.act for each in self.entries if each.slug in entry.like)
            return [act for act in dict.fromkeys([*alike, *self.decoys]) if act != entry.act]
        near = [e for e in self.entries if e.slug in entry.near or entry.slug in e.near]
        acts = dict.fromkeys([*(each.act for each in self.entries), *self.decoys])
        return [act for act in acts if act not in (entry.act, *(each.act for each in near))]

    @model_validator(mode="after")
    def _has_enough_choices(self) -> Self:
        slugs = {each.slug for each in self.entries}
        for entry in self.entries:
            if unknown := {*entry.near, *entry.like} - slugs:
                raise ValueError(f"'{entry.slug}' names '{min(unknown)}', which is not here")
            if len(self.wrong_for(entry)) < CHOICES - 1:
                raise ValueError(f"'{entry.slug}' has too few wrong answers: add 'decoys'")
        return self


class Catalogue(Content):
    families: tuple[Family, ...]

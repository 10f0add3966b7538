"""One section of a rulebook as theory: its clauses, and the questions on them."""

from typing import Annotated, Literal, Self

from pydantic import Field, StringConstraints, model_validator

from curriculum.schema.base import Content, RuleId, Slug

Kind = Literal["choice", "several", "order", "number", "place"]
Clause = Annotated[str, StringConstraints(pattern=r"^[a-z0-9.-]+$")]
STEP = 10  # metres, on a diagram


class Quantity(Content):
    value: int = Field(ge=0)
    unit: str


class Placing(Content):
    """Metres from the middle of the diagram. Below zero is the `approach` side."""

    name: str
    at: int = Field(multiple_of=STEP)
    up_to: int | None = Field(default=None, multiple_of=STEP, description="The end of a range")

    @property
    def ends(self) -> tuple[int, int]:
        other = self.at if self.up_to is None else self.up_to
        return min(self.at, other), max(self.at, other)


class Diagram(Content):
    middle: str = Field(description="What stands at zero")
    approach: str
    beyond: str = ""
    bridge: tuple[int, int] | None = None
    things: tuple[Placing, ...] = Field(min_length=1, max_length=4)


class Question(Content):
    slug: Slug
    rule: RuleId
    ask: str
    why: str
    must_pass: bool = False
    roles: tuple[Slug, ...] = Field(default=(), description="Empty: all who study the section")
    figure: str = ""
    right: tuple[str, ...] = ()
    wrong: tuple[str, ...] = ()
    pictures: bool = Field(default=False, description="`right` and `wrong` are drawings")
    order: tuple[str, ...] = ()
    number: Quantity | None = None
    place: Diagram | None = None

    @property
    def kind(self) -> Kind:
        if self.right:
            return "several" if len(self.right) > 1 else "choice"
        return "order" if self.order else "number" if self.number else "place"

    @model_validator(mode="after")
    def _is_of_one_kind(self) -> Self:
        if sum(map(bool, (self.right, self.order, self.number, self.place))) != 1:
            raise ValueError("give one of 'right', 'order', 'number' or 'place'")
        options = (*self.right, *self.wrong, *self.order)
        if len(set(options)) < len(options):
            raise ValueError("two options are the same")
        if bool(self.right) != (len(self.wrong) >= 2):
            raise ValueError("'right' goes with at least two 'wrong' options")
        if options and not 3 <= len(options) <= 7:
            raise ValueError("give 3 to 7 options or steps")
        return self


class Section(Content):
    rulebook: Slug
    section: Clause | None = Field(default=None, description="None, if the book is all one")
    title: str
    clauses: dict[Clause, str] = Field(description="Every clause that lays something down")
    questions: tuple[Question, ...] = ()

    @property
    def id(self) -> str:
        return f"{self.rulebook}/{self.section}" if self.section else self.rulebook

    @property
    def rules(self) -> dict[str, str]:
        return {f"{self.id}/{clause}": title for clause, title in self.clauses.items()}

    @model_validator(mode="after")
    def _cites_its_own_clauses(self) -> Self:
        for question in self.questions:
            if question.rule not in self.rules:
                raise ValueError(f"'{question.slug}' cites {question.rule}: add it to 'clauses'")
        return self


class Term(Content):
    term: str
    also: tuple[str, ...] = Field(default=(), description="Abbreviations and other names")
    means: str
    rule: RuleId


class Glossary(Content):
    terms: tuple[Term, ...]

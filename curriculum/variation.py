"""What the seed changes: variables are drawn in order, then put in for `$name` in the scenario."""

import re
from collections.abc import Mapping
from random import Random
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from curriculum.schema.base import Content

MOST_TEXT, MOST_ITEMS = 20_000, 200
VARIABLE = re.compile(r"\$([a-z_]+(?:\.[a-z_]+)?)")


class Range(Content):
    least: int = Field(alias="from")
    most: int = Field(alias="to")

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if self.least > self.most:
            raise ValueError("'from' must not exceed 'to'")
        return self


class Shuffle(Content):
    """Deals these out in a random order, one to each name."""

    shuffle: tuple[Any, ...]
    names: tuple[str, ...] = Field(alias="as")

    @model_validator(mode="after")
    def _has_enough(self) -> Self:
        if len(self.names) > len(self.shuffle):
            raise ValueError("there are more names under 'as' than things to 'shuffle'")
        return self


Options = Range | Shuffle | Annotated[tuple[Any, ...], Field(min_length=1)]


class UnknownVariableError(ValueError):
    mend = "Add it there, above any variable that uses it."

    def __init__(self, name: str) -> None:
        super().__init__(f"${name} is not set under 'vary'")
        self.name = name


class OverfilledError(UnknownVariableError):
    """Variables that each use the last twice would otherwise grow without end."""

    mend = "Use only words and numbers within text, and repeat variables less."

    def __init__(self, name: str) -> None:
        ValueError.__init__(self, f"${name} is too large to go where it is used")
        self.name = name


def draw(
    vary: Mapping[str, Options],
    generator: Random,
    given: Mapping[str, str],
    instead: Mapping[str, Any],
) -> dict[str, Any]:
    """Choose each variable, bar those given. A mapping sets several together, as `$name.key`."""
    values: dict[str, Any] = {}
    for name, options in vary.items():
        if isinstance(options, Range):
            values[name] = generator.randint(options.least, options.most)
            continue
        if isinstance(options, Shuffle):
            dealt = generator.sample(options.shuffle, len(options.names))
            values |= {
                f"{name}.{key}": each for key, each in zip(options.names, dealt, strict=True)
            }
            continue
        if name in given:
            options = tuple(option for option in options if case_of(option) == given[name])
        chosen = values[name] = fill(instead.get(name, generator.choice(options)), values)
        if isinstance(chosen, dict):
            values |= {f"{name}.{key}": value for key, value in chosen.items()}
    return values


def case_of(option: Any) -> str:
    """The name by which a mistake asks for this option."""
    return str(option.get("case") if isinstance(option, dict) else option)


def fill(template: Any, values: Mapping[str, Any]) -> Any:
    """A variable that stands alone keeps its type, and a list within a list is spliced in."""

    def value_of(match: re.Match[str]) -> Any:
        if match[1] not in values:
            raise UnknownVariableError(match[1])
        return values[match[1]]

    def words_of(match: re.Match[str]) -> str:
        value = value_of(match)
        if isinstance(value, dict | list) or len(str(value)) * template.count("$") > MOST_TEXT:
            raise OverfilledError(match[1])
        return str(value)

    if isinstance(template, dict):
        return {key: fill(value, values) for key, value in template.items()}
    if isinstance(template, list):
        filled = [(fill(each, values), isinstance(each, str)) for each in template]
        spliced = (
            value if is_named and isinstance(value, list) else [value] for value, is_named in filled
        )
        items = [each for part in spliced for each in part]
        if len(items) > max(MOST_ITEMS, len(template)):
            raise OverfilledError(next(e for e in template if isinstance(e, str)).lstrip("$"))
        return items
    if not isinstance(template, str):
        return template
    if alone := VARIABLE.fullmatch(template):
        return value_of(alone)
    return VARIABLE.sub(words_of, template).strip()

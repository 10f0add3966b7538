"""What to do about each way in which a file can differ from its schema."""

from collections.abc import Iterable, Iterator
from difflib import get_close_matches

from pydantic_core import ErrorDetails

from curriculum.schema.base import Content

_BY_KIND = {
    "missing": "Add it.",
    "literal_error": "Use one of those.",
    "enum": "Use one of those.",
    "string_type": "Put the text in quotes.",
    "tuple_type": "Write a list: in [square brackets], or with a dash before each line.",
    "dict_type": "Write it as 'name: value' lines.",
    "model_type": "Write it as 'name: value' lines.",
    "bool_parsing": "Write true or false.",
    "int_parsing": "Write a whole number.",
    "int_from_float": "Write a whole number.",
    "decimal_parsing": "Write a number, with a point for decimals and no unit.",
    "too_short": "Add another.",
    "too_long": "Take some out.",
    "value_error": "",  # our own messages say what to do
}
_BY_FIELD = {
    "slug": "Use small letters, digits and hyphens.",
    "rule": "Write it like hrsa/12/6.",
    "rules": "Write each like hrsa/12/6.",
    "name": "Use BLOCK CAPITALS for a location, and small letters with hyphens for a mistake.",
    "clock": 'Write it like "09:40".',
    "seat": "Write it like 'driver 1551' or 'controller'.",
    "number": "Use up to five digits.",
}


def mend_for(detail: ErrorDetails) -> str:
    field = next((key for key in reversed(detail["loc"]) if isinstance(key, str)), "")
    if detail["type"] == "extra_forbidden" and " " in field:
        return "Within {braces}, put quotes round any text that has a comma."
    if detail["type"] == "extra_forbidden":
        return (
            nearest(field, {*_fields(Content)} - {field}) or "Remove it, or check its indentation."
        )
    if detail["type"] == "string_pattern_mismatch":
        return _BY_FIELD.get(field, "Write it in that form.")
    return _BY_KIND.get(detail["type"], "Change the value.")


def nearest(word: str, known: Iterable[str]) -> str:
    close = get_close_matches(word, sorted(known), n=1, cutoff=0.75)
    return f"Did you mean '{close[0]}'?" if close else ""


def one_of(known: Iterable[str]) -> str:
    return f"Use one of: {', '.join(known)}."


def _fields(model: type[Content]) -> Iterator[str]:
    for each in model.__subclasses__():
        yield from (field.alias or name for name, field in each.model_fields.items())
        yield from _fields(each)

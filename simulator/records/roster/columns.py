"""Finding the row of headings, and what each one means."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from simulator.records.content import installed
from simulator.records.roster.problems import RosterError, column_named

HEADING_WITHIN = 50

Cell = str | date


class Row(NamedTuple):
    number: int
    cells: list[Cell]


class Meaning(NamedTuple):
    field: str
    competency: str = ""  # in a wide sheet
    is_a_guess: bool = False  # it gives way to a plainer heading


_WHO = "(?:worker|volunteer|member|membership|employee|staff|person|rsw)"
_NUMBER = "(?:number|no|num|nbr|id)"
_PLAIN = {
    "name": rf"(?:full|{_WHO}s?)?names?",
    "first_name": "(?:first|given|christian|fore)names?",
    "middle_name": "(?:middle|second|other)names?",
    "surname": "(?:sur|last|family)name",
    "born": "dob|(?:dateof)?birth(?:date|day)?",
    "worker_number": rf"(?:{_WHO}|badge|id){_NUMBER}",
    "email": "(?:contact)?email(?:address)?",
    "competency": "competenc(?:y|e|ies)(?:name|title)?",
    "assessed_on": "(?:date)?(?:of)?(?:last)?assess(?:ed|ment)(?:on|date)?",
    "due_on": "(?:date)?(?:next|reassessment|renewal)?(?:due|expiry|expires)(?:on|date)?|validto",
    "assessor": "assessors?(?:name)?|assessedby",
    "practical": "practical(?:date|assessed)?",
    "theory": "theory(?:date|assessed)?",
    "status": "status",
    "result": "result|outcome|competent|passfail|current",
    "railway": "railways?",
}
_LOOSE = {
    "name": _WHO,
    "first_name": "first|given|initials?|preferredname",
    "surname": "last",
    "worker_number": f"riw|(?:riw|card|payroll|riwcard)?{_NUMBER}",
    "competency": "role|qualification|position|skill",
    "assessed_on": "date|(?:date)?(?:completed|passed|qualified)(?:on|date)?",
    "due_on": "(?:date|of|next|re|assessment)*"
    "(?:due|expir[a-z]+|valid|renew(?:al)?|reassess(?:ment)?|nextassessment)(?:by|to|until|till|date)?",
    "assessor": "examiner|trainer",
}
_WIDE = {
    "assessed_on": "(?:date|of|last|assessed|assessment|on|competency)*",
    "due_on": _LOOSE["due_on"],
    **{name: _PLAIN[name] for name in ("practical", "theory", "assessor", "status", "result")},
}
_OTHER_NAMES = {
    "controller": "train-controller",
    "worksiteprotectionofficer": "protection-officer",
    "stationsupervisor": "station-master",
}
_HINT = re.compile(r"\(?\b(?:dd?.mm?.yy(?:yy)?|yyyy.mm.dd|optional|required)\b\)?", re.IGNORECASE)


def squashed(text: str) -> str:
    return re.sub(r"[\W_]+", "", text.casefold())


def competency_names() -> dict[str, str]:
    known = installed().competencies
    names = _OTHER_NAMES | {squashed(n): slug for slug, e in known.items() for n in (slug, e.title)}
    return {f"{name}s": slug for name, slug in names.items()} | names


@lru_cache(maxsize=4096)
def _meaning(heading: str) -> Meaning | None:
    words = squashed(_HINT.sub("", heading[:100]).replace("#", " no"))
    for field, pattern in _PLAIN.items():
        if re.fullmatch(pattern, words):
            return Meaning(field)
    for field, pattern in _LOOSE.items():
        if re.fullmatch(pattern, words):
            return Meaning(field, is_a_guess=True)
    for name, slug in competency_names().items():
        for field, pattern in _WIDE.items():
            if name in words and re.fullmatch(pattern, words.replace(name, "", 1)):
                return Meaning(field, slug)
    return None


def recognised(cells: Sequence[Cell]) -> int:
    """How much a row looks like the headings. Without one for a name, not at all."""
    meanings = set(filter(None, (_meaning(str(cell)) for cell in cells)))
    has_a_name = any(each.field in ("name", "surname") for each in meanings)
    return has_a_name * sum(1 if each.is_a_guess else 2 for each in meanings)


def _counts(rows: Sequence[Row], headings: Row, at: int) -> bool:
    """Whether a column only numbers the rows."""
    first = [row.cells[at : at + 1] for row in rows[:100] if row.number > headings.number][:20]
    return len(first) > 1 and first == [[str(n)] for n in range(1, len(first) + 1)]


@dataclass(frozen=True)
class Columns:
    headings: Row
    at: dict[tuple[str, str], int]  # by field and competency

    @classmethod
    def among(cls, rows: Sequence[Row]) -> "Columns | None":
        headings = max(rows[:HEADING_WITHIN], key=lambda row: recognised(row.cells), default=None)
        if headings is None or not recognised(headings.cells):
            return None
        columns = cls(headings, {})
        found = [(at, each) for at, c in enumerate(headings.cells) if (each := _meaning(str(c)))]
        is_wide = any(each.competency for _, each in found)
        plain = {each[:2] for _, each in found if not each.is_a_guess}
        for at, each in found:
            is_of_a_long_sheet = each.field in ("competency", "assessed_on")
            if each.is_a_guess and (each[:2] in plain or (is_wide and is_of_a_long_sheet)):
                continue
            if each == Meaning("worker_number", is_a_guess=True) and _counts(rows, headings, at):
                continue
            if (earlier := columns.at.setdefault(each[:2], at)) != at:
                raise RosterError(
                    f"Row {headings.number}: {columns.named(earlier)} and {columns.named(at)} "
                    "seem to hold the same thing. Rename or remove one."
                )
        columns._check()
        return columns

    def _check(self) -> None:
        row, wide = f"Row {self.headings.number}", self.competencies[1:]
        if self.at.keys().isdisjoint({("name", ""), ("first_name", "")}):
            surnames = self.named(self.at["surname", ""])
            raise RosterError(f"{row}: {surnames} needs a column called First name beside it.")
        if wide and ("due_on", "") in self.at and ("competency", "") not in self.at:
            if len(wide) > 1 or ("due_on", wide[0]) in self.at:
                raise RosterError(
                    f"{row}: {self.named(self.at['due_on', ''])} does not say which competency it "
                    "is for. Give it a heading such as Driver due, or remove it."
                )
            self.at["due_on", wide[0]] = self.at.pop(("due_on", ""))

    @property
    def competencies(self) -> list[str]:
        """Those with columns of their own, after "" for a column that names one in each row."""
        return sorted({"", *(competency for _, competency in self.at)})

    @property
    def unread(self) -> list[str]:
        cells, read = self.headings.cells, set(self.at.values())
        return [self.named(at) for at, cell in enumerate(cells) if cell and at not in read]

    def named(self, at: int) -> str:
        return column_named(at, str(self.headings.cells[at]))

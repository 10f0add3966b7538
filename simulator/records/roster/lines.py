"""What each row of a roster says, before it is set against the register."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from itertools import product

from django.core.exceptions import ValidationError
from django.core.validators import validate_email

from simulator.records.content import installed
from simulator.records.roster.columns import Cell, Columns, Row, competency_names, squashed
from simulator.records.roster.dates import EARLIEST, read_date
from simulator.records.roster.problems import Problems, RosterError, quoted
from simulator.records.roster.sheets import Sheet

_NOTHING = {"", "-", "--", "–", "—", "n/a", "na", "#n/a", "nil", "none", "null", "tba", "tbc", "?"}
_NO_DATE = _NOTHING | {"no", "not assessed"}
_NAMES = ("name", "first_name", "surname")
_LONGEST = {"worker_number": 40, "email": 254}
_LONGEST_NAME = 150
_FOOTER = re.compile(
    r"#|(?:grand )?totals?\b"
    r"|(?:printed|exported|generated|(?:last )?updated|source|notes?)(?::| on| by| \d)"
    r"|end of |page \d|\(?\d+ (?:rows|records|workers)",
    re.IGNORECASE,
)
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?E\+\d+", re.IGNORECASE)
# Any other word might be a failure, and is refused.
_STATUSES = {
    "held": "|current|due(?:soon)?|valid|c(?:ompetent)?|pass(?:ed)?|y(?:es)?|true|ok|active"
    "|qualified|completed?|satisfactory",
    "expired": "expired|lapsed|overdue",
    "withdrawn": "withdrawn|suspen(?:ded|sion)|revoked|cancelled|stooddown",
}
_LEAVERS = re.compile(
    r"\b(?:former|past|ex|left|leavers|resigned|retired|deceased|inactive|archived?|old|withdrawn"
    r"|suspended|expired|lapsed|failed|trainees?)\b",
    re.IGNORECASE,
)
_A_GROUP = re.compile(rf"{_LEAVERS.pattern}(?: (?:members|volunteers|workers|staff))?:?", re.I)


@dataclass(frozen=True)
class Assessment:
    competency: str
    assessed_on: date
    due_on: date | None
    assessor: str
    status: str
    line: "Line"
    own: str  # the competency whose own columns it came from, if any

    def complain(self, field: str, text: str) -> None:
        self.line.complain(field, text, self.own)


class Line:
    """One row. Reading a cell that is wrong adds a problem, and gives nothing."""

    def __init__(self, row: Row, sheet: "_Reader") -> None:
        self._row, self._sheet = row, sheet
        self.sheet, self.cells = sheet.sheet.name, row.cells
        self.name = self._name()
        self.number, self.email = self._number(), self._email()
        self.born = self._text("born")
        self.is_whole = len(sheet.competencies) > 1  # a wide row has all of a person's dates
        self.railways = _railways_in(self._text("railway"))
        self.assessments = [*filter(None, map(self._assessment, sheet.competencies))]

    def complain(self, field: str, text: str, competency: str = "") -> None:
        columns = self._sheet.columns
        fields = [(field, competency), (field, ""), *((name, "") for name in _NAMES)]
        at = next(columns.at[each] for each in fields if each in columns.at)
        self._sheet.problems.add(f"{self._sheet.place(self._row)}, {columns.named(at)}", text)

    def _cell(self, field: str, competency: str = "") -> Cell:
        at, cells = self._sheet.columns.at.get((field, competency)), self._row.cells
        return "" if at is None or at >= len(cells) else cells[at]

    def _text(self, field: str, competency: str = "") -> str:
        text, most = str(self._cell(field, competency)), _LONGEST.get(field, _LONGEST_NAME)
        if len(text) > most:
            self.complain(field, f"{quoted(text)} is longer than {most} characters.", competency)
        return "" if field not in _NAMES and text.casefold() in _NOTHING else text[:most]

    def _name(self) -> str:
        whole, first, surname = map(self._text, _NAMES)
        if ("first_name", "") not in self._sheet.columns.at and surname.casefold() not in [
            *whole.casefold().replace(",", " ").split()[1:],
            whole.casefold().partition(",")[0] if "," in whole else "",
        ]:
            whole, first = "", whole  # "Name" beside "Surname"
        name = whole or " ".join(filter(None, [first, self._text("middle_name"), surname]))
        if not any(map(str.isalpha, name)):
            self.complain("name", f"{quoted(name)} is not a name." if name else "it has no name.")
        elif len(name) > _LONGEST_NAME or "\N{REPLACEMENT CHARACTER}" in name:
            self.complain("name", f"{quoted(name)} is too long, or has a damaged letter.")
        return name

    def _number(self) -> str:
        number = self._text("worker_number")
        if _ROUNDED.fullmatch(number) or isinstance(self._cell("worker_number"), date):
            text = f"a spreadsheet has turned this into {quoted(number)}. Store the column as text."
            self.complain("worker_number", text)
        return re.sub(r"^(\d+)\.0$", r"\1", number)

    def _email(self) -> str:
        email = self._text("email").removeprefix("mailto:")
        if email and not _is_an_address(email):
            self.complain("email", f"{quoted(email)} is not one email address.")
        return email

    def _date(self, field: str, competency: str) -> date | None:
        cell = self._cell(field, competency)
        if isinstance(cell, str) and cell.casefold() in _NO_DATE:
            return None
        try:
            day = cell if isinstance(cell, date) else read_date(cell)
            if day < EARLIEST:
                raise ValueError(f"is before {EARLIEST.year}")
            if field != "due_on" and day > self._sheet.today:
                raise ValueError("is in the future. Give the day of the last assessment")
        except ValueError as error:
            self.complain(field, f"{quoted(cell)} {error}.", competency)
            raise _SpoiltError from None
        return day

    def _assessed_on(self, own: str) -> date | None:
        """Where the two halves are dated apart, the period runs from the earlier (HRSA 3/11)."""
        halves = [e for e in ("practical", "theory") if (e, own) in self._sheet.columns.at]
        days = [self._date(half, own) for half in halves]
        if any(days) and (len(days) < 2 or not all(days)):
            self.complain(halves[0], "it needs a date for both the practical and the theory.", own)
            raise _SpoiltError
        return min(filter(None, [*days, self._date("assessed_on", own)]), default=None)

    def _status(self, own: str) -> str:
        """The gravest thing that any column says of it."""
        found = ["held"]
        for field, whose in product(("status", "result"), {own, ""}):
            text = self._text(field, whose)
            meanings = [k for k, words in _STATUSES.items() if re.fullmatch(words, squashed(text))]
            if not meanings:
                problem = f"{quoted(text)} may not be a pass, and only a pass can be imported."
                self.complain(field, f"{problem} Clear the date, or write Current.", whose)
                raise _SpoiltError
            found += meanings
        return max(found, key=list(_STATUSES).index)

    def _assessment(self, own: str) -> Assessment | None:
        """From a competency's own columns or, if `own` is empty, from the common ones."""
        named = "" if own else self._text("competency") or self._sheet.competency
        slug = own or self._sheet.competency_names.get(squashed(named))
        if named and not slug:
            choices = ", ".join(each.title for each in installed().competencies.values())
            self.complain("competency", f"{quoted(named)} is not one of {choices}.")
        try:
            assessed_on, due_on = self._assessed_on(own), self._date("due_on", own)
            status = self._status(own) if assessed_on else ""
        except _SpoiltError:
            return None
        if assessed_on and not (own or named):
            self.complain("competency", "there is a date, but no competency.")
        elif due_on and slug and not assessed_on:
            self.complain("due_on", "there is a due date, but no date of assessment.", own)
        elif assessed_on and due_on and due_on <= assessed_on:
            self.complain("due_on", "it falls due no later than it was assessed.", own)
        elif slug and assessed_on:
            assessor = self._text("assessor", own) or self._text("assessor")
            return Assessment(slug, assessed_on, due_on, assessor, status, self, own)
        elif named and re.fullmatch(_STATUSES["withdrawn"], squashed(self._text("status"))):
            self.complain("status", "a withdrawal needs the date of the assessment that it ends.")
        elif named:
            self._sheet.undated += 1
        return None


class _SpoiltError(Exception):
    """The problem has been noted."""


class _Reader:
    def __init__(self, sheet: Sheet, columns: Columns, today: date, problems: Problems) -> None:
        self.sheet, self.columns, self.today, self.problems = sheet, columns, today, problems
        self.competencies, self.competency_names = columns.competencies, competency_names()
        is_for_one = ("competency", "") not in columns.at and len(self.competencies) == 1
        self.competency = self.competency_names.get(squashed(sheet.name), "") * is_for_one
        self.undated = 0

    def place(self, row: Row) -> str:
        sheet = self.sheet.name
        return f"Sheet '{sheet}', row {row.number}" if sheet else f"Row {row.number}"

    def lines(self, notes: list[str]) -> Iterator[Line]:
        headings = self.columns.headings
        for row in self.sheet.rows:
            if row.number <= headings.number or row.cells == headings.cells:
                continue
            label = str(only[0]) if len(only := [*filter(None, row.cells)]) == 1 else ""
            if _A_GROUP.fullmatch(label):
                text = f"those under {quoted(label)} would be imported as current. Remove them."
                self.problems.add(f"{self.place(row)}, column A", text)
            elif _is_a_footer(row) or squashed(label) in self.competency_names:
                notes.append(f"{self.place(row)} is a total or a remark, and was passed over.")
            elif self.sheet.is_ragged and any(row.cells[len(headings.cells) :]):
                text = "it has more cells than there are headings. Put quotes around a comma."
                self.problems.add(f"{self.place(row)}, column {len(headings.cells) + 1}", text)
            else:
                yield Line(row, self)
        if unread := self.columns.unread:
            notes.append(f"Not read: {', '.join(unread)}.")
        if self.undated:
            notes.append(f"{self.undated} row(s) have a competency but no date, so give no entry.")


def lines_in(sheets: list[Sheet], today: date, problems: Problems, notes: list[str]) -> list[Line]:
    leavers = [each for each in sheets if _LEAVERS.search(each.name)]
    notes += [f"The sheet '{e.name}' is not of current workers, and was not read." for e in leavers]
    headed = [(sheet, Columns.among(sheet.rows)) for sheet in sheets if sheet not in leavers]
    if not any(columns for _, columns in headed):
        raise RosterError(
            *notes,
            "No row of headings was found. A roster needs a column called Name, or two called "
            "First name and Surname.",
        )
    lines: list[Line] = []
    for sheet, columns in headed:
        if columns:
            lines += _Reader(sheet, columns, today, problems).lines(notes)
        elif sheet.rows:
            notes.append(f"The sheet '{sheet.name}' has no column of names, and was not read.")
    return lines


def _is_a_footer(row: Row) -> bool:
    first, *rest = (str(cell) for cell in row.cells if cell)
    return bool(_FOOTER.match(first)) and all(re.fullmatch(r"[\d.,]+", each) for each in rest)


@lru_cache(maxsize=1024)
def _is_an_address(email: str) -> bool:
    try:
        validate_email(email)
    except ValidationError:
        return False
    return True


@lru_cache(maxsize=1024)
def _railways_in(text: str) -> tuple[str, ...]:
    """None named means all of them."""
    words = re.findall(r"\w+", text.casefold())
    return tuple(
        slug
        for slug, line in installed().railways.items()
        if slug in words or line.name.split()[0].casefold() in squashed(text)
    )

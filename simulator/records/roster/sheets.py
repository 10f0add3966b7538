"""From a file's bytes to rows of tidy cells."""

import csv
import re
import unicodedata
import warnings
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from datetime import date, datetime
from io import BytesIO, StringIO
from itertools import islice
from typing import Any
from zipfile import ZipFile

from openpyxl import load_workbook

from simulator.records.roster.columns import HEADING_WITHIN, Cell, Row, recognised
from simulator.records.roster.problems import RosterError
from simulator.records.roster.text import decode

MOST_BYTES = 32 * 2**20
MOST_ROWS = 200_000
MOST_COLUMNS = 200
_MOST_UNPACKED = 256 * 2**20
_MOST_LINES = 1_100_000  # a whole worksheet, blank rows and all

_TOO_LONG = f"A roster may have at most {MOST_ROWS:,} rows. Split the file."
_NOT_READ = {
    b"\xd0\xcf\x11\xe0": "an old Excel file (.xls), or a workbook with a password",
    b"%PDF": "a PDF",
    b"\x1f\x8b": "a compressed file",
}
_UNSEEN = dict.fromkeys(map(ord, "\N{BOM}\u200b\u2060\u00ad\u200e\u200f\x1a"))
_UNSEEN_OR_CONTROL = dict.fromkeys([*range(32), 127], " ") | _UNSEEN
# How exporters keep a spreadsheet from changing a value: ="0042", '0042 and '=text.
_KEPT_AS_TEXT = re.compile(r"""="(.*)"|'([\d=+@-].*)""")


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: list[Row]
    is_ragged: bool = False  # a row longer than the headings has slipped


def sheets_in(raw: bytes, encoding: str | None, notes: list[str]) -> list[Sheet]:
    if len(raw) > MOST_BYTES:
        raise RosterError(f"A roster may be at most {MOST_BYTES // 2**20} MiB. Split the file.")
    for mark, what in _NOT_READ.items():
        if raw.startswith(mark):
            raise RosterError(f"That is {what}. Save it as a plain .xlsx workbook, or as CSV.")
    if raw.startswith(b"PK\x03\x04"):
        return _workbook(raw, notes)
    text, assumption = decode(raw, encoding)
    notes += filter(None, [assumption])
    return [Sheet("", _delimited(text.rstrip("\0")), is_ragged=True)]


def _delimited(text: str) -> list[Row]:
    if max(text.count("\n"), text.count("\r")) > _MOST_LINES:
        raise RosterError(_TOO_LONG)

    def headings_found(delimiter: str) -> int:
        first = islice(_rows(_split(text[:60_000], delimiter)), HEADING_WITHIN)
        return max((recognised(row.cells) for row in first), default=0)

    delimiter = max(",;\t|", key=headings_found)
    records = [*_split(text, delimiter, whole=True)]
    _check_length(sum(map(any, records)))
    return list(_rows(records))


def _split(text: str, delimiter: str, *, whole: bool = False) -> Iterator[list[str]]:
    # The last line is ours. If it does not come out alone, a quotation mark has swallowed it.
    lines = StringIO(f"{text}\n\0", newline="")
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    number = 0
    try:
        for number, record in enumerate(reader, 1):  # noqa: B007
            if record == ["\0"]:
                return
            yield record
    except csv.Error:
        number += 1
    if whole:
        raise RosterError(f"Row {number} has an unclosed quotation mark, or an enormous cell.")


def _workbook(raw: bytes, notes: list[str]) -> list[Sheet]:
    sheets = []
    try:
        _check_archive(raw)
        with warnings.catch_warnings(action="ignore"):
            for sheet in load_workbook(BytesIO(raw), read_only=True, data_only=True).worksheets:
                if sheet.sheet_state != "visible":
                    notes.append(f"The hidden sheet '{sheet.title}' was not read.")
                    continue
                sheet.reset_dimensions()
                values = (map(_value, row) for row in islice(sheet.iter_rows(), _MOST_LINES))
                sheets.append(Sheet(sheet.title, list(_rows(values))))
                _check_length(sum(len(each.rows) for each in sheets))
    except RosterError:
        raise
    except Exception as error:  # openpyxl raises a dozen kinds for a damaged file
        raise RosterError(
            "That file is damaged, or is not an Excel workbook. Save it as .xlsx or as CSV."
        ) from error
    return sheets


def _check_archive(raw: bytes) -> None:
    """Counting the ends of rows is a hundred times quicker than reading them."""
    with ZipFile(BytesIO(raw)) as archive:
        if sum(each.file_size for each in archive.infolist()) > _MOST_UNPACKED:
            raise RosterError(f"That workbook unpacks to over {_MOST_UNPACKED // 2**20} MiB.")
        parts = (archive.read(name) for name in archive.namelist() if "worksheets/" in name)
        _check_length(sum(e.count(b"</c></row>") for e in parts))


def _check_length(rows: int) -> None:
    if rows > MOST_ROWS + 1:
        raise RosterError(_TOO_LONG)


def _value(cell: Any) -> Cell:
    value = cell.value
    if isinstance(value, date):
        return value.date() if isinstance(value, datetime) else value
    if isinstance(value, int | float) and not isinstance(value, bool) and value == int(value):
        # A worker number often owes its leading zeros to a format such as 0000.
        shown = cell.number_format or ""
        return str(int(value)).zfill(len(shown) if set(shown) == {"0"} else 0)
    return "" if value is None else str(value)


def _rows(records: Iterable[Iterable[Cell]]) -> Iterator[Row]:
    """Numbered as a spreadsheet shows them, without the blank ones."""
    for number, record in enumerate(records, 1):
        cells = [_tidy(cell) if cell and isinstance(cell, str) else cell for cell in record]
        if any(cells[MOST_COLUMNS:]):
            raise RosterError(f"Row {number} has more than {MOST_COLUMNS} columns.")
        if any(cells):
            yield Row(number, cells[:MOST_COLUMNS])


def _tidy(cell: str) -> str:
    if not (cell.isascii() and cell.isprintable()):
        cell = unicodedata.normalize("NFC", cell).translate(_UNSEEN_OR_CONTROL)
    cell = " ".join(cell.split())
    kept = _KEPT_AS_TEXT.fullmatch(cell)
    return (kept[1] or kept[2] or "") if kept else cell

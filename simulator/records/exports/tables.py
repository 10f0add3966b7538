import csv
from collections.abc import Iterator
from datetime import date, datetime, time
from io import BytesIO, StringIO

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, Cell
from openpyxl.styles import Font

from simulator.records.standing import register_on

COLUMNS = (
    "name",
    "worker_number",
    "email",
    "competency",
    "assessed_on",
    "due_on",
    "status",
    "assessor",
)
_CAVEATS = ("active", "prerequisites_lacking")
_WIDTHS = {"A": 28, "B": 16, "C": 30, "D": 24, "E": 14, "F": 14, "G": 12, "H": 28}


def register_csv(day: date, *, caveats: bool = False) -> str:
    columns = COLUMNS + _CAVEATS * caveats
    text = StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(columns)
    writer.writerows([_as_text(str(cell)) for cell in row[: len(columns)]] for row in _rows(day))
    return text.getvalue()


def register_xlsx(day: date) -> bytes:
    book, file = Workbook(write_only=True), BytesIO()
    sheet = book.create_sheet(f"Register at {day}")
    sheet.freeze_panes = "B2"
    for column, width in _WIDTHS.items():
        sheet.column_dimensions[column].width = width

    def cell(value: str | date, *, bold: bool = False) -> Cell:
        if isinstance(value, date):
            made = WriteOnlyCell(sheet, datetime.combine(value, time()))
            made.number_format = "dd/mm/yyyy"
        else:
            made = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub(" ", value))
            made.data_type = "s"  # or what starts with = would be a formula
        if bold:
            made.font = Font(bold=True)
        return made

    sheet.append([cell(name, bold=True) for name in COLUMNS + _CAVEATS])
    for row in _rows(day):
        sheet.append([cell(value) for value in row])
    book.save(file)
    return file.getvalue()


def _rows(day: date) -> Iterator[tuple[str | date, ...]]:
    for standing in register_on(day):
        record, worker = standing.record, standing.record.worker
        yield (
            worker.name,
            worker.worker_number,
            worker.email,
            record.competency,
            record.assessed_on,
            record.due_on,
            standing.status.value,
            record.assessor_name,
            "yes" if worker.is_active else "no",
            "; ".join(standing.lapsed),
        )


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell

import csv
from collections.abc import Iterator
from datetime import date
from io import StringIO

from simulator.records.competence import register_on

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


def register_csv(day: date) -> str:
    text = StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(COLUMNS)
    writer.writerows([_as_text(str(cell)) for cell in row] for row in _rows(day))
    return text.getvalue()


def _rows(day: date) -> Iterator[tuple[object, ...]]:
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
        )


def _as_text(cell: str) -> str:
    """A spreadsheet would run a cell that starts like a formula."""
    return f"'{cell}" if cell.lstrip().startswith(("=", "+", "-", "@")) else cell

"""One worker in a roster, with all that their rows would change."""

from dataclasses import dataclass, field
from datetime import date

from simulator.records.models import CompetenceRecord, Worker
from simulator.records.roster.lines import Assessment, Line
from simulator.records.standing import title_of


@dataclass
class Person:
    worker: Worker
    is_new: bool
    changes: list[str] = field(default_factory=list)
    assessments: dict[tuple[str, date], Assessment] = field(default_factory=dict)
    records: list[CompetenceRecord] = field(default_factory=list)
    first_line: Line | None = None
    email_given: str = ""

    @property
    def account(self) -> str:
        entries = (
            f"{title_of(e.competency)} withdrawn"
            if e.withdrawn
            else f"{title_of(e.competency)} assessed {e.assessed_on}, due {e.due_on}"
            for e in self.records
        )
        return "; ".join([*["Added"] * self.is_new, *self.changes, *entries])

    def take_in(self, line: Line) -> None:
        self._check_it_is_them(line)
        worker = self.worker
        railways = sorted({*worker.railways, *line.railways}) if worker.railways else []
        for label, name, value in [
            ("email", "email", line.email if line.email.lower() != worker.email.lower() else ""),
            ("number", "worker_number", "" if worker.worker_number else line.number),
            ("railways", "railways", railways if len(railways) > len(worker.railways) else ""),
        ]:
            if value:
                setattr(worker, name, value)
                shown = ", ".join(value) if isinstance(value, list) else value
                self.changes += [] if self.is_new else [f"{label} becomes {shown}"]
        for each in line.assessments:
            key = each.competency, each.assessed_on
            self.assessments[key] = min(self.assessments.get(key, each), each, key=_safest_first)

    def _check_it_is_them(self, line: Line) -> None:
        first, name = self.first_line or line, self.worker.name
        if line.email and self.email_given not in ("", line.email.casefold()):
            line.complain("email", f"another row gives {name} the address {self.worker.email}.")
        is_twice = line.is_whole and line.sheet == first.sheet and line.cells != first.cells
        is_other = line.born and first.born and line.born != first.born
        if not line.number and (is_twice or is_other):
            text = (
                f"there may be more than one {name}. Give each a worker number, or join the rows."
            )
            line.complain("name", text)
        self.first_line, self.email_given = first, self.email_given or line.email.casefold()


def _safest_first(assessment: Assessment) -> tuple[bool, date]:
    return assessment.status != "withdrawn", assessment.due_on or date.max

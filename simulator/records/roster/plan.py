"""What an import would change, and then changing it: all or nothing."""

from dataclasses import dataclass, field
from datetime import date
from hashlib import sha256

from django.db import transaction
from django.utils import timezone

from simulator.records import audit
from simulator.records.competence import review_everyone
from simulator.records.models import AuditEntry, CompetenceRecord, Worker
from simulator.records.requirements import Requirements
from simulator.records.roster.directory import Directory
from simulator.records.roster.lines import Assessment, Line, lines_in
from simulator.records.roster.problems import Problems, RosterError
from simulator.records.roster.sheets import sheets_in
from simulator.records.standing import title_of, years_after

Kind = CompetenceRecord.Kind
_BATCH = 2_000


@dataclass
class Person:
    """One worker in the file, with all that their rows would change."""

    worker: Worker
    is_new: bool
    changes: list[str] = field(default_factory=list)
    assessments: dict[tuple[str, date], Assessment] = field(default_factory=dict)
    records: list[CompetenceRecord] = field(default_factory=list)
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


@dataclass(frozen=True)
class Plan:
    source: str
    rows: int
    people: list[Person]  # only those for whom something changes
    known: int  # assessments that the register has already
    notes: list[str]

    @property
    def added(self) -> int:
        return sum(each.is_new for each in self.people)

    @property
    def changed(self) -> int:
        return sum(bool(each.changes) for each in self.people)

    @property
    def entries(self) -> int:
        return sum(len(each.records) for each in self.people)

    @property
    def fingerprint(self) -> str:
        """So that what is confirmed is what was shown."""
        told = (f"{each.worker.username} {each.account}" for each in self.people)
        return sha256("\n".join(told).encode()).hexdigest()

    def __str__(self) -> str:
        return (
            f"Rows read: {self.rows}. New people: {self.added}. People changed: {self.changed}. "
            f"New entries: {self.entries}. Already in the register: {self.known}."
        )


def plan_for(source: str, raw: bytes, encoding: str | None = None) -> Plan:
    today, problems = timezone.localdate(), Problems()
    notes: list[str] = []
    lines = lines_in(sheets_in(raw, encoding, notes), today, problems, notes)
    problems.check()
    directory, people = Directory(Worker.objects.all(), lines), dict[str, Person]()
    # Numbered rows first, so that the order of the rows cannot change who is who.
    for line in sorted(lines, key=lambda each: not each.number):
        if worker := directory.find(line):
            _take_in(people.setdefault(worker.username, Person(worker, worker.pk is None)), line)
    problems.check()
    known = _draw_up_entries(list(people.values()), source, today, notes)
    changing = [each for each in people.values() if each.is_new or each.changes or each.records]
    return Plan(source, len(lines), changing, known, notes)


def _take_in(person: Person, line: Line) -> None:
    worker = person.worker
    if line.email and person.email_given not in ("", line.email.casefold()):
        line.complain("email", f"another row gives {worker.name} the address {worker.email}.")
    person.email_given = person.email_given or line.email.casefold()
    railways = sorted({*worker.railways, *line.railways}) if worker.railways else []
    for label, name, value in [
        ("email", "email", line.email if line.email.lower() != worker.email.lower() else ""),
        ("number", "worker_number", "" if worker.worker_number else line.number),
        ("railways", "railways", railways if len(railways) > len(worker.railways) else ""),
    ]:
        if value:
            setattr(worker, name, value)
            shown = ", ".join(value) if isinstance(value, list) else value
            person.changes += [] if person.is_new else [f"{label} becomes {shown}"]
    for each in line.assessments:
        key = each.competency, each.assessed_on
        if each.is_withdrawn or key not in person.assessments:
            person.assessments[key] = each


def _draw_up_entries(people: list[Person], source: str, today: date, notes: list[str]) -> int:
    """Gives how many were known. An entry that was struck out counts, or it would come back."""
    history = CompetenceRecord.objects.order_by()
    held = set(history.values_list("worker", "competency", "assessed_on", "withdrawn"))
    requirements, known, shortened = Requirements(), 0, 0
    years: dict[tuple[str, ...], int] = {}
    for person in people:
        worker = person.worker
        for (competency, assessed_on), each in sorted(person.assessments.items()):
            if (terms := (competency, *worker.railways)) not in years:
                years[terms] = requirements.of(worker.railways, competency).years
            latest = years_after(assessed_on, years[terms])
            shortened += bool(each.due_on and each.due_on > latest)
            for withdrawn in (False, True)[: 1 + each.is_withdrawn]:
                if (worker.pk, competency, assessed_on, withdrawn) in held:
                    known += not withdrawn
                    continue
                record = CompetenceRecord(
                    worker=worker,
                    competency=competency,
                    kind=Kind.WITHDRAWN if withdrawn else Kind.IMPORTED,
                    withdrawn=withdrawn,
                    effective_on=_last_day(person, each, today) if withdrawn else assessed_on,
                    assessed_on=assessed_on,
                    due_on=min(latest, each.due_on or latest),
                    assessor_name=each.assessor,
                    note=f"From {source}.",
                )
                person.records.append(record)
    if shortened:
        notes.append(f"{shortened} due date(s) were past the interval, and are brought forward.")
    return known


def _last_day(person: Person, withdrawn: Assessment, today: date) -> date:
    """A roster does not date a withdrawal. It is today's, unless a later assessment overtook it."""
    is_overtaken = any(
        competency == withdrawn.competency and day > withdrawn.assessed_on
        for competency, day in person.assessments
    )
    return withdrawn.assessed_on if is_overtaken else today


@transaction.atomic
def carry_out(
    source: str,
    raw: bytes,
    actor: Worker | None,
    *,
    encoding: str | None = None,
    previewed: str | None = None,
) -> Plan:
    plan = plan_for(source, raw, encoding)
    if previewed not in (None, plan.fingerprint):
        raise RosterError("The register has changed since the preview. Look at it again.")
    people = plan.people
    Worker.objects.bulk_create([each.worker for each in people if each.is_new], _BATCH)
    for each in filter(lambda each: each.changes, people):
        each.worker.save(update_fields=["email", "worker_number", "railways"])
    CompetenceRecord.objects.bulk_create([r for each in people for r in each.records], _BATCH)
    trail = (
        AuditEntry(actor=actor, worker=each.worker, text=f"From {source}: {each.account}.")
        for each in people
    )
    AuditEntry.objects.bulk_create(trail, _BATCH)
    if people:
        audit.note(actor, None, f"Imported {source}. {plan}")
    review_everyone()
    return plan

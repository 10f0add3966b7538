"""What an import would change, and then changing it: all or nothing."""

from dataclasses import dataclass
from hashlib import sha256

from django.utils import timezone

from simulator.records import audit
from simulator.records.competence import review_everyone
from simulator.records.models import AuditEntry, CompetenceRecord, Worker
from simulator.records.roster.directory import Directory
from simulator.records.roster.entries import Clerk
from simulator.records.roster.lines import lines_in
from simulator.records.roster.person import Person
from simulator.records.roster.problems import Problems, RosterError
from simulator.records.roster.sheets import sheets_in
from simulator.records.writing import one_at_a_time

_BATCH = 2_000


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
    directory, people = Directory(Worker.objects.all(), lines, notes), dict[str, Person]()
    # Numbered rows first, so that the order of the rows cannot change who is who.
    for line in sorted(lines, key=lambda each: not each.number):
        if worker := directory.find(line):
            people.setdefault(worker.username, Person(worker, worker.pk is None)).take_in(line)
    problems.check()
    clerk = Clerk(source, today)
    for person in people.values():
        clerk.draw_up(person)
    problems.check()
    changing = [each for each in people.values() if each.is_new or each.changes or each.records]
    return Plan(source, len(lines), changing, clerk.counts["known"], notes + clerk.notes)


def carry_out(
    source: str,
    raw: bytes,
    actor: Worker | None,
    *,
    encoding: str | None = None,
    previewed: str | None = None,
) -> Plan:
    """The file is read before the database is locked, so that lessons can go on meanwhile."""
    before = _last_change()
    plan = plan_for(source, raw, encoding)
    with one_at_a_time():
        if _last_change() != before:
            plan = plan_for(source, raw, encoding)
        if previewed not in (None, plan.fingerprint):
            raise RosterError("The register has changed since the preview. Look at it again.")
        _save(plan, actor)
    return plan


def _last_change() -> int | None:
    return AuditEntry.objects.values_list("pk", flat=True).first()


def _save(plan: Plan, actor: Worker | None) -> None:
    people = plan.people
    Worker.objects.bulk_create([each.worker for each in people if each.is_new], _BATCH)
    for each in people:
        if each.changes:
            each.worker.save(update_fields=["email", "worker_number", "railways"])
        for record in each.records if each.worker == actor else ():
            record.note += " They imported it themselves."
    CompetenceRecord.objects.bulk_create([r for each in people for r in each.records], _BATCH)
    trail = (
        AuditEntry(actor=actor, worker=each.worker, text=f"From {plan.source}: {each.account}.")
        for each in people
    )
    AuditEntry.objects.bulk_create(trail, _BATCH)
    if people:
        audit.note(actor, None, f"Imported {plan.source}. {plan}")
    review_everyone()

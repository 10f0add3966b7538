"""Turning a roster's assessments into entries, without undoing what the register knows."""

from collections import Counter, defaultdict
from datetime import date
from typing import NamedTuple

from simulator.records.models import CompetenceRecord, Worker
from simulator.records.requirements import Requirements
from simulator.records.roster.lines import Assessment
from simulator.records.roster.person import Person
from simulator.records.standing import title_of, years_after

Kind = CompetenceRecord.Kind
_NOTES = {
    "shortened": "{} due date(s) were past the interval, and are brought forward.",
    "reinstated": "{} withdrawal(s) in the file have been lifted in the register, and stay so.",
}


class Held(NamedTuple):
    assessed_on: date
    due_on: date
    withdrawn: bool
    effective_on: date
    is_void: bool
    correction: int | None


class Clerk:
    def __init__(self, source: str, today: date) -> None:
        self._source, self._today = source, today
        self._requirements, self._years = Requirements(), dict[tuple[str, ...], int]()
        self._history: dict[tuple[int | None, str], list[Held]] = defaultdict(list)
        rows = CompetenceRecord.objects.values_list("worker", "competency", *Held._fields)
        for worker, competency, *rest in rows:
            self._history[worker, competency].append(Held(*rest))  # latest first
        self.counts: Counter[str] = Counter()

    @property
    def notes(self) -> list[str]:
        return [
            text.format(self.counts[name]) for name, text in _NOTES.items() if self.counts[name]
        ]

    def draw_up(self, person: Person) -> None:
        for _, each in sorted(person.assessments.items(), key=lambda pair: pair[0]):
            history = self._history.get((person.worker.pk, each.competency), [])
            standing = [e for e in history if not e.is_void and e.correction is None]
            due_on = self._due_on(person.worker, each)
            # One that was struck out or corrected counts as known, or it would come back.
            known = {e.withdrawn for e in history if e.assessed_on == each.assessed_on}
            self._check(each, due_on, standing, is_known=bool(known))
            self.counts["known"] += bool(known)
            if not known:
                person.records.append(self._entry(person.worker, each, due_on))
            if each.status != "withdrawn":
                continue
            if True in known:
                self.counts["reinstated"] += bool(standing and not standing[0].withdrawn)
                continue
            # A roster does not date a withdrawal. It is today's, unless a later pass overtook it.
            others = [e.assessed_on for e in standing]
            others += [day for slug, day in person.assessments if slug == each.competency]
            ended = each.assessed_on if max(others) > each.assessed_on else self._today
            person.records.append(self._entry(person.worker, each, due_on, ended))

    def _due_on(self, worker: Worker, each: Assessment) -> date:
        if (terms := (each.competency, *worker.railways)) not in self._years:
            self._years[terms] = self._requirements.of(worker.railways, each.competency).years
        latest = years_after(each.assessed_on, self._years[terms])
        self.counts["shortened"] += bool(each.due_on and each.due_on > latest)
        return min(latest, each.due_on or latest)

    def _check(self, each: Assessment, due_on: date, standing: list[Held], is_known: bool) -> None:
        last, title = next(iter(standing), None), title_of(each.competency)
        if each.status == "expired" and due_on >= self._today:
            text = f"it is marked expired, but would run until {due_on}. Give its due date."
            each.complain("status", text)
        elif not is_known and last and last.withdrawn and each.assessed_on >= last.effective_on:
            text = f"{title} was withdrawn on {last.effective_on}, and an import cannot lift that."
            each.complain("assessed_on", f"{text} Reinstate it first, or remove this date.")
        elif each.due_on and any(
            e.assessed_on == each.assessed_on and e.due_on > each.due_on for e in standing
        ):
            text = "the register has this assessment with a later due date. Correct it there."
            each.complain("due_on", text)

    def _entry(
        self, worker: Worker, each: Assessment, due_on: date, withdrawn_on: date | None = None
    ) -> CompetenceRecord:
        return CompetenceRecord(
            worker=worker,
            competency=each.competency,
            kind=Kind.WITHDRAWN if withdrawn_on else Kind.IMPORTED,
            withdrawn=withdrawn_on is not None,
            effective_on=withdrawn_on or each.assessed_on,
            assessed_on=each.assessed_on,
            due_on=due_on,
            assessor_name=each.assessor,
            note=f"From {self._source}.",
        )

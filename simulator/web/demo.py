"""The demo's accounts and its sample roster, with someone in every state."""

from datetime import timedelta

from django.db import transaction
from django.utils import timezone

from curriculum.loader import built_in
from simulator.live.live_run import LiveRun
from simulator.live.pace import Pace
from simulator.records import journal
from simulator.records.competence import years_after
from simulator.records.models import CompetenceRecord, Mode, Run, Worker

ACCOUNTS: dict[str, dict[str, object]] = {
    "trainee": {"name": "Demo Trainee"},
    "assessor": {"name": "Demo Assessor", "is_assessor": True},
    "administrator": {"name": "Demo Administrator", "is_administrator": True},
}

# The days from today until each falls due.
_ROSTER = {
    "A": {"driver": 820, "guard": 400},
    "B": {"driver": 45, "shunter": 610},
    "C": {"guard": -30},
    "D": {"train-controller": 990, "station-master": 12},
    "E": {"protection-officer": 300, "track-worker": -200},
    "F": {"track-vehicle-operator": 700},
    "G": {},
}
_WITHDRAWN = "F"
_AWAITING_AN_ASSESSOR = "G"


@transaction.atomic
def stock() -> None:
    if Worker.objects.exists():
        return
    for role, details in ACCOUNTS.items():
        _enrol(username=role, **details)
    for number, (letter, due) in enumerate(_ROSTER.items(), 41):
        worker = _enrol(
            username=f"sample-{letter.lower()}",
            name=f"Sample Worker {letter}",
            worker_number=f"{number:04}",
        )
        for competency, days in due.items():
            _record(worker, competency, days, withdrawn=letter == _WITHDRAWN)
        if letter == _AWAITING_AN_ASSESSOR:
            _sit_an_assessment(worker)


def _enrol(**details: object) -> Worker:
    worker = Worker(**details)
    worker.set_unusable_password()
    worker.save()
    return worker


def _record(worker: Worker, competency: str, days: int, *, withdrawn: bool) -> None:
    today = timezone.localdate()
    assessed_on = years_after(today + timedelta(days=days), -3)
    for day in [assessed_on, today - timedelta(days=20)][: 1 + withdrawn]:
        CompetenceRecord.objects.create(
            worker=worker,
            competency=competency,
            kind="imported" if day == assessed_on else "withdrawn",
            withdrawn=day != assessed_on,
            effective_on=day,
            assessed_on=assessed_on,
            due_on=years_after(assessed_on, 3),
            assessor_name="Sample Assessor",
            note="Sample data.",
        )


def _sit_an_assessment(worker: Worker) -> None:
    """A simulated driver sits it, so that the assessor's queue is not empty."""
    run = journal.begin_run(worker, built_in().lessons["quorn-to-summit"], Mode.SHOW, seed=7)
    live = LiveRun(run, [])
    live.pace = Pace.FASTER
    while not live.attempt.result:
        live.frame()
    journal.commit([live.turn_page()])
    Run.objects.filter(pk=run.pk).update(mode=Mode.ASSESS)

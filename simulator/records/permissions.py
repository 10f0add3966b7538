"""Who may do what. Pages, sockets and writes all ask here."""

from simulator.records.models import Run, Worker


def is_assessor(worker: Worker) -> bool:
    return worker.is_assessor


def is_administrator(worker: Worker) -> bool:
    return worker.is_administrator


def is_staff(worker: Worker) -> bool:
    return worker.is_assessor or worker.is_administrator


def may_work(worker: Worker, run: Run) -> bool:
    return worker.is_active and run.worker_id == worker.pk


def may_review(worker: Worker, run: Run) -> bool:
    return may_work(worker, run) or is_staff(worker)


def may_assess(assessor: Worker, trainee: Worker) -> bool:
    return assessor.is_active and assessor.is_assessor and assessor.pk != trainee.pk

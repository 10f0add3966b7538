"""Who may do what. Pages, sockets and writes all ask here."""

from django.core.exceptions import PermissionDenied
from django.utils import timezone

from simulator.records.models import Mode, Run, Status, Worker
from simulator.records.standing import title_of


def is_assessor(worker: Worker) -> bool:
    return worker.is_assessor


def is_administrator(worker: Worker) -> bool:
    return worker.is_administrator


def is_staff(worker: Worker) -> bool:
    return worker.is_assessor or worker.is_administrator


def may_work(worker: Worker, run: Run) -> bool:
    return worker.is_active and run.worker_id == worker.pk


def may_review(worker: Worker, run: Run) -> bool:
    return may_work(worker, run) or is_staff(worker) or is_in_the_crew(worker, run)


def is_in_the_crew(worker: Worker, run: Run) -> bool:
    return run.mode == Mode.INSTRUCT and run.places.filter(worker=worker).exists()


def may_record(worker: Worker, run: Run) -> bool:
    return may_work(worker, run) or (worker.is_active and is_in_the_crew(worker, run))


def is_instructor(worker: Worker) -> bool:
    return bar_on(worker, None) is None


def may_instruct(worker: Worker, run: Run) -> bool:
    """The desk shows findings and the model answer, so nobody has it for a run of their own."""
    if run.mode == Mode.INSTRUCT:
        return is_instructor(worker) and not is_in_the_crew(worker, run)
    return is_instructor(worker) and run.worker_id != worker.pk and run.mode != Mode.CREW


def may_see(viewer: Worker, worker: Worker) -> bool:
    return viewer.pk == worker.pk or is_staff(viewer)


def may_vouch_for(actor: Worker, worker: Worker) -> bool:
    return actor.is_active and is_staff(actor) and actor.pk != worker.pk


def may_correct(actor: Worker, worker: Worker) -> bool:
    return may_vouch_for(actor, worker) and actor.is_administrator


def may_amend(actor: Worker, worker: Worker, competency: str) -> bool:
    return may_correct(actor, worker) or may_assess(actor, worker, competency)


def may_assess(assessor: Worker, trainee: Worker, competency: str | None = None) -> bool:
    return objection_to(assessor, trainee, competency) is None


def insist_on_assessor(assessor: Worker, trainee: Worker, competency: str) -> None:
    if objection := objection_to(assessor, trainee, competency):
        raise PermissionDenied(objection)


def objection_to(assessor: Worker, trainee: Worker, competency: str | None) -> str | None:
    """Why this person may not assess this worker, if they may not."""
    if assessor.pk == trainee.pk:
        return "Another assessor must assess you."
    return bar_on(assessor, competency)


def bar_on(assessor: Worker, competency: str | None) -> str | None:
    """An assessor need not hold a competency, but may not assess one that they have lost."""
    today = timezone.localdate()
    if not (assessor.is_active and assessor.is_assessor):
        return "Only an assessor may do that."
    if assessor.assessor_until and assessor.assessor_until < today:
        return "Your appointment as an assessor has ended."
    if competency is None:
        return None
    if assessor.assesses and competency not in assessor.assesses:
        return f"You are not an assessor for {title_of(competency)}."
    own = assessor.competence.in_force_on(today).filter(competency=competency).first()
    if own and (status := own.status_on(today)) in (Status.EXPIRED, Status.WITHDRAWN):
        return f"Your own competence as {title_of(competency)} is {status.value}."
    return None

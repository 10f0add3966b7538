"""Theory practice, on the same spaced repetition as the drills."""

from collections.abc import Iterable, Sequence
from random import Random

from django.utils import timezone

from curriculum.schema.theory import Question
from simulator.marking.theory import Posed, pose
from simulator.records import revising
from simulator.records.content import installed
from simulator.records.models import Revision, Worker
from simulator.records.offering import offered
from simulator.records.writing import one_at_a_time

_CARD = "question/"


def cards_for(scope: str) -> dict[str, Question]:
    """`scope` is a competency, or DUE for the whole bank."""
    bank = offered().questions.values() if scope == revising.DUE else installed().bank_for(scope)
    return {_CARD + each.slug: each for each in bank}


def due(worker: Worker) -> list[Revision]:
    return revising.due(worker, cards_for(revising.DUE))


def deal(worker: Worker, scope: str) -> Revision | None:
    return revising.deal_from(worker, cards_for(scope), only_due=scope == revising.DUE)


def bring_back(worker_id: int, questions: Iterable[Question]) -> None:
    missed = {"was_right": False, "due_at": timezone.now()}
    for each in questions:
        Revision.objects.update_or_create(missed, worker_id=worker_id, card=_CARD + each.slug)


def posed(revision: Revision, turn: int) -> Posed:
    """The same for the same turn, so that the server need not be told what it asked."""
    question = installed().questions[revision.card.removeprefix(_CARD)]
    return pose(question, Random(f"{revision.pk} {turn}"))


@one_at_a_time()
def answer(revision: Revision, turn: int, given: Sequence[str]) -> None:
    """Each turn is answered once. Raises ValueError for what is no answer at all."""
    revision.refresh_from_db()
    if turn == revision.answered:
        asked = posed(revision, turn)
        read = asked.read(given)
        revising.reschedule(revision, " ".join(map(str, read)), was_right=asked.is_right(read))

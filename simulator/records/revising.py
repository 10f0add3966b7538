"""Spaced repetition: which drill card comes next, and when each falls due again."""

from collections.abc import Collection
from datetime import UTC, timedelta
from functools import cache
from random import Random

import fsrs
from django.utils import timezone

from curriculum.schema.catalogue import Entry
from simulator.marking.drills import Card, Question, ask, cards_in
from simulator.records.content import installed
from simulator.records.models import Revision, Worker
from simulator.records.offering import offered
from simulator.records.writing import one_at_a_time

DUE = "due"  # in place of a family: whatever is due, from any of them

_RETRY = timedelta(minutes=1)
_SCHEDULER = fsrs.Scheduler(
    learning_steps=[_RETRY], relearning_steps=[_RETRY], maximum_interval=365, enable_fuzzing=False
)


@cache
def deck() -> dict[str, Card]:
    return cards_in(installed().families.values())


def due(worker: Worker, cards: Collection[str] | None = None) -> list[Revision]:
    """What was last got wrong is always due, and comes after what is merely overdue."""
    tried = worker.revisions.filter(due_at__isnull=False)
    wanting = tried.filter(due_at__lte=timezone.now()) | tried.filter(was_right=False)
    among = cards_in(offered().families.values()) if cards is None else cards
    return [each for each in wanting.order_by("due_at") if each.card in among]


def due_entries(worker: Worker) -> list[Entry]:
    return list(dict.fromkeys(deck()[each.card].entry for each in due(worker)))


def known(worker: Worker) -> set[str]:
    right = worker.revisions.filter(was_right=True, due_at__gt=timezone.now())
    return set(right.values_list("card", flat=True))


def deal(worker: Worker, family: str) -> Revision | None:
    cards = cards_in(offered().families.values())
    keys = {key for key, card in cards.items() if family in (DUE, card.family.slug)}
    return deal_from(worker, keys, only_due=family == DUE)


def deal_from(worker: Worker, cards: Collection[str], *, only_due: bool) -> Revision | None:
    """What is overdue, then what is new, then what was just missed. None if all are known."""
    wanting = due(worker, cards)
    tried = set(worker.revisions.filter(due_at__isnull=False).values_list("card", flat=True))
    fresh = [] if only_due else sorted(set(cards) - tried)
    is_overdue = wanting and wanting[0].due_at and wanting[0].due_at <= timezone.now()
    if is_overdue or not fresh:
        return next(iter(wanting), None)
    # The catalogue's own order would give each answer away.
    card = Random(f"{worker.pk} {len(tried)}").choice(fresh)
    return worker.revisions.get_or_create(card=card)[0]


def bring_back(worker_id: int, broken: Collection[str]) -> None:
    """A clause that is broken in a lesson makes the drills on it due."""
    missed = {"was_right": False, "due_at": timezone.now()}
    for key, card in deck().items():
        if card.skill == "act" and card.entry.rule in broken:
            Revision.objects.update_or_create(missed, worker_id=worker_id, card=key)


def question(revision: Revision, turn: int) -> Question:
    """The same for the same turn, so that the server need not be told what it asked."""
    return ask(deck()[revision.card], Random(f"{revision.pk} {turn}"))


@one_at_a_time()
def answer(revision: Revision, turn: int, given: str) -> None:
    """Each turn is answered once. Raises ValueError for what is no answer at all."""
    revision.refresh_from_db()
    if turn == revision.answered:
        reschedule(revision, given, was_right=question(revision, turn).is_right(given))


def reschedule(revision: Revision, given: str, *, was_right: bool) -> None:
    revision.was_right = was_right
    memory = fsrs.Card.from_dict(revision.memory) if revision.memory else fsrs.Card(revision.pk)
    rating = fsrs.Rating.Good if revision.was_right else fsrs.Rating.Again
    memory, _ = _SCHEDULER.review_card(memory, rating, timezone.now().astimezone(UTC))
    revision.memory, revision.due_at = memory.to_dict(), memory.due
    revision.answered, revision.last_answer = revision.answered + 1, given
    revision.save()

"""Adding people, changing their details, and giving or taking away their way in."""

import secrets
from collections.abc import Iterable

from simulator.records import audit, second_factor
from simulator.records.competence import review
from simulator.records.models import Worker
from simulator.records.writing import one_at_a_time


@one_at_a_time()
def save_person(worker: Worker, actor: Worker, changes: Iterable[str]) -> None:
    is_new = worker.pk is None
    if is_new:
        worker.set_unusable_password()
    worker.save()
    audit.note(actor, worker, f"{'Added' if is_new else 'Changed'}. {'; '.join(changes)}")
    review(worker)


@one_at_a_time()
def set_active(worker: Worker, actor: Worker, *, active: bool) -> None:
    worker.is_active = active
    worker.save(update_fields=["is_active"])
    audit.note(actor, worker, "Reactivated." if active else "Deactivated.")
    review(worker)


@one_at_a_time()
def forget_password(worker: Worker, actor: Worker) -> None:
    """It also ends their sessions, earlier links and calendar feed, which all depend on it."""
    worker.set_unusable_password()
    worker.save(update_fields=["password"])
    second_factor.turn_off(worker, actor)
    audit.note(actor, worker, "Reset the password.")


@one_at_a_time()
def card_key(worker: Worker) -> str:
    Worker.objects.filter(pk=worker.pk, card_key="").update(card_key=secrets.token_hex(12))
    worker.refresh_from_db(fields=["card_key"])
    return worker.card_key


@one_at_a_time()
def cancel_card(worker: Worker, actor: Worker) -> None:
    worker.card_key = ""
    worker.save(update_fields=["card_key"])
    audit.note(actor, worker, "Cancelled the code on their card and certificates.")

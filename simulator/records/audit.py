from simulator.records.models import AuditEntry, Worker


def note(actor: Worker | None, worker: Worker | None, text: str) -> None:
    AuditEntry.objects.create(actor=actor, worker=worker, text=text)

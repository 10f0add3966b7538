from simulator.records.models.assessment import Mark, SignOff, TheoryResult
from simulator.records.models.competence import CompetenceRecord, Status
from simulator.records.models.people import AuditEntry, Worker
from simulator.records.models.revision import Revision
from simulator.records.models.runs import Finding, JournalEntry, Mode, ReadBack, Run

__all__ = [
    "AuditEntry",
    "CompetenceRecord",
    "Finding",
    "JournalEntry",
    "Mark",
    "Mode",
    "ReadBack",
    "Revision",
    "Run",
    "SignOff",
    "Status",
    "TheoryResult",
    "Worker",
]

from simulator.records.models.assessment import (
    Candidate,
    Decision,
    Mark,
    Observation,
    SignOff,
    TheoryResult,
)
from simulator.records.models.competence import (
    CompetenceRecord,
    Credential,
    Reminder,
    Retraction,
    Status,
)
from simulator.records.models.content import Edition, OwnLesson
from simulator.records.models.exercises import Exercise
from simulator.records.models.papers import Answer, Paper
from simulator.records.models.people import AuditEntry, Worker
from simulator.records.models.revision import Revision
from simulator.records.models.runs import Finding, JournalEntry, Mode, ReadBack, Recording, Run
from simulator.records.models.site import Requirement, RosterUpload, Site

__all__ = [
    "Answer",
    "AuditEntry",
    "Candidate",
    "CompetenceRecord",
    "Credential",
    "Decision",
    "Edition",
    "Exercise",
    "Finding",
    "JournalEntry",
    "Mark",
    "Mode",
    "Observation",
    "OwnLesson",
    "Paper",
    "ReadBack",
    "Recording",
    "Reminder",
    "Requirement",
    "Retraction",
    "Revision",
    "RosterUpload",
    "Run",
    "SignOff",
    "Site",
    "Status",
    "TheoryResult",
    "Worker",
]

from django.db import models
from django.utils import timezone

from simulator.records.models.base import AppendOnly
from simulator.records.models.people import Worker
from simulator.records.models.runs import ReadBack, Run


class Mark(AppendOnly):
    """An assessor's mark, kept beside the suggested one."""

    read_back = models.OneToOneField(ReadBack, models.PROTECT, related_name="mark")
    assessor = models.ForeignKey(Worker, models.PROTECT, related_name="+")
    marked_at = models.DateTimeField(default=timezone.now)
    confirmed = models.JSONField()  # which of the read-back's words were underlined
    correct = models.BooleanField()
    reason = models.TextField(blank=True)
    faults = models.JSONField(default=list)  # of radio procedure: rule, citation and text

    def __str__(self) -> str:
        return "correct" if self.correct else "incorrect"


class SignOff(AppendOnly):
    run = models.OneToOneField(Run, models.PROTECT, related_name="sign_off")
    assessor = models.ForeignKey(Worker, models.PROTECT, related_name="+")
    signed_at = models.DateTimeField(default=timezone.now)
    passed = models.BooleanField()
    comment = models.TextField(blank=True)

    def __str__(self) -> str:
        return "Passed" if self.passed else "Not yet competent"


class TheoryResult(AppendOnly):
    """With no assessor, it is from a paper that was sat in the browser."""

    worker = models.ForeignKey(Worker, models.PROTECT, related_name="theory_results")
    competency = models.SlugField(max_length=60)
    sat_on = models.DateField()
    percent = models.PositiveSmallIntegerField(null=True, blank=True)
    passed = models.BooleanField()
    assessor = models.ForeignKey(Worker, models.PROTECT, null=True, related_name="+")
    entered_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-sat_on", "-pk"]

    def __str__(self) -> str:
        return "Passed" if self.passed else "Not passed"


class Observation(AppendOnly):
    """Work that an assessor watched on the real railway."""

    worker = models.ForeignKey(Worker, models.PROTECT, related_name="observations")
    competency = models.SlugField(max_length=60)
    observed_on = models.DateField()
    minutes = models.PositiveSmallIntegerField()
    passed = models.BooleanField()
    note = models.TextField()
    assessor = models.ForeignKey(Worker, models.PROTECT, related_name="+")
    entered_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-observed_on", "-pk"]

    def __str__(self) -> str:
        return "Satisfactory" if self.passed else "Not satisfactory"


class Decision(AppendOnly):
    """An assessor's judgement of all the evidence for a competency."""

    worker = models.ForeignKey(Worker, models.PROTECT, related_name="decisions")
    competency = models.SlugField(max_length=60)
    competent = models.BooleanField()
    comment = models.TextField(blank=True)
    assessor = models.ForeignKey(Worker, models.PROTECT, related_name="+")
    decided_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return "Competent" if self.competent else "Not yet competent"


class Candidate(models.Model):
    """The evidence is complete and waits for a decision. It spares the queue from weighing it."""

    worker = models.ForeignKey(Worker, models.CASCADE, related_name="candidacies")
    competency = models.SlugField(max_length=60)
    since = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["since"]
        constraints = [models.UniqueConstraint(fields=["worker", "competency"], name="waits_once")]

    def __str__(self) -> str:
        return self.competency

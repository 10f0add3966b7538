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
    worker = models.ForeignKey(Worker, models.PROTECT, related_name="theory_results")
    competency = models.SlugField(max_length=60)
    sat_on = models.DateField()
    percent = models.PositiveSmallIntegerField(null=True, blank=True)
    passed = models.BooleanField()
    assessor = models.ForeignKey(Worker, models.PROTECT, related_name="+")
    entered_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-sat_on", "-pk"]

    def __str__(self) -> str:
        return "Passed" if self.passed else "Not passed"

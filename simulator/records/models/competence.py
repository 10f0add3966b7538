from datetime import date, timedelta
from typing import Self

from django.db import models
from django.db.models import OuterRef, Subquery
from django.utils import timezone

from simulator.records.models.assessment import SignOff, TheoryResult
from simulator.records.models.base import AppendOnly
from simulator.records.models.people import Worker

NOTICE = timedelta(days=90)


class Status(models.TextChoices):
    CURRENT = "current"
    DUE = "due"
    EXPIRED = "expired"
    WITHDRAWN = "withdrawn"


class CompetenceQuerySet(models.QuerySet["CompetenceRecord"]):
    def in_force_on(self, day: date) -> Self:
        """For each worker and competency, the entry that stood on that day."""
        latest = CompetenceRecord.objects.filter(
            worker=OuterRef("worker"), competency=OuterRef("competency"), effective_on__lte=day
        ).order_by("-effective_on", "-pk")
        return self.filter(pk=Subquery(latest.values("pk")[:1]))


class CompetenceRecord(AppendOnly):
    """One entry in a worker's history. Status is never stored: it is worked out for a date."""

    worker = models.ForeignKey(Worker, models.PROTECT, related_name="competence")
    competency = models.SlugField(max_length=60)
    withdrawn = models.BooleanField(default=False)
    effective_on = models.DateField()
    assessed_on = models.DateField()  # the earlier of the practical and the theory
    due_on = models.DateField()
    assessor_name = models.CharField(max_length=150)
    assessor_qualifications = models.CharField(max_length=300, blank=True)
    practicals = models.ManyToManyField(SignOff, related_name="records")
    theory = models.ForeignKey(TheoryResult, models.PROTECT, null=True, related_name="records")
    note = models.TextField(blank=True)
    recorded_at = models.DateTimeField(default=timezone.now)

    objects = CompetenceQuerySet.as_manager()

    class Meta:
        ordering = ["-effective_on", "-pk"]
        indexes = [models.Index(fields=["worker", "competency", "effective_on"])]

    def __str__(self) -> str:
        return f"{self.competency}, due {self.due_on}"

    def status_on(self, day: date) -> Status:
        if self.withdrawn:
            return Status.WITHDRAWN
        if day > self.due_on:
            return Status.EXPIRED
        return Status.DUE if day >= self.due_on - NOTICE else Status.CURRENT

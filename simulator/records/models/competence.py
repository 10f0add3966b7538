from datetime import date, datetime, timedelta
from typing import Self

from django.db import models
from django.db.models import Exists, OuterRef, Q
from django.utils import timezone

from simulator.records.models.assessment import Observation, SignOff, TheoryResult
from simulator.records.models.base import AppendOnly
from simulator.records.models.people import Worker

NOTICE = timedelta(days=90)


class Status(models.TextChoices):
    CURRENT = "current"
    DUE = "due"
    EXPIRED = "expired"
    WITHDRAWN = "withdrawn"


def status_is(status: Status, day: date) -> Q:
    """`CompetenceRecord.status_on`, for the database."""
    return {
        Status.WITHDRAWN: Q(withdrawn=True),
        Status.EXPIRED: Q(withdrawn=False, due_on__lt=day),
        Status.DUE: Q(withdrawn=False, due_on__range=(day, day + NOTICE)),
        Status.CURRENT: Q(withdrawn=False, due_on__gt=day + NOTICE),
    }[status]


class CompetenceQuerySet(models.QuerySet["CompetenceRecord"]):
    def standing(self) -> Self:
        """Without the entries that a correction has replaced or struck out."""
        corrected = CompetenceRecord.objects.filter(corrects__gt=0).values("corrects")
        return self.filter(is_void=False).exclude(pk__in=corrected)

    def in_force_on(self, day: date) -> Self:
        """For each worker and competency, the entry that stood on that day."""
        began = OuterRef("effective_on")
        later = CompetenceRecord.objects.standing().filter(
            Q(effective_on__gt=began) | Q(effective_on=began, pk__gt=OuterRef("pk")),
            worker=OuterRef("worker"),
            competency=OuterRef("competency"),
            effective_on__range=(began, day),
        )
        return self.standing().filter(~Exists(later), effective_on__lte=day)


class CompetenceRecord(AppendOnly):
    """One entry in a worker's history. Status is never stored: it is worked out for a date."""

    class Kind(models.TextChoices):
        ASSESSED = "assessed", "Signed off"
        IMPORTED = "imported"
        WITHDRAWN = "withdrawn"
        REINSTATED = "reinstated"

    worker = models.ForeignKey(Worker, models.PROTECT, related_name="competence")
    competency = models.SlugField(max_length=60)
    kind = models.CharField(max_length=12, choices=Kind, default=Kind.ASSESSED)
    withdrawn = models.BooleanField(default=False)
    effective_on = models.DateField()
    assessed_on = models.DateField()  # the earlier of the practical and the theory
    due_on = models.DateField()
    assessor_name = models.CharField(max_length=150)
    assessor_qualifications = models.CharField(max_length=300, blank=True)
    practicals = models.ManyToManyField(SignOff, related_name="records")
    theory = models.ForeignKey(TheoryResult, models.PROTECT, null=True, related_name="records")
    observation = models.ForeignKey(Observation, models.PROTECT, null=True, related_name="records")
    organisation = models.CharField("training organisation", max_length=150, blank=True)
    training_minutes = models.PositiveIntegerField(null=True)
    corrects = models.OneToOneField("self", models.PROTECT, null=True, related_name="correction")
    is_void = models.BooleanField(default=False, help_text="It strikes out what it corrects")
    note = models.TextField(blank=True)
    recorded_at = models.DateTimeField(default=timezone.now)

    objects = CompetenceQuerySet.as_manager()

    class Meta:
        ordering = ["-effective_on", "-pk"]
        # It holds all that a status needs, so the register is counted without reading its rows.
        indexes = [
            models.Index(
                fields=["worker", "competency", "effective_on", "is_void", "withdrawn", "due_on"],
                name="standing_on_a_day",
            )
        ]

    def __str__(self) -> str:
        return f"{self.competency}, due {self.due_on}"

    @property
    def is_an_assessment(self) -> bool:
        return self.kind in (self.Kind.ASSESSED, self.Kind.IMPORTED) and not self.withdrawn

    @property
    def first_recorded_at(self) -> datetime:
        return self.corrects.first_recorded_at if self.corrects else self.recorded_at

    def status_on(self, day: date) -> Status:
        if self.withdrawn:
            return Status.WITHDRAWN
        if day > self.due_on:
            return Status.EXPIRED
        return Status.DUE if day >= self.due_on - NOTICE else Status.CURRENT


class Credential(AppendOnly):
    """A medical, a licence or a unit of competency. Of one name, the latest obtained stands."""

    worker = models.ForeignKey(Worker, models.PROTECT, related_name="credentials")
    name = models.CharField(max_length=100)
    issuer = models.CharField("issued by", max_length=150, blank=True)
    obtained_on = models.DateField()
    expires_on = models.DateField(null=True, blank=True)
    entered_by = models.ForeignKey(Worker, models.PROTECT, related_name="+")
    entered_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["-obtained_on", "-pk"]

    def __str__(self) -> str:
        return self.name

    def is_held_on(self, day: date) -> bool:
        return self.obtained_on <= day <= (self.expires_on or day)


class Retraction(AppendOnly):
    """Strikes out one piece of evidence."""

    theoryresult = models.OneToOneField(TheoryResult, models.PROTECT, null=True)
    observation = models.OneToOneField(Observation, models.PROTECT, null=True)
    credential = models.OneToOneField(Credential, models.PROTECT, null=True)
    actor = models.ForeignKey(Worker, models.PROTECT, related_name="+")
    reason = models.TextField()
    made_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return self.reason


class Reminder(AppendOnly):
    """A notice that has been sent, so that it is never sent again."""

    recipient = models.ForeignKey(Worker, models.PROTECT, related_name="+")
    worker = models.ForeignKey(Worker, models.PROTECT, related_name="+")
    competency = models.SlugField(max_length=60)
    due_on = models.DateField()
    days = models.PositiveSmallIntegerField(help_text="The notice given; 0 is on expiry")
    sent_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [
            models.UniqueConstraint(
                fields=["recipient", "worker", "competency", "due_on", "days"], name="sent_once"
            )
        ]

    def __str__(self) -> str:
        return f"{self.competency}, {self.days} days"

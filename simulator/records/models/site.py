from typing import Self
from uuid import uuid4

from django.db import models
from django.utils import timezone

from simulator.records.models.base import AppendOnly
from simulator.records.models.people import Worker


class Site(models.Model):
    """The one row of settings that an administrator may change."""

    organisation = models.CharField("training organisation", max_length=150, blank=True)
    address = models.CharField("public address", max_length=200, blank=True)
    hidden_rulebooks = models.JSONField(default=list)

    def __str__(self) -> str:
        return self.organisation

    @classmethod
    def current(cls) -> Self:
        return cls.objects.first() or cls(pk=1)


class Requirement(AppendOnly):
    """What one railway asks for a competency, in place of the curriculum's. The latest stands."""

    railway = models.SlugField(max_length=60)
    competency = models.SlugField(max_length=60)
    years = models.PositiveSmallIntegerField()
    lessons = models.JSONField(default=list)
    prerequisites = models.JSONField(default=list)
    observed = models.BooleanField(default=False)
    set_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.competency} on {self.railway}"


class RosterUpload(models.Model):
    """A file that has been previewed and waits to be confirmed."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    uploader = models.OneToOneField(Worker, models.CASCADE, related_name="+")
    name = models.CharField(max_length=255)
    content = models.BinaryField()

    def __str__(self) -> str:
        return self.name

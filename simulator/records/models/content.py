from functools import lru_cache

from django.db import models
from django.urls import reverse
from django.utils import timezone

from curriculum.schema.lesson import Lesson
from curriculum.schema.line import Line
from simulator.records.models.base import AppendOnly
from simulator.records.models.people import Worker


@lru_cache(maxsize=64)
def read_setting(lesson: str, line: str) -> tuple[Lesson, Line]:
    return Lesson.model_validate_json(lesson), Line.model_validate_json(line)


class Edition(AppendOnly):
    """One version of a railway's own lesson, with its line.

    Both are JSON kept as text, because the order of a lesson's variables matters.
    """

    slug = models.SlugField(max_length=60)
    number = models.PositiveIntegerField(null=True, help_text="A draft that was tried has none")
    digest = models.CharField(max_length=64, unique=True)
    lesson = models.TextField()
    line = models.TextField()
    made_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"version {self.number}" if self.number else "draft"

    @property
    def setting(self) -> tuple[Lesson, Line]:
        return read_setting(self.lesson, self.line)


class OwnLesson(models.Model):
    """A copy of a lesson, and the changes that an assessor has made to it."""

    slug = models.SlugField(max_length=60, unique=True)
    original = models.ForeignKey(Edition, models.PROTECT, related_name="+")
    changes = models.JSONField()
    revision = models.PositiveIntegerField(default=0)
    edited_by = models.ForeignKey(Worker, models.PROTECT, related_name="+")
    edited_at = models.DateTimeField(auto_now=True)
    published = models.ForeignKey(Edition, models.PROTECT, null=True, related_name="+")
    published_revision = models.PositiveIntegerField(null=True)

    class Meta:
        ordering = ["-edited_at"]

    def __str__(self) -> str:
        return str(self.changes["title"])

    def get_absolute_url(self) -> str:
        return reverse("edit-lesson", args=[self.slug])

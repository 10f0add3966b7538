from typing import Self
from uuid import uuid4

from django.db import models
from django.urls import reverse
from django.utils import timezone

from simulator.records.models.base import AppendOnly
from simulator.records.models.content import Edition
from simulator.records.models.people import Worker


class Mode(models.TextChoices):
    SHOW = "show", "Show me"
    PRACTISE = "practise", "Practice"
    ASSESS = "assess", "Assessment"
    CREW = "crew", "Crew exercise"
    INSTRUCT = "instruct", "Exercise, as instructor"


class RunQuerySet(models.QuerySet["Run"]):
    def unfinished(self) -> Self:
        return self.filter(state=Run.State.OPEN)

    def awaiting_an_assessor(self) -> Self:
        finished = self.filter(mode=Mode.ASSESS, state=Run.State.FINISHED, passed__isnull=False)
        return finished.filter(sign_off__isnull=True).order_by("finished_at")

    def worked(self) -> Self:
        """Those in which the worker had a seat of their own."""
        return self.exclude(mode__in=(Mode.SHOW, Mode.INSTRUCT))

    def listed(self) -> Self:
        """For lists, which have no use for the replay."""
        return self.defer("report").select_related("worker", "sign_off")


class Run(models.Model):
    class State(models.TextChoices):
        OPEN = "open"
        FINISHED = "finished"
        INTERRUPTED = "interrupted"

    id = models.UUIDField(primary_key=True, default=uuid4)
    worker = models.ForeignKey(Worker, models.PROTECT, related_name="runs")
    lesson = models.SlugField(max_length=60)
    edition = models.ForeignKey(Edition, models.PROTECT, null=True, related_name="+")
    title = models.CharField(max_length=200)
    competency = models.SlugField(max_length=60)
    mode = models.CharField(max_length=10, choices=Mode)
    seed = models.PositiveIntegerField()
    state = models.CharField(max_length=12, choices=State, default=State.OPEN)
    started_at = models.DateTimeField(default=timezone.now)
    finished_at = models.DateTimeField(null=True)
    seconds_worked = models.PositiveIntegerField(default=0)

    # How far the journal reaches, and the hash of the events up to there.
    tick = models.PositiveIntegerField(default=0)
    digest = models.CharField(max_length=64, blank=True)

    # Whoever last loaded it. A write from any earlier owner is refused.
    owner = models.CharField(max_length=32, blank=True)

    # For the class board.
    active_at = models.DateTimeField(null=True)
    summary = models.JSONField(default=dict)

    # In an exercise, the instructor's run and the trainee's seat in it.
    shared = models.ForeignKey("self", models.PROTECT, null=True, related_name="places")
    seat = models.CharField(max_length=100, blank=True)

    passed = models.BooleanField(null=True)
    reason = models.TextField(blank=True)
    report = models.JSONField(default=dict)
    is_spoken = models.BooleanField(default=False, help_text="It has a read-back given by voice")

    objects = RunQuerySet.as_manager()

    class Meta:
        ordering = ["-started_at"]
        indexes = [models.Index(fields=["mode", "state", "finished_at"])]
        constraints = [
            models.UniqueConstraint(fields=["shared", "seat"], name="one_person_in_a_seat"),
            models.UniqueConstraint(fields=["shared", "worker"], name="one_seat_for_a_person"),
        ]

    def __str__(self) -> str:
        return f"{self.title} ({self.get_mode_display()})"

    def get_absolute_url(self) -> str:
        return reverse("run" if self.is_open else "debrief", args=[self.pk])

    @property
    def is_open(self) -> bool:
        return self.state == self.State.OPEN

    @property
    def rests_on_speech(self) -> bool:
        """The simulator cannot hear, so it gives no pass for speech that nobody has marked."""
        is_unsigned = self.mode == Mode.ASSESS and not hasattr(self, "sign_off")
        return bool(self.is_spoken and self.passed and is_unsigned)


class JournalEntry(AppendOnly):
    class Kind(models.TextChoices):
        COMMAND = "command"
        EVENT = "event"
        REWIND = "rewind"
        NOTE = "note"

    run = models.ForeignKey(Run, models.CASCADE, related_name="journal")
    number = models.PositiveIntegerField()
    tick = models.PositiveIntegerField()
    kind = models.CharField(max_length=10, choices=Kind)
    body = models.JSONField()

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["run", "number"], name="one_writer_per_run")]

    def __str__(self) -> str:
        return f"{self.number}: {self.kind}"


class Finding(AppendOnly):
    """Holds the rule's wording of the day, so that a debrief never changes."""

    run = models.ForeignKey(Run, models.CASCADE, related_name="findings")
    tick = models.PositiveIntegerField()
    clock = models.CharField(max_length=4)
    rule = models.CharField(max_length=60, db_index=True)
    severity = models.CharField(max_length=10)
    text = models.TextField()
    citation = models.CharField(max_length=80)
    title = models.CharField(max_length=200)
    needs = models.TextField()
    why = models.TextField()

    class Meta:
        ordering = ["tick", "pk"]

    def __str__(self) -> str:
        return self.text


class Recording(AppendOnly):
    """The sound itself is a file in the data folder."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    run = models.ForeignKey(Run, models.CASCADE, related_name="recordings")
    content_type = models.CharField(max_length=20)
    made_at = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"{self.pk}.{self.content_type.removeprefix('audio/')}"

    def get_absolute_url(self) -> str:
        return reverse("recording", args=[self.run_id, self.pk])


class ReadBack(AppendOnly):
    run = models.ForeignKey(Run, models.CASCADE, related_name="read_backs")
    clock = models.CharField(max_length=4)
    issued = models.TextField()
    copy = models.TextField()
    heard = models.TextField()
    words = models.JSONField()  # issued, copy, heard and match, for each term
    faults = models.JSONField()
    suggested = models.CharField(max_length=10)
    took_effect = models.BooleanField()
    recording = models.ForeignKey(Recording, models.PROTECT, null=True, related_name="+")

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.heard

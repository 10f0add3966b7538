from random import Random
from uuid import uuid4

from django.db import models
from django.urls import reverse
from django.utils import timezone

from curriculum.schema.theory import Question
from simulator.marking.theory import Posed, pose
from simulator.records.models.assessment import TheoryResult
from simulator.records.models.people import Worker


class Paper(models.Model):
    """A theory test sat in the browser. It is open until it has a result."""

    id = models.UUIDField(primary_key=True, default=uuid4)
    worker = models.ForeignKey(Worker, models.PROTECT, related_name="papers")
    competency = models.SlugField(max_length=60)
    pass_mark = models.PositiveSmallIntegerField()
    started_at = models.DateTimeField(default=timezone.now)
    result = models.OneToOneField(TheoryResult, models.PROTECT, null=True, related_name="paper")

    def __str__(self) -> str:
        return f"{self.competency} theory"

    def get_absolute_url(self) -> str:
        return reverse("paper", args=[self.pk])


class Answer(models.Model):
    """Holds its question as it was asked, so that a paper never changes with the bank."""

    paper = models.ForeignKey(Paper, models.CASCADE, related_name="answers")
    number = models.PositiveSmallIntegerField()
    rule = models.CharField(max_length=60, db_index=True)
    question = models.JSONField()
    options = models.JSONField()
    is_mirrored = models.BooleanField()
    given = models.JSONField(null=True)
    was_right = models.BooleanField(null=True, help_text="Set when the paper is handed in")

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["paper", "number"], name="asked_once")]

    def __str__(self) -> str:
        return f"Question {self.number}"

    @classmethod
    def asking(cls, paper: Paper, number: int, question: Question, generator: Random) -> "Answer":
        posed = pose(question, generator)
        return cls(
            paper=paper,
            number=number,
            rule=question.rule,
            question=question.model_dump(mode="json", exclude_defaults=True),
            options=posed.options,
            is_mirrored=posed.is_mirrored,
        )

    @property
    def posed(self) -> Posed:
        return Posed(Question.model_validate(self.question), tuple(self.options), self.is_mirrored)

from django.db import models

from simulator.records.models.people import Worker


class Revision(models.Model):
    """How well one worker knows one drill card. It is practice, and never evidence."""

    worker = models.ForeignKey(Worker, models.CASCADE, related_name="revisions")
    card = models.CharField(max_length=80)
    memory = models.JSONField(default=dict, help_text="The scheduler's state")
    due_at = models.DateTimeField(null=True)
    answered = models.PositiveIntegerField(default=0)
    last_answer = models.CharField(max_length=200, blank=True)
    was_right = models.BooleanField(default=False)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["worker", "card"], name="one_per_card")]

    def __str__(self) -> str:
        return self.card

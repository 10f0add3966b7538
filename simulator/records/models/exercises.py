from django.db import models
from django.urls import reverse

from simulator.records.models.runs import Run


class Exercise(models.Model):
    """A lesson that a crew works together.

    Its own run is the instructor's, and holds the journal. Each trainee has a run that shares it.
    """

    run = models.OneToOneField(Run, models.CASCADE, primary_key=True, related_name="exercise")
    code = models.CharField(max_length=8, unique=True)
    is_coached = models.BooleanField()
    seats = models.JSONField()  # the key, title, task and competency of each seat on offer
    withheld = models.JSONField(default=list, help_text="Seats that an instructor has worked")

    def __str__(self) -> str:
        return self.code

    def get_absolute_url(self) -> str:
        return reverse("exercise", args=[self.code])

    @property
    def has_begun(self) -> bool:
        return self.run.tick > 0

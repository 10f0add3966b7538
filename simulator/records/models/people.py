from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.db import models
from django.db.models.functions import Lower
from django.urls import reverse
from django.utils import timezone

from simulator.records.models.base import AppendOnly


class WorkerManager(BaseUserManager["Worker"]):
    def get_by_natural_key(self, username: str | None) -> "Worker":
        """Tablets capitalise the first letter of whatever is typed."""
        return self.get(username__iexact=username)


class Worker(AbstractBaseUser):
    """Anyone on the railway's books. Every worker may train; some also assess or administer."""

    name = models.CharField("full name", max_length=150)
    username = models.CharField(
        "sign-in name", max_length=150, unique=True, validators=[UnicodeUsernameValidator()]
    )
    worker_number = models.CharField(max_length=40, blank=True)
    email = models.EmailField(blank=True)
    qualifications = models.CharField("assessor's qualifications", max_length=300, blank=True)
    is_assessor = models.BooleanField("assessor", default=False)
    is_administrator = models.BooleanField("administrator", default=False)
    is_active = models.BooleanField("may sign in", default=True)
    railways = models.JSONField(default=list, blank=True, help_text="Empty means all of them")
    assesses = models.JSONField(default=list, blank=True, help_text="Empty means every competency")
    assessor_until = models.DateField("appointed as assessor until", null=True, blank=True)
    card_key = models.CharField(max_length=32, blank=True, db_index=True)

    objects = WorkerManager()

    USERNAME_FIELD = "username"
    REQUIRED_FIELDS = ["name"]

    class Meta:
        ordering = ["name", "pk"]
        constraints = [
            models.UniqueConstraint(
                Lower("username"),
                name="one_sign_in_name_in_any_case",
                violation_error_message="Someone already has that sign-in name.",
            )
        ]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("worker", args=[self.pk])


class AuditEntry(AppendOnly):
    """With no actor it came from the command line. With no worker it concerns the whole site."""

    at = models.DateTimeField(default=timezone.now)
    actor = models.ForeignKey(Worker, models.PROTECT, null=True, related_name="+")
    worker = models.ForeignKey(Worker, models.PROTECT, null=True, related_name="audit_trail")
    text = models.TextField()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.text

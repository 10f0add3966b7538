from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.db import models
from django.db.models.functions import Lower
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


class AuditEntry(AppendOnly):
    at = models.DateTimeField(default=timezone.now)
    actor = models.ForeignKey(Worker, models.PROTECT, null=True, related_name="+")
    worker = models.ForeignKey(Worker, models.PROTECT, related_name="audit_trail")
    text = models.TextField()

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.text

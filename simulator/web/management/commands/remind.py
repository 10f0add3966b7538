from typing import Any

from django.core.management import CommandError
from django.utils import timezone

from simulator.records import reminding
from simulator.records.database import prepare
from simulator.web.management.base import PlainCommand


class Command(PlainCommand):
    help = "Email the reminders that are due. A running server does this by itself, every hour."

    def handle(self, **options: Any) -> str:
        prepare()
        today = timezone.localdate()
        if not reminding.can_send():
            waiting = len(reminding.letters(today))
            return f"Nothing was sent: SAFEWORKING_SMTP_HOST is not set. Emails waiting: {waiting}."
        sent, failures = reminding.remind(today)
        if failures:
            raise CommandError(
                "\n".join([f"emails sent: {sent}. These will be retried:", *failures])
            )
        return f"Emails sent: {sent}."

"""Emails at 90, 30 and 7 days and on expiry, to the worker and the administrators, once each."""

import logging
import threading
import time
from collections import defaultdict
from dataclasses import dataclass
from datetime import date, timedelta

from django.conf import settings
from django.core import mail
from django.core.mail.backends.base import BaseEmailBackend
from django.db import IntegrityError, close_old_connections, transaction
from django.template.loader import render_to_string
from django.utils import timezone

from simulator.records import audit
from simulator.records.models import CompetenceRecord, Reminder, Site, Worker
from simulator.records.outlook import in_force

NOTICES = (7, 30, 90)
EXPIRED = 0
_FIRST_ROUND, _BETWEEN_ROUNDS = timedelta(seconds=3), timedelta(hours=1)

logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Letter:
    """All that one person has yet to be told."""

    recipient: Worker
    day: date
    records: list[CompetenceRecord]

    def reminders(self) -> list[Reminder]:
        return [
            Reminder(
                recipient=self.recipient,
                worker=each.worker,
                competency=each.competency,
                due_on=each.due_on,
                days=notice_for(each.due_on, self.day),
            )
            for each in self.records
        ]

    def message(self) -> mail.EmailMessage:
        context = {
            "recipient": self.recipient,
            "day": self.day,
            "own": [each for each in self.records if each.worker == self.recipient],
            "others": [each for each in self.records if each.worker != self.recipient],
            "site": Site.current(),
        }
        # The name is there because a household may share one address.
        subject = " ".join(f"Safeworking reassessment: a reminder for {self.recipient}".split())
        body = render_to_string("mail/reminder.txt", context)
        return mail.EmailMessage(subject, body, to=[self.recipient.email])


def can_send() -> bool:
    return bool(settings.EMAIL_HOST) or ".smtp." not in settings.EMAIL_BACKEND


def notice_for(due_on: date, day: date) -> int:
    """The shortest notice that applies, so that a late start sends one email and not three."""
    left = (due_on - day).days
    return EXPIRED if left < 0 else next(days for days in NOTICES if left <= days)


def letters(day: date) -> list[Letter]:
    soon = in_force(day).filter(due_on__lte=day + timedelta(max(NOTICES)))
    sent = set(Reminder.objects.values_list("recipient", "worker", "competency", "due_on", "days"))
    administrators = set(Worker.objects.filter(is_administrator=True, is_active=True))
    untold = defaultdict(list)
    for record in soon.select_related("worker").order_by("due_on", "pk"):
        about = record.worker_id, record.competency, record.due_on, notice_for(record.due_on, day)
        for recipient in {record.worker, *administrators}:
            if recipient.email and (recipient.pk, *about) not in sent:
                untold[recipient].append(record)
    return [Letter(recipient, day, records) for recipient, records in untold.items()]


def remind(day: date) -> tuple[int, list[str]]:
    """How many emails went, and why any did not. Those are tried again the next time."""
    sent, failures = 0, list[str]()
    if not (waiting := letters(day)):
        return sent, failures
    try:
        with mail.get_connection() as server:
            for letter in waiting:
                try:
                    sent += _send(letter, server)
                except (OSError, ValueError) as error:
                    failures.append(f"{letter.recipient} <{letter.recipient.email}>: {error}")
    except OSError as error:
        failures.append(f"The mail server {settings.EMAIL_HOST} could not be used: {error}")
    return sent, failures


def _send(letter: Letter, server: BaseEmailBackend) -> bool:
    """Claimed before it is sent, so that two processes never both send it."""
    try:
        with transaction.atomic():
            claims = Reminder.objects.bulk_create(letter.reminders())
    except IntegrityError:
        return False
    try:
        server.send_messages([letter.message()])
    except Exception:
        Reminder.objects.filter(recipient=letter.recipient, sent_at__gte=claims[0].sent_at).delete()
        raise
    audit.note(None, letter.recipient, f"Emailed a reminder of {len(claims)} reassessment(s).")
    return True


def keep_reminding() -> None:
    """For as long as this process serves the site, so that nobody has to set up cron."""

    def rounds() -> None:
        time.sleep(_FIRST_ROUND.total_seconds())
        while True:
            try:
                for failure in remind(timezone.localdate())[1]:
                    logger.warning("A reminder was not sent. %s", failure)
            except Exception:
                logger.exception("Reminders could not be sent")
            close_old_connections()
            time.sleep(_BETWEEN_ROUNDS.total_seconds())

    if settings.EMAIL_HOST:
        threading.Thread(target=rounds, name="reminders", daemon=True).start()

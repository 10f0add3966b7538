import socket
from email import message_from_bytes

import pytest
from aiosmtpd.controller import Controller
from django.core.management import CommandError

from simulator.records import amending
from simulator.records.models import Worker
from simulator.records.reminding import remind
from tests.records.people import ago, entry

SMTP = "django.core.mail.backends.smtp.EmailBackend"


@pytest.fixture
def due(trainee, administrator):
    Worker.objects.filter(pk=trainee.pk).update(email="home@example.org")
    Worker.objects.filter(pk=administrator.pk).update(email="office@example.org")
    return entry(trainee, ago(1000), due_on=ago(0))


def test_each_notice_goes_once_to_the_worker_and_the_administrator(due, mailoutbox):
    sent = {days: count for days in range(100, -5, -1) if (count := remind(ago(days))[0])}
    assert sent == {90: 2, 30: 2, 7: 2, -1: 2}
    assert sorted(each.to[0] for each in mailoutbox[-2:]) == [
        "home@example.org",
        "office@example.org",
    ]
    assert all("Driver: EXPIRED" in each.body for each in mailoutbox[-2:])


def test_a_shared_address_hears_of_each_and_a_missing_one_is_pointed_out(
    due, other_trainee, assessor, mailoutbox
):
    Worker.objects.filter(pk=other_trainee.pk).update(
        email="home@example.org", name="O'Other\nBcc: x"
    )
    for worker in (other_trainee, assessor):
        entry(worker, ago(1000), due_on=ago(-3))
    assert remind(ago(0)) == (3, [])
    home = sorted(each.subject.partition("for ")[2] for each in mailoutbox if "home" in each.to[0])
    assert home == ["O'Other Bcc: x", "Test Trainee"]
    office = next(each.body for each in mailoutbox if "office" in each.to[0])
    assert [line[2:15] for line in office.splitlines() if "no email" in line] == ["Test Assessor"]


def test_nobody_is_reminded_of_what_is_renewed_withdrawn_or_left_behind(
    due, other_trainee, assessor
):
    entry(due.worker, ago(1))
    entry(other_trainee, ago(1200))
    amending.withdraw(other_trainee, "driver", assessor, on=ago(0), reason="Retired")
    entry(assessor, ago(1200))
    Worker.objects.filter(pk=assessor.pk).update(is_active=False)
    assert remind(ago(0)) == (0, [])


class Postbox:
    def __init__(self):
        self.letters, self.refuses = [], "home@example.org"

    async def handle_DATA(self, server, session, envelope):  # noqa: N802
        if self.refuses in envelope.rcpt_tos:
            return "451 Try later"
        self.letters.append(message_from_bytes(envelope.content)["To"])
        return "250 OK"


def test_by_smtp_what_could_not_be_sent_goes_the_next_time(due, settings, command):
    settings.EMAIL_BACKEND, settings.EMAIL_USE_TLS = SMTP, False
    assert "Nothing was sent" in command("remind")
    with socket.create_server(("127.0.0.1", 0)) as free:
        settings.EMAIL_HOST, settings.EMAIL_PORT = free.getsockname()
    postbox = Postbox()
    server = Controller(postbox, hostname=settings.EMAIL_HOST, port=settings.EMAIL_PORT)
    server.start()
    try:
        with pytest.raises(CommandError, match="Test Trainee <home@"):
            command("remind")
        postbox.refuses = None
        assert [command("remind") for _ in range(2)] == ["Emails sent: 1.\n", "Emails sent: 0.\n"]
    finally:
        server.stop()
    assert postbox.letters == ["office@example.org", "home@example.org"]

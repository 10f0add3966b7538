import pytest
from channels.db import database_sync_to_async as in_db
from django_otp.oath import totp
from django_otp.plugins.otp_totp.models import TOTPDevice

from simulator.records import enrolling, journal, second_factor
from simulator.records.models import Mode
from tests.support import FIRST
from tests.web.sockets import Browser


def code(drift=0):
    return {"code": f"{totp(TOTPDevice.objects.get().bin_key, drift=drift):06}"}


@pytest.fixture
def enrolled(assessor):
    return TOTPDevice.objects.create(user=assessor)


def test_it_is_on_only_once_a_code_has_proved_the_app(assessor, signed_in, settings):
    settings.OTP_TOTP_THROTTLE_FACTOR = 0
    client = signed_in(assessor)
    assert "<svg" in client.get("/two-factor/").text
    assert "not accepted" in client.post("/two-factor/", {"code": "²x"}).text
    assert signed_in(assessor).get("/queue/").status_code == 200
    client.post("/two-factor/", code())
    assert client.get("/queue/").status_code == 200
    assert "<svg" not in client.get("/two-factor/").text
    assert signed_in(assessor).get("/queue/").url == "/sign-in/code/?next=%2Fqueue%2F"
    client.post("/two-factor/", code(1))
    assert signed_in(assessor).get("/queue/").status_code == 200


def test_a_code_works_once_and_leads_only_within_the_site(enrolled, assessor, signed_in):
    first, second, used = signed_in(assessor), signed_in(assessor), code()
    assert first.post("/two-factor/", used).url.startswith("/sign-in/code/")
    assert first.post("/sign-in/code/?next=//elsewhere.example", used).url == "/"
    assert "not accepted" in second.post("/sign-in/code/", used).text
    assert [each.get("/").status_code for each in (first, second)] == [200, 302]
    assert second.post("/sign-out/").url == "/sign-in/"


def test_guessing_is_slowed(enrolled):
    enrolled.throttling_failure_count = 8
    enrolled.throttle_increment()
    assert not second_factor.accepts(enrolled, code()["code"])


@pytest.mark.django_db(transaction=True)
async def test_a_password_alone_opens_no_socket(enrolled, trainee, cookies, quick_host):
    run = await in_db(journal.begin_run)(trainee, FIRST, Mode.ASSESS)
    desk = Browser(run, cookies["assessor"], path="instruct/socket/")
    assert not (await desk.socket.connect(10))[0]


def test_a_lost_phone_is_mended_by_a_reset_or_a_command(enrolled, assessor, administrator, command):
    enrolling.forget_password(assessor, administrator)
    assert second_factor.device_of(assessor) is None
    TOTPDevice.objects.create(user=administrator)
    assert "is now off" in command("turn_off_two_factor", "Admin")

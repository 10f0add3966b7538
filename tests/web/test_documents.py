from io import BytesIO
from zipfile import ZipFile

import pytest
from icalendar import Calendar
from openpyxl import load_workbook
from pypdf import PdfReader

from simulator.records import amending
from simulator.records.models import Site, Worker
from simulator.records.requirements import Needs, require
from simulator.web.links import calendar_link
from tests.records.people import ago, entry, sign, theory
from tests.support import give_up, sit

NAME = "Sample Māori Ngữ <b>李"


@pytest.fixture
def holder(trainee):
    Worker.objects.filter(pk=trainee.pk).update(name=NAME, email="private@example.org")
    trainee.refresh_from_db()
    entry(trainee, ago(10))
    return trainee


def page_of(response):
    return PdfReader(BytesIO(response.content)).pages[0]


@pytest.mark.parametrize("path", ["card.pdf", "competencies/driver/certificate.pdf"])
def test_a_code_shows_live_status_and_nothing_private(
    holder, administrator, signed_in, client, path
):
    Site.objects.create(address="https://example.org/")
    page = page_of(signed_in(holder).get(f"/people/{holder.pk}/{path}"))
    assert "Sample Māori Ngữ <b>" in page.extract_text()
    site, _, link = page.annotations[0].get_object()["/A"]["/URI"].partition(".org")
    assert (site, b">Current<" in client.get(link).content) == ("https://example", True)

    amending.withdraw(holder, "driver", administrator, on=ago(0), reason="Failed a medical")
    shown = client.get(link).content.decode()
    assert "Not current" in shown
    assert [
        each for each in ["Sample", "0042", "private", "medical", "ithdrawn"] if each in shown
    ] == []
    assert signed_in(holder).get(f"/people/{holder.pk}/{path}").status_code == 404
    signed_in(administrator).post(f"/people/{holder.pk}/cancel-card/")
    assert client.get(link).status_code == 404


def test_nothing_is_certified_without_its_prerequisite(holder, administrator, signed_in, command):
    require(["prr"], "driver", Needs(3, (), ("Medical",), observed=True), administrator)
    assert signed_in(holder).get(f"/people/{holder.pk}/card.pdf").status_code == 404
    assert command("register", "--caveats").endswith(",current,,yes,Medical\n")


def test_a_calendar_holds_ones_own_dates_or_for_an_administrator_all(
    holder, other_trainee, administrator, client, signed_in
):
    record = entry(other_trainee, ago(20), competency="guard")

    def events(worker):
        return Calendar.from_ical(client.get(calendar_link(worker)).content).walk("VEVENT")

    assert [(e["summary"], e["dtstart"].dt) for e in events(other_trainee)] == [
        ("Guard reassessment due: Other Trainee", record.due_on)
    ]
    assert len(events(administrator)) == 2
    forged = calendar_link(holder).replace(f"/{holder.pk}/", f"/{administrator.pk}/")
    signed_in(administrator).post(f"/people/{holder.pk}/reset/")
    assert [client.get(each).status_code for each in (forged, calendar_link(holder))] == [404, 404]


def test_a_workbook_keeps_text_as_text_and_dates_as_dates(holder, administrator, signed_in):
    Worker.objects.filter(pk=holder.pk).update(name="=1+1\x07")
    book = load_workbook(BytesIO(signed_in(administrator).get("/register/?xlsx").content))
    name, number, _, _, assessed, *_ = book.active[2]
    assert (name.value, name.data_type, number.value) == ("=1+1 ", "s", "0042")
    assert assessed.value.date() == ago(10)


def test_the_auditors_file_has_failures_as_well_as_passes(holder, assessor, signed_in):
    sign(give_up(holder), assessor, passed=False, comment="Left the train standing")
    sign(sit(holder), assessor)
    theory(holder, assessor)
    response = signed_in(assessor).get(f"/people/{holder.pk}/file.zip")
    page = ZipFile(BytesIO(response.getvalue())).read("file.html").decode()
    wanted = ["Left the train standing", "Signed as passed", "(Cert IV)", "HRSA", "&lt;b&gt;李"]
    assert [each for each in wanted if each not in page] == []

from datetime import timedelta
from zipfile import ZipFile

from django.utils import timezone

from simulator.records.competence import years_after
from tests.journeys.clock import expect
from tests.journeys.site import PHONE, look_at


def choose(page, text):
    file = {"name": "roster.csv", "mimeType": "text/csv", "buffer": text.encode("cp1252")}
    page.get_by_label("Roster, as CSV or Excel").set_input_files(file)
    page.get_by_role("button", name="Preview").click()


def test_an_import_reaches_the_due_list_and_can_be_corrected(site):
    assessed = years_after(timezone.localdate() + timedelta(days=20), -3)
    roster = f"Volunteers\r\n\r\nSurname;First name;Driver;Guard\r\nWorker É;Sample;{assessed:%d/%m/%Y};{{}}\r\n"
    page = site.enter_as("an administrator")
    page.get_by_role("link", name="Import", exact=True).click()
    choose(page, roster.format("31/02/2024"))
    expect(page.get_by_role("alert")).to_contain_text("Row 4, column D (Guard): '31/02/2024'")
    look_at(page, "import-refused")
    choose(page, roster.format("2 May 2025"))
    expect(page.get_by_role("row", name="Sample Worker É")).to_contain_text("assessed 2 May 2025")
    look_at(page, "import-preview")
    page.get_by_role("button", name="Confirm the import").click()
    page.get_by_role("link", name="due within 30 days").click()
    expect(page.get_by_role("row", name="Sample Worker É")).to_contain_text("Driver")
    look_at(page, "today")

    page.get_by_role("link", name="Matrix").click()
    look_at(page, "matrix")
    page.get_by_role("row", name="Sample Worker É").get_by_role("link", name="Due").click()
    page.get_by_role("link", name="Withdraw").click()
    page.get_by_label("Reason").fill("Stood down after an incident.")
    page.get_by_role("button", name="Withdraw").click()
    page.get_by_role("link", name="Correct").click()
    page.get_by_label("Assessor").fill("Sample Assessor")
    page.get_by_label("Reason").fill("The spreadsheet left the assessor out.")
    look_at(page, "correction")
    page.get_by_role("button", name="Correct the entry").click()
    expect(page.get_by_role("link", name="Reinstate")).to_be_visible()
    look_at(page, "history")
    page.get_by_role("link", name="Sample Worker É").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Download the whole file").click()
    assert "Stood down" in ZipFile(download.value.path()).read("file.html").decode()
    look_at(page, "worker-as-administrator")
    page.get_by_role("link", name="Change details").click()
    look_at(page, "person")

    page.get_by_role("link", name="Register").click()
    page.get_by_role("link", name="Requirements").click()
    page.get_by_role("link", name="Change Driver on the Pichi").click()
    page.get_by_label("Prerequisites").fill("Medical")
    look_at(page, "requirement")
    page.get_by_role("button", name="Save").click()
    for tab in ["Requirements", "List and export", "Audit log", "Site and backup"]:
        page.get_by_role("link", name=tab).click()
        look_at(page, tab.lower().replace(" ", "-"))
    with page.expect_download() as download:
        page.get_by_role("button", name="Download a backup").click()
    assert ZipFile(download.value.path()).testzip() is None

    page.set_viewport_size({"width": PHONE[0], "height": PHONE[1]})
    page.get_by_role("link", name="Today").click()
    expect(page.get_by_text("Sample Worker A, Driver: needs Medical")).to_be_visible()
    look_at(page, "today-phone")

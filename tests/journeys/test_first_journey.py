import re

from django.utils import timezone
from pypdf import PdfReader

from simulator.records.competence import years_after
from tests.journeys.clock import expect
from tests.journeys.people import Driver
from tests.journeys.site import PHONE, TABLET, begin, look_at

LESSON = "Quorn to Summit on a Train Order"
NO_MICROPHONE = """() => {
  navigator.mediaDevices.getUserMedia = () => Promise.reject(new DOMException("", "NotFoundError"));
}"""


def test_a_spoken_read_back_is_marked_and_leads_to_a_certificate(site):
    assessor = site.enter_as("an assessor")
    page = site.enter_as("a trainee")
    begin(page, LESSON, "Be assessed")
    driver = Driver(page)
    driver.answer_the_call()
    driver.copy_the_order()
    expect(page.get_by_role("log")).not_to_contain_text("Proceed")
    look_at(page, "cab-order-pad")
    driver.read_back(aloud=True)
    driver.depart()
    driver.drive()
    driver.report_and_fulfil()
    expect(page.get_by_role("heading", level=1)).to_have_text("Waiting for an assessor")
    look_at(page, "debrief-waiting")

    waiting = assessor.get_by_role("row", name="Demo Trainee")
    expect(waiting).to_be_visible()
    look_at(assessor, "queue")
    waiting.get_by_role("link", name="Mark").click()
    recording = assessor.locator("audio")
    expect(recording).not_to_have_js_property("currentTime", 0)
    assessor.keyboard.press("s")
    expect(recording).to_have_js_property("playbackRate", 0.7)
    first_word = assessor.get_by_role("checkbox").first
    first_word.uncheck()
    assessor.get_by_label("A place was not spelled").check()
    assessor.keyboard.press("Enter")
    expect(assessor.get_by_role("alert")).to_contain_text("give a reason")
    look_at(assessor, "marking")
    first_word.check()
    assessor.keyboard.press("Enter")
    expect(assessor.get_by_label("Passed")).to_be_checked()
    look_at(assessor, "sign-off")
    assessor.get_by_role("button", name="Sign as Demo Assessor").click()
    expect(assessor.get_by_text("Still needed: A theory pass")).to_be_visible()
    assessor.get_by_label("Passed", exact=True).check()
    assessor.get_by_label("Do not record a competence yet").check()
    assessor.get_by_role("button", name="Save the result").click()
    look_at(assessor, "worker")
    assessor.get_by_role("link", name="Queue").click()
    assessor.get_by_role("link", name="See the evidence").click()
    look_at(assessor, "evidence")
    assessor.get_by_label("Competent", exact=True).check()
    assessor.get_by_role("button", name="Sign as Demo Assessor").click()
    expect(assessor.get_by_text("Demo Trainee is recorded as competent")).to_be_visible()

    page.reload()
    expect(page.get_by_role("heading", level=1)).to_have_text("Passed")
    expect(page.get_by_text("A place was not spelled out")).to_be_visible()
    look_at(page, "debrief-passed")
    page.get_by_role("link", name="My record").click()
    page.get_by_role("link", name="Driver", exact=True).click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Certificate").click()
    certificate = PdfReader(download.value.path()).pages[0]
    due = years_after(timezone.localdate(), 3)
    for fact in ["Demo Trainee", "Driver", "Demo Assessor", f"{due.day} {due:%B %Y}"]:
        assert fact in certificate.extract_text()

    inspector = site.window(PHONE)
    inspector.goto(certificate.annotations[0].get_object()["/A"]["/URI"])
    expect(inspector.get_by_role("listitem")).to_contain_text(re.compile("Driver.*Current", re.S))
    look_at(inspector, "card-status")


def test_overrunning_the_limit_fails_and_can_be_seen_again_and_practised(site):
    page = site.enter_as("a trainee", TABLET)
    begin(page, LESSON, "Be assessed")
    driver = Driver(page)
    driver.answer_the_call()
    driver.copy_the_order()
    page.evaluate(NO_MICROPHONE)
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Hold to read back aloud").click()
    expect(page.get_by_text("No microphone was found. Type your read-back")).to_be_visible()
    driver.read_back()
    look_at(page, "cab-tablet")
    driver.depart()
    driver.drive(stop=False)
    expect(page.get_by_role("heading", level=1)).to_have_text("Not passed")
    overrun = page.get_by_role("article").filter(has_text="HRSA 15/2.1")
    expect(overrun).to_contain_text("the limit of your authority")

    slider = page.get_by_role("slider")
    slider.press("Home")
    expect(page.locator("output")).to_contain_text("· 0 MPH")
    overrun.get_by_role("button", name="See it again").click()
    expect(page.locator("output")).to_contain_text(re.compile(r"· 1\d MPH"))
    look_at(page, "debrief-failed")

    overrun.get_by_role("button", name="Practise that").click()
    page.get_by_role("button", name="Resume").click()
    expect(page.locator(".correction")).to_contain_text("the limit of your authority")
    look_at(page, "cab-correction")
    page.get_by_role("button", name="Rewind 30 seconds").click()
    expect(page.get_by_role("heading", name="Paused")).to_be_visible()
    expect(page.locator(".correction", has_text="the limit of your authority")).to_have_count(0)

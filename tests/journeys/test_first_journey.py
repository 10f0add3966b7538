import re

from django.utils import timezone
from playwright.sync_api import expect

from simulator.records.competence import years_after
from tests.journeys.people import Driver
from tests.journeys.site import TABLET, begin, look_at

LESSON = "Quorn to Summit on a Train Order"


def test_a_trainee_drives_an_assessor_marks_and_the_register_records_it(site):
    assessor = site.enter_as("an assessor")
    page = site.enter_as("a trainee")
    begin(page, LESSON, "Be assessed")
    driver = Driver(page)
    driver.answer_the_call()
    driver.copy_the_order()
    expect(page.get_by_role("log")).not_to_contain_text("Proceed")
    look_at(page, "cab-order-pad")
    driver.read_back()
    driver.depart()
    driver.drive()
    driver.report_and_fulfil()
    expect(page.get_by_role("heading", level=1)).to_have_text("Passed")
    look_at(page, "debrief-passed")
    page.close()

    waiting = assessor.get_by_role("row", name="Demo Trainee")
    expect(waiting).to_be_visible()
    look_at(assessor, "queue")
    waiting.get_by_role("link", name="Mark").click()
    first_word = assessor.get_by_role("checkbox").first
    first_word.uncheck()
    assessor.keyboard.press("Enter")
    expect(assessor.get_by_role("alert")).to_contain_text("give a reason")
    look_at(assessor, "marking")
    first_word.check()
    assessor.keyboard.press("Enter")
    expect(assessor.get_by_label("Passed")).to_be_checked()
    look_at(assessor, "sign-off")
    assessor.get_by_role("button", name="Sign as Demo Assessor").click()
    expect(assessor.get_by_text("A theory pass")).to_be_visible()
    assessor.get_by_label("Passed", exact=True).check()
    assessor.get_by_role("button", name="Save the result").click()
    expect(assessor.get_by_text("Demo Trainee is recorded as competent")).to_be_visible()
    look_at(assessor, "worker")

    administrator = site.enter_as("an administrator")
    row = administrator.get_by_role("row", name="Demo Trainee")
    due = years_after(timezone.localdate(), 3)
    expect(row).to_contain_text(re.compile(rf"Driver.*{due.day} {due:%b %Y}\s+Current", re.DOTALL))
    look_at(administrator, "register")


def test_overrunning_the_limit_fails_and_can_be_seen_again_and_practised(quick_site):
    page = quick_site.enter_as("a trainee", TABLET)
    begin(page, LESSON, "Be assessed")
    driver = Driver(page)
    driver.take_the_order()
    look_at(page, "cab-tablet")
    driver.depart()
    driver.drive(stop=False)
    driver.step_away()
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

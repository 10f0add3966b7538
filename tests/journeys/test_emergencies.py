import re

from tests.journeys.clock import expect
from tests.journeys.people import AtTheRadio, Driver
from tests.journeys.site import TABLET, begin, has_passed, look_at


def test_a_driver_reports_a_disabled_train_and_protects_it(site):
    page = site.enter_as("a trainee", TABLET)
    begin(page, "A disabled train", "Be assessed")
    driver = Driver(page)
    driver.hear("beyond repair")
    driver.stop()
    expect(page.locator("#speed")).to_have_text("0")
    train = re.search(r"Train (\d+)", page.locator(".coach").inner_text())[1]
    here = re.search(r"KP [\d.]+", page.locator("#strip").text_content())[0]
    driver.say(f"Train Control, Driver of Train {train}. We have broken down at {here}, over")
    driver.answer_the_call()
    driver.copy_the_order()
    driver.read_back()
    cancelled = re.search(r"Order (\d+) is cancelled", driver.text)[1]
    page.locator("#sheet-tabs").get_by_role("button").first.click()
    driver.endorse("CANCELLED")
    driver.say(f"Train Order {cancelled} is cancelled, over")

    page.get_by_role("button", name="Crew").click()
    towards = "STRATHALBYN" if "towards STRATHALBYN" in driver.text else "GEMMELS"
    page.get_by_label("Towards", exact=True).select_option(label=f"To {towards}")
    is_foggy = page.get_by_text("thick fog").is_visible()
    for kind, metres in (
        [("Red light", 500), ("Detonators", 550)] if is_foggy else [("STOP sign", 500)]
    ):
        page.get_by_label("What to put out").select_option(label=kind)
        page.get_by_label("Metres out").fill(str(metres))
        if kind == "Detonators":
            page.get_by_label("How many").fill("3")
        page.get_by_role("button", name="Put out").click()
    look_at(page, "cab-protecting")
    page.get_by_role("button", name="Skip").click()
    driver.hear("Everything that you asked for is out")
    driver.say(f"{driver.me}. Our protection is out, over")
    has_passed(page)


def test_a_crossing_keeper_holds_the_road_for_all_that_is_coming(site):
    page = site.enter_as("a trainee", TABLET)
    begin(page, "Keep a level crossing", "Be assessed")
    keeper, notes = AtTheRadio(page), page.locator("#watching")
    keeper.say("Train Control, Crossing Keeper. What is coming, over")
    coming = ["A train", *["A road-rail truck"] * ("patrol" in keeper.hear("minutes away").string)]
    page.get_by_role("button", name="Stop the road traffic").click()
    expect(notes).to_contain_text("has been stopped")
    page.get_by_role("button", name="Out", exact=False).last.click()
    look_at(page, "ground-keeper")
    for each in coming:
        expect(notes).to_contain_text(re.compile(f"{each} is coming, under 50"))
        expect(notes).not_to_contain_text(each)
    page.get_by_role("button", name="Open the road").click()
    keeper.say("Train Control, Crossing Keeper. All clear, and the road is open, over")
    has_passed(page)

from tests.journeys.clock import expect
from tests.journeys.people import Driver
from tests.journeys.site import TABLET, begin, has_passed, look_at, start


def test_a_trainee_passes_a_lesson_that_an_assessor_made_in_the_browser(site):
    author = site.enter_as("an assessor")
    author.goto("/lessons/take-an-order/")
    author.get_by_role("button", name="Copy and change it").click()
    author.get_by_label("Title").fill("A foggy morning at Finniss")
    for case in author.get_by_role("group", name="Trip").get_by_role("checkbox").all()[1:]:
        case.uncheck()
    for field in author.get_by_role("textbox", name="Train 1").all():
        field.fill("77")
    author.get_by_label("MIDDLETON", exact=True).select_option("PHILCOX HILL")
    expect(author.locator("#preview")).to_contain_text("PHILCOX HILL")
    author.get_by_role("button", name="Publish").click()
    expect(author.get_by_role("alert")).to_be_visible()
    look_at(author, "editor-refused")

    author.get_by_label("GOOLWA", exact=True).select_option("FINNISS")
    author.get_by_label("MIDDLETON", exact=True).select_option("GOOLWA")
    author.get_by_label("Visibility").select_option("Fog")
    expect(author.locator("#preview")).to_contain_text("in fog. Train 77")
    author.get_by_role("button", name="Another day").click()
    look_at(author, "editor")
    author.get_by_role("button", name="Try it").click()
    start(author)
    author.get_by_role("link", name="Leave").first.click()
    author.get_by_role("button", name="Publish").click()
    expect(author.get_by_text("Published, version 1")).to_be_visible()
    author.get_by_role("link", name="Our own lessons").click()
    look_at(author, "editor-lessons")

    page = site.enter_as("a trainee", TABLET)
    begin(page, "A foggy morning at Finniss", "Be assessed")
    driver = Driver(page)
    driver.take_the_order()
    assert (driver.train, driver.text[:20]) == ("77", "Proceed from FINNISS")
    has_passed(page)
    expect(page.get_by_text("A foggy morning at Finniss, version 1")).to_be_visible()

import re

from tests.journeys.clock import expect
from tests.journeys.site import PHONE, Site, has_ended, look_at

PASSWORD = "tunnel-mouth-42"


def test_a_new_site_is_set_up_from_its_console_link_on_a_phone(browser, tmp_path):
    with Site(browser, tmp_path, demo=False) as site:
        page = site.window(PHONE)
        page.goto(re.search(r"http\S+/set-up/\S+", site.console)[0])
        page.get_by_label("Full name").fill("Test Administrator")
        page.get_by_label("Sign-in name").fill("admin")
        for field in page.get_by_label("Password").all():
            field.fill(PASSWORD)
        look_at(page, "set-up")
        page.get_by_role("button", name="Create the account").click()
        look_at(page, "people")
        page.get_by_role("link", name="Add a person").click()
        page.get_by_label("Full name").fill("Test Trainee")
        page.get_by_label("Sign-in name").fill("trainee")
        look_at(page, "add-person")
        page.get_by_role("button", name="Save").click()
        page.get_by_role("button", name="Make a password link").click()
        link = page.get_by_label("Link").input_value()
        look_at(page, "invite")

        page = site.window(PHONE)
        page.goto(link)
        for field in page.get_by_label("New password").all():
            field.fill(PASSWORD)
        page.get_by_role("button", name="Save and sign in").click()
        page.get_by_role("button", name="Sign out").click()
        page.get_by_label("Sign-in name").fill("trainee")
        page.get_by_label("Password").fill(PASSWORD)
        look_at(page, "sign-in")
        page.keyboard.press("Enter")
        expect(page.get_by_text("Your next lesson")).to_be_visible()
        look_at(page, "home-phone")
        assert (tmp_path / "secret-key").stat().st_mode & 0o077 == 0


def test_learn_then_show_me(site):
    page = site.enter_as("a trainee")
    look_at(page, "home")
    page.get_by_role("link", name="Quorn to Summit on a Train Order").click()
    look_at(page, "lesson")
    page.get_by_role("link", name="Learn").click()
    look_at(page, "learn")
    page.get_by_role("button", name="Show me").click()
    page.get_by_role("button", name="Start").click()
    expect(page.locator(".coach")).to_contain_text("Write the order on your form")
    page.keyboard.press("f")
    has_ended(page)
    expect(page.get_by_role("heading", level=1)).to_have_text("End of the demonstration")
    expect(page.get_by_text("no rule was broken")).to_be_visible()

"""Each role follows every kind of link on a tablet, and a trainee gets going with keys alone."""

from base64 import b32decode
from urllib.parse import urlsplit

from django.urls import resolve
from django_otp.oath import totp

from tests.journeys.clock import expect, let_pass
from tests.journeys.site import TABLET, look_at

FILES = {"card", "dossier", "certificate", "calendar", "download-lesson"}
LINKS = """() => [...document.querySelectorAll("a[href^='/']")].map((each) => each.href)"""


def test_no_page_that_a_link_leads_to_has_a_serious_barrier(site):
    seen = set(FILES)
    for role in ("a trainee", "an assessor", "an administrator"):
        page = site.enter_as(role, TABLET)
        waiting = [page.url, *page.evaluate(LINKS)]
        while waiting:
            url = waiting.pop(0)
            if (name := resolve(urlsplit(url).path).url_name) not in seen:
                seen.add(name)
                assert page.goto(url).ok, url
                look_at(page, f"tablet-{name}")
                waiting += page.evaluate(LINKS)
    assert {"coverage", "board", "own-lessons", "audit", "requirement"} <= seen


def tab_to(page, words):
    for _ in range(60):
        page.keyboard.press("Tab")
        if page.evaluate("document.activeElement.innerText ?? ''").startswith(words):
            return page.keyboard.press("Enter")
    raise AssertionError(f"The Tab key never reached {words}")


def test_keys_alone_reach_a_run_and_its_debrief(site):
    page = site.window()
    page.goto("/")
    for words in ("Enter as a trainee", "Open the lesson", "Practise"):
        with page.expect_navigation():
            tab_to(page, words)
    expect(page.get_by_role("button", name="Start")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#paused")).to_be_hidden()
    let_pass(page, 4)
    page.keyboard.press("p")
    expect(page.get_by_role("button", name="Resume")).to_be_focused()
    tab_to(page, "End the run")
    tab_to(page, "End it")
    expect(page.get_by_role("heading", name="Not passed")).to_be_visible()


def test_an_assessor_turns_on_two_factor_and_is_then_asked_for_a_code(site):
    page = site.enter_as("an assessor")
    page.get_by_role("link", name="My record").click()
    page.get_by_role("link", name="Two-factor sign-in").click()
    look_at(page, "two-factor")
    key = b32decode(page.locator("#key").inner_text().replace(" ", ""))
    page.get_by_label("Code from your app").fill(f"{totp(key):06}")
    page.keyboard.press("Enter")
    expect(page.get_by_text("Two-factor sign-in is on")).to_be_visible()
    page = site.enter_as("an assessor")
    look_at(page, "two-factor-code")
    page.get_by_label("Code from your app").fill(f"{totp(key, drift=1):06}")
    page.keyboard.press("Enter")
    expect(page.get_by_role("heading", name="Waiting for an assessor")).to_be_visible()

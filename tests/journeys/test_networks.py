"""A lesson on each signalled network, worked from what the screen shows."""

import re

from tests.journeys.clock import expect, glances
from tests.journeys.people import AtTheRadio, Driver
from tests.journeys.site import TABLET, begin, has_passed, look_at

GLANCE = """() => ({
  speed: Number(document.querySelector("#speed").textContent),
  ahead: [...document.querySelectorAll("[aria-label='In sight ahead'] li")]
    .map((item) => [item.querySelector("img").alt, parseInt(item.textContent)]),
  beside: "looking out",
  notes: document.querySelector("#watching").innerText,
  pressed: [...document.querySelectorAll("[aria-pressed=true]")]
    .map((button) => `${button.parentElement.ariaLabel ?? ""} ${button.firstChild.textContent}`.trim()),
})"""


def test_a_network_controller_blocks_an_irregular_signal_until_it_is_certified(site):
    page = site.enter_as("a trainee", TABLET)
    begin(page, "Block an irregular signal", "Be assessed")
    me = AtTheRadio(page)
    name = me.hear(r"Signal (K\d)")[1]
    me.say("Received, out")
    signal = page.get_by_role("group", name=name, exact=True)
    signal.get_by_role("button", name="Put back").click()
    signal.get_by_role("button", name="Block").click()
    expect(signal).to_contain_text("Blocked")
    look_at(page, "panel")
    me.say(f"Maintainer, Network Control. {name} has gone dark, over")
    me.hear("certified")
    me.say("Received, out")
    signal.get_by_role("button", name="Unblock").click()
    signal.get_by_role("button", name="Set").first.click()
    has_passed(page)
    page.get_by_role("slider").press("End")
    expect(page.locator("output")).to_contain_text("Train")
    look_at(page, "debrief-panel")


def test_a_driver_creeps_up_to_another_train_under_nsw_signals(site):
    page = site.enter_as("a trainee")
    begin(page, "Low speed, close up and subsidiary", "Be assessed")
    look_at(page, "cab-signalled")
    driver = Driver(page)
    for seen in glances(page, GLANCE):
        reds = [
            m
            for looks, m in seen["ahead"]
            if "red over red" in looks and not re.search("small|CO-ACTING", looks)
        ]
        gaps = [*reds, *map(int, re.findall(r"your track, (\d+) m", seen["notes"]))]
        gap = min(gaps, default=999)
        driver.make_speed(seen, 0 if gap < 60 else 12 if gap < 110 else 22)
    has_passed(page)


def test_a_tram_driver_calls_the_points_and_works_them_by_hand_if_need_be(site):
    page = site.enter_as("a trainee", TABLET)
    begin(page, "Call the points", "Be assessed")
    driver = Driver(page)
    tram, track = re.search(
        r"tram (\d+) on to the (.+) at", page.locator(".coach").inner_text()
    ).groups()
    page.get_by_role("group", name="Call the points").get_by_role("button", name=track).click()
    has_reported = False
    for seen in glances(page, GLANCE):
        red = min((m for looks, m in seen["ahead"] if "red bar" in looks), default=999)
        near = min((m for looks, m in seen["ahead"] if "number 15" in looks), default=0)
        driver.make_speed(seen, 0 if red < 40 else 12 if near < 130 else 28)
        if red < 40 and not seen["speed"] and not has_reported:
            has_reported = True
            look_at(page, "cab-tram")
            driver.say(f"Operations Control, Tram {tram}. The points are not detected, over")
            driver.hear("by hand")
            page.get_by_role("group", name="by hand").get_by_role("button", name=track).click()
    has_passed(page)

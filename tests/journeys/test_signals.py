"""Each seat that gives or takes signals, worked from what the screen shows."""

import re

from tests.journeys.clock import expect, glances
from tests.journeys.people import AtTheRadio
from tests.journeys.site import PHONE, TABLET, begin, has_passed, is_night, look_at

# What a driver knows: whether a signal calls them on, and how fast, in MPH.
MEANINGS = [
    (r"brought together|at the wrist", True, 1),
    (r"green lamp waved across|across the body, with the other", True, 3),
    (r"waved across", True, 5),
    (r"green lamp waved up|up and down, with the other", False, 3),
    (r"waved up and down", False, 5),
]
GLANCE = """() => ({
  figure: document.querySelector("#sight .people figure")?.innerText ?? "",
  looks: document.querySelector("#sight .people img")?.alt ?? "",
  speed: Number(document.querySelector("#speed")?.textContent),
  notes: document.querySelector("#watching")?.innerText ?? "",
})"""


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def test_a_driver_shunts_to_a_lamp(site):
    page = site.enter_as("a trainee", TABLET)
    begin(page, "Drive to a shunter's lamp", "Be assessed")
    expect(page.get_by_alt_text("red lamp")).to_be_visible()
    press(page, "h")
    doing, reverser = "stand", "Mid"
    for seen in glances(page, GLANCE, frames=2):
        move = next((each[1:] for each in MEANINGS if re.search(each[0], seen["looks"])), None)
        if move is None or seen["speed"] > move[1]:
            wanted, keys = "stand", ["ArrowDown"] + ["ArrowRight"] * 4
        elif seen["speed"] < move[1] and doing != "hold":
            wanted, keys = "go", ["s", *["ArrowLeft"] * 4, "ArrowUp"]
            if (way := "Fwd" if move[0] == ("Ahead" in seen["figure"]) else "Rev") != reverser:
                page.get_by_role("button", name=(reverser := way), exact=True).click(force=True)
        else:
            wanted, keys = "hold", ["k"]
        if wanted != doing:
            doing = wanted
            press(page, *keys)
    has_passed(page)
    look_at(page, "debrief-night")


def test_a_shunter_places_and_couples_an_engine(site):
    page = site.enter_as("a trainee", TABLET)
    begin(page, "Give the signals yourself", "Be assessed")
    page.get_by_text("from the carriage").first.wait_for()
    look_at(page, "ground-shunter")
    keys = {"stop": "1q", "towards": "1a", "away": "1i", "ease": "1s"}
    if is_night(page):
        keys = {"stop": "4w", "towards": "5o", "away": "5u", "ease": "5h"}
    showing = None
    for seen in glances(page, GLANCE, frames=2):
        gap, *mark = map(int, re.findall(r"(\d+) m from", seen["notes"]))
        to_go, is_standing = gap - next(iter(mark), 15), "standing" in seen["notes"]
        if not mark and gap < 23 and (is_standing or showing == "ease"):
            wanted = "ease"
        elif is_standing:
            wanted = "towards" if to_go > 0 else "away"
        else:
            is_there = to_go * (1 if showing == "towards" else -1) <= 6
            wanted = "stop" if is_there else showing
        if wanted != showing:
            press(page, "x", *keys[showing := wanted])
    has_passed(page)


def test_a_station_master_signals_a_train_in(site):
    page = site.enter_as("a trainee")
    begin(page, "Work the signals at Quorn", "Be assessed")
    master, notes = AtTheRadio(page), page.locator("#watching")
    expect(notes).to_contain_text("Outer Home")
    train, road = re.search(
        r"(?s)Train (\d+).* the (Main Line|Depot Road)", page.locator(".coach").inner_text()
    ).groups()
    is_occupied = "carriages" in notes.inner_text()

    def pull(signal, arm):
        page.get_by_role("group", name=signal).get_by_role("button", name=arm).click()

    page.get_by_role("button", name=road, exact=True).click()
    pull("Outer Home", "Main arm")
    arm = "Main arm" if road == "Main Line" and not is_occupied else "Short arm"
    if arm == "Main arm":
        pull("Inner Home", arm)
    look_at(page, "ground-station-master")
    if arm == "Short arm":
        expect(notes).to_contain_text(re.compile("standing, .* Inner Home"))
        pull("Outer Home", "Main arm")
        state = "occupied" if is_occupied else "clear"
        master.say(
            f"Driver of Train {train}, Station Master at QUORN. You are going to the {road}, which is {state}, over"
        )
        master.hear("Received")
        pull("Inner Home", arm)
    expect(notes).to_contain_text("inside your signals")
    if arm == "Main arm":
        pull("Outer Home", arm)
    pull("Inner Home", arm)
    has_passed(page)


def test_a_missed_drill_comes_back_and_the_reference_finds_a_sign(site):
    page = site.enter_as("a trainee", PHONE)
    page.get_by_role("link", name="Drills").click()
    look_at(page, "drills")
    page.get_by_role("button", name="Railcar buzzer codes").click()
    while "Sound the buzzer" not in page.get_by_role("heading", level=1).inner_text():
        look_at(page, "drill-hear")
        count = page.locator(".code").inner_text().count("short")
        page.get_by_role("button", name={0: "Stop", 2: "forward", 3: "backward"}[count]).click()
        expect(page.get_by_role("heading", level=1)).to_have_text("Right")
        with page.expect_navigation():
            press(page, "Enter")
    press(page, "l", "l")
    look_at(page, "drill-sound")
    press(page, "Enter")
    expect(page.get_by_role("heading", level=1)).to_have_text("Not right")
    look_at(page, "drill-marked")
    missed = page.get_by_role("heading", level=3).inner_text()
    page.get_by_role("link", name="Lessons").click()
    expect(page.get_by_role("complementary")).to_contain_text(missed)

    page.get_by_role("link", name="Signals and signs").click()
    page.get_by_role("searchbox").fill("fish-tailed yellow")
    press(page, "Enter")
    expect(page.get_by_role("article")).to_contain_text("HRSA 9/9.3.1")
    look_at(page, "reference")

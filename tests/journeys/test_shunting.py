"""Both seats in the yard, by what the screen shows and by clicks and keys."""

import re

from tests.journeys.clock import expect, glances, let_pass
from tests.journeys.people import AtTheRadio, written
from tests.journeys.site import TABLET, begin, has_passed, look_at

# The gap between two vehicles, judged from the picture against a carriage's 12 m.
GAP = """(car) => {
  const box = (name) => [...document.querySelectorAll(".scene [data-vehicle]")]
    .find((each) => each.textContent.includes(name)).firstElementChild.getBoundingClientRect();
  return (box(car).left - box("Van").right) / box(car).width * 12;
}"""
DISTANCES = {
    32: "2 engine lengths",
    30: "30 metres",
    20: "20 metres",
    15: "15 metres",
    10: "10 metres",
    6: "6 metres",
    3: "3 metres",
}


class Shunter(AtTheRadio):
    def do(self, action):
        self.page.get_by_role("group", name="Within reach").get_by_role(
            "button", name=action
        ).click()

    def walk_to(self, group, spot):
        self.page.keyboard.press("ArrowDown")
        self.page.get_by_role("group", name=group).get_by_role("button", name=spot).click()

    def sees(self, words):
        expect(self.page.locator("#watching")).to_contain_text(words)

    def call(self, distance, *first):
        for key in first:
            self.page.keyboard.press(key)
        self.page.get_by_role("button", name=distance, exact=True).dispatch_event("click")

    def talk_it_in(self, car, short_by, *first):
        """Call the nearest distance on the pad, and again before half of it has gone."""
        given, at = None, None
        while (left := self.page.evaluate(GAP, car) - short_by) > 1.5:
            if given is None or (given > 5 and at - left > given * 0.3):
                given, at = next((each for each in DISTANCES if each <= left + 2), 3), left
                self.call(DISTANCES[given], *first)
                first = ()
            let_pass(self.page, 2)


def test_a_shunter_calls_a_van_on_to_a_carriage(site):
    page = site.enter_as("a trainee", TABLET)
    begin(page, "Call a movement on to a carriage", "Be assessed")
    me = Shunter(page)
    train, van, car, road = re.search(
        r"Train (\d+).*(Van \d+) to (Car \d+) on (Road \d)", page.locator(".coach").inner_text()
    ).groups()
    me.say(
        f"Driver of Train {train}, Shunter at QUORN. We will couple to {car}, by radio. Whistle for each call. Compass directions, and distances in metres, over"
    )
    me.hear("Agreed")
    assert " m " not in page.locator("#watching").inner_text()
    page.locator(".scene [data-spot='Road 2 points'] .target").click()
    expect(page.get_by_role("button", name="Set for Road")).to_be_visible()
    if page.get_by_role("button", name=f"Set for {road}").count():
        me.do(f"Set for {road}")
    me.walk_to(van, "South end")
    me.do("Ride on the platform")
    me.sees("You are riding")
    look_at(page, "shunter-in-the-yard")
    me.talk_it_in(car, 11, "d")
    page.keyboard.press("s")
    me.sees("standing")
    me.do("Step off")
    me.walk_to(car, "North end")
    expect(page.get_by_role("button", name=f"{car}: handbrake")).to_be_visible()
    if page.get_by_role("button", name=f"{car}: handbrake on").count():
        me.do(f"{car}: handbrake on")
    me.talk_it_in(car, -1, "d", "e")
    me.do("Join hoses")
    me.sees(f"{car} (handbrake on)")
    me.do(f"{car}: handbrake off")
    has_passed(page)
    look_at(page, "yard-debrief")


def test_a_driver_stops_when_the_calls_stop(site):
    page = site.enter_as("a trainee")
    begin(page, "When the calls stop", "Be assessed")
    me, press = AtTheRadio(page), page.keyboard.press
    names = "Shunter at QUORN, Driver of Train " + me.hear(r"Driver of Train (\d+)")[1]
    press("h")
    reverser = "Fwd" if "faces south" in page.locator("#watching").inner_text() else "Rev"
    page.get_by_role("button", name=reverser).click()
    look_at(page, "driver-in-the-yard")
    me.say(f"{names}. Agreed, over")
    glance = """() => [
      [...document.querySelectorAll("#transcript li:not(.mine)")].map((each) => each.innerText),
      parseInt(document.querySelector("#watching")?.innerText.match(/run (\\d+)/)?.[1]),
      Number(document.querySelector("#speed")?.textContent),
      document.querySelector("#caption.on-air") !== null,
      document.querySelector("#news")?.innerText ?? "Clunk",
    ]"""
    heard, given, levers = 1, 0, None

    def work(wanted):
        nonlocal levers
        if wanted != levers and wanted == "hold":
            press("k")
        elif wanted != levers:
            for lever, notch in zip(("Power", "Brake"), wanted, strict=True):
                page.get_by_role("group", name=lever).get_by_role(
                    "button", name=notch, exact=True
                ).dispatch_event("click")
        levers = wanted

    for calls, run, speed, is_on_air, news in glances(page, glance, frames=2):
        if "Clunk" in news:
            break
        if len(calls) > heard:
            heard, words = len(calls), written(calls[-1])
            found = re.search(r"([\d.]+) (metre|engine)", words.partition(names[-4:])[2])
            given = float(found[1]) * (14 if found[2] == "engine" else 1) if found else 0
            press("s")
        elif given > 5 and run > given / 2 + 1 and not is_on_air:
            given = 0
            press("l")
            work(("Off", "4"))
            expect(page.locator("#speed")).to_have_text("0")
            let_pass(page, 4)
            me.say(f"{names}. I have stopped. Are you safe, over")
        wanted = 4 if given > 30 else 2 if given else 0
        work(
            ("Off", "4")
            if not wanted
            else ("Off", "2")
            if speed > wanted
            else ("1", "Off")
            if speed < wanted
            else "hold"
        )
    work(("Off", "4"))
    has_passed(page)

"""Admitting a train to a TWA from each side, and the other seats that work on the track."""

import re

from tests.journeys.clock import expect, glances, press_and_wait
from tests.journeys.people import GLANCE, AtTheRadio, Driver, written
from tests.journeys.site import TABLET, begin, has_passed, look_at

OFFICER = "Protection Officer at GOOLWA"


def test_a_protection_officer_admits_a_train(site):
    page = site.enter_as("a trainee", TABLET)
    begin(page, "Admit a train", "Be assessed")
    me, press, notes = AtTheRadio(page), page.keyboard.press, page.locator("#watching")
    speed = re.search(r"fit for (\d+)", page.locator(".coach").inner_text())[1]
    press("u")
    train = re.search(r"Train (\d+)", notes.inner_text())[1]
    names = f"Driver of Train {train}, {OFFICER}."
    me.hear(f"{OFFICER}, Train Control calls")
    me.say(f"Train Control, {OFFICER} receives you, over")
    me.hear("approaching your worksite")
    me.say("Received, out")
    press("e")
    press("l")
    expect(notes).to_contain_text("4 of 4 workers are by the fence")
    press("c")
    expect(notes).to_contain_text("standing")
    look_at(page, "officer-at-the-worksite")
    stops = page.get_by_role("button", name=re.compile(r"STOP at"))
    further = stops.last.inner_text()
    stops.first.click()
    me.say(
        f"{names} Travel at {speed} km/h. Further STOP sign at KP {further}. Clear to proceed with caution, over"
    )
    expect(notes).to_contain_text("inside your limits")
    stops.last.click()
    expect(notes).to_contain_text("past your limits")
    me.say(f"{names} You are clear, resume normal speed, out")
    page.get_by_label("Train that has passed").fill(train)
    page.get_by_role("button", name="Record it").click()
    page.get_by_label("At KP").fill(further)
    page.get_by_role("button", name="Put out").click()
    page.get_by_role("button", name="Put back STOP").first.click()
    expect(page.get_by_role("button", name="Take in STOP at")).to_have_count(2)
    page.get_by_role("button", name="Send in").click()
    has_passed(page)
    look_at(page, "worksite-debrief")


def test_a_driver_is_admitted_to_a_twa(site):
    page = site.enter_as("a trainee")
    begin(page, "Drive through a TWA", "Be assessed")
    me, names = Driver(page), None
    given, has_whistled, said, last_words = 0, False, 0, ""
    has_reached_the_sign = False
    for seen in glances(page, GLANCE):
        stop = next((metres for looks, metres in seen["ahead"] if "STOP" in looks), None)
        if not has_whistled and any(
            "GANG" in looks and metres < 130 for looks, metres in seen["ahead"]
        ):
            has_whistled = True
            page.keyboard.press("l")
        heard = seen["heard"]
        for who, _, words in (each.partition("\n") for each in heard[said:]):
            words = written(words)
            if OFFICER in who and (call := re.match(r"(Driver of Train \d+), .* calls", words)):
                names = f"{OFFICER}, {call[1]}"
                me.say(f"{names} receives you, over")
            elif OFFICER in who and (speed := re.search(r"Travel at (\d+)", words)):
                given = int(speed[1])
            last_words = words
        said = len(heard)
        if "Resume normal speed" in last_words:
            given = 40
        wanted = given or (40 if stop is None else 25)
        has_reached_the_sign |= stop is not None and stop < 150
        if (has_reached_the_sign and not given) or (stop is not None and stop < 60):
            wanted = 0
        me.make_speed(seen, wanted)
    has_passed(page)


def test_a_track_worker_goes_by_the_warning_lights(site):
    page = site.enter_as("a trainee", TABLET)
    begin(page, "Walk under warning lights", "Be assessed")
    me, mine = (
        AtTheRadio(page),
        re.search(r"beside the (\w+ Main)", page.locator(".coach").inner_text())[1],
    )
    look_at(page, "warning-lights")
    dark_at = None
    notes = "() => document.querySelector('#watching').innerText"
    for clock, seen in enumerate(glances(page, notes, frames=4), 1):
        way = re.search(r"(\d+) m ahead, and another (\d+)", seen)
        is_lit = "out" not in seen if "at the crossing" in seen else f"{mine} light: on" in seen
        dark_at = None if f"{mine} light: on" in seen or "A train" in seen else dark_at or clock
        if way and not is_lit:
            press_and_wait(page, "ArrowRight" if int(way[1]) <= int(way[2]) else "ArrowLeft")
        elif not way and is_lit and "far side" not in seen:
            press_and_wait(page, "ArrowRight")
        elif not way and dark_at and clock - dark_at > 30:
            me.say(
                f"Train Control, Track Worker at STIRLING NORTH. The {mine} light has failed, out"
            )
            dark_at = None
    has_passed(page)
    look_at(page, "walkway-debrief")


def test_an_operator_patrols_behind_a_train_to_the_limit_of_the_toa(site):
    page = site.enter_as("a trainee")
    begin(page, "Fire patrol behind a train", "Be assessed")
    operator, has_whistled = Driver(page), False
    limit = re.search(r"as far as MP ([\d.]+\d)", page.locator(".coach").inner_text())[1]
    for lever in ("Fwd", "Full"):
        page.get_by_role("button", name=lever, exact=True).click()
    for seen in glances(page, GLANCE, frames=8):
        seen["beside"] = "the smoke"
        gap = int(page.locator("#smoke b").inner_text().split()[0])
        here = re.search(r"MP ([\d.]+)", page.locator("#strip").text_content())[1]
        if float(limit) - float(here) < 0.055:
            break
        if not has_whistled and any("black W" in e and m < 120 for e, m in seen["ahead"]):
            has_whistled = True
            for key in "lsl":
                page.keyboard.press(key)
        operator.make_speed(seen, 0 if gap < 850 else 9)
    operator.stop()
    expect(page.locator("#speed")).to_have_text("0")
    look_at(page, "cab-patrol")
    operator.say(f"Train Control, Operator of RRV 12. We are stopped at MP {limit}, over")
    operator.hear("Received at")
    operator.say("Received, out")
    has_passed(page)

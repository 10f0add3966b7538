"""Three browsers on one railway."""

import re

from tests.journeys.clock import expect, hold
from tests.journeys.people import Controller, Driver
from tests.journeys.site import PHONE, TABLET, has_passed, look_at


def take_a_seat(page, code, seat):
    page.goto("/join/")
    page.get_by_label("Code").fill(code.lower())
    page.keyboard.press("Enter")
    page.get_by_role("button", name=re.compile(f"Take this seat.*{seat}")).first.wait_for()
    look_at(page, "exercise-seats")
    page.get_by_role("button", name=re.compile(f"Take this seat.*{seat}")).first.click()
    expect(page.get_by_role("heading", name="Waiting for the instructor")).to_be_visible()


def test_a_controller_and_a_driver_work_through_a_dead_radio_and_a_reconnect(site):
    teacher = site.enter_as("an assessor")
    teacher.goto("/lessons/issue-an-order/")
    teacher.get_by_role("button", name="Open as an exercise").click()
    code = teacher.locator(".join-code").inner_text()
    at_desk, in_cab = site.enter_as("a trainee"), site.enter_as("an administrator", TABLET)
    take_a_seat(at_desk, code, "Train Control")
    take_a_seat(in_cab, code, "Driver")
    expect(teacher.get_by_text("Demo Administrator")).to_be_visible()
    look_at(teacher, "exercise-lobby")
    teacher.get_by_role("link", name="Class").click()
    look_at(teacher, "class-board")
    teacher.get_by_role("link", name="Issue", exact=False).first.click()
    hold(teacher, 20)
    teacher.get_by_role("button", name="Start").click()
    expect(in_cab.locator("#paused")).to_be_hidden()

    desk, driver = Controller(at_desk), Driver(in_cab)
    driver.train = re.search(r"Train (\d+)", in_cab.title())[1]
    name = f"Driver of Train {driver.train}"
    teacher.get_by_text("Inject a fault").click()
    teacher.get_by_role("button", name=f"Dead radio: {name}").click()
    expect(teacher.get_by_role("button", name="Lift")).to_be_visible()
    look_at(teacher, "instructor-desk")
    driver.say(f"Train Control, {name} calls, over")
    expect(in_cab.locator("#transcript .mine")).to_have_count(1)
    assert at_desk.locator("#transcript li").count() == 0
    teacher.get_by_label("A note on this moment").fill("No answer. Does the driver call again?")
    teacher.get_by_role("button", name="Bookmark").click()
    teacher.get_by_role("button", name="Lift").click()

    in_cab.reload()
    expect(in_cab.locator("#transcript .mine")).to_have_count(1)
    expect(in_cab.locator("#paused")).to_be_hidden()
    driver.listen()
    driver.say(f"Train Control, {name} calls, over")
    desk.hear("calls")
    desk.say(f"{name}, Train Control receives you, over")
    driver.hear("receives you")
    in_cab.get_by_label("Your radio message").fill(f"Train {driver.train} requests an order, over")
    in_cab.get_by_role("button", name="Hold to talk").click()
    expect(in_cab.get_by_role("button", name="Recording")).to_be_visible()
    expect(at_desk.locator("#caption")).to_contain_text(f"{name}, on air")
    in_cab.wait_for_timeout(1_200)
    in_cab.get_by_role("button", name="Recording").click()
    desk.hear("requests an order")
    expect(at_desk.locator("#transcript audio")).not_to_have_js_property("currentTime", 0)

    unit, at = desk.trains[driver.train]
    to = re.search(r" to ([A-Z][A-Z ]+[A-Z])", at_desk.locator("#status p").first.text_content())[1]
    desk.say("I have an authority for you. Say when ready to copy, over")
    desk.head_the_order(driver.train, unit, at)
    tsr = re.search(r"\d+ MPH between MP [\d.]+ and MP [\d.]+\d", at_desk.inner_text("main"))[0]
    text = f"Proceed from {at} Main Line to {to} Main Line\nTSR {tsr}"
    at_desk.get_by_role("textbox", name="Text of the order").fill(text)
    driver.copy_the_order(lambda: desk.hear("Ready to copy") and desk.dictate())
    teacher.get_by_role("link", name=name).click()
    expect(teacher.locator("#roster [aria-current]")).to_contain_text(name)
    look_at(teacher, "instructor-cab")
    driver.read_back(meanwhile=desk.confirm)
    desk.plot(f"Train {driver.train}", "Authorised", at, to)
    teacher.get_by_role("button", name="Pause").click()
    expect(at_desk.get_by_role("heading", name="Paused by the instructor")).to_be_visible()
    teacher.get_by_role("button", name="Resume").click()

    # The driver's tablet goes flat, and a simulated driver takes the train on.
    seat = in_cab.url
    in_cab.goto("about:blank")
    expect(teacher.get_by_role("link", name=f"{name} Simulated")).to_be_visible()
    at_desk.get_by_role("button", name="Skip").click()
    desk.answer()
    desk.plot(f"Train {driver.train}", "Reported", to)
    in_cab.goto(seat)
    expect(teacher.get_by_role("link", name=f"{name} Demo Administrator")).to_be_visible()
    desk.say("Received, out")
    driver.hear("Received, out")
    driver.endorse("FULFILLED")
    driver.say(f"Train Control, {name}. Train Order {driver.order} is fulfilled, over")
    desk.hear("is fulfilled")
    desk.say("Received, out")
    desk.turn_to("Book")
    at_desk.get_by_role("button", name="FULFILLED").click()
    has_passed(at_desk)
    expect(in_cab.get_by_text("A simulated worker covered this seat")).to_be_visible()

    in_cab.get_by_role("link", name="Replay the whole railway").click()
    expect(in_cab.get_by_text("A radio was dead")).to_be_visible()
    in_cab.locator(".notes li", has_text="Injected").get_by_role("button").click()
    look_at(in_cab, "exercise-debrief")
    expect(teacher.get_by_text("Does the driver call again?")).to_be_visible()
    at_desk.set_viewport_size(dict(zip(("width", "height"), PHONE, strict=True)))
    look_at(at_desk, "exercise-own-debrief")

"""The controls that the long journeys do not touch."""

from tests.journeys.clock import expect, wait_until
from tests.journeys.people import Controller
from tests.journeys.site import TABLET, begin, look_at


def test_a_driver_stops_at_the_yard_limit_and_sets_the_points(site):
    page = site.enter_as("a trainee", TABLET)
    begin(page, "Make a cross at Woolshed Flat", "Practise")
    sign = page.get_by_role("listitem").filter(has=page.get_by_alt_text("YARD LIMIT"))
    wait_until(page, lambda: sign.count() and int(sign.inner_text().split()[0]) <= 190)
    for _ in range(3):
        page.keyboard.press("ArrowRight")
    expect(page.get_by_text("Points J")).to_be_visible()
    page.keyboard.press("j")
    page.get_by_role("group", name="Up End points").get_by_role("button", name="Goods Loop").click()
    expect(page.get_by_role("button", name="Goods Loop", pressed=True)).to_be_visible()
    expect(page.get_by_alt_text("yellow dumbbell")).to_be_visible()
    look_at(page, "cab-points")


def test_a_controller_withdraws_an_order_and_is_failed_for_an_empty_handover(site):
    page = site.enter_as("a trainee", TABLET)
    begin(page, "A busy Sunday", "Be assessed")
    desk = Controller(page)
    train, (unit, at) = next(iter(desk.trains.items()))
    desk.head_the_order(train, unit, at)
    text = page.get_by_role("textbox", name="Text of the order")
    text.fill(f"Remain at {at} Main Line")
    page.get_by_role("button", name="Dictate", exact=True).click()
    page.get_by_role("button", name="NOT ISSUED").click()
    desk.turn_to("Book")
    expect(page.get_by_role("list", name="Order book")).to_contain_text("NOT ISSUED")
    desk.turn_to("Order")
    expect(text).to_have_value(f"Remain at {at} Main Line")

    page.get_by_role("button", name="Phrases").click()
    look_at(page, "desk-tablet-phrases")
    page.get_by_role("button", name="Phrases").click()
    page.get_by_role("button", name="Clauses").click()
    look_at(page, "desk-tablet-clauses")
    desk.turn_to("Relief")
    page.get_by_label("What you tell the relieving").fill("All quiet.")
    look_at(page, "desk-tablet-relief")
    page.get_by_role("button", name="Hand over").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Not passed")
    expect(page.get_by_role("article").filter(has_text="HRSA 4/5")).to_be_visible()

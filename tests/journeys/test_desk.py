import re

from tests.journeys.clock import expect
from tests.journeys.people import Controller
from tests.journeys.site import begin, look_at


def test_a_controller_works_a_cross_from_the_desk(site):
    page = site.enter_as("a trainee")
    begin(page, "Arrange a cross", "Be assessed")
    desk = Controller(page)
    trains = desk.trains
    rows = [row.split("\n") for row in page.locator("#graph button").all_inner_texts()]
    name, tracks = next(row for row in rows[1:-1] if len(row) > 1 and row[-1])
    crossing = re.match(r"[A-Z ]+", name)[0].strip()

    for track in ["Main Line", tracks.split(",")[0]]:
        train = desk.answer()[0].split()[-1]
        other = next(number for number in trains if number != train)
        unit, at = trains[train]
        desk.offer()
        desk.head_the_order(train, unit, at)
        if track == "Main Line":
            page.get_by_role("button", name="Clauses").click()
            for words in [
                "Proceed from",
                at,
                "Main Line",
                "to",
                crossing,
                track,
                "Cross",
                f"Train {other} Loco {trains[other][0]}",
            ]:
                page.locator("#clauses").get_by_role("button", name=words, exact=True).click()
            expect(page.locator("#proof")).to_have_text("This reads as a Proceed Authority.")
            look_at(page, "desk-clauses")
        else:
            text = page.get_by_role("textbox", name="Text of the order")
            text.fill(f"Proceed from {at} Main Line to {crossing} {track} Croos Train {other}")
            expect(page.locator("#proof mark")).to_have_text("Croos")
            look_at(page, "desk-not-understood")
            text.fill(
                f"Proceed from {at} Main Line to {crossing} {track}\nCross Train {other} Loco {trains[other][0]}"
            )
        desk.dictate_and_confirm(lambda: look_at(page, "desk-read-back"))
        desk.plot(f"Train {train}", "Authorised", at, crossing)
    look_at(page, "desk-plot")

    for calls_left in reversed(range(4)):
        desk.skip_to_a_call()
        caller, news = desk.answer()
        if "arrived" in news:
            desk.plot(caller.removeprefix("Driver of "), "Reported", crossing)
            desk.say("Received, out")
            continue
        desk.say("Received, out")
        desk.turn_to("Book")
        if not calls_left:
            look_at(page, "desk-book")
        order = re.search(r"Train Order \d+", news)[0]
        page.get_by_role("listitem", name=order, exact=True).get_by_role(
            "button", name="FULFILLED"
        ).click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Passed")
    expect(page.locator("output")).to_contain_text(f"last reported at {crossing}")
    look_at(page, "debrief-desk")

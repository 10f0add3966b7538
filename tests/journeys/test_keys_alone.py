"""Each kind of seat on an upright tablet, and where the focus goes without a mouse."""

from tests.journeys.clock import expect, let_pass, press_and_wait
from tests.journeys.site import UPRIGHT, look_at, start


def practise(page, slug):
    page.goto(f"/lessons/{slug}/")
    page.get_by_role("button", name="Practise").press("Enter")
    start(page)
    look_at(page, f"upright-{slug}")


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def tab_on_to(control):
    control.page.keyboard.press("Shift")
    control.focus()
    return control


def in_a_cab(page):
    practise(page, "take-an-order")
    radio, brake = page.get_by_label("Your radio message"), page.get_by_role("group", name="Brake")
    tab_on_to(page.get_by_role("log"))
    press(page, "ArrowUp")
    press_and_wait(page, "ArrowLeft")
    expect(brake.get_by_role("button", pressed=True)).to_have_text("3")
    assert page.locator("#levers").get_attribute("data-power") == "0", "up only scrolls"

    press(page, "b", "Enter", "ArrowRight", "Enter", "Escape")
    expect(page.locator("#phrases")).to_be_hidden()
    expect(page.get_by_role("button", name="Phrases")).to_be_focused()
    caller = radio.input_value()
    assert caller.startswith("Train Control, Driver of Train")
    press(page, "b")
    tab_on_to(brake.get_by_role("button").first)
    expect(page.locator("#phrases")).to_be_hidden()

    for heard, words in enumerate(["receives you, over", "Ready to copy, over"], 1):
        expect(page.locator("#transcript li:not(.mine)")).to_have_count(heard)
        radio.fill(caller + words)
        press_and_wait(page, "Enter")
    press(page, "t")
    expect(page.locator("#pad")).to_be_visible()
    expect(radio).to_be_focused()


def in_a_yard(page):
    practise(page, "into-the-shed")
    pace = tab_on_to(page.get_by_role("checkbox", name="Ease up"))
    press(page, "Enter")
    expect(pace).to_be_checked()
    press(page, "ArrowDown", "ArrowRight")
    expect(page.locator("#spots button").nth(1)).to_be_focused()
    press_and_wait(page, "Enter")
    let_pass(page, 12)
    expect(page.locator("#walk-to")).to_be_focused()


def at_a_panel(page):
    practise(page, "route-a-cross")
    block = tab_on_to(page.locator("#block-K1"))
    for words in ("Unblock", "Block"):
        press_and_wait(page, "Space")
        expect(block).to_have_text(words)


def at_the_desk(page):
    practise(page, "issue-an-order")
    press(page, "o")
    expect(page.locator("#order-pad [name=train]")).to_be_focused()


def test_the_focus_stays_with_the_work_in_every_seat(site):
    page = site.enter_as("a trainee", UPRIGHT)
    for seat in (in_a_cab, in_a_yard, at_a_panel, at_the_desk):
        seat(page)
    for slug in ("set-up-a-twa", "give-shunting-signals"):
        practise(page, slug)


def test_the_matrix_is_one_stop_and_a_refused_form_starts_at_its_problem(site):
    page = site.enter_as("an administrator")
    page.goto("/matrix/")
    rows = page.locator(".matrix tbody tr")
    tab_on_to(rows.first.get_by_role("link").first)
    press(page, "ArrowRight", "ArrowDown")
    expect(rows.nth(1).get_by_role("link").nth(1)).to_be_focused()
    press(page, "Tab")
    assert page.locator(".matrix :focus").count() == 0

    page.goto("/people/new/")
    page.get_by_label("Full name").fill("Sample Worker")
    page.get_by_label("Sign-in name").fill("sample worker")
    press(page, "Enter")
    expect(page.get_by_role("alert")).to_contain_text("no spaces")
    expect(page.get_by_label("Sign-in name")).to_be_focused()

"""From a first sign-in to a signed competence."""

import re

from tests.journeys.clock import expect
from tests.journeys.people import AtTheRadio, Controller
from tests.journeys.site import TABLET, has_ended, is_night, look_at, start
from tests.support import CURRICULUM

ASSESSMENTS = "Test the brakes and start the train", "Guard in Charge, with a fire patrol"


def test_a_new_guard_is_examined_assessed_and_signed_off(site):
    administrator = site.enter_as("an administrator")
    administrator.get_by_role("link", name="People").click()
    administrator.get_by_role("link", name="Add a person").click()
    administrator.get_by_label("Full name").fill("Test Guard")
    administrator.get_by_label("Sign-in name").fill("guard")
    administrator.get_by_role("button", name="Save").click()
    administrator.get_by_role("button", name="Make a password link").click()

    page = site.window(TABLET)
    page.goto(administrator.get_by_label("Link").input_value())
    for field in page.get_by_label("New password").all():
        field.fill("tunnel-mouth-42")
    page.get_by_role("button", name="Save and sign in").click()
    open_the_path(page)
    look_at(page, "path")
    page.get_by_role("button", name="Sit the paper").click()
    sit_the_paper(page)
    for title, work in zip(ASSESSMENTS, (start_a_train, work_as_guard_in_charge), strict=True):
        open_the_path(page)
        page.get_by_role("button", name=f"Be assessed in {title}").click()
        start(page)
        work(page)
        has_ended(page)

    assessor = site.enter_as("an assessor")
    for title in ASSESSMENTS:
        assessor.get_by_role("link", name="Queue").click()
        assessor.get_by_role("row", name=title).get_by_role("link").last.click()
        expect(assessor.get_by_label("Passed")).to_be_checked()
        assessor.get_by_role("button", name="Sign as Demo Assessor").click()
    open_the_path(page)
    expect(page.get_by_text("Current")).to_be_visible()

    administrator.get_by_role("link", name="Register").click()
    administrator.get_by_role("link", name="Weak spots").click()
    look_at(administrator, "weak-spots")


def open_the_path(page):
    page.get_by_role("link", name="Lessons", exact=True).first.click()
    paths = page.get_by_role("navigation", name="Learning paths")
    paths.get_by_role("link", name="Guard").click()


def sit_the_paper(page):
    """As someone who has learnt the bank, but for one question that need not be right."""
    seen, has_slipped = set(), False
    while (ask := page.get_by_role("heading", level=1).inner_text()) != "Hand it in?":
        question = recognise(page, ask)
        if has_slipped or question.must_pass or question.kind != "choice":
            answer(page, question)
        else:
            has_slipped = True
        if question.kind not in seen:
            seen.add(question.kind)
            look_at(page, f"question-{question.kind}")
        with page.expect_navigation():
            page.get_by_role("button", name="Next").click()
    expect(page.get_by_text("1 question is not answered")).to_be_visible()
    page.get_by_role("button", name="Hand it in").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Passed")
    look_at(page, "paper-result")


def recognise(page, ask):
    alike = [each for each in CURRICULUM.questions.values() if each.ask == ask]
    shown = page.locator(".options span").all_inner_texts()
    (question,) = (each for each in alike if each.pictures or {*each.right} <= {*shown})
    return question


def answer(page, question):
    for option in question.right:
        name, _, query = option.partition("?")
        picture = page.locator(f"img[src$='/{name}.svg{query and '?'}{query}']")
        (picture if question.pictures else page.get_by_text(option, exact=True)).click()
    for place, step in enumerate(question.order):
        for _ in range(page.locator(".steps span").all_inner_texts().index(step) - place):
            page.get_by_role("button", name=f"Move up: {step}", exact=True).click()
    if question.number:
        page.get_by_role("textbox").fill(str(question.number.value))
    if diagram := question.place:
        is_from_the_left = f"◀ {diagram.approach}" == page.locator(".ends span").first.inner_text()
        for slider, thing in zip(page.get_by_role("slider").all(), diagram.things, strict=True):
            slider.fill(str(thing.at if is_from_the_left else -thing.at))


def start_a_train(page):
    guard, notes = AtTheRadio(page), page.locator("#watching")
    expect(notes).to_contain_text("are off")
    stop, release, green = (
        ("Red lamp", "White lamp", "Green lamp")
        if is_night(page)
        else ("Red flag", "Arms", "Green flag")
    )

    def give(holding, motion):
        page.get_by_role("button", name="No signal").click()
        page.get_by_role("radio", name=holding).check()
        page.get_by_role("button", name=motion).click()

    give(stop, "High")
    expect(notes).to_contain_text("hard on")
    give(release, "Elbow arc")
    expect(notes).to_contain_text("are off")
    look_at(page, "ground-guard")
    guard.hear("is correct at")
    give(green, "High")
    expect(notes).to_contain_text("moving")
    page.get_by_role("button", name="Out").click()


def work_as_guard_in_charge(page):
    desk = Controller(page)
    ((train, (unit, at)),) = desk.trains.items()
    to = re.search(r"Order to ([A-Z ]+)", desk.answer()[1])[1]
    desk.offer()
    desk.head_the_order(train, unit, at)
    text = page.get_by_role("textbox", name="Text of the order")
    route = f"Proceed from {at} {'Yard Limit' if at == 'QUORN' else 'Main Line'} to {to} Main Line"
    text.fill(f"Guard in Charge Working is in effect\n{route}\nNote Fire Patrol is following")
    desk.dictate_and_confirm(lambda: look_at(page, "desk-tablet-read-back"))
    desk.plot(f"Train {train}", "Authorised", at, to)

    for _ in range(3):
        desk.skip_to_a_call()
        caller, news = desk.answer(".+")
        if caller == "Fire Patrol":
            start, end = re.search(r"travel from (.+) to (.+), behind", news).groups()
        if "through" in news:
            desk.plot(f"Train {train}", "Reported", at)
        desk.say("Received, out" if "through" in news else "Negative, not yet, out")

    desk.turn_to("Plot")
    page.get_by_role("group", name="Block a section").get_by_role("button").filter(
        has_text=at
    ).filter(has_text=to).click()
    look_at(page, "desk-tablet-plot")
    desk.say("Fire Patrol, Train Control calls, over")
    desk.hear("receives you")
    desk.offer()
    desk.turn_to("Work")
    form = page.locator("#work-form")
    form.get_by_label("Issued to").select_option(label="Fire Patrol")
    form.get_by_role("combobox", name="For").select_option("travel")
    for name, value in [
        ("start", start),
        ("end", end),
        ("clear_by", "1230"),
        ("train_ahead", train),
    ]:
        form.locator(f"[name={name}]").fill(value)
    form.get_by_label("Guard in Charge Working").check()
    look_at(page, "desk-tablet-work-form")
    desk.dictate_and_confirm()
    desk.plot("Fire Patrol", "Authorised", at, to)

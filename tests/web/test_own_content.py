"""A railway's own folder. Its files are the examples in the authoring guide."""

import re
from pathlib import Path

import pytest
from channels.db import database_sync_to_async as in_db
from django.core.management import CommandError

from simulator.live import recovery
from simulator.phrases.dialect import Dialect
from simulator.records import content, journal, offering
from simulator.records.evidence import evidence_for
from simulator.records.models import Mode
from simulator.records.requirements import Needs, require
from tests.support import sit
from tests.web.sockets import Browser

GUIDE = (Path(__file__).parents[2] / "docs/authoring.md").read_text(encoding="utf-8")
FILES = dict(re.findall(r"```yaml\n# (\S+)\n(.*?)```", GUIDE, re.DOTALL))
LESSON = "lessons/out-of-alpha.yaml"


def restart():
    for cached in (content.installed, content.with_editions, offering._without):
        cached.cache_clear()


@pytest.fixture
def write(tmp_path, monkeypatch):
    def write_and_restart(name, text):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, encoding="utf-8")
        restart()

    monkeypatch.setattr(content, "folder", lambda: tmp_path)
    for name, text in FILES.items():
        write_and_restart(name, text)
    yield write_and_restart
    restart()


def test_the_guides_examples_are_sound(write, command):
    desk = re.search(r"```yaml\n(scenario:.*?)```", GUIDE, re.DOTALL)[1]
    head = FILES[LESSON].partition("scenario:")[0].replace("slug: out-of-alpha", "slug: desk")
    write("lessons/desk.yaml", head + desk)
    assert command("check_curriculum") == "No problems. Lessons played: 2. Seeds for each: 2.\n"


def test_each_habit_in_the_guide_breaks_the_clause_that_it_says(write, command):
    habits = re.findall(r"^\| `([a-z-]+)` \| `(hrsa\S+)` \|", GUIDE, re.MULTILINE)
    mistakes = "".join(f"  - {{name: a-{e}, habits: [{e}], rule: {rule}}}\n" for e, rule in habits)
    more = "  restrictions: [{from: 11.2, to: 11.3, speed: 10}]\n  strict: [hrsa/10/4.13.1]\n"
    order = '"Proceed from ALPHA Main Line to $limit\\nTSR 10 km/h between KP 11.2 and KP 11.3"'
    text = FILES[LESSON].replace("Proceed from ALPHA Main Line to $limit", order)
    write(LESSON, text.replace("  trains:\n", f"{more}  trains:\n") + mistakes)
    assert len(habits) == 7
    assert command("check_curriculum", "--seeds", 1).startswith("No problems")


@pytest.mark.parametrize(
    ("name", "right", "wrong", "said"),
    [
        (LESSON, "minutes: 10", "minuets: 10", "Did you mean 'minutes'"),
        (LESSON, 'unit: "101"', 'unit: "999"', "Use one of: 101, 402"),
        (LESSON, "at: ALPHA Main Line", "at: ALFA Main Line", "Use one of: ALPHA, RED GUM"),
        (LESSON, "text: Proceed from", "text: Go from", "order language"),
        (LESSON, "[hrsa/12/6, ", "[hrsa/12/66, ", "Did you mean 'hrsa/12/6"),
        (LESSON, "title: Out of", "title: Out: of", "quote any text that has a colon"),
        (LESSON, "title: Out", "title: !!python/object/apply:os.getpid [] #", "should be a valid"),
        (LESSON, "Up End YLS]", "Up End YLS, WEIR Main Line, WIER Main Line]", "WIER"),
        (LESSON, "facing: down", "facing: up", "Write 'facing: down'"),
        (LESSON, "text: Stop at its limit.", "text: Stop there, and no further.", "quotes round"),
        ("lines/creek.yaml", "name: RED GUM", "name: Red Gum", "BLOCK CAPITALS"),
        ("words.yaml", "Train Order: T", "Train Ticket: T", "Use one of those"),
    ],
)
def test_an_error_has_its_file_line_and_mend(write, command, name, right, wrong, said):
    text = FILES[name]
    write(name, text.replace(right, wrong, 1))
    line = text[: text.index(right)].count("\n") + 1
    with pytest.raises(CommandError, match=rf"{name}:{line}: .*{said}"):
        command("check_curriculum", "--seeds", 1)


@pytest.mark.parametrize("name", ["lesson/mine.yaml", "mine.yaml", "lessons/mine.yaml.txt"])
def test_a_misplaced_file_is_not_passed_over(write, command, name):
    write(name, FILES[LESSON])
    with pytest.raises(CommandError, match=f"{name}:1: this file would not be read"):
        command("check_curriculum")


@pytest.mark.parametrize("twice", ['["$v $v"]', "[[$v, $v]]", "[{a: $v, b: $v}]"])
def test_variables_cannot_grow_without_end(write, command, twice):
    names = ["a" * n for n in range(1, 60)]
    doubling = "".join(f"  {e}a: {twice.replace('$v', f'${e}')}\n" for e in names)
    text = FILES[LESSON].replace("  limit:", f"  a: [[x, y]]\n{doubling}  limit:")
    write(LESSON, text.replace("task: You", f"task: ${names[-1]} You"))
    with pytest.raises(CommandError, match="too large"):
        command("check_curriculum")


def test_a_run_keeps_the_version_that_it_began_with(write, trainee, signed_in):
    def lesson():
        return content.installed().lessons["out-of-alpha"]

    begun = sit(trainee, lesson=lesson(), until=lambda live: live.attempt.tick == 400)
    write(LESSON, FILES[LESSON].replace('"10:00"', '"15:00"'))
    later = sit(trainee, lesson=lesson())
    assert recovery.resume(begun.pk).attempt.railway.clock == "1001"
    assert [str(each.edition) for each in (begun, later)] == ["version 1", "version 2"]
    assert b"Out of Alpha, version 2" in signed_in(trainee).get(later.get_absolute_url()).content


def test_a_required_lesson_that_is_removed_is_still_wanted(
    write, tmp_path, trainee, administrator, signed_in
):
    require(["creek"], "driver", Needs(3, ("out-of-alpha",)), administrator)
    (tmp_path / LESSON).unlink()
    restart()
    assert "out-of-alpha (no longer installed)" in evidence_for(trainee, "driver").lessons_wanting
    for page in ("/paths/driver/", f"/people/{trainee.pk}/competencies/driver/", "/requirements/"):
        assert signed_in(administrator).get(page).status_code == 200


def test_its_questions_and_lessons_are_offered_in_its_own_words(write, trainee, signed_in):
    page = signed_in(trainee).get("/").text
    assert ["Out of Alpha" in page, "Train Authority" in page, "Train Order" in page] == [1, 1, 0]
    assert "creek-leaving-alpha" in {each.slug for each in content.installed().bank_for("driver")}


@pytest.mark.django_db(transaction=True)
async def test_the_radio_speaks_and_hears_local_words(write, trainee, cookies, still_host):
    lesson = content.installed().lessons["out-of-alpha"]
    run = await in_db(journal.begin_run)(trainee, lesson, Mode.PRACTISE, 1)
    browser = await Browser(run, cookies["trainee"]).open()
    await browser.do({"do": "resume"})
    await browser.do({"do": "say", "text": "I want a train authority, over"})
    await still_host.advance(12)
    await browser.until("I want a train authority")
    said = await run.journal.filter(kind="command").aget()
    assert said.body["command"]["text"] == "I want a train order, over"


@pytest.mark.parametrize(
    ("standard", "local"),
    [
        ("A Train Order, two Train Orders", "An Order Form, two Order Forms"),
        ("END OF TRAIN ORDER WORKING", "END OF ORDER FORM WORKING"),
        (
            "a Work Authority, not a Track Work Authority",
            "a Job Ticket, not a Track Work Authority",
        ),
        ("Train Control, the Train Controller", "Rail Control, the Train Controller"),
    ],
)
def test_local_words_go_there_and_back(standard, local):
    words = {"Train Order": "Order Form", "Work Authority": "Job Ticket"}
    dialect = Dialect(words | {"Train Control": "Rail Control"})
    assert (dialect.local(standard), dialect.standard(local)) == (local, standard)


def test_a_plural_is_changed_back():
    dialect = Dialect({"Train Order": "Train Authority"})
    assert dialect.local("Train Orders") == "Train Authorities"
    assert dialect.standard("Train Authorities") == "Train Orders"

from random import Random

import pytest

from curriculum.adapting import Changes, Ingredients, adapt
from simulator.live import publishing
from simulator.marking.playing import IDLE, play
from simulator.records import content
from simulator.records.models import AuditEntry, Mode, OwnLesson
from simulator.records.requirements import Needs, require
from simulator.web.forms.lesson import LessonForm
from tests.support import CURRICULUM, sit

ORIGINAL = CURRICULUM.lessons["take-an-order"]
TRAIN_77 = {f"Train {each}": "77" for each in ORIGINAL.vary["train"]}


def as_shown(form):
    values = {field.name: field.value() for field in form}
    return {name: value for name, value in values.items() if value is not None}


@pytest.fixture
def edit(assessor, signed_in):
    """Sends the form as it is shown, with these changes by label or name."""
    client = signed_in(assessor)
    url = client.post("/editor/new/", {"lesson": ORIGINAL.slug}).url

    def send(act, headers=None, **changes):
        form = client.get(url).context["form"]
        names = {field.label: field.name for field in form}
        data = as_shown(form) | {names.get(key, key): each for key, each in changes.items()}
        return client.post(url, data | {"act": act}, headers=headers, follow=True)

    return send


@pytest.mark.parametrize("slug", CURRICULUM.lessons)
def test_any_lesson_can_be_copied_and_its_untouched_form_changes_nothing(slug):
    lesson, changes = CURRICULUM.lessons[slug], Changes(title="Ours")
    line = CURRICULUM.lines[lesson.line]
    parts = Ingredients(lesson, line)
    form = LessonForm(as_shown(LessonForm(None, parts, changes, 0)), parts, changes, 0)
    assert (form.errors, form.changes) == ({}, changes)
    copy = adapt(lesson, line, "ours", changes)
    assert copy.scenario(Random(1)) == lesson.scenario(Random(1))
    assert (copy.brief, copy.mistakes) == (lesson.brief, lesson.mistakes)


def test_each_thing_that_may_come_up_says_what_it_changes():
    lesson = CURRICULUM.lessons["quorn-to-summit"]
    parts = Ingredients(lesson, CURRICULUM.lines[lesson.line])
    rows = LessonForm(None, parts, Changes(title="Ours"), 0).groups["case"]
    assert {each.label: each.help_text for each in rows} == {
        "Limit": "It changes the orders.",
        "Signal": "It changes what the signals show.",
        "Speed": "It changes the temporary speed restriction and the orders.",
        "TSR": "It changes the temporary speed restriction and the orders.",
    }


def test_places_can_change_with_each_other_and_a_longer_name_is_left_whole():
    line = CURRICULUM.lines["shr"]
    lesson = ORIGINAL.model_copy(update={"summary": "Goolwa, MIDDLETON and GOOLWA DEPOT"})
    changes = Changes(title="Ours", places={"GOOLWA": "MIDDLETON", "MIDDLETON": "GOOLWA"})
    assert adapt(lesson, line, "ours", changes).summary == "Middleton, GOOLWA and GOOLWA DEPOT"


def test_only_what_is_published_reaches_trainees_and_old_runs_keep_their_version(
    edit, trainee, signed_in
):
    page = "/lessons/take-an-order-2/"
    edit("save", title="<b>Ours</b>", **TRAIN_77)
    assert signed_in(trainee).get(page).status_code == 404
    assert "Published, version 1" in edit("publish").text
    assert "&lt;b&gt;Ours" in signed_in(trainee).get(page).text
    first = sit(trainee, lesson=content.current().lessons["take-an-order-2"])
    edit("save", fog="fog")
    assert not content.current().lessons["take-an-order-2"].scenario(Random(1)).fog
    assert "Published, version 2" in edit("publish").text
    assert content.current().lessons["take-an-order-2"].scenario(Random(1)).fog
    edit("withdraw")
    assert signed_in(trainee).get(page).status_code == 404
    debrief = signed_in(trainee).get(first.get_absolute_url()).text
    assert (first.passed, "version 1" in debrief, "Train seven seven" in debrief) == (
        True,
        True,
        True,
    )
    assert AuditEntry.objects.count() == 3
    assert "not deleted" in edit("delete").text


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"MIDDLETON": "PT ELLIOT"}, "PT ELLIOT"),
        ({"fault-slow-worker": 1}, "has no chance to happen"),
        ({"case-trip": []}, "Keep at least one"),
        ({"tsr-speed": 10}, "both ends"),
        ({"Train 1551": "<x>"}, "five digits"),
    ],
)
def test_a_lesson_that_cannot_be_passed_is_not_published(edit, changes, said):
    page = edit("publish", **changes).text
    assert said in page[page.index('class="problem"') :]
    assert OwnLesson.objects.get().published is None


def test_a_preview_saves_nothing(edit):
    page = edit("", {"HX-Request": "true"}, **TRAIN_77).text
    assert ("Train 77" in page, OwnLesson.objects.get().revision) == (True, 0)


def test_one_assessor_does_not_overwrite_another_unawares(edit):
    edit("save", title="Theirs")
    page = edit("save", title="Mine", revision=0)
    assert "has saved this lesson since" in page.text
    assert (str(OwnLesson.objects.get()), page.context["form"]["title"].value()) == (
        "Theirs",
        "Mine",
    )


def test_a_required_lesson_cannot_be_withdrawn(edit, administrator):
    edit("publish")
    require(["shr"], "driver", Needs(3, ("take-an-order-2",)), administrator)
    assert "requires this lesson" in edit("withdraw").text


def test_a_download_is_a_lesson_for_the_folder(edit, assessor, signed_in, tmp_path, command):
    edit("save", light="night")
    (tmp_path / "lessons").mkdir()
    file = signed_in(assessor).get("/editor/take-an-order-2.yaml").content
    (tmp_path / "lessons/ours.yaml").write_bytes(file)
    assert command("check_curriculum", tmp_path, "--seeds", 1).startswith("No problems")


def test_a_planned_fault_and_restriction_happen_and_excuse_no_idleness(assessor):
    own = publishing.copy(CURRICULUM.lessons["quorn-to-summit"], assessor)
    tsr = {"from": "239.0", "to": "239.1", "speed": 5}
    changes = Changes(title="Ours", restriction=tsr, faults=[{"kind": "dead-radio", "minute": 7}])
    lesson, line = publishing.adapted(own, changes)
    model, idle = play(lesson, line, 1), play(lesson, line, 1, IDLE)
    assert "TSR 5 MPH between MP 239.0 and MP 239.1" in model.railway.book[0].form.text
    assert (model.findings, model.railway.faults_to_come) == ([], [])
    assert (idle.result.passed, idle.result.counts) == (False, True)
    assert publishing.try_it(own, assessor, Mode.SHOW, 1).edition.number is None

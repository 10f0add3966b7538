import pytest
from django.core.management import CommandError

from curriculum.loader import BUILT_IN, built_in, load

SOUND = (BUILT_IN / "lessons/quorn-to-summit.yaml").read_text(encoding="utf-8")
# One quick mistake is enough to exercise the checks.
SOUND = SOUND[: SOUND.index("  - {name: reads-back-from-memory")]


@pytest.fixture
def check(command, tmp_path):
    def run(text, encoding="utf-8"):
        (tmp_path / "lessons").mkdir()
        (tmp_path / "lessons/mine.yaml").write_text(text, encoding=encoding)
        return command("check_curriculum", tmp_path, "--seeds", 1)

    return run


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_sound_lesson_passes_however_it_was_saved(check, encoding):
    assert (
        check(SOUND.replace("\n", "\r\n").replace(": ", ":\xa0"), encoding)
        == "No problems. Lessons played: 1. Seeds for each: 1.\n"
    )


@pytest.mark.parametrize(
    ("right", "wrong", "cause"),
    [
        ("topic: authorities", "topic: orders", "topic: Input should be"),
        ("line: prr", "line: abc", "no line 'abc'"),
        ("minutes: 10", "minuets: 10", "minuets: Extra inputs"),
        ("minutes: 10", "title: Twice", "duplicate key"),
        ("hrsa/7/3.3", "hrsa/99/1", "rule hrsa/99/1 is not described"),
        ("clock: $clock", "clock: $time", r"\$time is not set under 'vary'"),
        ("minutes_allowed: 50", "minutes_allowed: soon", "scenario.minutes_allowed"),
        ("at: QUORN Main Line", "at: QUORN Goods Loop", "is not a track at QUORN"),
        (
            "rule: hrsa/12/6}",
            "rule: hrsa/12/6, instead: {limit: $nowhere}}",
            r"\$nowhere is not set",
        ),
        ("drawing: keystone", "drawing: keyhole", "no drawing 'keyhole'"),
        (
            "[leaves-without-order, ignores-signals]",
            "[misreads-once]",
            "'leaves-without-authority' passes",
        ),
        ("rule: hrsa/12/6}", "rule: hrsa/14/3}", "not hrsa/14/3"),
    ],
)
def test_a_problem_is_named_with_its_file_and_line(check, right, wrong, cause):
    line = SOUND[: SOUND.index(right)].count("\n") + 1
    with pytest.raises(CommandError, match=rf"mine\.yaml:{line}: .*{cause}"):
        check(SOUND.replace(right, wrong, 1))


def test_what_is_built_in_passes_the_checks_that_a_start_leaves_out():
    assert load(BUILT_IN).lessons == built_in().lessons


def test_an_objective_must_suit_the_seat(check):
    with pytest.raises(CommandError, match="'plot' is not for this seat"):
        check(SOUND.replace("do: reach-limit", "do: plot"))


def test_a_lesson_that_its_model_answer_cannot_pass_is_refused(check):
    with pytest.raises(CommandError, match="the model answer breaks"):
        check(SOUND.replace("minutes_allowed: 50", "minutes_allowed: 5"))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "valid dictionary"),
        ("#" * 300_000, "larger than 256 KiB"),
        ("a: " + "[" * 50 + "]" * 50, "nested more than 20 deep"),
        ("a: &a [*a]", "nested more than 20 deep|Field required"),
        (
            "a0: &a0 [x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n},' * 9}]\n" for n in range(9)),
            "more than 20000 values",
        ),
    ],
    ids=["empty", "large", "deep", "circular", "expanding"],
)
def test_a_file_past_the_limits_is_refused(check, text, cause):
    with pytest.raises(CommandError, match=cause):
        check(text)

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from django.core.management import CommandError

MANAGE = Path(__file__).parents[2] / "manage.py"
CASE = {
    "railway": "prr",
    "issued": "Report through DEVILS PEAK",
    "heard": "report through Devil’s Peak",
}


def manage(*arguments, **environment):
    settings = {"DJANGO_SETTINGS_MODULE": "simulator.settings"}
    return subprocess.run(
        [sys.executable, MANAGE, *arguments],
        env=os.environ | settings | environment,
        capture_output=True,
        text=True,
        timeout=120,
    )


def test_lessons_as_json(command):
    first = next(
        each
        for each in json.loads(command("lessons", "--json"))
        if each["slug"] == "quorn-to-summit"
    )
    assert (first["topic"], first["rulebook"], first["role"]) == ("authorities", "hrsa", "driver")
    assert "hrsa/15/2.1" in first["rules"]
    assert "overruns-the-limit" in first["mistakes"]


def test_play_reports_a_failure_without_failing(command):
    played = json.loads(
        command("play", "quorn-to-summit", "--answer", "overruns-the-limit", "--json")
    )
    first = played["findings"][0]
    assert (played["passed"], first["rule"], first["severity"]) == (
        False,
        "hrsa/15/2.1",
        "critical",
    )


def test_the_digest_is_the_same_at_any_speed_and_in_any_process():
    digests = [
        json.loads(
            manage(
                "play", "quorn-to-summit", "--seed=5", f"--speed={n}", "--json", PYTHONHASHSEED=n
            ).stdout
        )["digest"]
        for n in ("1", "50")
    ]
    assert digests[0] == digests[1]


def test_mark_readback_for_a_person(command):
    printed = command(
        "mark_readback", "--issued", "Stop at MP 240.5", "--heard", "stop at MP 204.5 over and out"
    )
    assert printed.splitlines()[:2] == ["incorrect", '  "204.5" in place of "240.5"']
    assert "hrsa/7/3.4" in printed


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_batch_reads_the_same_however_it_was_saved(command, tmp_path, encoding, newline):
    line = json.dumps(CASE, ensure_ascii=False)
    (tmp_path / "batch").write_bytes(newline.join([line, "  ", line, ""]).encode(encoding))
    fault = {"rule": "hrsa/7/2.2", "text": "DEVILS PEAK was not spelled out after it was said."}
    answers = map(json.loads, command("mark_readback", "--batch", tmp_path / "batch").splitlines())
    assert list(answers) == [{"verdict": "correct", "differences": [], "faults": [fault]}] * 2


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("{oops", "line 2: Invalid JSON"),
        ('{"issued": "Stop"}', "line 2: heard: Field required"),
        (json.dumps(CASE | {"railway": "xyz"}), "line 2: no railway 'xyz'"),
        (json.dumps(CASE | {"issued": "..."}), "line 2: issued: the order has no words"),
        (
            json.dumps(CASE | {"heard": "a " * 5000}),
            "line 2: heard: String should have at most 8000",
        ),
    ],
)
def test_a_bad_line_is_named(command, tmp_path, line, cause):
    (tmp_path / "batch").write_text(f"{json.dumps(CASE)}\n{line}\n")
    with pytest.raises(CommandError, match=cause):
        command("mark_readback", "--batch", tmp_path / "batch")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["play", "nope"], "no lesson 'nope'"),
        (["play", "quorn-to-summit", "--answer=nope"], "no --answer 'nope'"),
        (["play", "quorn-to-summit", "--speed=0"], "--speed must be 1 or more"),
        (["mark_readback", "--issued=x"], "give both"),
        (["mark_readback", "--batch=missing.jsonl"], "missing.jsonl cannot be read"),
        (["register", "--on=31/02/2024"], "YYYY-MM-DD"),
        (["check_curriculum", "no-such-folder"], "is not a folder"),
        (["start", "--port=70000"], "--port must be"),
    ],
)
def test_bad_input_names_its_cause(command, arguments, cause):
    with pytest.raises(CommandError, match=cause):
        command(*arguments)


def test_register_makes_its_own_database(tmp_path):
    done = manage("register", "--on", "2026-01-01", SAFEWORKING_DATA=str(tmp_path / "new"))
    assert done.stdout == "name,worker_number,email,competency,assessed_on,due_on,status,assessor\n"


def test_a_data_folder_that_cannot_be_used_is_explained(tmp_path):
    (tmp_path / "file").touch()
    done = manage("register", SAFEWORKING_DATA=str(tmp_path / "file"))
    assert (done.returncode, "Traceback" in done.stderr) == (1, False)
    assert "cannot be used" in done.stderr


def test_the_demo_refuses_to_listen_beyond_loopback():
    done = manage("start", "--demo", "--host", "0.0.0.0")
    assert (done.returncode, "loopback only" in done.stderr) == (1, True)


def test_check_authority(command, tmp_path):
    case = {
        "railway": "prr",
        "attended": [],
        "in_effect": [{"id": "TWA 4", "kind": "TWA", "from": "MP 250.0", "to": "MP 250.5"}],
        "proposed": {
            "id": "TO 7",
            "train": "1551",
            "unit": "W933",
            "text": "Proceed from SALTIA Main Line to STIRLING NORTH Main Line",
        },
    }
    (tmp_path / "batch").write_text(json.dumps(case))
    answer = json.loads(command("check_authority", "--batch", tmp_path / "batch"))
    assert (answer["permitted"], answer["kind"]) == (False, "PA")
    assert [[each["rule"] for each in answer[key]] for key in ("findings", "duties")] == [
        ["hrsa/17/7.3"],
        ["hrsa/12/3"],
    ]
    (tmp_path / "batch").write_text(json.dumps(case | {"attended": ["GOOLWA"]}))
    with pytest.raises(CommandError, match="line 1: attended: 'GOOLWA' is not a place"):
        command("check_authority", "--batch", tmp_path / "batch")

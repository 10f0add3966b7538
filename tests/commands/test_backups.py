"""Real processes and real files: the test database is in memory."""

import json
import os
import sqlite3
import subprocess
import sys
from contextlib import closing
from zipfile import ZipFile

import pytest

from tests.journeys.site import MANAGE

RECORDING = "recordings/00000000-0000-4000-8000-000000000000.webm"


@pytest.fixture
def manage(tmp_path):
    def run(folder, *arguments, fails=False):
        environment = os.environ | {
            "DJANGO_SETTINGS_MODULE": "simulator.settings",
            "SAFEWORKING_DATA": str(tmp_path / folder),
            "PYTHONDONTWRITEBYTECODE": "",
        }
        command = [sys.executable, MANAGE, *arguments]
        done = subprocess.run(
            command, env=environment, cwd=tmp_path, capture_output=True, text=True
        )
        assert (bool(done.returncode), "Traceback" in done.stderr) == (fails, False), done.stderr
        return done.stderr if fails else done.stdout

    return run


def test_a_round_trip_while_another_connection_is_open(manage, tmp_path):
    (tmp_path / "roster.csv").write_text("name,competency,assessed_on\nSample A,guard,1/2/2024")
    manage("old", "import_roster", "roster.csv")
    (tmp_path / "old/recordings").mkdir()
    (tmp_path / "old" / RECORDING).write_bytes(b"sound")
    with closing(sqlite3.connect(tmp_path / "old/safeworking.sqlite3")) as server:
        server.execute("UPDATE records_worker SET name = 'Committed'").connection.commit()
        manage("old", "backup", "all.zip")
        server.execute("UPDATE records_worker SET name = 'Later'").connection.commit()
        assert "is kept in" in manage("old", "restore", "all.zip")
        assert server.execute("SELECT name FROM records_worker").fetchall() == [("Committed",)]

    (tmp_path / "new").mkdir()
    (tmp_path / "new/safeworking.sqlite3").write_bytes(b"ruined" * 999)
    manage("new", "restore", "all.zip")
    assert "Committed,,,guard,2024-02-01,2027-02-01" in manage("new", "register")
    for name in (RECORDING, "secret-key"):
        assert (tmp_path / "new" / name).read_bytes() == (tmp_path / "old" / name).read_bytes()

    assert "has nobody in it" in manage("mistyped", "backup", "all.zip", fails=True)
    whole = (tmp_path / "all.zip").read_bytes()
    (tmp_path / "cut.zip").write_bytes(whole[:900] + bytes(99) + whole[999:])
    assert "is damaged" in manage("new", "restore", "cut.zip", fails=True)
    with ZipFile(tmp_path / "newer.zip", "w") as archive:
        archive.writestr("manifest.json", json.dumps({"format": 2}))
    assert "newer release" in manage("new", "restore", "newer.zip", fails=True)
    assert "Committed" in manage("new", "register")


def test_released_data_is_backed_up_and_then_migrated_whole(manage, tmp_path):
    manage("site", "migrate", "records", "0002")
    with closing(sqlite3.connect(tmp_path / "site/safeworking.sqlite3")) as released:
        released.executescript("""
            INSERT INTO records_worker (id, password, name, username, worker_number, email,
                qualifications, is_assessor, is_administrator, is_active)
            VALUES (1, '!', 'Sample A', 'a', '0042', '', '', 1, 0, 1);
            INSERT INTO records_competencerecord (worker_id, competency, withdrawn, effective_on,
                assessed_on, due_on, assessor_name, assessor_qualifications, note, recorded_at)
            VALUES (1, 'driver', 0, '2024-03-14', '2024-03-14', '2027-03-14', 'B', '', '', '2024-03-14'),
                (1, 'driver', 1, '2025-01-01', '2024-03-14', '2027-03-14', 'B', '', '', '2025-01-01');
        """)
        assert "Sample A,0042,,driver,2024-03-14,2027-03-14,withdrawn,B" in manage(
            "site", "register"
        )
        kinds = released.execute("SELECT kind FROM records_competencerecord ORDER BY id").fetchall()
    assert kinds == [("assessed",), ("withdrawn",)]
    (kept,) = (tmp_path / "site/backups").iterdir()
    manage("elsewhere", "restore", kept)
    assert ",current," in manage("elsewhere", "register", "--on", "2024-12-31")

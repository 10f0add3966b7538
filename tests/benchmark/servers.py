"""Real server processes on loopback."""

import os
import socket
import subprocess
import sys
from pathlib import Path

import psutil

ROOT = Path(__file__).parents[2]


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as free:
        return free.getsockname()[1]


def environment(folder, **more):
    """For a site of its own, whatever the caller's settings are."""
    inherited = {k: e for k, e in os.environ.items() if k not in ("DATABASE_URL", "REDIS_URL")}
    own = {"DJANGO_SETTINGS_MODULE": "simulator.settings", "SAFEWORKING_DATA": str(folder)}
    return inherited | own | {"PYTHONDONTWRITEBYTECODE": ""} | more


def ask(folder, *arguments, **settings):
    """Runs a job of `stock` against a site's database, and gives what it printed."""
    command = [sys.executable, "-m", "tests.benchmark.stock", *map(str, arguments)]
    done = subprocess.run(
        command, cwd=ROOT, env=environment(folder, **settings), capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


class Server:
    def __init__(self, folder, *, bare=False, **settings):
        self.folder, self.port, self._settings = Path(folder), free_port(), settings
        product = ["manage.py", "start", f"--port={self.port}"]
        self._command = ["-m", "tests.benchmark.bare", str(self.port)] if bare else product
        self.process = None
        self.log = self.folder / f"log-{self.port}"

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *raised):
        self.kill()

    def start(self):
        with self.log.open("a") as log:
            self.process = psutil.Popen(
                [sys.executable, *self._command],
                cwd=ROOT,
                env=environment(self.folder, **self._settings),
                stdout=subprocess.PIPE,
                stderr=log,
                text=True,
            )
        while "Ctrl+C" not in (line := self.process.stdout.readline()):
            assert line, self.log.read_text()

    def kill(self):
        if self.process and self.process.poll() is None:
            self.process.kill()
            self.process.communicate()

    @property
    def cpu_seconds(self):
        return sum(self.process.cpu_times()[:2])

    @property
    def megabytes(self):
        return self.process.memory_info().rss / 1e6

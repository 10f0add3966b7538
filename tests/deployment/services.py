"""PostgreSQL, Redis and nginx on loopback, each in a folder of its own.

`python -m tests.deployment.services COMMAND...` runs a command with PostgreSQL.
"""

import os
import re
import shutil
import socket
import subprocess
import sys
from contextlib import contextmanager, suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from time import sleep

from simulator import tls
from tests.benchmark.servers import ROOT, free_port

PROGRAMS = ("initdb", "redis-server", "nginx")


def find(program):
    debian = [*map(str, Path("/usr/lib/postgresql").glob("*/bin")), "/usr/sbin"]
    return shutil.which(program, path=os.pathsep.join([os.environ["PATH"], *debian]))


@contextmanager
def _listening(port, *command):
    with subprocess.Popen(command, stdout=subprocess.DEVNULL) as process:
        try:
            while not _answers(port):
                assert process.poll() is None, f"{command[0]} did not start"
                sleep(0.05)
            yield process
        finally:
            process.terminate()


def _answers(port):
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True


class PostgreSQL:
    def __enter__(self):
        self._folder, port = TemporaryDirectory(), free_port()
        self.url = f"postgres://safeworking@127.0.0.1:{port}/postgres"
        self._options = f"-p {port} -k {self._folder.name} -h 127.0.0.1"
        self._user = "postgres" if os.geteuid() == 0 else None  # it will not run as root
        if self._user:
            shutil.chown(self._folder.name, self._user)
        self._run("initdb", "--no-sync", "--auth=trust", "-U", "safeworking", "-E", "UTF8")
        self.start()
        return self

    def __exit__(self, *raised):
        with suppress(subprocess.CalledProcessError):
            self.stop()
        self._folder.cleanup()

    def start(self):
        self._run("pg_ctl", "start", "-o", self._options, "-l", "log")

    def stop(self):
        self._run("pg_ctl", "stop", "--mode=immediate")

    def _run(self, program, *arguments):
        command, folder = [find(program), "-D", "data", *arguments], self._folder.name
        subprocess.run(command, cwd=folder, user=self._user, check=True, stdout=subprocess.DEVNULL)


@contextmanager
def redis():
    port = free_port()
    options = ["--port", str(port), "--bind", "127.0.0.1", "--save", ""]
    with _listening(port, find("redis-server"), *options) as process:
        yield f"redis://127.0.0.1:{port}", process


@contextmanager
def nginx(folder, first, second):
    """With the configuration that the deployment guide gives."""
    port, site = free_port(), (ROOT / "docs/deploy/nginx.conf").read_text()
    site = site.replace(":8001", f":{first}").replace(":8002", f":{second}")
    site = site.replace("listen 443", f"listen 127.0.0.1:{port}")
    site = re.sub(r"/etc/letsencrypt/\S+\.pem", str(tls.certificate(folder, "127.0.0.1")), site)
    kinds = ("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
    scratch = "".join(f"{each}_temp_path {folder}/{each};" for each in kinds)
    (folder / "nginx.conf").write_text(
        f"daemon off; master_process off; pid {folder}/nginx.pid; events {{}}"
        f"http {{ access_log off; {scratch}\n{site}}}"
    )
    with _listening(port, find("nginx"), "-e", folder / "nginx.log", "-c", folder / "nginx.conf"):
        yield port


if __name__ == "__main__":
    with PostgreSQL() as database:
        settings = {"TEST_DATABASE_URL": database.url}
        sys.exit(subprocess.run(sys.argv[1:], env=os.environ | settings).returncode)

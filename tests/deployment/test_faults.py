"""One real server on SQLite, treated badly."""

import asyncio
import json
import subprocess
import sys
from contextlib import closing
from http.client import HTTPConnection

import psutil
import pytest

from tests.benchmark.crowd import LOST, Crowd, fetch, open_socket
from tests.benchmark.kills import kills
from tests.benchmark.servers import ROOT, Server, ask, environment
from tests.deployment.test_a_cluster import more_is_acknowledged, until

pytestmark = pytest.mark.servers


async def test_a_killed_server_loses_nothing_that_it_acknowledged(tmp_path):
    found = await kills(tmp_path, times=3, runs=3)
    assert all(found["acknowledged"].values()), found
    assert (found["lost"], found["interrupted"]) == (0, 0)


@pytest.mark.skipif(not hasattr(psutil, "RLIMIT_FSIZE"), reason="Only Linux can limit a process")
async def test_a_full_disk_is_said_and_nothing_is_falsely_acknowledged(tmp_path):
    *places, spare = json.loads(ask(tmp_path, "trainees", 4))
    with Server(tmp_path) as server:
        crowd = Crowd(server.port, places, every=0.1)
        await crowd.grow_to(3)
        await more_is_acknowledged(crowd)
        server.process.rlimit(psutil.RLIMIT_FSIZE, (40_000, psutil.RLIM_INFINITY))
        path = f"/lessons/{spare['lesson']}/begin/practise/"
        status, _, page = await asyncio.to_thread(fetch, server.port, spare["session"], path, {})
        assert (status, b"disk is full" in page) == (503, True)
        socket = await open_socket(server.port, f"/runs/{spare['run']}/socket/", spare["session"])
        await until(socket, "NOT_SAVED")
        server.process.rlimit(psutil.RLIMIT_FSIZE, (psutil.RLIM_INFINITY,) * 2)
        await more_is_acknowledged(crowd)
        await crowd.disperse()
    kept = json.loads(ask(tmp_path, "kept"))
    assert (set(crowd.acknowledged) - set(kept["commands"]), kept["interrupted"]) == (set(), 0)


async def test_a_flooding_client_is_cut_off_and_a_deaf_one_holds_nobody_up(tmp_path):
    *places, loud, deaf = json.loads(ask(tmp_path, "trainees", 5))
    with Server(tmp_path) as server:
        crowd = Crowd(server.port, places, every=0.1)
        await crowd.grow_to(3)
        unread = Crowd(server.port, [deaf], every=0.1)
        await unread.grow_to(1)
        unread.trainees[0].socket.transport.pause_reading()
        socket = await open_socket(server.port, f"/runs/{loud['run']}/socket/", loud["session"])
        told = asyncio.create_task(until(socket, "FLOODED"))
        with pytest.raises(LOST):  # noqa: PT012
            while True:
                await socket.send("x" * 1000)
                await asyncio.sleep(0)
        await told
        await more_is_acknowledged(crowd)
        assert (crowd.tally.lost, crowd.live) == (0, 3)
        await asyncio.gather(crowd.disperse(), unread.disperse())
        assert "Traceback" not in server.log.read_text()


def reply_to_too_much(server, *, declares):
    size, block = 41 * 2**20, b"x" * 2**20
    with closing(HTTPConnection("127.0.0.1", server.port, timeout=30)) as connection:
        connection.putrequest("POST", "/sign-in/")
        connection.putheader(
            *("Content-Length", size) if declares else ("Transfer-Encoding", "chunked")
        )
        connection.endheaders()
        for _ in range(0 if declares else size // len(block)):
            connection.send(b"%x\r\n%s\r\n" % (len(block), block))
        reply = connection.getresponse()
        return reply.status, b"40 MiB" in reply.read()


def test_too_large_a_request_is_refused_before_it_ends(tmp_path):
    with Server(tmp_path) as server:
        assert reply_to_too_much(server, declares=True) == (413, True)
        assert reply_to_too_much(server, declares=False) == (413, True)
        assert fetch(server.port, "", "/healthz")[0] == 200
        assert "Traceback" not in server.log.read_text()


def manage(folder, *arguments, **settings):
    command = [sys.executable, ROOT / "manage.py", *arguments]
    return subprocess.run(
        command, env=environment(folder, **settings), capture_output=True, text=True
    )


def test_the_guides_settings_pass_djangos_deployment_check(tmp_path):
    done = manage(
        tmp_path, "check", "--deploy", "--fail-level=WARNING", SAFEWORKING_BEHIND_PROXY="1"
    )
    assert (done.returncode, done.stderr) == (0, "")


@pytest.mark.parametrize("url", ["mysql://a:secret@b/c", "postgres://a:secret@b:port/c"])
def test_a_bad_database_url_is_named_but_not_repeated(tmp_path, url):
    said = manage(tmp_path, "register", DATABASE_URL=url).stderr
    assert (said.startswith("DATABASE_URL"), "secret" in said) == (True, False)

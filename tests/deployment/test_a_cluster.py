"""Two processes behind nginx with TLS, on PostgreSQL and Redis."""

import asyncio
import json
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest

from tests.benchmark.crowd import Crowd, Secure, fetch, open_socket
from tests.benchmark.servers import ROOT, Server, ask, environment
from tests.deployment import services

pytestmark = pytest.mark.servers
RECORDS = [
    f"records.{each}" for each in ("worker", "run", "journalentry", "readback", "auditentry")
]


@pytest.fixture
def database():
    if missing := [each for each in services.PROGRAMS if not services.find(each)]:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"Not installed: {missing}")
    with services.PostgreSQL() as database:
        yield database


@pytest.fixture
def cluster(database, tmp_path):
    with services.redis() as (layer, redis):
        settings = {"DATABASE_URL": database.url, "REDIS_URL": layer}
        servers = [Server(tmp_path, SAFEWORKING_BEHIND_PROXY="1", **settings) for _ in range(2)]
        try:
            # Together, on an empty database, as after an upgrade.
            list(ThreadPoolExecutor().map(Server.start, servers))
            with services.nginx(tmp_path, *(each.port for each in servers)) as port:
                yield SimpleNamespace(
                    servers=servers,
                    redis=redis,
                    port=Secure(port),
                    ask=lambda *job: json.loads(ask(tmp_path, *job, **settings)),
                )
        finally:
            for server in servers:
                server.kill()


async def until(socket, text):
    async with asyncio.timeout(60):
        while text not in await socket.recv():
            pass


async def more_is_acknowledged(crowd):
    await crowd.all_in()
    wanted = len(crowd.acknowledged) + 12
    async with asyncio.timeout(60):
        while len(crowd.acknowledged) < wanted:
            await asyncio.sleep(0.05)


async def test_runs_outlive_each_process_the_database_and_redis(cluster, database):
    places = cluster.ask("trainees", 6)
    crowd = Crowd(cluster.port, places, every=0.4)
    await crowd.grow_to(6)
    for server in cluster.servers:
        await more_is_acknowledged(crowd)
        server.kill()
        await asyncio.sleep(0.5)
        await more_is_acknowledged(crowd)
        await asyncio.to_thread(server.start)
    assert crowd.tally.lost >= 6, "every run had a process killed under it"

    await asyncio.to_thread(database.stop)
    status, _, page = await asyncio.to_thread(fetch, cluster.port, places[0]["session"], "/")
    assert (status, b"database is busy or not answering" in page) == (503, True)
    await asyncio.to_thread(database.start)
    await more_is_acknowledged(crowd)
    await crowd.disperse()
    kept = cluster.ask("kept")
    assert (set(crowd.acknowledged) - set(kept["commands"]), kept["interrupted"]) == (set(), 0)

    # One owner: a run opened on the second process is let go by the first.
    session, path = places[0]["session"], f"/runs/{places[0]['run']}/socket/"
    first = await open_socket(cluster.servers[0].port, path, session)
    await until(first, 'id="frame"')
    second = await open_socket(cluster.servers[1].port, path, session)
    await until(first, "MOVED")
    await asyncio.to_thread(fetch, cluster.port, session, "/sign-out/", {})
    await until(second, "TURNED_AWAY")
    assert not any("channel layer" in each.log.read_text() for each in cluster.servers)

    cluster.redis.kill()
    crowd = Crowd(cluster.port, places[1:], every=0.4)
    await crowd.grow_to(5)
    await more_is_acknowledged(crowd)
    signing_out = (cluster.port, places[1]["session"], "/sign-out/", {})
    assert (await asyncio.to_thread(fetch, *signing_out))[0] == 302
    async with asyncio.timeout(60):
        while crowd.trainees[0].is_live:
            await asyncio.sleep(0.1)
    assert crowd.live == 4, "only the one who signed out is turned away"
    await crowd.disperse()


def test_a_site_moves_from_sqlite_and_is_then_backed_up_and_restored(database, tmp_path):
    def manage(*arguments, **settings):
        command = [sys.executable, ROOT / "manage.py", *arguments]
        own = environment(tmp_path, **settings)
        done = subprocess.run(command, cwd=tmp_path, env=own, capture_output=True, text=True)
        return done.stdout + done.stderr

    there = {"DATABASE_URL": database.url}
    ask(tmp_path, "marking", 1)
    (tmp_path / "b.csv").write_text("name,competency,assessed_on\nSample B,guard,1/2/2024")
    manage("dumpdata", "records", "otp_totp", "--output", "site.json")
    manage("migrate", **there)
    assert "Installed" in manage("loaddata", "site.json", **there)
    assert "Backed up" in manage("backup", "all.zip", **there)
    manage("import_roster", "b.csv", **there)
    assert "is kept in" in manage("restore", "all.zip", **there)
    *kept, restoring = json.loads(manage("dumpdata", *RECORDS, **there))
    assert kept == json.loads(manage("dumpdata", *RECORDS))
    assert restoring["fields"]["text"] == "Restored the backup all.zip."
    assert "from PostgreSQL" in manage("restore", "all.zip")

"""Jobs that need a site's own database, and so run in a process with its settings."""

import json
import sys
from datetime import timedelta
from itertools import cycle, islice
from random import Random
from time import perf_counter

import django

django.setup()

from django.contrib.auth import BACKEND_SESSION_KEY, HASH_SESSION_KEY, SESSION_KEY  # noqa: E402
from django.contrib.sessions.backends.db import SessionStore  # noqa: E402
from django.db import transaction  # noqa: E402
from django.utils import timezone  # noqa: E402

from curriculum.loader import built_in  # noqa: E402
from simulator.engine.units import MINUTE  # noqa: E402
from simulator.live import recovery  # noqa: E402
from simulator.records import database, journal, models  # noqa: E402
from tests.support import give_up, sit  # noqa: E402

WHISTLE = {"do": "whistle", "long": False}
IN_A_CAB = [WHISTLE, {"do": "drive", "headlight": "full"}]
AT_A_DESK = [{"do": "draft", "text": "Proceed from"}, {"do": "draft", "text": "Proceed"}]
ON_THE_GROUND = [{"do": "tell", "text": "Keep a good lookout"}]
# Each has a train that is moving from its first second.
MIX = {
    "make-a-cross": IN_A_CAB,
    "speed-signs": IN_A_CAB,
    "into-quorn": IN_A_CAB,
    "through-a-twa": IN_A_CAB,
    "report-clear-and-complete": IN_A_CAB,
    "down-the-ladder": IN_A_CAB,
    "cancel-and-replace": AT_A_DESK,
    "an-infrastructure-change": AT_A_DESK,
    "admit-a-train": ON_THE_GROUND,
    "work-the-signals": [{"do": "say", "text": "Standby, out"}],
}


def session_for(worker):
    session = SessionStore()
    session[SESSION_KEY], session[HASH_SESSION_KEY] = str(worker.pk), worker.get_session_auth_hash()
    session[BACKEND_SESSION_KEY] = "django.contrib.auth.backends.ModelBackend"
    session.create()
    return session.session_key


def enrol(name, **roles):
    return models.Worker.objects.create(username=name.replace(" ", "-"), name=name, **roles)


def trainees(count):
    places = []
    for number, slug in enumerate(islice(cycle(MIX), count)):
        worker = enrol(f"Sample Trainee {number}")
        run = journal.begin_run(worker, built_in().lessons[slug], models.Mode.ASSESS, number)
        place = {"session": session_for(worker), "run": str(run.pk)}
        places.append(place | {"lesson": slug, "commands": MIX[slug]})
    return places


def marking(count):
    """An assessor, and this many read-backs that wait to be marked."""
    first = give_up(enrol("Sample Driver")).read_backs.get()
    for _ in range(count - 1):
        first.pk, first._state.adding = None, True
        first.save()
    waiting = models.ReadBack.objects.values_list("pk", flat=True)
    session = session_for(enrol("Sample Assessor", is_assessor=True, is_administrator=True))
    return {
        "session": session,
        "run": str(first.run_id),
        "worker": first.run.worker_id,
        "words": len(first.words),
        "read_backs": list(waiting),
    }


def kept():
    commands = models.JournalEntry.objects.filter(kind="command").values_list("body", flat=True)
    return {
        "commands": [each["id"] for each in commands],
        "marks": list(models.Mark.objects.values_list("read_back", flat=True)),
        "records": list(models.Credential.objects.values_list("name", flat=True)),
        "interrupted": models.Run.objects.filter(state="interrupted").count(),
    }


def register(workers):
    """Ten records for each worker, and a run in the queue for one in ten."""
    generator, today, slugs = Random(1), timezone.localdate(), list(built_in().competencies)
    people = models.Worker.objects.bulk_create(
        models.Worker(username=f"w{n}", name=f"Sample Worker {n}", worker_number=f"{n:05}")
        for n in range(workers)
    )
    models.CompetenceRecord.objects.bulk_create(
        models.CompetenceRecord(
            worker=worker,
            competency=slug,
            kind="imported",
            effective_on=(day := today - timedelta(generator.randrange(1200) + 1095 * age)),
            assessed_on=day,
            due_on=day + timedelta(1095),
        )
        for worker in people
        for slug in generator.sample(slugs, 5)
        for age in (0, 1)
    )
    done = {"state": "finished", "finished_at": timezone.now(), "passed": True, "mode": "assess"}
    models.Run.objects.bulk_create(
        models.Run(worker=each, lesson="take-an-order", competency="driver", seed=1, **done)
        for each in people[::10]
    )
    return session_for(enrol("Sample Assessor", is_assessor=True, is_administrator=True))


def resuming():
    """Seconds to bring back the longest lessons, half an hour in."""
    seconds = {}
    for slug in ("busy-sunday", "a-local-possession", "fire-patrol", "quorn-to-summit"):
        worker, lesson = enrol(f"Sample {slug}"), built_in().lessons[slug]
        run = sit(worker, lesson=lesson, until=lambda live: live.attempt.tick >= 30 * MINUTE)
        if run.is_open:
            began = perf_counter()
            assert recovery.resume(run.pk)
            seconds[slug] = round(perf_counter() - began, 2)
    return seconds


if __name__ == "__main__":
    database.prepare()
    with transaction.atomic():
        print(json.dumps(globals()[sys.argv[1]](*map(int, sys.argv[2:]))))

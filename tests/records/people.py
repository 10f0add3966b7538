"""Short ways to put evidence and entries on a worker's file."""

from datetime import timedelta

from django.utils import timezone

from simulator.records import assessing
from simulator.records.competence import register_on, years_after
from simulator.records.models import CompetenceRecord


def ago(days):
    return timezone.localdate() - timedelta(days=days)


def statuses(worker, day=None):
    return [each.status for each in register_on(day or ago(0), worker)]


def mark_all(run, assessor):
    for read_back in run.read_backs.all():
        assessing.mark_read_back(read_back, assessor, assessing.suggested_words(read_back))


def sign(run, assessor, **decision):
    mark_all(run, assessor)
    return assessing.sign_off(run, assessor, **{"passed": True} | decision)


def theory(worker, assessor, days_ago=0, passed=True, competency="driver", **rest):
    sat_on = timezone.localdate() - timedelta(days=days_ago)
    return assessing.enter_theory(
        worker, assessor, competency, sat_on=sat_on, passed=passed, **rest
    )


def entry(worker, assessed_on, **details):
    dates = {
        "effective_on": assessed_on,
        "assessed_on": assessed_on,
        "due_on": years_after(assessed_on, 3),
    }
    return CompetenceRecord.objects.create(
        worker=worker, **{"competency": "driver"} | dates | details
    )

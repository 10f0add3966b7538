from collections import Counter
from datetime import date, timedelta
from random import Random

import pytest
from django.core.paginator import Paginator

from simulator.records.listing import Listing
from simulator.records.models import CompetenceRecord, Status, Worker
from simulator.records.standing import register_on

pytestmark = pytest.mark.django_db
DAY = date(2026, 6, 1)


@pytest.fixture(autouse=True)
def namesakes():
    generator = Random(1)
    for number in range(20):
        worker = Worker.objects.create(username=f"w{number}", name=f"Sample {number % 7}")
        for competency in generator.choices(
            ["driver", "guard", "shunter", "controller"], k=number % 6
        ):
            began = DAY - timedelta(generator.randrange(-200, 1500))
            CompetenceRecord.objects.create(
                worker=worker,
                competency=competency,
                withdrawn=generator.random() < 0.1,
                effective_on=began,
                assessed_on=began,
                due_on=began + timedelta(1095),
            )


@pytest.mark.parametrize("size", [1, 3, 7, 50])
def test_its_pages_are_the_register_whatever_their_size(size):
    pages = Paginator(Listing(DAY, Worker.objects.all()), size)
    assert [each for page in pages for each in page] == register_on(DAY)


def test_a_search_narrows_the_rows_but_not_the_totals():
    listing, whole = Listing(DAY, Worker.objects.filter(name="Sample 3")), register_on(DAY)
    assert listing[:] == [each for each in whole if each.record.worker.name == "Sample 3"] != []
    assert Counter(listing.totals) == Counter(each.status for each in whole)
    assert listing.totals[Status.EXPIRED] > 0

import re

from django.urls import reverse

from simulator.records import revising
from simulator.records.models import Site
from simulator.records.offering import offered

PAGES = ["home", "theory", "drills", "reference", "coverage"]


def choose(client, *rulebooks):
    return client.post(reverse("site"), {"organisation": "", "address": "", "rulebooks": rulebooks})


def test_people_see_only_the_rulebooks_that_their_railway_chooses(
    administrator, trainee, signed_in
):
    client = signed_in(trainee)

    def mentioning(words):
        return [page for page in PAGES if re.search(words, client.get(reverse(page)).text)]

    assert mentioning("Brookfield") == mentioning("NSW|NSG") == PAGES
    choose(signed_in(administrator), "hrsa", "nsg606")
    assert mentioning("NSW|NSG") == PAGES
    assert {each.rulebook for each in offered().lessons.values()} == {"hrsa", "sds20", "nsg606"}
    choose(signed_in(administrator), "hrsa")
    assert mentioning("Brookfield") == mentioning("NSW|NSG") == []
    assert revising.deal(trainee, "look-alikes") is None


def test_a_site_cannot_hide_every_rulebook(administrator, signed_in):
    assert "Tick at least one" in choose(signed_in(administrator)).text
    assert Site.current().hidden_rulebooks == []


def test_a_look_alike_is_asked_against_its_twins_and_then_shown_beside_them(trainee, signed_in):
    revision = revising.deal(trainee, "look-alikes")
    question = revising.question(revision, 0)
    entry = question.card.entry
    twins = [each for each in question.card.family.entries if each.slug in entry.like]
    assert twins[0].act in question.choices
    url = reverse("drill", args=["look-alikes", revision.pk])
    page = signed_in(trainee).post(url, {"turn": 0, "answer": entry.act}, follow=True).text
    assert page.partition("Side by side")[2].count("<article") == 1 + len(twins)

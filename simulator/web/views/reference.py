from django.http import HttpResponse
from django.shortcuts import render

from curriculum.schema.catalogue import Entry, Family
from simulator.live.drawings import describe
from simulator.records.content import installed
from simulator.records.offering import offered
from simulator.web.access import SignedIn

MOST_SEARCHED = 100


def reference(request: SignedIn) -> HttpResponse:
    search = request.GET.get("q", "")[:MOST_SEARCHED]
    words = _plain(search).split()
    found = [
        (family, [e for e in family.entries if all(w in _about(family, e) for w in words)])
        for family in offered().families.values()
    ]
    context = {
        "search": search,
        "most": MOST_SEARCHED,
        "still": "still" in request.GET,
        "families": [(family, entries) for family, entries in found if entries],
    }
    return render(request, "reference.html", context)


def _about(family: Family, entry: Entry) -> str:
    """A thing is found by its name, its meaning, its clause or how it looks."""
    told = [family.title, entry.name, entry.means, installed().cite(entry.rule)]
    return _plain(" ".join([*told, *map(describe, entry.figures)]))


def _plain(text: str) -> str:
    return text.casefold().replace("-", " ")

"""The glossary, and what the simulator covers of each section."""

from functools import cache

from django.http import HttpResponse
from django.shortcuts import render

from curriculum.loader import built_in
from curriculum.schema.theory import Section
from simulator.marking import coverage as covering
from simulator.web.access import SignedIn


def glossary(request: SignedIn) -> HttpResponse:
    terms = sorted(built_in().terms.values(), key=lambda each: each.term.casefold())
    return render(
        request, "theory/glossary.html", {"terms": [(e.term[0].upper(), e) for e in terms]}
    )


@cache
def _covered() -> list[tuple[Section, list[covering.Clause]]]:
    return covering.coverage(built_in())


def coverage(request: SignedIn) -> HttpResponse:
    rows = [(section, clauses, sum(e.is_bare for e in clauses)) for section, clauses in _covered()]
    clauses = [clause for _, listed in _covered() for clause in listed]
    context = {
        "rows": rows,
        "clauses": len(clauses),
        "in_lessons": sum(bool(each.lessons or each.monitors) for each in clauses),
        "in_questions": sum(bool(each.questions or each.drills) for each in clauses),
        "bare": sum(each.is_bare for each in clauses),
    }
    return render(request, "theory/coverage.html", context)

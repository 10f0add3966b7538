"""The glossary, and what the simulator covers of each section."""

from functools import cache

from django.http import HttpResponse
from django.shortcuts import render

from curriculum.schema.theory import Section
from simulator.marking import coverage as covering
from simulator.records.content import installed
from simulator.records.offering import offered
from simulator.web.access import SignedIn


def glossary(request: SignedIn) -> HttpResponse:
    terms = sorted(offered().terms.values(), key=lambda each: each.term.casefold())
    return render(
        request, "theory/glossary.html", {"terms": [(e.term[0].upper(), e) for e in terms]}
    )


@cache
def _covered() -> list[tuple[Section, list[covering.Clause]]]:
    return covering.coverage(installed())


def coverage(request: SignedIn) -> HttpResponse:
    shown = offered().sections
    rows = [(e, its, sum(c.is_bare for c in its)) for e, its in _covered() if e.id in shown]
    clauses = [clause for _, listed, _ in rows for clause in listed]
    context = {
        "rows": rows,
        "clauses": len(clauses),
        "in_lessons": sum(bool(each.lessons or each.monitors) for each in clauses),
        "in_questions": sum(bool(each.questions or each.drills) for each in clauses),
        "bare": sum(each.is_bare for each in clauses),
    }
    return render(request, "theory/coverage.html", context)

"""Which clauses a railway's people most often break, or get wrong."""

from dataclasses import dataclass
from datetime import datetime

from django.db.models import Count, Max, Q

from simulator.records.models import Answer, Finding, Mode

MOST = 25


@dataclass(frozen=True)
class Weakness:
    rule: str
    people: int
    times: int
    out_of: int = 0
    title: str = ""


def broken_in_lessons(since: datetime, competency: str = "") -> list[Weakness]:
    """Ranked by how many people broke it, so that one person's bad day does not lead."""
    findings = Finding.objects.filter(run__finished_at__gte=since).exclude(run__mode=Mode.SHOW)
    findings = findings.filter(run__competency=competency) if competency else findings
    counted = findings.values("rule").annotate(
        people=Count("run__worker", distinct=True),
        times=Count("run", distinct=True),
        named=Max("title"),
    )
    rows = counted.order_by("-people", "-times", "rule")[:MOST]
    return [Weakness(e["rule"], e["people"], e["times"], title=e["named"]) for e in rows]


def missed_in_papers(since: datetime, competency: str = "") -> list[Weakness]:
    answers = Answer.objects.filter(paper__started_at__gte=since, was_right__isnull=False)
    answers = answers.filter(paper__competency=competency) if competency else answers
    wrong = Q(was_right=False)
    counted = answers.values("rule").annotate(
        people=Count("paper__worker", distinct=True, filter=wrong),
        times=Count("pk", filter=wrong),
        out_of=Count("pk"),
    )
    rows = counted.filter(times__gt=0).order_by("-people", "-times", "rule")[:MOST]
    return [Weakness(**each) for each in rows]

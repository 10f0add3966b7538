from uuid import UUID

from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from curriculum.loader import built_in
from simulator.live.recovery import practise_from
from simulator.records.content import current
from simulator.records.editions import draft_tried_in
from simulator.records.models import Mode, Run
from simulator.records.permissions import may_review, may_work
from simulator.web.access import SignedIn, run_for
from simulator.web.presenters.speed_chart import speed_chart


def debrief(request: SignedIn, run_id: UUID) -> HttpResponse:
    run = run_for(request, run_id, may_review)
    is_mine = may_work(request.user, run)
    if run.is_open:
        if not is_mine:
            raise Http404
        return redirect(run)
    if run.mode == Mode.INSTRUCT:
        return _whole_railway(request, run)
    findings = list(run.findings.all())
    report = run.report
    context = {
        "run": run,
        "report": report,
        "findings": findings,
        "read_backs": run.read_backs.exclude(mark=None, recording=None).select_related(
            "mark__assessor", "recording"
        ),
        "hosted_id": run.shared_id or run.pk,
        "draft": is_mine and draft_tried_in(run),
        "can_retry": is_mine and not run.shared_id and run.lesson in current().lessons,
    }
    if "track" in report:
        context["chart"] = speed_chart(report["track"], findings)
        kept = ("scenes", "unit") if "yard" in report else ("stage", "sights")
        context["replay"] = {key: report[key] for key in (*kept, "track", "clock")}
    elif "scenes" in report:
        context["replay"] = {key: report[key] for key in ("scenes", "clock")}
    elif "graph" in report:
        context["marks"] = [2 + 98 * each.tick / report["graph"]["width"] for each in findings]
        context["replay"] = {key: report[key] for key in ("whereabouts", "clock")}
    return render(request, "debrief.html", context)


def _whole_railway(request: SignedIn, run: Run) -> HttpResponse:
    report, titles = run.report, {each["key"]: each["title"] for each in run.exercise.seats}
    places = run.places.listed().prefetch_related("findings").order_by("started_at")
    context = {
        "run": run,
        "hosted_id": run.pk,
        "report": report,
        "places": [(each, titles[each.seat], may_review(request.user, each)) for each in places],
        "replay": {key: report.get(key) for key in ("scenes", "clock", "track", "unit")},
    }
    if "track" in report:
        context["chart"] = speed_chart(report["track"], [])
    return render(request, "exercises/debrief.html", context)


@require_POST
def practise(request: SignedIn, run_id: UUID, finding_id: int) -> HttpResponse:
    run = run_for(request, run_id, may_work)
    finding = get_object_or_404(run.findings, pk=finding_id)
    if run.shared_id or not (run.edition or run.lesson in built_in().lessons):
        raise Http404
    return redirect(practise_from(run, finding.tick))

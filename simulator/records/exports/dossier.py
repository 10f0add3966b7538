"""A worker's whole file, for an auditor: one page to read or print, and the recordings."""

from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

from django.template.loader import render_to_string
from django.utils import timezone

from simulator.records import recordings
from simulator.records.content import installed
from simulator.records.evidence import training_minutes
from simulator.records.models import Mode, Recording, Run, Site, Worker
from simulator.records.standing import register_on


def write_dossier(worker: Worker, file: IO[bytes]) -> None:
    today = timezone.localdate()
    assessments = worker.runs.filter(mode=Mode.ASSESS).exclude(state=Run.State.OPEN)
    trained = {slug: training_minutes(worker, slug) for slug in installed().competencies}
    context = {
        "worker": worker,
        "site": Site.current(),
        "today": today,
        "standings": register_on(today, worker),
        "history": worker.competence.select_related("correction"),
        "decisions": worker.decisions.select_related("assessor"),
        "credentials": worker.credentials.select_related("entered_by"),
        "papers": worker.theory_results.select_related("assessor", "retraction"),
        "observations": worker.observations.select_related("assessor"),
        "trained": {slug: minutes for slug, minutes in trained.items() if minutes},
        "training": worker.runs.exclude(mode__in=(Mode.ASSESS, Mode.INSTRUCT)).listed(),
        "assessments": assessments.select_related("sign_off__assessor").prefetch_related(
            "findings", "read_backs__mark__assessor", "read_backs__recording"
        ),
        "trail": worker.audit_trail.select_related("actor"),
    }
    with ZipFile(file, "w", ZIP_DEFLATED) as archive:
        archive.writestr("file.html", render_to_string("people/dossier.html", context))
        for recording in Recording.objects.filter(run__in=assessments):
            if (path := recordings.path_of(recording)).exists():
                archive.write(path, f"recordings/{recording}")

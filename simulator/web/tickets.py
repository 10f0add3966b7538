"""What lets a socket on to a run, and whether it still holds."""

from collections.abc import Collection
from dataclasses import dataclass
from uuid import UUID

from django.contrib.sessions.models import Session
from django.utils import timezone

from simulator.engine.interventions import seat_named
from simulator.live.visit import Visit
from simulator.marking.attempt import Attempt
from simulator.marking.crew import workable
from simulator.phrases.parties import Party
from simulator.records import exercises
from simulator.records.editions import setting_of
from simulator.records.models import Mode, Run, Worker
from simulator.records.permissions import may_instruct, may_work


@dataclass(frozen=True)
class Ticket:
    visit: Visit
    own_run: UUID  # in an exercise, not the run that the socket is on
    session: str
    password: str


def to_work(worker: Worker, run: Run, session: str) -> Ticket | None:
    own = run.places.filter(worker=worker).first() if run.mode == Mode.INSTRUCT else run
    if own is None or run.mode == Mode.CREW or not may_work(worker, own):
        return None
    return Ticket(Visit(worker.pk, worker.name, own.seat), own.pk, session, worker.password)


def to_instruct(worker: Worker, run: Run, session: str, key: str, *, works: bool) -> Ticket | None:
    if not may_instruct(worker, run):
        return None
    visit = instructor_at(worker, run, key, works=works)
    if visit.works and run.mode == Mode.INSTRUCT and not exercises.withhold(run.exercise, key):
        return None
    return Ticket(visit, run.pk, session, worker.password)


def instructor_at(worker: Worker, run: Run, key: str, *, works: bool) -> Visit:
    """Raises RefusedError for no such seat. In one that is a trainee's, an instructor watches."""
    railway = Attempt(*setting_of(run), run.seed).railway
    seat = seat_named(railway, key) if key else railway.person
    seat = seat if seat in workable(railway) else railway.person
    if run.mode == Mode.INSTRUCT:
        trainees = {Party.parse(each) for each in run.places.values_list("seat", flat=True)}
    else:
        trainees = {railway.person}
    works = works and seat.key == key and seat not in trainees and run.mode != Mode.SHOW
    return Visit(worker.pk, worker.name, seat.key, instructs=True, works=works)


def lapsed(tickets: Collection[Ticket]) -> set[Ticket]:
    """Three queries, however many there are."""
    sessions = Session.objects.filter(pk__in={each.session for each in tickets})
    signed_in = set(sessions.filter(expire_date__gt=timezone.now()).values_list("pk", flat=True))
    workers = Worker.objects.filter(pk__in={e.visit.worker for e in tickets}, is_active=True)
    assesses = {
        (pk, password): is_assessor
        for pk, password, is_assessor in workers.values_list("pk", "password", "is_assessor")
    }
    runs = set(Run.objects.filter(pk__in={e.own_run for e in tickets}).values_list("pk", flat=True))

    def holds(ticket: Ticket) -> bool:
        is_assessor = assesses.get((ticket.visit.worker or 0, ticket.password))
        is_fit = is_assessor if ticket.visit.instructs else is_assessor is not None
        return bool(is_fit) and ticket.session in signed_in and ticket.own_run in runs

    return {each for each in tickets if not holds(each)}

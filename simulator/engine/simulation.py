"""A railway with its workers. The same lesson, seed and commands give the same events."""

from collections import Counter
from collections.abc import Callable, Collection
from contextlib import suppress
from dataclasses import dataclass
from hashlib import sha256
from random import Random

from curriculum.schema.lesson import Lesson, Mistake
from curriculum.schema.line import Line
from simulator.engine.actions import carry_out
from simulator.engine.airwaves import deliver
from simulator.engine.commands import Command, RefusedError
from simulator.engine.events import Began, Event, Said, Told
from simulator.engine.incident.hearing import take_in
from simulator.engine.incident.unfolding import unfold
from simulator.engine.injecting import inject_as_planned, let_radios_recover
from simulator.engine.interventions import Intervention, intervene
from simulator.engine.marshalling import set_up
from simulator.engine.running import run_trains
from simulator.engine.site.work import go_on
from simulator.engine.territory.running import run_territory
from simulator.engine.units import SECOND
from simulator.engine.workers.base import Worker
from simulator.engine.workers.roster import roster
from simulator.engine.yard.footwork import pass_the_time
from simulator.engine.yard.hearing import age_the_radio
from simulator.engine.yard.motion import move_cuts
from simulator.phrases.parties import Party

THINKS_EVERY = 2


@dataclass(frozen=True)
class StandIn:
    """A simulated worker in the person's seat. With no mistake to make, it is the model answer."""

    mistake: Mistake | None = None
    seat: Party | None = None  # in a crew, who makes the mistake


class Simulation:
    """Without a stand-in, the worker for a person's seat only watches, and so can coach.

    A `crew` is the seats of an exercise. Each is simulated until somebody sits in it.
    """

    def __init__(
        self,
        lesson: Lesson,
        line: Line,
        seed: int,
        watch: Callable[[Event], None],
        stand_in: StandIn | None = None,
        crew: Collection[Party] = (),
    ) -> None:
        self.generator = Random(seed)
        mistake = stand_in.mistake if stand_in else None
        scenario = lesson.scenario(self.generator, mistake)
        self.railway = railway = set_up(line, scenario)
        if crew:
            railway.marked, railway.people = set(crew), set(crew if stand_in else ())
        habits = mistake.habits if mistake else ()
        self.workers = roster(railway, self.generator, habits, stand_in.seat if stand_in else None)
        self.acts: Counter[Party] = Counter()
        self._has_stand_ins = stand_in is not None
        self._watch = watch
        setting = railway.scenario.model_dump_json(exclude_defaults=True, exclude={"parts"})
        railway.emit(Began(0, lesson.slug, seed, sha256(setting.encode()).hexdigest()[:16]))

    @property
    def shadow(self) -> Worker:
        return self.workers[self.railway.person]

    def command(self, command: Command, seat: Party | None = None) -> None:
        seat = seat or self.railway.person
        carry_out(self.railway, seat, command)
        self.acts[seat] += 1
        self._spread_news()

    def intervene(self, intervention: Intervention) -> None:
        intervene(self.railway, intervention)
        self._spread_news()

    def step(self) -> None:
        railway = self.railway
        railway.tick += 1
        if yard := railway.yard:
            move_cuts(railway, yard)
            pass_the_time(railway, yard)
            age_the_radio(railway, yard)
        else:
            run_trains(railway)
        if railway.territory:
            run_territory(railway, railway.territory)
        if railway.site:
            go_on(railway, railway.site)
        if railway.incident:
            unfold(railway, railway.incident)
        if railway.walkway:
            railway.news += railway.walkway.step(railway.tick)
        if railway.faults_to_come and railway.tick % SECOND == 0:
            inject_as_planned(railway)
        if railway.mishaps:
            let_radios_recover(railway)
        if ended := railway.radio.step():
            deliver(railway, ended)
        self._spread_news()
        if railway.tick % THINKS_EVERY == 0:
            for seat, worker in self.workers.items():
                is_simulated = self._has_stand_ins or seat not in railway.people
                if is_simulated and railway.tick >= worker.wakes_at:
                    self._let_act(worker)

    def _let_act(self, worker: Worker) -> None:
        command = worker.act()
        worker.wakes_at = self.railway.tick + (
            worker.rest_after(command) if command else worker.nap
        )
        if command:
            # A person may have made it impossible since the worker last looked.
            with suppress(RefusedError):
                carry_out(self.railway, worker.seat, command)
                self.acts[worker.seat] += 1
            self._spread_news()

    def _spread_news(self) -> None:
        news = self.railway.news
        for event in news:
            self.railway.script.notice(event)
            if self.railway.incident and isinstance(event, Said | Told):
                take_in(self.railway, self.railway.incident, event)
            for worker in self.workers.values():
                worker.notice(event)
            self._watch(event)
        news.clear()

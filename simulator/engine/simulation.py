"""A railway with its workers. The same lesson, seed and commands give the same events."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from hashlib import sha256
from random import Random

from curriculum.schema.habits import Habit
from curriculum.schema.lesson import Lesson
from curriculum.schema.line import Line
from simulator.engine.actions import carry_out
from simulator.engine.airwaves import deliver
from simulator.engine.commands import Command, RefusedError
from simulator.engine.events import Began, Event
from simulator.engine.railway import Railway
from simulator.engine.workers.base import Worker
from simulator.engine.workers.roster import roster

THINKS_EVERY = 2


@dataclass(frozen=True)
class StandIn:
    """A simulated worker in the person's seat. With no habits it is the model answer."""

    habits: tuple[Habit, ...] = ()
    given: Mapping[str, str] = field(default_factory=dict)


class Simulation:
    """Without a stand-in, the worker for the person's seat only watches, and so can coach."""

    def __init__(
        self,
        lesson: Lesson,
        line: Line,
        seed: int,
        watch: Callable[[Event], None],
        stand_in: StandIn | None = None,
    ) -> None:
        self.generator = Random(seed)
        scenario = lesson.scenario(self.generator, stand_in.given if stand_in else None)
        self.railway = railway = Railway(line, scenario)
        self.workers = roster(railway, self.generator, stand_in.habits if stand_in else ())
        self._acting = [
            worker
            for seat, worker in self.workers.items()
            if seat != railway.person or stand_in is not None
        ]
        self._watch = watch
        setting = railway.scenario.model_dump_json(exclude_defaults=True)
        railway.emit(Began(0, lesson.slug, seed, sha256(setting.encode()).hexdigest()[:16]))

    @property
    def shadow(self) -> Worker:
        return self.workers[self.railway.person]

    def command(self, command: Command) -> None:
        carry_out(self.railway, self.railway.person, command)
        self._spread_news()

    def step(self) -> None:
        railway = self.railway
        railway.tick += 1
        railway.run_trains()
        if ended := railway.radio.step():
            deliver(railway, ended)
        self._spread_news()
        if railway.tick % THINKS_EVERY == 0:
            for worker in self._acting:
                if command := worker.act():
                    # A person may have made it impossible since the worker last looked.
                    with suppress(RefusedError):
                        carry_out(railway, worker.seat, command)
                    self._spread_news()

    def _spread_news(self) -> None:
        news = self.railway.news
        for event in news:
            for worker in self.workers.values():
                worker.notice(event)
            self._watch(event)
        news.clear()

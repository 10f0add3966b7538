"""One attempt at a lesson: the simulation, watched by monitors, from its start to a result."""

import json
from collections.abc import Collection
from hashlib import sha256

from curriculum.schema.lesson import Lesson
from curriculum.schema.line import Line
from curriculum.schema.scenario import Objective
from simulator.engine.commands import Command, RefusedError
from simulator.engine.events import Event
from simulator.engine.interventions import Intervention
from simulator.engine.railway import Railway
from simulator.engine.simulation import Simulation, StandIn
from simulator.engine.units import SECOND
from simulator.engine.viewpoint import Shared
from simulator.engine.workers.base import Worker
from simulator.marking.blame import Blame
from simulator.marking.ending import Ending
from simulator.marking.findings import Finding, Result
from simulator.marking.panel import Panel
from simulator.marking.scorecard import Scorecard
from simulator.phrases.parties import Party

_canonical = json.JSONEncoder(sort_keys=True).encode


class Attempt(Shared):
    """It speaks for the lesson's own seat. `seen_by` gives the same attempt for any other."""

    def __init__(
        self,
        lesson: Lesson,
        line: Line,
        seed: int,
        stand_in: StandIn | None = None,
        crew: Collection[Party] = (),
    ) -> None:
        self.lesson = lesson
        self.events: list[Event] = []
        self._hash = sha256()
        self.simulation = Simulation(lesson, line, seed, self._watch, stand_in, crew)
        whole = self.simulation.railway
        self.person = whole.person
        self._views = {seat: whole.seen_by(seat) for seat in whole.seats} | {whole.person: whole}
        self.cards = {seat: Scorecard(self._views[seat]) for seat in crew or [whole.person]}
        self._blame = Blame(self.simulation, self.cards.values())
        self._ending = Ending(whole, self.cards.values(), self._blame)
        self._result: Result | None = None

    @property
    def railway(self) -> Railway:
        return self._views[self.person]

    @property
    def shadow(self) -> Worker:
        return self.simulation.workers[self.person]

    @property
    def panel(self) -> Panel:
        return self.cards[self.person].panel

    @property
    def findings(self) -> list[Finding]:
        return card.findings if (card := self.cards.get(self.person)) else []

    @property
    def findings_made(self) -> int:
        """In every seat."""
        return sum(len(card.findings) for card in self.cards.values())

    @property
    def outstanding(self) -> list[Objective]:
        return self.cards[self.person].outstanding

    @property
    def result(self) -> Result | None:
        return card.result if (card := self.cards.get(self.person)) else self._result

    @property
    def tick(self) -> int:
        return self.simulation.railway.tick

    @property
    def digest(self) -> str:
        """A hash of every event so far."""
        return self._hash.hexdigest()

    def command(self, command: Command) -> None:
        self._insist_on_open()
        self.simulation.command(command, self.person)

    def intervene(self, intervention: Intervention) -> None:
        self._insist_on_open()
        self.simulation.intervene(intervention)

    def advance(self, steps: int = 1) -> None:
        railway, cards = self.simulation.railway, self.cards.values()
        for _ in range(steps):
            if self._result:
                return
            self.simulation.step()
            for card in cards:
                card.panel.look()
            self._blame.look()
            if railway.tick % SECOND == 0:
                for card in cards:
                    card.take_stock()
                if self._ending.has_come():
                    self.end()

    def end(self) -> Result:
        if self._result is None:
            for card in self.cards.values():
                card.take_stock()
            self._blame.excuse()
            self._result, *_ = [card.close() for card in self.cards.values()]
        return self.result or self._result

    def take_apart(self) -> None:
        """Free its memory now, and never use it again.

        Its parts refer to each other, so it would otherwise wait for a full garbage collection.
        """
        simulation = self.simulation
        parts = [*simulation.workers.values(), *self.cards.values(), simulation.railway]
        for each in (*parts, simulation, self):
            vars(each).clear()

    def _insist_on_open(self) -> None:
        if self._result:
            raise RefusedError("This run has ended.")

    def _watch(self, event: Event) -> None:
        self.events.append(event)
        self._hash.update(_canonical(event.record()).encode())
        self._ending.notice(event)
        self._blame.notice(event)
        for card in self.cards.values():
            card.panel.notice(event)

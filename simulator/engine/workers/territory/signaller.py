"""Whoever works the panel: a Network Controller, a Signaller or an operations centre."""

from collections import Counter
from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from curriculum.schema.working import Move
from simulator.engine.commands import WorkPanel
from simulator.engine.railway import Railway
from simulator.engine.territory.operating import objection_to
from simulator.engine.territory.state import Territory
from simulator.engine.workers.base import Intent
from simulator.engine.workers.incident.calling import Correspondent


class Signaller(Correspondent):
    def __init__(self, railway: Railway, territory: Territory, habits: Collection[Habit]) -> None:
        assert railway.incident
        super().__init__(railway, railway.incident, territory.controller, habits)
        self._territory = territory

    def intents(self) -> Iterator[Intent]:
        move = self._next_move()
        if move is None:
            yield from super().intents()
            return
        command, rule = WorkPanel.of(move), move.rule or self._territory.plan.data.clauses.stop
        objection = objection_to(self._territory, command)
        if self._railway.holds(*move.after) and not objection:
            yield Intent(move.why, rule, command)
        yield from super().intents()
        yield Intent(f"Wait, and watch the panel. {objection or ''}".strip(), rule)

    def _next_move(self) -> Move | None:
        seen = Counter[str]()
        for move in self._territory.working.moves:
            seen[fact := f"{move.do} {move.signal}"] += 1
            if self._territory.done[fact] < seen[fact]:
                return move
        return None

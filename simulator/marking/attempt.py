"""One attempt at a lesson: the simulation, watched by monitors, from its start to a result."""

import json
from dataclasses import replace
from hashlib import sha256

from curriculum.schema.lesson import Lesson
from curriculum.schema.line import Line
from simulator.engine.commands import Command, RefusedError
from simulator.engine.events import Collided, Event, HandedOver
from simulator.engine.incident.events import Overtaken
from simulator.engine.simulation import Simulation, StandIn
from simulator.engine.units import METRE, MINUTE, SECOND
from simulator.marking.findings import Finding, Result, Severity, decide
from simulator.marking.monitors.limits import LimitsMonitor
from simulator.marking.objectives import NEVER_SETTLED, is_met
from simulator.marking.panel import Panel
from simulator.phrases.parties import CONTROL

# Once the job is done or past saving, there is this long to finish on the radio.
_LAST_WORDS = 30 * SECOND
_STALLED = 5 * MINUTE
_TO_SEE_THE_END = 5 * SECOND
_RUNAWAY = 500 * METRE


class Attempt:
    def __init__(
        self, lesson: Lesson, line: Line, seed: int, stand_in: StandIn | None = None
    ) -> None:
        self.lesson = lesson
        self.events: list[Event] = []
        self.findings: list[Finding] = []
        self.result: Result | None = None
        self._hash = sha256()
        self.simulation = Simulation(lesson, line, seed, self._watch, stand_in)
        self.railway = self.simulation.railway
        self.panel = Panel(self.railway, self.railway.person, self._note)
        self.outstanding = list(self.railway.scenario.objectives)
        self._winding_up_since: int | None = None
        self._cut_short = False
        self._wrecked_at: int | None = None
        self._last_stirred = 0

    @property
    def tick(self) -> int:
        return self.railway.tick

    @property
    def digest(self) -> str:
        """A hash of every event so far."""
        return self._hash.hexdigest()

    def command(self, command: Command) -> None:
        if self.result:
            raise RefusedError("This run has ended.")
        self.simulation.command(command)

    def advance(self, steps: int = 1) -> None:
        for _ in range(steps):
            if self.result:
                return
            self.simulation.step()
            self.panel.look()
            if self.tick % SECOND == 0:
                self._take_stock()
                if self._is_over():
                    self.end()

    def end(self) -> Result:
        if self.result is None:
            self._take_stock()
            self.panel.finish()
            seat = self.railway.person.key
            for objective in self.outstanding[:1]:
                text = f"The job was left unfinished. Still to do: {objective.text}"
                self.findings.append(
                    Finding(self.tick, seat, objective.rule, Severity.CRITICAL, text)
                )
            self.result = decide(self.findings)
        return self.result

    def _watch(self, event: Event) -> None:
        self.events.append(event)
        self._hash.update(json.dumps(event.record(), sort_keys=True).encode())
        self._cut_short |= isinstance(event, Collided | HandedOver | Overtaken)
        self._last_stirred = event.tick
        self.panel.notice(event)

    def _note(self, finding: Finding) -> None:
        is_the_point = finding.rule in self.railway.scenario.strict
        self.findings.append(
            replace(finding, severity=Severity.CRITICAL) if is_the_point else finding
        )

    def _take_stock(self) -> None:
        open_before = set(map(id, self.outstanding))
        self.outstanding = [
            each
            for each in self.railway.scenario.objectives
            if (id(each) in open_before or each.do in NEVER_SETTLED)
            and not is_met(each, self.railway, self.panel)
        ]

    def _is_over(self) -> bool:
        railway = self.railway
        if self._cut_short or self.tick >= railway.scenario.minutes_allowed * MINUTE:
            return True
        if railway.yard and railway.yard.is_wrecked:
            self._wrecked_at = self._wrecked_at or self.tick
            return self.tick - self._wrecked_at >= _TO_SEE_THE_END
        failed = next((e for e in self.findings if e.severity is Severity.CRITICAL), None)
        if failed and self.tick - self._last_stirred > _STALLED:
            return True
        if failed and railway.territory and self.tick - failed.tick > _LAST_WORDS:
            return True
        overrun = False
        if LimitsMonitor in self.panel and (limits := self.panel[LimitsMonitor]).exceeded_at:
            overrun = not limits.train.speed
            if abs(limits.train.front - limits.exceeded_at) > _RUNAWAY:
                return True
        has_coupled = bool(railway.shunt and railway.shunt.is_coupled)
        if self.outstanding and not overrun and not has_coupled:
            self._winding_up_since = None
            return False
        if self._winding_up_since is None:
            self._winding_up_since = self.tick
        last = railway.radio.last
        signed_off = not overrun and (last is None or last.message.ending == "out")
        if railway.yard and not (last and CONTROL in (last.seat, last.to)):
            return self.tick - self._winding_up_since >= _TO_SEE_THE_END
        return not railway.radio.on_air and (
            signed_off or self.tick - self._winding_up_since > _LAST_WORDS
        )

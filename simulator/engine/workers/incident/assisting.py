"""Going to a disabled train, and coupling to it (HRSA 13/5.2.2, 13/5.3)."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import Despatch
from simulator.engine.incident.state import PROTECTED_AT, Incident
from simulator.engine.incident.tasks import Job
from simulator.engine.layout import Span
from simulator.engine.outlook import Outlook
from simulator.engine.units import METRE, speed_from
from simulator.engine.workers.base import Intent
from simulator.engine.workers.crew.handling import Target, stop_short_of

_RULE = "hrsa/13/5.2.2"
_HALT = 1_050 * METRE
_AT_THE_SIGN = 60 * METRE
_CREEPS_FROM = 15 * METRE
_CREEPING = speed_from(4, "km/h")


class Assisting:
    def __init__(
        self, outlook: Outlook, incident: Incident, stranded: Span, habits: Collection[Habit]
    ) -> None:
        self._outlook, self._incident, self._habits = outlook, incident, habits
        self._face = stranded.edge(outlook.train.facing.opposite)

    def targets(self) -> Iterator[Target]:
        """In place of the order's, until it is coupled."""
        outlook, incident, habits = self._outlook, self._incident, self._habits
        gap, speed = outlook.distance_to(self._face), outlook.layout.track_speed
        yield Target(0, speed, "Run at up to normal speed for now.", _RULE)
        if not incident.holds("halted") and Habit.PASSES_WITHOUT_STOPPING not in habits:
            if gap > PROTECTED_AT + _HALT // 3:
                yield Target(gap - _HALT, 0, "Stop 1000 m before the disabled train.", _RULE)
        elif Habit.FORGETS_RESTRICTED_SPEED not in habits:
            yield Target(0, speed // 2, "Go on at Restricted Speed.", _RULE)
        if not incident.holds("lifted") and Habit.IGNORES_STOP_SIGNS not in habits:
            sign = self._face - outlook.train.facing * PROTECTED_AT
            yield stop_short_of(outlook, sign, "Stop short of their protection.", _RULE)
        if Habit.COUPLES_AT_SPEED not in habits:
            why = "Creep the last few metres, and couple gently."
            yield Target(max(0, gap - _CREEPS_FROM), _CREEPING, why, "hrsa/13/5.3")

    def chores(self) -> Iterator[Intent]:
        incident = self._incident
        if incident.holds("coupled"):
            if Habit.SKIPS_THE_BRAKE_TEST not in self._habits:
                why = "Open Crew, and test the brakes before you go."
                yield from self._have("tested", Job.TEST_BRAKES, why, "hrsa/13/5.3")
        elif 0 < self._outlook.distance_to(self._face) - PROTECTED_AT < _AT_THE_SIGN:
            why = "Open Crew, and have their protection removed."
            yield from self._have("lifted", Job.LIFT_PROTECTION, why, _RULE)

    def _have(self, fact: str, job: Job, why: str, rule: str) -> Iterator[Intent]:
        if self._incident.is_under_way(fact):
            yield Intent("Wait until it is done.", rule)
        elif not self._incident.holds(fact):
            yield Intent(why, rule, Despatch(job=job))

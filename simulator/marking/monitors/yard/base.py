from collections.abc import Callable
from decimal import Decimal

from simulator.engine.railway import Railway
from simulator.engine.units import METRE, speed_from
from simulator.marking.findings import Finding, Severity
from simulator.marking.monitors.base import Monitor
from simulator.phrases.parties import Party

# Our assumptions: no update is due after a call this short, and what "low speed" is at most.
LAST_CALL = 5 * METRE
LOW_SPEED = speed_from(Decimal("10.5"), "MPH")
A_NUDGE = 3 * METRE


class YardMonitor(Monitor):
    def __init__(self, railway: Railway, seat: Party, report: Callable[[Finding], None]) -> None:
        assert railway.yard, "only a scenario with a yard is given these monitors"
        self.yard, self.train = railway.yard, railway.yard.train
        self._noted: set[str] = set()
        super().__init__(railway, seat, report)

    @property
    def is_under_way(self) -> bool:
        """The lurch that follows a coupling is not yet a movement of the new train."""
        return self.yard.run - self.yard.run_when_coupled > A_NUDGE

    def find_once(self, rule: str, severity: Severity, text: str) -> None:
        if text not in self._noted:
            self._noted.add(text)
            self.find(rule, severity, text)

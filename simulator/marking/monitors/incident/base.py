from simulator.engine.incident.state import Incident
from simulator.engine.train import Train
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import Monitor


class IncidentMonitor(Monitor):
    """Each clause is found against once, at each severity."""

    def start(self) -> None:
        assert self.railway.incident, "only a scenario with an incident is given this monitor"
        self.incident: Incident = self.railway.incident
        self.plan = self.incident.plan
        self._found: set[tuple[str, Severity]] = set()

    @property
    def train(self) -> Train:
        return self.incident.train

    def once(self, rule: str, text: str, severity: Severity = Severity.CRITICAL) -> None:
        if (rule, severity) not in self._found:
            self._found.add((rule, severity))
            self.find(rule, severity, text)

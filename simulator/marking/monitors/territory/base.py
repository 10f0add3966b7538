from simulator.engine.territory.state import Territory
from simulator.marking.monitors.incident.base import IncidentMonitor


class TerritoryMonitor(IncidentMonitor):
    def start(self) -> None:
        super().start()
        assert self.railway.territory, "only a signalled line is given this monitor"
        self.territory: Territory = self.railway.territory
        self.clauses = self.territory.plan.data.clauses

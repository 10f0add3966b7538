from simulator.engine.events import Event
from simulator.engine.incident.events import CallMade, Happened
from simulator.engine.units import SECOND
from simulator.marking.findings import Severity
from simulator.marking.monitors.incident.base import IncidentMonitor


class CallsMonitor(IncidentMonitor):
    """Calls that come too soon, or too late. One that never comes leaves the job undone."""

    def start(self) -> None:
        super().start()
        self._calls = {each.name: each for each in self.plan.calls}
        self._urgent = [each for each in self.plan.calls if each.within]
        self._due_since: dict[str, int] = {}

    def notice(self, event: Event) -> None:
        if isinstance(event, CallMade) and not event.was_due:
            call = self._calls[event.name]
            self.find(call.rule, Severity(call.severity), call.too_soon)
        elif isinstance(event, Happened):
            for call in self.plan.calls:
                if call.before == event.fact and not self.incident.holds(call.name):
                    self.once(call.rule, f"You left this too late: {call.why}")

    def look(self) -> None:
        now = self.railway.tick
        for call in self._urgent:
            if self.incident.holds(*call.after) and not self.incident.holds(call.name):
                waited = now - self._due_since.setdefault(call.name, now)
                if waited == (call.within or 0) * SECOND:
                    text = f"After {call.within} seconds, this was still not done: {call.why}"
                    self.find(call.rule, Severity.CRITICAL, text)

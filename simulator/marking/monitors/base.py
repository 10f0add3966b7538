from collections.abc import Callable

from simulator.engine.events import Event, TrainEvent
from simulator.engine.itinerary import Itinerary
from simulator.engine.railway import Railway
from simulator.marking.findings import Finding, Severity
from simulator.phrases.parties import Party


class Monitor:
    """Judges one seat, from what really happened."""

    judges_outcomes = False

    def __init__(self, railway: Railway, seat: Party, report: Callable[[Finding], None]) -> None:
        self.railway, self.seat, self._report = railway, seat, report
        self.layout = railway.layout
        self.start()

    def start(self) -> None:
        """Set up whatever the monitor remembers."""

    def notice(self, event: Event) -> None:
        """Called for every event."""

    def look(self) -> None:
        """Called after every tick."""

    def finish(self) -> None:
        """Called when the run ends."""

    def find(self, rule: str, severity: Severity, text: str) -> None:
        now, seat = self.railway.tick, self.seat.key
        self._report(Finding(now, seat, rule, severity, text, self.judges_outcomes))


class CabMonitor(Monitor):
    """Judges a driver."""

    def __init__(self, railway: Railway, seat: Party, report: Callable[[Finding], None]) -> None:
        self.train = railway.trains[seat.name]
        super().__init__(railway, seat, report)

    def concerns(self, event: Event) -> bool:
        return not isinstance(event, TrainEvent) or event.train == self.train.number

    @property
    def plans(self) -> list[Itinerary]:
        """The orders that are really in effect for this train."""
        orders = self.railway.in_effect(self.seat)
        return [plan for order in orders if (plan := self.railway.itinerary(order.form))]

    @property
    def here(self) -> str:
        return str(self.layout.post_at(self.train.front))

from simulator.engine.events import AuthorityMoved, Event
from simulator.engine.itinerary import Leg
from simulator.engine.layout import Span
from simulator.engine.units import METRE, SECOND, Heading
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor

# Our assumption: slack running out, or a start on a grade, is not setting back.
ROLL_BACK = 10 * METRE


class LimitsMonitor(CabMonitor):
    """Keeps a train within the orders really issued to it, whatever its crew's copy says."""

    def start(self) -> None:
        self.exceeded_at: int | None = None
        self._gone_back = 0
        self._work_out_limits()

    def notice(self, event: Event) -> None:
        if isinstance(event, AuthorityMoved) and self.railway.book[event.sheet].holder == self.seat:
            self._work_out_limits()

    def look(self) -> None:
        train = self.train
        if not train.speed or self.exceeded_at is not None:
            return
        heading = Heading.of(train.speed * train.facing)
        ahead = [leg for leg in self._legs if leg.heading is heading or leg.both_ways]
        if (train.span.edge(heading) - self._allowed.edge(heading)) * heading > 0:
            self.exceeded_at = train.front
            if ahead:
                text = f"You ran past {ahead[-1].to}, the limit of your authority."
                self.find("hrsa/15/2.1", Severity.CRITICAL, text)
            else:
                text = f"You moved into the section at {self.here} with no authority to do so."
                self.find("hrsa/12/6", Severity.CRITICAL, text)
        before = self._gone_back
        wrong_way = self._legs and not ahead and not self.layout.yard_holding(train.span)
        self._gone_back = before + abs(train.speed) // SECOND if wrong_way else 0
        if before <= ROLL_BACK < self._gone_back:
            text = f"Your train ran backwards near {self.here}, against the direction of its order."
            self.find("hrsa/14/3", Severity.CRITICAL, text)

    def _work_out_limits(self) -> None:
        orders = self.railway.in_effect(self.seat)
        plans = filter(None, (self.railway.itinerary(order.form) for order in orders))
        self._legs: list[Leg] = [leg for plan in plans for leg in plan.legs]
        span = self.train.span
        yard = self.layout.yard_holding(span)
        room = yard.yard if yard else Span(span.low - ROLL_BACK, span.high + ROLL_BACK)
        self._allowed = Span.of(*room, *(end for leg in self._legs for end in leg.span))

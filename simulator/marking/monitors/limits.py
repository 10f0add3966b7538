from simulator.engine.events import AuthorityMoved, Event, OrderHandedUp, Reached, Said
from simulator.engine.itinerary import Leg
from simulator.engine.layout import Place, Span
from simulator.engine.lineside import Aspect, Thing
from simulator.engine.units import METRE, SECOND, Heading
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor
from simulator.marking.permission import admits
from simulator.marking.progress import is_in_clear
from simulator.phrases.acts import Act
from simulator.phrases.clauses import EnterYard, Spot, TrainId

# Our assumption: slack running out, or a start on a grade, is not setting back.
ROLL_BACK = 10 * METRE


class LimitsMonitor(CabMonitor):
    """Keeps a train within the orders really issued to it, whatever its crew's copy says."""

    def start(self) -> None:
        self.exceeded_at: int | None = None
        self.met: set[str] = set()
        self._gone_back = 0
        self._let_into: set[str] = set()
        self._work_out_limits()

    def concerns(self, event: Event) -> bool:
        return True

    def notice(self, event: Event) -> None:
        before = len(self.met), len(self._let_into)
        self.met |= {
            named.number
            for named, place in self._awaited
            if is_in_clear(named, place, self.railway)
        }
        if admits(event, self.railway, self.train):
            self._let_into.add(self.layout.nearest(self.train.front).name)
        match event:
            case Said(to=self.seat, message=message) if message.does(Act.ADMIT):
                self._let_into.add(self.layout.nearest(self.train.front).name)
            case Reached(train=self.train.number, feature=signal) if (
                signal.kind is Thing.HOME_SIGNAL
            ):
                if self.railway.aspect(signal) in (Aspect.PROCEED, Aspect.CAUTION):
                    self._let_into.add(signal.place)
        is_mine = (
            isinstance(event, AuthorityMoved) and self.railway.book[event.sheet].holder == self.seat
        )
        is_handed_up = isinstance(event, OrderHandedUp) and event.train == self.train.number
        if is_mine or is_handed_up or before != (len(self.met), len(self._let_into)):
            self._work_out_limits()

    def look(self) -> None:
        train = self.train
        if not train.speed or self.exceeded_at is not None:
            return
        # After an overrun, or with a fire ahead, the incident's own monitors judge each move.
        incident = self.railway.incident
        if incident and (incident.plan.overran or (incident.plan.fire and incident.holds("alarm"))):
            return
        heading = Heading.of(train.speed * train.facing)
        ahead = [leg for leg in self._legs if leg.heading is heading or leg.both_ways]
        if (train.span.edge(heading) - self._allowed.edge(heading)) * heading > 0:
            self.exceeded_at = train.front
            self._overrun(ahead, heading)
        before = self._gone_back
        wrong_way = self._legs and not ahead and not self.layout.yard_holding(train.span)
        self._gone_back = before + abs(train.speed) // SECOND if wrong_way else 0
        if before <= ROLL_BACK < self._gone_back:
            text = f"Your train ran backwards near {self.here}, against the direction of its order."
            self.find("hrsa/14/3", Severity.CRITICAL, text)

    def _overrun(self, ahead: list[Leg], heading: Heading) -> None:
        if waiting := [leg for leg in self._waiting if leg.heading is heading]:
            trains = " and ".join(sorted(waiting[0].after - self.met))
            text = f"You left before Train {trains}, as named in your order, had arrived complete."
            self.find("hrsa/12/10.6", Severity.CRITICAL, text)
        elif ahead:
            self.find(
                "hrsa/15/2.1",
                Severity.CRITICAL,
                f"You ran past {ahead[-1].to}, the limit of your authority.",
            )
        else:
            text = f"You moved into the section at {self.here} with no authority to do so."
            self.find("hrsa/12/6", Severity.CRITICAL, text)

    def _work_out_limits(self) -> None:
        layout, plans = self.layout, self.plans
        self._awaited: list[tuple[TrainId, Place]] = [
            (meet.train, layout.places[meet.at.place])
            for plan in plans
            for meet in plan.meets
            if isinstance(meet.at, Spot)
        ]
        legs = [leg for plan in plans for leg in plan.legs]
        self._legs = [leg for leg in legs if leg.after <= self.met]
        self._waiting = [leg for leg in legs if leg not in self._legs]
        span = self.train.span
        yard = layout.yard_holding(span)
        # A train that waits for a cross must keep clear of the points that the other will use.
        room = (
            (yard.clear if self._waiting else yard.yard)
            if yard
            else Span(span.low - ROLL_BACK, span.high + ROLL_BACK)
        )
        ends = [*room, *span, *(end for leg in self._legs for end in leg.span)]
        may_enter = any(plan.order.first(EnterYard) for plan in plans)
        for leg in self._legs:
            if leg.place and not leg.track and (may_enter or leg.place in self._let_into):
                ends += layout.places[leg.place].yard
        self._allowed = Span.of(*ends)

"""Reports of progress, and the fulfilling of orders (HRSA 12/9, 11/8)."""

from simulator.engine.authorities import Authority, Endorsement
from simulator.engine.events import Endorsed, Event, Said
from simulator.engine.units import Heading
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor
from simulator.marking.progress import AT_A_POST, AT_A_SIGN, stands_at_limit
from simulator.phrases.calls import Act, Message
from simulator.phrases.parties import CONTROL


class ReportMonitor(CabMonitor):
    """The Train Controller frees track on a crew's word, so a report must be true when made."""

    def start(self) -> None:
        self.reported_at_limit: set[int] = set()

    def notice(self, event: Event) -> None:
        if not isinstance(event, Said) or (event.seat, event.to) != (self.seat, CONTROL):
            return
        message = event.message
        if event.is_read_back or message.does(Act.OVERRUN) or not (message.places or message.post):
            return
        if not message.does(Act.ARRIVED, Act.STOPPED):
            return
        if untruth := self._untruth(message):
            self.find("hrsa/12/9", Severity.CRITICAL, untruth)
            return
        for order in self.railway.book:
            if order.holder == self.seat and _is_at_its_end(self, order):
                self.reported_at_limit.add(order.sheet)

    def _untruth(self, message: Message) -> str | None:
        train, layout = self.train, self.layout
        if not message.places and (post := message.post):
            near = abs(layout.nominal(post) - train.front) <= AT_A_POST
            return None if near else f"You reported being at {post} when you were at {self.here}."
        place = min(
            (layout.places[name] for name in message.places), key=lambda p: abs(p.at - train.front)
        )
        outside = message.at_yard_limit or not place.has_yard
        if place.has_yard and place.yard.holds(train.span):
            return None
        signs = [place.yard.edge(Heading.named(message.end))] if message.end else place.yard
        if outside and min(abs(sign - train.front) for sign in signs) <= AT_A_SIGN:
            if "in clear" not in message.plain:
                return None
            return (
                f"You reported in clear at {place.name} while your train was still in the section."
            )
        return (
            f"You reported that you were at {place.name} while your train was at {self.here}, "
            "not wholly within its yard limits."
        )


class FulfilmentMonitor(CabMonitor):
    def start(self) -> None:
        self.rightly_endorsed: set[int] = set()
        self._too_soon: set[int] = set()

    def notice(self, event: Event) -> None:
        match event:
            case Endorsed(seat=self.seat, word=word):
                paper = self.railway.pads[self.seat][event.sheet]
                if (order := paper.read_back_as) and paper.took_effect:
                    self._endorsed(order, word)
            case Said(seat=self.seat, message=message) if message.does(Act.FULFILLED):
                held = self.railway.in_effect(self.seat)
                named = [order for order in held if order.form.number in message.orders]
                for order in named if message.orders else held[:1]:
                    self._is_done(order, "reported")

    def _endorsed(self, order: Authority, word: Endorsement) -> None:
        if word is not Endorsement.FULFILLED:
            text = f"You wrote {word} across Train Order {order.form.number}, which was in effect."
            self.find("hrsa/11/6", Severity.CRITICAL, text)
        elif self._is_done(order, "marked"):
            self.rightly_endorsed.add(order.sheet)

    def _is_done(self, order: Authority, verb: str) -> bool:
        if _is_at_its_end(self, order):
            return True
        if order.sheet not in self._too_soon:
            self._too_soon.add(order.sheet)
            text = (
                f"You {verb} Train Order {order.form.number} FULFILLED at {self.here}, "
                "when you were not standing at its limit."
            )
            self.find("hrsa/11/8", Severity.CRITICAL, text)
        return False


def _is_at_its_end(monitor: CabMonitor, order: Authority) -> bool:
    plan = monitor.railway.itinerary(order.form)
    if not order.in_effect_at or not plan or not plan.legs:
        return False
    return stands_at_limit(monitor.train, plan.legs[-1], monitor.layout)

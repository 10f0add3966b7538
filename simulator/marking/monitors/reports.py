"""Reports of progress, and the fulfilling of orders (HRSA 12/9, 11/8)."""

from simulator.engine.authorities import Authority, Endorsement
from simulator.engine.events import Cleared, Endorsed, Event, Reached, Reported, Said
from simulator.engine.graph import Report
from simulator.engine.layout import Place
from simulator.engine.lineside import Thing
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor
from simulator.marking.progress import AT_A_POST, AT_A_SIGN, is_in_clear, stands_at_limit
from simulator.phrases import clauses as c
from simulator.phrases.acts import Act
from simulator.phrases.calls import Message
from simulator.phrases.parties import CONTROL

_EXITS = (Thing.YARD_EXIT, Thing.TERRITORY_START, Thing.CONTROL_POINT)


class ReportMonitor(CabMonitor):
    """The Train Controller frees track on a crew's word, so a report must be true when made."""

    def start(self) -> None:
        self.at_limit: set[int] = set()
        self.through: set[str] = set()
        self.stopped_at: set[str] = set()
        self.said_incomplete = False
        self.cleared: set[str] = set()
        self._said_leaving = False
        self._message: Message | None = None

    def notice(self, event: Event) -> None:
        match event:
            case Said(seat=self.seat, is_read_back=False, message=message) if event.to == CONTROL:
                self._message = message
                self.said_incomplete |= message.does(Act.INCOMPLETE) and not self.train.is_complete
                self._said_leaving |= message.does(Act.DEPARTING) and self._is_free_to_go()
            case Reported(report=report) if self._message and not self._message.does(Act.OVERRUN):
                self._judge(report, self._message)
            case Reached(feature=feature) if feature.kind in _EXITS:
                self._leaving(feature.place)
            case Cleared(feature=feature) if feature.kind in _EXITS:
                self.cleared.add(feature.place)

    def _is_free_to_go(self) -> bool:
        railway, yard = self.railway, self.layout.yard_holding(self.train.span)
        if yard is None:
            return False
        meets = (meet for plan in self.plans for meet in plan.meets_at(yard.name))
        return all(is_in_clear(meet.train, yard, railway) for meet in meets)

    def _judge(self, report: Report, message: Message) -> None:
        frees_track = report.through or (isinstance(report.at, c.Spot) and not report.at.yard_limit)
        if not self.train.is_complete and (frees_track or message.does(Act.COMPLETE)):
            untruth: str | None = "You reported your train clear when it was not complete."
        else:
            untruth = self._untruth(report, message)
        if untruth:
            self.find("hrsa/12/9", Severity.CRITICAL, untruth)
        elif report.through:
            self.through.add(report.through)
        else:
            if report.place and not self.train.speed:
                self.stopped_at.add(report.place)
            mine = (order for order in self.railway.book if order.holder == self.seat)
            self.at_limit |= {order.sheet for order in mine if _is_at_its_end(self, order)}

    def _untruth(self, report: Report, message: Message) -> str | None:
        train, at = self.train, report.at
        if report.through:
            if report.through in self.cleared:
                return None
            return f"You reported through {report.through} before your rear had cleared it."
        if isinstance(at, c.Post):
            near = abs(self.layout.nominal(at) - train.as_led.front) <= AT_A_POST
            return None if near else f"You reported being at {at} when you were at {self.here}."
        place = self.layout.places[at.place]
        if place.has_yard and place.yard.holds(train.span):
            return None
        if (at.yard_limit or not place.has_yard) and self._is_at_the_sign(at, place):
            if "in clear" not in message.plain:
                return None
            return f"You reported in clear at {place.name} while you were still in the section."
        return (
            f"You reported that you were at {place.name} while your train was at {self.here}, "
            "not wholly within its yard limits."
        )

    def _is_at_the_sign(self, at: c.Spot, place: Place) -> bool:
        signs = [self.layout.nominal(at)] if at.end else place.yard
        return min(abs(sign - self.train.front) for sign in signs) <= AT_A_SIGN

    def _leaving(self, place: str) -> None:
        for plan in self.plans:
            if place in plan.places_for(c.StopAndReport) and place not in self.stopped_at:
                self.find(
                    "hrsa/12/9", Severity.CRITICAL, f"You left {place} without stopping to report."
                )
            if plan.meets_at(place) and any(leg.place == place for leg in plan.legs):
                if place not in self.stopped_at:
                    self.find(
                        "hrsa/12/9.1",
                        Severity.MAJOR,
                        f"You did not report your arrival for the cross at {place}.",
                    )
                if not self._said_leaving:
                    self.find(
                        "hrsa/12/9.1",
                        Severity.CRITICAL,
                        f"You left {place} without first reporting to Train Control.",
                    )
        self._said_leaving = False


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
        if word is Endorsement.FULFILLED and self._is_done(order, "marked"):
            self.rightly_endorsed.add(order.sheet)
        elif word is not Endorsement.FULFILLED and not (
            word is Endorsement.CANCELLED and order.replaced
        ):
            text = f"You wrote {word} across {order.form.name}, which was in effect."
            self.find("hrsa/11/6", Severity.CRITICAL, text)

    def _is_done(self, order: Authority, verb: str) -> bool:
        if not (lack := self._lack(order)):
            return True
        if order.sheet not in self._too_soon:
            self._too_soon.add(order.sheet)
            text = f"You {verb} {order.form.name} FULFILLED at {self.here}, when {lack}."
            self.find("hrsa/11/8", Severity.CRITICAL, text)
        return False

    def _lack(self, order: Authority) -> str | None:
        plan = self.railway.itinerary(order.form)
        if not plan or not _is_at_its_end(self, order):
            return "you were not standing at its limit"
        if not self.train.is_complete:
            return "your train had not arrived complete"
        place = self.layout.nearest(self.train.front)
        if not all(
            is_in_clear(meet.train, place, self.railway) for meet in plan.meets_at(place.name)
        ):
            return "the cross had not been made"
        return None


def _is_at_its_end(monitor: CabMonitor, order: Authority) -> bool:
    plan = monitor.railway.itinerary(order.form)
    if not order.in_effect_at or not plan or not plan.legs:
        return False
    return stands_at_limit(monitor.train, plan.legs[-1], monitor.layout)

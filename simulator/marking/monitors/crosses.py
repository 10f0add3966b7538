"""A crew's part in a cross, and at the points (HRSA 12/10)."""

from simulator.engine.events import Event, RanThrough, Reached, Said
from simulator.engine.layout import MAIN_LINE, Place
from simulator.engine.lineside import Thing
from simulator.engine.units import Heading
from simulator.marking.findings import Severity
from simulator.marking.monitors.base import CabMonitor
from simulator.phrases.acts import Act
from simulator.phrases.calls import Message
from simulator.phrases.parties import CONTROL, Role
from simulator.phrases.plain import plain

_DOUBTS = ("not", "instead", "but", "different", "expected", "expecting")


class EntryMonitor(CabMonitor):
    """One train at a time moves in a yard where a cross is being made."""

    def start(self) -> None:
        self._may_enter = self._proposed = False
        self.queried: set[str] = set()

    def notice(self, event: Event) -> None:
        match event:
            case Said(seat=self.seat, to=to, message=message) if to == CONTROL:
                self._check_query(message)
            case Said(seat=self.seat, to=to, message=message) if to and to.role is Role.DRIVER:
                self._proposed |= message.does(Act.WE_FIRST)
                if message.does(Act.YOU_FIRST):
                    self._may_enter = False
                if message.does(Act.ADMIT) and to.name in self.railway.trains:
                    self._check_admission(to.name)
            case Said(to=self.seat, message=message) if event.seat.role is not Role.CONTROLLER:
                agreed = (
                    self._proposed
                    and message.does(Act.ACKNOWLEDGE)
                    and not message.does(Act.NEGATIVE)
                )
                self._may_enter |= agreed or message.does(Act.ADMIT, Act.YOU_FIRST)
            case Reached(feature=feature) if feature.kind is Thing.YARD_ENTRY:
                is_cross = any(plan.meets_at(feature.place) for plan in self.plans)
                if is_cross and not self._may_enter:
                    text = (
                        f"You entered {feature.place} without agreeing "
                        "to go first and without being admitted."
                    )
                    self.find("hrsa/12/10.4.2", Severity.CRITICAL, text)
                self._may_enter = self._proposed = False

    def _check_query(self, message: Message) -> None:
        """Naming the train is no query unless the crew also say that something is amiss."""
        yard = self.layout.yard_holding(self.train.span)
        doubts = message.does(Act.CHALLENGE, Act.NEGATIVE) or any(map(message.mentions, _DOUBTS))
        if yard is None or not doubts or message.does(Act.DEPARTING):
            return
        for other in self.railway.trains.values():
            names = (other.number, plain(other.unit.id, self.layout.gazetteer).text)
            if other.span.overlaps(yard.yard) and any(map(message.mentions, names)):
                self.queried.add(other.number)

    def _check_admission(self, other: str) -> None:
        place, train = self.layout.nearest(self.train.front), self.train
        end = Heading.of(self.railway.trains[other].front - place.at)
        if train.speed or not place.clear.holds(train.span):
            text = f"You admitted Train {other} before your own train was standing in clear."
            self.find("hrsa/12/10.4.1", Severity.CRITICAL, text)
        elif self.railway.road(place.name, end) == train.road_at(place.name):
            text = f"You admitted Train {other} with the points set towards your own train."
            self.find("hrsa/12/10.4.1", Severity.CRITICAL, text)


class PointsMonitor(CabMonitor):
    def notice(self, event: Event) -> None:
        if isinstance(event, RanThrough):
            text = f"You ran through points at {event.place} that were set for another track."
            self.find("hrsa/12/10.6", Severity.CRITICAL, text)
        elif isinstance(event, Reached) and event.feature.kind is Thing.FACING_POINTS:
            place = self.layout.places[event.feature.place]
            taken, ordered = self.train.road_at(place.name), self._ordered(place)
            if ordered and taken != ordered:
                text = (
                    f"You ran on to the {taken} at {place.name}. Your order was for the {ordered}."
                )
                self.find("hrsa/12/7", Severity.CRITICAL, text)

    def _ordered(self, place: Place) -> str | None:
        legs = [leg for plan in self.plans for leg in plan.legs]
        if ending := [leg for leg in legs if leg.place == place.name]:
            return place.track_named(ending[0].track)
        return MAIN_LINE if any(leg.span.holds(place.yard) for leg in legs) else None

"""How far a crew has got through the order that they hold, going by their own copy."""

from simulator.engine.authorities import Paper
from simulator.engine.events import Cleared, Event, Said, Started, Stopped, Told
from simulator.engine.itinerary import Itinerary, Leg
from simulator.engine.outlook import Outlook
from simulator.engine.units import METRE
from simulator.phrases.calls import Act
from simulator.phrases.parties import CONTROL, driver_of, guard_of

_CLOSE_ENOUGH = 150 * METRE


class Journey:
    def __init__(self, outlook: Outlook) -> None:
        self._outlook = outlook
        self._driver, self._guard = driver_of(outlook.train.number), guard_of(outlook.train.number)
        self.paper: Paper | None = None
        self.itinerary: Itinerary | None = None
        self.legs_done = 0
        self.reported_at_limit = False
        self.known_complete = False

    def notice(self, event: Event) -> None:
        self._take_up_order()
        number = self._outlook.train.number
        match event:
            case Stopped(train=train) if train == number and self.leg and self._is_at(self.leg):
                self.legs_done, self.reported_at_limit = self.legs_done + 1, False
            case Started(train=train) | Cleared(train=train) if train == number:
                self.known_complete = False
            case Told(seat=self._guard, message=message):
                self.known_complete = message.does(Act.COMPLETE)
            case Said(seat=self._driver, to=to, message=message) if to == CONTROL:
                self.reported_at_limit |= message.does(Act.ARRIVED, Act.STOPPED)

    @property
    def leg(self) -> Leg | None:
        legs = self.itinerary.legs if self.itinerary else ()
        return legs[self.legs_done] if self.legs_done < len(legs) else None

    @property
    def last_leg_done(self) -> Leg | None:
        return (
            self.itinerary.legs[self.legs_done - 1] if self.itinerary and self.legs_done else None
        )

    @property
    def may_go(self) -> bool:
        return self.leg is not None

    def _take_up_order(self) -> None:
        paper = next(iter(self._outlook.orders), None)
        if paper is not self.paper:
            self.paper, self.legs_done, self.reported_at_limit = paper, 0, False
            self.itinerary = self._outlook.itinerary(paper) if paper else None

    def _is_at(self, leg: Leg) -> bool:
        outlook = self._outlook
        if leg.place and leg.track:
            place = outlook.layout.places[leg.place]
            rear_is_in = outlook.distance_to(place.clear.edge(leg.heading.opposite))
            return rear_is_in <= -outlook.train.length
        return outlook.distance_to(leg.limit) <= _CLOSE_ENOUGH

"""What a crew can see, hear and hold. Simulated crews and the cab's presenter get no more."""

from typing import NamedTuple

from curriculum.schema.scenario import Cue
from simulator.engine.authorities import Paper
from simulator.engine.itinerary import Itinerary
from simulator.engine.layout import POINTS, Place, Span
from simulator.engine.lineside import Aspect, Feature, Thing
from simulator.engine.mishaps import Trouble
from simulator.engine.railway import Railway
from simulator.engine.train import Train
from simulator.engine.units import METRE, Heading
from simulator.phrases.forms import OrderForm
from simulator.phrases.gestures import Gesture, HandSignal, read
from simulator.phrases.parties import Party, Role, driver_of, guard_of

_SAME_LOCATION = 2_000 * METRE
_WALKING_DISTANCE = 150 * METRE
_SEES_PEOPLE = 450 * METRE
_SIGNALS = (Thing.HOME_SIGNAL, Thing.DISTANT_SIGNAL, Thing.PERMISSIVE_SIGNAL)
_SOMETIMES_UNSEEN = frozenset({Thing.OBSTRUCTION, Thing.DERAIL, Thing.DETONATOR, Thing.PERSON})


class Person(NamedTuple):
    """Someone on the ground, as a crew sees them."""

    at: int
    dress: str
    gesture: Gesture | None
    signal: HandSignal | None
    seat: Party | None = None


class Outlook:
    def __init__(self, railway: Railway, train: str) -> None:
        self._railway = railway
        self.layout = railway.layout
        self._train = railway.trains[train]
        self._guard = guard_of(train)
        self.pad = railway.pads[driver_of(train)]

    @property
    def train(self) -> Train:
        train = self._train
        return train.as_led if train.led_from_rear else train

    @property
    def tick(self) -> int:
        return self._railway.tick

    @property
    def clock(self) -> str:
        return self._railway.clock

    def suffers(self, kind: Trouble) -> bool:
        return self._railway.suffers(kind, self._train.number)

    @property
    def guard_shows(self) -> HandSignal | None:
        return self._railway.hand_signals.get(self._guard)

    @property
    def guard_gesture(self) -> Gesture | None:
        return self._railway.gestures.get(self._guard)

    @property
    def is_dark(self) -> bool:
        return self._railway.is_dark

    @property
    def has_guard_in_charge(self) -> bool:
        return self._railway.scenario.guard_in_charge

    @property
    def carriage_to_couple(self) -> int | None:
        """Its nearer end."""
        return job.face if (job := self._railway.shunt) else None

    @property
    def derail_within_reach(self) -> Feature | None:
        span = self.train.span
        near = Span(span.low - _WALKING_DISTANCE, span.high + _WALKING_DISTANCE)
        return next(
            (e for e in self._railway.lineside.within(near) if e.kind is Thing.DERAIL), None
        )

    def is_on(self, derail: Feature) -> bool:
        return derail not in self._railway.derails_off

    def people(self) -> list[Person]:
        """Those ahead, nearest first. A driver looks round for the shunter, too."""
        railway, train, seen = self._railway, self.train, []
        if not (railway.standing or railway.scenario.fixtures):
            return []
        for seat, at in railway.standing.items():
            is_shunter = seat.role is Role.SHUNTER
            if (
                at is not None
                and (-_SEES_PEOPLE if is_shunter else 0) <= self.distance_to(at) < _SEES_PEOPLE
            ):
                shown = railway.gestures.get(seat), railway.hand_signals.get(seat)
                seen.append(
                    Person(
                        at, "uniform" if seat.role is Role.STATION_MASTER else "vest", *shown, seat
                    )
                )
        if railway.scenario.fixtures:
            for each in railway.lineside.ahead(train.front, train.facing, _SEES_PEOPLE):
                if each.kind is Thing.PERSON:
                    gesture = Gesture.parse(each.shows)
                    seen.append(
                        Person(each.at, each.label, gesture, read(gesture, dark=self.is_dark))
                    )
        return sorted(seen, key=lambda person: self.distance_to(person.at))

    @property
    def yard(self) -> Place | None:
        """The yard that holds the whole train, if one does."""
        return self.layout.yard_holding(self._train.span)

    @property
    def orders(self) -> list[Paper]:
        """The copies that the crew have been told are in effect, oldest first."""
        return [paper for paper in self.pad if paper.took_effect and not paper.endorsement]

    @property
    def being_dictated(self) -> OrderForm | None:
        """What has been heard so far of an order that is being dictated to this crew."""
        speaking = self._railway.radio.on_air
        if (
            speaking
            and isinstance(form := speaking.dictation, OrderForm)
            and form.train == self.train.number
        ):
            return form.as_far_as(speaking.parts[speaking.part].starts_at)
        return None

    @property
    def is_being_issued_afresh(self) -> bool:
        """Whether an order is on its way that no sheet has yet been read back for."""
        pending = self._railway.being_issued(driver_of(self.train.number))
        return pending is not None and self.awaiting_confirmation is None

    @property
    def points_within_reach(self) -> Place | None:
        place = self.layout.nearest(front := self.train.front)
        is_near = place.yard.low - _WALKING_DISTANCE <= front <= place.yard.high + _WALKING_DISTANCE
        return place if is_near and place.tracks else None

    @property
    def awaiting_confirmation(self) -> Paper | None:
        """The copy that has been read back for the order now being issued."""
        pending = self._railway.being_issued(driver_of(self.train.number))
        read = (each for each in self.pad if pending and each.read_back_as is pending)
        return next((each for each in read if not each.endorsement), None)

    def is_near(self, train: str) -> bool:
        """Whether a crew who call are at the same location. They would say so if asked."""
        other = self._railway.trains.get(train)
        return other is not None and abs(other.front - self.train.front) < _SAME_LOCATION

    def end_of_yard_for(self, train: str, place: Place) -> Heading:
        """The end at which another train is waiting to come in."""
        return Heading.of(self._railway.trains[train].front - place.at)

    def is_attended(self, place: str | None) -> bool:
        return place in self._railway.scenario.attended

    def road(self, place: str, end: Heading) -> str:
        return self._railway.road(place, end)

    def is_due(self, cue: Cue) -> bool:
        return self._railway.is_due(cue)

    def other_trains(self) -> list[Train]:
        """Those in sight ahead, or beside this one."""
        train = self.train
        seen = Span.of(train.rear, train.front + train.facing * self._railway.sighting)
        return [
            e
            for e in self._railway.trains.values()
            if e is not self._train and e.span.overlaps(seen)
        ]

    def trains_in_clear(self) -> list[Train]:
        """The others that are wholly between the clearance points of this train's yard."""
        yard, trains = self.yard, self._railway.trains.values()
        return [
            each
            for each in trains
            if yard and each is not self._train and yard.clear.holds(each.span)
        ]

    def itinerary(self, paper: Paper) -> Itinerary | None:
        return self._railway.itinerary(paper.form)

    def ahead(self, further: int = 0) -> list[Feature]:
        train, reach = self.train, self._railway.sighting + further
        near = self._railway.lineside.ahead(train.front, train.facing, reach)
        return [
            each for each in near if each.kind not in _SOMETIMES_UNSEEN or self._sees(each, further)
        ]

    def next_home(self) -> Feature | None:
        return next((each for each in self.ahead() if each.kind is Thing.HOME_SIGNAL), None)

    def alongside(self) -> list[Feature]:
        """What the front has passed and the rear has not."""
        return self._railway.lineside.swept(self.train.rear, self.train.front)

    def signals_from_behind(self) -> list[Feature]:
        train = self.train
        seen = Span.of(train.front, train.front + train.facing * self._railway.sighting)
        near = self._railway.lineside.within(seen)
        return [each for each in near if each.kind in _SIGNALS and each.faces is not train.facing]

    def aspect(self, signal: Feature) -> Aspect:
        return self._railway.aspect(signal)

    def distance_to(self, position: int) -> int:
        return self.train.distance_to(position)

    def _sees(self, feature: Feature, further: int) -> bool:
        if feature.kind is Thing.OBSTRUCTION:
            return bool(feature.figure) and self.distance_to(feature.at) <= feature.figure + further
        if feature.kind is Thing.DERAIL:
            place = self.layout.places[feature.place]
            is_inside = self.distance_to(place.at - feature.faces * POINTS) < 0
            road = (
                self.train.road_at(place.name)
                if is_inside
                else self.road(place.name, feature.faces.opposite)
            )
            return road == feature.label
        return False

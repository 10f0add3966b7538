"""When time may be hurried: only while nothing is happening, or about to come into sight."""

from enum import StrEnum
from random import Random

from simulator.engine.authorities import Stage
from simulator.engine.events import (
    AuthorityMoved,
    Event,
    HandSignalled,
    Reached,
    Said,
    SignalChanged,
    Stopped,
    Told,
    Whistled,
)
from simulator.engine.incident.state import Incident
from simulator.engine.lineside import Feature, Thing
from simulator.engine.outlook import Outlook
from simulator.engine.railway import Railway
from simulator.engine.site.events import ClearedLimits, EnteredLimits, FogCame, TrackChecked
from simulator.engine.site.kit import Kit
from simulator.engine.site.state import Worksite
from simulator.engine.territory.events import InTheWay, Shows
from simulator.engine.units import METRE, MINUTE
from simulator.engine.warning_lights import LightChanged
from simulator.engine.yard.footwork import is_walking
from simulator.engine.yard.state import Yard
from simulator.live.scene import last_detonators
from simulator.marking.attempt import Attempt
from simulator.phrases.clauses import Post
from simulator.phrases.parties import Party, Role

_BEFORE_IT_SHOWS = 25 * METRE
_NEAR_A_POST = 450 * METRE
_FALSE_ALARM = 60 * METRE
_FALSE_ALARM_EVERY = 1_600 * METRE
# Or a skip would carry a lookout past the hour before anyone could act.
_LATE_IN_A_WATCH = 58 * MINUTE
_COMING_IN = (Thing.YARD_ENTRY, Thing.TERRITORY_END)
_OF_NO_CONCERN = frozenset({Thing.POST, Thing.CURVE_END, Thing.TERRITORY_START})


class Pace(StrEnum):
    NORMAL = "normal"
    FASTER = "faster"
    SKIP = "skip"


STEPS = {Pace.NORMAL: 1, Pace.FASTER: 6, Pace.SKIP: 80}


def _in_a_yard(yard: Yard, person: Party) -> str | None:
    if yard.train.power or any(cut.speed for cut in yard.cuts):
        return "Keep watch: a movement depends on you."
    if person == yard.shunter and not is_walking(yard):
        return "In a yard, only a walk can be hurried."
    return None


def _at_a_worksite(railway: Railway, site: Worksite) -> str | None:
    watch = max((railway.tick - each.since for each in site.up(Kit.LOOKOUT)), default=0)
    if site.gang.is_at_work and watch > _LATE_IN_A_WATCH:
        return "Keep an eye on the time."
    return None


def _in_an_incident(railway: Railway, incident: Incident) -> str | None:
    """Only a wait for the crew, or the run home afterwards, is quiet."""
    if railway.person.role is Role.DRIVER and (
        incident.holds("coupled")
        or incident.holds("divided")
        or (incident.holds("alarm", "stopped") and incident.coming)
    ):
        return None
    return "Keep watch: this is not quiet running."


class Quiet:
    def __init__(self, railway: Railway, seed: int) -> None:
        self._railway = railway
        train = railway.person.name
        self._outlook = Outlook(railway, train) if train in railway.trains else None
        # The pace also drops where nothing happens, or its dropping would itself be a warning.
        generator, (low, high) = Random(seed), railway.layout.extent
        self._false_alarms = [
            start + generator.randrange(_FALSE_ALARM_EVERY)
            for start in range(low, high, _FALSE_ALARM_EVERY)
        ]

    def is_broken_by(self, event: Event) -> bool:
        person = self._railway.person
        match event:
            case Said(to=to):
                return to == person
            case Told(seat=seat) | HandSignalled(seat=seat):
                return seat.name == person.name
            case Reached(feature=feature) if feature.kind in _COMING_IN and self._outlook:
                return feature.place == self._railway.layout.nearest(self._outlook.train.front).name
            case AuthorityMoved(stage=Stage.IN_EFFECT):
                return person.role is Role.GUARD
            case Stopped(train=train):
                return train == person.name or person.role is Role.PROTECTION_OFFICER
            case Whistled() | EnteredLimits() | ClearedLimits() | FogCame() | TrackChecked():
                return person.role is Role.PROTECTION_OFFICER
            case LightChanged() | Shows() | InTheWay():
                return True
        return isinstance(event, SignalChanged) and self._outlook is not None

    def objection(self) -> str | None:
        """Why time cannot be hurried just now, if it cannot."""
        radio, outlook = self._railway.radio, self._outlook
        if radio.emergency:
            return "An emergency call is in progress."
        if self._railway.being_issued(None if outlook is None else self._railway.person):
            return "An authority is being issued."
        railway = self._railway
        if railway.territory:
            is_driving = outlook is not None and outlook.train.speed
            return "Keep a lookout: you are driving to signals." if is_driving else None
        if railway.incident and (objection := _in_an_incident(railway, railway.incident)):
            return objection
        if railway.yard:
            return _in_a_yard(railway.yard, railway.person)
        if railway.site and railway.person == railway.site.officer:
            return _at_a_worksite(railway, railway.site)
        if railway.walkway:
            return None if railway.walkway.is_safe else "Keep watch: you are on the track."
        is_on_the_ground = railway.person.role not in (Role.DRIVER, Role.CONTROLLER)
        if railway.shunt or (is_on_the_ground and railway.subject.speed):
            return "Keep watch: a movement depends on you."
        if railway.scenario.patrol:
            return "Keep watch on the train ahead."
        if outlook is None or not outlook.train.speed:
            return None
        coming = any(map(self._is_of_concern, outlook.ahead(_BEFORE_IT_SHOWS)))
        near = any(0 <= outlook.distance_to(at) < _FALSE_ALARM for at in self._false_alarms)
        if (
            coming
            or near
            or outlook.guard_shows
            or outlook.other_trains()
            or outlook.people()
            or last_detonators(railway)
            or (railway.site and outlook.train.number in railway.site.inside)
            or self._nears_a_post(outlook)
        ):
            return "Keep a lookout: this is not quiet running."
        return None

    def _is_of_concern(self, feature: Feature) -> bool:
        if feature.kind is Thing.TRACK_SPEED:
            return feature.figure < self._railway.layout.line.track_speed
        return feature.kind not in _OF_NO_CONCERN

    def _nears_a_post(self, outlook: Outlook) -> bool:
        """An authority that ends at a milepost has no sign to come into sight."""
        plans = map(outlook.itinerary, outlook.orders)
        return any(
            isinstance(leg.to, Post) and 0 <= outlook.distance_to(leg.limit) < _NEAR_A_POST
            for plan in plans
            if plan
            for leg in plan.legs
        )


class QuietForAll:
    """Time is hurried for everyone, so it must be quiet in every seat that a person is in."""

    def __init__(self, attempt: Attempt, seed: int) -> None:
        self._attempt, self._seed = attempt, seed
        self._seats: dict[Party, Quiet] = {}

    def is_broken_by(self, event: Event) -> bool:
        return any(self._for(seat).is_broken_by(event) for seat in self._attempt.railway.people)

    def objection(self) -> str | None:
        people = self._attempt.railway.people
        for seat in sorted(filter(self._is_on_duty, people)):
            if objection := self._for(seat).objection():
                return objection if len(people) == 1 else f"Not yet, for {seat}. {objection}"
        return None

    def _is_on_duty(self, seat: Party) -> bool:
        """A guard whose train is away would otherwise keep a crew at life speed for the trip."""
        cards = self._attempt.cards
        is_riding = seat.role is Role.GUARD and seat in cards and not cards[seat].outstanding
        return len(cards) == 1 or not (is_riding and cards[seat].objectives)

    def _for(self, seat: Party) -> Quiet:
        if seat not in self._seats:
            self._seats[seat] = Quiet(self._attempt.seen_by(seat).railway, self._seed)
        return self._seats[seat]

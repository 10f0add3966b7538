"""How far a crew has got through the order that they hold, going by their own copy."""

from collections.abc import Collection

from curriculum.schema.habits import Habit
from simulator.engine.authorities import Paper
from simulator.engine.events import Cleared, Event, Reached, Reported, Said, Started, Stopped, Told
from simulator.engine.itinerary import Itinerary, Leg, same_place
from simulator.engine.layout import MAIN_LINE, Place, Span
from simulator.engine.lineside import Aspect, Thing
from simulator.engine.outlook import Outlook
from simulator.engine.train import Train
from simulator.engine.units import METRE
from simulator.engine.workers.base import Intent
from simulator.phrases import clauses as c
from simulator.phrases.acts import Act
from simulator.phrases.building import numeral
from simulator.phrases.calls import Message
from simulator.phrases.parties import CONTROL, driver_of, guard_of

CLOSE_ENOUGH = 150 * METRE
LEAVING = (Thing.YARD_EXIT, Thing.TERRITORY_START, Thing.CONTROL_POINT)


class Journey:
    def __init__(self, outlook: Outlook, habits: Collection[Habit] = ()) -> None:
        self._outlook, self._habits = outlook, habits
        self._driver, self._guard = driver_of(outlook.train.number), guard_of(outlook.train.number)
        self.paper: Paper | None = None
        self.itinerary: Itinerary | None = None
        self.is_complete: bool | None = None  # the guard's word, since the train last moved on
        self.met: dict[str, Train] = {}
        self._start_afresh()
        self._take_up_order()

    def _start_afresh(self) -> None:
        self._legs: list[Leg] = []
        self.legs_done = 0
        self.cleared: list[str] = []
        self.reported: set[str] = set()
        self.has_reported_here = self.has_reported_leaving = False
        self.told_to_stop = self.is_admitted = False
        self.stood_at: set[c.Point] = set()

    def notice(self, event: Event) -> None:
        self._take_up_order()
        outlook, number = self._outlook, self._outlook.train.number
        match event:
            case Stopped(train=train) if train == number:
                self._stopped()
            case Started(train=train) if train == number:
                self.is_complete, self.has_reported_here = None, False
            case Cleared(train=train, feature=feature) if (
                train == number and feature.kind in LEAVING
            ):
                self.cleared.append(feature.place)
                self.is_complete, self.is_admitted, self.met = None, False, {}
            case Reached(train=train) if train == number:
                self.is_admitted |= self._is_signalled_in()
            case Told(seat=self._guard, message=message) if message.does(
                Act.COMPLETE, Act.INCOMPLETE
            ):
                self.is_complete = message.does(Act.COMPLETE)
            case Reported(train=train, report=report) if train == number:
                self.reported.add(report.place or "")
                self.has_reported_here |= not report.moving
            case Said(seat=self._driver, to=to, is_read_back=False) if to == CONTROL:
                self._told_control(event.message)
            case Said(to=self._driver, dictation=None, message=message):
                self.is_admitted |= message.does(Act.ADMIT)
                if event.seat == CONTROL and message.does(Act.STOP, Act.CARRY_ON):
                    self.told_to_stop = message.does(Act.STOP)
        self.met |= {train.number: train for train in outlook.trains_in_clear()}

    @property
    def leg(self) -> Leg | None:
        return self._legs[self.legs_done] if self.legs_done < len(self._legs) else None

    @property
    def last_leg_done(self) -> Leg | None:
        return self._legs[self.legs_done - 1] if self.legs_done else None

    def clauses(self, kind: type[c.Wanted]) -> list[c.Wanted]:
        return self.itinerary.order.all(kind) if self.itinerary else []

    def places_for(self, kind: type[c.StopAndReport | c.ReportThrough]) -> list[str]:
        return self.itinerary.places_for(kind) if self.itinerary else []

    def meets_at(self, place: str | None) -> list[c.TrainId]:
        return [meet.train for meet in self.itinerary.meets_at(place)] if self.itinerary else []

    def track_at(self, place: Place) -> str:
        leg = self.leg
        return (leg and leg.place == place.name and place.track_named(leg.track)) or MAIN_LINE

    def runs_in(self, leg: Leg) -> bool:
        """Whether the train goes on into the yard at the end of this leg."""
        is_let_in = self.is_admitted or self._is_signalled_in() or bool(self.clauses(c.EnterYard))
        has_yard = leg.place is not None and self._outlook.layout.places[leg.place].has_yard
        return has_yard and (leg.track is not None or is_let_in)

    @property
    def awaited(self) -> list[c.TrainId]:
        """The trains that must arrive here before this one may go on, or fulfil its order."""
        yard = self._outlook.yard
        if self.leg and not (yard and self.leg.after):
            return []
        named = self.meets_at(yard.name) if yard else []
        if Habit.TAKES_ANY_TRAIN in self._habits and self.met:
            return []
        return [train for train in named if not self._has_met(train)]

    @property
    def strangers(self) -> list[Train]:
        """Trains that have come in while the one named in the order has not."""
        if not self.met:
            return []
        yard = self._outlook.yard
        named = {train.number for train in self.meets_at(yard.name if yard else None)}
        waiting = {train.number for train in self.awaited}
        return [
            e
            for e in self.met.values()
            if waiting and (e.number in waiting or e.number not in named)
        ]

    @property
    def stop_to_report(self) -> Place | None:
        """The next place at which the order says to stop and report."""
        outlook = self._outlook
        places = (outlook.layout.places[name] for name in self.places_for(c.StopAndReport))
        due = [p for p in places if p.name not in self.reported and p.name not in self.cleared]
        return min(due, key=lambda place: outlook.distance_to(place.at), default=None)

    def is_at(self, place: Place) -> bool:
        if place.has_yard:
            return place.yard.holds(self._outlook.train.span)
        return 0 <= self._outlook.distance_to(place.at) <= CLOSE_ENOUGH

    @property
    def owes_word_of_leaving(self) -> bool:
        yard = self._outlook.yard
        if not yard or self.has_reported_leaving or Habit.LEAVES_UNREPORTED in self._habits:
            return False
        asked = any(
            same_place(each.at, c.Spot(yard.name)) for each in self.clauses(c.ReportBeforeDeparture)
        )
        return asked and self.leg is not None and self.leg.place != yard.name

    @property
    def hold(self) -> Intent | None:
        """Why the train may not move now, if it may not."""
        if self.told_to_stop:
            return Intent("Train Control has told you to stop. Stay where you are.", "hrsa/11/9")
        if self.leg is None:
            return Intent(
                "You hold no authority to go further. Stand, with the brake on.", "hrsa/12/6"
            )
        if self._outlook.train.speed:
            return None
        if (place := self.stop_to_report) and self.is_at(place):
            return Intent(f"Stay at {place.name} until you have reported.", "hrsa/12/9")
        if (awaited := self.awaited) and Habit.IGNORES_CONDITIONS not in self._habits:
            train = awaited[0]
            why = (
                f"You may not leave until Train {train.number}, "
                f"led by {train.unit}, has arrived complete."
            )
            return Intent(why, "hrsa/12/6.2.1")
        if self.owes_word_of_leaving:
            return Intent("Your order says to report before you depart.", "hrsa/12/9.1")
        return None

    def _has_met(self, named: c.TrainId) -> bool:
        train = self.met.get(named.number)
        return train is not None and named.unit in (None, train.unit.id)

    def _is_signalled_in(self) -> bool:
        outlook, leg = self._outlook, self.leg
        if leg is None or leg.track or abs(outlook.distance_to(leg.limit)) > 4 * CLOSE_ENOUGH:
            return False
        near = (e for e in (*outlook.alongside(), *outlook.ahead()) if e.kind is Thing.HOME_SIGNAL)
        return any(e.at == leg.limit and outlook.aspect(e) is Aspect.PROCEED for e in near)

    def _stopped(self) -> None:
        outlook, leg = self._outlook, self.leg
        for stop in self.clauses(c.StopAt):
            if 0 <= outlook.distance_to(outlook.layout.nominal(stop.at)) <= CLOSE_ENOUGH:
                self.stood_at.add(stop.at)
        if leg is None:
            return
        if leg.place and self.runs_in(leg):
            rear_is_in = outlook.distance_to(
                outlook.layout.places[leg.place].clear.edge(leg.heading.opposite)
            )
            is_there = rear_is_in <= -outlook.train.length
        else:
            is_signalled = outlook.next_home() is not None
            will_be_let_in = outlook.is_attended(leg.place) or (
                outlook.has_guard_in_charge and is_signalled
            )
            is_there = outlook.distance_to(leg.limit) <= CLOSE_ENOUGH and not will_be_let_in
        self.legs_done += is_there

    def _told_control(self, message: Message) -> None:
        if message.does(Act.INCOMPLETE) and self.is_complete is False:
            self.reported |= {*self.cleared, *message.places}
            self.has_reported_here = True
        is_free_to_go = self._outlook.yard is not None and not self.awaited
        self.has_reported_leaving |= message.does(Act.DEPARTING) and is_free_to_go

    def _take_up_order(self) -> None:
        """The oldest order that no later one has cancelled."""
        outlook = self._outlook
        held = outlook.orders
        paper = next((each for each in held if not is_cancelled(each, outlook)), None)
        if paper is self.paper:
            return
        self._start_afresh()
        self.paper, self.itinerary = paper, outlook.itinerary(paper) if paper else None
        covered: list[Span] = []
        for leg in self.itinerary.legs if self.itinerary else ():
            # Leave to work within the limits of a journey does not add to the journey.
            if not (
                leg.both_ways
                and any(span.holds(leg.span) and leg.start not in span for span in covered)
            ):
                self._legs.append(leg)
            covered += [leg.span] * (not leg.both_ways)


def is_cancelled(paper: Paper, outlook: Outlook) -> bool:
    later = (outlook.itinerary(each) for each in outlook.pad[paper.sheet + 1 :] if each.took_effect)
    cancelled = (clause.number for plan in later if plan for clause in plan.order.all(c.Cancel))
    return numeral(paper.form.number) in cancelled

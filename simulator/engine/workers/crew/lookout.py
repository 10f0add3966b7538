"""Reading the road: the speeds and stopping places that the signs and the order set."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.events import Cleared, Event, Reached
from simulator.engine.itinerary import Leg
from simulator.engine.layout import POINTS, Place, Span
from simulator.engine.lineside import Feature, Thing
from simulator.engine.outlook import Outlook
from simulator.engine.units import METRE, speed_from
from simulator.engine.workers.crew.crossing import Crossing
from simulator.engine.workers.crew.handling import SHORT_OF, Target, stop_short_of
from simulator.engine.workers.crew.journey import Journey
from simulator.phrases import clauses as c

_OVERSHOOT = 90 * METRE
_SETTING_BACK = speed_from(20, "km/h")
_ENDED_BY = {Thing.TSR_END: Thing.TSR_START, Thing.CURVE_END: Thing.CURVE_SPEED}


class Lookout:
    def __init__(
        self, outlook: Outlook, journey: Journey, crossing: Crossing, habits: Collection[Habit]
    ) -> None:
        self._outlook, self._journey, self._crossing, self._habits = (
            outlook,
            journey,
            crossing,
            habits,
        )
        self._restricted: dict[Thing, Feature] = {}
        self._signed = outlook.layout.line.track_speed

    def notice(self, event: Event) -> None:
        if not isinstance(event, Reached | Cleared) or event.train != self._outlook.train.number:
            return
        feature = event.feature
        is_past = isinstance(event, Cleared) or Habit.FORGETS_TRAIN_LENGTH in self._habits
        if feature.kind is Thing.TRACK_SPEED:
            if is_past or feature.figure < self._signed:
                self._signed = feature.figure
        elif isinstance(event, Reached) and feature.kind in _ENDED_BY.values():
            self._restricted[feature.kind] = feature
        elif is_past:
            self._restricted.pop(_ENDED_BY.get(feature.kind, Thing.POST), None)

    def targets(self) -> Iterator[Target]:
        yield self._track_speed(self._signed)
        yield from self._from_the_lineside()
        yield from self._from_other_trains()
        if leg := self._journey.leg:
            yield from self._from_the_order(leg)

    def _from_the_lineside(self) -> Iterator[Target]:
        outlook = self._outlook
        for sign in self._restricted.values():
            yield from self._restriction(sign, 0, "Keep to {} until the whole train is clear.")
        for feature in outlook.ahead():
            if feature.kind in _ENDED_BY.values():
                yield from self._restriction(
                    feature, outlook.distance_to(feature.at), "Slow to {} before the sign."
                )
            elif feature.kind is Thing.TRACK_SPEED and feature.figure < self._signed:
                yield self._track_speed(feature.figure, outlook.distance_to(feature.at))

    def _track_speed(self, figure: int, distance: int = 0) -> Target:
        why = f"Run at up to {figure} {self._outlook.layout.line.speed_unit}, and watch for signs."
        pace = self._outlook.layout.speed(figure) * (3 if Habit.SPEEDS in self._habits else 2) // 2
        return Target(distance, pace, why, "hrsa/10/4.5.1")

    def _from_other_trains(self) -> Iterator[Target]:
        outlook, train = self._outlook, self._outlook.train
        for other in outlook.other_trains():
            place, near = (
                outlook.layout.nearest(other.front),
                other.span.edge(train.facing.opposite),
            )
            is_inside = outlook.distance_to(place.at - train.facing * POINTS) < 0
            mine = (
                train.road_at(place.name)
                if is_inside
                else outlook.road(place.name, train.facing.opposite)
            )
            is_clear = place.clear.holds(Span.of(near)) and other.road_at(place.name) != mine
            if not is_clear and outlook.distance_to(near) > 0:
                yield stop_short_of(
                    outlook, near, "There is a train on your road. Stop short of it.", "hrsa/5/3"
                )

    def _from_the_order(self, leg: Leg) -> Iterator[Target]:
        outlook, journey, layout = self._outlook, self._journey, self._outlook.layout
        why = f"Your authority ends at {leg.to}. Stop before you pass that limit."
        yield Target(outlook.distance_to(self._stopping_place(leg)), 0, why, "hrsa/12/7.2")
        if place := journey.stop_to_report:
            why = f"Your order says to stop and report at {place.name}."
            yield Target(outlook.distance_to(self._berth(place)), 0, why, "hrsa/12/9")
        for stop in journey.clauses(c.StopAt):
            if (
                not stop.until_admitted
                and stop.at not in journey.stood_at
                and outlook.distance_to(layout.nominal(stop.at)) > 0
            ):
                yield stop_short_of(
                    outlook,
                    layout.nominal(stop.at),
                    f"Your order says to stop at {stop.at}.",
                    "hrsa/12/6",
                )
        if gate := self._crossing.gate:
            why = (
                "Do not pass the yard limit until it is agreed that you go first, "
                "or you are admitted."
            )
            yield stop_short_of(
                outlook, gate.yard.edge(leg.heading.opposite), why, "hrsa/12/10.4.2"
            )
        if wrong := self._crossing.wrong_points():
            why = f"The points are not set for the {wrong[1].track}. Stop short of them."
            yield stop_short_of(outlook, wrong[0], why, "hrsa/12/10")
        if leg.sets_back:
            yield Target(0, _SETTING_BACK, "Set back at no more than 20 km/h.", "hrsa/14/4.3")
        if Habit.IGNORES_RESTRICTIONS not in self._habits:
            yield from self._written_restrictions()

    def _written_restrictions(self) -> Iterator[Target]:
        outlook, layout, train = self._outlook, self._outlook.layout, self._outlook.train
        for tsr in self._journey.clauses(c.SpeedRestriction):
            if tsr.start is None or not tsr.speed:
                continue
            ends = [layout.nominal(point) for point in (tsr.start, tsr.end) if point]
            span = Span.of(*ends) if tsr.end else Span(ends[0] - POINTS, ends[0] + POINTS)
            end = train.front if Habit.FORGETS_TRAIN_LENGTH in self._habits else train.rear
            if (span.edge(train.facing) - end) * train.facing > 0:
                distance = max(0, outlook.distance_to(span.edge(train.facing.opposite)))
                why = (
                    f"Your order restricts you to {tsr.speed} "
                    f"{tsr.unit} {'ahead' if distance else 'here'}."
                )
                yield Target(distance, speed_from(tsr.speed, tsr.unit), why, "hrsa/10/4.16.2.1")

    def _restriction(self, sign: Feature, distance: int, why: str) -> Iterator[Target]:
        if Habit.IGNORES_RESTRICTIONS not in self._habits:
            speed = self._outlook.layout.speed(sign.figure)
            rule = "hrsa/10/4.16.2.1" if sign.kind is Thing.TSR_START else "hrsa/10/4.6.1"
            yield Target(distance, speed, why.format(self._outlook.layout.speed_text(speed)), rule)

    def _stopping_place(self, leg: Leg) -> int:
        if Habit.OVERRUNS in self._habits:
            return leg.limit + leg.heading * _OVERSHOOT
        if leg.place and self._journey.runs_in(leg):
            return self._berth(self._outlook.layout.places[leg.place])
        return leg.limit - leg.heading * SHORT_OF

    def _berth(self, place: Place) -> int:
        train = self._outlook.train
        return place.at + train.facing * (train.length // 2 if place.has_yard else -SHORT_OF)

"""Reading the road: the speeds and stopping places that the signs, signals and order set."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.events import Cleared, Event, Reached
from simulator.engine.itinerary import Leg
from simulator.engine.lineside import Aspect, Feature, Thing
from simulator.engine.outlook import Outlook
from simulator.engine.units import METRE
from simulator.engine.workers.handling import Target
from simulator.engine.workers.journey import Journey

SHORT_OF = 20 * METRE
_OVERSHOOT = 90 * METRE
_ENDED_BY = {Thing.TSR_END: Thing.TSR_START, Thing.CURVE_END: Thing.CURVE_SPEED}


class Lookout:
    def __init__(self, outlook: Outlook, journey: Journey, habits: Collection[Habit]) -> None:
        self._outlook, self._journey, self._habits = outlook, journey, habits
        self._restricted: dict[Thing, Feature] = {}
        layout = outlook.layout
        why = f"Run at up to {layout.speed_text(layout.track_speed)}, and watch for signs."
        pace = layout.track_speed * (3 if Habit.SPEEDS in habits else 2) // 2
        self._track_speed = Target(0, pace, why, "hrsa/10/4.5.1")

    def notice(self, event: Event) -> None:
        if not isinstance(event, Reached | Cleared) or event.train != self._outlook.train.number:
            return
        kind = event.feature.kind
        if isinstance(event, Reached) and kind in _ENDED_BY.values():
            self._restricted[kind] = event.feature
        elif kind in _ENDED_BY and (
            isinstance(event, Cleared) or Habit.FORGETS_TRAIN_LENGTH in self._habits
        ):
            self._restricted.pop(_ENDED_BY[kind], None)

    @property
    def sees_a_signal_at_stop(self) -> bool:
        return any(map(self._is_at_stop, self._outlook.ahead()))

    def targets(self) -> Iterator[Target]:
        outlook, habits = self._outlook, self._habits
        yield self._track_speed
        for sign in self._restricted.values():
            yield from self._restriction(sign, 0, "Keep to {} until the whole train is clear.")
        for feature in outlook.ahead():
            distance = outlook.distance_to(feature.at)
            if feature.kind in _ENDED_BY.values():
                yield from self._restriction(feature, distance, "Slow to {} before the sign.")
            elif self._is_at_stop(feature) and Habit.IGNORES_SIGNALS not in habits:
                why = "The signal's arm is horizontal: STOP. Do not pass it until it clears."
                yield Target(distance - SHORT_OF, 0, why, "hrsa/9/9.1.1")
        if leg := self._journey.leg:
            why = f"Your authority ends at {leg.to}. Stop before you pass that limit."
            yield Target(outlook.distance_to(self._stopping_place(leg)), 0, why, "hrsa/12/7.2")

    def _is_at_stop(self, feature: Feature) -> bool:
        return feature.kind is Thing.HOME_SIGNAL and self._outlook.aspect(feature) is Aspect.STOP

    def _restriction(self, sign: Feature, distance: int, why: str) -> Iterator[Target]:
        if Habit.IGNORES_RESTRICTIONS not in self._habits:
            speed = self._outlook.layout.speed(sign.figure)
            rule = "hrsa/10/4.16.2.1" if sign.kind is Thing.TSR_START else "hrsa/10/4.6.1"
            yield Target(distance, speed, why.format(self._outlook.layout.speed_text(speed)), rule)

    def _stopping_place(self, leg: Leg) -> int:
        if Habit.OVERRUNS in self._habits:
            return leg.limit + leg.heading * _OVERSHOOT
        if leg.place and leg.track:
            middle = self._outlook.layout.places[leg.place].at
            return middle + leg.heading * (self._outlook.train.length // 2)
        return leg.limit - leg.heading * SHORT_OF

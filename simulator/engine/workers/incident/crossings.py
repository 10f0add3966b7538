"""A driver at a level crossing that cannot be trusted (HRSA 14/5, 19/4)."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import Despatch
from simulator.engine.incident.state import Incident
from simulator.engine.incident.tasks import Job
from simulator.engine.outlook import Outlook
from simulator.engine.units import METRE, speed_from
from simulator.engine.workers.base import Intent
from simulator.engine.workers.crew.handling import Target, stop_short_of
from simulator.phrases.gestures import HandSignal
from simulator.phrases.parties import Role

_CAUTION_FROM = 230 * METRE
_ON_TO_A_CROSSING = speed_from(10, "km/h")
_AT_THE_ROAD = 60 * METRE
_WAVED_ON = (HandSignal.ALL_RIGHT, HandSignal.ADMISSION)


class Crossings:
    def __init__(self, outlook: Outlook, incident: Incident, habits: Collection[Habit]) -> None:
        self._outlook, self._incident, self._habits = outlook, incident, habits

    def targets(self) -> Iterator[Target]:
        outlook, incident = self._outlook, self._incident
        crossing, road = incident.plan.crossing, incident.road
        if crossing is None or road is None or outlook.distance_to(road) < 0:
            return
        distance, train = outlook.distance_to(road), outlook.train
        is_known_to_work = incident.sees_the_lights(train) and crossing.lights == "working"
        is_wary = train.failed or (crossing.warned and not is_known_to_work)
        if is_wary and Habit.FORGETS_RESTRICTED_SPEED not in self._habits:
            why = "Approach the level crossing at Restricted Speed, ready to stop."
            half = outlook.layout.track_speed // 2
            yield Target(max(0, distance - _CAUTION_FROM), half, why, self._rule)
        if train.led_from_rear:
            why = "No more than 10 km/h until your leading vehicle is on the crossing."
            yield Target(max(0, distance - _AT_THE_ROAD), _ON_TO_A_CROSSING, why, "hrsa/14/5")
        if self._must_stop:
            yield stop_short_of(outlook, road, "The road is not protected. Stop short.", self._rule)

    def chores(self) -> Iterator[Intent]:
        incident, road = self._incident, self._incident.road
        if road is None or not self._must_stop or self._has_a_keeper:
            return
        if not 0 <= self._outlook.distance_to(road) < _AT_THE_ROAD:
            return
        has_lights = incident.plan.crossing and incident.plan.crossing.lights != "none"
        if incident.is_under_way("road-stopped"):
            yield Intent("Wait until the road traffic has stopped.", self._rule)
        elif has_lights and not incident.holds("switch-dead"):
            why = "Open Crew, and try to work the lights by hand."
            yield Intent(why, self._rule, Despatch(job=Job.WORK_LIGHTS))
        else:
            why = "Open Crew, and have the road traffic stopped."
            yield Intent(why, self._rule, Despatch(job=Job.STOP_ROAD))

    @property
    def _has_a_keeper(self) -> bool:
        return any(each.seat and each.seat.role is Role.KEEPER for each in self._outlook.people())

    @property
    def _must_stop(self) -> bool:
        incident, train, crossing = (
            self._incident,
            self._outlook.train,
            self._incident.plan.crossing,
        )
        if crossing is None or Habit.RUSHES_CROSSINGS in self._habits:
            return False
        if self._has_a_keeper:
            signalled = any(each.signal in _WAVED_ON for each in self._outlook.people())
            return not (signalled or incident.holds(f"waved-on-{train.number}"))
        is_dark = crossing.lights == "dark" and incident.sees_the_lights(train)
        is_unsafe = is_dark or train.led_from_rear or incident.holds("traffic")
        return is_unsafe and not incident.holds("road-stopped")

    @property
    def _rule(self) -> str:
        train = self._outlook.train
        if train.failed:
            return "hrsa/8/3.2" if "whistle" in train.failed else "hrsa/10/3.2.5"
        return "hrsa/14/5" if train.led_from_rear else "hrsa/19/4.2.1"

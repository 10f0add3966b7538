"""A Crossing Keeper (HRSA 19/7)."""

from collections.abc import Collection, Iterator

from curriculum.schema.habits import Habit
from simulator.engine.commands import Command, Despatch
from simulator.engine.events import Event
from simulator.engine.incident.state import Incident
from simulator.engine.incident.tasks import Job
from simulator.engine.railway import Railway
from simulator.engine.units import METRE, SECOND
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.engine.workers.incident.calling import Caller
from simulator.engine.workers.signalling import signalling
from simulator.phrases.gestures import HandSignal

_RULE = "hrsa/19/7.1"
_STOPS_THE_ROAD_AT = 700 * METRE
_SIGNALS_AT = 400 * METRE
_LONG_ENOUGH = 30 * SECOND


class Keeper(Worker):
    def __init__(
        self, railway: Railway, incident: Incident, road: int, habits: Collection[Habit]
    ) -> None:
        super().__init__(railway.person, habits)
        self._railway, self._incident, self._road = railway, incident, road
        self._handset = Handset(railway, self.seat, habits)
        self._caller = Caller(railway, incident, self._handset, habits)

    @property
    def nap(self) -> int:
        return SECOND

    def notice(self, event: Event) -> None:
        self._handset.notice(event)

    def is_time_for(self, command: Command) -> bool:
        return self._handset.is_time_for(command)

    def intents(self) -> Iterator[Intent]:
        yield from self._at_the_road()
        handset, owed = self._handset, self._handset.owed
        if owed and is_only_a_call(owed):
            yield handset.answer(owed)
        elif call := next(self._caller.intents(), None):
            yield call[1]
        elif owed:
            yield handset.sign_off(owed)
        yield Intent("Stay at the crossing, and watch the line.", _RULE)

    def _at_the_road(self) -> Iterator[Intent]:
        railway, incident, habits = self._railway, self._incident, self.habits
        trains = list(railway.trains.values())[: 1 if Habit.ASSUMES_COMPLETE in habits else None]
        gaps = [e.distance_to(self._road) for e in trains if e.distance_to(self._road) > -e.length]
        nearest, since = min(gaps, default=None), incident.facts.get("road-stopped")
        is_safe = since is not None and railway.tick - since >= _LONG_ENOUGH
        is_careless = Habit.WAVES_THEM_THROUGH in habits
        is_wanted = nearest is not None and 0 < nearest < _SIGNALS_AT and (is_safe or is_careless)
        wanted, shown = HandSignal.ALL_RIGHT if is_wanted else None, railway.gestures.get(self.seat)
        if signal := signalling(wanted, shown, habits, dark=railway.is_dark):
            yield signal
        if nearest is None and since is not None:
            why = "Nothing more is coming. Open the road."
            yield Intent(why, _RULE, Despatch(job=Job.OPEN_ROAD))
        elif nearest is None and Habit.PRESSES_ON in habits:
            yield Intent("Go home.", _RULE, Despatch(job=Job.LEAVE))
        is_open = since is None and not incident.is_under_way("road-stopped")
        if nearest is not None and nearest < _STOPS_THE_ROAD_AT and is_open and not is_careless:
            why = "Stop the road now: it must be closed 30 seconds before the train."
            yield Intent(why, "hrsa/19/7", Despatch(job=Job.STOP_ROAD))

from collections.abc import Iterator

from curriculum.schema.scenario import SignalPlan
from simulator.engine.commands import WorkSignal
from simulator.engine.events import Event, Started, Stopped
from simulator.engine.lineside import Aspect, Feature, Thing
from simulator.engine.railway import Railway
from simulator.engine.train import Train
from simulator.engine.units import METRE, SECOND
from simulator.engine.workers.base import Intent, Worker
from simulator.phrases.parties import Party, driver_of

_APPROACHING = 1_500 * METRE
_AT_THE_SIGNAL = 70 * METRE
_KEEPS_WAITING = 8 * SECOND
_LONGEST_WAIT = 75 * SECOND


class StationMaster(Worker):
    """Clears a home signal for a train that holds an order, and puts it back behind it."""

    def __init__(self, railway: Railway, seat: Party) -> None:
        super().__init__(seat)
        self._railway = railway
        self._signals = [
            (feature, plan)
            for plan in railway.scenario.signals
            for feature in railway.lineside.features
            if feature.kind is Thing.HOME_SIGNAL
            and (feature.place, feature.label) == (plan.location, plan.name)
            and plan.location == seat.name
        ]
        self._standing_since: dict[str, int] = {}

    def notice(self, event: Event) -> None:
        for number, train in self._railway.trains.items():
            if isinstance(event, Started | Stopped) and event.train == number:
                self._standing_since.pop(number, None)
            if not train.speed and self._railway.in_effect(driver_of(number)):
                self._standing_since.setdefault(number, event.tick)

    def intents(self) -> Iterator[Intent]:
        for signal, plan in self._signals:
            is_clear = self._railway.aspect(signal) is Aspect.PROCEED
            trains = self._railway.trains.values()
            if any(self._is_for(train, signal, plan, is_clear) for train in trains) != is_clear:
                command = WorkSignal(name=signal.label, clear=not is_clear)
                yield Intent("A home signal is cleared only for a train.", "hrsa/9/10.1", command)

    def _is_for(self, train: Train, signal: Feature, plan: SignalPlan, is_clear: bool) -> bool:
        distance = (signal.at - train.front) * signal.faces
        if train.facing is not signal.faces or not -train.length < distance < _APPROACHING:
            return False
        if is_clear:
            return True
        if distance < 0 or not self._railway.in_effect(driver_of(train.number)):
            return False
        waited = self._railway.tick - self._standing_since.get(train.number, self._railway.tick)
        patience = _KEEPS_WAITING if distance < _AT_THE_SIGNAL else _LONGEST_WAIT
        return plan.clears == "early" or waited >= patience

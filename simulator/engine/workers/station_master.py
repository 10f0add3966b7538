from collections.abc import Iterator

from curriculum.schema.scenario import SignalPlan
from simulator.engine.commands import Command, SetPoints, WorkSignal
from simulator.engine.events import Event, Said, Started, Stopped
from simulator.engine.layout import MAIN_LINE, POINTS
from simulator.engine.lineside import Aspect, Feature, Thing
from simulator.engine.railway import Railway
from simulator.engine.train import Train
from simulator.engine.units import METRE, SECOND, Heading
from simulator.engine.workers.base import Intent, Worker
from simulator.engine.workers.handset import Handset, is_only_a_call
from simulator.phrases.acts import Act
from simulator.phrases.parties import Party, driver_of

_APPROACHING = 1_500 * METRE
_AT_THE_SIGNAL = 70 * METRE
_KEEPS_WAITING = 8 * SECOND
_LONGEST_WAIT = 75 * SECOND


class StationMaster(Worker):
    """Gives each arriving train a free track, and works the home signals (HRSA 9/10, 12/7.3)."""

    def __init__(self, railway: Railway, seat: Party) -> None:
        super().__init__(seat)
        self._railway, self._place = railway, railway.layout.places[seat.name]
        self._handset = Handset(railway, seat)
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
        self._handset.notice(event)
        for number, train in self._railway.trains.items():
            if isinstance(event, Started | Stopped) and event.train == number:
                self._standing_since.pop(number, None)
            if not train.speed and self._railway.in_effect(driver_of(number)):
                self._standing_since.setdefault(number, event.tick)

    def is_time_for(self, command: Command) -> bool:
        return self._handset.is_time_for(command)

    def intents(self) -> Iterator[Intent]:
        for end in Heading:
            road = self._road_for(end)
            if road and road != self._railway.road(self._place.name, end):
                command = SetPoints(end=end.word, track=road)
                yield Intent("Set the road for the train.", "hrsa/12/10.2", command)
        for signal, plan in self._signals:
            is_clear = self._railway.aspect(signal) is Aspect.PROCEED
            trains = self._railway.trains.values()
            if any(self._is_for(train, signal, plan, is_clear) for train in trains) != is_clear:
                work = WorkSignal(name=signal.label, clear=not is_clear)
                yield Intent("A home signal is cleared only for a train.", "hrsa/9/10.1", work)
        if owed := self._handset.owed:
            yield self._reply(owed)

    def _reply(self, owed: Said) -> Intent:
        if is_only_a_call(owed):
            return self._handset.answer(owed)
        if owed.message.does(Act.WAITING):
            return self._handset.reply(
                owed, "Clear to enter yard, out.", "Admit the train.", "hrsa/12/7.3"
            )
        return self._handset.sign_off(owed)

    def _road_for(self, end: Heading) -> str | None:
        """A free track for a train coming in at this end. None while one is over the points."""
        place, trains = self._place, self._railway.trains.values()
        blades = place.at + end * POINTS
        if any(t.span.overlaps(place.points_at(end)) for t in trains):
            return None
        if not any(
            t.facing is not end and 0 < (t.front - blades) * end < _APPROACHING for t in trains
        ):
            leaving = [t for t in trains if t.facing is end and place.yard.holds(t.span)]
            return leaving[0].road_at(place.name) if len(leaving) == 1 else None
        taken = {train.road_at(place.name) for train in trains if train.span.overlaps(place.clear)}
        return next((track for track in (MAIN_LINE, *place.tracks) if track not in taken), None)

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

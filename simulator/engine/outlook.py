"""What a crew can see, hear and hold. Simulated crews and the cab's presenter get no more."""

from simulator.engine.authorities import Paper
from simulator.engine.commands import HandSignal
from simulator.engine.itinerary import Itinerary
from simulator.engine.layout import Place, Span
from simulator.engine.lineside import Aspect, Feature, Thing
from simulator.engine.railway import Railway
from simulator.phrases.forms import OrderForm
from simulator.phrases.parties import driver_of, guard_of

_SIGNALS = (Thing.HOME_SIGNAL, Thing.DISTANT_SIGNAL)


class Outlook:
    def __init__(self, railway: Railway, train: str) -> None:
        self._railway = railway
        self.layout = railway.layout
        self.train = railway.trains[train]
        self.pad = railway.pads[driver_of(train)]

    @property
    def tick(self) -> int:
        return self._railway.tick

    @property
    def clock(self) -> str:
        return self._railway.clock

    @property
    def guard_shows(self) -> HandSignal | None:
        return self._railway.hand_signals.get(guard_of(self.train.number))

    @property
    def yard(self) -> Place | None:
        """The yard that holds the whole train, if one does."""
        return self.layout.yard_holding(self.train.span)

    @property
    def orders(self) -> list[Paper]:
        """The copies that the crew have been told are in effect, oldest first."""
        return [paper for paper in self.pad if paper.took_effect and not paper.endorsement]

    @property
    def being_dictated(self) -> OrderForm | None:
        """What has been heard so far of an order that is being dictated to this crew."""
        speaking = self._railway.radio.on_air
        if speaking and speaking.dictation and speaking.dictation.train == self.train.number:
            return speaking.dictated_so_far
        return None

    @property
    def is_being_issued_afresh(self) -> bool:
        """Whether an order is on its way that no sheet has yet been read back for."""
        pending = self._railway.being_issued(driver_of(self.train.number))
        return pending is not None and not pending.read_backs

    def itinerary(self, paper: Paper) -> Itinerary | None:
        return self._railway.itinerary(paper.form)

    def ahead(self, further: int = 0) -> list[Feature]:
        train, reach = self.train, self._railway.sighting + further
        return self._railway.lineside.ahead(train.front, train.facing, reach)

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
        """Negative once the front has passed it."""
        return (position - self.train.front) * self.train.facing
